"""The states that a trial can be in after some patients, and what their weights add up to."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.design.claim import Claim
from rarsite.inference.judge import Judge
from rarsite.inference.reruns import AS_EXTREME
from rarsite.inference.statistics import statistic
from rarsite.planning.plan import Rates

# For each n1 that can occur, an array indexed [layer, s0, s1]. Layer 0 holds the weights, and
# layer 1 the weights times the number of arms that an observer expects to have guessed.
Slabs = dict[int, Floats]


class Ending(NamedTuple):
    """The states with this n1 in which a trial ends: their slab, and which of them reject."""

    n1: int
    slab: Floats
    rejecting: Bools


class States:
    """Every state of a trial that is still going after `size` patients."""

    def __init__(self, size: int, slabs: Slabs) -> None:
        self.size, self._slabs = size, slabs
        self._counts = np.arange(size + 1)
        self._rejections: dict[tuple[str, Claim], dict[int, Bools]] = {}

    def _grid(self, n1: int) -> tuple[int, Ints, Ints]:
        """n0, and the successes on control as a column and on treatment as a row."""
        n0 = self.size - n1
        return n0, self._counts[: n0 + 1, None], self._counts[None, : n1 + 1]

    def _statistic(self, test: str, claim: Claim, n1: int) -> Floats:
        n0, s0, s1 = self._grid(n1)
        return statistic(test, claim, n0, n1, s0, s1)

    def _total(self, n1: int) -> Ints:
        _, s0, s1 = self._grid(n1)
        return s0 + s1

    def stopping(self, judge: Judge) -> Iterator[Ending]:
        """Make a look, and take the states that stop out of the recursion."""
        for n1, slab in self._slabs.items():
            judged = copy(judge).interim(self.size, self._statistic("score", judge.claim, n1))
            stops = judged.crossed | judged.futile
            yield Ending(n1, slab * stops, judged.crossed)
            slab *= ~stops
        judge.interim(self.size, np.zeros(1))  # the slabs all had one look, which is now made

    def ending(self, test: str, judge: Judge) -> Iterator[Ending]:
        """The final analysis."""
        claim = judge.claim
        if (test, claim) not in self._rejections:
            self._rejections[test, claim] = (
                self._conditionally_rejecting(claim)
                if test == "conditional"
                else {
                    n: judge.final(self.size, self._statistic(test, claim, n)).crossed
                    for n in self._slabs
                }
            )
        return (
            Ending(n, slab, self._rejections[test, claim][n]) for n, slab in self._slabs.items()
        )

    def _conditionally_rejecting(self, claim: Claim) -> dict[int, Bools]:
        critical = np.empty(self.size + 1)
        for total in range(self.size + 1):
            # The states with this many successes lie on one anti-diagonal of each slab.
            parts = [slab[0, :, ::-1].diagonal(n1 - total) for n1, slab in self._slabs.items()]
            lengths, weights = [len(part) for part in parts], np.concatenate(parts)
            n1 = np.repeat(list(self._slabs), lengths)
            along = np.arange(len(n1)) - np.repeat(np.cumsum(lengths) - lengths, lengths)
            s0 = np.maximum(total - n1, 0) + along
            z = claim.extent(statistic("score", claim, self.size - n1, n1, s0, total - s0))
            order = np.argsort(-z)
            z, tail = z[order], np.cumsum(weights[order])
            as_extreme = tail[np.searchsorted(-z, AS_EXTREME - z, side="right") - 1]
            # The margin keeps rounding from failing a p-value that is exactly alpha.
            critical[total] = z[as_extreme <= claim.alpha * tail[-1] * (1 + 1e-12)].min(
                initial=np.inf
            )
        return {
            n: claim.extent(self._statistic("score", claim, n)) >= critical[self._total(n)]
            for n in self._slabs
        }

    def by_n1(self, endings: Iterable[Ending], rates: Sequence[Rates]) -> Floats:
        """Indexed [what, rates, n1]: the chance, and its product with rejecting, with the
        estimated difference and with the arms guessed.
        """
        (p0_powers, q0_powers), (p1_powers, q1_powers) = (
            (p[:, None] ** self._counts, (1 - p[:, None]) ** self._counts)
            for p in np.array(rates).T
        )
        sums = np.zeros((4, len(rates), self.size + 1))
        for n1, (weights, guesses), rejecting in endings:
            n0, s0, s1 = self._grid(n1)
            control = p0_powers[:, : n0 + 1] * q0_powers[:, n0::-1]
            treatment = p1_powers[:, : n1 + 1] * q1_powers[:, n1::-1]
            difference = s1 / n1 - s0 / n0 if n0 and n1 else 0
            layers = weights, weights * rejecting, weights * difference, guesses
            sums[:, :, n1] = (control @ np.array(layers) * treatment).sum(axis=2)
        return sums

    def rejecting_by_total(self, endings: Iterable[Ending]) -> Floats:
        """The weight that rejects, for each total of successes."""
        by_total = np.zeros(self.size + 1)
        for n1, slab, rejecting in endings:
            rejected = slab[0] * rejecting
            by_total += np.bincount(self._total(n1).ravel(), rejected.ravel(), self.size + 1)
        return by_total
