"""Score intervals for treatment against control: Mee's, Koopman's, and that of the odds ratio.

Each holds the effects that the score test would not reject. Its statistic is Pearson's, taken at
the likeliest pair of rates that has the effect in question. With no N/(N − 1) factor, it is the
trial's own score test at "no effect".
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from scipy.optimize import brentq

from rarsite.inference.results import ArmCounts, Interval
from rarsite.inference.statistics import critical_value

_LOG_LIMIT = 32.0
Pair = tuple[float, float]


class Table(NamedTuple):
    """Outcomes (m) and successes (s) on control (0) and treatment (1). No m is zero."""

    m0: int
    m1: int
    s0: int
    s1: int

    @property
    def of_failures(self) -> "Table":
        return self._replace(s0=self.m0 - self.s0, s1=self.m1 - self.s1)


def table_of_arms(control: ArmCounts, treatment: ArmCounts) -> Table:
    return Table(
        control.with_outcome, treatment.with_outcome, control.successes, treatment.successes
    )


def risk_difference(table: Table, alpha: float) -> Interval:
    m0, m1, s0, s1 = table

    def likeliest(difference: float) -> Pair:
        p0 = _summit(
            lambda p: _slope(s0, m0, p) + _slope(s1, m1, p + difference),
            max(0, -difference),
            min(1, 1 - difference),
        )
        return p0, p0 + difference

    estimate = s1 / m1 - s0 / m0
    low, high = (_limit(table, alpha, likeliest, estimate, end) for end in (-1.0, 1.0))
    return Interval(estimate, low, high)


def risk_ratio(table: Table, alpha: float) -> Interval:
    m0, m1, s0, s1 = table

    def likeliest(ratio: float) -> Pair:
        p0 = _summit(
            lambda p: _slope(s0, m0, p) + ratio * _slope(s1, m1, ratio * p), 0, min(1, 1 / ratio)
        )
        return p0, ratio * p0

    return _ratio(table, alpha, likeliest, s1 * m0, s0 * m1)


def odds_ratio(table: Table, alpha: float) -> Interval:
    m0, m1, s0, s1 = table

    def likeliest(ratio: float) -> Pair:
        # In log odds, since a rate within 1e-14 of one has too few digits left.
        def rates(log_odds: float) -> Pair:
            odds = math.exp(log_odds)
            return odds / (1 + odds), ratio * odds / (1 + ratio * odds)

        def slope(log_odds: float) -> float:
            p0, p1 = rates(log_odds)
            return s0 + s1 - m0 * p0 - m1 * p1

        return rates(_summit(slope, -3 * _LOG_LIMIT, 3 * _LOG_LIMIT))

    return _ratio(table, alpha, likeliest, s1 * (m0 - s0), s0 * (m1 - s1))


def _ratio(
    table: Table, alpha: float, likeliest: Callable[[float], Pair], above: int, below: int
) -> Interval:
    if not (above or below):  # the data fit every ratio
        return Interval(None, 0.0, None)
    start = math.log(above / below) if above and below else math.copysign(_LOG_LIMIT, above - below)

    def limit(end: float) -> float:
        return math.exp(_limit(table, alpha, lambda x: likeliest(math.exp(x)), start, end))

    return Interval(
        above / below if below else None,
        limit(-_LOG_LIMIT) if above else 0.0,
        limit(_LOG_LIMIT) if below else None,
    )


def _limit(
    table: Table, alpha: float, likeliest: Callable[[float], Pair], start: float, end: float
) -> float:
    """The effect between the estimate and `end` at which the test begins to reject."""
    critical = critical_value(alpha)

    def excess(effect: float) -> float:
        p0, p1 = likeliest(effect)
        statistic = _pearson(table.s0, table.m0, p0) + _pearson(table.s1, table.m1, p1)
        return math.sqrt(statistic) - critical

    if excess(end) <= 0:
        return end
    return (
        start if excess(start) >= 0 else float(brentq(excess, start, end, xtol=1e-14, maxiter=500))
    )


def _inside(rate: float) -> float:
    return min(max(rate, 1e-100), 1 - 2**-53)


def _pearson(successes: int, outcomes: int, rate: float) -> float:
    rate = _inside(rate)
    return (successes - outcomes * rate) ** 2 / (outcomes * rate * (1 - rate))


def _slope(successes: int, outcomes: int, rate: float) -> float:
    """Of the log-likelihood."""
    rate = _inside(rate)
    return successes / rate - (outcomes - successes) / (1 - rate)


def _summit(slope: Callable[[float], float], low: float, high: float) -> float:
    """Where a concave function is highest."""
    if slope(low) <= 0:
        return low
    if slope(high) >= 0:
        return high
    return float(brentq(slope, low, high, xtol=1e-16 * min(high - low, 1), maxiter=1000))
