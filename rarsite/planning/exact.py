"""Operating characteristics with no Monte Carlo error, for immediate outcomes.

The chance of the state (n1, s0, s1) is a weight times p0^s0 q0^(n0−s0) p1^s1 q1^(n1−s1). The
weight does not depend on the true rates, so one pass serves them all.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from rarsite.allocation.cohort import Bools
from rarsite.allocation.rule import next_allocation
from rarsite.allocation.targets import Floats
from rarsite.design import Allocation
from rarsite.errors import InputError
from rarsite.inference.reruns import AS_EXTREME
from rarsite.inference.statistics import critical_value, z_statistic
from rarsite.planning.plan import Plan, Rates, is_ideal
from rarsite.planning.results import Figures, Peak

LARGEST = 400

# For each n1 that can occur, an array indexed [layer, s0, s1]. Layer 0 holds the weights, and
# layer 1 the weights times the number of arms that an observer expects to have guessed.
Slabs = dict[int, Floats]
Ints = NDArray[np.intp]


def obstacle(plan: Plan, size: int) -> str | None:
    """Why this plan cannot be enumerated, if it cannot."""
    if not is_ideal(plan):
        return "it needs immediate outcomes, with no delay, drift or missing ones"
    if plan.test == "rerandomization":
        return "the rerandomization test depends on the order of the outcomes"
    return f"it goes up to size {LARGEST}" if size > LARGEST else None


def require_enumerable(plan: Plan, size: int) -> None:
    if reason := obstacle(plan, size):
        raise InputError(f"--exact cannot do this: {reason}. Leave it out to simulate instead.")


def forward(allocation: Allocation, size: int) -> Iterator["Enumeration"]:
    """The trial's possible states after each patient. Each is used up in making the next."""
    counts = np.arange(size + 1.0)
    slabs: Slabs = {0: np.array([[[1.0]], [[0.0]]])}
    for enrolled in range(size):
        following: Slabs = {}
        for n1 in sorted(slabs):
            slab, n0 = slabs.pop(n1), enrolled - n1
            s0, s1 = counts[: n0 + 1, None], counts[None, : n1 + 1]
            _, probability = next_allocation(allocation, size, enrolled, n1, n0, n1, s0, s1)
            rest = 1 - probability
            slab[1] += slab[0] * np.maximum(probability, rest)
            # Only the burn-in has certain allocations, and they do not depend on outcomes.
            if probability[0, 0] < 1:
                control = slab * rest
                if n1 not in following:
                    following[n1] = np.zeros((2, n0 + 2, n1 + 1))
                following[n1][:, :-1] += control
                following[n1][:, 1:] += control
            if probability[0, 0] > 0:
                slab *= probability
                following[n1 + 1] = treated = np.zeros((2, n0 + 1, n1 + 2))
                treated[:, :, :-1] = slab
                treated[:, :, 1:] += slab
        slabs = following
        yield Enumeration(enrolled + 1, slabs)


