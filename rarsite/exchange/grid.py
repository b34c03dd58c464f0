"""What a text file and a worksheet have in common: numbered rows of text."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, Self

from rarsite.errors import InputError
from rarsite.exchange.reading import MB

MAX_BYTES = 100 * MB
MAX_ROWS = 1_000_000
MAX_COLUMNS = 10_000
# How far down a header may lie, under a title or a block of metadata.
HEADER_WITHIN = 1000

Rows = Iterator[tuple[int, list[str]]]
_EDGES = re.compile(r"^[\s\u200b\ufeff]+|(?<![\s\u200b\ufeff])[\s\u200b\ufeff]+$")


class Grid(NamedTuple):
    """One way to read a file: one of its sheets, or its text split at one delimiter."""

    sheet: str | None
    rows: Callable[[], Rows]
    most_rows: int
    delimiter: str | None = None
    hidden: bool = False


class Boolean(str):
    """The text of a worksheet's true boolean cell, as opposed to the typed word."""


class Disguised(str):
    """The digits of a worksheet's number, which its format has `shown` as, say, P-001."""

    shown: str

    def __new__(cls, digits: str, shown: str) -> Self:
        text = super().__new__(cls, digits)
        text.shown = shown
        return text


class Doubtful(str):
    """The text of a worksheet's cell that cannot be taken for an answer, and `why`."""

    why: str

    def __new__(cls, held: str, why: str) -> Self:
        text = super().__new__(cls, held)
        text.why = why
        return text


class Covered(str):
    """An empty cell under a `merge`, in whose place the sheet shows what is `seen`."""

    seen: str
    merge: str

    def __new__(cls, seen: str, merge: str) -> Self:
        text = super().__new__(cls, "")
        text.seen, text.merge = seen, merge
        return text


def as_seen(cell: str) -> str:
    return cell.seen if isinstance(cell, Covered) else cell


def tidy(cell: str) -> str:
    text = cell.strip() if cell.isascii() else _EDGES.sub("", cell)
    # ="007" is how exports keep Excel from dropping the zeros.
    return text[2:-1].strip() if text.startswith('="') and text.endswith('"') else text


def too_many(name: str, limit: int, what: str) -> InputError:
    return InputError(
        f"{name} has more than {limit:,} {what}, which is the limit. Export only the IDs, the "
        "events and the outcome."
    )
