"""Which design to use: the most successes, for a stated loss of power at a level that holds."""

import math
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace

from rarsite.design.checks import check_number
from rarsite.parallel import WorkerPool
from rarsite.planning.candidates import Bench, Tried, allocations, drift_shown, tests_for, variant
from rarsite.planning.cautions import few_reruns_warning, lead_of, percent
from rarsite.planning.levels import ROUGH, THOROUGH, Scope
from rarsite.planning.plan import Plan, Rates, powered
from rarsite.planning.results import Candidate, DesignChoice, Figures
from rarsite.planning.simulation import SEED, TRIALS, simulator
from rarsite.planning.study import Study
from rarsite.version import __version__

LOSS = 0.02
# A design counts as within the loss only if that is 95% sure.
_ONE_SIDED = 1.645


def compare(
    size: int,
    rates: Rates,
    plan: Plan | None = None,
    *,
    loss: float = LOSS,
    range: tuple[float, float] = Scope().range,
    guard: float = Scope().guard,
    trials: int = TRIALS,
    seed: int = SEED,
    workers: int | None = None,
    executor: Executor | None = None,
) -> DesignChoice:
    """`plan` gives the conditions, and every setting but the target, smoothing, groups and test."""
    with WorkerPool(workers, executor) as pool:
        bench = Bench(size, rates, Scope(range, guard), simulator(trials, seed, pool))
        return choose(bench, plan or Plan(), loss)


def choose(bench: Bench, plan: Plan, loss: float) -> DesignChoice:
    plan, rates = powered(plan, bench.rates, "design")
    size = plan.check_size(bench.size)
    check_number("loss", loss, 0, 1)
    bench = bench._replace(size=size, rates=rates, scope=bench.scope.checked(plan))
    trials, tests = bench.simulator.trials, tests_for(plan)
    plans = [variant(plan, each, test) for test in tests for each in allocations(plan, size)]
    rough, tried = [(kept, part * min(trials / TRIALS, 1)) for kept, part in ROUGH], []
    for number, each in enumerate(plans, 1):
        what = f"Design {number} of {len(plans)}"
        if each.test == "score":
            tried.append(
                bench.calibrated(each, what, rough if each.allocation.adapts else THOROUGH)
            )
        else:
            tried.append(bench.simulated(each, what))
    # A level that may be written into a design must have its full precision.
    while tried[(ranking := _Ranking(tried, rates, loss, trials)).best].rough:
        tried[ranking.best] = bench.calibrated(plans[ranking.best], "The leading design")
    usual = Study(replace(plans[0], test="score"), size, bench.simulator, exactly=False)
    plain = bench.simulated(usual.plan, "Equal allocation, score test")
    equal = tried[0].figures
    return DesignChoice(
        version=__version__,
        exact=False,
        trials=trials,
        seed=bench.simulator.seed,
        warnings=(
            *_warnings(plan, _doubt(equal, equal, trials), loss),
            *few_reruns_warning(plans[0], size),
        ),
        size=size,
        p0=rates[0],
        p1=max(rates[1:]),
        rates=rates,
        loss=loss,
        **vars(usual.plan.claim),
        **{
            name: getattr(plan, name)
            for name in ("reruns", "delay", "missing", "drift", "sites", "spread")
        },
        range=bench.scope.range,
        guard=bench.scope.guard,
        coverage_drift=drift_shown(plan, rates),
        designs=tuple(ranking.designs),
        recommended=ranking.designs[ranking.best],
        conventional=ranking.judged(plain._replace(worst=usual.type_one.worst)),
        advice=ranking.advice(size),
        monitoring=plan.monitoring if plan.monitoring.looks else None,
    )


