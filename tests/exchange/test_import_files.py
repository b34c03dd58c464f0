"""Files as people save them give the clean file's result, or a message that names the cause."""

import contextlib
import csv
import io
import subprocess
import zipfile
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rarsite import InputError, create_trial, read_outcomes
from tests.support import RARSITE, dump, make_design
from tests.tiers import deep

CLEAN = "patient,outcome,note\n007,1,a\nÉ2,0,b\nP3,UNK,c\nP4,,d\n"
EXPECTED = {"007": "success", "É2": "failure", "P3": "missing", "P4": "pending"}


@pytest.fixture
def enrolled():
    with create_trial(make_design()) as trial:
        for patient in EXPECTED:
            trial.enroll(patient)
        yield trial


def workbook(formats=None, **sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
    book.save(saved)
    return saved.getvalue()


def repacked(data, old, new):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(saved, "w", 8) as target:
        assert any(old in source.read(name) for name in source.namelist())
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return saved.getvalue()


def cells(first="007", one=1, zero=0):
    return [["Patient", "Outcome"], [first, one], ["É2", zero], ["P3", -99], ["P4", None]]


REDCAP = (
    "record_id,redcap_event_name,redcap_repeat_instrument,redcap_repeat_instance,outcome\n"
    "007,week_1_arm_1,,,0\n007,final_arm_1,,,1\n007,final_arm_1,drugs,1,\nÉ2,final_arm_2,,,0\n"
    "P3,final_arm_1,,,-99\nP4,week_1_arm_1,,,1\nP4,final_arm_2,,,\nS9,final_arm_1,,,\n"
)
LABELLED = (
    '"Record ID","Event Name","Complete?","Is the patient\nalive?","Complete?"\n'
    '007,"Week 1 (Arm 1: A)",Complete,Dead,\n007,"Final (Arm 1: A)",,Alive,Complete\n'
    'É2,"Final (Arm 1: A)",,Dead,\nP3,"Final (Arm 1: A)",,unk,\n'
)
OPENCLINICA = (
    "Dataset Name:\tOutcomes, weekly\nStudy Name:\tT\nProtocol ID:\tT-1\nSubjects:\t4\n"
    "Study Event Definition 1\tFinal\tE1\n\n\nStudy Subject ID\tProtocol ID\tALIVE_E1_C1\t\n"
    "007\tT-1\t1\t\nÉ2\tT-1\t0\t\nP3\tT-1\tUNK\t\nP4\tT-1\t\t\n"
)
SEMICOLONS = CLEAN.replace(",", ";")
SAME = {
    "clean": (CLEAN, ""),
    "byte-order mark": (CLEAN.encode("utf-8-sig"), ""),
    "UTF-16 tabs": (CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"), ""),
    "Windows-1252": (CLEAN.encode("cp1252"), ""),
    "old Mac line ends": (CLEAN.replace("\n", "\r"), ""),
    "doubled returns": (CLEAN.replace("\n", "\r\r\n"), ""),
    "sep line": ("sep=;\n" + SEMICOLONS, ""),
    "title": ("Outcomes, week 12\n,,\n" + CLEAN, ""),
    "empty rows": (CLEAN.replace("\n", "\n\n,,\n"), ""),
    "spaces": (CLEAN.replace(",", "\xa0 , \u200b"), ""),
    "upper case": (CLEAN.upper(), ""),
    "lower case": (CLEAN.lower(), ""),
    "decomposed accent": (CLEAN.replace("É", "E\u0301"), ""),
    "quoted line break": (CLEAN.replace(",a", ',"a\nP4,1,""x"""'), ""),
    "decimal point": (CLEAN.replace(",1,", ",1.0,").replace(",0,", ",0.00,"), ""),
    "decimal comma": (SEMICOLONS.replace(";1;", ";1,0;"), ""),
    "guarded zeros": (CLEAN.replace("007", '="007"'), ""),
    "trailing cells dropped": (CLEAN.replace(",a", "").replace(",,d", ""), ""),
    "delimiter ends each row": ("patient,outcome\n007,1,\nÉ2,0,\nP3,UNK,\n", ""),
    "another header repeated": (CLEAN.replace("note", "note,note"), ""),
    "a row repeated": (CLEAN + "007,alive,again\n007,,blank\n", ""),
    "the design's outcome name": (CLEAN.replace("outcome", "ALIVE"), ""),
    "named columns": (
        CLEAN.replace("patient,outcome,note", "nr,y,id"),
        "--id-column NR --outcome-column y",
    ),
    "Castor": (SEMICOLONS.replace("patient", "Participant Id").encode("utf-8-sig"), ""),
    "OpenClinica": (OPENCLINICA, "--outcome-column ALIVE_E1_C1"),
    "REDCap raw": (REDCAP, "--event final_arm_1 --event final_arm_2"),
    "REDCap labelled": (
        LABELLED,
        "--event 'final (arm 1: a)' --outcome-column 'Is the patient alive?'",
    ),
    "xlsx numbers": (workbook(a=[["A title"], [], *cells(one=1.0)]), ""),
    "xlsx booleans": (workbook(a=cells(one=True, zero=False)), ""),
    "xlsx zeros by format": (workbook({"A2": "000"}, a=cells(7)), ""),
    "xlsx with notes first": (workbook(notes=[["Exported", 2026]], data=cells()), ""),
    "xlsx chosen sheet": (workbook(old=cells(one=0), New=cells()), "--sheet new"),
    "xlsx formatted to its last row": (
        repacked(workbook(a=cells()), b"</sheetData>", b'<row r="1048576" ht="12"/></sheetData>'),
        "",
    ),
    "xlsx with a hidden sheet": (
        repacked(
            workbook(old=cells(one=0), new=cells()),
            b'sheetId="1" state="visible"',
            b'sheetId="1" state="hidden"',
        ),
        "",
    ),
    "Castor's repeating data": (
        "Participant Id;Report Parent;outcome\n007;M1;0\n007;Y2;1\nÉ2;Y2;0\nP3;Y2;UNK\nP4;M1;1\n",
        "--event y2",
    ),
    "a named event column": (
        REDCAP.replace("redcap_event_name", "phase"),
        "--event-column phase --event final_arm_1 --event final_arm_2",
    ),
    "a column that is not of visits": (CLEAN.replace("note", "visit"), "--event-column none"),
    "a note of two full lines": (
        'id,note,outcome\n007,"Pain, mild\nno fever, well",1\nÉ2,,0\nP3,,UNK\n',
        "",
    ),
    "xlsx wrong dimension": (repacked(workbook(a=cells()), b'ref="A1:B5"', b'ref="A1"'), ""),
    "xlsx formula": (
        repacked(workbook(a=cells(one="=2-1")), b"2-1</f><v", b"2-1</f><v>1</v><x"),
        "",
    ),
}


def save(content):
    Path("file").write_bytes(content.encode() if isinstance(content, str) else content)


@pytest.mark.parametrize(("content", "options"), SAME.values(), ids=SAME)
def test_it_gives_the_clean_files_result(cli, enrolled, content, options):
    save(content)
    assert cli(f"import file --json {options}").json["recorded"] == 3
    assert {row.patient: row.outcome for row in enrolled.patients().patients} == EXPECTED


REFUSED = {
    "empty": (b"", "", "is empty"),
    "stray zero byte": (CLEAN.replace(",a", ",\0"), "", "or it is damaged"),
    "no header": ("007,1\nÉ2,0\n", "", "no obvious column of patient IDs"),
    "no outcome column": (CLEAN.replace("outcome", "y"), "", "from: 'patient', 'y', 'note'"),
    "misspelt column": (CLEAN, "--outcome-column outcom", "Did you mean 'outcome'"),
    "two ID columns": (CLEAN.replace("note", "Record ID"), "", "'patient', 'Record ID'"),
    "two outcome columns": (CLEAN.replace("note", "alive"), "", "'outcome', 'alive'"),
    "outcome repeated": (CLEAN.replace("note", "Outcome"), "", "2 columns headed 'outcome'"),
    "one column for both": (CLEAN, "--outcome-column patient", "cannot hold both"),
    "checkbox": ("id,died___1\n007,0\n", "--outcome-column died___1", "checkbox"),
    "checkbox by its stem": ("id,outcome___1\n007,0\n", "", "checkbox"),
    "labelled checkbox": ("id,Outcome (choice=Dead)\n007,Unchecked\n", "", "checkbox"),
    "several events": (REDCAP, "", "from: 'week_1_arm_1', 'final_arm_1', 'final_arm_2'"),
    "misspelt event": (REDCAP, "--event final_arm1", "Did you mean 'final_arm_1'"),
    "no events": (CLEAN, "--event final", "Name it with --event-column"),
    "outcome without event": (
        "id,visit,outcome\n007,,1\nP3,final,\n",
        "",
        "Row 2: it has an outcome but no event",
    ),
    "conflict": (
        REDCAP,
        "--event week_1_arm_1 --event final_arm_1",
        "Row 3: '007' has success here but failure in row 2",
    ),
    "unknown word": (CLEAN.replace("UNK", "NA"), "", "Row 4: 'NA' is not a value"),
    "pending as a word": (CLEAN.replace("UNK", "pending"), "", "blank cell means not yet known"),
    "a thousand, or one": (CLEAN.replace(",1,", ",1.000,"), "", "'1.000' is not a value"),
    "no ID": (CLEAN + ",1,x\n", "", "Row 6: it has an outcome but no patient ID"),
    "unknown ID": (CLEAN + "P44,1,x\n", "", "not enrolled. Did you mean 'P4'?"),
    "zeros dropped": (CLEAN.replace("007", "7"), "", "says '7' and the trial has '007'. Excel"),
    "zeros dropped, still blank": (CLEAN.replace("007,1", "7,"), "", "Excel drops leading zeros"),
    "ID as a float": (CLEAN.replace("007", "7.0"), "", "says '7.0' and the trial has '007'"),
    "ID rounded": (CLEAN + "1.23457E+15,1,x\n", "", "Excel may have turned the ID"),
    "shifted cells": (
        "id,kg,outcome,note\n007,70,0,1,\nP3,80,1,\n",
        "",
        "Row 2: it has more cells",
    ),
    "a cell lost": ("id,sex,outcome,ae\n007,1,1,0\nP3,1,0\n", "", "Row 3: it has fewer cells"),
    "a bare line break": (
        "id\tnote\toutcome\nP4\t\t\n007\tone\ntwo\t1\n",
        "",
        "Row 3: it has fewer cells",
    ),
    "two stray quotes": (
        'id\tnote\toutcome\nP3\t"fine\t1\nP4\t5 ft 6"\t0\n',
        "",
        "Row 2: a quotation mark",
    ),
    "the opposite sign": ("id,MRD+\n007,1\n", "--outcome-column MRD-", "no column 'MRD-'"),
    "the outcome's name, negated": ("id,alive-\n007,1\n", "", "no obvious column of outcomes"),
    "Castor's checkbox": ("id;resp#Yes\n007;0\n", "--outcome-column resp#Yes", "checkbox"),
    "xlsx placeholder result": (
        repacked(workbook(a=cells(one="=2-1")), b"2-1</f><v", b"2-1</f><v>0</v><x"),
        "",
        "formula with no saved result",
    ),
    "stray quote": (CLEAN.replace(",a", ',"a'), "", "row 2: a quotation mark"),
    "sheet of a text file": (CLEAN, "--sheet a", "has no sheets"),
    "xlsx zeros dropped": (workbook(a=cells(7)), "", "Excel drops leading zeros"),
    "xlsx ID as a date": (workbook(a=cells(datetime(2026, 1, 2))), "", "into a date"),
    "xlsx error cell": (workbook(a=cells(one="#N/A")), "", "'#N/A' is not a value"),
    "xlsx uncalculated": (workbook(a=cells(one="=2-1")), "", "formula with no saved result"),
    "xlsx two sheets": (workbook(a=cells(), b=cells()), "", "'a', 'b'. Choose with --sheet"),
    "xlsx unknown sheet": (workbook(a=cells()), "--sheet b", "no sheet 'b'"),
    "xlsx cut short": (workbook(a=cells())[:900], "", "damaged"),
    "xlsx broken sheet": (repacked(workbook(a=cells()), b'<row r="4"', b"<<"), "", "damaged"),
    "xls": (b"\xd0\xcf\x11\xe0\xa1\xb1", "", "old .xls"),
}


@pytest.mark.parametrize(("content", "options", "message"), REFUSED.values(), ids=REFUSED)
def test_it_names_the_cause_and_records_nothing(cli, enrolled, content, options, message):
    save(content)
    before = dump("rarsite.db")
    assert message in cli(f"import file {options}", code=2).err
    assert dump("rarsite.db") == before


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: b" " * 100_000_001, "100 MB"),
        (lambda: b"id,outcome\n" + b"1,\n" * 1_000_001, "1,000,000 rows"),
        (lambda: b"id,outcome" + b",x" * 9999, "10,000 columns"),
        (lambda: workbook(a=[["id", "outcome", *[None] * 9998, "x"]]), "10,000 columns"),
        (lambda: repacked(workbook(a=cells()), b"<sheetData>", b" " * 100_000_000), "unpacked"),
    ],
)
def test_limits(content, message):
    with pytest.raises(InputError, match=message):
        read_outcomes(io.BytesIO(content()))


