from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from sqlalchemy import text

from rarsite import UnavailableError, create_trial, open_trial
from rarsite.store.database import Database
from tests.postgres import name_of
from tests.store.pgbouncer import PASSWORD, pgbouncer
from tests.support import make_design, run_patients

SETTINGS = text(
    "SELECT current_setting('synchronous_commit'), current_setting('extra_float_digits'), "
    "current_setting('lock_timeout'), current_setting('idle_in_transaction_session_timeout')"
)


@pytest.fixture
def hasty(postgres):
    """A database whose own settings could lose a commit, and the last digits of a number."""
    db = postgres.new_database()
    for setting in ("synchronous_commit = off", "extra_float_digits = 0"):
        postgres.execute(f"ALTER DATABASE {name_of(db)} SET {setting}")
    return db


def test_the_settings_hold_in_a_session_that_the_pooler_has_reset(hasty):
    with pgbouncer(hasty, server_reset_query_always=1) as pooled, Database(pooled) as database:
        with database.transaction(write=True) as connection:
            assert connection.execute(SETTINGS).one() == ("on", "3", "1min", "40s")
        with database.transaction(write=False) as connection:
            assert connection.execute(SETTINGS).one()[1:] == ("3", "1min", "10min")
        assert database.first_row(SETTINGS, {})[1:3] == ("3", "1min")


def test_nothing_is_left_in_a_session_that_others_share(hasty):
    with pgbouncer(hasty, default_pool_size=1) as pooled:
        with create_trial(make_design(), pooled) as trial:
            run_patients(trial, 8)
        with psycopg.connect(pooled) as other:
            assert other.execute(SETTINGS.text).fetchone() == ("off", "0", "0", "0")
            assert other.execute("SELECT name FROM pg_prepared_statements").fetchall() == []


def test_clients_that_share_sessions_run_a_trial(hasty):
    def run(client):
        with open_trial(pooled) as own:
            run_patients(own, 10, start=10 * client)

    with (
        pgbouncer(hasty, default_pool_size=2) as pooled,
        create_trial(make_design(size=40), pooled) as trial,
        ThreadPoolExecutor(4) as pool,
    ):
        list(pool.map(run, range(4)))
        verified = trial.verify()
    assert (verified.ok, verified.allocations) == (True, 40)


def test_a_direct_connection_still_prepares_statements(hasty):
    with create_trial(make_design(), hasty) as trial:
        run_patients(trial, 8)
        with trial._place.act() as act:
            assert act.connection.scalar(text("SELECT count(*) FROM pg_prepared_statements"))


def test_a_failure_to_log_in_names_the_password_only_if_one_was_asked_for(hasty, monkeypatch):
    monkeypatch.setenv("PGPASSFILE", "absent")
    monkeypatch.delenv("PGPASSWORD", raising=False)
    with pgbouncer(hasty) as pooled:
        for url, remedy in (
            (pooled.replace(PASSWORD, "wrong"), "Check the user name, the password"),
            (pooled.replace(PASSWORD, ""), "Give the password"),
            (hasty.replace(name_of(hasty), "password"), "running and reachable"),
        ):
            with pytest.raises(UnavailableError, match=remedy):
                open_trial(url)
