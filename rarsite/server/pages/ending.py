"""Closing, locking and unlocking a trial, and amending its size."""

from dataclasses import replace

from rarsite.errors import InputError, Option
from rarsite.reports import ending_words
from rarsite.reports.change_words import resized_in_words, state_notes
from rarsite.server.pages.forms import REASON, Answers, Field, choice, form_page
from rarsite.server.pages.parts import Facts, Parts, Reply, Text
from rarsite.server.pages.subjects import standing_of
from rarsite.server.pages.visit import Visit, page
from rarsite.text import counted
from rarsite.trial.lifecycle import locking, resizing, states

_INDEPENDENT = Field(
    "independent",
    "I attest that those who decided on an early end had seen no results by arm",
    kind="tick",
)
_ATTEST = "go back and attest that"
_RESUME = "To enrol again, the data manager uses “Pause or resume”."


def _moved(visit: Visit, change: states.StateChange) -> Reply:
    news, *notes = state_notes(change, _RESUME)
    return visit.done(news, *map(Text, notes))


@page("/close", "Close enrolment", states.CloseEnrolmentRequest.roles, "close", menu=True)
def close(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        now = visit.trial.status()
        meaning = ending_words.meaning_of_closing(now, "independent" in given, _ATTEST)
        return [*standing_of(visit), *(Text(each, "warning") for each in meaning)]

    def do(given: Answers) -> Reply:
        independent = "independent" in given
        return _moved(
            visit, visit.trial.close_enrolment(reason=given["reason"], independent=independent)
        )

    before = [Text("This ends enrolment early, at every site. Outcomes are still accepted.")]
    fields = [REASON, _INDEPENDENT]
    return form_page(visit, fields, "Close enrolment", do, before=before, confirm=confirm)


@page("/lock", "Lock the data", locking.LockRequest.roles, "lock", menu=True, slow=True)
def lock(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            locking.Locked.require_start(act.state)
        now = visit.trial.status()
        if now.pending and "reason" not in given:
            raise InputError(
                f"{now.trial} has {counted(now.pending, 'outcome')} pending.",
                "Record them first, or give a {} to declare them missing.",
                Option("reason"),
            )
        meaning = ending_words.meaning_of_locking(now, "independent" in given, _ATTEST)
        return [
            *standing_of(visit),
            *(Text(f"It will {each}.") for each in ending_words.effects_of_locking(now)),
            *(Text(each, "warning") for each in meaning),
            Text("The statistician can undo it only until results are first disclosed."),
        ]

    def do(given: Answers) -> Reply:
        request = locking.LockRequest(given.get("reason"), independent="independent" in given)
        return _moved(visit, visit.place.perform(request, workers=1))

    hint = f"Needed only if outcomes are pending, which it declares missing. {REASON.hint}"
    fields = [replace(REASON, if_empty=None, hint=hint), _INDEPENDENT]
    before = [Text("This verifies a closed trial, and freezes its data for the final analysis.")]
    return form_page(visit, fields, "Lock the data", do, before=before, confirm=confirm)


@page("/unlock", "Unlock the data", locking.UnlockRequest.roles, "unlock", menu=True, slow=True)
def unlock(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            (locking.LockUndone if given["undo"] == "yes" else locking.Unlocked).require_start(
                act.state
            )
        effect = f"{aims[given['undo']]}. The final report will say so."
        return [*standing_of(visit), Text(effect, "warning")]

    def do(given: Answers) -> Reply:
        return _moved(
            visit, visit.trial.unlock(reason=given["reason"], undo=given["undo"] == "yes")
        )

    aims = {
        "no": "Let the data be corrected, with enrolment still ended",
        "yes": "Take back a lock that was made by mistake, whole",
    }
    fields = [choice("undo", "What for", aims, "Choose one."), REASON]
    return form_page(visit, fields, "Unlock the data", do, confirm=confirm)


def _size(typed: str) -> int:
    if not (typed.isascii() and typed.isdecimal() and len(typed) < 10):
        raise InputError("Type a whole number, such as 120.")
    return int(typed)


@page("/resize", "Change the size", resizing.ResizeRequest.roles, "resize", menu=True)
def resize(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            now, design, size = act.state.progress, act.state.design, _size(given["size"])
            if design.check_size(size) != now.size:
                act.check(
                    resizing.Resized(now.size, size, bool(now.last_disclosure), given["reason"])
                )
        warnings = (
            now.last_disclosure and resizing.AFTER_A_DISCLOSURE,
            design.analysis.nominal_alpha and size != design.size and resizing.stale_level(design),
        )
        return [
            *standing_of(visit),
            Facts([("Size now", f"{now.size:,}"), ("New size", f"{size:,}")]),
            *(Text(each, "warning") for each in warnings if each),
        ]

    def do(given: Answers) -> Reply:
        change = visit.trial.resize(_size(given["size"]), reason=given["reason"])
        news, *notes = resized_in_words(change, _RESUME)
        return visit.done(news, *map(Text, notes))

    size = Field("size", "New number of patients", "Say how many.", clean=_size, numeric=True)
    before = [Text("It can change until a planned look is made. The report lists each change.")]
    return form_page(visit, [size, REASON], "Change the size", do, before=before, confirm=confirm)
