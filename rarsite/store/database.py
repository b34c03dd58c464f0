"""Transactions, with every driver failure turned into `UnavailableError`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Self

from sqlalchemy import Connection, Executable, Row, inspect
from sqlalchemy.exc import DBAPIError

from rarsite.errors import UnavailableError
from rarsite.store.failures import unavailable
from rarsite.store.location import Location, describe, parse_location
from rarsite.store.postgresql import PostgreSQL
from rarsite.store.sqlite import SQLite
from rarsite.store.tables import REVISIONS
from rarsite.store.waiting import OutOfTimeError


class Database:
    """One SQLite file or PostgreSQL database. Safe to share between threads."""

    def __init__(self, location: Location, *, create: bool = False) -> None:
        self.place = place = parse_location(location)
        self.name = describe(place)
        # For what has been read and checked once, and can never change.
        self.memo: dict[object, Any] = {}
        self._kind = SQLite(place, create) if isinstance(place, Path) else PostgreSQL(place)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._kind.engine.dispose()

    @contextmanager
    def transaction(self, *, write: bool, deadline: float | None = None) -> Iterator[Connection]:
        """A reader sees one snapshot. A writer on PostgreSQL must still lock its trial's row.

        No wait outlasts `deadline`, a time on the `time.monotonic()` clock, and a writer that has
        not begun to commit by then is rolled back.
        """
        committing = False
        with (
            self._explaining(lambda: committing),
            self._kind.transaction(write, deadline) as connection,
        ):
            yield connection
            committing = write

    def first_row(
        self, query: Executable, values: dict[str, object], *, deadline: float | None = None
    ) -> Row[*tuple[Any, ...]] | None:
        """One query, in one round trip where a transaction would take three."""
        with self._explaining():
            return self._kind.first_row(query, values, deadline)

    @contextmanager
    def _explaining(self, committing: Callable[[], bool] = bool) -> Iterator[None]:
        try:
            yield
        except (DBAPIError, self._kind.engine.dialect.loaded_dbapi.Error, OutOfTimeError) as error:
            cause = getattr(error, "orig", error)
            raise unavailable(self.name, cause, committing=committing()) from None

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
        return bool(connection.exec_driver_sql(self._kind.IS_APPEND_ONLY).scalar_one())
