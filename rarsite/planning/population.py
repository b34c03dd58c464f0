"""Simulated patients' sites and levels, which are equally likely and independent."""

import math
from collections.abc import Callable

import numpy as np

from rarsite.allocation.arrays import Floats, Ints
from rarsite.allocation.cohort import Layout, Place
from rarsite.allocation.compiling import compiled
from rarsite.design.factors import GROUP, SITE, among
from rarsite.errors import InputError
from rarsite.planning.plan import Plan

MOST_STRATA = 5000
# One uniform number has bits to spare for this many factors, even with the most sites and levels.
_DIGITS = 4


class Population:
    def __init__(self, plan: Plan, size: int) -> None:
        counts = dict(plan.factors) | ({SITE: plan.sites} if plan.sites else {})
        named = (*plan.allocation.balance, *plan.adjust_for, *plan.spread)
        if not plan.sites and SITE in map(str.lower, named):
            raise InputError("This design uses the site. Give their number with --sites.")
        balanced = among("balance", plan.allocation.balance, counts)
        self._adjusted = sorted(among("adjust_for", plan.adjust_for, (*counts, GROUP)))
        self._spread = dict(
            zip(among("spread", plan.spread, counts), plan.spread.values(), strict=True)
        )
        # Sorted, so that the order in which they were declared changes nothing.
        self._names = sorted(counts, key=lambda name: (name not in balanced, name))
        self._every = plan.allocation.update_every
        self._counts = counts | {GROUP: math.ceil(size / self._every)}
        self._alike = sorted({*balanced, *self._adjusted}) if plan.test == "conditional" else []
        strata, cells = (
            math.prod(self._counts[n] for n in names) for names in (self._adjusted, self._alike)
        )
        if max(strata, cells) > MOST_STRATA:
            raise InputError(
                f"This design has {max(strata, cells):,} strata, and at most {MOST_STRATA:,} can "
                "be simulated. Adjust for less."
            )
        self._sizes = np.array([counts[name] for name in self._names], np.int32)
        self._firsts = (np.cumsum(self._sizes) - self._sizes).astype(np.int32)
        self._digits = np.arange(len(self._names), dtype=np.int32) // _DIGITS
        levels = sum(counts.values())
        self.layout = Layout(
            levels, len(balanced), strata if self._adjusted else 0, cells, plan.arms
        )

    def next_patient(
        self, number: int, trials: int, random: np.random.Generator
    ) -> tuple[Place | None, Floats | float]:
        """Each trial's patient's place, and what their levels add to both arms' rates."""
        if not (self._names or self._adjusted):
            return None, 0.0
        levels = np.empty((len(self._names), trials), np.int32)
        uniform = random.random((self._digits[-1] + 1 if self._names else 0, trials))
        _read_levels(uniform, self._digits, self._sizes, self._firsts, levels)

        def level_of(name: str) -> Ints | int:
            if name == GROUP:
                return number // self._every
            row = self._names.index(name)
            return np.asarray(levels[row] - self._firsts[row])

        shift: Floats | float = 0.0
        for name, spread in sorted(self._spread.items()):
            if spread and self._counts[name] > 1:
                shift = shift + spread * (level_of(name) / (self._counts[name] - 1) - 0.5)
        stratum, cell = (
            self._joint(level_of, names, trials) for names in (self._adjusted, self._alike)
        )
        return Place(levels, stratum, cell), shift

    def _joint(self, level_of: Callable[[str], Ints | int], names: list[str], trials: int) -> Ints:
        joint = np.zeros(trials, np.int32)
        for name in names:
            joint *= self._counts[name]
            joint += level_of(name)
        return joint


@compiled
def _read_levels(uniform: Floats, source: Ints, sizes: Ints, firsts: Ints, levels: Ints) -> None:
    """Each factor's level is the next digit of its uniform number, in the base of its size."""
    for factor in range(len(sizes)):
        rest, level, size, first = (
            uniform[source[factor]],
            levels[factor],
            sizes[factor],
            firsts[factor],
        )
        for i in range(len(rest)):
            digit = np.int32(rest[i] * size)
            rest[i] = rest[i] * size - digit
            level[i] = first + digit
