"""The share of patients wanted on treatment (Pin, Villar and Rosenberger, 2025).

Simulation spends most of its time here, so the arithmetic is done in place, and rare cases
are patched through a mask rather than chosen with `np.where`. An element's result never
depends on its neighbours.
"""

import numpy as np
from numpy.typing import NDArray

from rarsite.design import Allocation

Floats = NDArray[np.float64]

# Newton's error is about the square of its last step, which leaves the share within 1e-11.
_LAST_STEP = 2e-6


def target_share(
    allocation: Allocation, size: int, m0: Floats, m1: Floats, s0: Floats, s1: Floats
) -> Floats:
    """The target from `s` successes among `m` outcomes in each arm (0 is control)."""
    if allocation.target == "complete":
        return np.full(np.broadcast(m0, m1, s0, s1).shape, 0.5)
    # An arm without outcomes has a NaN rate, which fails every comparison below.
    with np.errstate(divide="ignore", invalid="ignore"):
        p0, p1 = s0 / m0, s1 / m1
        if allocation.target == "rshir-score":
            share = rshir_score(p0, p1)
        else:
            share = _closed_form(allocation, size, p0, p1, m0, m1)
    if allocation.min_share:
        np.clip(share, allocation.min_share, 1 - allocation.min_share, out=share)
    return share


def _closed_form(
    allocation: Allocation, size: int, p0: Floats, p1: Floats, m0: Floats, m1: Floats
) -> Floats:
    v0, v1 = p0 * (1 - p0), p1 * (1 - p1)
    if allocation.target == "rshir-wald":
        own, other = p1, p0
    else:
        if allocation.convention == "pin2025":
            v0, v1 = v0 * m0 / np.maximum(m0 - 1, 1), v1 * m1 / np.maximum(m1 - 1, 1)
        own, other = (v0, v1) if allocation.target == "neyman-score" else (v1, v0)
    share: Floats = other / own
    np.sqrt(share, out=share)
    share += 1
    np.divide(1.0, share, out=share)
    if allocation.zero_variance == "equal":
        share[~(np.minimum(v0, v1) > 0)] = 0.5
    else:
        share[np.isnan(share)] = 0.5
        share[share == 0] = 1 / size
        share[share == 1] = 1 - 1 / size
    return share


def rshir_score(p0: Floats, p1: Floats) -> Floats:
    """The share that minimises p̄q̄²/(ρ(1 − ρ)); one half unless both rates are inside (0, 1).

    In t, the odds of the better arm's share, the minimum is the one positive root of

        t³ + (2 − c)t² + r(1 − 2c)t − rc,   r = p_worse / p_better,   c = q_worse / q_better.

    This cubic stays monic at equal rates. It is rising and convex at the starting point
    c − min(c, 2)(1 − √r) and beyond it, so Newton's method converges for all rates.
    """
    worse, better = np.minimum(p0, p1), np.maximum(p0, p1)
    regular = (worse > 0) & (better < 1)
    r = worse / better
    c = np.subtract(1.0, worse, out=worse)
    c /= np.subtract(1.0, better, out=better)
    t = np.sqrt(r)
    t -= 1
    t *= np.minimum(c, 2.0)
    t += c
    rc = r * c
    linear = np.subtract(r, rc, out=r)
    linear -= rc
    square = np.subtract(2.0, c, out=c)

    for _ in range(3):
        last, t = t, _newton(t, square, linear, rc)
    unsettled = np.nonzero(_still_moving(last, t) & regular)
    while unsettled[0].size:
        last = t[unsettled]
        t[unsettled] = now = _newton(last, square[unsettled], linear[unsettled], rc[unsettled])
        moving = _still_moving(last, now)
        unsettled = tuple(index[moving] for index in unsettled)

    share: Floats = t - 1
    t += 1
    share /= t
    side = (p1 > p0).astype(float)
    side -= 0.5
    share *= side
    share += 0.5
    share[~regular] = 0.5
    return share


def _newton(t: Floats, square: Floats, linear: Floats, rc: Floats) -> Floats:
    """t − f/f′ as one fraction: (2t³ + square·t² + rc) / (3t² + 2·square·t + linear)."""
    below = t + square
    above: Floats = below + t
    below += above
    below *= t
    below += linear
    above *= t
    above *= t
    above += rc
    above /= below
    return above


def _still_moving(last: Floats, now: Floats) -> NDArray[np.bool_]:
    last /= now
    last -= 1
    return np.abs(last, out=last) > _LAST_STEP
