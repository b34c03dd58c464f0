"""The common statements, each built once: building one takes as long as running it."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Connection,
    CursorResult,
    Insert,
    Row,
    Select,
    Table,
    Update,
    bindparam,
    select,
)


def find(
    connection: Connection, table: Table, equal: Mapping[str, object]
) -> CursorResult[*tuple[Any, ...]]:
    return connection.execute(_selecting(table, tuple(equal)), _bound(equal))


def update(
    connection: Connection, table: Table, equal: Mapping[str, object], values: Mapping[str, object]
) -> None:
    connection.execute(_updating(table, tuple(equal)), {**values, **_bound(equal)})


def insert(
    connection: Connection, table: Table, values: Mapping[str, object]
) -> Row[*tuple[Any, ...]]:
    return connection.execute(_returning(table), values).one()


@cache
def _returning(table: Table) -> Insert:
    return table.insert().returning(table)


@cache
def inserting(table: Table) -> Insert:
    return table.insert()


@cache
def _selecting(table: Table, columns: tuple[str, ...]) -> Select[*tuple[Any, ...]]:
    return select(table).where(*_matching(table, columns))


@cache
def _updating(table: Table, columns: tuple[str, ...]) -> Update:
    return table.update().where(*_matching(table, columns))


def _matching(table: Table, columns: tuple[str, ...]) -> list[ColumnElement[bool]]:
    return [table.c[name] == bindparam(f"is_{name}") for name in columns]


def _bound(equal: Mapping[str, object]) -> dict[str, object]:
    return {f"is_{name}": value for name, value in equal.items()}
