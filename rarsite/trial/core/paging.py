"""One page of a long list, which begins at a patient's sequence or an entry's number."""

from collections.abc import Iterable
from dataclasses import dataclass

from rarsite.design.checks import check_whole
from rarsite.errors import InputError, Option

LONGEST_PAGE = 1000
# The largest number that either database stores.
_LAST = 2**31 - 1


@dataclass(frozen=True)
class Paging:
    start: int
    limit: int
    rising: bool

    @classmethod
    def asked(
        cls, start: int | None, limit: int | None, *, rising: bool = False
    ) -> "Paging | None":
        """None stands for the whole list."""
        if limit is None:
            if start is not None:
                raise InputError("Only a page has a start.", "Give {} too.", Option("limit"))
            return None
        if start is None:
            start = 1 if rising else _LAST
        return cls(
            check_whole("The start", start, 1, _LAST),
            check_whole("The limit", limit, 1, LONGEST_PAGE),
            rising,
        )

    @property
    def span(self) -> tuple[int, int]:
        """The lowest and highest numbers that it could hold."""
        return (self.start, _LAST) if self.rising else (1, self.start)

    def cut(self, numbers: Iterable[int]) -> tuple[list[int], int | None]:
        """Those on this page, in order, and the start of the next."""
        low, high = self.span
        ahead = sorted({n for n in numbers if low <= n <= high}, reverse=not self.rising)
        return ahead[: self.limit], next(iter(ahead[self.limit :]), None)
