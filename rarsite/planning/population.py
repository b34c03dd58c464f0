"""Simulated patients' sites and levels, which are equally likely and independent."""

import math

import numpy as np

from rarsite.allocation.arrays import Floats, Ints
from rarsite.allocation.cohort import Layout, Place
from rarsite.errors import InputError
from rarsite.factors import GROUP, SITE, among
from rarsite.planning.plan import Plan

MOST_STRATA = 5000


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
                f"This design has {max(strata, cells):,} strata, and at most {MOST_STRATA:,} can be "
                "simulated. Adjust for less."
            )
        levels = sum(counts.values())
        self.layout = Layout(levels, len(balanced), strata if self._adjusted else 0, cells)

    def next_patient(
        self, number: int, trials: int, random: np.random.Generator
    ) -> tuple[Place | None, Floats | float]:
        """Each trial's patient's place, and what their levels add to both arms' rates."""
        if not (self._names or self._adjusted):
            return None, 0.0
        drawn: dict[str, Ints | int] = {GROUP: number // self._every}
        levels, first = np.empty((len(self._names), trials), np.int32), 0
        shift: Floats | float = 0.0
        for row, name in enumerate(self._names):
            count = self._counts[name]
            drawn[name] = level = random.integers(count, size=trials, dtype=np.int32)
            np.add(level, first, out=levels[row])
            first += count
            if self._spread.get(name) and count > 1:
                shift = shift + self._spread[name] * (level / (count - 1) - 0.5)
        stratum, cell = (
            self._joint(drawn, names, trials) for names in (self._adjusted, self._alike)
        )
        return Place(levels, stratum, cell), shift

    def _joint(self, drawn: dict[str, Ints | int], names: list[str], trials: int) -> Ints:
        joint = np.zeros(trials, np.int32)
        for name in names:
            joint *= self._counts[name]
            joint += drawn[name]
        return joint
