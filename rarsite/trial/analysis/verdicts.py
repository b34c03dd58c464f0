"""The verdict of a locked trial, for each way in which it can end: see docs/monitoring.md."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rarsite.inference.comparison import without_verdict
from rarsite.inference.conclusions import (
    halt_in_words,
    harm_in_words,
    rates_in_words,
)
from rarsite.inference.design_tests import Reruns
from rarsite.inference.reruns import Enrol, Report, Timeline
from rarsite.inference.results import Comparison, JudgedLook
from rarsite.inference.stagewise import stagewise
from rarsite.inference.stratified import informative, standard_error
from rarsite.inference.verdict import claim_at, decided, missing_judged_by, repeated
from rarsite.text import counted
from rarsite.trial.core.counts import outcome_change
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import Evidence, Rerunner, rerun_tests
from rarsite.trial.lifecycle.ending import ENOUGH, Ending, ending_of, first_lock
from rarsite.trial.lifecycle.locking import LockedWithEnding
from rarsite.trial.monitoring.judging import final_look
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.stopping import Stopped

_SUPPORT = (
    "These are all the outcomes, with those that came after the look. They are shown as support, "
    "allow nothing for the looks, and do not change the verdict."
)
AllReruns = dict[str, Reruns]


def verdict_of(course: Course, arm: int, rerunner: Rerunner) -> tuple[Comparison, tuple[int, ...]]:
    """One treatment's, with the re-randomization distribution. A drop is a stop for it alone."""
    now = Evidence(course, course.timeline, arm)
    stops = [stop.reason for _, stop in course.events(Stopped)]
    stops = [course.drops[arm].reason] if arm in course.drops else stops
    made = [(look, look.judged(course.design)) for _, look in course.events(LookMade)]
    looks = [judged[arm] for _, judged in made if arm in judged]
    seen = [
        Evidence(course, course.timeline_at(look.through, look.counts().known), arm)
        for look, judged in made
        if arm in judged
    ]
    reruns = _reruns(rerunner, seen if stops and seen else [*seen, now])
    if stops and seen:
        found = _stopped_at_a_look(looks, seen[-1], reruns, now, _reruns(rerunner, [now]), stops[0])
    elif stops:
        found = _stopped_without_a_look(now, reruns, stops[0])
    else:
        found = _not_stopped(looks, [*seen, now], reruns)
    if course.design.claim.margin and found.reject is not None:
        found = _with_per_protocol(found, seen[-1] if stops and seen else now)
    if found.better != "control" and now.shows_harm:
        harm = harm_in_words(*now.arms)
        if looks or stops:
            harm += " That allows nothing for the looks or the ending."
        # A look that showed no such thing must not lead.
        stale = stops and seen and not seen[-1].shows_harm
        words = (harm, found.conclusion) if stale else (found.conclusion, harm)
        found = _cautioned(replace(found, conclusion=" ".join(words)), "worse by the 95% interval")
    return found, reruns["rerandomization"].histogram if reruns else ()


def _reruns(rerunner: Rerunner, seen: Sequence[Evidence]) -> AllReruns:
    tests = () if seen[-1].plain is None else rerun_tests(seen[-1].course.design.claim)
    return {test: rerunner.run(test, seen) for test in tests}


def _adding(found: Comparison, *sentences: str) -> Comparison:
    return replace(found, conclusion=" ".join((found.conclusion, *sentences)))


def _cautioned(found: Comparison, brief: str, *sentences: str) -> Comparison:
    """The headline of several treatments has room only for the `brief` form."""
    briefs = (*(found.cautions or ()), brief) if found.arm else None
    return replace(_adding(found, *sentences), cautions=briefs)


def _with_per_protocol(found: Comparison, deciding: Evidence) -> Comparison:
    """Departures from the protocol make the arms look alike, which here favours treatment."""
    course = deciding.course
    arms = "control", course.design.arms.names[deciding.arm]
    left_out = {
        p.sequence
        for p in course.patients[: deciding.last]
        if p.arm in arms and (p.flagged_reason or p.withdrawn_reason)
    }
    if not left_out:
        note = "Nobody was flagged or withdrew, so the result without such patients is the same."
        return replace(found, notes=(*found.notes, note))
    kept = Evidence(
        course,
        [event for event in deciding.timeline if event.patient not in left_out],
        deciding.arm,
    )
    claim = course.design.claim
    if found.looks:
        claim = claim_at(found.looks[-1], claim, course.design.monitoring.spending)
    other = kept.comparison(claim, {})
    without = f"Without the {counted(len(left_out), 'patient')} who withdrew or were flagged"
    if found.reject and not other.reject:
        caution = f"CAUTION: {without.lower()}, non-inferiority is not shown."
        found = _cautioned(found, "not shown without those flagged or withdrawn", caution)
    words = f"{without}, which does not decide: {other.conclusion}"
    return replace(found, per_protocol=replace(other, conclusion=words, missing_outcomes=None))


def _not_stopped(looks: list[JudgedLook], seen: list[Evidence], reruns: AllReruns) -> Comparison:
    now, course = seen[-1], seen[-1].course
    (ending, spends_less), design = _ending(course), course.design
    if design.monitoring.looks:
        by_reruns = design.analysis.test == "rerandomization" and reruns
        paths = reruns["rerandomization"].paths if by_reruns else None
        final = final_look(course, seen, paths, ending.fraction if spends_less else 1)
        found = missing_judged_by(final.boundary, _by_boundary([*looks, final], now, reruns))
    else:
        found = now.comparison(design.claim, reruns)
    return found if design.arms.treatments else _adding(found, *ending_in_words(course))


