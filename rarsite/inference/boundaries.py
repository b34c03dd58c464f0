"""Lan and DeMets's boundaries for |Z| or Z, with the correlation √(mj/mk) between looks."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtr

from rarsite.allocation.arrays import Floats
from rarsite.design.claim import Claim
from rarsite.inference.statistics import critical_value, normal_pvalue

# For each look so far: the outcomes known, and the alpha spent by then.
Schedule = tuple[tuple[int, float], ...]

# The error falls with the square of this, and is about 1e-6.
_CELLS = 1000
_LEAST_SPREAD = 1e-9
# With one side nothing stops a path below, but one this low never comes back to cross.
_FLOOR = -6.0


def alpha_spent(spending: str, claim: Claim, fraction: float) -> float:
    """By this fraction of the size, both sides together."""
    alpha, tails = claim.level, claim.tails
    if fraction >= 1:
        return alpha
    if spending == "none" or fraction <= 0:
        return 0.0
    if spending == "pocock":
        return alpha * math.log1p((math.e - 1) * fraction)
    return tails * normal_pvalue(critical_value(alpha / tails) / math.sqrt(fraction))


class _Continuing(NamedTuple):
    """After a look: cells up to its boundary, and the chance that a Z in each is alive.

    With two tails the cells begin at 0, and stand for their mirror images too.
    """

    known: int
    edges: Floats
    alive: Floats

    def step(self, known: int) -> tuple[float, float]:
        """Z's correlation with that at a later look, and the spread that is left."""
        share = min(self.known / max(known, 1), 1)  # corrections can take outcomes back
        return math.sqrt(share), max(math.sqrt(1 - share), _LEAST_SPREAD)


@lru_cache(maxsize=4096)
def boundary(schedule: Schedule, tails: int = 2) -> float:
    """The last look's. It is infinite if that look has nothing to spend."""
    known, spent = schedule[-1]
    fresh = spent - (schedule[-2][1] if schedule[1:] else 0)
    if fresh / 2 <= 1e-300:
        return math.inf
    # It is lowest if all earlier crossings would cross again, and highest if none would.
    low, high = critical_value(2 * spent / tails), critical_value(2 * fresh / tails)
    before = _continuing(schedule[:-1], tails)
    if before is None:
        return high
    r, spread = before.step(known)
    mass = -tails * np.diff(ndtr(-before.edges)) * before.alive

    def excess(limit: float) -> float:
        beyond = (_mean_cdf((side * r * before.edges - limit) / spread) for side in (1, -1)[:tails])
        return float(mass @ sum(beyond, np.zeros(_CELLS))) / fresh - 1

    if excess(low) <= 0:
        return low
    return high if excess(high) >= 0 else float(brentq(excess, low, high, xtol=1e-12))


@lru_cache(maxsize=256)
def _continuing(schedule: Schedule, tails: int) -> _Continuing | None:
    """None while no path can have crossed."""
    if not schedule:
        return None
    before, limit = _continuing(schedule[:-1], tails), boundary(schedule, tails)
    known = schedule[-1][0]
    if math.isinf(limit):
        return before
    edges = np.linspace(0 if tails == 2 else _FLOOR, limit, _CELLS + 1)
    if before is None:
        return _Continuing(known, edges, np.ones(_CELLS))
    # Given this Z, the earlier one is normal about r·Z.
    r, spread = before.step(known)
    centres = r * (edges[1:, None] + edges[:-1, None]) / 2
    within = ndtr((before.edges - centres) / spread)
    if tails == 2:
        within -= ndtr((-before.edges - centres) / spread)
    return _Continuing(known, edges, np.diff(within) @ before.alive)


def _mean_cdf(x: Floats) -> Floats:
    """The mean of Φ between neighbours, which stays exact however close two looks are."""
    integral = x * ndtr(x) + np.exp(-x * x / 2) / math.sqrt(2 * math.pi)
    return np.asarray(np.diff(integral) / np.diff(x))
