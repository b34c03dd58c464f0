import time

import pytest

from rarsite import UnavailableError, create_trial
from rarsite.store.database import Database
from rarsite.store.migrate import lock_schema
from tests.store.holding import amid_a_batch, amid_a_result, frozen_client
from tests.support import make_design

IDLE = 0.5


@pytest.fixture
def uri(postgres):
    with postgres.lending() as borrow:
        yield borrow()


@pytest.mark.deep
def test_a_client_that_freezes_between_statements_loses_its_lock(uri):
    with create_trial(make_design(), uri) as trial, frozen_client(uri, "T", IDLE):
        assert trial.enroll("P1").sequence == 1


@pytest.mark.slow
@pytest.mark.parametrize("freeze", [amid_a_result, amid_a_batch])
def test_a_client_that_freezes_amid_a_statement_is_ended_by_one_that_waited(
    uri, monkeypatch, freeze
):
    monkeypatch.setattr("rarsite.store.waiting.WAIT_SECONDS", 0.5)
    with create_trial(make_design(), uri) as trial, frozen_client(uri, "T", IDLE, freeze):
        for idle in (60, IDLE):  # the first is too early to end it, and so the second waits too
            monkeypatch.setattr("rarsite.store.postgresql.IDLE_SECONDS", idle)
            with pytest.raises(UnavailableError, match="holding it"):
                trial.enroll("P1")
        monkeypatch.undo()
        assert trial.enroll("P1").sequence == 1


@pytest.mark.parametrize("upgrading", [False, True])
def test_a_reader_or_an_upgrade_may_compute_for_longer(uri, monkeypatch, upgrading):
    monkeypatch.setattr("rarsite.store.postgresql.IDLE_SECONDS", IDLE)
    with Database(uri) as database, database.transaction(write=upgrading) as connection:
        if upgrading:
            lock_schema(connection)
        time.sleep(IDLE + 0.2)
        assert connection.exec_driver_sql("SELECT 1").scalar() == 1
