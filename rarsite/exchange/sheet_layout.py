"""Where a worksheet's cells lie: rows that come in any order, and cells that a merge covers."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from openpyxl.utils import column_index_from_string, get_column_letter

from rarsite.exchange.grid import Covered, Doubtful, Rows
from rarsite.text import quoted

Cells = Iterable[tuple[int, dict[int, str]]]
_ROW = re.compile(rb"""[<:]row(?=[\s/])(?:[^>]*?\sr=["']([0-9]+)["'])?|<(?:\w+:)?row>""")
_MERGE = re.compile(rb"""mergeCell\s[^>]*?ref=["']([A-Z]{1,3})([0-9]+):([A-Z]{1,3})([0-9]+)""")
_NO_ZEROS = re.compile(rb"""[<:]sheetView\s[^>]*showZeros=["'](0|false)""")


def row_number(text: str, otherwise: int) -> int:
    whole = text.partition(".")[0]
    return int(whole) if whole.isdecimal() else otherwise


@lru_cache(maxsize=20_000)
def column_number(letters: str) -> int | None:
    bare = letters.strip("$ ")
    return column_index_from_string(bare) if re.fullmatch("[A-Za-z]{1,3}", bare) else None


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        first, last = get_column_letter(self.left), get_column_letter(self.right)
        return f"{first}{self.top}:{last}{self.bottom}"


class Layout(NamedTuple):
    """`in_order` says that every row has a number, above the last."""

    in_order: bool = True
    merges: tuple[Merge, ...] = ()
    hides_zeros: bool = False

    @classmethod
    def of(cls, xml: bytes) -> "Layout":
        numbers = [int(number or 0) for number in _ROW.findall(xml)]
        merges = (
            Merge(
                int(top),
                column_index_from_string(left.decode()),
                int(bottom),
                column_index_from_string(right.decode()),
            )
            for left, top, right, bottom in _MERGE.findall(xml)
        )
        in_order = all(one < other for one, other in pairwise([0, *numbers]))
        return cls(in_order, tuple(sorted(merges)), bool(_NO_ZEROS.search(xml)))

    def arranged(self, cells: Cells) -> Rows:
        """Each row, up to its last cell that is not empty."""
        for number, texts in self._uncovered(cells if self.in_order else _gathered(cells)):
            row = [""] * max(texts)
            for column, text in texts.items():
                row[column - 1] = text
            yield number, row

    def _uncovered(self, rows: Cells) -> Iterator[tuple[int, dict[int, str]]]:
        """A merge shows its first cell, and some programs keep other values under it."""
        waiting, shown = list(reversed(self.merges)), dict[Merge, str]()
        for number, texts in rows:
            while waiting and waiting[-1].top <= number:
                merge = waiting.pop()
                shown[merge] = texts.get(merge.left, "") if merge.top == number else ""
            if shown:
                shown = {merge: text for merge, text in shown.items() if merge.bottom >= number}
            for merge, seen in shown.items():
                for column, text in texts.items():
                    if merge.left <= column <= merge.right and text and text != seen:
                        why = (
                            f"the merged cells {merge} show {quoted(seen)}, and hide "
                            f"{quoted(text)} "
                            f"in {get_column_letter(column)}{number}. Unmerge them, and check each"
                        )
                        texts[column] = Doubtful(text, why)
                if seen:  # a band across the whole sheet need not be filled to its end
                    for column in range(merge.left, min(merge.right, merge.left + 200) + 1):
                        texts.setdefault(column, Covered(seen, str(merge)))
            yield number, texts


def _gathered(cells: Cells) -> Cells:
    rows: dict[int, dict[int, str]] = defaultdict(dict)
    for number, texts in cells:
        for column, text in texts.items():
            if (first := rows[number].setdefault(column, text)) != text:
                why = (
                    f"the file holds the cell {get_column_letter(column)}{number} twice, as "
                    f"{quoted(first)} and as {quoted(text)}. Open it, check it, and save it again"
                )
                rows[number][column] = Doubtful(text, why)
    return sorted(rows.items())
