"""What an analysis must say of how the trial was run, whatever its comparisons show."""

from collections.abc import Iterator

from rarsite.design.labels import ARM_NUMBERS
from rarsite.inference.conclusions import failures_in_words
from rarsite.text import counted
from rarsite.trial.core.counts import by_arm
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.timing import uneven_timing
from rarsite.trial.lifecycle.resizing import Resized, stale_level

_RESIZED = (
    "The size was changed after a disclosure of results. That can raise the type-I error, and no "
    "test here allows for it."
)


def cautions_on(course: Course, *, interim: bool) -> Iterator[str]:
    """For the headline."""
    if course.uncounted and course.failures_recorded:
        arms = by_arm(course.design, course.counts(course.timeline)[0])
        yield "Patients who were not yet due are left out."
        yield failures_in_words(course.failures_recorded, arms)
    if not interim and _resized_after_results(course):
        yield "CAUTION: the size was changed after results were shown."


def notes_on(course: Course, *, interim: bool) -> Iterator[str]:
    yield from uneven_timing(course)
    yield from _uncounted(course)
    drops = ((row, course.drops.get(ARM_NUMBERS[row.arm])) for row in course.patients)
    if late := sum(drop is not None and row.sequence > drop.enrolled for row, drop in drops):
        yield (
            f"No comparison counts the {counted(late, 'manual allocation')} to a treatment that "
            "had been dropped by the time of the record."
        )
    if interim:
        return
    if corrected := course.corrections_after_a_disclosure():
        number = counted(corrected, "correction")
        yield f"The ledger has {number} of outcomes after a disclosure of results."
    if changed := course.corrected_levels():
        yield (
            f"A level or site was later corrected for {counted(changed, 'patient')}. "
            "Allocation and analysis keep what was given at enrolment."
        )
    if _resized_after_results(course):
        yield _RESIZED
    if course.design.analysis.nominal_alpha and course.size != course.design.size:
        yield stale_level(course.design)


def _resized_after_results(course: Course) -> bool:
    return any(event.after_look for _, event in course.events(Resized))


def _uncounted(course: Course) -> Iterator[str]:
    if course.uncounted:
        yield (
            f"The follow-up of the last {counted(course.uncounted, 'patient')} had not ended, so "
            "none of their outcomes is counted: those known early are no fair sample. Any analysis "
            "of missing outcomes takes theirs as unknown, even where a failure is recorded."
        )
