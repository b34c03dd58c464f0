"""The allocation rule a second time, slow and plain, straight from docs/methods.md.

It shares no code with `rarsite.allocation`, so the evidence and the tests check one by the other.
"""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache

from scipy.special import ndtr

from rarsite.design.allocation import Allocation

Counts = Sequence[int]


@cache
def rshir_by_bisection(p0: float, p1: float) -> float:
    d = p1 - p0
    low, high = 0.0, 1.0
    for _ in range(60):
        rho = (low + high) / 2
        p = p0 + rho * d
        if d * (1 - 3 * p) * rho * (1 - rho) + (2 * rho - 1) * p * (1 - p) < 0:
            low = rho
        else:
            high = rho
    return rho


def odds_by_bisection(p0: float, p1: float) -> float:
    """Where the slope of p̄ρ(1 − ρ) vanishes."""
    low, high = 0.0, 1.0
    for _ in range(60):
        rho = (low + high) / 2
        slope = (p1 - p0) * rho * (1 - rho) + (p0 + rho * (p1 - p0)) * (1 - 2 * rho)
        low, high = (rho, high) if slope > 0 else (low, rho)
    return rho


def plain_bayesian(k: float, c: float, m0: int, m1: int, s0: int, s1: int) -> float:
    shapes = [(s + k + 1, m - s + k + 1) for s, m in ((s0, m0), (s1, m1))]
    means = [a / (a + b) for a, b in shapes]
    variance = sum(a * b / ((a + b) ** 2 * (a + b + 1)) for a, b in shapes)
    z = min(max((means[1] - means[0]) / math.sqrt(variance), -6), 6)
    better, worse = (float(ndtr(side * z) ** c) for side in (1, -1))
    return better / (better + worse)


def plain_target(allocation: Allocation, size: int, m0: int, m1: int, s0: int, s1: int) -> float:
    if allocation.target in ("complete", "equal") or m0 == 0 or m1 == 0:
        return 1 - (allocation.control_share or 0.5)
    k = allocation.smoothing
    if allocation.target == "bayesian":
        rho = plain_bayesian(k, allocation.tempering, m0, m1, s0, s1)
        return min(max(rho, allocation.min_share), 1 - allocation.min_share)
    p0, p1 = (s0 + k) / (m0 + 2 * k), (s1 + k) / (m1 + 2 * k)
    alike = p0 in (0, 1) or p1 in (0, 1)
    never_clamped = allocation.target in ("rshir-score", "rshir-odds")
    if alike and (allocation.zero_variance == "equal" or never_clamped):
        return 0.5

    def sd(p: float, m: int) -> float:
        if allocation.convention == "pin2025":
            return math.sqrt(p * (1 - p) * m / (m - 1)) if m > 1 else 0
        return math.sqrt(p * (1 - p))

    if allocation.target == "rshir-score":
        rho = rshir_by_bisection(p0, p1)
    elif allocation.target == "rshir-odds":
        rho = odds_by_bisection(p0, p1)
    else:
        top, rest = {
            "neyman-score": (sd(p0, m0), sd(p1, m1)),
            "neyman-wald": (sd(p1, m1), sd(p0, m0)),
            "rshir-wald": (math.sqrt(p1), math.sqrt(p0)),
        }[allocation.target]
        rho = top / (top + rest) if top + rest else 0.5
        rho = {0.0: 1 / size, 1.0: 1 - 1 / size}.get(rho, rho)
    return min(max(rho, allocation.min_share), 1 - allocation.min_share)


def plain_probability(
    allocation: Allocation,
    size: int,
    j: int,
    n1: int,
    m0: int,
    m1: int,
    s0: int,
    s1: int,
    jf: int = 0,
    n1f: int = 0,
) -> float:
    """With groups, m0 to s1 are the counts that stood when the group began."""
    b = allocation.burn_in_per_arm
    if j < 2 * b and not allocation.balance:
        return min(max((b - n1) / (2 * b - j), 0), 1)
    rho = plain_target(allocation, size, *((0, 0, 0, 0) if j < 2 * b else (m0, m1, s0, s1)))
    if j == 0:
        return rho
    x = 1 - (j - n1) / (j + 1) if allocation.convention == "pin2025" else (n1 + n1f) / (j + jf)
    alpha, gamma = allocation.erade_alpha, allocation.dbcd_gamma
    if allocation.target == "complete" or allocation.procedure == "smle":
        pi = rho
    elif allocation.procedure == "erade":
        pi = rho if abs(x - rho) <= 1e-9 else alpha * rho if x > rho else 1 - alpha * (1 - rho)
    elif x in (0, 1):
        pi = 1 - x if gamma else rho
    else:
        a = rho * (rho / x) ** gamma
        pi = a / (a + (1 - rho) * ((1 - rho) / (1 - x)) ** gamma)
    return min(max(pi, 1e-12), 1 - 1e-12)


def plain_targets(
    allocation: Allocation, size: int, m: Counts, s: Counts, dropped: Collection[int] = ()
) -> list[float]:
    """With several treatments."""
    pair, floor = replace(allocation, min_share=0, control_share=None), allocation.min_share
    weights = {}
    for k in set(range(1, len(m))) - set(dropped):
        rho = plain_target(pair, size, m[0], m[k], s[0], s[k])
        weights[k] = rho / (1 - rho)
    fixed = {0: allocation.control_share} if allocation.control_share else {}
    weights |= {} if fixed else {0: max(weights.values())}
    while weights:
        shares = {
            k: w * (1 - sum(fixed.values())) / sum(weights.values()) for k, w in weights.items()
        }
        if min(shares.values()) >= floor:
            fixed |= shares
            break
        del weights[low := min(shares, key=shares.__getitem__)]
        fixed[low] = floor
    return [fixed.get(k, 0) for k in range(len(m))]


def plain_chances(
    allocation: Allocation,
    size: int,
    n: Counts,
    m: Counts,
    s: Counts,
    alike: Counts,
    dropped: Collection[int] = (),
) -> list[float]:
    b, arms = allocation.burn_in_per_arm, [k for k in range(len(n)) if k not in dropped]
    burning = sum(n[k] for k in arms) < b * len(arms)
    if burning and not allocation.balance:
        places = [max(b - n[k], 0) * (k in arms) for k in range(len(n))]
        return [each / sum(places) for each in places]
    m, s = ([0] * len(n),) * 2 if burning else (m, s)
    rho = plain_targets(allocation, size, m, s, dropped)
    total = sum(n[k] + alike[k] for k in arms)
    ahead = [k for k in arms if total and (n[k] + alike[k]) / total > rho[k] + 1e-9]
    behind = [k for k in arms if total and (n[k] + alike[k]) / total < rho[k] - 1e-9]
    if allocation.target == "complete" or allocation.procedure == "smle" or not (ahead and behind):
        return rho
    freed, alpha = sum(rho[k] for k in ahead) * (1 - allocation.erade_alpha), allocation.erade_alpha
    return [
        r * (alpha if k in ahead else 1) + freed / len(behind) * (k in behind)
        for k, r in enumerate(rho)
    ]


def plain_arm(chances: Sequence[float], draw: float) -> int:
    return next((k for k in range(1, len(chances)) if draw < sum(chances[1 : k + 1])), 0)
