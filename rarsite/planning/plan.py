"""What a statistician asks about: a rule, a test and the conditions that the trial will meet."""

import dataclasses
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, Self

from msgspec import Meta

from rarsite.allocation.settings import Rule, latest_rule
from rarsite.design.allocation import Allocation
from rarsite.design.analysis import PRIMARY_TESTS, RERUN_TESTS, Hypothesis
from rarsite.design.checks import check_number, check_whole
from rarsite.design.claim import Claim
from rarsite.design.design import Design
from rarsite.design.factors import MOST_LEVELS, declared
from rarsite.design.keys import MAX_SIZE, key, later_keys, set_keys
from rarsite.design.labels import MOST_ARMS
from rarsite.design.monitoring import Monitoring
from rarsite.errors import InputError

TESTS = (*PRIMARY_TESTS, "wald", "agresti-caffo")
MOST_SCENARIOS = MOST_SITES = 1000

# The chances of success, control first.
Rates = tuple[float, ...]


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
    treatments: int | None = key(
        None, "How many there are, where no rates or design say.", Meta(ge=1, le=MOST_ARMS - 1)
    )

    def _check_together(self) -> None:
        super()._check_together()
        self.check_test(self.test, self.arms)
        if self.treatments:
            self.allocation.check_arms(self.arms)
        self.allocation.check_convention(later_keys(self, 2))
        for name, levels in self.factors.items():
            check_whole(f"The number of levels of {name}", levels, 2, MOST_LEVELS)
        declared(dict.fromkeys(self.factors, ("first", "last")))
        for name, spread in self.spread.items():
            check_number(f"The spread of {name}", spread, -1, 1)
        self.allocation.check_adjustment(self.adjust_for)
        if self.adjust_for and self.test not in PRIMARY_TESTS:
            raise InputError(f"The {self.test} test has no adjusted form. Choose another.")
        self.monitoring.check_with(self.allocation, self.test, self.arms)

    def check_size(self, size: int) -> int:
        size = self.allocation.check_size(size, self.arms)
        self.monitoring.check_size(size)
        return size

    @property
    def arms(self) -> int:
        return 1 + (self.treatments or 1)

    @cached_property
    def claim(self) -> Claim:
        return self.claim_among(self.arms)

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
        return control, *[max(self.claim.null_rate(control), 0.0)] * (self.arms - 1)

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
            treatments=len(design.arms.names) - 1,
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


def usual_target(plan: Plan) -> str:
    """That of the trial which would otherwise be run."""
    return "complete" if plan.arms == 2 else "equal"


def without_adapting(plan: Plan) -> Plan:
    plain: dict[str, Any] = {"smoothing": 0, "balance": (), "control_share": None}
    allocation = dataclasses.replace(plan.allocation, target=usual_target(plan), **plain)
    return dataclasses.replace(plan, allocation=allocation, nominal_alpha=None)


def with_test(plan: Plan, test: str) -> Plan:
    reruns = max(plan.reruns, enough_reruns(plan.alpha))
    return dataclasses.replace(plan, test=test, reruns=reruns, nominal_alpha=None)


def without_futility(plan: Plan) -> Plan:
    """The advice never binds, so the level must hold even if it is never taken."""
    return dataclasses.replace(plan, monitoring=dataclasses.replace(plan.monitoring, futility=0))


def fitted(plan: Plan, rates: Iterable[Iterable[float]]) -> tuple[Plan, list[Rates]]:
    """The plan for as many arms as there are rates, and each scenario's rates, checked."""
    scenarios = [tuple(each) if isinstance(each, Iterable) else () for each in rates]
    if not 1 <= len(scenarios) <= MOST_SCENARIOS:
        raise InputError(f"Give from 1 to {MOST_SCENARIOS:,} sets of rates, as --rates 0.6,0.8.")
    if not 2 <= (arms := len(scenarios[0])) <= MOST_ARMS:
        raise InputError(
            "Give control's chance of success, then each treatment's, as --rates 0.6,0.8. A trial "
            f"has from 2 to {MOST_ARMS} arms."
        )
    plan, room = (
        dataclasses.replace(plan, treatments=plan.treatments or arms - 1),
        plan.swing / 2 - 1e-12,
    )
    for each in scenarios:
        if len(each) != plan.arms:
            raise InputError(
                f"There are {plan.arms} arms, but {len(each)} rates. Give one for each arm, "
                "control "
                "first, with decimal points."
            )
        for rate in each:
            check_number("A success rate", rate, 0, 1)
            if not room <= rate <= 1 - room:
                raise InputError(
                    f"Drift and spread of {plan.swing:g} in all take the rate {rate:g} outside 0 "
                    "to 1. Use a smaller drift or spread."
                )
    return plan, [tuple(map(float, each)) for each in scenarios]


def best_of(rates: Rates) -> int:
    """The number of the best treatment, whose power is the design's."""
    return rates.index(max(rates[1:]), 1)


def worth_of(rates: Rates) -> list[float]:
    """Each arm's rate, on a scale from 0 for the worst arm to 1 for the best."""
    return [(rate - min(rates)) / (max(rates) - min(rates) or 1) for rate in rates]


def powered(plan: Plan, rates: Rates, what: str) -> tuple[Plan, Rates]:
    """The same, for rates at which there is something to find."""
    plan, (rates,) = fitted(plan, [rates])
    if not plan.claim.is_null(rates[0], rates[best_of(rates)]):
        return plan, rates
    if plan.sides == 2 and plan.arms == 2:
        raise InputError(
            f"The two rates are equal, so no {what} gives power. Give unequal --rates."
        )
    raise InputError(
        f"At these rates there is nothing to show, so no {what} gives power. Give control's rate "
        f"first, and a treatment's above {plan.claim.null_rate(rates[0]):.4g}."
    )
