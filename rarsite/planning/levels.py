"""The search for the greatest nominal level at which the score test keeps its promise."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rarsite.design.checks import check_number
from rarsite.errors import InputError
from rarsite.planning.enumeration import Enumeration, dense_at_the_ends
from rarsite.planning.exact import obstacle
from rarsite.planning.monte_carlo import Case, MonteCarlo
from rarsite.planning.paths import Paths
from rarsite.planning.plan import Plan, without_futility
from rarsite.planning.results import Peak
from rarsite.planning.study import QUICKLY_EXACT

LEAST_ALPHA = 0.001
RATES = 27
_NEVER = 1e-10

# For each round: how many of the worst cases so far, and their part of the full number of trials.
Rounds = Sequence[tuple[int | None, float]]
THOROUGH: Rounds = ((None, 1 / 6), (24, 1 / 2), (6, 1))
# It may miss the worst case, which will do for a design that is only a candidate.
ROUGH: Rounds = ((None, 1 / 24), (12, 1 / 6), (2, 1))
_STEPS = ("Searching", "Narrowing", "Confirming")


class Scope(NamedTuple):
    """The conditions that a calibration covers: control's rates, and the guard against drift."""

    range: tuple[float, float] = (0.01, 0.99)
    guard: float = 0.1

    def checked(self, plan: Plan) -> "Scope":
        """Cut to the rates that the plan's margin and spread leave possible."""
        if not isinstance(self.range, Sequence) or len(self.range) != 2:
            raise InputError("The range is two success rates on control, as --range 0.5,0.8.")
        for rate in self.range:
            check_number("Each end of the range", rate, 0, 1, ends=False)
        check_number("guard", self.guard, 0, 0.5)
        if self.range[0] > self.range[1]:
            raise InputError("The range runs backwards. Give the lower rate first.")
        least, most = plan.null_range(_spread(plan) / 2)
        low, high = max(self.range[0], least), min(self.range[1], most)
        if low > high:
            raise InputError(
                f"With this margin and spread, control's rate must lie from {least:.3g} to "
                f"{most:.3g}. Give a range that does."
            )
        return self._replace(range=(low, high))


class Level(NamedTuple):
    """`uncalibrated` is the greatest error that the worst cases would have without the level."""

    nominal_alpha: float
    worst: Peak
    uncalibrated: float
    scope: Scope
    trials: int


def find_level(
    plan: Plan, size: int, scope: Scope, simulator: MonteCarlo, rounds: Rounds = THOROUGH
) -> Level:
    """The worst cases are confirmed to a standard error of alpha/50."""
    plan, scope = _calibrable(plan), scope.checked(plan)
    full = 50**2 * (1 - plan.alpha) / plan.alpha
    cases, levels = list(_cases(plan, scope)), _levels(plan.alpha)
    for number, (what, (kept, part)) in enumerate(zip(_STEPS, rounds, strict=True), 1):
        # Fresh trials each time, for the worst of many is too high by chance.
        fresh = replace(simulator, trials=math.ceil(full * part), seed=simulator.seed + number)
        found = fresh.near_crossings(cases := cases[:kept], size, f"{what}, size {size:,}")
        errors = [_Error(*each, size, fresh.trials) for each in zip(cases, found, strict=True)]
        errors.sort(key=lambda error: error.danger(levels), reverse=True)
        leading = levels[min(errors[0].danger(levels)[0], len(levels) - 1)]
        cases = [_following(error.case, leading) for error in errors]
    exactly = _exact_peak(plan, size, scope)
    for level in levels[errors[0].danger(levels)[0] :]:
        worst = max((*(error.at(level) for error in errors), *exactly(level)), key=_value)
        if worst.value <= plan.alpha:
            uncalibrated = max(error.at(plan.claim.level).value for error in errors)
            return Level(level, worst, uncalibrated, scope, fresh.trials)
    raise InputError(
        f"No nominal level down to {levels[-1]:g} holds this design's error within alpha. Use a "
        "calmer rule, a smaller --guard or drift, or the rerandomization test."
    )


