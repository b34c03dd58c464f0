"""A trial's records of one kind, by key and in sorted lists."""

from bisect import bisect_left, insort
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Any, Generic, TypeVar

import msgspec
from sqlalchemy import Connection, Table, select

from rarsite.store.statements import batches

K = TypeVar("K", bound=int | str)
Item = TypeVar("Item", bound=int | str)


class Record(msgspec.Struct, frozen=True, gc=False):
    """A row of a table, without its trial's number. The first field is its key."""


R = TypeVar("R", bound=Record)


class Index(Generic[Item]):
    """Lists `item` for the records that agree in the columns `by` and have the value `only`."""

    def __init__(
        self, name: str, item: str, by: tuple[str, ...] = (), only: tuple[str, object] | None = None
    ) -> None:
        self.name, self.item, self.by, self.only = name, item, by, only
        self.read = attrgetter(item, only[0] if only else item, *by)


class Shape(Generic[K, R]):
    """Where one kind of record is stored, and how it can be found."""

    def __init__(self, table: Table, record: type[R], *indexes: Index[Any]) -> None:
        self.table, self.indexes = table, indexes
        self.record: type[R] = record
        self.columns = record.__struct_fields__
        self.key = self.columns[0]
        self.unique = {next(iter(index.columns)).name for index in table.indexes if index.unique}

    def as_stored(
        self, connection: Connection, trial_id: int, keys: Sequence[K] | None = None
    ) -> dict[K, R]:
        """The rows as they stand, unconfirmed: to be shown or compared, and never built on."""
        column = self.table.c
        query = select(*(column[name] for name in self.columns)).order_by(column[self.key])
        own = query.where(column.trial_id == trial_id)
        parts = (
            [own]
            if keys is None
            else [own.where(column[self.key].in_(some)) for some in batches(keys)]
        )
        rows = [row for part in parts for row in connection.execute(part).all()]
        return {row[0]: self.record(*row) for row in rows}

    def differing(self, one: R | None, other: R | None) -> Sequence[str]:
        if one is None or other is None:
            return () if one is other else self.columns
        pairs = zip(self.columns, *map(msgspec.structs.astuple, (one, other)), strict=True)
        return [column for column, this, that in pairs if this != that]


Listing = tuple[Index[Any], tuple[object, ...]]


class Register(Generic[K, R]):
    """In memory, as replay has it. An act's register fetches what it is asked for."""

    def __init__(self, shape: Shape[K, R]) -> None:
        self.shape: Shape[K, R] = shape
        self.records: dict[K, R] = {}
        self.lists: dict[Listing, list[Any]] = {}
        self._key_of = attrgetter(shape.key)

    def get(self, key: K) -> R | None:
        return self.records.get(key)

    def each(self, keys: Sequence[K]) -> Iterator[R]:
        return (record for key in keys if (record := self.records.get(key)) is not None)

    def find(self, index: Index[Item], *values: object) -> Sequence[Item]:
        return self.lists.get((index, values), ())

    def add(self, record: R) -> None:
        self.records[self._key_of(record)] = record
        for index in self.shape.indexes:
            self._enter(index, index.read(record))

    def change(self, record: R, **values: object) -> None:
        changed = msgspec.structs.replace(record, **values)
        self.records[self._key_of(record)] = changed
        for index in self.shape.indexes:
            old, new = index.read(record), index.read(changed)
            if old != new:
                self._leave(index, old)
                self._enter(index, new)

    def _list(self, listing: Listing) -> list[Any]:
        return self.lists.setdefault(listing, [])

    def _enter(self, index: Index[Any], read: tuple[Any, ...]) -> None:
        if index.only is None or index.only[1] == read[1]:
            insort(self._list((index, read[2:])), read[0])

    def _leave(self, index: Index[Any], read: tuple[Any, ...]) -> None:
        if index.only is None or index.only[1] == read[1]:
            items = self._list((index, read[2:]))
            place = bisect_left(items, read[0])
            if items[place : place + 1] == [read[0]]:  # it is, unless the ledger is unsound
                del items[place]