class Enumeration:
    """Every way in which a trial of `size` patients can end."""

    def __init__(self, size: int, slabs: Slabs) -> None:
        self.size, self._slabs = size, slabs
        self._counts = np.arange(size + 1)
        self._rejections: dict[tuple[str, float], dict[int, Bools]] = {}

    def _grid(self, n1: int) -> tuple[int, Ints, Ints]:
        """n0, and the successes on control as a column and on treatment as a row."""
        n0 = self.size - n1
        return n0, self._counts[: n0 + 1, None], self._counts[None, : n1 + 1]

    def _statistic(self, test: str, n1: int) -> Floats:
        n0, s0, s1 = self._grid(n1)
        return np.abs(z_statistic(test, n0, n1, s0, s1))

    def _total(self, n1: int) -> Ints:
        _, s0, s1 = self._grid(n1)
        return s0 + s1

    def _rejecting(self, test: str, alpha: float) -> dict[int, Bools]:
        if (test, alpha) not in self._rejections:
            if test == "conditional":
                found = self._conditionally_rejecting(alpha)
            else:
                critical = critical_value(alpha)
                found = {n1: self._statistic(test, n1) >= critical for n1 in self._slabs}
            self._rejections[test, alpha] = found
        return self._rejections[test, alpha]

    def _conditionally_rejecting(self, alpha: float) -> dict[int, Bools]:
        statistics = {n1: self._statistic("score", n1) for n1 in self._slabs}
        critical = np.empty(self.size + 1)
        for total in range(self.size + 1):
            # The states with this many successes lie on one anti-diagonal of each slab.
            z, weights = (
                np.concatenate([array[:, ::-1].diagonal(n1 - total) for n1, array in arrays])
                for arrays in (statistics.items(), ((n1, s[0]) for n1, s in self._slabs.items()))
            )
            order = np.argsort(-z)
            z, tail = z[order], np.cumsum(weights[order])
            as_extreme = tail[np.searchsorted(-z, AS_EXTREME - z, side="right") - 1]
            # The margin keeps rounding from failing a p-value that is exactly alpha.
            critical[total] = z[as_extreme <= alpha * tail[-1] * (1 + 1e-12)].min(initial=np.inf)
        return {n1: z >= critical[self._total(n1)] for n1, z in statistics.items()}

    def figures(self, plan: Plan, rates: Sequence[Rates]) -> list[Figures]:
        p0, p1 = np.array(rates).T
        rejecting = self._rejecting(plan.test, plan.alpha)
        (p0_powers, q0_powers), (p1_powers, q1_powers) = (
            (p[:, None] ** self._counts, (1 - p[:, None]) ** self._counts) for p in (p0, p1)
        )
        by_n1 = np.zeros((4, len(rates), self.size + 1))
        for n1, (weights, guesses) in self._slabs.items():
            n0, s0, s1 = self._grid(n1)
            control = p0_powers[:, : n0 + 1] * q0_powers[:, n0::-1]
            treatment = p1_powers[:, : n1 + 1] * q1_powers[:, n1::-1]
            layers = weights, weights * rejecting[n1], weights * (s1 / n1 - s0 / n0), guesses
            by_n1[:, :, n1] = (control @ np.array(layers) * treatment).sum(axis=2)
        chances, shares = by_n1[0], self._counts / self.size
        reject, difference, guessed = by_n1[1:].sum(axis=2)
        share = chances @ shares
        spread = np.sqrt((chances * (shares - share[:, None]) ** 2).sum(axis=1))
        on_worse_arm = (2 * self._counts - self.size) * (p1 - p0)[:, None] < 0
        return [
            Figures(
                reject=min(float(reject[k]), 1.0),
                reject_se=0.0,
                share=float(share[k]),
                share_sd=float(spread[k]),
                successes=float(self.size * (p0[k] + share[k] * (p1[k] - p0[k]))),
                bias=float(difference[k] - (p1[k] - p0[k])),
                worse_arm_more=float(chances[k] @ on_worse_arm[k]) if p0[k] != p1[k] else None,
                guess_rate=float(guessed[k]) / self.size,
            )
            for k in range(len(rates))
        ]

    def type_one(self, plan: Plan) -> "TypeOne":
        rejecting = self._rejecting(plan.test, plan.alpha)
        by_total = np.zeros(self.size + 1)
        for n1, slab in self._slabs.items():
            rejected = slab[0] * rejecting[n1]
            by_total += np.bincount(self._total(n1).ravel(), rejected.ravel(), self.size + 1)
        return TypeOne(by_total)


class TypeOne:
    """The type-I error as a polynomial in the common rate: Σ weight·p^total·q^(size − total)."""

    def __init__(self, rejecting_weights: Floats) -> None:
        self._weights = rejecting_weights

    def at(self, rates: Floats) -> Floats:
        totals = np.arange(len(self._weights))
        chances: Floats = rates[:, None] ** totals * (1 - rates[:, None]) ** totals[::-1]
        return chances @ self._weights

    def peak(self) -> Peak:
        # In the angle, a binomial's spread is the same everywhere, so no peak slips between points.
        low, high = 0.0, math.pi / 2
        for points in (2001, 41, 41, 41):
            angles, step = np.linspace(low, high, points, retstep=True)
            errors = self.at(np.sin(angles) ** 2)
            # Of two mirror-image peaks, always the upper one.
            best = angles[errors >= errors.max() * (1 - 1e-12)][-1]
            low, high = max(best - step, 0), min(best + step, math.pi / 2)
        return Peak(value=float(errors.max()), rate=math.sin(best) ** 2, se=0.0)
