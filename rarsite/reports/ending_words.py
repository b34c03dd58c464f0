"""What stopping, closing or locking would mean, said beforehand. None of it shows a result."""

from collections.abc import Iterator
from dataclasses import replace

from rarsite.text import counted, in_a_row
from rarsite.trial.lifecycle.ending import Ending
from rarsite.trial.lifecycle.states import StateChange
from rarsite.trial.monitoring.dropping import Drop
from rarsite.trial.views.status import Status

_TELL_THE_SITES = (
    "Tell the sites that enrolment has ended, and not why. Outcomes are accepted until the lock."
)
_ATTEST = "attest that the decision was independent"


def effects_of_stopping(now: Status) -> list[str]:
    """None, if a stop would be refused or repeated, and so needs no confirming."""
    complete = (now.with_outcome if now.counted is None else now.counted) + now.missing >= now.size
    if now.stopped or now.state == "locked" or complete:
        return []
    effects = [
        f"end enrolment FOR GOOD at every site, at {now.enrolled:,} of {now.size:,} patients",
        f"make look {now.latest_look} the trial's verdict; unless it crossed, nothing is rejected"
        if now.latest_look
        else "leave the trial with NO TEST, as no look has been made: the report will give the "
        "outcomes, and nothing is rejected",
    ]
    if now.look_due:
        look = f"look {now.due_look}" if now.due_look else "the look"
        effects.append(
            f"give up {look}, which is DUE and has not been made. If the stop can wait, pause "
            "enrolment and make the look first"
        )
    return effects


def stopped_in_words(change: StateChange) -> str:
    when, look = "is now" if change.changed else "was already", change.stopped_at_look
    return (
        f"{change.trial} {when} stopped, {f'after look {look}' if look else 'with no look made'}. "
        f"{_TELL_THE_SITES}"
    )


def effects_of_dropping(drop: Drop) -> list[str]:
    effects = (
        f"give {drop.arm_label} ({drop.arm}) no more patients, FOR GOOD, at {drop.enrolled:,} "
        "enrolled",
        f"make look {drop.look} its verdict; unless it crossed, nothing is rejected"
        if drop.look
        else "leave it with NO TEST, as no look has been made",
        drop.due_look
        and f"give up look {drop.due_look} for it, which is DUE and has not been made. If the drop "
        "can wait, make the look first",
        "leave out of its comparison any allocation made outside the system that is recorded later",
        "STOP THE TRIAL, for no other treatment is left"
        if drop.stops
        else f"go on with control and {in_a_row(drop.remaining)}",
    )
    return [effect for effect in effects if effect]


def dropped_in_words(drop: Drop) -> str:
    words = f"{drop.arm_label} {'was already' if drop.already else 'is now'} dropped."
    if drop.stops:
        return f"{words} It was the last treatment, so {drop.trial} is stopped. {_TELL_THE_SITES}"
    return (
        f"{words} Its patients' outcomes are still wanted. In a double-blind trial, tell the "
        "pharmacy alone which it was, and leave its kits on the sites' shelves."
    )


def effects_of_locking(now: Status) -> list[str]:
    effects = (
        now.pending and f"declare {counted(now.pending, 'pending outcome')} MISSING",
        now.not_yet_due
        and "leave out the outcomes of EVERY patient who is not yet due, even those recorded",
        f"end enrolment FOR GOOD, at {now.enrolled:,} of {now.size:,} patients",
        "refuse all further outcomes and corrections",
    )
    return [effect for effect in effects if effect]


def meaning_of_closing(now: Status, independent: bool, attest: str = _ATTEST) -> list[str]:
    """As it will be if every outcome then arrives. `attest` says how to."""
    if now.ending is None:
        return []
    if now.state == "closed":
        return ["It was already closed, so nothing is attested. Attest at the lock."] * independent
    ending = replace(now.ending, complete=now.enrolled, closed_independently=independent)
    return list(_meaning(now, ending, attest))


def meaning_of_locking(now: Status, independent: bool, attest: str = _ATTEST) -> list[str]:
    if now.ending is None:
        return []
    return list(_meaning(now, replace(now.ending, locked_independently=independent), attest))


def _meaning(now: Status, ending: Ending, attest: str) -> Iterator[str]:
    if not ending.short:
        return
    has_looks = now.latest_look is not None
    yield (
        f"The trial ends EARLY, with at most {ending.complete:,} of {ending.size:,} outcomes. The "
        "report's headline will say so, with the reason."
    )
    consequence = (
        "the analysis spends only the alpha of that fraction, which makes a difference much harder "
        "to show"
        if has_looks
        else "the headline cautions that the type-I error may be above the level"
    )
    if now.spending == "none":
        consequence = "NO DIFFERENCE CAN BE SHOWN, for this design spends no alpha before its end"
    if ending.independent:
        yield "It is attested that those who decided had seen no results by arm. That is reported."
    elif ending.results_shown:
        yield (
            f"Results by arm have been shown, so {consequence}. If those who decided had seen "
            f"none, {attest}."
        )
    else:
        yield f"No results by arm have been shown. If any are before the lock, {consequence}."
    if has_looks and now.latest_look:
        yield (
            "If it ends on its committee's advice, the statistician should stop it before the lock."
        )
