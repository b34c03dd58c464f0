"""The keys under [monitoring]."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from rarsite.design.allocation import Allocation
from rarsite.design.checks import check_choice, check_number, check_whole
from rarsite.design.keys import MAX_SIZE
from rarsite.errors import InputError

MOST_LOOKS = 20
SPENDINGS = ("obrien-fleming", "pocock")


@dataclass(frozen=True, kw_only=True)
class Monitoring:
    """At how many known outcomes to look, and how to judge. A `futility` of 0 never advises it."""

    looks: Sequence[int] = ()
    spending: str = "obrien-fleming"
    futility: float = 0

    def __post_init__(self) -> None:
        if not isinstance(self.looks, list | tuple):
            raise InputError("looks must be a list of numbers of outcomes, such as [50, 100].")
        if len(self.looks) > MOST_LOOKS:
            raise InputError(f"looks has {len(self.looks):,} items. Give at most {MOST_LOOKS}.")
        what = "Each of looks, a number of known outcomes,"
        looks = tuple(check_whole(what, look, 1, MAX_SIZE - 1) for look in self.looks)
        if any(later <= earlier for earlier, later in pairwise(looks)):
            raise InputError("looks must rise. Put them in order, each once.")
        object.__setattr__(self, "looks", looks)
        check_choice("spending", self.spending, SPENDINGS)
        check_number("futility", self.futility, 0, 0.99)
        if not looks and (self.futility or self.spending != Monitoring.spending):
            raise InputError("spending and futility need looks. Add them, as looks = [50, 100].")

    def check_with(self, allocation: Allocation, test: str) -> None:
        if self.looks and test not in ("score", "rerandomization"):
            raise InputError(
                f"The {test} test has no boundaries for looks. Use score or rerandomization."
            )
        if self.looks and allocation.convention == "pin2025":
            raise InputError("The convention pin2025 has no looks. Use the convention standard.")

    def check_size(self, size: int) -> None:
        if self.looks and self.looks[-1] >= size:
            raise InputError(
                f"The look at {self.looks[-1]:,} outcomes is not below the size of {size:,}. The "
                "final analysis is always the last look, so leave that one out."
            )
