"""Who is signed in. It is kept in the database, so that several servers agree."""

import re
import secrets
from datetime import timedelta
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, bindparam, or_, select

from rarsite.server.transport import reading, writing
from rarsite.store.database import Database
from rarsite.store.tables import accounts, logins, people, sessions, trials
from rarsite.trial.access.logins import (
    IN_USE,
    Bearer,
    change_login,
    hashed,
    note_use,
    of_account,
)
from rarsite.trial.core import entries

IDLE, LONGEST = timedelta(minutes=30), timedelta(hours=12)
_DOUBLE_CLICK = timedelta(seconds=10)
_OVER = or_(sessions.c.seen_at <= bindparam("idle"), sessions.c.started_at <= bindparam("old"))
WITH_ITS_TRIAL = IN_USE.add_columns(trials.c.rehearsal, trials.c.seed_commitment)
_BY_KEY = (
    WITH_ITS_TRIAL.add_columns(sessions.c.seen_at)
    .join(sessions, sessions.c.person == logins.c.person)
    .where(sessions.c.key_hash == bindparam("hash"), ~_OVER)
    .order_by(trials.c.id, accounts.c.entry)
)


class Account(NamedTuple):
    """`home` starts the address of each of its pages."""

    bearer: Bearer
    rehearsal: bool
    home: str

    @classmethod
    def of(cls, row: Row[*tuple[Any, ...]]) -> "Account":
        # The digest tells apart trials of one name, such as a rehearsal and the real one.
        name = "-".join(re.findall("[A-Za-z0-9]+", row.trial))[:24]
        digest = hashed(f"{row.trial} {row.seed_commitment}")[:8]
        return cls(Bearer.of(row), bool(row.rehearsal), f"/t/{name}-{digest}/{row.entry}")


class Session(NamedTuple):
    person: str
    accounts: list[Account]

    def account_at(self, path: str) -> Account | None:
        return next((each for each in self.accounts if path.startswith(f"{each.home}/")), None)


def new_key() -> str:
    return secrets.token_hex(32)


def _limits() -> dict[str, object]:
    return {"idle": entries.ago(IDLE), "old": entries.ago(LONGEST)}


def start(connection: Connection, person: str, old_key: str) -> str:
    """Returns the key for the browser to keep. The old one ends, for someone may have known it."""
    key, now, old = new_key(), entries.now(), hashed(old_key)
    connection.execute(sessions.delete().where(_OVER | (sessions.c.key_hash == old)), _limits())
    own = {"key_hash": hashed(key), "person": person, "came_from": old}
    connection.execute(sessions.insert(), own | {"started_at": now, "seen_at": now})
    return key


def person_for(connection: Connection, bearer: Bearer) -> str:
    """For a rehearsal's links. One who is made here has no password."""
    own = bearer.trial_id, bearer.account.entry
    if person := connection.scalar(select(logins.c.person).where(of_account(logins, *own))):
        return str(person)
    connection.execute(people.insert(), {"person": (person := new_key())})
    change_login(connection, *own, person=person)
    return person


def resume(database: Database, key: str, path: str) -> Session | None:
    with reading(database) as connection:
        rows = connection.execute(_BY_KEY, _limits() | {"hash": hashed(key)}).all()
    if not rows:
        return None
    session, last = Session(rows[0].person, list(map(Account.of, rows))), rows[0].seen_at
    if account := session.account_at(path):
        last = min(last, rows[session.accounts.index(account)].last_used or "")
    note_use(database, account.bearer if account else None, last, hashed(key))
    return session


def only_rehearsals(database: Database, session: Session | None) -> bool:
    """Among the person's trials, or with nobody signed in, the database's."""
    if session:
        return all(each.rehearsal for each in session.accounts)
    with reading(database) as connection:
        return all(connection.scalars(select(trials.c.rehearsal)).all())


def just_started(connection: Connection, old_key: str) -> str | None:
    """Whose. On a double click, a browser drops the first reply and asks again with its old key."""
    recent = sessions.c.started_at > entries.ago(_DOUBLE_CLICK)
    query = select(sessions.c.person).where(sessions.c.came_from == hashed(old_key), recent)
    person: str | None = connection.scalar(query)
    return person


def end(database: Database, key: str) -> None:
    with writing(database) as connection:
        connection.execute(sessions.delete().where(sessions.c.key_hash == hashed(key)))
