"""The six numbers on which the next allocation depends."""

from dataclasses import dataclass

from rarsite.allocation.rule import next_allocation
from rarsite.design import Design


def outcome_change(old: str, new: str) -> tuple[int, int]:
    """How a change of outcome moves an arm's numbers of outcomes and of successes."""
    known = ("success", "failure")
    return (new in known) - (old in known), (new == "success") - (old == "success")


@dataclass
class Counts:
    """Patients (n), outcomes (m) and successes (s), on control (0) and treatment (1)."""

    n0: int = 0
    n1: int = 0
    m0: int = 0
    m1: int = 0
    s0: int = 0
    s1: int = 0

    @property
    def enrolled(self) -> int:
        return self.n0 + self.n1

    @property
    def rates(self) -> tuple[float | None, float | None]:
        return self.s0 / self.m0 if self.m0 else None, self.s1 / self.m1 if self.m1 else None

    def allocate(self, arm: str) -> None:
        if arm == "treatment":
            self.n1 += 1
        else:
            self.n0 += 1

    def change_outcome(self, arm: str, old: str, new: str) -> None:
        self.add_outcomes(arm, *outcome_change(old, new))

    def add_outcomes(self, arm: str, outcomes: int, successes: int) -> None:
        if arm == "treatment":
            self.m1 += outcomes
            self.s1 += successes
        else:
            self.m0 += outcomes
            self.s0 += successes

    def next_allocation(self, design: Design) -> tuple[float, float]:
        """The target and the probability of treatment."""
        state = self.enrolled, self.n1, self.m0, self.m1, self.s0, self.s1
        target, probability = next_allocation(design.allocation, design.size, *state)
        return target.item(), probability.item()
