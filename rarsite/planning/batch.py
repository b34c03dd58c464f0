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
from rarsite.inference.reruns import Timeline, rerun, statistic_of
from rarsite.parallel import BATCH
from rarsite.planning.coverage import miss, reach
from rarsite.planning.paths import Judged, Paths, Reruns
from rarsite.planning.patients import Patient, new_cohort, patients, timelines
from rarsite.planning.plan import Plan, Rates

# The most counts by level and stratum in a cohort, so that they stay in the cache.
MOST_COUNTS = 1_500_000


class Standing(NamedTuple):
    """Each trial at one moment."""

    enrolled: Floats
    n1: Floats
    m0: Floats
    m1: Floats
    s0: Floats
    s1: Floats
    z: Floats
    miss: Floats
    imbalance: Floats
    successes: Floats
    guessed: Floats

    def updated(self, trials: Bools, other: "Standing") -> "Standing":
        return Standing(*(np.where(trials, new, old) for old, new in zip(self, other, strict=True)))


class Run(NamedTuple):
    """The trials before any is judged. `standings` has one for each look, then one for the end."""

    standings: list[Standing]
    due: Ints  # [look, trial]: after how many reports the look was due, or 0 if it never was
    course: list[Patient]

    @property
    def paths(self) -> Paths:
        end, z = self.standings[-1], np.broadcast_arrays(*(each.z for each in self.standings))
        return Paths(np.array(z), np.count_nonzero(self.due, axis=0), (end.m0 + end.m1).astype(int))


class Batch(NamedTuple):
    """How each trial ended. As a `deciding_look`, the final analysis follows the planned looks."""

    ending: Standing
    deciding_look: Ints
    rejected: Bools
    futile: Bools
    covered: Bools
    course: list[Patient]
    judged: list[Judged]

    def judgements(self, trial: int) -> list[Judgement]:
        """One trial's at each look that came due, even after a stop, and then the final one."""
        trials, judgements = next(group for group in self.judged if trial in group[0])
        own = trials == trial
        return [
            Judgement._make(x[own] if isinstance(x, np.ndarray) else x for x in judgement)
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
    return _stop_at_first_crossing(plan, run, judged)


def run_trials(
    plan: Plan, rates: Rates, cohort: Cohort, random: Generator, keep: bool = False
) -> Run:
    """Take each trial's standing at each look, which is due once its outcomes are known."""
    looks = plan.monitoring.looks
    standings = [Standing(*np.zeros((len(Standing._fields), 1)))] * len(looks)
    due, awaited = np.zeros((len(looks), *cohort.shape), np.int32), dict(enumerate(looks))
    totals = np.zeros((2, *cohort.shape))

    def look_if_due(reports: int) -> None:
        for look, outcomes in tuple(awaited.items()):
            if outcomes > reports:
                break
            now = (cohort.m0 + cohort.m1 == outcomes) & (due[look] == 0)
            if now.any():
                due[look][now] = reports
                standing = _standing(plan, rates, cohort, totals)
                standings[look] = standings[look].updated(now, standing)
            if due[look].all():
                del awaited[look]

    course = [each for each in patients(plan, rates, cohort, random, look_if_due, totals) if keep]
    return Run([*standings, _standing(plan, rates, cohort, totals)], due, course)


def _standing(plan: Plan, rates: Rates, cohort: Cohort, totals: Floats) -> Standing:
    enrolled = np.full(cohort.shape, float(cohort.enrolled))
    z = statistic_of(cohort, plan.claim, "score" if plan.test in RERUN_TESTS else plan.test)
    at_level, on_treatment = cohort.by_level
    excess = on_treatment - at_level * (cohort.n1 / cohort.enrolled)
    imbalance = np.abs(excess).max(axis=0, initial=0)
    tests = z, miss(plan, cohort, rates[1] - rates[0])
    return Standing(enrolled, cohort.n1, *cohort.outcomes, *tests, imbalance, *totals)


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
        reruns = Cohort(plan.rule, cohort.size, (len(trials[rows]), plan.reruns), cohort.layout)
        yield trials[rows], _rerun(plan, reruns, timeline, run.due[:, rows], random)


def _rerun(plan: Plan, reruns: Cohort, timeline: Timeline, due: Ints, random: Generator) -> Floats:
    """A trial's reruns are the same at every look, and are looked at when it was."""
    z, moments = np.zeros((len(due) + 1, *reruns.shape)), set(due.ravel().tolist())

    def look_if_due(reports: int) -> None:
        if reports in moments:
            looks, trials = np.nonzero(due == reports)
            z[looks, trials] = statistic_of(reruns, plan.claim)[trials]

    rerun(reruns, timeline, random, shuffle=plan.test == "conditional", reported=look_if_due)
    z[-1] = statistic_of(reruns, plan.claim)
    return z


def _stop_at_first_crossing(plan: Plan, run: Run, judged: list[Judged]) -> Batch:
    """Advice of futility stops a trial too."""
    (*at_looks, ending), (last, count) = run.standings, run.due.shape
    deciding_look, (rejected, futile) = np.full(count, last), np.zeros((2, count), bool)
    critical = np.empty(count)
    for trials, (*interim, final) in judged:
        rejected[trials], critical[trials] = final.crossed, reach(plan, final)
        for look, judgement in enumerate(interim):
            stops = (deciding_look[trials] == last) & (judgement.crossed | judgement.futile)
            deciding_look[trials[stops]] = look
            rejected[trials[stops]] = judgement.crossed[stops]
            futile[trials[stops]] = judgement.futile[stops]
            critical[trials[stops]] = reach(plan, judgement)[stops]
    for look, standing in enumerate(at_looks):
        ending = ending.updated(deciding_look == look, standing)
    return Batch(
        ending, deciding_look, rejected, futile, ending.miss < critical, run.course, judged
    )
