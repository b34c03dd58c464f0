"""Other programs that get in a transaction's way."""

import os
import signal
import sqlite3
import time
from contextlib import closing, contextmanager

from rarsite import open_trial
from rarsite.store import postgresql
from tests.stress import PROCESSES


def eventually(condition):
    end = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.02)


def soon():
    return time.monotonic() + 0.3


@contextmanager
def read_cursor(path):
    """A half-read query, such as a database browser leaves open."""
    with (
        closing(sqlite3.connect(path)) as reader,
        closing(reader.execute("SELECT * FROM sqlite_master")) as cursor,
    ):
        cursor.fetchone()
        yield


def _stop():
    os.kill(os.getpid(), signal.SIGSTOP)


def between_statements(connection):
    _stop()


def amid_a_result(connection):
    driver = connection.connection.driver_connection
    driver.pgconn.send_query(b"SELECT repeat('x', 1000) FROM generate_series(1, 50000)")
    _stop()


def amid_a_batch(connection):
    def rows():
        yield from ([number] for number in range(3000))  # more than the driver holds back
        _stop()

    cursor = connection.connection.driver_connection.cursor()
    cursor.executemany("UPDATE patients SET site = NULL WHERE sequence = %s", rows())


def _act_and_freeze(db, name, idle, freeze):
    postgresql.IDLE_SECONDS = idle
    with open_trial(db, name) as trial, trial._place.act() as act:
        freeze(act.connection)


@contextmanager
def frozen_client(db, name, idle, freeze=between_statements):
    """A process that is stopped while it has the trial's lock."""
    process = PROCESSES.Process(target=_act_and_freeze, args=(db, name, idle, freeze))
    process.start()
    try:
        eventually(lambda: _is_stopped(process.pid))
        yield
    finally:
        process.kill()
        process.join()


def _is_stopped(process):
    with open(f"/proc/{process}/status") as status:
        return "(stopped)" in status.read()
