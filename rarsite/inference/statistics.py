"""Test statistics for `s` successes among `m` outcomes in each arm (0 is control)."""

import math
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from rarsite.allocation.arrays import Floats
from rarsite.design.claim import Question
from rarsite.inference.margins import adjusted_margin_z, margin_z

# So that the working arrays stay small beside the counts.
_STRATA_AT_ONCE = 16


def z_statistic(test: str, m0: ArrayLike, m1: ArrayLike, s0: ArrayLike, s1: ArrayLike) -> Floats:
    """Z for `score`, `wald` or `agresti-caffo`; positive when treatment does better.

    The score statistic is (p1 − p0) / √(p̄q̄(1/m0 + 1/m1)). Equal rates give 0, as does an arm
    without outcomes; otherwise a zero variance gives ±∞.
    """
    m0, m1, s0, s1 = (np.asarray(count, dtype=float) for count in (m0, m1, s0, s1))
    testable = (m0 > 0) & (m1 > 0)
    if test == "agresti-caffo":
        m0, m1, s0, s1 = m0 + 2, m1 + 2, s0 + 1, s1 + 1
    with np.errstate(divide="ignore", invalid="ignore"):
        p0, p1 = s0 / m0, s1 / m1
        if test == "score":
            pooled = (s0 + s1) / (m0 + m1)
            variance = pooled * (1 - pooled) * (1 / m0 + 1 / m1)
        else:
            variance = p0 * (1 - p0) / m0 + p1 * (1 - p1) / m1
        return np.where(testable & (p1 != p0), (p1 - p0) / np.sqrt(variance), 0.0)


def score_z(question: Question, *counts: ArrayLike) -> Floats:
    """The score statistic that answers the question, from m0, m1, s0 and s1."""
    return margin_z(question.line, *counts) if question.margin else z_statistic("score", *counts)


def statistic(test: str, question: Question, *counts: ArrayLike) -> Floats:
    return score_z(question, *counts) if test == "score" else z_statistic(test, *counts)


def stratified_z(question: Question, strata: ArrayLike) -> Floats:
    return adjusted_margin_z(question.line, strata) if question.margin else adjusted_z(strata)


def normal_pvalue(statistic: float) -> float:
    return math.erfc(abs(statistic) / math.sqrt(2))


def critical_value(alpha: float) -> float:
    """The |Z| from which a two-sided test at level `alpha` rejects."""
    return -NormalDist().inv_cdf(alpha / 2)


def better_arm(statistic: float, significant: bool) -> str | None:
    if not significant:
        return None
    return "treatment" if statistic > 0 else "control"


def adjusted_z(strata: ArrayLike) -> Floats:
    """Mantel and Haenszel's statistic, signed, from counts indexed [stratum, m0 m1 s0 s1, ...].

    A stratum without outcomes in both arms adds nothing to either sum, and 0/0 is 0.
    """
    counts = np.asarray(strata)
    excess, variance = np.zeros((2, *counts.shape[2:]))
    for first in range(0, len(counts), _STRATA_AT_ONCE):
        m0, m1, s0, s1 = counts[first : first + _STRATA_AT_ONCE].swapaxes(0, 1)
        m = np.maximum(m0 + m1, 1.0)
        pooled = (s0 + s1) / m
        excess += (s1 - m1 * pooled).sum(axis=0)
        variance += (pooled * (1 - pooled) * m0 * m1 / np.maximum(m - 1, 1)).sum(axis=0)
    return np.asarray(excess / np.sqrt(np.where(variance > 0, variance, np.inf)))


def ordinarily_worse(z: float) -> bool:
    """Whether the ordinary 95% score interval shows treatment to be worse."""
    return z <= -critical_value(0.05)


def difference_and_error(strata: ArrayLike) -> tuple[Floats, Floats]:
    """Mantel and Haenszel's risk difference, and Sato's standard error: for one stratum, Wald's."""
    counts = np.asarray(strata)
    weight, excess, p, q = np.zeros((4, *counts.shape[2:]))
    for first in range(0, len(counts), _STRATA_AT_ONCE):
        m0, m1, s0, s1 = counts[first : first + _STRATA_AT_ONCE].swapaxes(0, 1).astype(float)
        m = np.maximum(m0 + m1, 1.0)
        weight += (m0 * m1 / m).sum(axis=0)
        excess += ((s1 * m0 - s0 * m1) / m).sum(axis=0)
        p += ((m1**2 * s0 - m0**2 * s1 + m0 * m1 * (m0 - m1) / 2) / m**2).sum(axis=0)
        q += ((s1 * (m0 - s0) + s0 * (m1 - s1)) / (2 * m)).sum(axis=0)
    weight = np.where(weight > 0, weight, np.inf)
    return excess / weight, np.sqrt(np.maximum(excess / weight * p + q, 0)) / weight
