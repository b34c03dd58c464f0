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


class RowNames:
    """Sees each row, until one shows that the first column holds no row names."""

    def __init__(self, header: Header) -> None:
        self._header, self._text = header, bool(header.grid.delimiter)
        self._titled = max(place for place, title in enumerate(header.titles) if title) + 1
        self._apart = [k for k in (header.event, header.instance, *header.reviews) if k is not None]
        # REDCap's records name each of their values.
        self._possible = self._text or header.grid.sheet is not None
        self._rows: list[tuple[str, str, str]] = []
        self._example, self._filled, self._short, self._twins = "", False, True, not header.patient

    def see(self, number: int, row: list[str]) -> None:
        if not self._possible:
            return
        header = self._header

        def at(place: int) -> str:
            return tidy(row[place]) if place < len(row) else ""

        name, other = at(0), (at(header.patient + 1), at(header.outcome + 1))
        room = len(row) > self._titled or not self._text
        self._possible = room and bool(name == other[0] or _ROW_NUMBER.fullmatch(name))
        self._filled |= bool(at(self._titled))
        self._short &= self._text and len(row) > len(header.titles)
        self._twins &= name == other[0]
        self._rows.append((*other, "\n".join(at(place + 1) for place in self._apart)))
        one = at(header.patient), at(header.outcome)
        if not self._example and one != other and (one[1] or other[1]):
            self._example = (
                f"row {number} gives {_said(*one)} as it stands, and otherwise {_said(*other)}"
            )

    def reading(self, name: str, *, ids_named: bool) -> OtherReading | None:
        """None if it is impossible whoever is enrolled, or gives the same outcomes."""
        untitled = self._filled or self._short
        twins = self._twins and len(self._rows) >= _FEWEST_TWINS
        if not (
            self._possible
            and self._example
            and (untitled or (not ids_named and (self._text or twins)))
        ):
            return None
        sign = (
            "a column that has no title"
            if untitled or self._text
            else "its first two columns alike"
        )
        words = (
            f"{name} has {sign}, so it can be read in two ways. If the first column holds row "
            f"names from R, each title is over the wrong column: {self._example}."
        )
        reading = OtherReading(tuple(row[:2] for row in self._rows), words, untitled)
        if self._filled and self._short:  # as it stands, there is no room for those cells
            raise reading.refusal()
        return None if self._repeats_too_much() else reading

    def _repeats_too_much(self) -> bool:
        """Rows that agree are allowed. Where a column has no title, one slip proves nothing."""
        keys = {(patient, apart) for patient, _, apart in self._rows}
        answered = {row for row in self._rows if row[1]}
        if not answered:
            return len(keys) < len(self._rows)
        conflict = len({(patient, apart) for patient, _, apart in answered}) < len(answered)
        return conflict and not (self._filled and 2 * len(keys) > len(self._rows))


def _said(patient: str, value: str) -> str:
    return f"{quoted(patient)} {quoted(value) if value else 'no outcome'}"
