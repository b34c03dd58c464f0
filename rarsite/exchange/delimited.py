"""CSV, TSV and their kin."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from rarsite.errors import InputError
from rarsite.exchange.grid import MAX_BYTES, MAX_COLUMNS, Grid, Rows, too_many
from rarsite.exchange.reading import decode_text


def text_grids(data: bytes, name: str) -> list[Grid]:
    """The text under each delimiter that it may have. The one that shows a header is right."""
    text = decode_text(data, name)
    # Programs that write piece by piece put a byte-order mark before each line, or each cell.
    text = text.replace("\ufeff", "").replace("\xef\xbb\xbf", "").rstrip("\n")
    stated = re.match(r'"?sep=([^\w\n"])"?[,;\t]*\n', text, re.IGNORECASE)
    delimiters = stated[1] if stated else [mark for mark in ",;\t|" if mark in text] or ","
    csv.field_size_limit(max(csv.field_size_limit(), MAX_BYTES))
    lines = text.count("\n") + 1
    return [
        Grid(None, partial(_rows, _quotes_doubled(text, name, mark), name, mark), lines, mark)
        for mark in delimiters
    ]


def _quotes_doubled(text: str, name: str, delimiter: str) -> str:
    """As RFC 4180 has them. A backslash escapes a quote only if that reading fails.

    R escapes nothing else, while databases escape the backslash too.
    """
    if '\\"' not in text:
        return text
    escaped = (
        text.replace('\\"', '""'),
        "\\".join(piece.replace('\\"', '""') for piece in text.split("\\\\")),
    )
    widths = {}
    for doubled in (text, *escaped):
        with suppress(InputError):
            widths[doubled] = {len(row) for _, row in _rows(doubled, name, delimiter) if row}
    cell = rf'(?: *+"[^"]*+(?:""[^"]*+)*+"|[^"\n{re.escape(delimiter)}]*+)'
    conforms = re.fullmatch(rf"{cell}(?:[\n{re.escape(delimiter)}]{cell})*+", text)
    if conforms and text in widths:
        # It can conform by chance, but then has rows that are too long, or that are run together.
        longest = max(widths[text]) == min(map(max, widths.values()))
        if longest and not any(
            "\n" in cell for _, row in _rows(text, name, delimiter) for cell in row
        ):
            return text
    return min(widths, key=lambda doubled: len(widths[doubled]), default=text)


def _rows(text: str, name: str, delimiter: str) -> Rows:
    def lines() -> Iterator[str]:
        for line in re.finditer(r".*\n|.+", text):
            # Some of these may be inside quotes, but so many would fill the memory if not.
            if line[0].count(delimiter) > 100 * MAX_COLUMNS:
                raise too_many(name, MAX_COLUMNS, "columns")
            yield line[0]

    number = 0
    # Strictly, because a stray quote would otherwise swallow the rows after it.
    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for number, cells in enumerate(reader, 1):
            if len(cells) > MAX_COLUMNS:
                raise too_many(name, MAX_COLUMNS, "columns")
            yield number, cells
    except csv.Error:
        raise InputError(
            f'{name}, row {number + 1}: a quotation mark (") is never closed, or text follows the '
            "closing one. Remove it, or export the file again."
        ) from None
