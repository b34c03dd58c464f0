"""A wait that ignored its deadline would last a minute, and end in a commit or another message."""

import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg
import pytest
from sqlalchemy import bindparam, select

from rarsite import UnavailableError, create_trial
from rarsite.store.database import Database
from rarsite.store.tables import trials
from tests.store.holding import read_cursor, soon
from tests.support import dump, make_design

CHANGE = trials.update().values(state="paused")
NAMED = select(trials.c.rehearsal).where(trials.c.name == bindparam("name"))


def change(database, deadline):
    with database.transaction(write=True, deadline=deadline) as connection:
        connection.execute(CHANGE)


def gives_up(call, *arguments, **keywords):
    """The call ends by itself, though whatever is in its way stays there."""
    pool = ThreadPoolExecutor(1)
    error = pool.submit(call, *arguments, **keywords).exception(timeout=15)
    pool.shutdown()
    assert isinstance(error, UnavailableError)
    assert "holding it" in str(error)


@pytest.fixture
def file():
    create_trial(make_design(), "t.db").__exit__()
    with Database("t.db") as database:
        yield database


@pytest.fixture
def uri(postgres):
    with postgres.lending() as borrow:
        create_trial(make_design(), db := borrow()).__exit__()
        yield db


def test_a_writer_that_overruns_its_deadline_commits_nothing(trial, db):
    before = dump(db)
    with Database(db) as database:
        with pytest.raises(UnavailableError):  # noqa: PT012, SIM117
            with database.transaction(write=True, deadline=soon()) as connection:
                connection.execute(CHANGE)
                time.sleep(0.35)
        assert dump(db) == before
        change(database, time.monotonic() + 20)
    assert dump(db)["trials"][0]["state"] == "paused"


def test_a_writer_gives_up_behind_another(trial, db):
    with Database(db) as database, Database(db) as other:
        with database.transaction(write=True) as connection:
            connection.execute(trials.select().with_for_update())
            gives_up(change, database, soon())
            gives_up(change, other, soon())
        assert trial.status().state == "open"


def test_a_commit_gives_up_behind_a_reader(file):
    before = dump("t.db")
    with read_cursor("t.db"):
        gives_up(change, file, soon())
    assert dump("t.db") == before


def test_a_commit_waits_for_a_reader_while_there_is_time(file):
    with ThreadPoolExecutor(1) as pool, read_cursor("t.db"):
        writer = pool.submit(change, file, time.monotonic() + 20)
        time.sleep(0.2)
        assert not writer.done()
    writer.result()
    assert dump("t.db")["trials"][0]["state"] == "paused"


def test_a_new_connection_gives_up_on_a_locked_file(file):
    with closing(sqlite3.connect("t.db")) as other:
        other.execute("BEGIN EXCLUSIVE")
        gives_up(file.first_row, NAMED, {"name": "T"}, deadline=soon())


def test_without_a_deadline_a_wait_still_ends(trial, db, monkeypatch):
    monkeypatch.setattr("rarsite.store.waiting.WAIT_SECONDS", 0.2)
    with trial._place.act(), Database(db) as database:
        gives_up(change, database, None)


def test_one_query_takes_any_text_and_gives_its_columns_types(trial, db):
    with Database(db) as database:
        assert database.first_row(NAMED, {"name": "T"}).rehearsal is True
        assert database.first_row(NAMED, {"name": "é'; %s \\"}) is None


def test_one_query_gives_up_on_a_locked_table(uri):
    with Database(uri) as database, psycopg.connect(uri) as other:
        other.execute("LOCK TABLE trials")
        gives_up(database.first_row, NAMED, {"name": "T"}, deadline=soon())


def test_the_wait_for_a_connection_ends(uri, monkeypatch):
    monkeypatch.setattr("rarsite.store.postgresql.CONNECTIONS", 1)
    with Database(uri) as database, database.transaction(write=False):
        gives_up(change, database, soon())


def test_a_later_wait_gets_only_the_time_that_is_left(uri):
    asked = "SELECT max(setting::int) FROM pg_settings WHERE name ~ '^(lock|statement)_timeout'"
    with (
        Database(uri) as database,
        database.transaction(write=True, deadline=time.monotonic() + 20) as connection,
    ):
        time.sleep(0.6)
        assert 0 < connection.exec_driver_sql(asked).scalar() <= 19_400
