import codecs
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest

from rarsite import Allocation, Analysis, Design, InputError, read_design
from rarsite.exchange.template import template_text
from rarsite.trial.core.entries import canonical
from tests.support import design_keys, make_design

TEMPLATE = template_text()
OUTCOME = design_keys()["outcome"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"sise": 3}, "Unknown key 'sise'.*Did you mean 'size'"),
        ({"target": "complete"}, r"belongs under \[allocation\]"),
        ({"allocation": {"size": 4}}, "belongs above the first"),
        ({"allocation": {"erade_alfa": 0.5}}, "Did you mean 'erade_alpha'"),
        ({"allocation": {"target": "rshir"}}, "Did you mean"),
        ({"allocation": {"erade_alpha": 1}}, "above 0 and below 1"),
        ({"allocation": {"erade_alpha": float("nan")}}, "above 0 and below 1"),
        ({"allocation": {"dbcd_gamma": 5.1}}, "from 0 to 5"),
        ({"allocation": {"burn_in_per_arm": 0}}, "from 1 to"),
        ({"allocation": {"burn_in_per_arm": 11}}, "more than half"),
        ({"allocation": {"min_share": 0.6}}, "from 0 to 0.5"),
        ({"allocation": "erade"}, "must be a table"),
        ({"analysis": {"test": "wald"}}, "Choose from: score"),
        ({"analysis": {"alpha": 5}}, "below 1"),
        ({"analysis": {"test": "conditional", "reruns": 10}}, "can never reach"),
        ({"analysis": {"margin": 0.1}}, "tested on one side"),
        ({"analysis": {"margin": 0.1, "sides": 1, "test": "conditional"}}, "score test alone"),
        ({"analysis": {"margin": 1, "sides": 1, "measure": "ratio"}}, "Give one above 1"),
        ({"analysis": {"margin": 10, "sides": 1}}, "Give 0.1 for 10 points"),
        ({"analysis": {"measure": "ratio"}}, "Give a margin"),
        ({"analysis": {"sides": 1, "nominal_alpha": 0.03}}, "above alpha of 0.025"),
        ({"analysis": {"nominal_alpha": 0.03, "test": "rerandomization"}}, "score test alone"),
        ({"analysis": {"sides": 1}, "allocation": {"convention": "pin2025"}}, "lack sides"),
        ({"size": 100_001}, "2 to 100,000"),
        ({"size": "68"}, "not the text '68'"),
        ({"size": True}, "whole number"),
        ({"name": " "}, "empty"),
        ({"name": "a\x1b[2J"}, "control character"),
        ({"patient_id_pattern": "["}, "not a regular expression"),
        ({"arms": {"control": "A"}}, "'treatment' is missing"),
        ({"arms": {"control": "Drug", "treatment": "DRUG "}}, "same label"),
        ({"arms": {"control": "Treatment", "treatment": "B"}}, "other arm's name"),
        ({"outcome": OUTCOME | {"failure": ["ALIVE"]}}, "already means success"),
        ({"outcome": OUTCOME | {"failure": ["1.0"]}}, "already means success"),
        ({"outcome": OUTCOME | {"success": ["failure"]}}, "already means failure"),
        ({"outcome": OUTCOME | {"missing": ["pending"]}}, "already means pending"),
        ({"outcome": OUTCOME | {"success": []}}, "is empty"),
    ],
)
def test_an_invalid_design_names_the_fault(changes, message):
    with pytest.raises(InputError, match=message):
        make_design(**changes)


@pytest.mark.parametrize(
    ("word", "meaning"),
    [
        (" ALIVE\xa0", "success"),
        ("1,0", "success"),
        ("0", "failure"),
        ("0.00", "failure"),
        ("Failure", "failure"),
        ("unk", "missing"),
        ("-99.0", "missing"),
        ("1.000", None),
        ("yes", None),
        ("", None),
    ],
)
def test_meaning_comes_from_the_design(word, meaning):
    assert make_design().outcome.meaning(word) == meaning


def test_numbers_in_a_list_of_spellings_are_words():
    outcome = make_design(outcome={"name": "Died", "success": [0], "failure": 1}).outcome
    assert (outcome.meaning("0"), outcome.meaning("1")) == ("success", "failure")


def test_the_template_shows_the_true_defaults_and_has_the_papers_rule_a_comment_away():
    plain = re.sub("^(?=smoothing|nominal_alpha)", "# ", TEMPLATE, flags=re.MULTILINE)
    design = Design.from_dict(tomllib.loads(plain))
    assert (design.allocation, design.analysis) == (Allocation(), Analysis())
    assert Design.from_dict(design.to_dict()) == design


TEXT = TEMPLATE.replace("Two courses", "Zwei Zyklen à 5 µg")


@pytest.mark.parametrize(
    "saved",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        TEXT.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode("cp1252"),
        TEXT.replace("\n", "\r").encode(),
    ],
    ids=["notepad", "powershell", "utf-16 unmarked", "big-endian", "ansi", "cr"],
)
def test_a_design_opens_however_it_was_saved(saved):
    Path("d.toml").write_bytes(saved)
    assert read_design("d.toml") == Design.from_dict(tomllib.loads(TEXT))


@pytest.mark.parametrize(
    ("saved", "message"),
    [
        ("name = “A”".encode(), "curly quotes"),
        ('name\xa0= "A"'.encode(), "non-breaking"),
        (b'patient_id_pattern = "\\d+"\n', "single quotes"),
        (b"alpha = 0,05\n", "a point in decimals"),
        (b"PK\x03\x04\0\0\0\xd8\0\0", "not text"),
        (b"#" * 1_000_001, "limit of 1 MB"),
        ('name = "Плацебо"'.encode("cp1251"), "line 1 does not look like Windows-1252"),
        ("# é\n".encode("cp1252") + 'name = "é"'.encode(), "line 2 does not look like"),
        (b"", "'name' is missing"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_design_names_the_cause(saved, message):
    Path("d.toml").write_bytes(saved)
    with pytest.raises(InputError, match=message):
        read_design("d.toml")


def test_a_stored_design_keeps_its_bytes():
    """As 0.2 wrote it: a whole number stays whole, and a later key at its default is out."""
    rule = {"dbcd_gamma": 3, "erade_alpha": np.float64(0.25), "smoothing": 0.0, "update_every": 2}
    assert canonical(make_design(size=np.int64(20), allocation=rule).to_stored()) == (
        '{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":3,'
        '"erade_alpha":0.25,"min_share":0,"procedure":"erade","target":"rshir-score",'
        '"update_every":2,"zero_variance":"equal"},'
        '"analysis":{"alpha":0.05,"reruns":199,"test":"score"},'
        '"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"T",'
        '"outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive",'
        '"success":["alive","1"]},"patient_id_pattern":null,"size":20}'
    )


def test_the_template_is_a_design_with_every_comment_taken_in():
    whole = tomllib.loads(re.sub(r"^# (?=\[|\w+ = )", "", TEMPLATE, flags=re.MULTILINE))
    several = Design.from_dict(whole | {"arms": whole["arms"] | {"treatment": None}})
    written = several.to_dict()
    assert whole.keys() == written.keys()
    for name, table in written.items():
        assert not isinstance(table, dict) or table.keys() == whole[name].keys()
