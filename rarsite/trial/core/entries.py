"""The hash-chained record of every act, as it is stored: see docs/ledger.md."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, fields
from datetime import UTC, datetime, timedelta
from itertools import starmap

import msgspec
from sqlalchemy import Connection, Executable, bindparam, select

from rarsite.store import statements
from rarsite.store.tables import ledger

GENESIS = "0" * 64

_FORMAT = "%Y-%m-%dT%H:%M:%S.%fZ"
_TIME = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z", re.ASCII)


_PRETENDED = ContextVar("pretended time", default="")


@dataclass(slots=True)
class Entry:
    """An entry as stored. Its hash covers the other fields, in this order."""

    version: int
    number: int
    at: str
    actor: str
    login: str
    kind: str
    previous: str
    salt: str
    payload: str
    hash: str = ""

    def computed_hash(self) -> str:
        # No honest field holds a line break, so the joined text has only one reading.
        text = (
            f"{self.version}\n{self.number}\n{self.at}\n{self.actor}\n{self.login}\n{self.kind}\n"
            f"{self.previous}\n{self.salt}\n{self.payload}"
        )
        return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()

    @property
    def day(self) -> str:
        return str(self.at)[:10]

    @property
    def intact(self) -> bool:
        return self.hash == self.computed_hash()


FIELDS = tuple(item.name for item in fields(Entry))
_ENTRIES = select(*(ledger.c[name] for name in FIELDS)).where(
    ledger.c.trial_id == bindparam("trial")
)
_ALL = _ENTRIES.order_by(ledger.c.number)
_OF_KIND = _ALL.where(ledger.c.kind == bindparam("kind"))
_ONE = _ENTRIES.where(ledger.c.number == bindparam("number"))
_SOME = _ALL.where(ledger.c.number.in_(bindparam("numbers")))
_LAST = _ENTRIES.order_by(ledger.c.number.desc()).limit(1)


def canonical(value: object) -> str:
    """JSON on one line, with sorted keys and no spaces."""
    return msgspec.json.encode(value, order="sorted").decode()


def now() -> str:
    return _PRETENDED.get() or datetime.now(UTC).strftime(_FORMAT)


@contextmanager
def pretending(time: str) -> Iterator[None]:
    """For this thread alone, so that a rehearsal can pass years of follow-up in seconds."""
    before = _PRETENDED.set(time)
    try:
        yield
    finally:
        _PRETENDED.reset(before)


def ago(span: timedelta) -> str:
    """Times in this form sort as text."""
    return after(now(), -span)


def after(time: str, span: timedelta) -> str:
    try:
        return (datetime.fromisoformat(time) + span).strftime(_FORMAT)
    except (OverflowError, TypeError, ValueError):  # an edited time is for `verify` to report
        return datetime.max.strftime(_FORMAT)


def is_time(text: str) -> bool:
    try:
        return bool(_TIME.fullmatch(text) and datetime.fromisoformat(text))
    except (TypeError, ValueError):
        return False


def _read(connection: Connection, query: Executable, **values: object) -> list[Entry]:
    # From the driver's own rows: no column needs converting, and a ledger can be long.
    with connection.execute(query, values) as result:
        return list(starmap(Entry, result.cursor.fetchall()))


def read_all(connection: Connection, trial_id: int) -> list[Entry]:
    return _read(connection, _ALL, trial=trial_id)


def read_kind(connection: Connection, trial_id: int, kind: str) -> list[Entry]:
    return _read(connection, _OF_KIND, trial=trial_id, kind=kind)


def read_some(connection: Connection, trial_id: int, numbers: Sequence[int]) -> list[Entry]:
    parts = statements.batches(numbers)
    return [e for some in parts for e in _read(connection, _SOME, trial=trial_id, numbers=some)]


def read_one(connection: Connection, trial_id: int, number: int) -> Entry | None:
    return next(iter(_read(connection, _ONE, trial=trial_id, number=number)), None)


def read_last(connection: Connection, trial_id: int) -> Entry | None:
    return next(iter(_read(connection, _LAST, trial=trial_id)), None)


def insert(connection: Connection, trial_id: int, entries: Sequence[Entry]) -> None:
    rows = [
        {"trial_id": trial_id} | {name: getattr(entry, name) for name in FIELDS}
        for entry in entries
    ]
    statements.insert(connection, ledger, rows)
