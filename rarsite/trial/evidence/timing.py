"""Whether failures were recorded sooner than successes, or later, which biases what is known."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from statistics import median

from rarsite.trial.evidence.course import Course

# Both must hold. A gap of seconds comes from the order in which results were typed.
_LEVEL, _LEAST_GAP_SECONDS = 0.01, 60


def uneven_timing(course: Course) -> Iterator[str]:
    if course.design.outcome.follow_up:
        return
    waits: dict[object, list[float]] = {"failure": [], "success": []}
    for row in course.patients:
        with suppress(KeyError, TypeError, ValueError):  # no outcome, or an edited time
            start, end = map(datetime.fromisoformat, (row.enrolled_at, str(row.outcome_at)))
            waits[row.outcome].append((end - start).total_seconds())
    failures, successes = waits.values()
    gap = median(successes) - median(failures) if failures and successes else 0
    if abs(gap) < _LEAST_GAP_SECONDS:
        return
    from scipy.stats import mannwhitneyu  # slow to import

    if (pvalue := mannwhitneyu(failures, successes).pvalue) < _LEVEL:
        sooner, later = ("Failures", "successes") if gap > 0 else ("Successes", "failures")
        yield (
            f"{sooner} were recorded clearly sooner after enrolment than {later} (rank test, "
            f"p = {pvalue:.1g}), and the design has no follow_up. So while outcomes were pending, "
            "the known ones were no fair sample: they may have steered patients to the worse arm, "
            "and may mislead a look."
        )
