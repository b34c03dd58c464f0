from pathlib import Path

import pytest

from rarsite import create_trial
from rarsite.trial.core.slips import id_suggestion
from tests.support import make_design

LONDON = [f"LON-{number:03}" for number in range(1, 25)]


@pytest.mark.parametrize(
    "typed",
    [
        *("LON-17", "LON-0017", "LON017", "lon 017", "LON_17", "LON–017", "LON-O17", "L0N-017"),
        *("LNO-017", "LON-071", "LON-0177", "LONN-017", "LN-017", "LON-017x"),
    ],
)
def test_a_slip_leads_back_to_its_id(typed):
    assert id_suggestion(typed, LONDON) == " Did you mean 'LON-017'?"


@pytest.mark.parametrize("typed", ["LON-099", "LON-025", "LON-117", "MAN-017", "17", "x" * 10_000])
def test_an_id_that_is_only_similar_suggests_nobody(typed):
    assert id_suggestion(typed, LONDON) == ""


@pytest.mark.parametrize(
    ("typed", "known"),
    [("LON-00", LONDON), ("P25", ["P2", "P5"]), ("7", ["07", "007"]), ("112", ["1-12", "11-2"])],
)
def test_several_equal_fits_suggest_nobody(typed, known):
    assert id_suggestion(typed, known) == ""


def test_the_same_number_outranks_a_dropped_digit():
    assert "'LON-002'" in id_suggestion("LON-02", LONDON)


def test_commands_and_imports_suggest_alike(cli):
    with create_trial(make_design(), seed="rehearsal") as trial:
        trial.enroll("LON-007")
    for typed, suggested in (("LON-099", False), ("LON-008", False), ("LON7", True)):
        Path("in.csv").write_text(f"patient,outcome\n{typed},1\n")
        for line in (f"outcome {typed} 1", "import in.csv"):
            assert ("LON-007" in cli(line, code=2).err) == suggested
