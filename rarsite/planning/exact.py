"""Operating characteristics with no Monte Carlo error, for immediate outcomes.

The chance of the state (n1, s0, s1) is a weight times p0^s0 q0^(n0−s0) p1^s1 q1^(n1−s1). The
weight does not depend on the true rates, so one pass serves them all.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.allocation.cohort import retarget
from rarsite.allocation.compiling import compiled
from rarsite.allocation.rule import probability
from rarsite.allocation.settings import Rule
from rarsite.errors import InputError
from rarsite.inference.reruns import AS_EXTREME
from rarsite.inference.statistics import critical_value, z_statistic
from rarsite.planning.plan import Plan, Rates, is_ideal
from rarsite.planning.results import Figures, Peak

LARGEST = 400

# For each n1 that can occur, an array indexed [layer, s0, s1]. Layer 0 holds the weights, and
# layer 1 the weights times the number of arms that an observer expects to have guessed.
Slabs = dict[int, Floats]


def obstacle(plan: Plan, size: int) -> str | None:
    """Why this plan cannot be enumerated, if it cannot."""
    if not is_ideal(plan):
        return "it needs immediate outcomes, with no delay, drift or missing ones"
    if plan.test == "rerandomization":
        return "the rerandomization test depends on the order of the outcomes"
    if plan.factors or plan.sites or plan.adjust_for or plan.allocation.balance:
        return "it takes no factors, sites or adjustment"
    if plan.allocation.update_every > 1:
        return "with groups, the target depends on more than the present counts"
    return f"it goes up to size {LARGEST}" if size > LARGEST else None


def require_enumerable(plan: Plan, size: int) -> None:
    if reason := obstacle(plan, size):
        raise InputError(f"--exact cannot do this: {reason}. Leave it out to simulate instead.")


def forward(rule: Rule, size: int) -> Iterator["Enumeration"]:
    """The trial's possible states after each patient. Each is used up in making the next."""
    slabs: Slabs = {0: np.array([[[1.0]], [[0.0]]])}
    room = np.empty((5, (size // 2 + 1) ** 2))
    for enrolled in range(size):
        following: Slabs = {}
        for n1 in sorted(slabs):
            n0 = enrolled - n1
            control = following[n1] if n1 in following else np.zeros((2, n0 + 2, n1 + 1))
            treated = np.empty((2, n0 + 1, n1 + 2))
            _advance(rule, float(size), slabs.pop(n1), control, treated, room)
            # Only the burn-in has certain allocations, and they do not depend on outcomes.
            chance = probability(rule, 0.5, enrolled, n1)
            if chance < 1:
                following[n1] = control
            if chance > 0:
                following[n1 + 1] = treated
        slabs = following
        yield Enumeration(enrolled + 1, slabs)


@compiled
def _advance(
    rule: Rule, size: float, slab: Floats, control: Floats, treated: Floats, room: Floats
) -> None:
    """Add each state's weight to the four that the next patient can lead to."""
    n0, n1 = slab.shape[1] - 1, slab.shape[2] - 1
    states = (n0 + 1) * (n1 + 1)
    m0, m1, s0, s1, chance = (
        room[0, :states],
        room[1, :states],
        room[2, :states],
        room[3, :states],
        room[4, :states],
    )
    m0[:], m1[:] = n0, n1
    for k in range(n0 + 1):
        first = np.uintp(k * (n1 + 1))  # an index that may be negative would be checked
        for i in range(np.uintp(n1 + 1)):
            s0[first + i], s1[first + i] = k, i
    retarget(rule, size, m0, m1, s0, s1, chance)
    for i in range(states):
        chance[i] = probability(rule, chance[i], float(n0 + n1), float(n1))
    weights, guesses, moved = slab[0].ravel(), slab[1].ravel(), m0
    for i in range(states):
        guesses[i] += weights[i] * max(chance[i], 1 - chance[i])
    for layer in range(2):
        now, failed = slab[layer].ravel(), control[layer].ravel()
        succeeded = failed[n1 + 1 :]
        for i in range(states):
            moved[i] = now[i] * (1 - chance[i])
            now[i] *= chance[i]
        for i in range(states):
            failed[i] += moved[i]
        for i in range(states):
            succeeded[i] += moved[i]
        for k in range(n0 + 1):
            treated[layer, k, 0], treated[layer, k, n1 + 1] = slab[layer, k, 0], slab[layer, k, n1]
            for i in range(n1):
                treated[layer, k, i + 1] = slab[layer, k, i + 1] + slab[layer, k, i]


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
        critical = np.empty(self.size + 1)
        for total in range(self.size + 1):
            # The states with this many successes lie on one anti-diagonal of each slab.
            parts = [slab[0, :, ::-1].diagonal(n1 - total) for n1, slab in self._slabs.items()]
            lengths, weights = [len(part) for part in parts], np.concatenate(parts)
            n1 = np.repeat(list(self._slabs), lengths)
            along = np.arange(len(n1)) - np.repeat(np.cumsum(lengths) - lengths, lengths)
            s0 = np.maximum(total - n1, 0) + along
            z = np.abs(z_statistic("score", self.size - n1, n1, s0, total - s0))
            order = np.argsort(-z)
            z, tail = z[order], np.cumsum(weights[order])
            as_extreme = tail[np.searchsorted(-z, AS_EXTREME - z, side="right") - 1]
            # The margin keeps rounding from failing a p-value that is exactly alpha.
            critical[total] = z[as_extreme <= alpha * tail[-1] * (1 + 1e-12)].min(initial=np.inf)
        return {n: self._statistic("score", n) >= critical[self._total(n)] for n in self._slabs}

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
