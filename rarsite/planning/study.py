"""One design at one size, answered exactly where that is asked for or cheap, else by simulation."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from rarsite.planning import exact
from rarsite.planning.enumeration import Enumeration, dense_at_the_ends
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.plan import (
    Plan,
    Rates,
    holds_its_level,
    name_of,
    runs_per_trial,
    with_test,
    without_futility,
)
from rarsite.planning.population import Population
from rarsite.planning.results import (
    Figures,
    Peak,
    Scenario,
    TypeOneCurve,
    design_values,
    setting_values,
    stopping_values,
)

# Up to this size, enumerating is about as quick as simulating a curve.
QUICKLY_EXACT = 150
# The simulated allocations spent on a curve or comparison that nobody asked for by name.
_SIDE_BUDGET = 250_000_000
_REPORTED = (
    *(
        "reject",
        "reject_se",
        "reject_by_arm",
        "false_rejection",
        "shares",
        "share",
        "share_sd",
        "successes",
    ),
    *("bias", "worse_arm_more", "guess_rate", "imbalance", "coverage"),
)


class Study:
    def __init__(self, plan: Plan, size: int, simulator: MonteCarlo, *, exactly: bool) -> None:
        plan.allocation.check_arms(plan.arms)
        size = plan.check_size(size)
        Population(plan, size)  # which checks the names that the plan uses
        if exactly:
            exact.require_enumerable(plan, size)
        self.plan, self.size, self.simulator, self.exactly = plan, size, simulator, exactly
        self.name = name_of(plan.allocation)

    @cached_property
    def enumeration(self) -> Enumeration:
        progress = partial(self.simulator.pool.progress, f"Enumerating {self.name}")
        return Enumeration(self.plan.rule, self.size, progress)

    @property
    def curve_is_cheap(self) -> bool:
        """Whether the type-I curve is worth computing unasked."""
        in_doubt = not holds_its_level(self.plan.test, self.plan.drift)
        return self._enumerates(self.plan) or (in_doubt and self.size <= 10_000)

    def _enumerates(self, plan: Plan) -> bool:
        return not exact.obstacle(plan, self.size) and (self.exactly or self.size <= QUICKLY_EXACT)

    def scenarios(self, rates: Sequence[Rates]) -> list[Scenario]:
        plan = self.plan
        if self.exactly:
            found = self.enumeration.figures(plan, rates)
        else:
            found = self.simulator.figures(plan, self.size, rates, f"Simulating {self.name}")
        return [
            Scenario(
                **setting_values(plan, self.size),
                p0=truth[0],
                p1=max(truth[1:]),
                rates=truth,
                **{name: getattr(figures, name) for name in _REPORTED},
                **stopping_values(plan, figures),
                worst_type_one=self.type_one.worst if self.exactly else None,
            )
            for truth, figures in zip(rates, found, strict=True)
        ]

    def survey(self, rates: Sequence[Rates], what: str, test: str | None = None) -> list[Figures]:
        """Figures in a few seconds: exact if that is possible, else from fewer trials."""
        plan = with_test(self.plan, test) if test else self.plan
        if self._enumerates(plan):
            return self.enumeration.figures(plan, rates)
        affordable = _SIDE_BUDGET // (
            len(rates) * self.size * runs_per_trial(plan) * (plan.arms - 1)
        )
        simulator = replace(self.simulator, trials=min(max(affordable, 100), 10_000))
        return simulator.figures(plan, self.size, rates, f"{what}, {self.name}")

    def rate_grid(self, simulated_points: int) -> list[float]:
        """Evenly spaced rates that the drift keeps within 0 and 1."""
        margin = max(self.plan.swing / 2, 0.01)
        points = 99 if self._enumerates(self.plan) else simulated_points
        return [float(rate) for rate in np.linspace(margin, 1 - margin, points)]

    @cached_property
    def type_one(self) -> TypeOneCurve:
        plan = without_futility(self.plan)
        enumerates = self._enumerates(plan)
        low, high = plan.null_range(plan.swing / 2)
        if enumerates and plan.margin:
            rates = dense_at_the_ends(low, high, 201)
            errors = self.enumeration.null_errors(plan, rates).tolist()
            worst = Peak(value=max(errors), rate=float(rates[np.argmax(errors)]), se=0.0)
        elif enumerates:
            curve = self.enumeration.type_one(plan)
            worst = curve.peak()
            rates = np.union1d(dense_at_the_ends(0, 1, 101), [worst.rate])
            errors = curve.at(rates).tolist()
        else:
            # Peaks lie where the whole trial expects only a handful of failures, or of successes.
            edge = np.array([1.5, 3, 6, 12, 24]) / self.size
            edge = np.append(edge[edge < 0.09], [0.1, 0.2, 0.35, 0.5])
            rates = np.unique(low + (high - low) * np.union1d(edge, 1 - edge))
            study = Study(plan, self.size, self.simulator, exactly=False)
            found = study.survey(list(map(plan.null_rates, rates.tolist())), "Type-I error")
            errors = [figures.reject for figures in found]
            # The highest of many noisy points is too high by chance, so measure it afresh.
            top = int(np.argmax(errors))
            rate, afresh = float(rates[top]), replace(self.simulator, seed=self.simulator.seed + 1)
            study = Study(plan, self.size, afresh, exactly=False)
            (again,) = study.survey([plan.null_rates(rate)], "Peak")
            errors[top] = again.reject
            worst = Peak(value=again.reject, rate=rate, se=again.reject_se)
        return TypeOneCurve(
            design=design_values(self.plan, self.size),
            test=self.plan.test,
            exact=enumerates,
            rates=tuple(rates.tolist()),
            reject=tuple(errors),
            worst=worst,
        )
