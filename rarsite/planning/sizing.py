"""The size at which a design reaches a given power."""

import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from functools import cache, partial
from statistics import NormalDist
from typing import NamedTuple

from rarsite.design.checks import check_number
from rarsite.design.keys import MAX_SIZE
from rarsite.errors import InputError
from rarsite.inference.judge import Judge
from rarsite.inference.statistics import critical_value
from rarsite.parallel import WorkerPool
from rarsite.planning import exact
from rarsite.planning.calibration import calibration
from rarsite.planning.cautions import (
    few_reruns_warning,
    percent,
    type_one_warning,
    worse_arm_warnings,
)
from rarsite.planning.enumeration import Enumeration, figures_of
from rarsite.planning.levels import Scope
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.plan import Plan, Rates, best_of, powered
from rarsite.planning.results import Calibration, Figures, SampleSize
from rarsite.planning.simulation import SEED, TRIALS, simulator
from rarsite.planning.study import Study
from rarsite.version import __version__

# Power saw-tooths with size, so a size counts only if this many in a row reach the goal.
RUN = 5
_EXACT_IF_NEAR, _EXACT_UP_TO = 180, 260
# At this many times the textbook size, futility stops have all but ceased to fall.
_FAR = 4
_OTHER_SIZE = (
    "A nominal_alpha belongs to the size at which it was calibrated, and may not hold at this one. "
    "Add --calibrate."
)


def sample_size(
    rates: Rates,
    power: float,
    plan: Plan | None = None,
    *,
    calibrate: bool = False,
    range: tuple[float, float] = Scope().range,
    guard: float = Scope().guard,
    trials: int = TRIALS,
    seed: int = SEED,
    workers: int | None = None,
    executor: Executor | None = None,
) -> SampleSize:
    """The size from which five sizes in a row reach `power`, with its type-I error.

    Looks stay at their numbers of outcomes, so the size is above the last. With `calibrate`, the
    test has the level that `rarsite.calibrate` finds for that size.
    """
    with WorkerPool(workers, executor) as pool:
        scope = Scope(range, guard) if calibrate else None
        return find_size(rates, power, plan or Plan(), simulator(trials, seed, pool), scope)


class _Size(NamedTuple):
    size: int
    first: int
    exactly: bool
    least: bool


def find_size(
    rates: Rates, goal: float, plan: Plan, simulator: MonteCarlo, scope: Scope | None = None
) -> SampleSize:
    plan, rates = powered(plan, rates, "size")
    check_number("power", goal, plan.alpha, 1, ends=False)
    warnings, calibrated = [], None
    if scope:
        found, calibrated = _search_calibrated(rates, goal, plan, simulator, scope)
        plan = replace(plan, nominal_alpha=calibrated.nominal_alpha)
    else:
        found = _search(rates, goal, plan, simulator)
        warnings += [_OTHER_SIZE] * bool(plan.nominal_alpha)
    study = Study(plan, found.size, simulator, exactly=found.exactly)
    scenario, null = study.scenarios([rates, plan.null_rates(rates[0])])
    warnings += calibrated.warnings if calibrated else type_one_warning(study, [scenario])
    scanned = found.exactly and not plan.monitoring.looks
    return SampleSize(
        version=__version__,
        exact=found.exactly,
        trials=None if found.exactly else simulator.trials,
        seed=simulator.seed,
        warnings=(
            *warnings,
            *worse_arm_warnings(study, [scenario]),
            *few_reruns_warning(plan, found.size),
        ),
        size=found.size,
        power=(power := scenario.reject_by_arm[best_of(rates) - 1]),
        power_se=0.0 if found.exactly else math.sqrt(power * (1 - power) / simulator.trials),
        first_size=found.first,
        criterion=_criterion(plan, goal, scanned=scanned, least=found.least),
        type_one=null.reject,
        worst_type_one=calibrated.worst_type_one if calibrated else study.type_one.worst,
        scenario=scenario,
        nominal_alpha=plan.nominal_alpha,
        calibration=calibrated,
    )


def _search_calibrated(
    rates: Rates, goal: float, plan: Plan, simulator: MonteCarlo, scope: Scope
) -> tuple[_Size, Calibration]:
    """The size and the level depend on each other, so take turns until a level comes again."""
    calibrated = cache(lambda size: calibration(size, plan, [rates], scope, simulator))
    sizes: dict[float | None, _Size] = {}
    level = calibrated(max(_approximate_size(plan, rates, goal), _least(plan))).nominal_alpha
    while level not in sizes:
        sizes[level] = _search(rates, goal, replace(plan, nominal_alpha=level), simulator)
        level = calibrated(sizes[level].size).nominal_alpha
    found = min(f for used, f in sizes.items() if calibrated(f.size).level >= (used or 0))
    return found, calibrated(found.size)


def _least(plan: Plan) -> int:
    looks = plan.monitoring.looks
    return max(plan.arms * plan.allocation.burn_in_per_arm, looks[-1] + 1 if looks else 0)


