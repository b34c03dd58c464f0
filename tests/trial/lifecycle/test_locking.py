import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from rarsite import RefusedError, open_trial
from tests.forgery import forge
from tests.support import ROOT, drop_triggers, dump, flat, run_patients, sql


def outcomes(trial):
    return [row.outcome for row in trial.patients().patients]


@pytest.fixture
def locked(trial):
    """P2 is missing by hand, just before the lock and for its reason. It declares P3 and P4."""
    run_patients(trial, 1)
    for patient in ("P2", "P3", "P4"):
        trial.enroll(patient)
    trial.close_enrolment(reason="Data freeze")
    trial.record_outcome("P2", "missing", reason="Data freeze")
    assert trial.lock(reason="Data freeze").declared_missing == 2
    return trial


@pytest.mark.parametrize("unlocked_first", [False, True])
def test_undoing_a_lock_takes_it_back_whole(cli, locked, db, unlocked_first):
    if unlocked_first:
        locked.unlock(reason="wrong command")
    assert "unlock --undo" in cli("enroll P5 --db", db, code=3).err
    assert "unlock --undo" in cli("resume --reason r --db", db, code=3).err
    locked.unblind("P1", reason="an emergency shows no result")
    assert "2 outcomes pending again" in cli("unlock --undo --reason slip --db", db).out
    assert outcomes(locked) == ["success", "missing", "pending", "pending"]
    assert cli("unlock --undo --reason slip --json --db", db).json["changed"] is False
    locked.resume(reason="r")
    assert locked.enroll("P5").sequence == 5
    locked.record_outcome("P3", "dead")
    assert locked.verify().ok


def test_an_undone_lock_is_reported_and_makes_no_first_analysis(cli, locked, db):
    locked.unlock(undo=True, reason="Locked by mistake")
    locked.analyze(interim=True, reason="committee")
    locked.record_outcome("P3", "dead")
    locked.lock(reason="Lost")
    locked.unlock(undo=True, reason="Again")
    locked.lock(reason="Lost")
    final = cli("analyze --report r.html --json --db", db).json
    assert "first_analysis" not in final
    assert not any("correction" in note for note in final["notes"])
    report = flat(Path("r.html").read_text())
    assert "0 unlocks and 2 locks undone" in report
    assert "Locked by mistake" in report


@pytest.mark.parametrize(
    "line", ["analyze", "status --unblinded", "export a.json", "audit --unblinded"]
)
def test_a_lock_stands_once_results_were_disclosed(cli, locked, db, line):
    cli(line, "--db", db)
    before = dump(db)
    assert "disclosed after the lock" in cli("unlock --undo --reason r --db", db, code=3).err
    assert "--undo" not in cli("enroll P5 --db", db, code=3).err
    assert dump(db) == before


def test_undoing_a_second_lock_does_not_reopen_a_disclosed_trial(locked):
    locked.analyze()
    locked.unlock(reason="query")
    locked.record_outcome("P4", "pending", reason="query")
    locked.lock(reason="too soon")
    assert locked.unlock(undo=True, reason="slip").pending_again == 1
    assert outcomes(locked) == ["success", "missing", "missing", "pending"]
    with pytest.raises(RefusedError, match="for good"):
        locked.resume(reason="r")
    assert locked.verify().ok


def test_an_upgraded_trial_remembers_that_it_was_disclosed(cli):
    with closing(sqlite3.connect("rarsite.db")) as connection:
        connection.executescript((ROOT / "tests/stored/0002/trials.sql").read_text("utf-8"))
    cli("upgrade")
    with open_trial(trial="DONE") as trial, pytest.raises(RefusedError, match="disclosed"):
        trial.unlock(undo=True, reason="r")


def test_a_lock_that_declared_nothing_takes_back_nothing(trial):
    trial.enroll("P1")
    trial.close_enrolment(reason="r")
    trial.record_outcome("P1", "missing", reason="Lost")
    trial.lock(reason="Lost")
    assert trial.unlock(undo=True, reason="slip").pending_again == 0
    assert trial.verify().ok


def test_a_lock_timed_as_the_first_release_timed_it_is_undone(locked, db):
    times = ["00.000000", "05.000010", "05.000030", "05.004000"]

    def retime(rows):
        for row, second in zip(rows[-4:], times, strict=True):
            row["at"] = f"2030-01-01T00:00:{second}Z"

    drop_triggers(db)
    forge(db, retime)
    for sequence, second in zip((2, 3, 4), times, strict=False):
        at = f"2030-01-01T00:00:{second}Z"
        sql(db, f"UPDATE patients SET outcome_at = '{at}' WHERE sequence = {sequence}")
    locked.unlock(undo=True, reason="slip")
    assert outcomes(locked) == ["success", "missing", "pending", "pending"]


def test_a_restore_may_have_lost_a_disclosure_so_the_lock_stands(cli, locked, db):
    cli("backup b.db --db", db)
    cli("restore b.db")
    assert "a restore lost" in cli("unlock --undo --reason r", code=3).err
