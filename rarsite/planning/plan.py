"""What a statistician asks about: a rule, a test and the conditions that the trial will meet."""

import dataclasses
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Self

from rarsite.allocation.settings import Rule, latest_rule
from rarsite.design import (
    MAX_SIZE,
    PRIMARY_TESTS,
    RERUN_TESTS,
    Allocation,
    Design,
    check_alpha,
    check_choice,
    check_number,
    check_whole,
)
from rarsite.errors import InputError

TESTS = (*PRIMARY_TESTS, "wald", "agresti-caffo")
MOST_SCENARIOS = 1000

Rates = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class Plan:
    """A design's rule and test, under given conditions.

    An outcome is known once `delay` more patients are enrolled, the fraction `missing` never
    arrives, and both rates rise by `drift` from the first patient to the last. `reruns` is for
    each simulated trial's conditional or re-randomization test.
    """

    allocation: Allocation = field(default_factory=Allocation)
    test: str = "score"
    alpha: float = 0.05
    reruns: int = 399
    delay: int = 0
    missing: float = 0
    drift: float = 0

    def __post_init__(self) -> None:
        check_choice("test", self.test, TESTS)
        check_alpha(self.alpha)
        check_whole("reruns", self.reruns, 1, 9999)
        check_whole("delay", self.delay, 0, MAX_SIZE)
        check_number("missing", self.missing, 0, 0.99)
        check_number("drift", self.drift, -1, 1)

    @property
    def rule(self) -> Rule:
        return latest_rule(self.allocation)

    @classmethod
    def from_design(cls, design: Design) -> Self:
        alpha = design.analysis.alpha
        return cls(
            allocation=design.allocation,
            test=design.analysis.test,
            alpha=alpha,
            reruns=enough_reruns(alpha),
        )


def enough_reruns(alpha: float) -> int:
    """So that about twenty reruns lie beyond the critical value."""
    return min(max(Plan.reruns, round(20 / alpha) - 1), 9999)


def holds_its_level(test: str, drift: float) -> bool:
    return test == "rerandomization" or (test == "conditional" and not drift)


def is_ideal(plan: Plan) -> bool:
    return not (plan.delay or plan.missing or plan.drift)


def runs_per_trial(plan: Plan) -> int:
    return 1 + plan.reruns if plan.test in RERUN_TESTS else 1


def name_of(allocation: Allocation) -> str:
    parts = (
        allocation.target,
        allocation.smoothing and f"smoothing {allocation.smoothing:g}",
        allocation.update_every > 1 and f"update_every {allocation.update_every}",
    )
    return ", ".join(part for part in parts if part)


def with_target(plan: Plan, target: str) -> Plan:
    return dataclasses.replace(plan, allocation=dataclasses.replace(plan.allocation, target=target))


def checked_rates(plan: Plan, rates: Iterable[Rates]) -> list[Rates]:
    pairs = list(rates)
    if not 1 <= len(pairs) <= MOST_SCENARIOS:
        raise InputError(f"Give from 1 to {MOST_SCENARIOS:,} pairs of rates, as --rates 0.6,0.8.")
    margin = abs(plan.drift) / 2 - 1e-12
    for pair in pairs:
        if not isinstance(pair, Iterable) or len(tuple(pair)) != 2:
            raise InputError("Rates come in pairs: control's chance of success, then treatment's.")
        for rate in pair:
            check_number("A success rate", rate, 0, 1)
            if not margin <= rate <= 1 - margin:
                raise InputError(
                    f"A drift of {plan.drift:g} takes the rate {rate:g} outside 0 to 1. Use a "
                    "smaller drift."
                )
    return [(float(p0), float(p1)) for p0, p1 in pairs]
