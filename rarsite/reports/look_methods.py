"""What the CONSORT extension for adaptive designs asks a trial with looks to say of them."""

from collections.abc import Iterator, Sequence

from rarsite.design.design import Design
from rarsite.inference.results import JudgedLook
from rarsite.reports.design_words import looks_in_words
from rarsite.text import in_a_row
from rarsite.trial.analysis.results import AnyFinalReport
from rarsite.trial.ledger.audit import AuditEntry
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.stopping import Stopped


def look_methods(report: AnyFinalReport, design: Design) -> Iterator[str]:
    comparisons, analysis = report.analysis.comparisons, design.analysis
    if not any(each.looks for each in comparisons):
        return
    ends = (
        "treatments could be dropped or the trial" if design.arms.treatments else "the trial could"
    )
    ends += " stopped early." if design.arms.treatments else " stop early."
    yield (
        f"Two adaptations were planned: the allocation ratio followed the outcomes, and {ends}"
        if design.allocation.adapts
        else f"One adaptation was planned: {ends}"
    )
    yield looks_in_words(design.monitoring, design.claim, analysis.test)
    made = [look for each in comparisons for look in each.looks or () if look.advice]
    for number, outcomes in enumerate(design.monitoring.looks, 1):
        if judged := [look for look in made if look.look == number]:
            yield _made(judged, report.events)
        else:
            yield f"Look {number}, planned at {outcomes:,} outcomes, was not made."
    if made:
        yield "Those names are the ledger's, which cannot record who else read a look's report."
    for result in (each for each in comparisons if each.looks):
        look, whose = result.stopped_at_look, f" for {result.treatment.label}" * bool(result.arm)
        yield (
            f"The boundary of {f'look {look}' if look else 'the final analysis'} decided the "
            f"result{whose}, and the intervals are repeated ones at its level."
        )
    yield (
        "One p-value, and a median-unbiased risk difference with its interval, allow for the looks "
        "by the stagewise ordering. The other estimates are not corrected."
        if comparisons[0].stagewise
        else "The estimates are not corrected for the looks, and no p-value allows for them."
    )


def _made(judged: Sequence[JudgedLook], events: Sequence[AuditEntry]) -> str:
    look = judged[0]
    readers: dict[str, None] = {}
    latest, day = None, ""
    for event in events:
        if event.kind == LookMade.kind:
            latest = event.details.get("look")
        elif latest == look.look and event.details.get("what") == "planned":
            readers[event.actor], day = None, day or f" on {event.at[:10]}"
    advised = (
        ("continuing" if each.advice == "continue" else f"stopping for {each.advised_for}")
        + (f" ({each.treatment.label}: {each.grounds})" if each.arm else f" ({each.grounds})")
        for each in judged
    )
    words = (
        f"Look {look.look} was made{day} with {look.outcomes:,} outcomes, and seen by "
        f"{in_a_row(readers or ['nobody on record'])}. It advised {in_a_row(advised)}"
    )
    stop = next((event for event in events if event.kind == Stopped.kind), None)
    if stop and stop.details["look"] == look.look:
        return f"{words}, and {stop.actor} stopped the trial on {stop.at[:10]}: “{stop.reason}”."
    return f"{words}, and the trial was not stopped."
