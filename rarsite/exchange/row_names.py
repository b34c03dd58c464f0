"""A table's second reading: R's write.table gives row names no title, so each title is one short.

A spreadsheet then pads the header, and a blank last column looks like a delimiter ending each row.
"""

import re

from rarsite.exchange.columns import Header
from rarsite.exchange.grid import tidy
from rarsite.text import quoted
from rarsite.trial.outcomes.reading import OtherReading

_ROW_NUMBER = re.compile(r"(0|[1-9][0-9]*)(\.[0-9]+)?")
# In a workbook, fewer rows than this could be alike by chance.
_FEWEST_TWINS = 3


def under_row_names(header: Header, name: str, *, ids_named: bool) -> OtherReading | None:
    """None if that reading is impossible, or gives the same outcomes."""
    if header.grid.delimiter is header.grid.sheet is None:  # REDCap's records name each value
        return None
    titled, text = (
        max(k for k, title in enumerate(header.titles) if title) + 1,
        header.grid.delimiter,
    )
    keys = [
        k for k in (header.patient, header.event, header.instance, *header.reviews) if k is not None
    ]
    seen: dict[tuple[str, ...], None] = {}
    example, filled, twins, repeats = "", 0, 0, False
    for number, row in header.grid.rows():
        if number <= header.row or not "".join(row).strip():
            continue
        if text and len(row) <= titled:
            return None
        cells = [*map(tidy, row), *[""] * titled]
        key = tuple(cells[k + 1] for k in keys)
        if not key[0] or not (_ROW_NUMBER.fullmatch(cells[0]) or cells[0] == key[0]):
            return None
        filled += bool(cells[titled])
        twins += cells[0] == cells[1] and not header.patient
        repeats |= key in seen
        if repeats and not (text and filled and len(row) > len(header.titles)):
            return None
        seen[key] = None
        one, other = ((cells[header.patient + k], cells[header.outcome + k]) for k in (0, 1))
        if not example and one != other and (one[1] or other[1]):
            example = (
                f"row {number} gives {_said(*one)} as it stands, and otherwise {_said(*other)}"
            )
        short = bool(text) and len(row) > len(header.titles)
    if not example:
        return None
    if not (filled or short) and (ids_named or not (text or twins == len(seen) >= _FEWEST_TWINS)):
        return None
    sign = "a column that has no title" if filled or text else "its first two columns alike"
    words = (
        f"{name} has {sign}, so it can be read in two ways. If the first column holds row names "
        f"from R, each title is over the wrong column: {example}."
    )
    reading = OtherReading(tuple(key[0] for key in seen), words, bool(filled or short))
    if filled and short:  # as it stands, no reading has room for those cells
        raise reading.refusal()
    return reading


def _said(patient: str, value: str) -> str:
    return f"{quoted(patient)} {quoted(value) if value else 'no outcome'}"
