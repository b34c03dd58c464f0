"""Many trials that advance in step, one patient at a time."""

import numpy as np
from numpy.typing import NDArray

from rarsite.allocation.rule import next_allocation
from rarsite.allocation.targets import Floats
from rarsite.design import Allocation

Bools = NDArray[np.bool_]
# The same for every trial, or one value each.
Amount = int | Bools


def generator(seed: int, *labels: int) -> np.random.Generator:
    """An independent stream for each set of labels."""
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=labels)))


class Cohort:
    """The counts of each trial. They are floats, which the rule takes without converting."""

    def __init__(self, allocation: Allocation, size: int, shape: tuple[int, ...]) -> None:
        self.allocation, self.size, self.enrolled = allocation, size, 0
        self.n1, self.m0, self.m1, self.s0, self.s1 = np.zeros((5, *shape))

    @property
    def outcomes(self) -> tuple[Floats, Floats, Floats, Floats]:
        return self.m0, self.m1, self.s0, self.s1

    def probability(self) -> Floats:
        return next_allocation(self.allocation, self.size, self.enrolled, self.n1, *self.outcomes)[
            1
        ]

    def enrol(self, treated: Bools) -> None:
        self.enrolled += 1
        self.n1 += treated

    def report(self, treated: Bools, outcomes: Amount, successes: Amount) -> None:
        """Add to the counts of one patient's arm. A correction may add −1."""
        _add(self.m0, self.m1, treated, outcomes)
        _add(self.s0, self.s1, treated, successes)


def _add(control: Floats, treatment: Floats, treated: Bools, amount: Amount) -> None:
    if not isinstance(amount, int):
        treatment += treated & amount
        control += ~treated & amount
    elif amount:
        step = np.add if amount > 0 else np.subtract
        step(treatment, treated, out=treatment)
        step(control, ~treated, out=control)
