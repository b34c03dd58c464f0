"""Seals: a digest of each record and each list, as the last act left it.

They let an act see in constant time that what it reads was edited, deleted or slipped in. They are
only a short cut. Where one does not fit, the ledger is replayed and decides, so a lost or damaged
seal costs time and nothing else. Against someone who forges the seals too, there is `verify`.
"""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import msgspec
from sqlalchemy import ColumnElement, Connection, ScalarSelect, bindparam, select

from rarsite.allocation.settings import RULES
from rarsite.store import statements
from rarsite.store.tables import metadata, seals
from rarsite.trial.core.event import KINDS
from rarsite.trial.core.register import Listing, Record, Shape
from rarsite.trial.core.state import State

TRIAL, END = "trial", "end"
# By name. What is absent or empty has no seal.
Seals = dict[str, str | None]

_OWN = seals.c.trial_id == bindparam("trial")
_NAMED = select(seals.c.name, seals.c.digest).where(_OWN, seals.c.name.in_(bindparam("names")))


class End(NamedTuple):
    """The last entry's number and hash."""

    number: int
    hash: str

    def seal(self) -> str:
        return f"{self.number} {self.hash} {_digest((_vocabulary(), *self))}"

    @classmethod
    def sealed_in(cls, seal: object) -> "End | None":
        number, _, rest = str(seal).partition(" ")
        if not number.isdecimal() or len(number) > 18:
            return None
        end = cls(int(number), rest.rpartition(" ")[0])
        return end if end.seal() == seal else None


@cache
def _vocabulary() -> str:
    """A release that knows other entries or columns reads the whole ledger before it acts."""
    columns = sorted(str(column) for table in metadata.tables.values() for column in table.columns)
    return _digest((sorted(KINDS), sorted(RULES), columns))


def _digest(value: object) -> str:
    return hashlib.blake2b(msgspec.json.encode(value), digest_size=8).hexdigest()


def of_trial(row: Mapping[str, object]) -> str:
    return _digest([row[column] for column in sorted(row)])


def of_record(record: Record | None) -> str | None:
    return None if record is None else _digest(msgspec.structs.astuple(record))


def of_list(items: Sequence[object]) -> str | None:
    return _digest(items) if items else None


def record_name(shape: Shape[Any, Any], key: object) -> str:
    return f"{shape.table.name}:{key}"


def list_name(listing: Listing) -> str:
    index, values = listing
    return ":".join((index.name, *map(str, values)))


def of_everything(state: State) -> Iterator[tuple[str, str | None]]:
    yield TRIAL, of_trial(state.as_row())
    for register in state.registers:
        for key, record in register.records.items():
            yield record_name(register.shape, key), of_record(record)
        for listing, items in register.lists.items():
            yield list_name(listing), of_list(items)


def beside(name: ColumnElement[str]) -> ScalarSelect[str]:
    """The seal of this name, to be fetched in one query with what it seals."""
    return select(seals.c.digest).where(_OWN, seals.c.name == name).scalar_subquery()


def read(connection: Connection, trial_id: int, names: Sequence[str]) -> Seals:
    found: Seals = dict.fromkeys(names)
    for some in statements.batches(names):
        asked = {"trial": trial_id, "names": some}
        found.update((name, digest) for name, digest in connection.execute(_NAMED, asked))
    return found


def write(connection: Connection, trial_id: int, changed: Seals) -> None:
    kept = [{"trial_id": trial_id, "name": n, "digest": d} for n, d in changed.items() if d]
    gone = [{"is_trial_id": trial_id, "is_name": n} for n, d in changed.items() if not d]
    statements.upsert(connection, seals, kept)
    statements.delete(connection, seals, gone)


def replace_all(connection: Connection, trial_id: int, every: Seals) -> None:
    connection.execute(seals.delete().where(_OWN), {"trial": trial_id})
    write(connection, trial_id, {name: digest for name, digest in every.items() if digest})
