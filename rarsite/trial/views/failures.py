"""Failures by arm, due or not. A follow-up keeps early ones from the counts, never from view."""

from collections import Counter
from collections.abc import Iterable

from rarsite.design.design import Design
from rarsite.trial.core.records import PatientRecord


def failures_recorded(design: Design, patients: Iterable[PatientRecord]) -> dict[str, int] | None:
    if not design.outcome.follow_up:
        return None
    failed = Counter[str](row.arm for row in patients if row.outcome == "failure")
    return {arm: failed[arm] for arm in design.arms.names}
