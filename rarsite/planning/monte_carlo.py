"""Operating characteristics by simulation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import islice

import numpy as np

from rarsite.allocation.arrays import Floats
from rarsite.allocation.cohort import generator
from rarsite.design.analysis import check_reruns
from rarsite.parallel import BATCH, WorkerPool, batch_sizes
from rarsite.planning.batch import MOST_COUNTS, simulate_batch
from rarsite.planning.plan import Plan, Rates, runs_per_trial
from rarsite.planning.population import Population
from rarsite.planning.results import Figures
from rarsite.planning.sums import Sums, sums_of

# The most patients, over all of a batch's trials, whose arm and outcome are held at once.
_HELD = 20_000_000


def _batch(plan: Plan, size: int, rates: Rates, seed: int, index: int, trials: int) -> Sums:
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
        runs = runs_per_trial(plan)
        held = size if runs > 1 else min(plan.delay + 1, size)
        layout = Population(plan, size).layout
        held *= 1 if layout.width == 1 else 4 * (len(plan.factors) + 3)  # each patient's place
        most = min(BATCH, 8 * BATCH // runs, _HELD // held, max(MOST_COUNTS // layout.width, 200))
        count, _ = batch_sizes(self.trials, most)
        jobs = (
            partial(_batch, plan, size, pair, self.seed, index, trials)
            for pair in rates
            for index, trials in enumerate(batch_sizes(self.trials, most)[1])
        )
        results = self.pool.run(what, jobs, count * len(rates))
        return [reduce(Sums.plus, islice(results, count)) for _ in rates]


def example_shares(plan: Plan, size: int, rates: Rates, seed: int, count: int) -> Floats:
    """The share on treatment after each patient (rows) in a few trials, and NaN after a stop."""
    # Without looks the test changes no course, and reruns would only cost time.
    plan = plan if plan.monitoring.looks else replace(plan, test="score")
    batch = simulate_batch(plan, size, rates, count, generator(seed), keep=True)
    enrolled = np.arange(1, size + 1)[:, None]
    shares = np.cumsum([patient.treated for patient in batch.course], axis=0) / enrolled
    return np.where(enrolled <= batch.ending.enrolled, shares, np.nan)
