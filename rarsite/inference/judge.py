"""Judging looks in turn. A live trial, its verification and simulated trials all use this."""

import math
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.design.claim import Claim
from rarsite.design.monitoring import Monitoring
from rarsite.inference.boundaries import Schedule, alpha_spent, boundary
from rarsite.inference.reruns import AS_EXTREME
from rarsite.inference.statistics import critical_value


class Judgement(NamedTuple):
    """The arrays have a value for each trial. The final look has no `conditional_power`."""

    fraction: float
    alpha_spent: float
    boundary: Floats
    crossed: Bools
    futile: Bools
    conditional_power: Floats | None


class Judge:
    """The looks of one trial, or of many side by side. Nothing here stops at a crossing.

    `z` has each trial's statistic, perhaps in a row for each treatment. For the re-randomization
    test, `reruns` has a row for each trial, and a column must be the same rerun at every look.
    """

    def __init__(self, monitoring: Monitoring, claim: Claim, size: int) -> None:
        self._monitoring, self.claim, self._size = monitoring, claim, size
        self._schedule: Schedule = ()
        self._marked: Bools | None = None

    def interim(
        self, known: int, z: Floats, reruns: Floats | None = None, *, as_in_0_2: bool = False
    ) -> Judgement:
        """Release 0.2's conditional power ignored the final boundary, and its looks must verify."""
        t, spent = known / self._size, self._spent_by(known)
        limit, crossed = self._test(known, spent, z, reruns)
        self._schedule += ((known, spent),)
        needed = critical_value(self.claim.alpha) if as_in_0_2 else self.to_come()[-1][1]
        power = np.asarray(ndtr((z / math.sqrt(t) - needed) / math.sqrt(1 - t)))
        futile = ~crossed & (power < self._monitoring.futility)
        return Judgement(t, spent, limit, crossed, futile, power)

    def final(
        self, known: int | Ints, z: Floats, reruns: Floats | None = None, fraction: float = 1.0
    ) -> Judgement:
        """It spends what is left of the alpha of `fraction`, however many outcomes there are."""
        spent = alpha_spent(self._monitoring.spending, self.claim, fraction)
        if self._schedule and spent <= self._schedule[-1][1] and reruns is None:
            # With nothing new to spend, the boundary tends to the last look's.
            spent, limit = self._schedule[-1][1], np.full(z.shape, self._boundary(self._schedule))
            crossed = self.claim.extent(z) >= limit
        else:
            spent = max((spent, *(earlier for _, earlier in self._schedule)))
            limit, crossed = self._test(known, spent, z, reruns)
        return Judgement(fraction, spent, limit, crossed, np.zeros_like(crossed), None)

    def to_come(self) -> list[tuple[int, float]]:
        """The outcomes and the score test's boundary of each later look, if it comes as planned."""
        schedule, last = self._schedule, self._schedule[-1][0] if self._schedule else 0
        found = []
        for known in (*(m for m in self._monitoring.looks if last < m < self._size), self._size):
            schedule += ((known, self._spent_by(known)),)
            found.append((known, self._boundary(schedule)))
        return found

    def _boundary(self, schedule: Schedule) -> float:
        return boundary(schedule, self.claim.tails)

    def _spent_by(self, known: int) -> float:
        return alpha_spent(self._monitoring.spending, self.claim, known / self._size)

    def _test(
        self, known: int | Ints, spent: float, z: Floats, reruns: Floats | None
    ) -> tuple[Floats, Bools]:
        if reruns is not None:
            beside = np.broadcast_to(reruns, (*z.shape, reruns.shape[-1]))
            return self._mark(spent, self.claim.extent(np.concatenate((z[..., None], beside), -1)))
        counts, which = np.unique(known, return_inverse=True)
        limits = np.array([self._boundary((*self._schedule, (m, spent))) for m in counts.tolist()])
        limit = np.broadcast_to(limits[which], z.shape)
        return limit, self.claim.extent(z) >= limit

    def _mark(self, spent: float, paths: Floats) -> tuple[Floats, Bools]:
        """Mark the greatest unmarked paths that the alpha allows. The trial is the first path."""
        count = paths.shape[-1]
        marked = np.zeros(paths.shape, bool) if self._marked is None else self._marked
        # The margin keeps rounding from losing a path, as 0.29 × 100 would.
        allowed = min(math.floor(spent * count + 1e-9), count - 1)
        # With the marked ones ranked first, the first path left out has the same rank in each row.
        ranked = np.partition(np.where(marked, -np.inf, -paths), allowed)
        limit = -ranked[..., allowed]
        beyond = paths > limit[..., None] + AS_EXTREME
        self._marked = marked | beyond
        return limit, beyond[..., 0]


def planned_boundaries(monitoring: Monitoring, claim: Claim, size: int) -> list[Judgement]:
    """The score test's, if each look is made the moment that it is due. The last is the final."""
    judge, z = Judge(monitoring, claim, size), np.zeros(1)
    return [*(judge.interim(known, z) for known in monitoring.looks), judge.final(size, z)]
