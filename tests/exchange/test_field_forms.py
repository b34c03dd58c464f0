"""What R, SPSS, Qualtrics, REDCap, ODK and other spreadsheets write."""

import codecs
import csv
import gzip
import io
import zipfile
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rarsite import InputError, create_trial, read_outcomes
from rarsite.design.labels import Outcome
from rarsite.exchange.protected import require_replaceable
from rarsite.exchange.tables_out import write_table
from tests.exchange.test_import_files import repacked, workbook
from tests.support import make_design
from tests.tiers import deep

ROWS = [["id", "outcome"], [1, 1], [2, 0]]
BOOK = workbook(a=ROWS)
FORMULA = workbook(a=[*ROWS, [3, "=A1"]])
CALCULATED = repacked(FORMULA, b'fullCalcOnLoad="1"', b"")
REPEATS = "id,redcap_repeat_instance,outcome\n1,,\n1,1,0\n1,2,1\n2,2.0,0\n3,1,1\n"
MARKS = '"{""ImportId"":""a""}","{""ImportId"":""b""}"\n'


@pytest.fixture
def take():
    with create_trial(make_design()) as trial:
        for patient in ("1", "2", "3", "P-004"):
            trial.enroll(patient)

        def take(content, **options):
            data = content.encode() if isinstance(content, str) else content
            return trial.import_outcomes(read_outcomes(io.BytesIO(data), **options), dry_run=True)

        yield take


def zipped(*names):
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        for name in names:
            archive.writestr(name, "id,outcome\n1,1\n")
    return saved.getvalue()


def shared(book):
    """With the title 'outcome' in a table of strings, where Excel keeps all text."""
    book = repacked(book, b'"inlineStr"><is><t>outcome</t></is>', b'"s"><v>1</v>')
    book = repacked(book, b'/theme" Target="theme/theme1', b'/sharedStrings" Target="Strings')
    with zipfile.ZipFile(saved := io.BytesIO(book), "a") as archive:
        archive.writestr("xl/strings.xml", '<sst xmlns="x"><si/><si><t>outcome</t></si></sst>')
    return saved.getvalue()


def merged(book, cells):
    merge = f'</sheetData><mergeCells><mergeCell ref="{cells}"/></mergeCells>'
    return repacked(book, b"</sheetData>", merge.encode())


def without(book, part):
    with (
        zipfile.ZipFile(io.BytesIO(book)) as old,
        zipfile.ZipFile(saved := io.BytesIO(), "w") as new,
    ):
        for name in {*old.namelist()} ^ {part}:
            new.writestr(name, old.read(name))
    return saved.getvalue()


