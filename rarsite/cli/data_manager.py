"""Commands that record and correct data, and move the trial's state."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated

import typer

from rarsite.cli.asking import Yes, confirm, should_ask
from rarsite.cli.caller import Caller, Distinct, OptionalReason, PatientId, Reason, Unverified
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option, switch
from rarsite.cli.output import paragraph, paragraphs, table
from rarsite.cli.questions import Levels, pairs
from rarsite.errors import InputError, VerificationError
from rarsite.reports import ending_words
from rarsite.reports import patient_words as words
from rarsite.reports.change_words import resized_in_words, state_notes
from rarsite.trial.enrolment.swapping import Swap
from rarsite.trial.lifecycle.states import StateChange

Independent = Annotated[
    bool,
    switch("--independent", "Attest that those who decided on an early end saw no results by arm."),
]
_ATTEST = "give --independent on the lock"
_RESUME = "To enrol again, the data manager runs 'rarsite resume --reason ...'."


@command("outcome", "Data managers")
def outcome(
    caller: Caller,
    patient: PatientId,
    value: Annotated[
        str, argument("VALUE", "A value from the design, or success, failure, missing, pending.")
    ],
    reason: OptionalReason = None,
) -> None:
    """Record a patient's outcome.

    Changing an outcome, or taking it back with the value pending, needs --reason.

    Example: `rarsite outcome LON-001 alive`
    """
    result = caller.open().record_outcome(patient, value, reason=reason)
    caller.show(result, [words.recorded_in_words(result)])


@command("amend", "Data managers")
def amend(
    caller: Caller,
    patient: PatientId,
    reason: Reason,
    new_id: Annotated[str | None, typer.Option("--id", metavar="NEW", help="The right ID.")] = None,
    site: Annotated[str | None, option("S", "The right site.")] = None,
    factor: Levels = None,
    distinct: Distinct = False,
    swap: Annotated[str | None, option("OTHER", "Exchange IDs with this patient.")] = None,
) -> None:
    """Correct a mistyped ID, site or level. The arm stays.

    Example: `rarsite amend LON-010 --id LON-001 --reason "Digits swapped"`
    """
    if swap is not None:
        if new_id is not None or site is not None or factor:
            raise InputError("--swap goes alone. Correct anything else afterwards.")
        _show_swap(caller, caller.open().swap_ids(patient, swap, reason=reason))
        return
    change = caller.open().amend(
        patient,
        new_id=new_id,
        site=site,
        reason=reason,
        distinct=distinct,
        factors=pairs("--factor", factor) or None,
    )
    notes = words.amendment_notes(change, levels=bool(factor), site=bool(site))
    caller.show(change, [words.change_in_words(change), *notes])


def _show_swap(caller: Caller, swap: Swap) -> None:
    lines = [words.swap_in_words(swap), *table(words.SWAP_COLUMNS, words.swap_rows(swap))]
    if any(patient.outcome for patient in swap.patients):
        lines += paragraph(words.CHECK_OUTCOMES)
    caller.show(swap, lines)


@command("pause", "Data managers")
def pause(caller: Caller, reason: Reason) -> None:
    """Stop enrolment for a while. Outcomes are still accepted.

    Example: `rarsite pause --reason "Safety review"`
    """
    _show_state(caller, caller.open().pause(reason=reason))


@command("resume", "Data managers")
def resume(caller: Caller, reason: Reason) -> None:
    """Reopen a paused trial, or a closed one that has room and was never locked.

    Example: `rarsite resume --reason "Committee advised to continue"`
    """
    _show_state(caller, caller.open().resume(reason=reason))


@command("close", "Data managers")
def close(
    caller: Caller, reason: Reason, independent: Independent = False, yes: Yes = False
) -> None:
    """End enrolment early. Outcomes are still accepted.

    Example: `rarsite close --reason "Funding ended"`
    """
    trial = caller.open()
    now = trial.status()
    meaning = paragraphs(ending_words.meaning_of_closing(now, independent, _ATTEST))
    if should_ask(caller, yes) and now.state in ("open", "paused"):
        effect = (
            f"{now.trial} has {now.enrolled:,} of {now.size:,} patients. Closing stops "
            "enrolment at every site, until 'rarsite resume'. Outcomes are still accepted."
        )
        confirm([*paragraph(effect), *meaning], "Close enrolment?", "Nothing was changed.")
        meaning = []
    _show_state(caller, trial.close_enrolment(reason=reason, independent=independent), meaning)


@command("lock", "Data managers")
def lock(
    caller: Caller,
    reason: Annotated[
        str | None, option("R", "Why; declares any pending outcomes missing.")
    ] = None,
    unverified: Unverified = False,
    independent: Independent = False,
    yes: Yes = False,
) -> None:
    """Verify a closed trial and freeze its data. It discloses nothing.

    Example: `rarsite lock`
    """
    trial, meaning = caller.open(), []
    with suppress(VerificationError):  # which the lock itself reports, or overrides
        now = trial.status()
        meaning = paragraphs(ending_words.meaning_of_locking(now, independent, _ATTEST))
        possible = now.state == "closed" and (reason is not None or not now.pending)
        if should_ask(caller, yes) and possible:
            lines = [
                f"Locking {now.trial} will:",
                *paragraphs(ending_words.effects_of_locking(now), "- "),
                *meaning,
                *paragraph("The statistician can undo it only until results are first disclosed."),
            ]
            confirm(lines, "Lock the data?", "Nothing was changed.")
            meaning = []
    change = trial.lock(reason=reason, unverified=unverified, independent=independent)
    _show_state(caller, change, meaning)


@command("unlock", "Statisticians")
def unlock(
    caller: Caller,
    reason: Reason,
    undo: Annotated[bool, switch("--undo", "Take back a lock made by mistake, whole.")] = False,
) -> None:
    """Let a locked trial's data be corrected. Enrolment stays ended, unless the lock is undone.

    Example: `rarsite unlock --reason "Late death certificate"`
    """
    _show_state(caller, caller.open().unlock(reason=reason, undo=undo))


@command("resize", "Statisticians")
def resize(
    caller: Caller,
    size: Annotated[int, argument("N", "The new number of patients.")],
    reason: Reason,
) -> None:
    """Amend the size, until a planned look is made or the lock. The report lists each change.

    Example: `rarsite resize 80 --reason "Protocol amendment 2"`
    """
    change = caller.open().resize(size, reason=reason)
    caller.show(change, paragraphs(resized_in_words(change, _RESUME)))


def _show_state(caller: Caller, change: StateChange, meaning: Sequence[str] = ()) -> None:
    news, *notes = state_notes(change, _RESUME)
    caller.show(change, [news, *meaning, *notes])
