"""Operating characteristics by simulation."""

import math
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Amount, Bools, Floats
from rarsite.allocation.cohort import Cohort, Place, generator
from rarsite.design import RERUN_TESTS, check_reruns
from rarsite.inference.reruns import AS_EXTREME, Enrol, Report, rerun, rerun_pvalue, statistic_of
from rarsite.inference.statistics import critical_value
from rarsite.parallel import BATCH, Crew, batch_sizes, stop_if_unwanted
from rarsite.planning.plan import Plan, Rates, runs_per_trial
from rarsite.planning.population import Population
from rarsite.planning.results import Figures

# The most patients, over all of a batch's trials, whose arm and outcome are held at once.
_HELD = 20_000_000
# The most counts by level and stratum in a cohort, so that they stay in the cache.
_COUNTS = 1_500_000


class Patient(NamedTuple):
    """The patient with one sequence number, in each trial of a cohort."""

    probability: Floats
    treated: Bools
    known: Amount
    success: Bools
    place: Place | None

    @property
    def known_success(self) -> Bools:
        return self.success if isinstance(self.known, int) else self.success & self.known


def patients(
    plan: Plan, rates: Rates, cohort: Cohort, random: np.random.Generator
) -> Iterator[Patient]:
    """Run the trials to their end. Each patient draws their levels, their arm, then the outcome."""
    waiting: deque[tuple[Bools, Amount, Bools, Place | None]] = deque()
    population, draws = Population(plan, cohort.size), np.empty(cohort.shape)
    for number in range(cohort.size):
        stop_if_unwanted()
        place, shift = population.next_patient(number, len(draws), random)
        treated = cohort.enrol(random.random(out=draws), place)
        shift = shift + plan.drift * (number / (cohort.size - 1) - 0.5)
        luck = random.random(out=draws)
        success = treated & (luck < rates[1] + shift) | ~treated & (luck < rates[0] + shift)
        known = random.random(out=draws) >= plan.missing if plan.missing else 1
        patient = Patient(cohort.chance, treated, known, success, place)
        waiting.append((treated, known, patient.known_success, place))
        if len(waiting) > plan.delay:
            cohort.report(*waiting.popleft())
        yield patient
    for report in waiting:
        cohort.report(*report)


def new_cohort(plan: Plan, size: int, *shape: int) -> Cohort:
    return Cohort(plan.rule, size, shape, Population(plan, size).layout)


class Sums(NamedTuple):
    """Totals over simulated trials."""

    rejected: float
    treated: float
    treated_squared: float
    successes: float
    estimable: float
    differences: float
    worse_arm_more: float
    guessed: float
    imbalance: float


def _count(flags: Bools) -> int:
    return int(np.count_nonzero(flags))


def _batch(plan: Plan, size: int, rates: Rates, seed: int, index: int, trials: int) -> Sums:
    random = generator(seed, index)
    cohort = new_cohort(plan, size, trials)
    nested = plan.test in RERUN_TESTS
    course, successes, predictable = [], 0, 0.0
    for patient in patients(plan, rates, cohort, random):
        successes += _count(patient.success)
        lean = np.subtract(patient.probability, 0.5, out=patient.probability)
        predictable += np.abs(lean, out=lean).sum()
        if nested:
            course.append(patient)
    z = np.abs(statistic_of(cohort, "score" if nested else plan.test))
    if nested:
        rejected = _nested_pvalues(plan, course, z, random) <= plan.alpha
    else:
        rejected = z >= critical_value(plan.alpha)
    m0, m1, s0, s1 = cohort.outcomes
    at_level, on_treatment = cohort.by_level
    both = (m0 > 0) & (m1 > 0)
    return Sums(
        rejected=_count(rejected),
        treated=cohort.n1.sum(),
        treated_squared=np.square(cohort.n1).sum(),
        successes=successes,
        estimable=_count(both),
        differences=(s1[both] / m1[both] - s0[both] / m0[both]).sum(),
        worse_arm_more=_count((2 * cohort.n1 - size) * (rates[1] - rates[0]) < 0),
        guessed=trials * size / 2 + predictable,
        imbalance=np.abs(on_treatment - at_level * (cohort.n1 / size)).max(axis=0, initial=0).sum(),
    )


