"""CSV, TSV and their kin."""

import csv
import re
from collections.abc import Iterator
from functools import partial

from rarsite.errors import InputError
from rarsite.exchange.grid import MAX_BYTES, MAX_COLUMNS, Grid, Rows, too_many
from rarsite.exchange.reading import decode_text


def text_grids(data: bytes, name: str) -> list[Grid]:
    """The text under each delimiter that it may have. The one that shows a header is right."""
    text = decode_text(data, name).rstrip("\n")
    stated = re.match(r'"?sep=([^\w\n"])"?[,;\t]*\n', text, re.IGNORECASE)
    delimiters = stated[1] if stated else [mark for mark in ",;\t|" if mark in text] or ","
    csv.field_size_limit(max(csv.field_size_limit(), MAX_BYTES))
    lines = text.count("\n") + 1
    return [Grid(None, partial(_rows, text, name, mark), lines, mark) for mark in delimiters]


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
