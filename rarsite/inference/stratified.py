"""Mantel and Haenszel's effects over strata, and whether an effect differs between levels."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.optimize import brentq
from scipy.special import chdtrc

from rarsite.design.claim import Claim
from rarsite.inference.intervals import Table
from rarsite.inference.margins import adjusted_margin_z
from rarsite.inference.results import Interval
from rarsite.inference.statistics import critical_value, difference_and_error

# Where each arm's outcomes are alike the variances vanish, which is no sign of precision.
_NO_SPREAD = 1e-9
_LOG_REACH = 16.0


def informative(strata: Sequence[Table]) -> list[Table]:
    """The strata with outcomes in both arms. The others add nothing."""
    return [table for table in strata if table.m0 and table.m1]


def effects(strata: Sequence[Table], alpha: float) -> tuple[Interval, Interval, Interval]:
    """The risk difference (Sato), risk ratio (Greenland, Robins) and odds ratio (and Breslow)."""
    if not informative(strata):
        return (Interval(None, None, None),) * 3
    m0, m1, s0, s1 = np.array(informative(strata), dtype=float).T
    m, f0, f1, z = m0 + m1, m0 - s0, m1 - s1, critical_value(alpha)

    difference, error = map(float, difference_and_error(informative(strata)))
    margin = z * error

    top, bottom = float((s1 * m0 / m).sum()), float((s0 * m1 / m).sum())
    spread = float(((m0 * m1 * (s0 + s1) - s0 * s1 * m) / m**2).sum())
    ratio = _ratio(top, bottom, spread * top * bottom, z)

    r, s, alike = s1 * f0 / m, s0 * f1 / m, (s1 + f0) / m
    top, bottom = float(r.sum()), float(s.sum())
    mixed = (alike * s + (1 - alike) * r).sum()
    spread = (alike * r).sum() * bottom**2 + mixed * top * bottom + ((1 - alike) * s).sum() * top**2
    limits: tuple[float | None, ...] = max(difference - margin, -1.0), min(difference + margin, 1.0)
    if margin < _NO_SPREAD:
        limits = None, None
    return Interval(difference, *limits), ratio, _ratio(top, bottom, float(spread) / 2, z)


def _ratio(top: float, bottom: float, spread: float, z: float) -> Interval:
    """`spread` is the variance of the ratio's logarithm, times (top·bottom)²."""
    if not (top and bottom):
        return Interval(0.0 if bottom else None, 0.0, None)
    if spread < _NO_SPREAD:
        return Interval(top / bottom, 0.0, None)
    factor = math.exp(min(z * math.sqrt(spread) / (top * bottom), 700))
    return Interval(top / bottom, top / bottom / factor, top / bottom * factor)


def interaction_pvalue(levels: Sequence[Table]) -> float | None:
    """Cochran's Q for the risk differences. Agresti and Caffo's rates keep variances above 0."""
    if len(informative(levels)) < 2:
        return None
    m0, m1, s0, s1 = np.array(informative(levels), dtype=float).T
    p0, p1 = (s0 + 1) / (m0 + 2), (s1 + 1) / (m1 + 2)
    weights = 1 / (p0 * (1 - p0) / (m0 + 2) + p1 * (1 - p1) / (m1 + 2))
    q = (weights * (p1 - p0 - np.average(p1 - p0, weights=weights)) ** 2).sum()
    return float(chdtrc(len(m0) - 1, q))


def standard_error(strata: Sequence[Table]) -> float:
    return float(difference_and_error(strata)[1])


def inverted(strata: Sequence[Table], claim: Claim, estimate: float | None) -> Interval:
    """The margins that the adjusted test would not reject, as a ratio of failures or a difference.

    Unlike the other intervals here, it agrees with the verdict.
    """
    critical, ratio = critical_value(claim.two_sided), claim.measure == "ratio"
    reach = _LOG_REACH if ratio else 1.0

    def margin_at(z: float) -> float:
        def excess(x: float) -> float:
            return float(adjusted_margin_z((math.exp(x), 0) if ratio else (1, x), strata)) - z

        inside = reach * (1 - 1e-9)
        if excess(-inside) >= 0 or excess(inside) <= 0:
            return math.copysign(reach, z)
        return float(brentq(excess, -inside, inside, xtol=1e-13))

    least, most = margin_at(-critical), margin_at(critical)
    if not ratio:
        return Interval(estimate, -most, -least)
    return Interval(
        estimate, math.exp(least) * (least > -reach), math.exp(most) if most < reach else None
    )
