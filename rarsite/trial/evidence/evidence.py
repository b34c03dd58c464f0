"""What the outcomes that were known at one moment say."""

from collections.abc import Mapping, Sequence

from rarsite.design.analysis import RERUN_TESTS
from rarsite.design.claim import Claim, Question
from rarsite.inference.comparison import adjusted, compare, score_test
from rarsite.inference.design_tests import Recorded, Reruns, design_test
from rarsite.inference.intervals import Table
from rarsite.inference.reruns import Enrol, Timeline
from rarsite.inference.results import Comparison, RerunTest
from rarsite.inference.statistics import (
    ordinarily_worse,
    score_z,
    stratified_z,
)
from rarsite.parallel import WorkerPool
from rarsite.trial.core.counts import Counts
from rarsite.trial.evidence.course import Course
from rarsite.trial.views.status import by_arm

_NOT_RUN = RerunTest(None, None, 0, None)


def table_of(counts: Counts) -> Table:
    return Table(counts.m0, counts.m1, counts.s0, counts.s1)


def rerun_tests(question: Question) -> tuple[str, ...]:
    """Neither can test a margin."""
    return () if question.margin else RERUN_TESTS


class Evidence:
    """`z` is the design's statistic, adjusted or not. `plain` is None if an arm has no outcome."""

    def __init__(self, course: Course, timeline: Timeline) -> None:
        self.course, self.timeline = course, timeline
        analysis, claim = course.design.analysis, course.design.claim
        self.counts = course.counts(timeline)[0]
        self.known = self.counts.m0 + self.counts.m1
        self.reports = len(timeline) - self.counts.enrolled
        self.arms = by_arm(course.design, self.counts)
        self.plain = score_test(*self.arms, claim).statistic
        self.strata = [table_of(c) for c in course.counts(timeline, analysis.adjust_for).values()]
        self.z = self._statistic(claim)

    def _statistic(self, question: Question) -> float:
        if self.course.design.analysis.adjust_for and self.plain is not None:
            return float(stratified_z(question, self.strata))
        return float(score_z(question, *table_of(self.counts)))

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
        return Recorded(course.design, course.rule, layout, placed, self.z, self.plain or 0.0)

    def comparison(self, claim: Claim, reruns: Mapping[str, Reruns]) -> Comparison:
        design = self.course.design
        name, adjust_for = design.outcome.name, design.analysis.adjust_for
        tests = dict.fromkeys(rerun_tests(claim), _NOT_RUN)
        plain = tests | {test: done.unadjusted for test, done in reruns.items()}
        found = compare(*self.arms, name, claim, design.analysis.test, plain)
        if adjust_for and self.plain is not None:
            tests |= {test: done.test for test, done in reruns.items()}
            return adjusted(found, self.strata, adjust_for, name, tests)
        return found


class Rerunner:
    """It keeps what it has run, which verifying the looks and the verdict then share."""

    def __init__(self, pool: WorkerPool) -> None:
        self._pool = pool
        self._done: dict[object, Reruns] = {}

    def run(self, test: str, seen: Sequence[Evidence]) -> Reruns:
        """To the last of these moments. Re-randomization also gives its statistics at each."""
        moments = tuple(each.reports for each in seen if test == "rerandomization")
        last, key = seen[-1], (test, tuple(seen[-1].timeline), moments)
        if key not in self._done:
            self._done[key] = design_test(
                test, last.recorded(), last.course.seed, self._pool, moments
            )
        return self._done[key]
