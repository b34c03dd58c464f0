"""The size at which a design reaches a given power."""

import math
from concurrent.futures import Executor
from statistics import NormalDist

from rarsite.checks import check_number
from rarsite.design import MAX_SIZE
from rarsite.errors import InputError
from rarsite.inference.statistics import critical_value
from rarsite.parallel import Crew
from rarsite.planning import exact
from rarsite.planning.cautions import type_one_warning, worse_arm_warnings
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.plan import Plan, Rates, checked_rates
from rarsite.planning.results import SampleSize
from rarsite.planning.simulation import SEED, TRIALS, simulator
from rarsite.planning.study import Study
from rarsite.version import __version__

# Power saw-tooths with size, so a size counts only if this many in a row reach the goal.
RUN = 5
_EXACT_IF_NEAR, _EXACT_UP_TO = 180, 260


def sample_size(
    rates: Rates,
    power: float,
    plan: Plan | None = None,
    *,
    trials: int = TRIALS,
    seed: int = SEED,
    workers: int | None = None,
    executor: Executor | None = None,
) -> SampleSize:
    """The size from which five sizes in a row reach `power`, with its type-I error."""
    with Crew(workers, executor) as crew:
        return find_size(rates, power, plan or Plan(), simulator(trials, seed, crew))


def find_size(rates: Rates, goal: float, plan: Plan, simulator: MonteCarlo) -> SampleSize:
    (rates,) = checked_rates(plan, [rates])
    check_number("power", goal, plan.alpha, 1, ends=False)
    if rates[0] == rates[1]:
        raise InputError("The two rates are equal, so no size gives power. Give unequal --rates.")
    guess = _approximate_size(plan, rates, goal)
    if guess > MAX_SIZE:
        raise _too_large()
    # Under clamp the rule depends on the size, so one pass cannot serve every size.
    one_pass = not (plan.rule.clamp and plan.rule.adapts)
    least = 2 * plan.allocation.burn_in_per_arm
    found = None
    if one_pass and max(guess, least) <= _EXACT_IF_NEAR and not exact.obstacle(plan, guess):
        found = _scan_exactly(plan, rates, goal, simulator.crew, guess)
    exactly = found is not None
    size, first = found or _search_by_simulation(plan, rates, goal, simulator, max(guess, least))

    study = Study(plan, size, simulator, exactly=exactly)
    scenario, null = study.scenarios([rates, (rates[0], rates[0])])
    which = "the smallest size" if exactly else "a size, found by bisection,"
    before = "is too small for the burn-in" if size == least else "does not"
    return SampleSize(
        version=__version__,
        exact=exactly,
        trials=None if exactly else simulator.trials,
        seed=simulator.seed,
        warnings=(*type_one_warning(study, [scenario]), *worse_arm_warnings(study, [scenario])),
        size=size,
        power=scenario.reject,
        power_se=scenario.reject_se,
        first_size=first,
        criterion=(
            f"Power does not rise steadily with size. This is {which} that reaches "
            f"{100 * goal:g}% along with the next {RUN - 1} sizes, where the size before {before}."
        ),
        type_one=null.reject,
        worst_type_one=study.type_one.worst,
        scenario=scenario,
    )


def _too_large() -> InputError:
    return InputError(
        f"That power needs more than {MAX_SIZE:,} patients, the limit of a trial. Ask for less "
        "power or a larger difference."
    )


def _approximate_size(plan: Plan, rates: Rates, goal: float) -> int:
    """The textbook size for equal arms, as a starting point."""
    (p0, p1), mean = rates, sum(rates) / 2
    under_null = critical_value(plan.alpha) * math.sqrt(2 * mean * (1 - mean))
    under_alternative = NormalDist().inv_cdf(goal) * math.sqrt(p0 * (1 - p0) + p1 * (1 - p1))
    root = min(abs((under_null + under_alternative) / (p1 - p0)), MAX_SIZE)
    return math.ceil(2 * root**2 / (1 - plan.missing))


def _scan_exactly(
    plan: Plan, rates: Rates, goal: float, crew: Crew, guess: int
) -> tuple[int, int] | None:
    reaching: list[int] = []
    for states in exact.forward(plan.rule, _EXACT_UP_TO):
        size = states.size
        crew.progress("Enumerating each size", min(size / (1.2 * guess + RUN), 1) ** 4)
        if size >= 2 * plan.allocation.burn_in_per_arm:
            if states.figures(plan, [rates])[0].reject >= goal:
                reaching.append(size)
            if len(reaching) >= RUN and reaching[-RUN] == size - RUN + 1:
                return reaching[-RUN], reaching[0]
    return None


def _search_by_simulation(
    plan: Plan, rates: Rates, goal: float, simulator: MonteCarlo, guess: int
) -> tuple[int, int]:
    least = 2 * plan.allocation.burn_in_per_arm
    tried: dict[int, bool] = {}

    def reaches(size: int) -> bool:
        if size not in tried:
            power = simulator.figures(plan, size, [rates], f"Trying size {size:,}")[0].reject
            tried[size] = power >= goal
        return tried[size]

    low, high = guess, guess
    while not reaches(high):
        if high == MAX_SIZE:
            raise _too_large()
        low, high = high, min(math.ceil(1.2 * high), MAX_SIZE)
    while low >= least and reaches(low):
        low, high = max(int(low / 1.2), least - 1), low
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if reaches(middle) else (middle, high)
    while dips := [n for n in range(high, min(high + RUN, MAX_SIZE + 1)) if not reaches(n)]:
        high = dips[-1] + 1
    if high > MAX_SIZE:
        raise _too_large()
    return high, min(size for size, reached in tried.items() if reached)
