"""The designs that a comparison tries, and what simulation finds of each."""

import dataclasses
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from rarsite.design.allocation import Allocation
from rarsite.design.factors import GROUP
from rarsite.planning.levels import LEAST_ALPHA, THOROUGH, Rounds, Scope, find_level
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.plan import Plan, Rates, best_of, name_of
from rarsite.planning.results import Candidate, Figures, Peak, stopping_values
from rarsite.planning.sums import Horizon
from rarsite.text import fold

SMOOTHINGS = (2, 4, 8)
# Besides updating at every patient, into how many groups the trial is cut.
GROUPS = (8, 4)
# The drift under which coverage is shown, if the rates leave room for it.
DRIFT = 0.5


def allocations(plan: Plan, size: int) -> Iterator[Allocation]:
    """Equal allocation comes first."""
    plain: dict[str, Any] = {"smoothing": 0, "update_every": 1, "tempering": Allocation.tempering}
    plain |= {"control_share": None} if plan.arms == 2 else {}
    base = replace(plan.allocation, convention="standard", **plain)
    yield replace(base, target="equal")
    groups = [math.ceil(size / count) for count in GROUPS]
    if plan.arms > 2:  # whose targets would take long to work out at every patient
        base = replace(base, update_every=groups[0])
    yield replace(base, target="neyman-score")
    yield replace(base, target="rshir-score")
    for every in dict.fromkeys((base.update_every, *groups)):
        for smoothing in SMOOTHINGS:
            yield replace(base, target="rshir-score", smoothing=smoothing, update_every=every)
    base = replace(base, update_every=groups[0])
    yield replace(base, target="rshir-odds", smoothing=1)
    floor = base.min_share or round(0.2 * (1 - (base.control_share or 0)) / plan.arms, 3)
    for tempering in (0.25, 0.5):
        yield replace(base, target="bayesian", tempering=tempering, min_share=floor)


def tests_for(plan: Plan) -> list[str]:
    """Those whose level holds: by construction, or by calibration."""
    if plan.margin or plan.arms > 2:
        return ["score"]
    return ["rerandomization"] + ["score"] * (plan.alpha >= LEAST_ALPHA)


def variant(plan: Plan, allocation: Allocation, test: str) -> Plan:
    kept = [name for name in plan.adjust_for if fold(name) != GROUP or allocation.update_every > 1]
    return replace(plan, allocation=allocation, test=test, adjust_for=kept, nominal_alpha=None)


def drift_shown(plan: Plan, rates: Rates) -> float:
    room = 2 * min(*rates, 1 - max(rates)) - (plan.swing - abs(plan.drift))
    return max(min(DRIFT, math.floor(100 * room + 1e-9) / 100), 0.0)


class Tried(NamedTuple):
    """`worst` is the error of a score test. `rough` says that its level is from a quick search."""

    plan: Plan
    figures: Figures
    horizon: Horizon
    coverage_under_drift: float
    worst: Peak | None = None
    rough: bool = False

    def candidate(self, *, within_loss: bool, favours_worse_arm: bool) -> Candidate:
        plan, figures = self.plan, self.figures
        holds = "for the stated conditions" if plan.nominal_alpha else None
        return Candidate(
            name=name_of(plan.allocation),
            allocation=dataclasses.asdict(plan.allocation),
            test=plan.test,
            nominal_alpha=plan.nominal_alpha,
            level_holds="by construction" if plan.test == "rerandomization" else holds,
            adjust_for=tuple(plan.adjust_for),
            reject=figures.reject,
            reject_se=figures.reject_se,
            share=figures.share,
            shares=figures.shares,
            successes=figures.successes,
            coverage=figures.coverage,
            coverage_under_drift=self.coverage_under_drift,
            worst_type_one=self.worst,
            within_loss=within_loss,
            favours_worse_arm=favours_worse_arm,
            successes_of_size=self.horizon.successes,
            **stopping_values(plan, figures),
        )


class Bench(NamedTuple):
    """What every design is tried under."""

    size: int
    rates: Rates
    scope: Scope
    simulator: MonteCarlo

    def simulated(self, plan: Plan, what: str) -> Tried:
        size, rates = self.size, self.rates
        (sums,) = self.simulator.sums(plan, size, [rates], what)
        # Reruns would cost much, and the intervals are the score test's all the same.
        scored, drift = replace(plan, test="score"), drift_shown(plan, rates)
        drifting = (
            self.simulator.sums(replace(scored, drift=each), size, [rates], what)[0]
            for each in (drift, -drift)
        )
        covered = min(each.covered / each.trials for each in drifting)
        figures = sums.figures(size, rates)
        power = figures.reject_by_arm[best_of(rates) - 1]
        figures = figures._replace(
            reject=power, reject_se=math.sqrt(power * (1 - power) / sums.trials)
        )
        return Tried(plan, figures, sums.horizon(size), covered)

    def calibrated(self, plan: Plan, what: str, rounds: Rounds = THOROUGH) -> Tried:
        found = find_level(plan, self.size, self.scope, self.simulator, rounds)
        tried = self.simulated(replace(plan, nominal_alpha=found.nominal_alpha), what)
        return tried._replace(worst=found.worst, rough=rounds is not THOROUGH)
