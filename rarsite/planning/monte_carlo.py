"""Operating characteristics by simulation."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import islice
from typing import TypeVar

import numpy as np

from rarsite.allocation.arrays import Floats
from rarsite.allocation.cohort import generator
from rarsite.design.analysis import check_reruns
from rarsite.inference.statistics import critical_value
from rarsite.parallel import BATCH, WorkerPool, batch_sizes
from rarsite.planning.batch import MOST_COUNTS, simulate_batch
from rarsite.planning.paths import Paths
from rarsite.planning.patients import new_cohort
from rarsite.planning.plan import Plan, Rates, best_of, runs_per_trial
from rarsite.planning.population import Population
from rarsite.planning.results import Figures
from rarsite.planning.running import run_trials
from rarsite.planning.sums import Sums, sums_of

# The most patients, over all of a batch's trials, whose arm and outcome are held at once.
_HELD = 20_000_000


T = TypeVar("T")
Case = tuple[Plan, Rates]


def _near_crossings(
    plan: Plan, size: int, rates: Rates, seed: int, index: int, trials: int
) -> Paths:
    paths = run_trials(plan, rates, new_cohort(plan, size, trials), generator(seed, index)).paths
    lowest = critical_value(plan.alpha * 2 / plan.sides)  # no boundary is below it
    paths = paths._replace(z=plan.claim.extent(paths.z).max(axis=1, keepdims=True))
    return paths.of(paths.z.max(axis=(0, 1)) >= lowest)


def _sums(plan: Plan, size: int, rates: Rates, seed: int, index: int, trials: int) -> Sums:
    batch = simulate_batch(plan, size, rates, trials, generator(seed, index))
    return sums_of(batch, plan, size, rates)


@dataclass(frozen=True)
class MonteCarlo:
    """Every scenario uses the same random numbers, so none depends on which others were asked."""

    trials: int
    seed: int
    pool: WorkerPool

    def figures(self, plan: Plan, size: int, rates: Sequence[Rates], what: str) -> list[Figures]:
        found = map(Sums.figures, self.sums(plan, size, rates, what), [size] * len(rates), rates)
        has_levels = plan.factors or plan.sites
        return [each if has_levels else each._replace(imbalance=None) for each in found]

    def sums(self, plan: Plan, size: int, rates: Sequence[Rates], what: str) -> list[Sums]:
        check_reruns(plan.test, plan.alpha, plan.reruns)
        found = self._batches(_sums, [(plan, each) for each in rates], size, what)
        return [reduce(Sums.plus, batches) for batches in found]

    def near_crossings(self, cases: Sequence[Case], size: int, what: str) -> list[Paths]:
        """In each case, the trials that might cross at some level up to alpha."""
        found = self._batches(_near_crossings, cases, size, what)
        return [Paths.joined(list(batches)) for batches in found]

    def _batches(
        self,
        work: Callable[[Plan, int, Rates, int, int, int], T],
        cases: Sequence[Case],
        size: int,
        what: str,
    ) -> Iterator[Iterator[T]]:
        most = _most_at_once(cases[0][0], size)
        count, _ = batch_sizes(self.trials, most)
        jobs = (
            partial(work, plan, size, rates, self.seed, index, trials)
            for plan, rates in cases
            for index, trials in enumerate(batch_sizes(self.trials, most)[1])
        )
        results = self.pool.run(what, jobs, count * len(cases))
        return (islice(results, count) for _ in cases)


def _most_at_once(plan: Plan, size: int) -> int:
    runs = runs_per_trial(plan)
    held = size if runs > 1 else min(plan.delay + 1, size)
    layout = Population(plan, size).layout
    held *= 1 if layout.width == 1 else 4 * (len(plan.factors) + 3)  # each patient's place
    return min(BATCH, 8 * BATCH // runs, _HELD // held, max(MOST_COUNTS // layout.width, 200))


def example_shares(plan: Plan, size: int, rates: Rates, seed: int, count: int) -> Floats:
    """The best treatment's share after each patient (rows) in a few trials; NaN after a stop."""
    # Without looks the test changes no course, and reruns would only cost time.
    plan = plan if plan.monitoring.looks else replace(plan, test="score")
    batch = simulate_batch(plan, size, rates, count, generator(seed), keep=True)
    enrolled = np.arange(1, size + 1)[:, None]
    shares = (
        np.cumsum([patient.given == best_of(rates) for patient in batch.course], axis=0) / enrolled
    )
    return np.where(enrolled <= batch.ending.enrolled, shares, np.nan)
