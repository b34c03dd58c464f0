"""Copies of a whole database, at whichever revision it has."""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import cast

from sqlalchemy import Connection, column, inspect, select, table

from rarsite.store.database import Database
from rarsite.store.migrate import migrate


def copy_to_file(source: Database, path: Path) -> None:
    """Fill the empty file `path` with one snapshot of `source`."""
    with source.transaction(write=False) as reading:
        revision = source.known_revision(reading)
        if isinstance(source.place, Path):
            with closing(sqlite3.connect(path)) as copy:
                cast(sqlite3.Connection, reading.connection.driver_connection).backup(copy)
            return
        with Database(path) as target, target.transaction(write=True) as writing:
            migrate(writing, revision)
            copy_rows(reading, writing)


def copy_rows(reading: Connection, writing: Connection) -> None:
    """Fill each empty table of `writing` from the table of the same name."""
    # Columns alone: SQLAlchemy warns of each index on an expression that it reflects.
    schema = inspect(writing)
    for name, _ in schema.get_sorted_table_and_fkc_names():
        if name and name != "alembic_version":
            copied = table(name, *(column(c["name"], c["type"]) for c in schema.get_columns(name)))
            for rows in reading.execute(select(copied)).mappings().partitions(10_000):
                writing.execute(copied.insert(), [dict(row) for row in rows])
