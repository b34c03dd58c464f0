"""What the CONSORT extension for adaptive designs asks a trial with looks to say of them."""

from collections.abc import Iterator, Sequence

from rarsite.design.design import Design
from rarsite.inference.results import JudgedLook
from rarsite.reports.design_words import looks_in_words
from rarsite.text import in_a_row
from rarsite.trial.analysis.results import FinalReport
from rarsite.trial.ledger.audit import AuditEntry
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.stopping import Stopped


def look_methods(report: FinalReport, design: Design) -> Iterator[str]:
    result, analysis = report.analysis, design.analysis
    if not result.looks:
        return
    yield (
        "Two adaptations were planned: the allocation ratio followed the outcomes, and the trial "
        "could stop early."
        if design.allocation.adapts
        else "One adaptation was planned: the trial could stop early."
    )
    yield looks_in_words(design.monitoring, design.claim, analysis.test)
    made = {look.look: look for look in result.looks if look.advice}
    for number, outcomes in enumerate(design.monitoring.looks, 1):
        if number in made:
            yield _made(made[number], report.events, number == result.stopped_at_look)
        else:
            yield f"Look {number}, planned at {outcomes:,} outcomes, was not made."
    if made:
        yield "Those names are the ledger's, which cannot record who else read a look's report."
    deciding = f"look {result.stopped_at_look}" if result.stopped_at_look else "the final analysis"
    yield (
        f"The boundary of {deciding} decided the result, and the intervals are repeated ones at "
        "its level."
    )
    yield (
        "One p-value, and a median-unbiased risk difference with its interval, allow for the looks "
        "by the stagewise ordering. The other estimates are not corrected."
        if result.stagewise
        else "The estimates are not corrected for the looks, and no p-value allows for them."
    )


def _made(look: JudgedLook, events: Sequence[AuditEntry], stopped: bool) -> str:
    readers: dict[str, None] = {}
    latest, day = None, ""
    for event in events:
        if event.kind == LookMade.kind:
            latest = event.details.get("look")
        elif latest == look.look and event.details.get("what") == "planned":
            readers[event.actor], day = None, day or f" on {event.at[:10]}"
    advised = "continuing" if look.advice == "continue" else f"stopping for {look.advised_for}"
    words = (
        f"Look {look.look} was made{day} with {look.outcomes:,} outcomes, and seen by "
        f"{in_a_row(readers or ['nobody on record'])}. It advised {advised} "
        f"({look.grounds})"
    )
    stop = next((event for event in events if event.kind == Stopped.kind), None)
    if stopped and stop:
        return f"{words}, and {stop.actor} stopped the trial on {stop.at[:10]}: “{stop.reason}”."
    return f"{words}, and the trial was not stopped."
