"""What the outcomes that were known at one moment say."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rarsite.design.analysis import RERUN_TESTS
from rarsite.design.claim import Claim, Question
from rarsite.inference.comparison import adjusted, compare, score_test
from rarsite.inference.design_tests import Observed, Recorded, Reruns, design_test
from rarsite.inference.intervals import Table
from rarsite.inference.reruns import Enrol, Timeline
from rarsite.inference.results import Comparison, RerunTest
from rarsite.inference.statistics import (
    ordinarily_worse,
    score_z,
    stratified_z,
)
from rarsite.parallel import WorkerPool
from rarsite.trial.core.counts import Counts, by_arm
from rarsite.trial.evidence.course import Course

_NOT_RUN = RerunTest(None, None, 0, None)


def table_of(counts: Counts, arm: int) -> Table:
    return Table(counts.m[0], counts.m[arm], counts.s[0], counts.s[arm])


def rerun_tests(claim: Claim) -> tuple[str, ...]:
    """Neither can test a margin, and the conditional one is for two arms."""
    return () if claim.margin else ("rerandomization",) if claim.treatments else RERUN_TESTS


class Evidence:
    """For one treatment against control, among the patients enrolled before any drop of it.

    `z` is the design's statistic, adjusted or not. `plain` is None if an arm has no outcome.
    `whole` and `known` count all arms and all patients.
    """

    def __init__(self, course: Course, timeline: Timeline, arm: int = 1) -> None:
        self.course, self.timeline, self.arm = course, timeline, arm
        analysis, claim = course.design.analysis, course.design.claim
        self.name = course.design.arms.names[arm] if claim.treatments else None
        self.whole = self.counts = course.counts(timeline)[0]
        self.known, self.reports = self.whole.known, len(timeline) - self.whole.enrolled
        self.last = course.drops[arm].enrolled if arm in course.drops else None
        self.concurrent = timeline
        if self.last is not None:
            self.concurrent = [event for event in timeline if event.patient <= self.last]
            self.counts = course.counts(self.concurrent)[0]
        every = by_arm(course.design, self.counts)
        self.arms = every[0], every[arm]
        self.plain = score_test(*self.arms, claim).statistic
        strata = course.counts(self.concurrent, analysis.adjust_for)
        self.strata = [table_of(each, arm) for each in strata.values()]
        self.z = self._statistic(claim)

    def of(self, arm: int) -> "Evidence":
        """At the same moment."""
        return self if arm == self.arm else Evidence(self.course, self.timeline, arm)

    def _statistic(self, question: Question) -> float:
        if self.course.design.analysis.adjust_for and self.plain is not None:
            return float(stratified_z(question, self.strata))
        return float(score_z(question, *table_of(self.counts, self.arm)))

    @property
    def shows_harm(self) -> bool:
        return ordinarily_worse(self._statistic(Question()))

    def recorded(self) -> Recorded:
        course = self.course
        layout, places = course.levels.places()
        placed = [
            event._replace(place=places.get(event.patient)) if isinstance(event, Enrol) else event
            for event in self.timeline
        ]
        each = [Observed(e.z, e.plain or 0.0, e.last) for e in map(self.of, course.treatments)]
        return Recorded(course.design, course.rule, layout, placed, each)

    def comparison(self, claim: Claim, reruns: Mapping[str, Reruns]) -> Comparison:
        design = self.course.design
        name, adjust_for = design.outcome.name, design.analysis.adjust_for
        tests = dict.fromkeys(rerun_tests(claim), _NOT_RUN)
        plain = tests | {test: done.unadjusted for test, done in reruns.items()}
        found = compare(*self.arms, name, claim, design.analysis.test, plain)
        found = replace(found, arm=self.name, dropped_at=self.last)
        if adjust_for and self.plain is not None:
            tests |= {test: done.test for test, done in reruns.items()}
            return adjusted(found, self.strata, adjust_for, name, tests)
        return found


class Rerunner:
    """It keeps what it has run, which verifying the looks and the verdict then share."""

    def __init__(self, pool: WorkerPool) -> None:
        self._pool = pool
        self._done: dict[object, list[Reruns]] = {}

    def run(self, test: str, seen: Sequence[Evidence]) -> Reruns:
        """To the last of these moments. Re-randomization also gives its statistics at each."""
        moments = tuple(each.reports for each in seen if test == "rerandomization")
        last, key = seen[-1], (test, tuple(seen[-1].timeline), moments)
        if key not in self._done:
            self._done[key] = design_test(
                test, last.recorded(), last.course.seed, self._pool, moments
            )
        return self._done[key][last.arm - 1]
