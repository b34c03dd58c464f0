"""Passwords, codes and invitations. A failure is slowed, and never locks an account."""

import hmac
import unicodedata
from datetime import datetime, timedelta
from functools import cache
from typing import NamedTuple

import pyotp
from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError
from sqlalchemy import ColumnElement, func, select

from rarsite.errors import InputError, Option
from rarsite.server import sessions
from rarsite.server.transport import deadline_from_now
from rarsite.store import statements
from rarsite.store.database import Database
from rarsite.store.tables import failures, logins, trials
from rarsite.text import fold
from rarsite.trial.access.accounts import INVITATION_LASTS
from rarsite.trial.access.logins import IN_USE, Bearer, hashed, of_account
from rarsite.trial.core import entries

SHORTEST, LONGEST = 15, 1000
LONGEST_PAUSE = 5.0
_REMEMBERED = timedelta(minutes=15)
_STEP_SECONDS = 30
_HASHER = PasswordHasher()


class Invitation(NamedTuple):
    bearer: Bearer
    rehearsal: bool
    totp_secret: str | None


def checked_password(password: str) -> str:
    if not SHORTEST <= len(password) <= LONGEST:
        raise InputError(
            f"The password has {len(password):,} characters, and needs from {SHORTEST} to "
            f"{LONGEST:,}.",
            "Four or five words are easy to remember.",
        )
    return password


def invitation(database: Database, key: str) -> Invitation | None:
    query = IN_USE.add_columns(trials.c.rehearsal).where(_invited(key))
    row = database.first_row(query, {}, deadline=deadline_from_now())
    return Invitation(Bearer.of(row), bool(row.rehearsal), row.totp_secret) if row else None


def accept(
    database: Database, key: str, invited: Invitation, password: str, code: str, old_key: str
) -> str | None:
    """A new session's key, or None if the invitation has just been used."""
    step = _step_of(invited.totp_secret, code)
    if step is None:
        raise InputError(
            "That is not the code that the app should show now.",
            "Check that your phone's clock is right, and type the newest one in {}.",
            Option("code"),
        )
    values = {"password_hash": _HASHER.hash(_normal(password)), "invitation_hash": None}
    return _admit(database, invited.bearer, old_key, _invited(key), last_code_step=step, **values)


def pause_for(database: Database, name: str) -> float:
    """Seconds to wait before a try. It is the same whether or not anyone has this name."""
    count = _failures(database, name)
    return 0 if count < 2 else min(2.0 ** (min(count, 10) - 3), LONGEST_PAUSE)


def sign_in(
    database: Database, trial: str | None, name: str, password: str, code: str, old_key: str
) -> str | None:
    """A new session's key, or None. Without a `trial`, the database must hold only one."""
    with database.transaction(write=False, deadline=deadline_from_now()) as connection:
        rows = connection.execute(IN_USE.where(logins.c.password_hash.is_not(None))).all()
    named = (r for r in rows if fold(r.name) == fold(name))
    row = next((r for r in named if trial is None or fold(r.trial) == fold(trial)), None)
    key = None
    # A name that nobody has costs the same time.
    if _matches(row.password_hash if row else _decoy(), password) and row:
        bearer, step = Bearer.of(row), _step_of(row.totp_secret, code)
        still = logins.c.password_hash == row.password_hash
        if row.totp_secret:
            again = (
                step == row.last_code_step and sessions.just_started(database, old_key) == bearer
            )
            still &= func.coalesce(logins.c.last_code_step, 0) < (step or 0) + again
        key = _admit(database, bearer, old_key, still, last_code_step=step)
    if key is None:
        _note_failure(database, name)
    return key


def _admit(
    database: Database, bearer: Bearer, old_key: str, only_if: ColumnElement[bool], **values: object
) -> str | None:
    """One statement checks and uses up the code or the invitation, so neither can work twice."""
    own = of_account(logins, bearer.trial_id, bearer.account.entry)
    with database.transaction(write=True, deadline=deadline_from_now()) as connection:
        changed = connection.execute(logins.update().where(own, only_if).values(values)).rowcount
        return sessions.start(connection, bearer, old_key) if changed else None


def _invited(key: str) -> ColumnElement[bool]:
    fresh = logins.c.invited_at > entries.ago(INVITATION_LASTS)
    return (logins.c.invitation_hash == hashed(key)) & fresh


def _normal(password: str) -> str:
    """Keyboards differ in how they spell an accent."""
    return unicodedata.normalize("NFKC", password)


def _matches(stored: str, password: str) -> bool:
    try:
        return _HASHER.verify(stored, _normal(password))
    except (InvalidHashError, VerificationError):
        return False


@cache
def _decoy() -> str:
    return _HASHER.hash(sessions.new_key())


def _step_of(secret: str | None, code: str) -> int | None:
    """The time step that gives this code, allowing one either way; 0 if no code is needed."""
    if secret is None:
        return 0
    now = int(datetime.fromisoformat(entries.now()).timestamp()) // _STEP_SECONDS
    typed, totp = "".join(fold(code).split()).encode(), pyotp.TOTP(secret)
    steps = now + 1, now, now - 1
    return next(
        (s for s in steps if hmac.compare_digest(totp.generate_otp(s).encode(), typed)), None
    )


def _failures(database: Database, name: str) -> int:
    recent = failures.c.at > entries.ago(_REMEMBERED)
    query = select(failures.c["count"]).where(failures.c.name_hash == hashed(fold(name)), recent)
    row = database.first_row(query, {}, deadline=deadline_from_now())
    return int(row[0]) if row else 0


def _note_failure(database: Database, name: str) -> None:
    row = {"name_hash": hashed(fold(name)), "count": _failures(database, name) + 1}
    with database.transaction(write=True, deadline=deadline_from_now()) as connection:
        connection.execute(failures.delete().where(failures.c.at <= entries.ago(_REMEMBERED)))
        statements.upsert(connection, failures, [row | {"at": entries.now()}])
