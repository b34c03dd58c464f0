"""Reruns the allocation rule along a trial's order of events, for the design-based tests."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple, Protocol

import numpy as np

from rarsite.allocation.arrays import Amount, Bools, Floats, Given
from rarsite.allocation.cohort import Cohort, Place
from rarsite.design.claim import Question
from rarsite.inference.statistics import (
    statistic,
    stratified_z,
)
from rarsite.parallel import stop_if_unwanted

# A rerun this close to the observed Z counts as at least as extreme.
AS_EXTREME = 1e-9


class Enrol(NamedTuple):
    """`arm` is given for a manual allocation, which keeps its arm in every rerun.

    `size` is the one then in force, if it is not the design's. `dropped` has arms' numbers.
    """

    patient: int
    arm: int | None = None
    size: int | None = None
    dropped: frozenset[int] = frozenset()
    place: Place | None = None


class Report(NamedTuple):
    """What an outcome, or its correction, adds to the outcomes and successes of its arm."""

    patient: int
    outcomes: Amount
    successes: Amount


Timeline = Sequence[Enrol | Report]


class Draws(Protocol):
    def random(self, *, out: Floats) -> Floats: ...


def rerun(
    cohort: Cohort,
    timeline: Timeline,
    random: Draws,
    *,
    shuffle: bool,
    reported: Callable[[int], None] | None = None,
    earlier: Mapping[int, Cohort] = {},
) -> None:
    """Take a new cohort along the timeline. Each of its rows holds the reruns of one trial.

    With `shuffle`, the successes are dealt at random among the reported outcomes of each cell,
    which must then be final: one report for each patient. After each report, `reported` is told
    how many there have been. An `earlier` cohort counts the outcomes up to its patient alone.
    """
    size, draws = cohort.size, np.empty(cohort.shape)
    places = {event.patient: event.place for event in timeline if isinstance(event, Enrol)}
    reports = [event for event in timeline if isinstance(event, Report)]
    last_report = {report.patient: report for report in reports}
    deck = _Deck(cohort, reports, places) if shuffle else None
    arms: dict[int, Given] = {}
    done, dropped = 0, frozenset[int]()
    for event in timeline:
        if isinstance(event, Enrol):
            stop_if_unwanted()
            cohort.size = event.size or size
            if event.dropped != dropped:
                dropped = event.dropped
                cohort.drop(np.array([[k in dropped] for k in range(cohort.layout.arms)]))
            if event.arm is None:
                given = cohort.enrol(random.random(out=draws), event.place)
            else:
                given = cohort.enrol_manually(event.arm, event.place)
            if event.patient in last_report:
                arms[event.patient] = given
            continue
        place = places[event.patient]
        successes = deck.deal(event, place, random.random(out=draws)) if deck else event.successes
        for each in (cohort, *(its for last, its in earlier.items() if event.patient <= last)):
            each.report(arms[event.patient], event.outcomes, successes, place)
        if last_report[event.patient] is event:
            del arms[event.patient]
        if reported:
            reported(done := done + 1)


class _Deck:
    """Each cell's outcomes yet to be dealt. Drawing without replacement is a shuffle."""

    def __init__(
        self, cohort: Cohort, reports: Sequence[Report], places: Mapping[int, Place | None]
    ) -> None:
        rows, columns = cohort.shape
        self._rows = np.arange(rows)
        self._outcomes, successes = np.zeros((2, cohort.layout.cells, rows, 1), np.int32)
        for report in reports:
            cell = self._cell(places[report.patient])
            self._outcomes[cell] += report.outcomes
            successes[cell] += report.successes
        self._successes = successes.repeat(columns, axis=2)

    def _cell(self, place: Place | None) -> Any:
        if place is None or len(self._outcomes) == 1:
            return 0
        return (place.cell, self._rows) if len(self._rows) > 1 else int(place.cell[0])

    def deal(self, report: Report, place: Place | None, draws: Floats) -> Bools:
        cell = self._cell(place)
        dealt: Bools = draws * self._outcomes[cell] < self._successes[cell]
        if not isinstance(report.outcomes, int):
            dealt &= report.outcomes
        self._outcomes[cell] -= report.outcomes
        self._successes[cell] -= dealt
        return dealt


def statistic_of(cohort: Cohort, arm: int, question: Question, test: str = "score") -> Floats:
    """Each trial's Z for this treatment, adjusted if the cohort has strata."""
    if cohort.layout.strata:
        return stratified_z(question, cohort.strata_against_control(arm)).reshape(cohort.shape)
    return statistic(test, question, *cohort.against_control(arm))


def statistics_of(cohort: Cohort, question: Question, test: str = "score") -> Floats:
    """Indexed [treatment, *shape]."""
    return np.array([statistic_of(cohort, k, question, test) for k in range(1, cohort.layout.arms)])


def greatest(z: Sequence[Floats] | Floats, question: Question) -> Floats:
    """Of the treatments' statistics, the one that goes furthest toward rejecting."""
    return reduce(lambda a, b: np.where(question.extent(a) >= question.extent(b), a, b), z)


def rerun_pvalue(as_extreme: Floats | int, reruns: int) -> Floats:
    """Counting the trial itself among its reruns is what makes the test hold its level."""
    return np.asarray((1 + as_extreme) / (1 + reruns))
