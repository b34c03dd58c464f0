"""The result of a trial with looks, which a boundary decides and no p-value."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rarsite.design.claim import Claim
from rarsite.inference.comparison import NEAR_THE_LEVEL, without_verdict
from rarsite.inference.conclusions import halt_in_words, rates_in_words, verdict_in_words
from rarsite.inference.results import Comparison, JudgedLook
from rarsite.inference.sensitivity import sensitivity
from rarsite.inference.statistics import normal_pvalue

NOMINAL = "The tests' own p-values do not allow for the looks, so none decides."
_TOO_LARGE = (
    "{} stopped early, which biases its estimate. After a crossing it tends to be too "
    "large, and after a stop for futility too small."
)
_NEVER = 1e-300


def claim_at(look: JudgedLook, claim: Claim, spending: str) -> Claim:
    """At the level that has this look's boundary as its normal quantile."""
    if look.boundary is None:
        return claim if spending == "none" else claim.at(_NEVER)
    return claim.at(_level_of(look.boundary))


def _level_of(boundary: float) -> float:
    return min(max(normal_pvalue(max(boundary, 0)), _NEVER), 1 - 1e-9)


def repeated(found: Comparison, claim: Claim) -> Comparison:
    """A comparison that was made with the `claim_at` a look, in a design that has this `claim`."""
    return replace(
        without_verdict(found, NOMINAL),
        nominal_alpha=claim.nominal_alpha,
        notes=tuple(note for note in found.notes if not note.endswith(NEAR_THE_LEVEL)),
        interval_level=1 - found.two_sided,
        repeated_intervals=True,
        unadjusted=found.unadjusted and repeated(found.unadjusted, claim),
    )


def missing_judged_by(boundary: float | None, found: Comparison) -> Comparison:
    """Where nothing could be crossed, no missing outcome could change the verdict."""
    if boundary is None:
        return replace(found, missing_outcomes=None)
    missing = sensitivity(found.control, found.treatment, found.at(_level_of(boundary)))
    return replace(found, missing_outcomes=missing and replace(missing, boundary=boundary))


def decided(
    found: Comparison, looks: Sequence[JudgedLook], outcome_name: str, *, stopped: bool
) -> Comparison:
    """`found` has the data of the last of the `looks`, with `repeated` intervals."""
    last, primary = looks[-1], getattr(found, found.primary)
    result = replace(
        found,
        reject=last.crossed,
        better=found.better_if(last.crossed, last.statistic),
        looks=tuple(looks),
        stopped_at_look=last.look if stopped else None,
        notes=(*_notes(looks, stopped, several=bool(found.arm)), *found.notes),
        **{found.primary: replace(primary, reject=last.crossed)},
    )
    if found.score.statistic is None and not last.crossed:
        words = "Nothing is rejected, for an arm has no outcomes."
    elif last.boundary is None:
        words = (
            "No test was made, for no alpha had been spent by then. "
            f"{rates_in_words(found, outcome_name)}"
        )
    else:
        words = verdict_in_words(result, outcome_name, last.grounds)
    opening = f"{halt_in_words(found)} after look {last.look}, at {last.outcomes:,} outcomes. "
    passed = (
        f"look {look.look}'s crossing for {look.advised_for}"
        for look in looks[:-1]
        if look.crossed and look.outcomes != last.outcomes
    )
    ending = "".join(f" The trial went on past {crossing}." for crossing in passed)
    return replace(result, conclusion=opening * stopped + words + ending)


def _notes(looks: Sequence[JudgedLook], stopped: bool, *, several: bool) -> Iterator[str]:
    for look in looks[:-1]:
        if look.crossed:
            yield (
                f"Look {look.look} crossed its boundary, for {look.advised_for}, but the trial was "
                "not "
                "stopped on it. That crossing was passed over, and does not decide."
            )
    if stopped:
        yield _TOO_LARGE.format("This comparison" if several else "The trial")
    yield f"{NOMINAL} The intervals are repeated ones, which do allow for them."
