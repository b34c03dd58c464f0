import hashlib
import io
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from rarsite import InputError, RefusedError, create_trial, read_outcomes
from rarsite.trial.outcomes.reading import OutcomeRow
from tests.support import dump, entries, flat, make_design, sql


def rows(text):
    return read_outcomes(io.BytesIO(f"id,outcome\n{text}".encode()))


@pytest.fixture
def four(trial):
    for number in range(1, 5):
        trial.enroll(f"P{number}")
    return trial


def test_a_cumulative_export_records_only_what_is_new(cli, four, db):
    Path("week1.csv").write_text("id,outcome\nP1,1\nP2,0\nP3,\n")
    Path("week2.csv").write_text("id,outcome\nP1,1\nP2,\nP3,0\nP4,\nS1,\nS2,\n")
    cli("import week1.csv --db", db)
    found = cli("import week2.csv --json --db", db).json
    counts = [found[key] for key in ("recorded", "corrected", "unchanged", "blank", "not_enrolled")]
    assert counts == [1, 0, 1, 2, 2]
    outcomes = [row.outcome for row in four.patients().patients]
    assert outcomes == ["success", "failure", "failure", "pending"]
    before = dump(db)
    assert "IDs from 'id', outcomes from 'outcome'" in cli("import week2.csv --db", db).out
    assert dump(db) == before
    assert [(entry["file"], entry["sha256"]) for entry in entries(db, "import")] == [
        (name, hashlib.sha256(Path(name).read_bytes()).hexdigest())
        for name in ("week1.csv", "week2.csv")
    ]
    assert four.verify().ok


def test_a_changed_value_is_previewed_and_needs_a_reason(cli, four, db):
    four.record_outcome("P1", "dead")
    Path("f.csv").write_text("id,outcome\nP1,1\nP2,1\n")
    before = dump(db)
    shown = flat(cli("import f.csv --dry-run --db", db).out)
    assert "2 P1 failure success 3 P2 pending success The corrections will need --reason" in shown
    assert (
        "Row 2: 'P1' would change from failure to success"
        in cli("import f.csv --db", db, code=2).err
    )
    assert dump(db) == before
    assert cli("import f.csv --reason query --json --db", db).json["corrected"] == 1
    assert [change["reason"] for change in entries(db, "outcome")] == [None, "query", None]


def test_every_problem_is_listed_with_its_row(four):
    with pytest.raises(InputError) as refusal:
        four.import_outcomes(rows("P1,1\nP2,yes\n\nX,1\nP1,0\nP3,1,1\nY,no\n"))
    lines = str(refusal.value).splitlines()
    assert "6 problems" in lines[0]
    assert [line[:5] for line in lines[1:-1]] == [f"Row {n}" for n in (3, 5, 6, 7, 8, 8)]


def test_a_locked_trial_takes_no_import(four):
    four.close_enrolment(reason="r")
    four.lock(reason="r")
    with pytest.raises(RefusedError, match="locked"):
        four.import_outcomes(rows("P1,1\n"), reason="r")


def test_an_id_that_differs_only_in_zeros_needs_distinct(cli, trial, db):
    trial.enroll("007")
    trial.enroll("12")
    for line in ("enroll 7", "enroll 012", "amend 12 --id 07 --reason r"):
        assert "leading zeros" in cli(line, "--db", db, code=2).err
    assert "Did you mean '007'" in cli("outcome 7 1 --db", db, code=2).err
    trial.amend("12", new_id="012", reason="its own lookalike")
    cli("enroll 7 --distinct --db", db)
    assert trial.enroll("7").repeated
    with pytest.raises(InputError, match="Excel"):
        trial.import_outcomes(rows("7,1\n"))
    assert trial.import_outcomes(rows("007,0\n")).recorded == 1
    assert trial.import_outcomes(rows("007,0\n7,1\n")).changes[0].patient == "7"


@pytest.mark.parametrize(
    ("success", "failure", "expected"),
    [([0], [1], "failure"), ([1, "false"], [0, "true"], "failure"), ([1], [2], None)],
)
def test_a_boolean_cell_means_what_the_design_says(success, failure, expected):
    design = make_design(outcome={"name": "x", "success": success, "failure": failure})
    file = replace(rows(""), rows=(OutcomeRow(2, "P1", "TRUE", boolean=True),))
    with create_trial(design) as trial:
        trial.enroll("P1")
        if expected:
            assert trial.import_outcomes(file).changes[0].new == expected
        else:
            with pytest.raises(InputError, match="'TRUE' is not a value"):
                trial.import_outcomes(file)


IDS = {"007": 1, "7": 0, "1e5": "UNK", "1-2": None, 'a,"b";c': 1, "#N/A": 0, "_x0041_": 1, "é": 0}


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_export_keeps_text_as_text_and_imports_back_unchanged(cli, name):
    with create_trial(make_design(arms={"control": "=A1", "treatment": "@B"})) as trial:
        for patient, outcome in IDS.items():
            trial.enroll(patient, distinct=True)
            if outcome is not None:
                trial.record_outcome(patient, outcome)
        trial.withdraw("007", reason="=HYPERLINK(1)")
        trial.flag("007", reason="-2+3")
    cli("export --unblinded", name)
    found = cli("import --json", name).json
    assert [found[key] for key in ("changed", "unchanged", "blank")] == [False, 7, 1]
    if name.endswith("csv"):
        assert ",'=HYPERLINK(1),'-2+3," in Path(name).read_text()
    else:
        first = {cell.value: cell.data_type for cell in openpyxl.load_workbook(name).active[2]}
        assert [first[text] for text in ("007", "=HYPERLINK(1)", "-2+3")] == ["s"] * 3


def test_pending_patients_are_listed_by_site_with_their_wait(cli, trial, db):
    for patient, site in (("A", "MAN"), ("B", "LON"), ("C", "MAN"), ("D", "LON")):
        trial.enroll(patient, site=site)
    trial.record_outcome("D", "UNK")
    sql(db, "UPDATE patients SET enrolled_at = '2020-01-01T00:00:00.000000Z' WHERE patient = 'C'")
    ran = cli("patients --pending --json --db", db)
    waits = {row["patient"]: row["days_pending"] for row in ran.json["patients"]}
    assert list(waits) == ["B", "A", "C"]
    assert waits["A"] == 0 < 2000 < waits["C"]
    assert "arm" not in ran.out


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ({"sheet": "x" * 201}, "sheet's name has 201 characters"),
        ({"id_column": "x" * 5_000_000}, "column of IDs has 5,000,000"),
        ({"outcome_column": "x" * 2001}, "column of outcomes has 2,001"),
        ({"events": ("x" * 201,)}, "event's name has 201"),
        ({"events": ("x",) * 101}, "101 events"),
        ({"sha256": "not a hash"}, "not a SHA-256"),
    ],
)
def test_what_a_file_says_of_itself_is_bounded(trial, db, source, message):
    trial.enroll("P1")
    file = read_outcomes(io.BytesIO(b"id,outcome\nP1,1\n"))
    before = dump(db)
    with pytest.raises(InputError, match=message):
        trial.import_outcomes(replace(file, **source))
    assert dump(db) == before
    trial.import_outcomes(replace(file, outcome_column="Alive\nat \x1b two years"))
    assert trial.audit().entries[2].details["outcome_column"] == r"Alive\nat \x1b two years"
