import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from rarsite import InputError, UnavailableError, create_trial, open_trial
from rarsite.store.database import Database
from rarsite.store.migrate import migrations_folder
from rarsite.store.tables import REVISIONS, metadata
from tests.support import ROOT, dump, make_design, sql


@pytest.mark.filterwarnings("ignore:.*expression-based index")  # test_lists.py checks those
def test_the_migrations_build_the_declared_tables(trial, db):
    with Database(db) as database, database.transaction(write=False) as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_a_new_database_is_known_to_be_append_only(trial):
    assert trial.verify().warnings == ()


def test_the_listed_revisions_are_the_checkouts():
    assert migrations_folder() == ROOT / "migrations"
    scripts = ScriptDirectory(str(migrations_folder())).walk_revisions()
    assert tuple(script.revision for script in scripts)[::-1] == REVISIONS


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE ledger SET actor = 'x'",
        "DELETE FROM ledger",
        "UPDATE seeds SET seed = 'x'",
        "DELETE FROM seeds",
    ],
)
def test_triggers_refuse_to_rewrite_history(trial, db, statement):
    before = dump(db)
    with pytest.raises(UnavailableError, match="append-only"):
        sql(db, statement)
    assert dump(db) == before


def test_an_act_whose_entry_cannot_be_written_leaves_no_row():
    with create_trial(make_design(), "t.db") as trial:
        sql("t.db", "CREATE TRIGGER t BEFORE INSERT ON ledger BEGIN SELECT RAISE(ABORT, 'x'); END")
        with pytest.raises(UnavailableError):
            trial.enroll("P1")
    assert dump("t.db")["patients"] == []


def test_a_wrong_path_never_becomes_a_database():
    with pytest.raises(UnavailableError, match="There is no database"):
        open_trial("typo.db")
    assert os.listdir() == []


def test_another_programs_database_is_left_alone():
    with closing(sqlite3.connect("other.db")) as other:
        other.execute("CREATE TABLE theirs (x)")
    before = Path("other.db").read_bytes()
    with pytest.raises(UnavailableError, match="not a rarsite database"):
        open_trial("other.db")
    with pytest.raises(UnavailableError, match="another program's tables"):
        create_trial(make_design(), "other.db")
    assert Path("other.db").read_bytes() == before


@pytest.mark.parametrize("location", ["", ":memory:", "sqlite://", "mysql://host/db"])
def test_a_database_must_last_and_be_supported(location):
    with pytest.raises(InputError, match="SQLite"):
        create_trial(make_design(), location)


def test_a_sqlite_file_is_private_durable_and_found_by_any_name():
    with create_trial(make_design(), "a b?#%20é.db"):
        pass
    assert os.listdir() == ["a b?#%20é.db"]
    assert Path("a b?#%20é.db").stat().st_mode & 0o777 == 0o600
    with Database("a b?#%20é.db") as database, database.transaction(write=False) as connection:
        settings = ("synchronous", "journal_mode", "foreign_keys")
        found = [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in settings]
    assert found == [3, "delete", 1]
