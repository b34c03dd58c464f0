"""Many trials that advance in step, one patient at a time."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rarsite.allocation.arrays import Amount, Bools, Floats, Ints
from rarsite.allocation.compiling import compiled
from rarsite.allocation.rule import probability
from rarsite.allocation.settings import Rule
from rarsite.allocation.targets import retarget

# One tally holds two counts, to halve the work: a patient adds this, and 1 more if on treatment.
_PATIENT = 1 << 31
# One for all trials, or one for each row of them, or one for each.
Amounts = NDArray[np.int8]


def generator(seed: int, *labels: int) -> np.random.Generator:
    """An independent stream for each set of labels."""
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=labels)))


class Layout(NamedTuple):
    """How many levels are tallied, factors balanced, and strata adjusted for.

    The patients of one cell agree in all that is balanced or adjusted for.
    """

    levels: int = 0
    balanced: int = 0
    strata: int = 0
    cells: int = 1

    @property
    def width(self) -> int:
        """The counts that each trial needs."""
        return 2 * self.levels + 4 * self.strata + self.cells


class Place(NamedTuple):
    """A patient's place in the layout, for each row of trials. Balanced factors come first."""

    levels: Ints
    stratum: Ints
    cell: Ints

    def rows(self, rows: slice) -> "Place":
        return Place(self.levels[:, rows].copy(), self.stratum[rows], self.cell[rows])


class Cohort:
    """Each trial's counts, as floats in arrays of the given shape."""

    def __init__(self, rule: Rule, size: int, shape: tuple[int, ...], layout: Layout) -> None:
        self.rule, self.size, self.shape, self.enrolled = rule, size, shape, 0
        self._flat = np.zeros((7, math.prod(shape)))
        rows = self._flat.reshape(7, *shape)
        self.m0, self.m1, self.s0, self.s1, self.n1, self.target, self.chance = rows
        self.layout = layout
        self._tallies = np.zeros((layout.levels, math.prod(shape)), np.int64)
        # Indexed [stratum, m0 m1 s0 s1, trial].
        self.by_stratum = np.zeros((layout.strata, 4, math.prod(shape)), np.int32)

    @property
    def by_level(self) -> tuple[Ints, Ints]:
        """The patients, and those on treatment, indexed [level, trial]."""
        return np.divmod(self._tallies, _PATIENT)

    @property
    def outcomes(self) -> tuple[Floats, Floats, Floats, Floats]:
        return self.m0, self.m1, self.s0, self.s1

    def enrol(self, draws: Floats, place: Place | None = None) -> Bools:
        """Which trials give the next patient treatment. `chance` then holds their probabilities."""
        treated = np.empty(self.shape, bool)
        rule = self.rule, float(self.size)
        state = *rule, self.enrolled, self._flat, draws.ravel(), treated.ravel()
        if place and self.layout.levels:
            _allocate_by_level(*state, self._tallies, place.levels, self.layout.balanced)
        else:
            _allocate(*state)
        self.enrolled += 1
        return treated

    def enrol_manually(self, treated: bool, place: Place | None = None) -> Bools:
        return self.enrol(np.full(self.shape, -1.0 if treated else 1.0), place)

    def report(
        self, treated: Bools, outcomes: Amount, successes: Amount, place: Place | None = None
    ) -> None:
        """Add to the counts of one patient's arm. A correction may add −1."""
        added = treated.ravel(), _as_numbers(outcomes), _as_numbers(successes)
        _report(self._flat, *added)
        if place and self.layout.strata:
            _report_by_stratum(self.by_stratum, *added, place.stratum)


def _as_numbers(amount: Amount) -> Amounts:
    return np.array([amount], np.int8) if isinstance(amount, int) else amount.ravel().view(np.int8)


# Threads wait for each other between compiled calls, so each act is a single one.


@compiled
def _update(rule: Rule, size: float, enrolled: int, trials: Floats) -> None:
    if enrolled % rule.update_every == 0:
        retarget(rule, size, trials[0], trials[1], trials[2], trials[3], trials[5])


@compiled
def _allocate(
    rule: Rule, size: float, enrolled: int, trials: Floats, draws: Floats, treated: Bools
) -> None:
    _update(rule, size, enrolled, trials)
    j, n1, target, chance = float(enrolled), trials[4], trials[5], trials[6]
    for i in range(len(draws)):
        chance[i] = probability(rule, target[i], j, n1[i])
    for i in range(len(draws)):
        treated[i] = draws[i] < chance[i]
        n1[i] += treated[i]


@compiled
def _report(trials: Floats, treated: Bools, outcomes: Amounts, successes: Amounts) -> None:
    _add_to_arms(trials[0], trials[1], treated, outcomes)
    _add_to_arms(trials[2], trials[3], treated, successes)


@compiled
def _add_to_arms(control: Floats, treatment: Floats, treated: Bools, amounts: Amounts) -> None:
    each = len(treated) // len(amounts)
    if each == 1:
        for i in range(len(treated)):
            treatment[i] += amounts[i] * treated[i]
            control[i] += amounts[i] * (not treated[i])
        return
    for part, amount in enumerate(amounts):
        for i in range(np.uintp(part * each), np.uintp((part + (amount != 0)) * each)):
            treatment[i] += amount * treated[i]
            control[i] += amount * (not treated[i])


@compiled
def _allocate_by_level(
    rule: Rule,
    size: float,
    enrolled: int,
    trials: Floats,
    draws: Floats,
    treated: Bools,
    tallies: Ints,
    levels: Ints,
    balanced: int,
) -> None:
    _update(rule, size, enrolled, trials)
    j, n1, target, chance = float(enrolled), trials[4], trials[5], trials[6]
    each, alike = len(draws) // levels.shape[1], np.zeros(len(draws), np.int64)
    for level in levels[:balanced]:
        if each == 1:
            for i in range(len(draws)):
                alike[i] += tallies[np.uintp(level[i]), i]
        else:
            for row in range(len(level)):
                part = slice(row * each, (row + 1) * each)
                _add(alike[part], tallies[level[row], part])
    for i in range(len(draws)):
        jf, n1f = alike[i] // _PATIENT, alike[i] % _PATIENT
        chance[i] = probability(rule, target[i], j, n1[i], float(jf), float(n1f))
    added = alike
    for i in range(len(draws)):
        treated[i] = draws[i] < chance[i]
        n1[i] += treated[i]
        added[i] = _PATIENT + treated[i]
    for level in levels:
        if each == 1:
            for i in range(len(draws)):
                tallies[np.uintp(level[i]), i] += added[i]
        else:
            for row in range(len(level)):
                part = slice(row * each, (row + 1) * each)
                _add(tallies[level[row], part], added[part])


@compiled
def _add(totals: Ints, amounts: Ints) -> None:
    for i in range(len(totals)):
        totals[i] += amounts[i]


@compiled
def _report_by_stratum(
    counts: Ints, treated: Bools, outcomes: Amounts, successes: Amounts, strata: Ints
) -> None:
    each = len(treated) // len(strata)
    for count, amounts in ((0, outcomes), (2, successes)):
        by_trial = len(amounts) == len(treated)
        for row in range(len(strata)):
            stratum, shared = np.uintp(strata[row]), amounts[min(row, len(amounts) - 1)]
            for i in range(np.uintp(row * each), np.uintp((row + 1) * each)):
                counts[stratum, np.uintp(count + treated[i]), i] += (
                    amounts[i] if by_trial else shared
                )
