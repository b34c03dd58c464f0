"""The cap on guesses at a person's password and codes.

A try is counted before it is checked, in the database, and is taken off again if it was right. A
browser that the person has used before has an allowance of its own, which no stranger can spend.
"""

import logging
import secrets
from collections import Counter
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import Connection, select

from rarsite.mail.collecting import queue_for_person
from rarsite.mail.notices import Notice
from rarsite.server.transport import TooManyTriesError, reading, writing
from rarsite.store import statements
from rarsite.store.database import Database
from rarsite.store.tables import browsers, failures
from rarsite.text import printable
from rarsite.trial.access.logins import FAILURES_COUNT_FOR, accounts_of, hashed
from rarsite.trial.core import entries

SHARED, OWN = 90, 10
KNOWN_FOR = timedelta(days=365)
_log = logging.getLogger("uvicorn.error")


class Try(NamedTuple):
    """The `last` one uses up the shared allowance."""

    id: str
    person: str
    last: bool


def too_many() -> TooManyTriesError:
    return TooManyTriesError(
        "There have been too many wrong tries at this sign-in, so yours was not checked.",
        "Use a browser from which you have signed in before, wait an hour, or ask the trial's "
        "administrator for a new invitation. To unblind now, call the pharmacy.",
    )


def count_try(database: Database, person: str, mark: str) -> Try | None:
    """None if no allowance is left."""
    with reading(database) as connection:  # so that a flood keeps no writer waiting
        if _allowance(connection, person, mark) is None:
            return None
    with writing(database) as connection:
        statements.take_turn(connection, person)
        if (left := _allowance(connection, person, mark)) is None:
            return None
        counted = Try(secrets.token_hex(16), person, left == ("", 1))
        row = {"id": counted.id, "person": person, "allowance": left[0], "at": entries.now()}
        connection.execute(failures.insert(), row)
        return counted


def _allowance(connection: Connection, person: str, mark: str) -> tuple[str, int] | None:
    """The one to use, and how many tries it has left."""
    used = Counter(recent_failures(connection, person))
    own = browsers.c.mark_hash == hashed(mark), browsers.c.person == person
    if used[hashed(mark)] < OWN and connection.execute(select(browsers).where(*own)).first():
        return hashed(mark), OWN - used[hashed(mark)]
    return ("", SHARED - used[""]) if used[""] < SHARED else None


def recent_failures(connection: Connection, person: str) -> list[str]:
    """The allowance that each used."""
    recent = failures.c.person == person, failures.c.at > entries.ago(FAILURES_COUNT_FOR)
    return list(connection.scalars(select(failures.c.allowance).where(*recent)))


def were_right(database: Database, tries: list[Try]) -> None:
    with writing(database) as connection:
        ended = failures.c.at <= entries.ago(FAILURES_COUNT_FOR)
        connection.execute(failures.delete().where(failures.c.id.in_(t.id for t in tries) | ended))


def were_wrong(database: Database, tries: list[Try]) -> None:
    text = (
        f"Someone has failed {SHARED} times in an hour to sign in as you. Until that stops, you "
        "can sign in only from a browser that you have used before. Tell the trial's administrator."
    )
    notice = Notice(f"guesses {entries.now()[:13]}", (), "many failed sign-ins", text)
    for person in (each.person for each in tries if each.last):
        with writing(database) as connection:
            queue_for_person(connection, person, notice)
            whose = "; ".join(each.words() for each in accounts_of(connection, person))
        _log.warning(
            "The cap on failed sign-ins is reached for %s", printable(whose or "no account")
        )


def remember(connection: Connection, person: str, mark: str) -> None:
    connection.execute(browsers.delete().where(browsers.c.at <= entries.ago(KNOWN_FOR)))
    row = {"mark_hash": hashed(mark), "person": person, "at": entries.now()}
    statements.upsert(connection, browsers, [row])


def is_known(database: Database, mark: str) -> bool:
    """To anybody."""
    with reading(database) as connection:
        found = select(browsers).where(browsers.c.mark_hash == hashed(mark))
        return connection.execute(found).first() is not None
