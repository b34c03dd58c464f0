"""Transactions on a SQLite file, such that no commit is lost or late."""

import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from operator import methodcaller
from pathlib import Path, PurePath
from typing import Any, cast
from urllib.parse import quote

from sqlalchemy import Connection, Executable, QueuePool, Row, create_engine

from rarsite.errors import UnavailableError
from rarsite.store.failures import sqlite_code, unavailable
from rarsite.store.waiting import holding, longest_wait, time_left

# The first with INSERT ... ON CONFLICT DO UPDATE.
OLDEST = (3, 24)


class SQLite:
    IS_APPEND_ONLY = (
        "SELECT count(*) >= 6 FROM sqlite_master "
        "WHERE type = 'trigger' AND tbl_name IN ('ledger', 'seeds') AND name GLOB '*_no_*'"
    )

    def __init__(self, path: Path, create: bool) -> None:
        _require_version()
        self._path = path
        self._file = _find(path, create)
        # Waiting for the file is by polling, which would starve some of a process's threads.
        self._writer = threading.Semaphore()
        self.engine = create_engine(
            "sqlite://",
            creator=self._connect,
            poolclass=QueuePool,
            max_overflow=-1,
            hide_parameters=True,
        )

    @contextmanager
    def transaction(self, write: bool, deadline: float | None) -> Iterator[Connection]:
        with holding(self._writer, deadline) if write else nullcontext():
            self._require_same_file()
            with self.engine.connect() as connection, connection.begin():
                driver = cast(sqlite3.Connection, connection.connection.driver_connection)
                run = partial(_run_when_free, driver, deadline)
                # This one reads the schema, so it may have to wait, which connecting must not.
                run("PRAGMA synchronous = EXTRA")
                if write:
                    # Not EXCLUSIVE, which would shut readers out for the whole of a long act.
                    run("BEGIN IMMEDIATE")
                    yield connection
                    run("COMMIT")
                else:
                    run("BEGIN")
                    run("SELECT 1 FROM sqlite_master LIMIT 1")  # takes the lock
                    yield connection

    def first_row(
        self, query: Executable, values: dict[str, object], deadline: float | None
    ) -> Row[*tuple[Any, ...]] | None:
        with self.transaction(False, deadline) as connection:
            return connection.execute(query, values).first()

    def _connect(self) -> sqlite3.Connection:
        # mode=rw never creates a file. isolation_level=None leaves BEGIN to `transaction`: the
        # driver's own begins too late to stop two writers from reading the same counts.
        connection = sqlite3.connect(
            f"{file_uri(self._path)}?mode=rw",
            uri=True,
            timeout=0,  # all waiting is in `_run_when_free`
            isolation_level=None,
            check_same_thread=False,
        )
        # Bytes that are not UTF-8 are for verification to report; the driver would quote the row.
        connection.text_factory = methodcaller("decode", "utf-8", "replace")
        for setting in ("foreign_keys = ON", "fullfsync = ON"):
            connection.execute(f"PRAGMA {setting}")
        return connection

    def _require_same_file(self) -> None:
        """An open connection would go on reading a file that is no longer the database."""
        try:
            same = os.path.samestat(self._path.stat(), self._file)
        except (FileNotFoundError, NotADirectoryError):
            same = False
        except OSError as error:
            raise unavailable(str(self._path), error) from None
        if not same:
            raise UnavailableError(
                f"The database {self._path} was moved, replaced or deleted while in use. Put it "
                "back, or start rarsite again with the right file."
            )


def file_uri(path: PurePath) -> str:
    """Escaped whole, so that SQLite opens this very name. It refuses file://server/share."""
    return f"file:{quote(os.fsencode(path), safe='')}"


def _run_when_free(driver: sqlite3.Connection, deadline: float | None, statement: str) -> None:
    """No attempt waits, and none starts after the deadline.

    A COMMIT that meets a reader stays open and keeps new readers out, so it can be tried again.
    """
    end, pause = time.monotonic() + longest_wait(deadline), 0.001
    while True:
        try:
            driver.execute(statement).fetchall()
            return
        except sqlite3.OperationalError as error:
            if sqlite_code(error) != sqlite3.SQLITE_BUSY:
                raise
        time.sleep(pause)
        time_left(end)
        pause = min(2 * pause, 0.025)


def _require_version() -> None:
    if sqlite3.sqlite_version_info < OLDEST:
        found, oldest = (".".join(map(str, v)) for v in (sqlite3.sqlite_version_info, OLDEST))
        raise UnavailableError(
            f"This Python has SQLite {found}, and rarsite needs {oldest} or later. Install a newer "
            "SQLite, or a Python that comes with one."
        )


def _find(path: Path, create: bool) -> os.stat_result:
    try:
        if create and not path.exists():
            os.close(os.open(path, os.O_CREAT | os.O_WRONLY, 0o600))
        if path.is_file():
            return path.stat()
    except OSError as error:
        raise unavailable(str(path), error) from None
    raise UnavailableError(
        f"There is no database at {path}. Check --db or RARSITE_DB. Only 'rarsite create' makes "
        "a new one."
    )
