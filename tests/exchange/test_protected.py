import csv
import io
import os
import shutil
from pathlib import Path

import pytest
from openpyxl import Workbook

from rarsite import InputError, create_trial
from rarsite.exchange.writing import new_file
from tests.support import dump, make_design

TITLES = ["kit", "site", "shipment", "arm", "arm_label", "state", "patient", "rehearsal"]
ROWS = [TITLES, ["K123-4567", "LON", "S1", "control", "Placébo", "available", "", "FALSE"]]
SIMULATE = "simulate --size 20 --rates 0.5,0.6 --trials 50"
OUTPUTS = [
    ("export --unblinded --reason r", "out.csv"),
    ("export --unblinded --reason r", "out.xlsx"),
    ("export --reason r", "out.json"),
    ("audit --unblinded --reason r --csv", "out.csv"),
    ("analyze --report", "out.html"),
    (f"{SIMULATE} --csv", "out.csv"),
    (f"{SIMULATE} --report", "out.html"),
]


@pytest.fixture
def locked(cli):
    with create_trial(make_design(blinding="double"), seed="rehearsal", user="Kit") as trial:
        trial.add_site("LON")
        cli("kits create --site LON --per-arm 4 --packing-list list.csv")
        cli("kits list --packing-list list.xlsx")
        trial.record_outcome(trial.enroll("arm", site="LON").patient, "alive")
        trial.close_enrolment(reason="shipment")
        trial.lock()
    cli("backup backup.db")


@pytest.mark.slow
@pytest.mark.parametrize(("line", "name"), OUTPUTS)
def test_no_output_replaces_a_list_a_database_or_a_backup(cli, locked, line, name):
    before = dump("rarsite.db")
    for source in ("list.csv", "list.xlsx", "rarsite.db", "backup.db"):
        shutil.copy(source, name)
        kind = "a packing list," if "list" in source else "a database or a backup,"
        assert f"{name} is {kind}" in cli(line, name, code=2).err
        assert Path(name).read_bytes() == Path(source).read_bytes()
    assert dump("rarsite.db") == before
    assert not list(Path().glob(".rarsite-*"))


@pytest.mark.deep
def test_every_output_replaces_an_earlier_one(cli, locked):
    for line, name in OUTPUTS * 2:
        cli(line, name)


def text(rows, delimiter=",", encoding="utf-8", **dialect):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, **dialect).writerows(rows)
    return file.getvalue().encode(encoding)


def workbook(*sheets):
    book, file = Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


KEPT = {
    "as released": (text(ROWS), "a packing list"),
    "more columns": (text([[*TITLES, "lot", "expires", "reason"]]), "a packing list"),
    "a mark and quotes": (text(ROWS, ",", "utf-8-sig", quoting=csv.QUOTE_ALL), "a packing list"),
    "semicolons": (b"sep=;\r\n" + text(ROWS, ";", "cp1252"), "a packing list"),
    "UTF-16": (text(ROWS, "\t", "utf-16"), "a packing list"),
    "UTF-16, cut short": (text(ROWS, "\t", "utf-16-be")[:-3], "a packing list"),
    "reordered": (text([row[::-1] for row in ROWS], lineterminator="\r"), "a packing list"),
    "trimmed and retitled": (text([["Arm label", "Kit"]]), "a packing list"),
    "under a stray quote": (b'"Pharmacy only\n\n' + text(ROWS), "a packing list"),
    "on a later sheet": (workbook([["Notes"]], [["LON"], [], *ROWS]), "a packing list"),
    "a dump": (b"--\n-- PostgreSQL database dump\n--\n", "a database"),
    "a damaged workbook": (workbook(ROWS)[:-100], "unreadable"),
    "a workbook with a password": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504), "unreadable"),
}


@pytest.mark.parametrize("case", KEPT)
def test_a_file_is_known_by_its_content(case):
    data, kind = KEPT[case]
    Path("a.csv").write_bytes(data)
    with pytest.raises(InputError, match=f"is {kind}"), new_file(Path("a.csv")):
        pytest.fail("The refusal must come first.")
    assert Path("a.csv").read_bytes() == data


@pytest.mark.parametrize(
    "data",
    [b"", b"notes\n", text([["kit", "arm", "enrolled_at", "sequence"]], ";", "utf-16"), workbook()],
    ids=["empty", "text", "an export saved again", "a workbook"],
)
def test_other_files_are_replaced(data):
    Path("a.csv").write_bytes(data)
    with new_file(Path("a.csv")) as draft:
        draft.write_text("new")
    assert Path("a.csv").read_text() == "new"


def test_a_file_that_cannot_be_opened_is_kept():
    os.mkfifo("pipe.csv")
    Path("shut.csv").write_bytes(text(ROWS))
    Path("shut.csv").chmod(0)
    for name in ("pipe.csv", "shut.csv"):
        with pytest.raises(InputError, match="not overwritten"), new_file(Path(name)):
            pytest.fail("The refusal must come first.")


def test_a_list_that_arrives_meanwhile_is_kept():
    with pytest.raises(InputError, match="a packing list"), new_file(Path("a.csv")):
        Path("a.csv").write_bytes(text(ROWS))
    assert Path("a.csv").read_bytes() == text(ROWS)
