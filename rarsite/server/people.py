"""Setting up a person's sign-in, adding accounts to it, and changing it."""

import re
import secrets
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, select

from rarsite.errors import InputError, Option, RefusedError
from rarsite.mail.collecting import queue_for_person
from rarsite.mail.notices import Notice
from rarsite.server import credentials, guesses, passwords, sessions
from rarsite.server.credentials import Keys
from rarsite.server.sessions import Account
from rarsite.server.transport import reading, writing
from rarsite.store import statements, tables
from rarsite.store.database import Database
from rarsite.store.tables import logins, people, recovery_codes
from rarsite.trial.access.accounts import INVITATION_LASTS
from rarsite.trial.access.logins import Bearer, accounts_of, hashed
from rarsite.trial.core import entries
from rarsite.trial.core.roles import PHARMACIST, STATISTICIAN, a_holder_of

RECOVERY_CODES = 10
# Twenty-four of these have 120 bits, and none looks like another.
_LETTERS = "0123456789abcdefghjkmnpqrstvwxyz"
_SEE_ARMS = {*PHARMACIST, *STATISTICIAN}


class Invitation(NamedTuple):
    key: str
    account: Account
    totp_secret: str | None


class SignIn(NamedTuple):
    """`version` changes whenever the password, the app or the recovery codes do."""

    has_app: bool
    codes_left: int
    failures: int
    version: str


def invitation(database: Database, key: str) -> Invitation | None:
    with reading(database) as connection:
        row = connection.execute(sessions.WITH_ITS_TRIAL.where(_invited(key))).first()
    return Invitation(key, Account.of(row), row.totp_secret) if row else None


def accept(
    database: Database, invited: Invitation, password: str, code: str, keys: Keys
) -> str | None:
    """As a new person. Returns a session's key, or None if the invitation has just been used."""
    secret, person = invited.totp_secret, secrets.token_hex(16)
    own = _app(secret, code) if secret else {}
    own |= {"person": person, "password_hash": passwords.hash_of(password)}
    with writing(database) as connection:
        if not _use(connection, invited, person):
            return None
        connection.execute(people.insert(), own)
        return credentials.admit(connection, person, keys)


def join(database: Database, invited: Invitation, person: str) -> bool:
    """False if the invitation has just been used."""
    with writing(database) as connection:
        statements.take_turn(connection, person)
        require_joinable(connection, invited, person)
        if joined := _use(connection, invited, person):
            _tell(connection, person, f"The account {invited.account.bearer.words()} was added to")
        return joined


def require_joinable(connection: Connection, invited: Invitation, person: str) -> None:
    new = invited.account.bearer
    for held in accounts_of(connection, person):
        if _would_unblind(held, new):
            raise RefusedError(
                f"One person cannot be both {a_holder_of(held.account.role)} and "
                f"{a_holder_of(new.account.role)} of {new.trial}, for that would break its blind.",
                "If this invitation is meant for you, tell the trial's administrator.",
            )
    found = credentials.stored(connection, person)
    if invited.totp_secret and not (found and found.totp_secret):
        raise RefusedError(
            "This account needs an authenticator app, and your sign-in has none.",
            "Set one up under “Your sign-in”, then open the invitation again.",
        )


def _would_unblind(one: Bearer, other: Bearer) -> bool:
    roles = {one.account.role, other.account.role}
    return one.trial_id == other.trial_id and len(roles) == 2 and bool(roles & _SEE_ARMS)


def _invited(key: str) -> ColumnElement[bool]:
    fresh = logins.c.invited_at > entries.ago(INVITATION_LASTS)
    return (logins.c.invitation_hash == hashed(key)) & fresh


def _use(connection: Connection, invited: Invitation, person: str) -> bool:
    used = {"person": person, "invitation_hash": None, "totp_secret": None}
    using = logins.update().where(_invited(invited.key)).values(used)
    return bool(connection.execute(using).rowcount)


def _app(secret: str, code: str) -> dict[str, object]:
    if (step := credentials.step_of(secret, code)) is None:
        raise InputError(
            "That is not the code that the app should show now.",
            "Check that your phone's clock is right, and type the newest one in {}.",
            Option("code"),
        )
    return {"totp_secret": secret, "last_code_step": step}


def sign_in_of(database: Database, person: str) -> SignIn:
    with reading(database) as connection:
        found = credentials.stored(connection, person)
        own = select(recovery_codes).where(recovery_codes.c.person == person)
        codes = connection.execute(own.order_by(recovery_codes.c.code_hash)).all()
        failed = len(guesses.recent_failures(connection, person))
    kept = found and (found.password_hash, found.totp_secret, [each.code_hash for each in codes])
    left = sum(each.used_at is None for each in codes)
    return SignIn(bool(found and found.totp_secret), left, failed, hashed(repr(kept))[:16])


def change_password(database: Database, person: str, password: str, keys: Keys) -> None:
    _change(database, person, keys, "password", {"password_hash": passwords.hash_of(password)})


def change_app(database: Database, person: str, secret: str, code: str, keys: Keys) -> None:
    _change(database, person, keys, "authenticator app", _app(secret, code))


def _change(
    database: Database, person: str, keys: Keys, what: str, values: dict[str, object]
) -> None:
    """Every other browser is signed out and forgotten, for it may be a thief's."""
    with writing(database) as connection:
        connection.execute(people.update().where(people.c.person == person).values(values))
        for table, column, own in (
            (tables.sessions, "key_hash", keys.key),
            (tables.browsers, "mark_hash", keys.mark),
        ):
            others = table.c.person == person, table.c[column] != hashed(own)
            connection.execute(table.delete().where(*others))
        _tell(connection, person, f"A new {what} was set for")


def new_recovery_codes(database: Database, person: str) -> list[str]:
    letters = ("".join(secrets.choice(_LETTERS) for _ in range(24)) for _ in range(RECOVERY_CODES))
    codes = ["-".join(re.findall("....", each)) for each in letters]
    rows = [{"person": person, "code_hash": credentials.code_hash(code)} for code in codes]
    with writing(database) as connection:
        connection.execute(recovery_codes.delete().where(recovery_codes.c.person == person))
        statements.insert(connection, recovery_codes, rows)
        _tell(connection, person, "New recovery codes were made for")
    return codes


def _tell(connection: Connection, person: str, what: str) -> None:
    text = f"{what} your sign-in. If that was not you, tell the trial's administrator at once."
    notice = Notice(f"sign-in {entries.now()}", (), "your sign-in was changed", text)
    queue_for_person(connection, person, notice)
