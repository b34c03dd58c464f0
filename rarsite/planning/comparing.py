"""Which design to use: the most successes, for a stated loss of power at a level that holds."""

import dataclasses
import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import replace

from rarsite.design.allocation import Allocation
from rarsite.design.checks import check_number
from rarsite.design.factors import GROUP
from rarsite.errors import InputError
from rarsite.parallel import WorkerPool
from rarsite.planning.cautions import few_reruns_warning, percent
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.plan import Plan, Rates, checked_rates, name_of
from rarsite.planning.results import Candidate, DesignChoice, Figures, stopping_values
from rarsite.planning.simulation import SEED, TRIALS, simulator
from rarsite.planning.study import Study
from rarsite.planning.sums import Horizon
from rarsite.text import fold
from rarsite.version import __version__

LOSS = 0.02
SMOOTHINGS = (0, 2, 4, 8)
# Besides updating at every patient, into how many groups the trial is cut.
GROUPS = (8, 4)
# A design counts as within the loss only if that is 95% sure.
_ONE_SIDED = 1.645


def compare(
    size: int,
    rates: Rates,
    plan: Plan | None = None,
    *,
    loss: float = LOSS,
    trials: int = TRIALS,
    seed: int = SEED,
    workers: int | None = None,
    executor: Executor | None = None,
) -> DesignChoice:
    """`plan` gives the conditions, and every setting but the target, smoothing, groups and test."""
    with WorkerPool(workers, executor) as pool:
        return choose(size, rates, plan or Plan(), loss, simulator(trials, seed, pool))


def choose(size: int, rates: Rates, plan: Plan, loss: float, simulator: MonteCarlo) -> DesignChoice:
    (rates,), size = checked_rates(plan, [rates]), plan.check_size(size)
    check_number("loss", loss, 0, 1)
    if rates[0] == rates[1]:
        raise InputError("The two rates are equal, so no design has power. Give unequal --rates.")
    plans = [_variant(plan, each) for each in _grid(plan, size)]

    def simulated(each: Plan, what: str) -> tuple[Figures, Horizon]:
        (sums,) = simulator.sums(each, size, [rates], what)
        return sums.figures(size, rates), sums.horizon(size)

    found = [simulated(each, f"Design {k} of {len(plans)}") for k, each in enumerate(plans, 1)]
    equal, equal_horizon = found[0]
    designs = [
        _candidate(each, *results, equal, loss, simulator.trials)
        for each, results in zip(plans, found, strict=True)
    ]
    gaining = [
        design
        for design, (_, horizon) in zip(designs, found, strict=True)
        if _gains(horizon, equal_horizon, rates, simulator.trials)
    ]
    kept = (design for design in gaining if design.within_loss)
    best = max(kept, key=lambda design: design.successes_of_size, default=designs[0])
    usual = Study(replace(plans[0], test="score"), size, simulator, exactly=False)
    plain = simulated(usual.plan, "Equal allocation, score test")
    conventional = _candidate(usual.plan, *plain, equal, loss, simulator.trials)
    return DesignChoice(
        version=__version__,
        exact=False,
        trials=simulator.trials,
        seed=simulator.seed,
        warnings=(
            *_warnings(plan, _doubt(equal, equal, simulator.trials), loss),
            *few_reruns_warning(plans[0], size),
        ),
        size=size,
        p0=rates[0],
        p1=rates[1],
        loss=loss,
        **{
            name: getattr(plan, name)
            for name in ("alpha", "reruns", "delay", "missing", "drift", "sites", "spread")
        },
        designs=tuple(designs),
        recommended=best,
        conventional=replace(conventional, worst_type_one=usual.type_one.worst),
        advice=_advice(best, designs[0], gaining, loss, size),
        monitoring=plan.monitoring if plan.monitoring.looks else None,
    )


def _variant(plan: Plan, allocation: Allocation) -> Plan:
    kept = [name for name in plan.adjust_for if fold(name) != GROUP or allocation.update_every > 1]
    return replace(plan, allocation=allocation, test="rerandomization", adjust_for=kept)


def _grid(plan: Plan, size: int) -> Iterator[Allocation]:
    """Equal allocation comes first."""
    base = replace(plan.allocation, convention="standard", smoothing=0, update_every=1)
    yield replace(base, target="equal")
    yield replace(base, target="neyman-score")
    for every in dict.fromkeys((1, *(math.ceil(size / groups) for groups in GROUPS))):
        for smoothing in SMOOTHINGS:
            yield replace(base, target="rshir-score", smoothing=smoothing, update_every=every)


def _doubt(one: Figures, other: Figures, trials: int) -> float:
    """On the safe side: it ignores that the designs share draws, and is never zero."""
    powers = [(each.reject * trials + 2) / (trials + 4) for each in (one, other)]
    return _ONE_SIDED * math.sqrt(sum(power * (1 - power) for power in powers) / trials)


def _candidate(
    plan: Plan, figures: Figures, horizon: Horizon, equal: Figures, loss: float, trials: int
) -> Candidate:
    doubt = _doubt(figures, equal, trials)
    return Candidate(
        name=name_of(plan.allocation),
        allocation=dataclasses.asdict(plan.allocation),
        test=plan.test,
        adjust_for=tuple(plan.adjust_for),
        reject=figures.reject,
        reject_se=figures.reject_se,
        share=figures.share,
        successes=figures.successes,
        within_loss=figures is equal or equal.reject - figures.reject + doubt <= loss,
        successes_of_size=horizon.successes,
        **stopping_values(plan, figures),
    )


def _gains(design: Horizon, equal: Horizon, rates: Rates, trials: int) -> bool:
    """Judged by the share on the better arm, which is far less noisy than the successes."""
    ahead = math.copysign(1, rates[1] - rates[0]) * (design.share - equal.share)
    noise = 3 * math.hypot(design.share_sd, equal.share_sd) / math.sqrt(trials)
    return ahead > noise and design.successes > equal.successes


def _warnings(plan: Plan, doubt: float, loss: float) -> Iterator[str]:
    if doubt > 0.75 * loss:
        yield (
            f"These are too few trials to tell: Monte Carlo error is {100 * doubt:.1f} points, "
            f"against a loss of {100 * loss:g}, and it counts against every adaptive design. "
            "Raise --trials."
        )
    if plan.allocation.convention != "standard":
        yield "The designs use the convention standard, as pin2025 has no smoothing or groups."


def _advice(
    best: Candidate, equal: Candidate, gaining: list[Candidate], loss: float, size: int
) -> str:
    if best is not equal:
        more = best.successes_of_size - equal.successes_of_size
        among = f" among {size:,} patients" if best.stop_by_look else ""
        return (
            f"Use {best.name}, with the re-randomization test. It expects "
            f"{more:.2g} more successes{among} than equal allocation, with a power of "
            f"{percent(best.reject)} against {percent(equal.reject)}."
        )
    if not gaining:
        return (
            "Adapting gains nothing here: no design puts clearly more patients on the better arm. "
            "Use equal allocation."
        )
    return (
        f"Adapting gains nothing here within a loss of {100 * loss:g} points of power, so use "
        "equal allocation. Some designs give more successes, but none was shown to keep that "
        "much power. More trials or a larger loss may change this."
    )
