"""Simulated trials' statistics at their looks, judged as a live trial's would be."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.design.claim import Claim
from rarsite.design.monitoring import Monitoring
from rarsite.inference.judge import Judge, Judgement

Reruns = Floats | None  # their greatest Z by [look, trial, rerun], if the test has reruns
Judged = tuple[Ints, list[Judgement]]  # trials that had the same looks, and each look's judgement


class Paths(NamedTuple):
    """The final analysis is the last look."""

    z: Floats  # [look, treatment, trial]
    made: Ints  # how many of the planned looks came due
    known: Ints  # the outcomes at the end

    def of(self, trials: Ints | Bools) -> "Paths":
        return Paths(self.z[..., trials], self.made[trials], self.known[trials])

    @classmethod
    def joined(cls, parts: Sequence["Paths"]) -> "Paths":
        return cls(*(np.concatenate(each, axis=-1) for each in zip(*parts, strict=True)))

    def judged(
        self, monitoring: Monitoring, claim: Claim, size: int, reruns: Reruns = None
    ) -> Iterator[Judged]:
        """A look that never came spends nothing, so trials are grouped by how many did."""
        for looks in np.flatnonzero(np.bincount(self.made)).tolist():
            judge, trials = Judge(monitoring, claim, size), np.flatnonzero(self.made == looks)
            z, turns = self.z[..., trials], [*range(looks), -1]
            rerun_z = [None if reruns is None else reruns[k, trials] for k in turns]
            interim = [judge.interim(monitoring.looks[k], z[k], rerun_z[k]) for k in range(looks)]
            # Only its correlation with earlier looks makes a boundary depend on this count.
            known = self.known[trials] if looks else size
            yield trials, [*interim, judge.final(known, z[-1], rerun_z[-1])]

    def crossing(self, monitoring: Monitoring, claim: Claim, size: int) -> int:
        """How many cross at any look."""
        return sum(
            int(np.logical_or.reduce([look.crossed for look in looks]).any(axis=0).sum())
            for _, looks in self.judged(monitoring, claim, size)
        )
