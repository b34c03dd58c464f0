"""Many trials that advance in step, one patient at a time."""

import math
from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rarsite.allocation import several_arms, two_arms
from rarsite.allocation.arrays import Amount, Bools, Floats, Given, Ints
from rarsite.allocation.compiling import compiled
from rarsite.allocation.settings import Rule
from rarsite.design.keys import MAX_SIZE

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
    arms: int = 2

    @property
    def width(self) -> int:
        """The counts that each trial needs."""
        return self.arms * (self.levels + 2 * self.strata) + self.cells


class Place(NamedTuple):
    """A patient's place in the layout, for each row of trials. Balanced factors come first."""

    levels: Ints
    stratum: Ints
    cell: Ints

    def rows(self, rows: slice) -> "Place":
        return Place(self.levels[:, rows].copy(), self.stratum[rows], self.cell[rows])


class Cohort(ABC):
    """Each trial's outcomes `m` and successes `s`, as floats indexed [arm, *shape].

    `by_stratum` has the same, indexed [stratum, m or s, arm, trial].
    """

    def __init__(self, rule: Rule, size: int, shape: tuple[int, ...], layout: Layout) -> None:
        self.rule, self.size, self.shape, self.layout, self.enrolled = rule, size, shape, layout, 0
        self._flat = np.zeros((5, layout.arms, math.prod(shape)))
        self.m, self.s, self._n, self.targets, self.chances = self._flat.reshape(5, -1, *shape)
        self.by_stratum = np.zeros((layout.strata, 2, *self._flat.shape[1:]), np.int32)

    @staticmethod
    def of(rule: Rule, size: int, shape: tuple[int, ...], layout: Layout) -> "Cohort":
        return (_TwoArms if layout.arms == 2 else _SeveralArms)(rule, size, shape, layout)

    @property
    def n(self) -> Floats:
        return np.concatenate(([self.enrolled - self._n[1:].sum(axis=0)], self._n[1:]))

    @property
    @abstractmethod
    def by_level(self) -> Ints:
        """The patients, indexed [level, arm, trial]."""

    def against_control(self, arm: int) -> tuple[Floats, Floats, Floats, Floats]:
        return self.m[0], self.m[arm], self.s[0], self.s[arm]

    def strata_against_control(self, arm: int) -> Ints:
        """Indexed [stratum, m0 m1 s0 s1, trial]."""
        return self.by_stratum[:, :, : arm + 1 : arm].reshape(self.layout.strata, 4, -1)

    def enrol(self, draws: Floats, place: Place | None = None) -> Given:
        """The arm of each trial's next patient. `chances` then has the treatments' chances."""
        given = np.empty(self.shape, np.int8)
        self._allocate(draws.ravel(), given.ravel(), place if self.layout.levels else None)
        self.enrolled += 1
        return given

    @abstractmethod
    def _allocate(self, draws: Floats, given: Given, place: Place | None) -> None: ...

    @abstractmethod
    def enrol_manually(self, arm: int, place: Place | None = None) -> Given: ...

    @abstractmethod
    def drop(self, dropped: Bools) -> None:
        """Indexed [arm, trial]. Each trial must keep a treatment."""

    def report(
        self, given: Given, outcomes: Amount, successes: Amount, place: Place | None = None
    ) -> None:
        """Add to the counts of one patient's arm. A correction may add −1."""
        added = given.ravel(), _as_numbers(outcomes), _as_numbers(successes)
        _report(self._flat, *added)
        if place and self.layout.strata:
            _report_by_stratum(self.by_stratum, *added, place.stratum)