def _ending(course: Course) -> tuple[Ending, bool]:
    """And whether it spends less alpha, which it never does after an earlier release's lock."""
    ending, lock = (
        ending_of(course.readable, course.patients, course.size),
        first_lock(course.readable)[1],
    )
    can = bool(course.design.monitoring.looks) and isinstance(lock, LockedWithEnding)
    return ending, can and ending.in_doubt


def ending_in_words(course: Course) -> list[str]:
    """Of a trial that was not stopped. It concerns all comparisons alike."""
    ending, spends_less = _ending(course)
    known = course.counts(course.timeline)[0].known
    return [*_early_end(ending, spends_less), *_many_missing(ending, known)]


def _many_missing(ending: Ending, known: int) -> Iterator[str]:
    """They count toward a full ending, so to record them as missing could pass for one."""
    missing = ending.complete - known
    if missing > (1 - ENOUGH) * ending.size and ending.results_shown:
        yield (
            f"CAUTION: {missing:,} of {ending.enrolled:,} patients' outcomes were recorded as "
            "missing. If the results that had been shown bore on that, the type-I error is above "
            "the stated level."
        )


def _by_boundary(looks: list[JudgedLook], last: Evidence, reruns: AllReruns) -> Comparison:
    design = last.course.design
    claim, stopped = design.claim, looks[-1].advice is not None
    found = last.comparison(claim_at(looks[-1], claim, design.monitoring.spending), reruns)
    found = decided(repeated(found, claim), looks, design.outcome.name, stopped=stopped)
    passed_over = any(look.crossed for look in looks[:-1])
    se = standard_error(last.strata) if informative(last.strata) else 0
    if claim.margin and abs(last.z) > 1e-6:  # whose Z has the variance at the margin
        se = ((found.risk_difference.estimate or 0) + claim.margin) / last.z
    unsuited = design.analysis.test != "score" or claim.measure == "ratio" or claim.treatments
    if unsuited or passed_over or se < 1e-9:
        return found
    return replace(found, stagewise=stagewise(looks, se, claim))


def _early_end(ending: Ending, spends_less: bool) -> Iterator[str]:
    if not ending.short:
        return
    why = f" (“{ending.reason}”)" if ending.reason else ""
    yield f"The trial ended early, with {ending.complete:,} of {ending.size:,} outcomes{why}."
    if ending.independent:
        yield "It was attested that those who decided had seen no results by arm."
    elif spends_less:
        yield (
            "Results by arm had been shown, so only the alpha of that fraction of the trial was "
            "spent."
        )
    elif ending.in_doubt:
        yield (
            "CAUTION: results by arm had been shown before that. If they bore on the decision, "
            "the type-I error is above the stated level."
        )


def _stopped_at_a_look(
    looks: list[JudgedLook],
    then: Evidence,
    reruns: AllReruns,
    now: Evidence,
    later: AllReruns,
    reason: str,
) -> Comparison:
    look, course = looks[-1], now.course
    support = without_verdict(now.comparison(course.design.claim, later), _SUPPORT)
    # The look's pending outcomes were not missing, so the final data speak to that.
    found = replace(
        _by_boundary(looks, then, reruns),
        missing_outcomes=None,
        all_outcomes=missing_judged_by(look.boundary, support),
    )
    corrected = Evidence(course, _as_corrected(course, then.timeline), now.arm)
    doubts = [
        f"CAUTION: {data}, the statistic no longer crosses that boundary (Z = {each.z:z.3f})."
        for data, each in (
            ("with that look's outcomes as since corrected", corrected),
            ("with all the outcomes", now),
        )
        if look.crossed and each.z * look.statistic < (look.boundary or 0) * abs(look.statistic)
    ]
    advised = " That look advised stopping for futility." * (look.advice == "futility")
    why = (
        f"The {'stop' if now.last is None else 'drop'} came with {now.counts.enrolled:,} of "
        f"{course.size:,} patients enrolled (“{reason}”).{advised}"
    )
    found = _adding(found, why)
    return _cautioned(found, "its boundary is no longer crossed", *doubts) if doubts else found


def _as_corrected(course: Course, timeline: Timeline) -> Timeline:
    """The patients who then had an outcome, with their outcomes as they are now."""
    known = Counter[int]()
    for event in timeline:
        known[event.patient] += 0 if isinstance(event, Enrol) else int(event.outcomes)
    reports = (
        Report(row.sequence, *outcome_change(None, row.outcome))
        for row in course.patients
        if known[row.sequence]
    )
    return [*(event for event in timeline if isinstance(event, Enrol)), *reports]


def _stopped_without_a_look(now: Evidence, reruns: AllReruns, reason: str) -> Comparison:
    design = now.course.design
    found = now.comparison(design.claim, reruns)
    words = (
        f"{halt_in_words(found)} before any planned test, with {now.counts.enrolled:,} of "
        f"{now.course.size:,} patients (“{reason}”). So nothing is rejected. This does not "
        "show that the arms are equally good."
    )
    if now.plain is not None:
        words += f" {rates_in_words(found, design.outcome.name)}"
    found = without_verdict(found, words)
    note = "The p-values and intervals only describe the data: they allow nothing for the stop."
    return replace(found, reject=False, missing_outcomes=None, notes=(note, *found.notes))
