"""A batch of simulated trials, judged at each look as a live trial would be.

They all run to their full size, in step. A trial that stops is then counted as it stood.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.allocation.cohort import Cohort
from rarsite.design.analysis import RERUN_TESTS
from rarsite.inference.judge import Judge, Judgement
from rarsite.inference.reruns import Timeline, rerun, statistic_of
from rarsite.parallel import BATCH
from rarsite.planning.patients import Patient, new_cohort, patients, timelines
from rarsite.planning.plan import Plan, Rates

# The most counts by level and stratum in a cohort, so that they stay in the cache.
MOST_COUNTS = 1_500_000


class Standing(NamedTuple):
    """Each trial at one moment. `lean` sums how far each probability was from a half."""

    enrolled: Floats
    n1: Floats
    m0: Floats
    m1: Floats
    s0: Floats
    s1: Floats
    z: Floats
    imbalance: Floats
    successes: Floats
    lean: Floats

    def updated(self, trials: Bools, other: "Standing") -> "Standing":
        return Standing(*(np.where(trials, new, old) for old, new in zip(self, other, strict=True)))


class Batch:
    """Once made, it holds for each trial:

    - `ending`, its standing when it stopped or ended;
    - `deciding_look`, the index of that look, where the final analysis follows the planned looks;
    - `rejected` and `futile`, that look's verdict.

    `course` has the patients, if `keep` is set or the test needs them.
    """

    def __init__(
        self,
        plan: Plan,
        size: int,
        rates: Rates,
        trials: int,
        random: np.random.Generator,
        *,
        keep: bool = False,
    ) -> None:
        self._plan, self._size, self._random = plan, size, random
        self._looks, self._nested = plan.monitoring.looks, plan.test in RERUN_TESTS
        self._cohort = new_cohort(plan, size, trials)
        # Without looks only their totals are needed, and those are quicker.
        self._successes, self._lean = np.zeros((2, trials) if self._looks else 2)
        # Indexed [look, trial]: after how many reports it was due, or 0 if it never was.
        self._due = np.zeros((len(self._looks), trials), np.int32)
        self._awaited = list(range(len(self._looks)))
        self.course: list[Patient] = []
        self.standings = [Standing(*np.zeros((len(Standing._fields), 1)))] * len(self._looks)
        for patient in patients(plan, rates, self._cohort, random, self._look_if_due):
            self._tally(patient)
            if keep or self._nested:
                self.course.append(patient)
        self.standings.append(self._standing())
        self._judged = list(self._judge_all())
        self.deciding_look, self.rejected, self.futile = self._verdicts()
        self.ending = self.standings[-1]
        for look, standing in enumerate(self.standings[:-1]):
            self.ending = self.ending.updated(self.deciding_look == look, standing)

    def judgements(self, trial: int) -> list[Judgement]:
        """One trial's at each look that came due, even after a stop, and then the final one."""
        trials, judgements = next(group for group in self._judged if trial in group[0])
        own = trials == trial
        return [
            Judgement._make(x[own] if isinstance(x, np.ndarray) else x for x in judgement)
            for judgement in judgements
        ]

    def _tally(self, patient: Patient) -> None:
        lean = np.subtract(patient.probability, 0.5, out=patient.probability)
        np.abs(lean, out=lean)
        self._successes += patient.success if self._looks else np.count_nonzero(patient.success)
        self._lean += lean if self._looks else lean.sum()

    def _standing(self) -> Standing:
        cohort = self._cohort
        at_level, on_treatment = cohort.by_level
        excess = on_treatment - at_level * (cohort.n1 / cohort.enrolled)
        return Standing(
            np.full(cohort.shape, float(cohort.enrolled)),
            cohort.n1,
            *cohort.outcomes,
            statistic_of(cohort, "score" if self._nested else self._plan.test),
            np.abs(excess).max(axis=0, initial=0),
            self._successes,
            self._lean,
        )

    def _look_if_due(self, reports: int) -> None:
        for look in tuple(self._awaited):
            if self._looks[look] > reports:
                break
            due = self._due[look]
            now = (self._cohort.m0 + self._cohort.m1 == self._looks[look]) & (due == 0)
            if now.any():
                due[now] = reports
                self.standings[look] = self.standings[look].updated(now, self._standing())
            if due.all():
                self._awaited.remove(look)

    def _judge_all(self) -> Iterator[tuple[Ints, list[Judgement]]]:
        everyone = np.arange(self._due.shape[1])
        if not self._nested:
            yield from self._judge(everyone, None)
            return
        step = max(min(BATCH, MOST_COUNTS // self._cohort.layout.width) // self._plan.reruns, 1)
        for rows, timeline in timelines(self.course, self._plan.delay, step):
            yield from self._judge(everyone[rows], self._rerun(timeline, self._due[:, rows]))

    def _rerun(self, timeline: Timeline, due: Ints) -> Floats:
        """The reruns' statistics, indexed [look, trial, rerun]."""
        plan, shape = self._plan, (due.shape[1], self._plan.reruns)
        reruns = Cohort(plan.rule, self._size, shape, self._cohort.layout)
        z, moments = np.zeros((len(due) + 1, *shape)), set(due.ravel().tolist())

        def look_if_due(reports: int) -> None:
            if reports in moments:
                looks, trials = np.nonzero(due == reports)
                z[looks, trials] = statistic_of(reruns)[trials]

        shuffle = plan.test == "conditional"
        rerun(reruns, timeline, self._random, shuffle=shuffle, reported=look_if_due)
        z[-1] = statistic_of(reruns)
        return z

    def _judge(self, trials: Ints, reruns: Floats | None) -> Iterator[tuple[Ints, list[Judgement]]]:
        """A look that never came spends nothing, so trials are grouped by how many did."""
        made = np.count_nonzero(self._due[:, trials], axis=0)
        for count in np.flatnonzero(np.bincount(made)).tolist():
            alike = made == count
            yield (
                trials[alike],
                self._in_turn(
                    self._looks[:count], trials[alike], None if reruns is None else reruns[:, alike]
                ),
            )

    def _in_turn(self, due: Sequence[int], trials: Ints, reruns: Floats | None) -> list[Judgement]:
        def statistics(look: int) -> tuple[Floats, Floats | None]:
            return self.standings[look].z[trials], None if reruns is None else reruns[look]

        looks, end = Judge(self._plan.monitoring, self._plan.alpha, self._size), self.standings[-1]
        interim = [looks.interim(known, *statistics(look)) for look, known in enumerate(due)]
        # Only its correlation with earlier looks makes a boundary depend on this count.
        known = (end.m0 + end.m1)[trials].astype(int) if due else self._size
        return [*interim, looks.final(known, *statistics(-1))]

    def _verdicts(self) -> tuple[Ints, Bools, Bools]:
        deciding_look = np.full(self._due.shape[1], len(self._looks))
        rejected, futile = np.zeros((2, len(deciding_look)), bool)
        for trials, (*interim, final) in self._judged:
            rejected[trials] = final.crossed
            for look, judgement in reversed(list(enumerate(interim))):  # so the first stop stands
                stops = judgement.crossed | judgement.futile
                deciding_look[trials[stops]] = look
                rejected[trials[stops]] = judgement.crossed[stops]
                futile[trials[stops]] = judgement.futile[stops]
        return deciding_look, rejected, futile
