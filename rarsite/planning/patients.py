"""Simulated patients, and reruns of the trials that they make up."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Amount, Bools, Floats, Given
from rarsite.allocation.cohort import Cohort, Place
from rarsite.allocation.compiling import compiled
from rarsite.inference.reruns import Enrol, Report, Timeline
from rarsite.parallel import stop_if_unwanted
from rarsite.planning.plan import Plan, Rates
from rarsite.planning.population import Population


class Patient(NamedTuple):
    """The patient with one sequence number, in each trial of a cohort."""

    given: Given
    known: Amount
    success: Bools
    place: Place | None

    @property
    def known_success(self) -> Bools:
        return self.success if isinstance(self.known, int) else self.success & self.known


def new_cohort(plan: Plan, size: int, *shape: int) -> Cohort:
    return Cohort.of(plan.rule, size, shape, Population(plan, size).layout)


def patients(
    plan: Plan,
    rates: Rates,
    cohort: Cohort,
    random: np.random.Generator,
    reported: Callable[[int], None] = lambda _: None,
    totals: Floats | None = None,
) -> Iterator[Patient]:
    """Run the trials to their end. Each patient draws their levels, their arm, then the outcome.

    After each report, of an outcome or of its loss, `reported` is told how many there have been.
    `totals` gains each trial's successes, and the arms that an observer expects to have guessed.
    """
    waiting: deque[tuple[Given, Amount, Bools, Place | None]] = deque()
    population, room = (
        Population(plan, cohort.size),
        np.empty((2 + bool(plan.missing), *cohort.shape)),
    )
    totals, truths = (
        np.zeros((2, *cohort.shape)) if totals is None else totals,
        np.array(rates, float),
    )

    def report_all_but(left: int) -> None:
        while len(waiting) > left:
            cohort.report(*waiting.popleft())
            reported(cohort.enrolled - len(waiting))

    for number in range(cohort.size):
        stop_if_unwanted()
        place, shift = population.next_patient(number, cohort.shape[0], random)
        draws = random.random(out=room)
        given = cohort.enrol(draws[0], place)
        drift = plan.drift * (number / (cohort.size - 1) - 0.5)
        luck = draws[1] if isinstance(shift, float) else draws[1] - shift
        success = _respond(given, luck, truths, drift, cohort.chances, totals)
        known = draws[2] >= plan.missing if plan.missing else 1
        patient = Patient(given, known, success, place)
        yield patient
        waiting.append((given, known, patient.known_success, place))
        report_all_but(plan.delay)
    report_all_but(0)


@compiled
def _respond(
    given: Given, luck: Floats, rates: Floats, drift: float, chances: Floats, totals: Floats
) -> Bools:
    success, successes, guessed = np.zeros(len(luck), np.bool_), totals[0], totals[1]
    for arm, rate in enumerate(rates + drift):
        for i in range(len(luck)):
            success[i] |= (given[i] == np.int8(arm)) & (luck[i] < rate)
    for i in range(len(luck)):
        successes[i] += success[i]
    if len(chances) == 2:
        for i in range(len(luck)):
            guessed[i] += max(chances[1, i], 1 - chances[1, i])
        return success
    likeliest = chances[0].copy()
    for arm in range(1, len(chances)):
        for i in range(len(luck)):
            likeliest[i] = max(likeliest[i], chances[arm, i])
    guessed += likeliest
    return success


def timelines(course: Sequence[Patient], delay: int, step: int) -> Iterator[tuple[slice, Timeline]]:
    """The order of events of `step` trials at a time, with a row for each."""
    size, delay = len(course), min(delay, len(course))
    outcomes = [(patient.known, patient.known_success) for patient in course]
    trials = len(course[0].given)
    for start in range(0, trials, step):
        rows = slice(start, min(start + step, trials))
        timeline: list[Enrol | Report] = []
        for moment in range(size + delay):
            if moment < size:
                place = course[moment].place
                timeline.append(Enrol(moment, place=place and place.rows(rows)))
            if (due := moment - delay) >= 0:
                amounts = (x if isinstance(x, int) else x[rows, None] for x in outcomes[due])
                timeline.append(Report(due, *amounts))
        yield rows, timeline
