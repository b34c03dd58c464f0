"""Backing up, restoring and upgrading a database, with all of its trials."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection, inspect, select

from rarsite.documents import Document
from rarsite.errors import Command, InputError, RefusedError, UnavailableError, VerificationError
from rarsite.exchange.writing import new_file, put_in_place
from rarsite.store.copying import copy_rows, copy_to_file
from rarsite.store.database import Database
from rarsite.store.location import Location, describe, parse_location
from rarsite.store.migrate import ensure_schema, lock_schema, migrate
from rarsite.store.tables import (
    REVISIONS,
    ledger,
    logins,
    recovery_codes,
    sessions,
    submissions,
    trials,
)
from rarsite.text import MAX_ID, optional_reason, printable
from rarsite.trial.core import entries
from rarsite.trial.core.act import acting, renew_seals
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.roles import Actor
from rarsite.trial.ledger.findings import Verification
from rarsite.trial.ledger.restores import Restored
from rarsite.trial.ledger.verification import Overridden, VerifyRequest
from rarsite.trial.opening import trial_names

_SQLITE = b"SQLite format 3\0"


class Copy(Document):
    file: str
    database: str
    trials: tuple[Verification, ...]


class Upgrade(Document):
    database: str
    changed: bool
    revision: str
    backup: Copy | None


def backup(db: Location, file: Path) -> Copy:
    with Database(db) as source, new_file(file, overwrite=False) as draft:
        copy = _checked_copy(source, draft, file)
        if failure := first_failure(copy):
            # It is evidence, but must never be taken for a good backup.
            kept = file.with_name(f"{file.name}.unverified-{_stamp()}")
            put_in_place(draft, kept, overwrite=True)
            raise VerificationError(f"{failure} The copy was kept as {kept}, not as {file}.")
    return copy


def restore(
    file: Path, db: Location, *, unverified: bool, reason: str | None, user: str | None
) -> Copy:
    """Each trial's ledger records the restore, and that it was `unverified` if it fails."""
    reason, actor = optional_reason(reason), Actor.local(user)
    override = reason if unverified else None
    _require_backup(file)
    with _at_current_revision(file) as source:
        name = describe(parse_location(db))
        copy = Copy(file=str(file), database=name, trials=_verify_all(source))
        if (failure := first_failure(copy)) and override is None:
            raise VerificationError(
                f"{failure} Nothing was restored. Use another backup, or to restore this one as "
                "it is, add --unverified --reason R."
            )
        with Database(db, create=True) as target, target.transaction(write=True) as writing:
            ensure_schema(target, writing)
            if writing.execute(select(trials.c.id)).first():
                raise RefusedError(
                    f"{name} already holds a trial, and a restore overwrites nothing. Point --db "
                    "at a new file or an empty database."
                )
            with source.transaction(write=False) as reading:
                copy_rows(reading, writing)
            # Since the backup, these may have been ended or used up.
            for table in (sessions, submissions, recovery_codes):
                writing.execute(table.delete())
            writing.execute(logins.update().values(invitation_hash=None))
            for trial_id, checked in zip(_trial_ids(writing), copy.trials, strict=True):
                with acting(writing, trial_id, actor, {}) as act:
                    act.tolerate_edits()
                    if override and not checked.ok:
                        act.record(Overridden("restore", checked.problems[0].message, override))
                    last = entries.read_last(writing, trial_id)
                    ends = printable(str(last.at))[:MAX_ID] if last else act.at
                    act.record(Restored(printable(file.name), ends or act.at, reason))
    return copy


def _require_backup(file: Path) -> None:
    remedy = "Give a file that {} wrote.", Command("backup")
    try:
        with file.open("rb") as opened:
            is_database = opened.read(len(_SQLITE)) == _SQLITE
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.", *remedy) from None
    if is_database:
        with Database(file) as database, database.transaction(write=False) as connection:
            if inspect(connection).has_table(ledger.name):
                return
    raise InputError(f"{file} is not a rarsite backup.", *remedy)


def upgrade(db: Location, file: Path | None) -> Upgrade:
    copy = None
    with Database(db) as database, database.transaction(write=True) as connection:
        lock_schema(connection)
        old = database.known_revision(connection)
        if old != REVISIONS[-1]:
            if isinstance(database.place, Path):
                stem = database.place.with_suffix("")
            else:
                stem = Path("rarsite")
                # No act may fall between the backup and the migration.
                connection.exec_driver_sql("LOCK TABLE trials IN EXCLUSIVE MODE")
            file = file or Path(f"{stem}-before-upgrade-{_stamp()}.db")
            with new_file(file, overwrite=False) as draft:
                copy = _checked_copy(database, draft, file)
            migrate(connection)
            for trial_id in _trial_ids(connection):
                renew_seals(connection, trial_id)
    return Upgrade(database=database.name, changed=bool(copy), revision=REVISIONS[-1], backup=copy)


def first_failure(copy: Copy) -> str | None:
    failed = next((trial for trial in copy.trials if not trial.ok), None)
    return f"{failed.trial} fails verification. {failed.problems[0].message}" if failed else None


def _checked_copy(source: Database, draft: Path, file: Path) -> Copy:
    copy_to_file(source, draft)
    with _at_current_revision(draft) as copy:
        return Copy(file=str(file), database=source.name, trials=_verify_all(copy))


@contextmanager
def _at_current_revision(file: Path) -> Iterator[Database]:
    """The file itself, or a migrated copy if it is older. The file never changes."""
    with Database(file) as database:
        with database.transaction(write=False) as connection:
            revision = database.known_revision(connection)
            if connection.exec_driver_sql("PRAGMA integrity_check").scalar() != "ok":
                raise UnavailableError(f"The data in {file} are damaged. Use an earlier backup.")
        if revision == REVISIONS[-1]:
            yield database
            return
        with tempfile.TemporaryDirectory() as folder:
            copy_to_file(database, Path(folder, "migrated.db"))
            with Database(Path(folder, "migrated.db")) as migrated:
                with migrated.transaction(write=True) as connection:
                    migrate(connection)
                yield migrated


def _verify_all(database: Database) -> tuple[Verification, ...]:
    places = (LocalTrial(database, key, Actor.local(None)) for key in trial_names(database))
    return tuple(place.perform(VerifyRequest()) for place in places)


def _trial_ids(connection: Connection) -> list[int]:
    return list(connection.scalars(select(trials.c.id).order_by(trials.c.id)))


def _stamp() -> str:
    return datetime.now(UTC).strftime("%Y%m%dT%H%M%SZ")
