from pathlib import Path

import pytest

from rarsite import InputError, RefusedError, create_trial
from tests.support import entries, flat, make_design, run_patients

CLAMP = {"target": "neyman-score", "zero_variance": "clamp", "burn_in_per_arm": 3}


@pytest.mark.slow
def test_a_full_trial_grows_and_is_resumed(cli, db):
    with create_trial(make_design(size=4), db) as trial:
        run_patients(trial, 4)
        assert "rarsite resize" in cli("resume --reason r --db", db, code=3).err
        assert "rarsite resume" in cli("resize 6 --reason 'Amendment 1' --db", db).out
        assert not trial.resize(6, reason="again").changed
        trial.resume(reason="r")
        run_patients(trial, 1, start=4)
        trial.status(unblinded=True)
        shrunk = cli("resize 5 --reason 'Amendment 2' --json --db", db).json
        assert (shrunk["size"], shrunk["state"], shrunk["after_look"]) == (5, "closed", True)
        trial.lock()
        with pytest.raises(RefusedError, match="has been locked"):
            trial.resize(9, reason="r")
    shown = flat(cli("analyze --report r.html --db", db).out)
    assert "size changed from 4 to 6, by" in shown
    assert "size changed from 6 to 5, after a disclosure of results" in shown
    assert "can raise the type-I error" in shown
    report = Path("r.html").read_text()
    assert "5 of 5 planned" in report
    assert "from 4 to 6, before any disclosure of results" in report


@pytest.mark.parametrize(
    ("size", "error"),
    [(4, RefusedError), (3, InputError), (100_001, InputError), (7.5, InputError)],
)
def test_an_impossible_size_is_refused(trial, size, error):
    run_patients(trial, 5)
    with pytest.raises(error):
        trial.resize(size, reason="r")


def finished(db, size, amended):
    """Only P1 fails, so its arm has the whole variance, and the clamp sets every target."""
    design = make_design(name=f"{size} {amended}", size=size, allocation=CLAMP)
    with create_trial(design, db, seed="s") as trial:
        trial.resize(amended, reason="r")
        for number in range(12):
            trial.enroll(f"P{number}")
            trial.record_outcome(f"P{number}", int(number not in (1, 9)))
        trial.close_enrolment(reason="r")
        trial.lock()
        return trial.final_report()


def test_allocation_replay_and_reruns_use_the_size_in_force(db):
    amended = finished(db, 5000, 12)
    assert entries(db, "allocation")[6]["target"] in (1 / 12, 1 - 1 / 12)
    histogram = amended.rerandomization_histogram
    assert histogram == finished(db, 12, 12).rerandomization_histogram
    assert histogram != finished(db, 5000, 5000).rerandomization_histogram
