"""What the terminal gets. Text is printed as typed, with no markup and no control codes."""

import json
import re
import sys
from collections.abc import Iterable, Sequence
from typing import Literal, TextIO

from rarsite.cli.wrapping import UNLIMITED, columns, fitted, span, wrap
from rarsite.documents import to_document
from rarsite.text import printable

WIDTH = 96
# Text wrapped in fewer columns than this is hard to read.
NARROWEST_PROSE, NARROWEST_COLUMN = 24, 14
UNVERIFIED = "UNVERIFIED: this trial fails verification, and that was overridden."
REHEARSAL = "REHEARSAL: this trial is for practice. Not for real patients."


def print_json(value: object) -> None:
    print(json.dumps(to_document(value), indent=2, allow_nan=False))


def print_lines(lines: Iterable[str]) -> None:
    _print(lines, sys.stdout)


def tell(message: str) -> None:
    """Warnings and errors go to standard error."""
    _print(message.split("\n"), sys.stderr)


def _print(lines: Iterable[str], stream: TextIO) -> None:
    width = columns(stream)
    for line in lines:
        print(*fitted(printable(line), width), sep="\n", file=stream)


def _prose_width() -> int:
    width = columns(sys.stdout)
    return width if width == UNLIMITED else min(width, WIDTH)


def paragraph(text: str, first: str = "") -> list[str]:
    """Wrapped on a terminal; one line anywhere else, where it may be searched."""
    return wrap(re.sub(r"[\t-\r]", " ", text), _prose_width(), first)


def paragraphs(texts: Iterable[str | Literal[False, 0] | None], first: str = "") -> list[str]:
    """What is false is left out. `first` starts each, as a bullet does."""
    return [line for text in texts if text for line in paragraph(text, first)]


def labelled(pairs: Sequence[tuple[str, str]]) -> list[str]:
    width = max((len(label) for label, _ in pairs), default=0) + 3
    return [line for label, text in pairs for line in paragraph(text, f"{label}:".ljust(width))]


def defined(pairs: Sequence[tuple[str, str]]) -> list[str]:
    """Terms with their meanings beside them, or below them if there is no room."""
    width = max(len(term) for term, _ in pairs) + 4
    if _prose_width() - width >= NARROWEST_PROSE:
        return [line for term, text in pairs for line in paragraph(text, f"  {term}".ljust(width))]
    return [line for term, text in pairs for line in (f"  {term}", *paragraph(text, " " * 6))]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> list[str]:
    """On too narrow a terminal the last column wraps, or else each row becomes a block."""
    cells = [list(header), *(["" if cell is None else str(cell) for cell in row] for row in rows)]
    *widths, last = (max(map(span, column)) for column in zip(*cells, strict=True))
    room = columns(sys.stdout)
    if room - sum(widths) - 2 * len(widths) < min(last, NARROWEST_COLUMN) and cells[1:]:
        return [line for row in cells[1:] for line in ("", *_block(header, row))][1:]
    lines = []
    for *firsts, text in cells:
        padded = zip(firsts, widths, strict=True)
        start = "".join(cell + " " * (width + 2 - span(cell)) for cell, width in padded)
        whole = (start + text).rstrip()
        lines += [whole] if span(whole) <= room or not text else wrap(text, room, start)
    return lines


def _block(header: Sequence[str], row: Sequence[str]) -> list[str]:
    pairs = zip(header, row, strict=True)
    return [line for title, cell in pairs for line in paragraph(cell, f"{title}: ")]
