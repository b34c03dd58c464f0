"""Checking a person's password and code, within the cap on guesses."""

import hmac
import re
from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

import pyotp
from sqlalchemy import Connection, Row, func, select, true

from rarsite.errors import InputError, Option
from rarsite.server import guesses, passwords, sessions
from rarsite.server.transport import reading, writing
from rarsite.store.database import Database
from rarsite.store.tables import logins, people, recovery_codes
from rarsite.text import fold
from rarsite.trial.access.logins import IN_USE, hashed
from rarsite.trial.core import entries

# People of one name, in different trials, whom a try without the trial's name is checked against.
MOST_NAMESAKES = 5
_STEP_SECONDS = 30

Person = Row[*tuple[Any, ...]]


class Keys(NamedTuple):
    """A browser's cookies: that of its session, and the `mark` by which it is known again."""

    key: str
    mark: str


def people_named(database: Database, trial: str | None, name: str) -> list[str]:
    with reading(database) as connection:
        rows = connection.execute(IN_USE.where(logins.c.person.is_not(None))).all()
    named = (row for row in rows if fold(row.name) == fold(name))
    found = (row.person for row in named if trial is None or fold(row.trial) == fold(trial))
    # A name that nobody has is counted and timed like any other.
    return sorted(set(found))[:MOST_NAMESAKES] or [hashed(fold(name))]


def sign_in(
    database: Database, candidates: Sequence[str], password: str, code: str, keys: Keys
) -> str | None:
    """A new session's key, or None."""
    tries = _counted(database, candidates, keys)
    for each in tries:
        if person := _with_password(database, each.person, password):
            with writing(database) as connection:
                key = _use_code(connection, person, code, keys) and admit(
                    connection, each.person, keys
                )
            if key:
                guesses.were_right(database, tries)
                return key
    guesses.were_wrong(database, tries)
    return None


def admit(connection: Connection, person: str, keys: Keys) -> str:
    guesses.remember(connection, person, keys.mark)
    return sessions.start(connection, person, keys.key)


def require_password(database: Database, person: str, password: str, keys: Keys) -> None:
    """Of someone who is signed in, before their sign-in changes."""
    tries = _counted(database, [person], keys)
    if not _with_password(database, person, password):
        guesses.were_wrong(database, tries)
        raise InputError("That is not your password.", "Type it again in {}.", Option("current"))
    guesses.were_right(database, tries)


def stored(connection: Connection, person: str) -> Person | None:
    return connection.execute(select(people).where(people.c.person == person)).first()


def _counted(database: Database, candidates: Sequence[str], keys: Keys) -> list[guesses.Try]:
    tries = [guesses.count_try(database, person, keys.mark) for person in candidates]
    if not any(tries):
        raise guesses.too_many()
    return [each for each in tries if each]


def _with_password(database: Database, person: str, password: str) -> Person | None:
    with reading(database) as connection:
        found = stored(connection, person)
    return found if passwords.matches(found.password_hash if found else None, password) else None


def _use_code(connection: Connection, person: Person, code: str, keys: Keys) -> bool:
    """One statement checks a code and uses it up, so that none works twice."""
    unchanged = people.c.person == person.person, people.c.password_hash == person.password_hash
    if connection.execute(select(people).where(*unchanged).with_for_update()).first() is None:
        return False
    if person.totp_secret is None:
        return True
    again = sessions.just_started(connection, keys.key) == person.person
    if (step := step_of(person.totp_secret, code)) is not None:
        newer = func.coalesce(people.c.last_code_step, 0) < step + again
        using = people.update().where(*unchanged, newer).values(last_code_step=step)
    else:
        own = (
            recovery_codes.c.person == person.person,
            recovery_codes.c.code_hash == code_hash(code),
        )
        unused = true() if again else recovery_codes.c.used_at.is_(None)
        using = recovery_codes.update().where(*own, unused).values(used_at=entries.now())
    return bool(connection.execute(using).rowcount)


def code_hash(recovery_code: str) -> str:
    return hashed(re.sub(r"\W", "", fold(recovery_code)))


def step_of(secret: str, code: str) -> int | None:
    """The time step that gives this code, allowing one either way."""
    now = int(datetime.fromisoformat(entries.now()).timestamp()) // _STEP_SECONDS
    typed, totp = "".join(fold(code).split()).encode(), pyotp.TOTP(secret)
    steps = now + 1, now, now - 1
    return next(
        (s for s in steps if hmac.compare_digest(totp.generate_otp(s).encode(), typed)), None
    )
