"""What the terminal gets. Text is printed as typed, with no markup and no control codes."""

import json
import shutil
import sys
import textwrap
from collections.abc import Iterable, Sequence

from rarsite.documents import to_document
from rarsite.text import printable

WIDTH = 96
UNVERIFIED = "UNVERIFIED: this trial fails verification, and that was overridden."
REHEARSAL = "REHEARSAL: this trial is for practice. Not for real patients."


def print_json(value: object) -> None:
    print(json.dumps(to_document(value), indent=2, allow_nan=False))


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))


def tell(message: str) -> None:
    """Warnings and errors go to standard error."""
    for line in message.split("\n"):
        print(printable(line), file=sys.stderr)


def paragraph(text: str, first: str = "") -> list[str]:
    """Wrapped on a terminal; one line anywhere else, where it may be searched."""
    width = min(shutil.get_terminal_size().columns, WIDTH) if sys.stdout.isatty() else sys.maxsize
    return textwrap.wrap(
        text,
        width,
        initial_indent=first,
        subsequent_indent=" " * len(first),
        break_long_words=False,
        break_on_hyphens=False,
    )


def labelled(pairs: Sequence[tuple[str, str]]) -> list[str]:
    width = max(len(label) for label, _ in pairs) + 3
    return [line for label, text in pairs for line in paragraph(text, f"{label}:".ljust(width))]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> list[str]:
    cells = [list(header), *(["" if cell is None else str(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
