"""What is kept of an account outside the ledger: its address, its secrets and its last use."""

import hashlib
import re
import time
from contextlib import suppress
from datetime import timedelta
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Row, Table, and_, bindparam, select

from rarsite.errors import InputError, UnavailableError
from rarsite.store.database import Database
from rarsite.store.tables import (
    accounts,
    browsers,
    logins,
    people,
    recovery_codes,
    sessions,
    trials,
)
from rarsite.text import clean_text, quoted
from rarsite.trial.core import entries
from rarsite.trial.core.records import ACCOUNTS, AccountRecord
from rarsite.trial.core.roles import Actor

# Uses closer together than this are noted once, and noting one never waits longer than that.
_NOTED_EVERY, _NOTING_SECONDS = timedelta(minutes=1), 0.25
FAILURES_COUNT_FOR = timedelta(hours=1)
_ADDRESS = re.compile(r"[\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*", re.ASCII)
_OWN_LOGIN = and_(logins.c.trial_id == accounts.c.trial_id, logins.c.account == accounts.c.entry)
# Each account that is in use, for a `Bearer`, and then its login.
IN_USE = (
    select(trials.c.id, trials.c.name.label("trial"), *(accounts.c[n] for n in ACCOUNTS.columns))
    .add_columns(*(column for column in logins.c if not column.primary_key))
    .select_from(accounts.join(trials).outerjoin(logins, _OWN_LOGIN))
    .where(~accounts.c.revoked)
)
_BY_TOKEN = IN_USE.where(accounts.c.token_hash == bindparam("hash"))


class Bearer(NamedTuple):
    """What a token or a session claims. Each act confirms the account again."""

    trial_id: int
    trial: str
    account: AccountRecord

    @classmethod
    def of(cls, row: Row[*tuple[Any, ...]]) -> "Bearer":
        return cls(row[0], str(row[1]), AccountRecord(*row[2 : 2 + len(ACCOUNTS.columns)]))

    @property
    def actor(self) -> Actor:
        return Actor.with_token(self.account)

    def words(self) -> str:
        account = self.account
        place = f" at {account.site}" if account.site else ""
        return f"{self.trial}: {account.name} ({account.role.replace('-', ' ')}{place})"


def hashed(secret: str) -> str:
    # Tokens and keys have 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def clean_address(value: object) -> str:
    address = clean_text(value, "The e-mail address")
    if not _ADDRESS.fullmatch(address):
        raise InputError(
            f"{quoted(address)} is not an e-mail address.", "Give one, such as trials@example.org."
        )
    return address


def of_account(table: Table, trial_id: int, account: int) -> ColumnElement[bool]:
    return and_(table.c.trial_id == trial_id, table.c.account == account)


def change_login(connection: Connection, trial_id: int, account: int, **values: object) -> None:
    connection.execute(logins.update().where(of_account(logins, trial_id, account)).values(values))


def sign_out(connection: Connection, trial_id: int, account: int, **values: object) -> str | None:
    """Part the account from its person and its invitation. Returns who that was.

    A person with no account left is forgotten, with their password and sessions.
    """
    own = of_account(logins, trial_id, account)
    person: str | None = connection.scalar(select(logins.c.person).where(own))
    parted = dict.fromkeys(("invitation_hash", "totp_secret", "person"))
    change_login(connection, trial_id, account, **parted | values)
    if person and not accounts_of(connection, person):
        for table in (people, recovery_codes, sessions, browsers):
            connection.execute(table.delete().where(table.c.person == person))
    return person


def accounts_of(connection: Connection, person: str) -> list[Bearer]:
    return list(map(Bearer.of, connection.execute(IN_USE.where(logins.c.person == person))))


def note_use(
    database: Database, bearer: Bearer | None, last: str | None, session: str = ""
) -> None:
    """It gives way if the database is busy, as no request may fail or wait for this."""
    if last and last > entries.ago(_NOTED_EVERY):
        return
    now, deadline = entries.now(), time.monotonic() + _NOTING_SECONDS
    with suppress(UnavailableError), database.transaction(write=True, deadline=deadline) as writing:
        if bearer:
            change_login(writing, bearer.trial_id, bearer.account.entry, last_used=now)
        writing.execute(sessions.update().where(sessions.c.key_hash == session).values(seen_at=now))


def authenticate(database: Database, token: str, deadline: float) -> Bearer | None:
    row = database.first_row(_BY_TOKEN, {"hash": hashed(token)}, deadline=deadline)
    if row is None:
        return None
    bearer = Bearer.of(row)
    if bearer.account.expires and str(bearer.account.expires) < entries.now()[:10]:
        return None
    note_use(database, bearer, row.last_used)
    return bearer