class _TwoArms(Cohort):
    """The same rule with half the work, and with the settings that only two arms can have."""

    @cached_property
    def _tallies(self) -> Ints:
        return np.zeros((self.layout.levels, self._flat.shape[2]), np.int64)

    @property
    def by_level(self) -> Ints:
        patients, treated = np.divmod(self._tallies, two_arms.PATIENT)
        return np.stack((patients - treated, treated), axis=1)

    def _allocate(self, draws: Floats, given: Given, place: Place | None) -> None:
        # Threads wait for each other between compiled calls, so this is a single one.
        state = self.rule, float(self.size), self.enrolled, self._flat, draws, given.view(bool)
        if place:
            two_arms.allocate_by_level(*state, self._tallies, place.levels, self.layout.balanced)
        else:
            two_arms.allocate(*state)

    def enrol_manually(self, arm: int, place: Place | None = None) -> Given:
        return self.enrol(np.full(self.shape, -1.0 if arm else 1.0), place)

    def drop(self, dropped: Bools) -> None:
        if dropped.any():
            raise ValueError("To drop the only treatment is to stop.")


class _SeveralArms(Cohort):
    def __init__(self, rule: Rule, size: int, shape: tuple[int, ...], layout: Layout) -> None:
        super().__init__(rule, size, shape, layout)
        by_arm = self._flat.shape[1:]
        self._is_open, self._alike = np.ones(by_arm, bool), np.zeros(by_arm)
        self._tallies = np.zeros((layout.levels, *by_arm), np.int32)
        self._stale: Bools | None = None

    @property
    def by_level(self) -> Ints:
        return self._tallies

    def _allocate(self, draws: Floats, given: Given, place: Place | None) -> None:
        self._retarget()
        if place and self.layout.balanced:
            balanced = place.levels[: self.layout.balanced]
            several_arms.count_alike(self._tallies, balanced, self._alike)
        several_arms.allocate(self.rule, self._flat, self._is_open, self._alike, draws, given)
        if place:
            several_arms.tally(self._tallies, place.levels, given)

    def _retarget(self) -> None:
        if self.enrolled % (self.rule.update_every if self.rule.adapts else MAX_SIZE) == 0:
            self._stale = np.ones(self._flat.shape[2], bool)
        if self._stale is not None:
            several_arms.retarget(
                self.rule, float(self.size), self._flat, self._is_open, self._stale
            )
        self._stale = None

    def enrol_manually(self, arm: int, place: Place | None = None) -> Given:
        self._retarget()
        given = np.full(self.shape, arm, np.int8)
        self._n[arm] += 1
        self.enrolled += 1
        if place and self.layout.levels:
            several_arms.tally(self._tallies, place.levels, given.ravel())
        return given

    def drop(self, dropped: Bools) -> None:
        changed = np.asarray((self._is_open & dropped).any(axis=0))
        self._stale = changed if self._stale is None else self._stale | changed
        self._is_open &= ~dropped


def _as_numbers(amount: Amount) -> Amounts:
    return np.array([amount], np.int8) if isinstance(amount, int) else amount.ravel().view(np.int8)


@compiled
def _report(trials: Floats, given: Given, outcomes: Amounts, successes: Amounts) -> None:
    for arm in range(trials.shape[1]):
        _add_to_arm(trials[0, arm], np.int8(arm), given, outcomes)
        _add_to_arm(trials[1, arm], np.int8(arm), given, successes)


@compiled
def _add_to_arm(counts: Floats, arm: np.int8, given: Given, amounts: Amounts) -> None:
    each = len(given) // len(amounts)
    if each == 1:
        for i in range(len(given)):
            counts[i] += np.int8(amounts[i] * (given[i] == arm))
        return
    for row, amount in enumerate(amounts):
        for i in range(np.uintp(row * each), np.uintp((row + (amount != 0)) * each)):
            counts[i] += np.int8(amount * (given[i] == arm))


@compiled
def _report_by_stratum(
    counts: Ints, given: Given, outcomes: Amounts, successes: Amounts, strata: Ints
) -> None:
    each = len(given) // len(strata)
    for count, amounts in ((0, outcomes), (1, successes)):
        by_trial = len(amounts) == len(given)
        for row in range(len(strata)):
            stratum, shared = np.uintp(strata[row]), amounts[min(row, len(amounts) - 1)]
            for i in range(np.uintp(row * each), np.uintp((row + 1) * each)):
                counts[stratum, count, np.uintp(given[i]), i] += amounts[i] if by_trial else shared
