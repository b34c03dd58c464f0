"""The numbers on which the next allocation depends."""

from dataclasses import dataclass, field

from rarsite.design.design import Design
from rarsite.design.labels import ARM_NUMBERS, MOST_ARMS
from rarsite.inference.results import ArmCounts

_KNOWN = ("success", "failure")


def outcome_change(old: str | None, new: str | None) -> tuple[int, int]:
    """How a change of outcome moves an arm's numbers of outcomes and of successes."""
    return (new in _KNOWN) - (old in _KNOWN), (new == "success") - (old == "success")


Vectors = tuple[list[int], list[int], list[int]]
COLUMNS = tuple(f"{count}{arm}" for count in "nms" for arm in range(MOST_ARMS))


def _zeros() -> list[int]:
    return [0] * MOST_ARMS


@dataclass
class Counts:
    """Each arm's patients (n), outcomes (m) and successes (s), control first."""

    n: list[int] = field(default_factory=_zeros)
    m: list[int] = field(default_factory=_zeros)
    s: list[int] = field(default_factory=_zeros)

    def of(self, arms: int) -> Vectors:
        return self.n[:arms], self.m[:arms], self.s[:arms]

    @property
    def enrolled(self) -> int:
        return sum(self.n)

    @property
    def known(self) -> int:
        return sum(self.m)

    def allocate(self, arm: str) -> None:
        self.n[ARM_NUMBERS[arm]] += 1

    def change_outcome(self, arm: str, old: str | None, new: str | None) -> None:
        self.add_outcomes(arm, *outcome_change(old, new))

    def add_outcomes(self, arm: str, outcomes: int, successes: int) -> None:
        self.m[ARM_NUMBERS[arm]] += outcomes
        self.s[ARM_NUMBERS[arm]] += successes


def by_arm(design: Design, counts: Counts) -> tuple[ArmCounts, ...]:
    return tuple(
        ArmCounts.of(*each)
        for each in zip(design.arms.labels.values(), counts.n, counts.m, counts.s, strict=False)
    )