CHECKBOXES = repacked(
    workbook({"B3": "0"}, a=[ROWS[0], [1, 1], [2, False]]),
    b'<xf numFmtId="1" fontId="0" fillId="0" borderId="0" '
    b'pivotButton="0" quotePrefix="0" xfId="0" />',
    b'<xf><extLst><ext><b:xfComplement xmlns:b="bag" i="0"/></ext></extLst></xf>',
)
BOTH = {
    "another review": ("id,outcome,ae_review_status\n1,1,\n2,0,On hold\n", {}),
    "a known review after another": (
        "id,outcome,ct_review_status,ReviewState\n1,1,,\n2,0,rejected,\n3,0,done,rejected\n",
        {},
    ),
    "a named review": ("id,outcome,qc\n1,1,\n2,0,\n3,0,Rejected\n", {"review_column": "qc"}),
    "no review": ("id,outcome,review_status\n1,1,\n2,0,rejected\n", {"review_column": "none"}),
    "notes that end in a backslash": ('id,outcome,n\n1,1,"x\\"\n2,0\n3,,"\\"\n', {}),
    "a note that looks like its neighbours": ('id,outcome,n\n1,1,"a\n2,1,b"\n2,0,\n', {}),
    "a delimiter after each row": ("id,outcome\n1,1,\n2,0,\n", {}),
    "the same, with other numbers second": ("id,kg,outcome\n1,70,1,\n2,81,0,\n3,3,,\n", {}),
    "notes with no title": ("id,outcome,\n1,1,well\n2,0,died at home\n", {}),
    "sexes second, and a delimiter after each row": (
        "id,sex,outcome,ae\n1,2,1,0,\n2,2,0,1,\n",
        {},
    ),
    "a note whose row says the same": ('id,outcome,n\n1,1,"a\n2,0,b"\n2,0,\n', {}),
    "formats with conditions": (
        workbook({"B2": '[=0]"";General', "B3": '[=1]"Y";[=0]"N";'}, a=ROWS),
        {},
    ),
    "a format that shows zeros where the sheet does not": (
        repacked(
            workbook({"B3": '"Y";;"N"'}, a=ROWS), b"<sheetView ", b'<sheetView showZeros="0" '
        ),
        {},
    ),
    "a merged review": (
        merged(
            workbook(a=[[*ROWS[0], "ReviewState"], *ROWS[1:], [1, 0, "rejected"], [3, 1]]), "C4:C5"
        ),
        {},
    ),
    "rows from 0": (
        repacked(repacked(BOOK, b'<c r="', b'<c x="'), b'<row r="1"', b'<row r="0"'),
        {},
    ),
    "the IDs twice": ("id,no,outcome\n1,1,1\n2,2,0\n3,3,\n", {}),
    "final at different repeats": (REPEATS.replace("2,2.0", "2,3"), {"instance": [2, 3]}),
    "only complete forms": (
        "id,a_complete,outcome,b_complete\n1,0,1,2\n2,0,0,2\n3,2,0,1\n",
        {"complete_only": True},
    ),
    "empty text as a result": (repacked(FORMULA, b'r="B4"', b'r="B4" t="str"'), {}),
    "a sheet that is gone": (without(workbook(a=ROWS, b=[]), "xl/worksheets/sheet2.xml"), {}),
    "no styles": (without(BOOK, "xl/styles.xml"), {}),
    "an ID padded by its format": (workbook({"A2": "0\\ ", "A3": '" "0'}, a=ROWS), {}),
    "a row's number twice": (repacked(BOOK, b'<row r="3"', b'<row r="2"'), {}),
    "rows out of order": (repacked(BOOK, b'<row r="2"', b'<row r="9"'), {}),
    "rows with no numbers": (repacked(BOOK, b'<row r="', b'<row x="'), {}),
    "cells in lower case": (repacked(BOOK, b'<c r="B', b'<c r="b'), {}),
    "a merge that hides nothing": (merged(workbook(a=[*ROWS, [None, None]]), "B3:B4"), {}),
    "a review state with its path": (
        "id,outcome,__system.reviewState\n1,1,approved\n2,0,\n3,1,rejected\n",
        {},
    ),
    "the IDs twice, and named": ("id,no,outcome\n1,1,1\n2,2,0\n3,3,\n", {"id_column": "id"}),
    "row numbers with decimals": (repacked(BOOK, b'<row r="2"', b'<row r="2.0"'), {}),
    "titled row names": ('"","id","outcome"\n"7",1,1\n"8",2,0\n', {}),
    "an instance": (REPEATS, {"instance": 2}),
    "a labelled instance in an event": (
        "Record ID,Event Name,Repeat Instance,outcome\n1,A,,0\n1,B,3,1\n2,B,3,0\n3,A,3,1\n",
        {"instance": 3, "events": ["B"]},
    ),
    "the only event that repeats": (
        "id,visit,Repeat Instance,outcome\n1,A,,\n1,B,2,1\n2,B,2,0\n",
        {"instance": 2},
    ),
    "another form repeats": ("id,Repeat Instance,outcome\n1,,1\n1,1,\n1,2,\n2,,0\n", {}),
    "no instance, by way of R": ("id,Repeat Instance,outcome\n1,NA,1\n2,NA,0\n", {}),
    "ODK": ("id,outcome,ReviewState\n1,0,rejected\n1,1,\n2,0,edited\n3,1,hasIssues\n", {}),
    "Kobo": ("id;outcome;_validation_status\n1;1;Approved\n2;0;\n3;1;Not Approved\n", {}),
    "Kobo raw": ("id,outcome,_validation_status\n1,1,\n2,0,\n3,1,validation_status_on_hold\n", {}),
    "Qualtrics": (f"id,outcome\nWho?,Alive?\n{MARKS}1,1\n2,0\n", {}),
    "Qualtrics by its labels": (f"Q1,Q2\nid,outcome\n{MARKS}1,1\n2,0\n", {}),
    "old Qualtrics": ("V1,id,outcome\nResponseID,Who?,Alive?\nR_a,1,1\nR_b,2,0\n", {}),
    "Qualtrics workbook": (
        workbook(a=[[*ROWS[0], "StartDate"], ["Who?", "Alive?", "Start Date"], *ROWS[1:]]),
        {},
    ),
    "a mark before each cell": (
        b"".join(cell.encode("utf-16") for cell in ('"id"', "\t", '"outcome"\n1\t', '"1"\n2\t0')),
        {},
    ),
    "R's quotes": ('id,n,outcome\n1,"6\\", \\"ok\\"",1\n2,"a\\\\"b",0\n', {}),
    "a database's quotes": ('id,n,outcome\n1,"\\"ok\\"",1\n2,"C:\\\\",0\n', {}),
    "a cell that ends in a backslash": ('id,n,outcome\n1,"C:\\",1\n2,"D:\\",0\n', {}),
    "SPSS": ("id,outcome\n1,1.00\n2,.00\n", {}),
    "SPSS with commas": ("id;outcome\n1;1,00\n2;,00\n", {}),
    "words for a blank": ("id,outcome\n1,1\n2,0\n3,na\nS1,.\n", {"blank": ["NA", "."]}),
    "a hash in a label": ("id,At visit#4\n1,1\n2,0\n", {"outcome_column": "At visit#4"}),
    "shared strings": (shared(BOOK), {}),
    "an empty fill": (repacked(BOOK, b"<fill><patternFill /></fill>", b"<fill/>"), {}),
    "an unknown style": (repacked(BOOK, b'r="B2"', b'r="B2" s="9"'), {}),
    "no cell references": (repacked(BOOK, b'<c r="', b'<c x="'), {}),
    "Strict Open XML": (
        repacked(BOOK, b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml"),
        {},
    ),
    "a carriage return": (workbook(a=[*ROWS[:2], [2, "0_x000D_\n"]]), {}),
    "formatted runs": (
        repacked(BOOK, b"<t>id</t>", b"<r><t>i</t></r><r><t>d</t></r><rPh><t>x</t></rPh>"),
        {},
    ),
    "a formula that gave no text": (repacked(CALCULATED, b'r="B4"', b'r="B4" t="str"'), {}),
    "plain number formats": (workbook({"A2": "#,##0", "A3": "0_);(0)", "B2": "0.00"}, a=ROWS), {}),
}


@pytest.mark.parametrize(("content", "options"), BOTH.values(), ids=BOTH)
def test_it_reads_one_success_and_one_failure(take, content, options):
    changes = take(content, **options).changes
    assert [(each.patient, each.new) for each in changes] == [("1", "success"), ("2", "failure")]


REFUSED = {
    "row names, last column blank": ("id\tok\toutcome\n1\t1\t1\t\n2\t2\t1\t\n", {}, "row.names"),
    "row names": ("id,outcome\n1,2,1\n2,3,0\n", {}, "row.names"),
    "IDs as row names": ("id,ok,outcome\nP-004,P-004,1,\n", {}, "row.names"),
    "row names, saved again": ("id,ok,outcome,\n1,1,1,\n2,2,1,\n3,3,1,\n", {}, "row.names"),
    "row names in a workbook": (
        workbook(a=[["id", "ok", "outcome"], *([n, n, 1] for n in (1, 2, 3))]),
        {},
        "row.names",
    ),
    "a later visit that nobody has reached": (
        "id,visit,Repeat Instance,outcome\n1,month 1,1,1\n1,year 2,,\n",
        {"instance": 1},
        "several events",
    ),
    "a checkbox with spaces": (
        "id,At 2y#Alive\n1,0\n",
        {"outcome_column": "At 2y#Alive"},
        "checkbox",
    ),
    "repeats": (REPEATS, {}, "--instance. So far there are: '1', '2'"),
    "only a first repeat": ("id,Repeat Instance,outcome\n1,1,1\n", {}, "--instance"),
    "no instance": (REPEATS + "3,,1\n", {"instance": 2}, "Row 7: it has an outcome but no repeat"),
    "outcomes in another event too": (
        "id,visit,Repeat Instance,outcome\n1,A,1,1\n2,B,,0\n",
        {"instance": 1},
        "several events",
    ),
    "nothing repeats": ("id,outcome\n1,1\n", {"instance": 1}, "Leave out --instance"),
    "instance 0": (REPEATS, {"instance": 0}, "1 or more"),
    "a second row of words": ("id,outcome\nWho?,Alive?\n1,1\n", {}, "Row 2"),
    "NA": ("id,outcome\n1,NA\n", {}, "name it with --blank"),
    "a blank that has a meaning": ("id,outcome\n1,0\n", {"blank": ["0"]}, "as failure"),
    "a text formula never calculated": (
        repacked(repacked(CALCULATED, b'r="B4"', b'r="B4" t="str"'), b"<v />", b""),
        {},
        "no saved result",
    ),
    "declared entities": (
        repacked(BOOK, b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet'),
        {},
        "damaged",
    ),
    "a cell twice": (
        repacked(repacked(BOOK, b'<row r="3"', b'<row r="2"'), b'3" t="n"', b'2" t="n"'),
        {},
        "the cell B2 twice, as '1' and as '0'",
    ),
    "row names under a padded header": ("id,sex,outcome,\n1,2,1,0\n2,1,0,1\n", {}, "'1' '1' as it"),
    "the same in a workbook": (
        workbook(a=[["id", "sex", "outcome"], [1, 2, 1, "NA"], [2, 1, 0, 1]]),
        {"id_column": "id"},
        "a column that has no title",
    ),
    "row names, and many who were only screened": (
        "id,sex,outcome,note\n1,3,0,1,\n2,91,1,,\n3,92,0,,\n",
        {},
        "two ways",
    ),
    "row names, and a row twice": (
        "id,sex,outcome,n\n1,3,0,1,\n2,3,0,1,\n3,1,1,0,\n",
        {},
        "two ways",
    ),
    "stray quotes around a row": ('id,outcome,n\n2,,\n1,1,"\n2,0,\n3,1,"\n', {}, "quotation mark"),
    "checkboxes in cells": (CHECKBOXES, {}, "Row 3: its cell is a checkbox"),
    "a value under a merge": (merged(BOOK, "B2:B3"), {}, "B2:B3 show '1', and hide '0' in B3"),
    "an ID under a merge": (merged(BOOK, "A2:A3"), {}, "A2:A3 show '1', and hide '2'"),
    "a format that hides a zero": (
        workbook({"B3": "0;-0;;@"}, a=ROWS),
        {},
        "Row 3: its cell looks",
    ),
    "a format that hides text": (
        workbook({"B2": ";;;"}, a=[ROWS[0], [1, "dead"]]),
        {},
        "looks empty",
    ),
    "a sheet that hides zeros": (
        repacked(BOOK, b"<sheetView ", b'<sheetView showZeros="0" '),
        {},
        "Row 3: its cell looks empty but holds '0'",
    ),
    "two instances that disagree": (REPEATS, {"instance": [1, 2]}, "Correct one of them"),
    "no status to wait for": ("id,outcome\n1,1\n", {"complete_only": True}, "FORM_complete"),
    "ods": (zipped("mimetype", "content.xml"), {}, "such as .ods"),
    "xlsb": (zipped("_rels/.rels", "xl/workbook.bin"), {}, ".xlsb"),
    "zip": (zipped("data.csv"), {}, ".zip archive of 'data.csv'. Unpack it"),
    "gzip": (gzip.compress(b"id,outcome\n1,1\n", mtime=0), {}, "compressed archive"),
    "HTML as xls": ("<html><table><tr><td>id", {}, "a web page"),
    "an ID by format": (workbook({"A2": '"P-"000'}, a=[ROWS[0], [4, 1]]), {}, "shows 'P-004'"),
    "an ID by escapes": (workbook({"A2": r"\P\-0\-00"}, a=[ROWS[0], [14, 1]]), {}, "'P-0-14'"),
    "an ID as a date": ("id,outcome\nMar-01,1\n", {}, "into a date"),
}


@pytest.mark.parametrize(("content", "options", "message"), REFUSED.values(), ids=REFUSED)
def test_it_names_the_cause(take, content, options, message):
    with pytest.raises(InputError) as refusal:
        take(content, **options)
    assert message in str(refusal.value)


def test_rows_left_out_are_counted(take):
    assert take(BOTH["ODK"][0]).skipped == 2
    assert take(REPEATS, instance=2).blank == 1
    assert take(REPEATS, instance=9).changes == ()


@pytest.mark.parametrize("patient", ["LON-01", "01-LON"])
def test_a_site_is_not_taken_for_a_month(take, patient):
    with pytest.raises(InputError, match="not enrolled") as refusal:
        take(f"id,outcome\n{patient},1\n")
    assert "date" not in str(refusal.value)


def test_a_design_keeps_its_own_meaning_for_a_bare_zero():
    outcome = Outcome(name="x", success=["1"], failure=["0"], missing=[".00"])
    assert [outcome.meaning(w) for w in ("0", ".00", ",00", ".")] == [
        "failure",
        "missing",
        "failure",
        None,
    ]


def test_accents_are_marked_for_excel_and_a_packing_list_is_still_known():
    path = Path("list.csv")
    write_table(path, ["kit", "arm"], [["K1", "Placebo"]])
    assert path.read_bytes() == b"kit,arm\nK1,Placebo\n"
    write_table(path, ["kit", "arm"], [["K1", "Placébo"]])
    assert path.read_bytes() == codecs.BOM_UTF8 + "kit,arm\nK1,Placébo\n".encode()
    with pytest.raises(InputError, match="is a packing list"):
        require_replaceable(path)


def test_every_row_with_an_outcome_that_is_left_out_or_doubted_is_named(take):
    (named,) = take(BOTH["ODK"][0]).warnings
    assert named.endswith("'ReviewState': row 2 ('1'), row 5 ('3').")
    assert "row 3 ('2'). If it reviews" in take(BOTH["another review"][0]).warnings[0]
    assert "'declined'" in take("id,outcome,qc\n1,1,Declined\n", review_column="qc").warnings[0]
    assert take(REPEATS, instance=2).elsewhere == 2


@pytest.mark.parametrize(
    ("content", "why"),
    [
        ("2,0\nid,outcome\n1,1\n", "above the titles"),
        ('id,outcome,n\n1,1,"\n2,0\nend"\n', "inside a quoted cell"),
        (merged(workbook(a=[ROWS[0], [1, 0], [2]]), "B2:B3"), "the merge B2:B3"),
    ],
)
def test_what_looks_like_an_outcome_and_is_not_taken_is_named(take, content, why):
    (named,) = take(content).warnings
    assert ("seems to give '2' '0'" in named, why in named) == (True, True)


def test_an_outcome_that_the_file_no_longer_has_is_named_and_stays(cli):
    with create_trial(make_design()) as trial:
        for patient, outcome in {"A 1": "dead", "B": "alive", "C": "missing", "D": "dead"}.items():
            trial.record_outcome(trial.enroll(patient).patient, outcome)
        Path("a.csv").write_text("id,outcome,ReviewState\nA 1,,\nB,1,rejected\nC,,\n")
        _, blank, rejected = cli("import a.csv --json").json["warnings"]
        assert "'A 1' is blank here, but has a failure on record" in blank
        assert "rarsite outcome 'A 1' pending --reason" in blank
        assert ("'B' is rejected here" in rejected, trial.status().pending) == (True, 0)


PIECES = ["\\", '"', ",", ";", "\t", "\n", " ", "a", "=", "1", "\n9,1,", "'"]


@given(
    rows=st.lists(
        st.tuples(st.sampled_from(["1", "0", ""]), st.lists(st.sampled_from(PIECES))), max_size=6
    ),
    order=st.permutations(range(3)),
    dialect=st.sampled_from([*product(",;\t", (csv.QUOTE_MINIMAL, csv.QUOTE_ALL)), None]),
)
@settings(max_examples=deep(300, 3000))
def test_no_note_loses_or_changes_an_outcome(rows, order, dialect):
    table = [("id", "outcome", "note")]
    table += [(str(n), value, "".join(note)) for n, (value, note) in enumerate(rows, 1)]
    written = [[row[k] for k in order] for row in table]
    if dialect:
        csv.writer(text := io.StringIO(), delimiter=dialect[0], quoting=dialect[1]).writerows(
            written
        )
    read = read_outcomes(io.BytesIO(text.getvalue().encode() if dialect else workbook(a=written)))
    assert [(row.patient, row.value) for row in read.rows] == [row[:2] for row in table[1:]]
    assert read.other_reading is None
    # A note with whole rows in it has two readings, and only that may be refused.
    assert all(dialect and "\n" in table[int(row.patient)][2] for row in read.rows if row.fault)