def _following(case: Case, level: float) -> Case:
    """Advice of futility depends on the level, so each round takes that of the last."""
    plan, rates = case
    return replace(plan, nominal_alpha=level) if plan.monitoring.futility else plan, rates


def _value(peak: Peak) -> float:
    return peak.value


class _Error(NamedTuple):
    """One case's false rejections at any level, from one set of trials."""

    case: Case
    paths: Paths
    size: int
    trials: int

    def at(self, level: float) -> Peak:
        plan, rates = self.case
        claim = replace(plan.claim, nominal_alpha=level)
        error = self.paths.crossing(plan.monitoring, claim, self.size) / self.trials
        se = math.sqrt(error * (1 - error) / self.trials)
        return Peak(value=error, rate=rates[0], se=se, drift=plan.drift)

    def danger(self, levels: Sequence[float]) -> tuple[int, float]:
        """How many levels it rules out, and its error at the last of them.

        In a small trial the error jumps, so cases cannot be ranked at any one level.
        """
        alpha = self.case[0].alpha
        unsafe = bisect_left(levels, True, key=lambda level: self.at(level).value <= alpha)
        return unsafe, self.at(levels[max(unsafe - 1, 0)]).value


def _exact_peak(plan: Plan, size: int, scope: Scope) -> Callable[[float], Iterator[Peak]]:
    """Without drift a small trial may be enumerated, which leaves no gap between rates."""
    plan, rates = replace(without_futility(plan), drift=0), dense_at_the_ends(*scope.range, 401)
    enumeration = Enumeration(plan.rule, size, lambda _: None)

    def at(level: float) -> Iterator[Peak]:
        if size <= QUICKLY_EXACT and not obstacle(plan, size):
            errors = enumeration.null_errors(replace(plan, nominal_alpha=level), rates)
            yield Peak(
                value=float(errors.max()), rate=float(rates[errors.argmax()]), se=0.0, drift=0.0
            )

    return at


def _calibrable(plan: Plan) -> Plan:
    if plan.test != "score":
        raise InputError(
            f"Only the score test is calibrated, and this design has the {plan.test} test. "
            "Add --test score."
        )
    if plan.alpha < LEAST_ALPHA:
        raise InputError(
            f"An alpha below {LEAST_ALPHA:g} would take too many trials to calibrate. Use the "
            "rerandomization test, which needs no calibration."
        )
    plan.allocation.check_convention(["nominal_alpha"])
    return replace(plan, nominal_alpha=None)


def _levels(alpha: float) -> list[float]:
    """Those of two significant digits, falling from alpha to a thousandth of it."""
    every = (float(f"{digits}e-{power}") for power in range(2, 9) for digits in range(99, 9, -1))
    return [level for level in every if alpha / 1000 <= level <= alpha]


def _spread(plan: Plan) -> float:
    return plan.swing - abs(plan.drift)


def _cases(plan: Plan, scope: Scope) -> Iterator[Case]:
    # At this level no treatment is dropped, so its trials can be judged at any other.
    committees = [replace(without_futility(plan), nominal_alpha=_NEVER)]
    if plan.arms > 2 and plan.monitoring.futility:  # with two arms, a stop only takes away errors
        committees.append(plan)
    for control in dict.fromkeys(dense_at_the_ends(*scope.range, RATES).tolist()):
        rates, guard = plan.null_rates(control), 4 * control * (1 - control) * scope.guard
        room = max(2 * min(*rates, 1 - control) - _spread(plan), 0)
        drifts = (min(max(drift, -room), room) for drift in (0.0, guard, -guard, plan.drift))
        for drift in dict.fromkeys(drifts):
            yield from ((replace(each, drift=drift), rates) for each in committees)
