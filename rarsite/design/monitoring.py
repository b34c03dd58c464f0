"""The keys under [monitoring]."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Meta

from rarsite.design.allocation import Allocation
from rarsite.design.checks import check_whole
from rarsite.design.keys import MAX_SIZE, Table, key
from rarsite.errors import InputError

MOST_LOOKS = 20
SPENDINGS = {"obrien-fleming": "O'Brien–Fleming", "pocock": "Pocock"}


def _rising(name: str, given: object) -> tuple[int, ...]:
    if not isinstance(given, list | tuple):
        raise InputError(f"{name} must be a list of numbers of outcomes, such as [50, 100].")
    if len(given) > MOST_LOOKS:
        raise InputError(f"{name} has {len(given):,} items. Give at most {MOST_LOOKS}.")
    what = f"Each of {name}, a number of known outcomes,"
    looks = tuple(check_whole(what, look, 1, MAX_SIZE - 1) for look in given)
    if any(later <= earlier for earlier, later in pairwise(looks)):
        raise InputError(f"{name} must rise. Put them in order, each once.")
    return looks


class Monitoring(Table):
    """At how many known outcomes to look, and how to judge."""

    looks: Sequence[int] = key(
        (),
        f"Look once this many outcomes are known; at most {MOST_LOOKS} looks.",
        _rising,
        example=[23, 46],
    )
    spending: str = key(
        "obrien-fleming",
        "Pocock's stops sooner, and costs more power. With none, the looks are for futility alone.",
        (*SPENDINGS, "none"),
        newer={"none": 3},
    )
    futility: float = key(
        0,
        "Advise stopping below this conditional power; 0 never does.",
        Meta(ge=0, le=0.99),
        example=0.1,
    )

    def _check_together(self) -> None:
        if not self.looks and (self.futility or self.spending != Monitoring.spending):
            raise InputError("spending and futility need looks. Add them, as looks = [50, 100].")

    def check_with(self, allocation: Allocation, test: str, arms: int) -> None:
        if self.looks and arms > 2 and test != "score":
            raise InputError("With several arms, looks need the score test. Use it, calibrated.")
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
