"""Many trials that advance in step, one patient at a time."""

import math

import numpy as np
from numpy.typing import NDArray

from rarsite.allocation.arrays import Amount, Bools, Floats
from rarsite.allocation.compiling import compiled
from rarsite.allocation.rule import probability, target_share
from rarsite.allocation.settings import Rule


def generator(seed: int, *labels: int) -> np.random.Generator:
    """An independent stream for each set of labels."""
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=labels)))


class Cohort:
    """Each trial's counts, as floats in arrays of the given shape."""

    def __init__(self, rule: Rule, size: int, shape: tuple[int, ...]) -> None:
        self.rule, self.size, self.shape, self.enrolled = rule, size, shape, 0
        self._flat = np.zeros((7, math.prod(shape)))
        self.m0, self.m1, self.s0, self.s1, self.n1, self.target, self.chance = self._flat.reshape(
            7, *shape
        )
        self._amounts = np.empty((2, *shape), np.int8)

    @property
    def outcomes(self) -> tuple[Floats, Floats, Floats, Floats]:
        return self.m0, self.m1, self.s0, self.s1

    def enrol(self, draws: Floats) -> Bools:
        """Which trials give the next patient treatment. `chance` then holds their probabilities."""
        if self.enrolled % self.rule.update_every == 0:
            m0, m1, s0, s1, _, target, _ = self._flat
            retarget(self.rule, float(self.size), m0, m1, s0, s1, target)
        treated = np.empty(self.shape, bool)
        _allocate(self.rule, float(self.enrolled), self._flat, draws.ravel(), treated.ravel())
        self.enrolled += 1
        return treated

    def enrol_manually(self, treated: bool) -> Bools:
        return self.enrol(np.full(self.shape, -1.0 if treated else 1.0))

    def report(self, treated: Bools, outcomes: Amount, successes: Amount) -> None:
        """Add to the counts of one patient's arm. A correction may add −1."""
        self._amounts[0], self._amounts[1] = outcomes, successes
        _report(self._flat, treated.ravel(), self._amounts.reshape(2, -1))


@compiled
def retarget(
    rule: Rule, size: float, m0: Floats, m1: Floats, s0: Floats, s1: Floats, target: Floats
) -> None:
    target[:] = math.nan
    if rule.adapts and rule.rshir and not rule.wald and not rule.pin2025:
        # The costly target. Told so, and in a hurry, the compiler takes several trials at once.
        for i in range(len(target)):
            target[i] = target_share(rule, size, m0[i], m1[i], s0[i], s1[i], True)
    for i in range(len(target)):
        if math.isnan(target[i]):
            target[i] = target_share(rule, size, m0[i], m1[i], s0[i], s1[i], False)


@compiled
def _allocate(rule: Rule, j: float, trials: Floats, draws: Floats, treated: Bools) -> None:
    n1, target, chance = trials[4], trials[5], trials[6]
    for i in range(len(draws)):
        chance[i] = probability(rule, target[i], j, n1[i])
    for i in range(len(draws)):
        treated[i] = draws[i] < chance[i]
        n1[i] += treated[i]


@compiled
def _report(trials: Floats, treated: Bools, amounts: NDArray[np.int8]) -> None:
    for count in range(2):
        control, treatment, amount = trials[2 * count], trials[2 * count + 1], amounts[count]
        for i in range(len(treated)):
            treatment[i] += amount[i] * treated[i]
            control[i] += amount[i] * (not treated[i])
