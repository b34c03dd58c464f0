import pytest

from rarsite import create_trial
from tests.support import at_a_terminal, flat, make_design


@pytest.mark.parametrize(
    ("first", "second", "alike"),
    [
        ("N-035", "N035", True),
        ("N-035", "n 35", True),
        ("É_1", "é.01", True),
        ("A-00", "A0", True),
        ("1-11", "11-1", False),
        ("N-350", "N35", False),
        ("AB1", "A-B1", False),
    ],
)
def test_a_program_is_warned_of_the_same_runs_and_carries_on(trial, first, second, alike):
    assert trial.enroll(first).warnings == ()
    assert bool(trial.check_enrolment(second).warnings) == alike
    assert trial.check_enrolment(second, distinct=True).warnings == ()
    made = trial.enroll(second)
    assert (made.sequence, [first in each for each in made.warnings]) == (2, [True] * alike)
    assert trial.enroll(second).warnings == ()


def test_a_corrected_or_exchanged_id_is_the_one_that_counts(trial):
    for patient in ("A-1", "B-1", "C-1"):
        trial.enroll(patient)
    assert "'B-1'" in trial.amend("C-1", new_id="B1", reason="Typo").warnings[0]
    trial.swap_ids("A-1", "B1", reason="Mixed up")
    assert [len(trial.check_enrolment(new).warnings) for new in ("A1", "B01", "C1")] == [1, 2, 0]
    assert trial.verify().ok


def test_a_terminal_asks_whether_it_is_another_person():
    with create_trial(make_design()) as trial:
        trial.enroll("N-035")
        asked = at_a_terminal("enroll N035", "n\n")
        assert "very like the enrolled 'N-035'" in flat(asked.err)
        assert trial.status().enrolled == 1
        assert "Enrolled N035" in at_a_terminal("enroll N035", "y\ny\n").out
