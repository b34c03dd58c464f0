"""A design's calibrated level, with what it covers and what it costs."""

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from dataclasses import replace

from rarsite.parallel import WorkerPool
from rarsite.planning.levels import Scope, find_level
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.plan import Plan, Rates, fitted
from rarsite.planning.results import Calibration, setting_values
from rarsite.planning.simulation import SEED, TRIALS, simulator
from rarsite.planning.study import Study
from rarsite.version import __version__


def calibrate(
    size: int,
    plan: Plan | None = None,
    rates: Iterable[Rates] = (),
    *,
    range: tuple[float, float] = Scope().range,
    guard: float = Scope().guard,
    trials: int = TRIALS,
    seed: int = SEED,
    workers: int | None = None,
    executor: Executor | None = None,
) -> Calibration:
    """The greatest `nominal_alpha` at which the score test's worst error is within `alpha`.

    `rates` and `trials` are only for the power that it then has.
    """
    with WorkerPool(workers, executor) as pool:
        scope, simulating = Scope(range, guard), simulator(trials, seed, pool)
        return calibration(size, plan or Plan(), list(rates), scope, simulating)


def calibration(
    size: int, plan: Plan, rates: Sequence[Rates], scope: Scope, simulator: MonteCarlo
) -> Calibration:
    plan, rates = fitted(plan, rates) if rates else (plan, ())
    before = Study(replace(plan, nominal_alpha=None), size, simulator, exactly=False)
    found = find_level(plan, before.size, scope, simulator)
    after = Study(replace(plan, nominal_alpha=found.nominal_alpha), size, simulator, exactly=False)
    low, high = found.scope.range
    return Calibration(
        version=__version__,
        exact=False,
        trials=found.trials,
        seed=simulator.seed,
        warnings=tuple(
            f"Control's rate of {control:g} is outside the range that was calibrated. Widen "
            "--range."
            for control in dict.fromkeys(each[0] for each in rates)
            if not low <= control <= high
        ),
        **setting_values(after.plan, after.size),
        worst_type_one=found.worst,
        uncalibrated_type_one=found.uncalibrated,
        range=found.scope.range,
        guard=found.scope.guard,
        scenarios=tuple(after.scenarios(rates) if rates else ()),
        uncalibrated=tuple(before.scenarios(rates) if rates else ()),
    )
