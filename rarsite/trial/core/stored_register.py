"""A register in the database. It hands out nothing unconfirmed, and writes only what changed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import msgspec
from sqlalchemy import Select, Text, bindparam, cast, func, literal, select
from sqlalchemy.exc import IntegrityError

from rarsite.store import statements
from rarsite.trial.core import seals
from rarsite.trial.core.register import Index, Item, K, Listing, R, Register, Shape
from rarsite.trial.core.state import State
from rarsite.trial.core.witness import Witness, altered

Query = Select[*tuple[Any, ...]]
# For more keys than the largest shipment has kits, it is quicker to read the whole table.
_MOST_BY_KEY = 10_000


class StoredRegister(Register[K, R]):
    def __init__(self, shape: Shape[K, R], witness: Witness) -> None:
        super().__init__(shape)
        self._witness = witness
        self._what = f"The table of {shape.table.name}"
        # As they were before this act.
        self._records_read: dict[K, R | None] = {}
        self._lists_read: dict[Listing, list[Any]] = {}

    def get(self, key: K) -> R | None:
        if key not in self._records_read:
            self._fetch([key])
        return self.records.get(key)

    def each(self, keys: Sequence[K]) -> Iterator[R]:
        if unread := [key for key in keys if key not in self._records_read]:
            self._fetch(unread)
        return super().each(keys)

    def find(self, index: Index[Item], *values: object) -> Sequence[Item]:
        return self._list((index, values))

    def add(self, record: R) -> None:
        self._records_read.setdefault(self._key_of(record), None)
        super().add(record)

    def _fetch(self, keys: Sequence[K]) -> None:
        witness, shape = self._witness, self.shape
        one, some, every = _record_queries(shape)
        query = one if len(keys) == 1 else some if len(keys) <= _MOST_BY_KEY else every
        found: dict[K, Any] = {}
        for batch in statements.batches(keys) if query is some else [keys]:
            asked = {"trial": witness.trial_id, "key": batch[0], "keys": batch}
            found |= {row[1]: row for row in witness.connection.execute(query, asked).all()}
        absent = [seals.record_name(shape, key) for key in keys if key not in found]
        unmatched = seals.read(witness.connection, witness.trial_id, absent)
        for key in keys:
            if row := found.get(key):
                seal, record = row[0], shape.record(*row[1:])
            else:
                seal, record = unmatched[seals.record_name(shape, key)], None
            if not witness.fits(seal, seals.of_record(record)):
                record = self._decided(key, record)
            self._records_read[key] = record
            if record is not None:
                self.records[key] = record

    def _decided(self, key: K, stored: R | None) -> R | None:
        record = self._witness.decide(
            self._what, stored, lambda state: self._twin(state).get(key), self.shape.differing
        )
        self._witness.renewed[seals.record_name(self.shape, key)] = seals.of_record(record)
        return record

    def _list(self, listing: Listing) -> list[Any]:
        if listing not in self.lists:
            self._lists_read[listing] = self._fetch_list(listing)
            self.lists[listing] = list(self._lists_read[listing])
        return self.lists[listing]

    def _fetch_list(self, listing: Listing) -> list[Any]:
        witness, (index, values), name = self._witness, listing, seals.list_name(listing)
        asked = dict(zip(index.by, values, strict=True)) | {"trial": witness.trial_id, "seal": name}
        seal, joined = witness.connection.execute(_list_query(self.shape, index), asked).one()
        items: list[Any] = [] if joined is None else joined.split("\n")
        with suppress(ValueError):  # text in place of a number then fails below
            items = sorted(map(self.shape.table.c[index.item].type.python_type, items))
        if not witness.fits(seal, seals.of_list(items)):
            items = witness.decide(
                self._what,
                items,
                lambda state: list(self._twin(state).find(index, *values)),
                lambda stored, true: () if stored == true else (index.name,),
            )
            witness.renewed[name] = seals.of_list(items)
        return items

    def _twin(self, state: State) -> Register[K, R]:
        return next(register for register in state.registers if register.shape is self.shape)

    def save(self) -> seals.Seals:
        """Write the changed rows, and return the seals that they and their lists now need."""
        connection, trial_id, shape = self._witness.connection, self._witness.trial_id, self.shape
        added, changed = [], {}
        updates: dict[tuple[str, ...], list[dict[str, object]]] = defaultdict(list)
        for key, record in self.records.items():
            old = self._records_read[key]
            if old is record:
                continue
            changed[seals.record_name(shape, key)] = seals.of_record(record)
            if old is None:
                added.append(msgspec.structs.asdict(record) | {"trial_id": trial_id})
            elif columns := tuple(self.shape.differing(old, record)):
                values = {column: getattr(record, column) for column in columns}
                updates[columns].append(values | {"is_trial_id": trial_id, f"is_{shape.key}": key})
        try:
            for columns, rows in updates.items():
                for column in shape.unique.intersection(columns) if len(rows) > 1 else ():
                    # Two rows may be trading values, so each first takes one that no row has.
                    parked = [row | {column: f"\t{place}"} for place, row in enumerate(rows)]
                    statements.update(connection, shape.table, parked)
                statements.update(connection, shape.table, rows)
            statements.insert(connection, shape.table, added)
        except IntegrityError:  # a row that no entry made is in the way
            raise altered(self._what) from None
        return changed | {
            seals.list_name(listing): seals.of_list(items)
            for listing, items in self.lists.items()
            if items != self._lists_read[listing]
        }


@cache
def _record_queries(shape: Shape[Any, Any]) -> tuple[Query, Query, Query]:
    """For one key, for some, and for all. Each row starts with its seal."""
    table = shape.table
    key = table.c[shape.key]
    seal = seals.beside(literal(seals.record_name(shape, "")) + cast(key, Text))
    every = select(seal, *(table.c[name] for name in shape.columns)).where(
        table.c.trial_id == bindparam("trial")
    )
    return every.where(key == bindparam("key")), every.where(key.in_(bindparam("keys"))), every


@cache
def _list_query(shape: Shape[Any, Any], index: Index[Any]) -> Query:
    # As one text: a row for each kit on a shelf would slow every enrolment.
    column = shape.table.c
    items = func.aggregate_strings(cast(column[index.item], Text), "\n")
    query = select(seals.beside(bindparam("seal")), items).where(
        column.trial_id == bindparam("trial"), *(column[by] == bindparam(by) for by in index.by)
    )
    return query.where(column[index.only[0]] == index.only[1]) if index.only else query
