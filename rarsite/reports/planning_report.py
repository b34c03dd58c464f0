"""The planning report, for a protocol's appendix."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from rarsite.allocation.arms import targets_after
from rarsite.design.design import Design
from rarsite.inference.judge import planned_boundaries
from rarsite.planning.monte_carlo import example_shares
from rarsite.planning.plan import Plan, Rates, best_of
from rarsite.planning.results import Figures, Simulation
from rarsite.planning.study import Study
from rarsite.reports import planning_looks as looks
from rarsite.reports import planning_words as words
from rarsite.reports.design_words import allocation_in_words, looks_in_words
from rarsite.reports.pages import BLUE, GREEN, GREY, ORANGE, PINK, in_percent, plot, render

EXAMPLES = 8
# A very early look's boundary would flatten the rest.
_HIGHEST_Z = 8
_STYLES: dict[str, dict[str, Any]] = {
    "rshir-score": {"color": BLUE, "linestyle": "-"},
    "neyman-score": {"color": ORANGE, "linestyle": "-."},
    "rshir-odds": {"color": GREEN, "linestyle": (0, (4, 1))},
    "bayesian": {"color": PINK, "linestyle": (0, (6, 1, 2, 1))},
    "rshir-wald": {"color": GREEN, "linestyle": (0, (5, 1, 1, 1, 1, 1))},
    "neyman-wald": {"color": PINK, "linestyle": (0, (8, 2))},
    "equal": {"color": "black", "linestyle": (0, (1, 2))},
    "complete": {"color": GREY, "linestyle": "--"},
}


@dataclass(frozen=True)
class _Sweep:
    """One design's figures as treatment's rate varies."""

    plan: Plan
    rates: list[float]
    figures: list[Figures]


class Appendix:
    def __init__(
        self, design: Design | None, plans: Sequence[Plan], rates: Sequence[Rates]
    ) -> None:
        self.design, self.plans, self.rates = design, plans, rates
        self.focus = next((each for each in rates if len(set(each)) > 1), rates[0])
        self.best = best_of(self.focus)
        self.sweeps: list[_Sweep] = []

    def add(self, study: Study) -> None:
        p0, p1 = self.focus[0], self.focus[self.best]
        near = [p0 + step * (p1 - p0) for step in (-1, -0.5, 0, 0.25, 0.5, 0.75, 1)]
        grid = study.rate_grid(simulated_points=9)
        grid = sorted({*grid, *(rate for rate in near if grid[0] <= rate <= grid[-1])})
        figures = study.survey(list(map(self._with, grid)), "Power curve")
        self.sweeps.append(_Sweep(study.plan, grid, figures))

    def _with(self, rate: float) -> Rates:
        return *self.focus[: self.best], rate, *self.focus[self.best + 1 :]

    def render(self, result: Simulation) -> str:
        size = result.scenarios[0].design["size"]
        across, on_treatment = "Success rate on treatment", "Share on treatment"
        first = self.plans[0]
        monitoring = first.monitoring
        return render(
            "planning.html",
            design=self.design,
            size=size,
            rules=[
                (p.allocation.target, allocation_in_words(p.allocation, p.arms)) for p in self.plans
            ],
            test=words.test_in_words(first),
            conditions=words.conditions_in_words(first),
            method=words.method_in_words(result),
            result=result,
            words=words,
            looks=looks,
            schedule=monitoring.looks and looks_in_words(monitoring, first.claim, first.test),
            focus=self.focus,
            first=first,
            examples=EXAMPLES,
            sweep_se=max(f.reject_se for sweep in self.sweeps for f in sweep.figures),
            command=words.command_line(result, size, self.plans, self.rates),
            plots={
                "boundaries": monitoring.looks
                and plot(partial(self._boundaries, size), "Outcomes known", "Z"),
                "type_one": plot(
                    partial(self._type_one, result),
                    f"Success rate {'on control' if first.margin else 'in each arm'}",
                    "Type-I error",
                ),
                "trade_off": first.arms > 2
                and plot(partial(self._trade_off, result), "Expected successes", "Power"),
                "power": plot(self._power, across, "Chance of rejecting"),
                "benefit": plot(self._benefit, across, "Extra successes"),
                "targets": plot(partial(self._targets, size), across, "Target share on treatment"),
                "examples": plot(
                    partial(self._examples, size, result.seed), "Patients enrolled", on_treatment
                ),
            },
        )

    def _boundaries(self, size: int, axes: Axes) -> None:
        monitoring, claim = self.plans[0].monitoring, self.plans[0].claim
        planned, known = planned_boundaries(monitoring, claim, size), (*monitoring.looks, size)
        shown = "non-inferiority" if claim.margin else "benefit"
        limits = np.array([look.boundary[0] for look in planned])
        axes.plot(known, limits, "o-", color=BLUE, label=f"{shown}, above")
        if not claim.sides:
            axes.plot(known, -limits, "s-", color=ORANGE, label="harm, below")
        if monitoring.futility:
            futile = [
                looks.futility_limit(monitoring.futility, planned[-1], j.fraction) for j in planned
            ]
            axes.plot(known[:-1], futile[:-1], "v--", color=GREY, label="futility, below")
        top = min(1.15 * limits.max(), max(_HIGHEST_Z, 1.15 * limits[-1]))
        axes.set(xlim=(0, 1.03 * size), ylim=(-top, top))

    def _type_one(self, result: Simulation, axes: Axes) -> None:
        for curve in result.type_one_curves:
            target = curve.design["target"]
            marker = "" if curve.exact else "."
            axes.plot(curve.rates, curve.reject, label=target, marker=marker, **_STYLES[target])
            axes.plot(curve.worst.rate, curve.worst.value, "o", color=_STYLES[target]["color"])
        alpha = self.plans[0].alpha
        axes.axhline(
            alpha, color="black", linewidth=1, linestyle=":", label=f"{100 * alpha:g}% level"
        )
        axes.set(xlim=(0, 1), ylim=(0, None))
        in_percent(axes)

    def _trade_off(self, result: Simulation, axes: Axes) -> None:
        for each in (scenario for scenario in result.scenarios if scenario.rates == self.focus):
            target, power = each.design["target"], each.reject_by_arm[self.best - 1]
            axes.plot(each.successes, power, "o", color=_STYLES[target]["color"], label=target)
        axes.margins(0.2)
        in_percent(axes)

    def _power(self, axes: Axes) -> None:
        for sweep in self.sweeps:
            _line(
                axes,
                sweep.plan,
                sweep.rates,
                [each.reject_by_arm[self.best - 1] for each in sweep.figures],
            )
        axes.set(ylim=(0, 1.02))
        self._mark_control(axes)
        in_percent(axes)

    def _benefit(self, axes: Axes) -> None:
        for sweep in self.sweeps:
            # From the numbers treated, which are far less noisy than the simulated successes.
            extra = [
                np.dot(np.subtract(figures.treated, np.mean(figures.treated)), self._with(rate))
                for rate, figures in zip(sweep.rates, sweep.figures, strict=True)
            ]
            _line(axes, sweep.plan, sweep.rates, extra)
        self._mark_control(axes)

    def _targets(self, size: int, axes: Axes) -> None:
        rates, many = np.linspace(0.005, 0.995, 199).tolist(), 10**9
        for sweep in self.sweeps:
            rule, m, is_open = sweep.plan.rule, [many] * len(self.focus), [True] * len(self.focus)
            successes = ([round(many * each) for each in self._with(rate)] for rate in rates)
            shares = [targets_after(rule, size, m, s, is_open)[self.best] for s in successes]
            _line(axes, sweep.plan, rates, shares)
        axes.set(ylim=(0, 1))
        self._mark_control(axes)
        in_percent(axes)

    def _examples(self, size: int, seed: int, axes: Axes) -> None:
        shares = example_shares(self.plans[0], size, self.focus, seed, EXAMPLES)
        axes.plot(np.arange(1, size + 1), shares, color=BLUE, alpha=0.6, linewidth=1)
        axes.set(xlim=(1, size), ylim=(0, 1))
        in_percent(axes)

    def _mark_control(self, axes: Axes) -> None:
        axes.axvline(
            self.focus[0], color="black", linewidth=1, linestyle=":", label="control's rate"
        )
        axes.set(xlim=(0, 1))


def _line(axes: Axes, plan: Plan, x: Any, y: Any) -> None:
    axes.plot(x, y, label=plan.allocation.target, **_STYLES[plan.allocation.target])
