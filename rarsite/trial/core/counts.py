"""The six numbers on which the next allocation depends."""

from dataclasses import dataclass

_KNOWN = ("success", "failure")


def outcome_change(old: str | None, new: str | None) -> tuple[int, int]:
    """How a change of outcome moves an arm's numbers of outcomes and of successes."""
    return (new in _KNOWN) - (old in _KNOWN), (new == "success") - (old == "success")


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
    def as_tuple(self) -> tuple[int, int, int, int, int, int]:
        return self.n0, self.n1, self.m0, self.m1, self.s0, self.s1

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

    def change_outcome(self, arm: str, old: str | None, new: str | None) -> None:
        self.add_outcomes(arm, *outcome_change(old, new))

    def add_outcomes(self, arm: str, outcomes: int, successes: int) -> None:
        if arm == "treatment":
            self.m1 += outcomes
            self.s1 += successes
        else:
            self.m0 += outcomes
            self.s0 += successes
