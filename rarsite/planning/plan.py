"""What a statistician asks about: a rule, a test and the conditions that the trial will meet."""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

from rarsite.allocation.settings import Rule, latest_rule
from rarsite.design.allocation import Allocation
from rarsite.design.analysis import PRIMARY_TESTS, RERUN_TESTS, check_alpha
from rarsite.design.checks import check_choice, check_number, check_whole
from rarsite.design.design import Design
from rarsite.design.factors import MOST_FACTORS, MOST_LEVELS, declared, distinct_texts
from rarsite.design.keys import MAX_SIZE
from rarsite.design.monitoring import Monitoring
from rarsite.errors import InputError

TESTS = (*PRIMARY_TESTS, "wald", "agresti-caffo")
MOST_SCENARIOS = MOST_SITES = 1000

Rates = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class Plan:
    """A design's rule, test and looks, under given conditions.

    An outcome is known once `delay` more patients are enrolled, the fraction `missing` never
    arrives, and both rates rise by `drift` from the first patient to the last. `reruns` is for
    each simulated trial's conditional or re-randomization test.

    `factors` gives each factor's number of levels. For a factor or `site`, `spread` is how far both
    rates rise from its first level to its last.
    """

    allocation: Allocation = field(default_factory=Allocation)
    test: str = "score"
    alpha: float = 0.05
    reruns: int = 399
    delay: int = 0
    missing: float = 0
    drift: float = 0
    factors: Mapping[str, int] = field(default_factory=dict, hash=False)
    adjust_for: Sequence[str] = ()
    sites: int = 0
    spread: Mapping[str, float] = field(default_factory=dict, hash=False)
    monitoring: Monitoring = field(default_factory=Monitoring)

    def __post_init__(self) -> None:
        check_choice("test", self.test, TESTS)
        check_alpha(self.alpha)
        check_whole("reruns", self.reruns, 1, 9999)
        check_whole("delay", self.delay, 0, MAX_SIZE)
        check_number("missing", self.missing, 0, 0.99)
        check_number("drift", self.drift, -1, 1)
        check_whole("sites", self.sites, 0, MOST_SITES)
        for name, levels in self.factors.items():
            check_whole(f"The number of levels of {name}", levels, 2, MOST_LEVELS)
        declared(dict.fromkeys(self.factors, ("first", "last")))
        for name, spread in self.spread.items():
            check_number(f"The spread of {name}", spread, -1, 1)
        adjust_for = distinct_texts("adjust_for", self.adjust_for, MOST_FACTORS + 2)
        object.__setattr__(self, "adjust_for", adjust_for)
        self.allocation.check_adjustment(adjust_for)
        if adjust_for and self.test not in PRIMARY_TESTS:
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
            factors={name: len(levels) for name, levels in design.factors.items()},
            adjust_for=design.analysis.adjust_for,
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
    parts = (
        allocation.target,
        allocation.smoothing and f"smoothing {allocation.smoothing:g}",
        allocation.update_every > 1 and f"update_every {allocation.update_every}",
    )
    return ", ".join(part for part in parts if part)


def with_a_fair_coin(plan: Plan) -> Plan:
    allocation = dataclasses.replace(plan.allocation, target="complete", smoothing=0, balance=())
    return dataclasses.replace(plan, allocation=allocation)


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
