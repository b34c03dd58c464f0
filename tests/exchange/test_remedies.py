"""An upload page can name a file, and word its errors for its own fields."""

from io import BytesIO

import pytest
from openpyxl import Workbook

from rarsite import InputError, read_outcomes


def worded(data, **options):
    with pytest.raises(InputError) as error:
        read_outcomes(BytesIO(data), name="{a}.csv", **options)
    return error.value.worded(lambda control: f"<{control.name}>")


def test_a_stream_is_recorded_under_the_name_given():
    data = b"id,outcome\nA,1\n"
    assert read_outcomes(BytesIO(data), name="export.csv").file == "export.csv"
    assert read_outcomes(BytesIO(data)).file == "standard input"


@pytest.mark.parametrize(
    ("data", "options", "control"),
    [
        (b"who,{x},outcome\nA,1,1\n", {}, "<id-column> from: 'who', '{x}'"),
        (b"id,result\nA,1\n", {}, "<outcome-column>"),
        (b"id,subject,outcome\nA,A,1\n", {}, "<id-column>"),
        (b"id,outcome\nA,1\n", {"outcome_column": "id"}, "<id-column> and <outcome-column>"),
        (b"id,outcome\nA,1\n", {"sheet": "x"}, "<sheet>"),
        (b"id,outcome\nA,1\n", {"events": ["x"]}, "<event-column>"),
        (b"id,visit,outcome\nA,{1},1\nA,2,1\n", {}, "<event>, once for each, from: '{1}', '2'"),
        (b"id,visit,outcome\nA,1,1\n", {"events": ["{x}"]}, "<event>"),
    ],
)
def test_a_remedy_names_its_controls(data, options, control):
    assert control in worded(data, **options)
    assert "--" not in worded(data, **options)


def test_a_problem_on_one_sheet_offers_the_others():
    book, file = Workbook(), BytesIO()
    book.active.append(["id", "{result}"])
    book.create_sheet("Notes").append(["none"])
    book.save(file)
    assert worded(file.getvalue()) == (
        "{a}.csv, on its sheet 'Sheet' (<sheet> chooses another), has no obvious column of "
        "outcomes. Choose with <outcome-column> from: 'id', '{result}'."
    )