def _nested_pvalues(
    plan: Plan, course: Sequence[Patient], observed: Floats, random: np.random.Generator
) -> Floats:
    """Rerun a few trials at a time: one row for each trial, one column for each rerun."""
    size, delay = len(course), min(plan.delay, len(course))
    layout = Population(plan, size).layout
    step = max(min(BATCH, _COUNTS // layout.width) // plan.reruns, 1)
    pvalues = np.empty_like(observed)
    outcomes = [(patient.known, patient.known_success) for patient in course]
    for start in range(0, len(observed), step):
        rows = slice(start, start + step), None
        timeline: list[Enrol | Report] = []
        for moment in range(size + delay):
            if moment < size:
                place = course[moment].place
                timeline.append(Enrol(moment, place=place and place.rows(rows[0])))
            if (due := moment - delay) >= 0:
                amounts = (x if isinstance(x, int) else x[rows] for x in outcomes[due])
                timeline.append(Report(due, *amounts))
        reruns = Cohort(plan.rule, size, (len(observed[rows]), plan.reruns), layout)
        rerun(reruns, timeline, random, shuffle=plan.test == "conditional")
        as_extreme = (np.abs(statistic_of(reruns)) >= observed[rows] - AS_EXTREME).sum(axis=1)
        pvalues[rows[0]] = rerun_pvalue(as_extreme, plan.reruns)
    return pvalues


@dataclass(frozen=True)
class MonteCarlo:
    """Every scenario uses the same random numbers, so none depends on which others were asked."""

    trials: int
    seed: int
    crew: Crew

    def figures(self, plan: Plan, size: int, rates: Sequence[Rates], what: str) -> list[Figures]:
        check_reruns(plan.test, plan.alpha, plan.reruns)
        runs = runs_per_trial(plan)
        held = size if runs > 1 else min(plan.delay + 1, size)
        layout = Population(plan, size).layout
        held *= 1 if layout.width == 1 else 4 * (len(plan.factors) + 3)  # each patient's place
        most = min(BATCH, 8 * BATCH // runs, _HELD // held, max(_COUNTS // layout.width, 200))
        count, _ = batch_sizes(self.trials, most)
        jobs = (
            partial(_batch, plan, size, pair, self.seed, index, trials)
            for pair in rates
            for index, trials in enumerate(batch_sizes(self.trials, most)[1])
        )
        results = self.crew.run(what, jobs, count * len(rates))
        found = []
        for pair in rates:
            totals = sum(map(np.array, islice(results, count)), np.zeros(len(Sums._fields)))
            figures = self._averages(Sums(*totals.tolist()), size, pair)
            found.append(figures if layout.levels else figures._replace(imbalance=None))
        return found

    def _averages(self, sums: Sums, size: int, rates: Rates) -> Figures:
        trials, difference = self.trials, rates[1] - rates[0]
        reject, treated = sums.rejected / trials, sums.treated / trials
        return Figures(
            reject=reject,
            reject_se=math.sqrt(reject * (1 - reject) / trials),
            share=treated / size,
            share_sd=math.sqrt(max(sums.treated_squared / trials - treated**2, 0)) / size,
            successes=sums.successes / trials,
            bias=sums.differences / sums.estimable - difference if sums.estimable else None,
            worse_arm_more=sums.worse_arm_more / trials if difference else None,
            guess_rate=sums.guessed / (trials * size),
            imbalance=sums.imbalance / trials,
        )


def example_shares(plan: Plan, size: int, rates: Rates, seed: int, count: int) -> Floats:
    """The share on treatment after each patient (rows) in a few trials (columns)."""
    cohort = new_cohort(plan, size, count)
    random = generator(seed)
    steps = patients(plan, rates, cohort, random)
    return np.array([cohort.n1 / cohort.enrolled for _ in steps])
