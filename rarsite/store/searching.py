"""Expressions that are indexed, and queries that read little of an index however long it is.

A database uses such an index only for the very expression that its migration gave.
"""

from typing import Any

from sqlalchemy import ColumnElement, Connection, Integer, Table, Text, and_, literal_column, select
from sqlalchemy.ext.compiler import compiles

from rarsite.text import MAX_ID

BLOCK_SIZE = 512
BLOCK = literal_column(f"(sequence / {BLOCK_SIZE})", Integer)
# No honest actor, login or kind holds a tab.
WHO_AND_KIND = literal_column("((((actor || '\t') || login) || '\t') || kind)", Text)


class _Subject(ColumnElement[str]):
    """The `sequence` in an entry's payload, as text. It is not parsed, for it may not be JSON."""

    inherit_cache = True
    type = Text()


SUBJECT = _Subject()


@compiles(_Subject)
def _subject(_: _Subject, compiler: Any, **__: object) -> str:
    # A factor may have the same name, but its value is in quotes.
    payload, key = """replace(payload, '"sequence":"', '')""", """'"sequence":'"""
    if compiler.dialect.name == "sqlite":
        number = f"substr({payload}, instr({payload}, {key}) + 11, 9)"
        return f"CAST(CAST({number} AS INTEGER) AS TEXT)"
    number = f"substr(split_part({payload}, {key}, 2), 1, 9)"
    return f"split_part(translate({number}, '}} ', ','), ',', 1)"


def starts_with(
    connection: Connection, column: ColumnElement[str], prefix: str
) -> ColumnElement[bool]:
    """As a range of bytes, whatever the database's collation."""
    above, below = (">=", "<=") if connection.dialect.name == "sqlite" else ("~>=~", "~<=~")
    last = prefix + "\U0010ffff" * MAX_ID
    return and_(column.bool_op(above)(prefix), column.bool_op(below)(last))


def distinct(connection: Connection, table: Table, value: ColumnElement[str]) -> list[str]:
    """The values, in any trial, that lead an index. It takes one step for each."""
    lowest = select(value).select_from(table).order_by(value).limit(1)
    first = lowest.where(value.is_not(None)).scalar_subquery()
    found = select(first.label("value")).cte("found", recursive=True)
    following = lowest.where(value > found.c.value).scalar_subquery()
    found = found.union_all(select(following).where(found.c.value.is_not(None)))
    return [each for each in connection.scalars(select(found)) if isinstance(each, str)]
