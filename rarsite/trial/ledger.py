"""The hash-chained record of every act."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import UTC, datetime

from sqlalchemy import ColumnElement, Connection, select

from rarsite.store.tables import ledger

FORMAT_VERSION = 1
GENESIS = "0" * 64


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


FIELDS = tuple(item.name for item in fields(Entry))
_ENTRIES = select(*(ledger.c[name] for name in FIELDS))


def now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%S.%fZ")


def read_all(connection: Connection, trial_id: int, *only: ColumnElement[bool]) -> list[Entry]:
    query = _ENTRIES.where(ledger.c.trial_id == trial_id, *only).order_by(ledger.c.number)
    return [Entry(*row) for row in connection.execute(query)]


def read_one(connection: Connection, trial_id: int, number: int | None = None) -> Entry | None:
    """The entry with this number, or the last one."""
    query = _ENTRIES.where(ledger.c.trial_id == trial_id)
    if number is not None:
        query = query.where(ledger.c.number == number)
    row = connection.execute(query.order_by(ledger.c.number.desc()).limit(1)).first()
    return Entry(*row) if row else None


def insert(connection: Connection, trial_id: int, entries: Sequence[Entry]) -> None:
    rows = [
        {"trial_id": trial_id} | {name: getattr(entry, name) for name in FIELDS}
        for entry in entries
    ]
    connection.execute(ledger.insert(), rows)