def test_standard_input(enrolled):
    command = [*RARSITE, "import", "-"]
    ran = subprocess.run(command, input=CLEAN.encode("utf-16"), capture_output=True, check=True)
    assert b"Imported standard input: 3 recorded" in ran.stdout


@given(
    rows=st.lists(
        st.tuples(
            st.text("ABé07-, ", max_size=5).map("P{}x".format),
            st.sampled_from(["1", "0", "", "UNK", "1,0", "a;b", ".00", ",00"]),
            st.text('a,;|\t"\n\r é€=', max_size=8),
        ),
        max_size=8,
    ),
    order=st.permutations(range(3)),
    delimiter=st.sampled_from(",;\t|"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]),
    above=st.sampled_from(["", "Weekly export; final, checked\n\n", "sep={}\n"]),
    labels=st.sampled_from([0, 1, 2]),
    blank=st.sampled_from(["", "NA", "."]),
    others=st.lists(st.sampled_from([("1", "approved"), ("2", "rejected")]), max_size=2),
    quirk=st.sampled_from(["", "marks", "backslashes", "row names"]),
)
@settings(max_examples=deep(100, 500))
def test_any_dialect_reads_back(
    rows, order, delimiter, quoting, ending, encoding, above, labels, blank, others, quirk
):
    table = [
        ["Record ID", "outcome", "note", "Repeat Instance", "ReviewState", "Status", "last"],
        *[["Who?", "Alive?", "Notes", "", "", "Response Type", ""], ['{"ImportId":"Q"}'] * 7][
            : 0 if quirk == "row names" else labels
        ],
    ]
    for patient, value, note in rows:
        table += [[patient, "early", "", *other, "0", ""] for other in others]
        table.append([patient, value or blank, note, "2", "", "0", ""])
    mark = "\ufeff" if quirk == "marks" and encoding != "cp1252" else ""

    def written(cell):
        if quoting == csv.QUOTE_MINIMAL and {*cell}.isdisjoint(delimiter + '"\r\n'):
            return mark + cell
        return mark + '"' + cell.replace('"', '\\"' if quirk == "backslashes" else '""') + '"'

    text = above.format(delimiter).replace("\n", ending)
    for number, row in enumerate(table):
        name = [str(number)] if number and quirk == "row names" else []
        text += delimiter.join(map(written, [*name, *(row[k] for k in order), *row[3:]])) + ending
    file = io.BytesIO(text.encode(encoding))
    if rows and quirk == "row names":
        pairs = tuple((row[0], row[1]) for row in table[1:])
        if len(pairs) == len({(row[0], *row[3:5]) for row in table[1:]}):
            assert read_outcomes(file, instance=2).other_reading.rows == pairs
        return
    read = read_outcomes(file, instance=2, blank=blank)
    assert [(row.patient, row.value, row.fault) for row in read.rows] == [
        (patient, each, None)
        for patient, value, _ in rows
        for each in [*("" for _, state in others if state == "approved"), value]
    ]
    assert read.skipped == len(rows) * others.count(("2", "rejected"))


@st.composite
def damaged(draw):
    data = bytearray(
        draw(st.sampled_from([b"", CLEAN.encode(), REDCAP.encode(), SAME["xlsx numbers"][0]]))
    )
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(data)))
        data[start : start + draw(st.integers(0, 3))] = draw(st.binary(max_size=12))
    return bytes(data)


@given(damaged())
@settings(max_examples=deep(60, 300), suppress_health_check=[HealthCheck.function_scoped_fixture])
def test_arbitrary_bytes_never_crash_or_half_import(enrolled, data):
    before, done = enrolled.status().ledger_hash, None
    with contextlib.suppress(InputError):
        done = enrolled.import_outcomes(read_outcomes(io.BytesIO(data)), reason="fuzz")
    assert enrolled.status().ledger_hash == (done.ledger_hash if done else before)
    stored = {row.patient: row.outcome for row in enrolled.patients().patients}
    assert all(stored[change.patient] == change.new for change in (done.changes if done else ()))
