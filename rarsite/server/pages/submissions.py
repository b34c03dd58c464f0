"""A form acts once, and only on the state that it showed.

Each form has a random name. The act that it starts writes that name in its own transaction, so
whichever server gets the form again, and whenever, knows whether it has acted.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta

import msgspec
from sqlalchemy import select

from rarsite.errors import UnavailableError
from rarsite.server.pages.parts import Facts, Link, Links, Part, Parts, Table, Text
from rarsite.server.transport import reading
from rarsite.store.database import Database
from rarsite.store.statements import insert_if_absent
from rarsite.store.tables import submissions
from rarsite.text import minute
from rarsite.trial.access.logins import hashed
from rarsite.trial.core import entries
from rarsite.trial.core.act import Act

# The first is far longer than a session, outside which no form is accepted.
KEPT, REPLY_KEPT = timedelta(days=2), timedelta(minutes=10)
_SECONDS = 2
_SHOWN_AGAIN = {kind.__name__: kind for kind in (Text, Facts, Table, Links)}


class AlreadyActedError(Exception):
    pass


class OutdatedError(Exception):
    """The form was answered before, or what it showed has changed."""


class Submission:
    """One sending of a form. Its page may set `still_as_shown`, which is asked under the lock.

    A `repeatable` one does no harm if it acts again.
    """

    def __init__(self, database: Database, home: str, name: str, repeatable: bool) -> None:
        self._database, self._repeatable = database, repeatable
        self._hash = hashed(f"{home} {name}") if name else None
        self._own = submissions.c.form_hash == self._hash
        self.still_as_shown: Callable[[], bool] = lambda: True
        self.acted = False

    def begin(self, act: Act) -> None:
        if self.acted:
            return
        if self._hash:
            acted = act.connection.scalar(select(submissions.c.acted).where(self._own))
            if acted is not None:
                raise AlreadyActedError if acted else OutdatedError
            if not (
                self._repeatable or insert_if_absent(act.connection, submissions, self._row(True))
            ):
                raise OutdatedError
        if not self.still_as_shown():
            raise OutdatedError

    def committed(self) -> None:
        self.acted = True

    def _row(self, acted: bool) -> dict[str, object]:
        return {"form_hash": self._hash, "acted": acted, "at": entries.now()}

    def answered(self, parts: Parts) -> None:
        """From now on it cannot act, whether or not it has. No page may fail for this."""
        if not self._hash or (self.acted and self._repeatable):
            return
        deadline, column = time.monotonic() + _SECONDS, submissions.c
        with (
            suppress(UnavailableError),
            self._database.transaction(write=True, deadline=deadline) as connection,
        ):
            if not self.acted:
                insert_if_absent(connection, submissions, self._row(False))
                return
            kept = [(name, p) for p in parts if (name := type(p).__name__) in _SHOWN_AGAIN]
            old = column.at < entries.ago(REPLY_KEPT), column.reply.is_not(None)
            reply = msgspec.json.encode(kept).decode()
            connection.execute(submissions.update().where(*old).values(reply=None))
            connection.execute(submissions.update().where(self._own).values(reply=reply))
            connection.execute(submissions.delete().where(column.at < entries.ago(KEPT)))

    def earlier(self, path: str) -> list[Part] | None:
        """What to show if it has already acted."""
        end = time.monotonic() + _SECONDS
        while self._hash:
            with reading(self._database) as connection:
                row = connection.execute(select(submissions).where(self._own)).first()
            if not (row and row.acted):
                break
            # On a double click, the first may be about to leave its reply.
            if row.reply or time.monotonic() > end or row.at < entries.ago(timedelta(seconds=10)):
                return _again(path, row.at, row.reply if row.at > entries.ago(REPLY_KEPT) else None)
            time.sleep(0.05)
        return None


def _again(path: str, at: str, reply: str | None) -> list[Part]:
    done = (
        f"This was already DONE, on {minute(at)}. It has not been done again, and any answer "
        "changed since was NOT recorded."
    )
    afresh = Links([Link("Start again, with a new form", path)])
    if reply is None:
        return [Text(f"{done} What it showed is no longer here.", "warning"), afresh]
    parts = (msgspec.convert(p, _SHOWN_AGAIN[name]) for name, p in msgspec.json.decode(reply))
    return [Text(f"{done} This is what it showed then:", "warning"), *parts, afresh]
