"""What a statistician asks about: a rule, a test and the conditions that the trial will meet."""

import dataclasses
from collections.abc import Iterable, Mapping
from typing import Any, Self

from msgspec import Meta

from rarsite.allocation.settings import Rule, latest_rule
from rarsite.design.allocation import Allocation
from rarsite.design.analysis import PRIMARY_TESTS, RERUN_TESTS, Hypothesis
from rarsite.design.checks import check_number, check_whole
from rarsite.design.design import Design
from rarsite.design.factors import MOST_LEVELS, declared
from rarsite.design.keys import MAX_SIZE, key, later_keys, set_keys
from rarsite.design.monitoring import Monitoring
from rarsite.errors import InputError

TESTS = (*PRIMARY_TESTS, "wald", "agresti-caffo")
MOST_SCENARIOS = MOST_SITES = 1000

Rates = tuple[float, float]


class Plan(Hypothesis):
    """A design's rule, test and looks, under given conditions."""

    allocation: Allocation = key(Allocation, "The rule.")
    test: str = key("score", "The test.", TESTS)
    reruns: int = key(399, "Reruns of each simulated trial: 399 at 5%.", Meta(ge=1, le=9999))
    delay: int = key(0, "An outcome is known after this many enrolments.", Meta(ge=0, le=MAX_SIZE))
    missing: float = key(0, "This fraction of outcomes never arrives.", Meta(ge=0, le=0.99))
    drift: float = key(0, "Both rates move from p - X/2 to p + X/2.", Meta(ge=-1, le=1))
    factors: Mapping[str, int] = key(dict, "A factor and its number of levels.")
    sites: int = key(0, "The number of sites, all of one size.", Meta(ge=0, le=MOST_SITES))
    spread: Mapping[str, float] = key(dict, "Both rates rise by X across a factor, or the sites.")
    monitoring: Monitoring = key(Monitoring, "The looks.")

    def _check_together(self) -> None:
        super()._check_together()
        self.check_test(self.test)
        self.allocation.check_convention(later_keys(self, 2))
        for name, levels in self.factors.items():
            check_whole(f"The number of levels of {name}", levels, 2, MOST_LEVELS)
        declared(dict.fromkeys(self.factors, ("first", "last")))
        for name, spread in self.spread.items():
            check_number(f"The spread of {name}", spread, -1, 1)
        self.allocation.check_adjustment(self.adjust_for)
        if self.adjust_for and self.test not in PRIMARY_TESTS:
            raise InputError(f"The {self.test} test has no adjusted form. Choose another.")
        self.monitoring.check_with(self.allocation, self.test)

    def check_size(self, size: int) -> int:
        size = self.allocation.check_size(size)
        self.monitoring.check_size(size)
        return size

    @property
    def swing(self) -> float:
        """How far a patient's rate can range."""
        return abs(self.drift) + sum(map(abs, self.spread.values()))

    def null_range(self, room: float) -> tuple[float, float]:
        """Control's rates at which both it and the null's are this far from 0 and 1."""
        ratio, shift = self.claim.line
        low, high = (room + ratio - 1 + shift) / ratio, 1 - room
        if low > high:
            raise InputError(
                "No rates fit between 0 and 1 with this margin, drift and spread. Make one smaller."
            )
        return low, high

    def null_rates(self, control: float) -> Rates:
        return control, max(self.claim.null_rate(control), 0.0)

    @property
    def rule(self) -> Rule:
        return latest_rule(self.allocation)

    @classmethod
    def from_design(cls, design: Design) -> Self:
        analysis: dict[str, Any] = {"reruns": enough_reruns(design.analysis.alpha)}
        return cls(
            **vars(design.analysis) | analysis,
            allocation=design.allocation,
            factors={name: len(levels) for name, levels in design.factors.items()},
            monitoring=design.monitoring,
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
    """Its target, and the later numbers that are set."""
    later = ((each, value) for each, value in set_keys(allocation) if each.since > 1)
    numbers = (f"{each.name} {value:g}" for each, value in later if isinstance(each.limits, Meta))
    return ", ".join((allocation.target, *numbers))


def with_a_fair_coin(plan: Plan) -> Plan:
    plain: dict[str, Any] = {"smoothing": 0, "balance": (), "control_share": None}
    allocation = dataclasses.replace(plan.allocation, target="complete", **plain)
    return dataclasses.replace(plan, allocation=allocation, nominal_alpha=None)


def with_test(plan: Plan, test: str) -> Plan:
    reruns = max(plan.reruns, enough_reruns(plan.alpha))
    return dataclasses.replace(plan, test=test, reruns=reruns, nominal_alpha=None)


def without_futility(plan: Plan) -> Plan:
    """The advice never binds, so the level must hold even if it is never taken."""
    return dataclasses.replace(plan, monitoring=dataclasses.replace(plan.monitoring, futility=0))


def checked_rates(plan: Plan, rates: Iterable[Rates]) -> list[Rates]:
    pairs = list(rates)
    if not 1 <= len(pairs) <= MOST_SCENARIOS:
        raise InputError(f"Give from 1 to {MOST_SCENARIOS:,} pairs of rates, as --rates 0.6,0.8.")
    margin = plan.swing / 2 - 1e-12
    for pair in pairs:
        if not isinstance(pair, Iterable) or len(tuple(pair)) != 2:
            raise InputError("Rates come in pairs: control's chance of success, then treatment's.")
        for rate in pair:
            check_number("A success rate", rate, 0, 1)
            if not margin <= rate <= 1 - margin:
                raise InputError(
                    f"Drift and spread of {plan.swing:g} in all take the rate {rate:g} outside 0 "
                    "to 1. Use a smaller drift or spread."
                )
    return [(float(p0), float(p1)) for p0, p1 in pairs]


def powered_rates(plan: Plan, rates: Rates, what: str) -> Rates:
    """Rates at which there is something to find."""
    (rates,) = checked_rates(plan, [rates])
    if not plan.claim.is_null(*rates):
        return rates
    if plan.sides == 2:
        raise InputError(
            f"The two rates are equal, so no {what} gives power. Give unequal --rates."
        )
    raise InputError(
        f"At these rates there is nothing to show, so no {what} gives power. Give control's rate "
        f"first, and treatment's above {plan.claim.null_rate(rates[0]):.4g}."
    )
