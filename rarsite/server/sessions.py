"""Who is signed in. It is kept in the database, so that several servers agree."""

import secrets
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import Connection, and_, bindparam, or_

from rarsite.server.transport import deadline_from_now
from rarsite.store.database import Database
from rarsite.store.tables import accounts, sessions, trials
from rarsite.trial.access.logins import IN_USE, Bearer, change_login, hashed, note_use
from rarsite.trial.core import entries

IDLE, LONGEST = timedelta(minutes=30), timedelta(hours=12)
_DOUBLE_CLICK = timedelta(seconds=10)
_OVER = or_(sessions.c.seen_at <= bindparam("idle"), sessions.c.started_at <= bindparam("old"))
_OWN = and_(sessions.c.trial_id == accounts.c.trial_id, sessions.c.account == accounts.c.entry)
_BY_KEY = (
    IN_USE.add_columns(trials.c.rehearsal, sessions.c.seen_at)
    .join(sessions, _OWN)
    .where(sessions.c.key_hash == bindparam("hash"), ~_OVER)
)


class Session(NamedTuple):
    bearer: Bearer
    rehearsal: bool


def new_key() -> str:
    return secrets.token_hex(32)


def _limits() -> dict[str, object]:
    return {"idle": entries.ago(IDLE), "old": entries.ago(LONGEST)}


def start(connection: Connection, bearer: Bearer, old_key: str) -> str:
    """Returns the key for the browser to keep."""
    key, now = new_key(), entries.now()
    own = {
        "trial_id": bearer.trial_id,
        "account": bearer.account.entry,
        "came_from": hashed(old_key),
    }
    connection.execute(sessions.delete().where(_OVER), _limits())
    connection.execute(
        sessions.insert(), own | {"key_hash": hashed(key), "started_at": now, "seen_at": now}
    )
    change_login(connection, bearer.trial_id, bearer.account.entry, last_used=now)
    return key


def resume(database: Database, key: str) -> Session | None:
    asked = _limits() | {"hash": hashed(key)}
    row = database.first_row(_BY_KEY, asked, deadline=deadline_from_now())
    if row is None:
        return None
    note_use(database, bearer := Bearer.of(row), row.seen_at, hashed(key))
    return Session(bearer, bool(row.rehearsal))


def just_started(database: Database, old_key: str) -> Bearer | None:
    """On a double click, a browser drops the first reply and asks again with its old key."""
    recent = sessions.c.started_at > entries.ago(_DOUBLE_CLICK)
    query = IN_USE.join(sessions, _OWN).where(sessions.c.came_from == hashed(old_key), recent)
    row = database.first_row(query, {}, deadline=deadline_from_now())
    return Bearer.of(row) if row else None


def end(database: Database, key: str) -> None:
    with database.transaction(write=True, deadline=deadline_from_now()) as connection:
        connection.execute(sessions.delete().where(sessions.c.key_hash == hashed(key)))
