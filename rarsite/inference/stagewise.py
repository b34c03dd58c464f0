"""A p-value, an estimate and an interval that allow for the looks, by the stagewise ordering."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtr

from rarsite.design.claim import Claim
from rarsite.inference.results import JudgedLook, Stagewise

_CELLS = 400
# Standard deviations from its mean within which a path is followed.
_REACH = 8.0


def stagewise(looks: Sequence[JudgedLook], se: float, claim: Claim) -> Stagewise:
    """The last look decided, and its risk difference has the standard error `se`."""
    z, tail, reach = looks[-1].statistic, claim.two_sided / 2, 60.0

    def difference_with(chance: float) -> float:
        drift = float(brentq(lambda drift: _above(looks, drift) - chance, z - reach, z + reach))
        return se * drift - claim.line[1]

    low, estimate, high = map(difference_with, (tail, 0.5, 1 - tail))
    # By symmetry, as 1 − P(0) would lose a small p-value to rounding.
    p_value = min(claim.tails * _above(looks, 0, claim.extent(z)), 1.0)
    return Stagewise(p_value=p_value, estimate=estimate, low=max(low, -1.0), high=min(high, 1.0))


def _above(looks: Sequence[JudgedLook], drift: float, z: float | None = None) -> float:
    """P(θ): the chance of crossing upward at an earlier look, or else of reaching `z` at the last.

    It follows B(t) = Z√t, a Brownian motion with that drift, where the last look has t = 1.
    """
    *earlier, last = looks
    t, centres, mass, crossed = 0.0, np.zeros(1), np.ones(1), 0.0
    for look in earlier:
        later = min(look.outcomes / last.outcomes, 1)  # corrections can take outcomes back
        if look.boundary is None or later <= t:
            continue
        means, spread, t = centres + drift * (later - t), math.sqrt(later - t), later
        top, reach = look.boundary * math.sqrt(t), _REACH * math.sqrt(t)
        crossed += float(mass @ ndtr((means - top) / spread))
        floor = -math.inf if look.sides else -top
        edges = np.linspace(max(drift * t - reach, floor), min(drift * t + reach, top), _CELLS + 1)
        edges = np.maximum.accumulate(edges)  # no cells, if every path has crossed
        mass = np.diff(ndtr((edges[:, None] - means) / spread), axis=0) @ mass
        centres = (edges[1:] + edges[:-1]) / 2
    z, spread = last.statistic if z is None else z, max(math.sqrt(1 - t), 1e-9)
    return crossed + float(mass @ ndtr((centres + drift * (1 - t) - z) / spread))
