"""The result of a trial with looks, which a boundary decides and no p-value."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rarsite.inference.comparison import (
    NEAR_THE_LEVEL,
    rates_in_words,
    verdict_in_words,
    without_verdict,
)
from rarsite.inference.results import Comparison, JudgedLook
from rarsite.inference.sensitivity import sensitivity
from rarsite.inference.statistics import better_arm, normal_pvalue
from rarsite.text import against_boundary

NOMINAL = "The tests' own p-values do not allow for the looks, so none decides."
_TOO_LARGE = (
    "The trial stopped early, which biases its estimate. After a crossing it tends to be too "
    "large, and after a stop for futility too small."
)
_NEVER = 1e-300


def repeated_alpha(look: JudgedLook, alpha: float, spending: str) -> float:
    """The two-sided level that has this look's boundary as its normal quantile."""
    return alpha if spending == "none" and look.boundary is None else _level_of(look.boundary)


def _level_of(boundary: float | None) -> float:
    return _NEVER if boundary is None else min(normal_pvalue(boundary), 1 - 1e-9)


def repeated(found: Comparison, alpha: float) -> Comparison:
    """A comparison that was made at a `repeated_alpha`, in a design of level `alpha`."""
    return replace(
        without_verdict(found, NOMINAL),
        alpha=alpha,
        notes=tuple(note for note in found.notes if not note.endswith(NEAR_THE_LEVEL)),
        interval_level=1 - found.alpha,
        unadjusted=found.unadjusted and repeated(found.unadjusted, alpha),
    )


def missing_judged_by(boundary: float | None, found: Comparison) -> Comparison:
    """Where nothing could be crossed, no missing outcome could change the verdict."""
    if boundary is None:
        return replace(found, missing_outcomes=None)
    z = (found.unadjusted or found).score.statistic or 0
    better = better_arm(z, abs(z) >= boundary)
    missing = sensitivity(found.control, found.treatment, _level_of(boundary), better)
    return replace(found, missing_outcomes=missing and replace(missing, boundary=boundary))


def decided(
    found: Comparison, looks: Sequence[JudgedLook], outcome_name: str, *, stopped: bool
) -> Comparison:
    """`found` has the data of the last of the `looks`, with `repeated` intervals."""
    last, primary = looks[-1], getattr(found, found.primary)
    result = replace(
        found,
        reject=last.crossed,
        better=better_arm(last.statistic, last.crossed),
        looks=tuple(looks),
        stopped_at_look=last.look if stopped else None,
        notes=(*_notes(looks, stopped), *found.notes),
        **{found.primary: replace(primary, reject=last.crossed)},
    )
    grounds = against_boundary(last.statistic, last.boundary)
    if found.score.statistic is None and not last.crossed:
        words = "Nothing is rejected, for an arm has no outcomes."
    elif last.boundary is None:
        words = (
            "No test was made, for no alpha had been spent by then. "
            f"{rates_in_words(found, outcome_name)}"
        )
    else:
        words = verdict_in_words(result, outcome_name, grounds)
    opening = f"The trial was stopped after look {last.look}, at {last.outcomes:,} outcomes. "
    passed = (
        f"look {look.look}'s crossing for {look.advice}"
        for look in looks[:-1]
        if look.crossed and look.outcomes != last.outcomes
    )
    ending = "".join(f" The trial went on past {crossing}." for crossing in passed)
    return replace(result, conclusion=opening * stopped + words + ending)


def _notes(looks: Sequence[JudgedLook], stopped: bool) -> Iterator[str]:
    for look in looks[:-1]:
        if look.crossed:
            yield (
                f"Look {look.look} crossed its boundary, for {look.advice}, but the trial was not "
                "stopped on it. That crossing was passed over, and does not decide."
            )
    if stopped:
        yield _TOO_LARGE
    yield f"{NOMINAL} The intervals are repeated ones, which do allow for them."
