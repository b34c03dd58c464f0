"""The common statements, each built once: building one takes as long as running it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import Any, TypeVar

from sqlalchemy import (
    ColumnElement,
    Connection,
    Delete,
    Insert,
    Table,
    Update,
    bindparam,
    func,
    select,
)

T = TypeVar("T")
Values = Mapping[str, object]
# Every database takes this many values in one statement.
AT_ONCE = 900


def batches(values: Sequence[T]) -> Iterator[Sequence[T]]:
    return (values[start : start + AT_ONCE] for start in range(0, len(values), AT_ONCE))


def insert(connection: Connection, table: Table, rows: Sequence[Values]) -> None:
    if rows:
        connection.execute(_inserting(table), rows)


def upsert(connection: Connection, table: Table, rows: Sequence[Values]) -> None:
    if rows:
        connection.execute(_upserting(table, connection.dialect.name), rows)


def insert_if_absent(connection: Connection, table: Table, row: Values) -> bool:
    """Whether it was."""
    insert = import_module(f"sqlalchemy.dialects.{connection.dialect.name}").insert
    adding = insert(table).values(row).on_conflict_do_nothing()
    return bool(connection.execute(adding.execution_options(preserve_rowcount=True)).rowcount)


def take_turn(connection: Connection, name: str) -> None:
    """Among the writers that give this name, until the commit. On SQLite all writers take turns."""
    if connection.dialect.name == "postgresql":
        connection.execute(select(func.pg_advisory_xact_lock(func.hashtext(name))))


def update(connection: Connection, table: Table, rows: Sequence[Values]) -> None:
    """Each row has the same columns, and its key as `is_COLUMN`."""
    if rows:
        connection.execute(_updating(table), rows)


def delete(connection: Connection, table: Table, keys: Sequence[Values]) -> None:
    """Each key is given as `is_COLUMN`."""
    if keys:
        connection.execute(_deleting(table), keys)


@cache
def _inserting(table: Table) -> Insert:
    return table.insert()


@cache
def _upserting(table: Table, dialect: str) -> Any:
    # Only the dialect in use, for PostgreSQL's is slow to import.
    statement = import_module(f"sqlalchemy.dialects.{dialect}").insert(table)
    values = {c.name: statement.excluded[c.name] for c in table.columns if not c.primary_key}
    return statement.on_conflict_do_update(index_elements=table.primary_key, set_=values)


@cache
def _updating(table: Table) -> Update:
    return table.update().where(*_by_key(table))


@cache
def _deleting(table: Table) -> Delete:
    return table.delete().where(*_by_key(table))


def _by_key(table: Table) -> list[ColumnElement[bool]]:
    return [column == bindparam(f"is_{column.name}") for column in table.primary_key]
