"""Transactions, with every driver failure turned into `UnavailableError`."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any, Self

from sqlalchemy import (
    Connection,
    Executable,
    Row,
    inspect,
)
from sqlalchemy.exc import DBAPIError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError

from rarsite.errors import UnavailableError
from rarsite.store.engines import postgresql_engine, sqlite_engine
from rarsite.store.location import Location, describe, parse_location
from rarsite.store.tables import REVISIONS

_REMEDIES = {
    "full": "Free some disk space.",
    "no space": "Free some disk space.",
    "i/o error": "Check that the disk has room and is healthy.",
    "readonly": "The file or its folder is read-only; make both writable.",
    "read-only": "Connect to a server that accepts writes.",
    "password": "Check the user name and the password.",
    "unable to open": "Check that you may read and write the file and its folder.",
    "not a database": "Check --db; if the path is right, restore a backup.",
    "malformed": "The file is damaged; restore a backup.",
    "is locked": "Another program is holding it; close that program.",
    "lock timeout": "Another program is holding it; close that program.",
}


class Database:
    """One SQLite file or PostgreSQL database. Safe to share between threads."""

    def __init__(self, location: Location, *, create: bool = False) -> None:
        self.place = parse_location(location)
        self.name = describe(self.place)
        # For what has been read and checked once, and can never change.
        self.memo: dict[object, Any] = {}
        self._turn: AbstractContextManager[object] = nullcontext()
        if isinstance(self.place, Path):
            self._require_file(self.place, create)
            self._engine = sqlite_engine(self.place)
            # SQLite's own waiting is by polling, which starves threads.
            self._turn = threading.Lock()
        else:
            self._engine = postgresql_engine(self.place)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def transaction(self, *, write: bool) -> Iterator[Connection]:
        """A reader sees one snapshot. A writer on PostgreSQL must still lock its trial's row."""
        with (
            self._turn if write else nullcontext(),
            self._connect() as connection,
            connection.begin(),
        ):
            if isinstance(self.place, Path):
                connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
            elif not write:
                connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            yield connection

    def first_row(
        self, query: Executable, values: dict[str, object]
    ) -> Row[*tuple[Any, ...]] | None:
        """One query needs no transaction, which spares PostgreSQL three round trips."""
        with self._connect() as connection:
            if not isinstance(self.place, Path):
                connection.execution_options(isolation_level="AUTOCOMMIT")
            return connection.execute(query, values).first()

    @contextmanager
    def _connect(self) -> Iterator[Connection]:
        try:
            with self._engine.connect() as connection:
                yield connection
        except (DBAPIError, sqlite3.Error, PoolTimeoutError) as error:
            raise self._unavailable(getattr(error, "orig", error)) from None

    def revision(self, connection: Connection) -> str | None:
        """The schema's revision, or None if rarsite has made nothing here."""
        if not inspect(connection).has_table("alembic_version"):
            return None
        found = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
        if found is not None and found not in REVISIONS:
            raise UnavailableError(
                f"The database {self.name} was made by a newer rarsite, or by another program. "
                "Check --db, or install the newer release."
            )
        return None if found is None else str(found)

    def known_revision(self, connection: Connection) -> str:
        found = self.revision(connection)
        if found is None:
            raise UnavailableError(
                f"{self.name} is not a rarsite database. Check --db, or open a trial with "
                "'rarsite create'."
            )
        return found

    def require_current(self, connection: Connection) -> None:
        if self.known_revision(connection) != REVISIONS[-1]:
            raise UnavailableError(
                f"The database {self.name} has an older schema. Run 'rarsite upgrade', which "
                "backs it up first."
            )

    def is_append_only(self, connection: Connection) -> bool:
        """Whether the triggers on the ledger and the seeds are all in force."""
        if isinstance(self.place, Path):
            source, expected = "sqlite_master WHERE type = 'trigger' AND name GLOB '*_no_*'", 6
        else:
            tables = "tgrelid IN (to_regclass('ledger'), to_regclass('seeds'))"
            source, expected = (
                f"pg_trigger WHERE {tables} AND NOT tgisinternal AND tgenabled <> 'D'",
                2,
            )
        return (
            int(connection.exec_driver_sql(f"SELECT count(*) FROM {source}").scalar_one())
            >= expected
        )

    def _require_file(self, path: Path, create: bool) -> None:
        try:
            if create and not path.exists():
                os.close(os.open(path, os.O_CREAT | os.O_WRONLY, 0o600))
            found = path.is_file()
        except OSError as error:
            raise self._unavailable(error.strerror) from None
        if not found:
            raise UnavailableError(
                f"There is no database at {self.name}. Check --db or RARSITE_DB. Only "
                "'rarsite create' makes a new one."
            )

    def _unavailable(self, error: object) -> UnavailableError:
        # Only the first line: PostgreSQL's later ones can quote a row, and so an arm.
        cause = str(error).partition("\n")[0].rstrip(".")
        remedy = next(
            (remedy for sign, remedy in _REMEDIES.items() if sign in cause.lower()),
            "Check --db, and that the database is running and reachable.",
        )
        return UnavailableError(
            f"Cannot use the database {self.name}: {cause}. {remedy} Nothing is half written, "
            "and repeating the command is safe."
        )