class _Ranking:
    """Each design is set against equal allocation under the same test."""

    def __init__(self, tried: Sequence[Tried], rates: Rates, loss: float, trials: int) -> None:
        self._rates, self._loss, self._trials = rates, loss, trials
        self._equal = {each.plan.test: each for each in tried if not each.plan.allocation.adapts}
        self.designs = [self.judged(each) for each in tried]
        self._gaining = [k for k, each in enumerate(tried) if self._gains(each)]
        kept = [k for k in self._gaining if self.designs[k].within_loss]
        if kept:
            most = max(kept, key=lambda k: self.designs[k].successes_of_size)
            rule = tried[most].plan.allocation
        else:
            kept, rule = list(range(len(tried))), tried[0].plan.allocation
        # The level that holds by construction gives way only to clearly more power.
        first, *other = (k for k in kept if tried[k].plan.allocation == rule)
        ahead = (k for k in other if self._lost(tried[first], tried[k], doubt=-1) > 0)
        self.best = next(ahead, first)
        self._compared = self.judged(self._reference(tried[self.best]))

    def _reference(self, design: Tried) -> Tried:
        return self._equal.get(design.plan.test) or next(iter(self._equal.values()))

    def _lost(self, design: Tried, other: Tried, doubt: int) -> float:
        """The power lost against the other, with Monte Carlo error added or taken off."""
        error = _doubt(design.figures, other.figures, self._trials)
        return other.figures.reject - design.figures.reject + doubt * error

    def judged(self, design: Tried) -> Candidate:
        equal, noise = (
            self._reference(design),
            3 * design.figures.share_sd / math.sqrt(self._trials),
        )
        return design.candidate(
            within_loss=design is equal or self._lost(design, equal, doubt=1) <= self._loss,
            favours_worse_arm=design.plan.allocation.adapts
            and lead_of(design.figures.shares, self._rates) < -noise,
        )

    def _gains(self, design: Tried) -> bool:
        """Judged by the share on the better arm, which is far less noisy than the successes."""
        own, equal = design.horizon, self._reference(design).horizon
        noise = 3 * math.hypot(own.worth_sd, equal.worth_sd) / math.sqrt(self._trials)
        ahead = own.worth - equal.worth > noise and own.successes > equal.successes
        return ahead and not self.judged(design).favours_worse_arm

    def advice(self, size: int) -> str:
        best, equal = self.designs[self.best], self._compared
        test = "the re-randomization test"
        if best.nominal_alpha:
            test = f"the score test at a nominal_alpha of {best.nominal_alpha:g}"
        if best != equal:
            more = best.successes_of_size - equal.successes_of_size
            among = f" among {size:,} patients" if best.stop_by_look else ""
            return (
                f"Use {best.name}, with {test}. It expects {more:.2g} more successes{among} than "
                f"equal allocation, with a power of {percent(best.reject)} against "
                f"{percent(equal.reject)}."
            )
        if not self._gaining:
            return (
                "Adapting gains nothing here: no design puts clearly more patients on the better "
                f"arm. Use equal allocation, with {test}."
            )
        return (
            f"Adapting gains nothing here within a loss of {100 * self._loss:g} points of power, "
            f"so use equal allocation, with {test}. Some designs give more successes, but none was "
            "shown to keep that much power. More trials or a larger loss may change this."
        )


def _doubt(one: Figures, other: Figures, trials: int) -> float:
    """On the safe side: it ignores that the designs share draws, and is never zero."""
    powers = [(each.reject * trials + 2) / (trials + 4) for each in (one, other)]
    return _ONE_SIDED * math.sqrt(sum(power * (1 - power) for power in powers) / trials)


def _warnings(plan: Plan, doubt: float, loss: float) -> Iterator[str]:
    if doubt > 0.75 * loss:
        yield (
            f"These are too few trials to tell: Monte Carlo error is {100 * doubt:.1f} points, "
            f"against a loss of {100 * loss:g}, and it counts against every adaptive design. "
            "Raise --trials."
        )
    if plan.allocation.convention != "standard":
        yield "The designs use the convention standard, as pin2025 has no smoothing or groups."
    if plan.allocation.control_share and plan.arms == 2:
        yield "The designs leave out control_share, which would leave them nothing to adapt."
