"""The one allocation rule, shared by live trials, replay, reruns, simulation and enumeration."""

import numpy as np
from numpy.typing import ArrayLike

from rarsite.allocation.targets import Floats, target_share
from rarsite.design import Allocation

TIE = 1e-9
NEVER_CERTAIN = 1e-12


def next_allocation(
    allocation: Allocation,
    size: int,
    enrolled: ArrayLike,
    n1: ArrayLike,
    m0: ArrayLike,
    m1: ArrayLike,
    s0: ArrayLike,
    s1: ArrayLike,
) -> tuple[Floats, Floats]:
    """The target, and the next patient's probability of treatment.

    Of `enrolled` patients so far `n1` are on treatment; `m0` and `m1` have an outcome, and
    `s0` and `s1` are successes. The counts broadcast; the results have at least one dimension.
    """
    j = np.asarray(enrolled, dtype=float)
    n1, m0, m1, s0, s1 = [np.array(x, float, copy=None, ndmin=1) for x in (n1, m0, m1, s0, s1)]
    target = target_share(allocation, size, m0, m1, s0, s1)
    if j.ndim or n1.size > 1:
        shape = np.broadcast(j, n1, target).shape
        if target.shape != shape:
            target = np.broadcast_to(target, shape).copy()

    if allocation.target == "complete" or allocation.procedure == "smle":
        probability = target.copy()
    else:
        achieved = (
            (n1 + 1) / (j + 1) if allocation.convention == "pin2025" else n1 / np.maximum(j, 1)
        )
        if allocation.procedure == "erade":
            probability = _erade(target, achieved, allocation.erade_alpha)
        else:
            probability = _dbcd(target, achieved, allocation.dbcd_gamma)
    probability.clip(NEVER_CERTAIN, 1 - NEVER_CERTAIN, out=probability)

    places_left = 2 * allocation.burn_in_per_arm - j
    burning_in = places_left > 0
    if burning_in.any():
        # Manual allocations can overfill one arm's half of the block; hence the clip.
        block = (allocation.burn_in_per_arm - n1) / np.maximum(places_left, 1)
        np.copyto(probability, block.clip(0, 1), where=burning_in)
    return target, probability


def _erade(target: Floats, achieved: Floats, alpha: float) -> Floats:
    """αρ when treatment is ahead of its target, αρ + (1 − α) when behind, ρ on a tie."""
    gap = target - achieved
    probability = (gap > 0).astype(float)
    probability *= 1 - alpha
    probability += alpha * target
    np.copyto(probability, target, where=np.abs(gap, out=gap) <= TIE)
    return probability


def _dbcd(target: Floats, achieved: Floats, gamma: float) -> Floats:
    """Hu and Zhang's function, multiplied through so that an empty arm divides by nothing."""
    rest = 1 - target
    toward = target * (target * (1 - achieved)) ** gamma
    away = rest * (rest * achieved) ** gamma
    probability: Floats = toward / (toward + away)
    return probability


# A trial keeps the rule that it was created with. New trials get the latest.
RULES = {1: next_allocation}
