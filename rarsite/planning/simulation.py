"""The operating characteristics of several designs at several sets of rates."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor

from rarsite.design.checks import check_whole
from rarsite.errors import InputError
from rarsite.parallel import WorkerPool
from rarsite.planning.cautions import few_reruns_warning, type_one_warning, worse_arm_warnings
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.plan import Plan, Rates, fitted
from rarsite.planning.results import Scenario, Simulation, TypeOneCurve
from rarsite.planning.study import Study
from rarsite.version import __version__

TRIALS = 10_000
SEED = 1

_NOTES = {
    "worse_arm_more": "worse_arm_more is null where the rates are equal, as neither arm is worse.",
    "bias": "bias is null where no simulated trial had outcomes in both arms.",
}


def simulate(
    size: int,
    rates: Iterable[Rates],
    plan: Plan | Sequence[Plan] | None = None,
    *,
    exact: bool = False,
    trials: int = TRIALS,
    seed: int = SEED,
    workers: int | None = None,
    executor: Executor | None = None,
) -> Simulation:
    """One scenario for each plan and each set of success rates, control first.

    The result depends on `seed`, and never on `workers` or `executor`.
    """
    plans = plan if isinstance(plan, Sequence) else [plan or Plan()]
    with WorkerPool(workers, executor) as pool:
        return run_studies(size, list(rates), plans, simulator(trials, seed, pool), exact=exact)


def simulator(trials: int, seed: int, pool: WorkerPool) -> MonteCarlo:
    trials = check_whole("trials", trials, 1, 10**9)
    return MonteCarlo(trials, check_whole("seed", seed, 0, 2**63 - 1), pool)


def run_studies(
    size: int,
    rates: Sequence[Rates],
    plans: Sequence[Plan],
    simulator: MonteCarlo,
    *,
    exact: bool,
    thorough: bool = False,
    comparator: Plan | None = None,
    visit: Callable[[Study], None] | None = None,
) -> Simulation:
    """`thorough` looks for the worst type-I error even when that takes more simulation.

    The `comparator` comes last, and draws no warnings. `visit` sees each study while its
    enumeration, which is too large to keep, is still in memory.
    """
    if not plans or not all(isinstance(plan, Plan) for plan in plans):
        raise InputError("Give one Plan or several. Plan.from_design makes one from a design.")
    plans, rates = [fitted(plan, rates)[0] for plan in plans], fitted(plans[0], rates)[1]
    studies = [Study(plan, size, simulator, exactly=exact) for plan in (*plans, comparator) if plan]
    scenarios: list[Scenario] = []
    curves: list[TypeOneCurve] = []
    warnings: list[str] = []
    while studies:
        study = studies.pop(0)
        found = study.scenarios(rates)
        scenarios += found
        with_curve = exact or visit or (thorough and study.curve_is_cheap)
        if with_curve:
            curves.append(study.type_one)
        if study.plan is not comparator:
            warnings += type_one_warning(study, found) if with_curve else ()
            warnings += worse_arm_warnings(study, found)
            warnings += (w for w in few_reruns_warning(study.plan, size) if w not in warnings)
        if visit:
            visit(study)
    return Simulation(
        version=__version__,
        exact=exact,
        trials=None if exact else simulator.trials,
        seed=simulator.seed,
        warnings=tuple(warnings),
        scenarios=tuple(scenarios),
        type_one_curves=tuple(curves),
        notes=tuple(
            note for key, note in _NOTES.items() if any(getattr(s, key) is None for s in scenarios)
        ),
    )
