"""Rows of a text file whose cells may not be under the right headings."""

import re
from collections.abc import Iterator

from rarsite.errors import InputError
from rarsite.exchange.columns import ID_COLUMN, Header
from rarsite.exchange.grid import tidy

_LONG = (
    "it has more cells than the header, so its values may have shifted. Put quotes around any "
    "cell that holds the delimiter"
)
_SHORT = (
    "it has fewer cells than other rows, so its values may have shifted. Give it a delimiter for "
    "every column, and put quotes around any cell that holds a line break"
)
_SWALLOWED = (
    "a quotation mark (\") runs on over lines that look like other patients' rows. Remove it, "
    "or export the file without free text"
)
# Fewer rows than this could be alike by chance.
_FEWEST_TWINS = 3
_ROW_NUMBER = re.compile(r"(0|[1-9][0-9]*)(\.[0-9]+)?")


def require_no_row_names(header: Header, name: str) -> None:
    """Once a spreadsheet has padded R's short header, the only sign is that the IDs come twice."""
    if header.patient != 0 or 1 in (header.outcome, header.instance):
        return
    rows = (cells for number, cells in header.grid.rows() if number > header.row and any(cells))
    twins = 0
    for cells in rows:
        if len(cells) < 2 or tidy(cells[0]) != tidy(cells[1]):
            return
        twins += 1
    if twins >= _FEWEST_TWINS:
        raise InputError(
            f"In {name} the first two columns are alike. If the first holds row names from R, each "
            "title is over the wrong column.",
            "Write it with row.names = FALSE. If the titles are right, name the IDs' with {}.",
            ID_COLUMN,
        )


class Shifts:
    """Sees every row before it judges any, since what is odd depends on how the others end."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._named = max(place for place, title in enumerate(header.titles) if title) + 1
        keys = {header.patient, header.outcome, header.event} - {None}
        # A cell lost to the right of these, or one of these themselves, moves no outcome.
        last = max(header.patient, header.outcome, header.instance or 0, header.review or 0)
        self._exposed = any(place not in keys for place in range(last))
        self._widths: set[int] = set()
        self._keeps_blanks = False
        self._suspects: list[tuple[int, list[str]]] = []

    def see(self, number: int, cells: list[str]) -> None:
        self._widths.add(len(cells))
        self._keeps_blanks |= len(cells) >= self._named and not cells[-1]
        if not self._named <= len(cells) <= len(self._header.titles) or "\n" in "".join(cells):
            self._suspects.append((number, cells))

    def require_whole_header(self, name: str) -> None:
        """A blank last column under row names looks just like a delimiter ending each row."""
        header = self._header
        extra = min(self._widths, default=0) - len(header.titles)
        if extra > 0 and all(
            _ROW_NUMBER.fullmatch(tidy(cells[0])) or cells[0] == cells[header.patient + extra]
            for _, cells in self._suspects
        ):
            raise InputError(
                f"{name} has fewer titles than every row has cells, so each title may be over the "
                "wrong column. R's write.table does this, by giving row names no title.",
                "Write it with row.names = FALSE. If instead each row only ends in a delimiter, "
                "add one to the end of the header.",
            )

    def faults(self) -> Iterator[tuple[int, str]]:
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
            elif self._swallows_rows(cells):
                yield number, _SWALLOWED

    def _swallows_rows(self, cells: list[str]) -> bool:
        """Whether stray quotes joined whole rows: each line is full, with one kind of ID."""
        delimiter = self._header.grid.delimiter or ""
        lines = [line.split(delimiter) for line in delimiter.join(cells).split("\n") if line]
        if len(lines) < 2 or any(len(line) != len(cells) for line in lines):
            return False
        ids = (tidy(line[self._header.patient]) for line in lines)
        return len({re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "a", text)) for text in ids}) == 1