def _search(rates: Rates, goal: float, plan: Plan, simulator: MonteCarlo) -> _Size:
    guess = _approximate_size(plan, rates, goal)
    looks, least = plan.monitoring.looks, _least(plan)
    start = max(guess, least)
    enumerable = start <= _EXACT_IF_NEAR and not exact.obstacle(plan, guess)

    def enumerated(size: int) -> Figures:
        progress = partial(simulator.pool.progress, f"Trying size {size:,}")
        return Enumeration(plan.rule, size, progress).figures(plan, [rates])[0]

    def simulated(size: int) -> Figures:
        (found,) = simulator.figures(plan, size, [rates], f"Trying size {size:,}")
        return found._replace(reject=found.reject_by_arm[best_of(rates) - 1])

    # The boundaries depend on the size, as does the rule under clamp, so one pass cannot serve all.
    found = None
    if enumerable and looks:
        found = _bisect(enumerated, goal, least, start, _EXACT_UP_TO)
    elif enumerable and not (plan.rule.clamp and plan.rule.adapts):
        found = _scan_exactly(plan, rates, goal, simulator.pool, guess)
    exactly = found is not None
    if not (found := found or _bisect(simulated, goal, least, start, MAX_SIZE)):
        raise _too_large()
    return _Size(*found, exactly, found[0] == least)


def _criterion(plan: Plan, goal: float, *, scanned: bool, least: bool) -> str:
    which = "the smallest size" if scanned else "a size, found by bisection,"
    looks = plan.monitoring.looks
    by_look = looks and looks[-1] >= plan.arms * plan.allocation.burn_in_per_arm
    limit = "the last look" if by_look else "the burn-in"
    before = f"is too small for {limit}" if least else "does not"
    words = (
        f"Power does not rise steadily with size. This is {which} that reaches "
        f"{100 * goal:g}% along with the next {RUN - 1} sizes, where the size before {before}."
    )
    if looks:
        words += " The looks stay at their numbers of outcomes, whatever the size."
        words += " With earlier looks, a smaller size may do." if least and by_look else ""
    return words


def _too_large() -> InputError:
    return InputError(
        f"That power needs more than {MAX_SIZE:,} patients, the limit of a trial. Ask for less "
        "power or a larger difference."
    )


def _approximate_size(plan: Plan, rates: Rates, goal: float) -> int:
    """The textbook size for equal arms, as a starting point."""
    p0, p1 = rates[0], max(rates[1:])
    mean = (p0 + p1) / 2
    under_null = critical_value(plan.claim.two_sided) * math.sqrt(2 * mean * (1 - mean))
    under_alternative = NormalDist().inv_cdf(goal) * math.sqrt(p0 * (1 - p0) + p1 * (1 - p1))
    root = min(abs((under_null + under_alternative) / (p1 - plan.claim.null_rate(p0))), MAX_SIZE)
    if (size := math.ceil(plan.arms * root**2 / (1 - plan.missing))) > MAX_SIZE:
        raise _too_large()
    return size


def _scan_exactly(
    plan: Plan, rates: Rates, goal: float, pool: WorkerPool, guess: int
) -> tuple[int, int] | None:
    reaching: list[int] = []
    for states in exact.forward(plan.rule, _EXACT_UP_TO):
        size = states.size
        pool.progress("Enumerating each size", min(size / (1.2 * guess + RUN), 1) ** 4)
        if size >= 2 * plan.allocation.burn_in_per_arm:
            endings = states.ending(plan.test, Judge(plan.monitoring, plan.claim, size))
            if figures_of([(states, endings)], [rates], plan.claim)[0].reject >= goal:
                reaching.append(size)
            if len(reaching) >= RUN and reaching[-RUN] == size - RUN + 1:
                return reaching[-RUN], reaching[0]
    return None


def _bisect(
    figures_at: Callable[[int], Figures], goal: float, least: int, start: int, most: int
) -> tuple[int, int] | None:
    tried: dict[int, Figures] = {}

    def reaches(size: int) -> bool:
        if size not in tried:
            tried[size] = figures_at(size)
        return tried[size].reject >= goal

    low, high = start, start
    while not reaches(high):
        if high >= _FAR * start and (futile := sum(tried[high].futility_by_look)) > 1 - goal:
            raise InputError(
                f"Even at size {high:,}, futility stops {percent(futile)} of trials, which leaves "
                "less than that power. Look later, or lower futility."
            )
        if high == most:
            return None
        low, high = high, min(math.ceil(1.2 * high), most)
    while low >= least and reaches(low):
        low, high = max(int(low / 1.2), least - 1), low
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if reaches(middle) else (middle, high)
    while dips := [n for n in range(high, min(high + RUN, most + 1)) if not reaches(n)]:
        high = dips[-1] + 1
    return None if high > most else (high, min(filter(reaches, tried)))
