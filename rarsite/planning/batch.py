"""A batch of simulated trials, judged at each look as a live trial would be.

They all run to their full size, in step. A trial that stops is then counted as it stood.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.allocation.cohort import Cohort
from rarsite.design.analysis import RERUN_TESTS
from rarsite.inference.judge import Judgement
from rarsite.inference.reruns import Timeline, greatest, rerun, statistics_of
from rarsite.parallel import BATCH
from rarsite.planning.coverage import reach
from rarsite.planning.paths import Judged, Reruns
from rarsite.planning.patients import Patient, new_cohort, timelines
from rarsite.planning.plan import Plan, Rates
from rarsite.planning.running import Run, Standing, leaving, run_trials

# The most counts by level and stratum in a cohort, so that they stay in the cache.
MOST_COUNTS = 1_500_000


class Batch(NamedTuple):
    """How each trial ended. As a `deciding_look`, the final analysis follows the planned looks.

    `rejected` and `z` are indexed [treatment, trial], and are from the look that decided each.
    """

    ending: Standing
    deciding_look: Ints
    rejected: Bools
    z: Floats
    futile: Bools
    covered: Bools
    course: list[Patient]
    judged: list[Judged]

    def judgements(self, trial: int) -> list[Judgement]:
        """One trial's at each look that came due, even after a stop, and then the final one."""
        trials, judgements = next(group for group in self.judged if trial in group[0])
        own = trials.tolist().index(trial)
        return [
            Judgement._make(x[:, own] if isinstance(x, np.ndarray) else x for x in judgement)
            for judgement in judgements
        ]


def simulate_batch(
    plan: Plan, size: int, rates: Rates, trials: int, random: Generator, *, keep: bool = False
) -> Batch:
    """Its `course` has the patients, if `keep` is set or the test needs them."""
    cohort = new_cohort(plan, size, trials)
    run = run_trials(plan, rates, cohort, random, keep or plan.test in RERUN_TESTS)
    paths = run.paths
    judged = [
        (some[alike], looks)
        for some, reruns in _with_reruns(plan, cohort, run, random)
        for alike, looks in paths.of(some).judged(plan.monitoring, plan.claim, size, reruns)
    ]
    return _ended(plan, run, judged)


def _with_reruns(
    plan: Plan, cohort: Cohort, run: Run, random: Generator
) -> Iterator[tuple[Ints, Reruns]]:
    """The trials, as many at a time as can be rerun together."""
    trials = np.arange(run.due.shape[1])
    if plan.test not in RERUN_TESTS:
        yield trials, None
        return
    step = max(min(4 * BATCH, MOST_COUNTS // cohort.layout.width) // plan.reruns, 1)
    for rows, timeline in timelines(run.course, plan.delay, step):
        reruns = Cohort.of(plan.rule, cohort.size, (len(trials[rows]), plan.reruns), cohort.layout)
        yield trials[rows], _rerun(plan, reruns, timeline, run.due[:, rows], random)


def _rerun(plan: Plan, reruns: Cohort, timeline: Timeline, due: Ints, random: Generator) -> Floats:
    """A trial's reruns are the same at every look, and are looked at when it was."""
    z, moments = np.zeros((len(due) + 1, *reruns.shape)), set(due.ravel().tolist())

    def now() -> Floats:
        return greatest(statistics_of(reruns, plan.claim), plan.claim)

    def look_if_due(reports: int) -> None:
        if reports in moments:
            looks, trials = np.nonzero(due == reports)
            z[looks, trials] = now()[trials]

    rerun(reruns, timeline, random, shuffle=plan.test == "conditional", reported=look_if_due)
    z[-1] = now()
    return z


def _ended(plan: Plan, run: Run, judged: list[Judged]) -> Batch:
    """Benefit for any treatment stops a trial, and so does the drop of its last one."""
    (*at_looks, ending), (last, count) = run.standings, run.due.shape
    deciding_look, futile = np.full(count, last), np.zeros(count, bool)
    (rejected, covered), z = np.zeros((2, *ending.z.shape), bool), np.zeros(ending.z.shape)
    for trials, looks in judged:
        going = np.ones((len(z), len(trials)), bool)
        for look, found in zip((*range(len(looks) - 1), last), looks, strict=True):
            now = run.standings[look]
            statistic, crossed = now.z[:, trials], going & found.crossed
            benefit = (crossed & (statistic > 0)).any(axis=0)
            decided = going & (benefit | leaving(found, statistic) | (look == last))
            arms, which = np.nonzero(decided)
            own = arms, trials[which]
            rejected[own], z[own] = found.crossed[decided], now.z[own]
            covered[own] = now.miss[own] < reach(plan, found)[decided]
            going &= ~decided
            stops = decided.any(axis=0) & ~going.any(axis=0)
            deciding_look[trials[stops]] = look
            futile[trials[stops]] = (look != last) & ~crossed[:, stops].any(axis=0)
    for look, standing in enumerate(at_looks):
        ending = ending.updated(deciding_look == look, standing)
    whole = np.asarray(covered.all(axis=0))
    return Batch(ending, deciding_look, rejected, z, futile, whole, run.course, judged)
