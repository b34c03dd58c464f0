"""Rows of a text file whose cells may not be under the right headings."""

import re
from collections.abc import Callable, Iterator

from rarsite.exchange.columns import Header
from rarsite.exchange.grid import tidy
from rarsite.trial.outcomes.reading import OutcomeRow

_LONG = (
    "it has more cells than the header, so its values may have shifted. Put quotes around any "
    "cell that holds the delimiter"
)
_SHORT = (
    "it has fewer cells than other rows, so its values may have shifted. Give it a delimiter for "
    "every column, and put quotes around any cell that holds a line break"
)
_SWALLOWED = (
    "a quotation mark (\") runs on over several lines. They may be one note, or other patients' "
    "rows behind a stray mark. Remove it, or export the file without free text"
)


class Shifts:
    """Sees every row before it judges any, since what is odd depends on how the others end."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._named = max(place for place, title in enumerate(header.titles) if title) + 1
        keys = {header.patient, header.outcome, header.event} - {None}
        # A cell lost to the right of these, or one of these themselves, moves no outcome.
        last = max(header.patient, header.outcome, header.instance or 0, *header.reviews)
        self._exposed = any(place not in keys for place in range(last))
        self._widths: set[int] = set()
        self._keeps_blanks = False
        self._suspects: list[tuple[int, list[str]]] = []

    def see(self, number: int, cells: list[str]) -> None:
        self._widths.add(len(cells))
        self._keeps_blanks |= len(cells) >= self._named and not cells[-1]
        if not self._named <= len(cells) <= len(self._header.titles) or "\n" in "".join(cells):
            self._suspects.append((number, cells))

    def faults(self, values: Callable[[], dict[str, str]]) -> Iterator[tuple[int, str]]:
        """`values` gives the outcome of each ID that has one."""
        header, uneven = self._header, len(self._widths) > 1
        for number, cells in self._suspects:
            if len(cells) > len(header.titles):
                # A delimiter at the end of every line is harmless.
                if uneven or any(map(tidy, cells[len(header.titles) :])):
                    yield number, _LONG
            elif len(cells) < self._named:
                has_outcome = len(cells) > header.outcome and tidy(cells[header.outcome])
                if self._exposed and uneven and (has_outcome or self._keeps_blanks):
                    yield number, _SHORT
            elif self._swallows_rows(cells, values):
                yield number, _SWALLOWED

    def within_notes(self) -> Iterator[OutcomeRow]:
        """Each line inside a quoted cell, as if it were a row."""
        why = "that is a line inside a quoted cell. If its quotation marks are stray, remove them"
        for number, cells in self._suspects:
            for line in self._lines_of(cells)[1:]:
                if pair := self._pair(line):
                    yield OutcomeRow(number, *pair, fault=why)

    def _lines_of(self, cells: list[str]) -> list[list[str]]:
        delimiter = self._header.grid.delimiter or ""
        return [line.split(delimiter) for line in delimiter.join(cells).split("\n") if line]

    def _pair(self, line: list[str]) -> tuple[str, str] | None:
        patient, outcome = self._header.patient, self._header.outcome
        return (
            (tidy(line[patient]), tidy(line[outcome]))
            if len(line) > max(patient, outcome)
            else None
        )

    def _swallows_rows(self, cells: list[str], values: Callable[[], dict[str, str]]) -> bool:
        """Whether stray quotes may have joined rows: each line is full, with one kind of ID."""
        lines = self._lines_of(cells)
        if len(lines) < 2 or any(len(line) != len(cells) for line in lines):
            return False
        pairs = [pair for line in lines if (pair := self._pair(line))]
        if self._header.event is None and self._header.instance is None:
            own = tidy(cells[self._header.patient])
            known = [(value, values().get(who)) for who, value in pairs if value and who != own]
            same = self._pair(cells) in pairs and all(one == other for one, other in known)
            if same or any(other not in (None, one) for one, other in known):
                return False  # that reading changes nothing, or contradicts the other rows
        return len({re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "a", who)) for who, _ in pairs}) == 1
