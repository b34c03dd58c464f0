import os
import shutil
from pathlib import Path

import pytest

from rarsite import UnavailableError, create_trial, open_trial
from tests.postgres import name_of
from tests.support import make_design, sql


def test_an_old_sqlite_is_refused_before_a_file_is_made(monkeypatch):
    monkeypatch.setattr("sqlite3.sqlite_version_info", (3, 23, 1))
    with pytest.raises(UnavailableError, match=r"SQLite 3\.23\.1.* 3\.24 or later"):
        create_trial(make_design())
    assert os.listdir() == []


@pytest.mark.parametrize("replaced", [False, True])
def test_a_file_that_was_moved_is_not_used_until_it_is_back(replaced):
    with create_trial(make_design(), "t.db") as trial:
        Path("t.db").rename("moved.db")
        if replaced:
            shutil.copy("moved.db", "t.db")
        for act in (trial.status, lambda: trial.enroll("P1")):
            with pytest.raises(UnavailableError, match="moved, replaced or deleted"):
                act()
        Path("moved.db").replace("t.db")
        assert trial.enroll("P1").sequence == 1


def test_a_word_in_an_errors_text_does_not_choose_the_remedy(trial, db):
    with pytest.raises(UnavailableError, match=r"full_name.*running and reachable"):
        sql(db, "SELECT full_name FROM trials")


@pytest.mark.parametrize(
    ("state", "remedy"), [("53100", "disk space"), ("25006", "accepts writes"), ("55P03", "busy")]
)
def test_an_error_in_another_language_gets_its_remedy(postgres, state, remedy):
    with postgres.lending() as borrow, pytest.raises(UnavailableError, match=remedy):
        sql(borrow(), f"DO $$ BEGIN RAISE 'Fehler' USING ERRCODE = '{state}'; END $$")


def test_a_trigger_counts_only_if_it_would_fire(postgres):
    db = postgres.new_database()
    with create_trial(make_design(), db) as trial:
        for table in ("ledger", "seeds"):
            for mode in ("DISABLE", "ENABLE REPLICA", "ENABLE ALWAYS", "ENABLE"):
                sql(db, f"ALTER TABLE {table} {mode} TRIGGER {table}_append_only")
                assert bool(trial.verify().warnings) == (mode in ("DISABLE", "ENABLE REPLICA"))
    postgres.execute(f"ALTER DATABASE {name_of(db)} SET session_replication_role = replica")
    with open_trial(db) as trial:
        assert trial.verify().warnings
