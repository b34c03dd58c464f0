"""Lists of patients, and notes and corrections on one."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from rarsite.errors import InputError, Option
from rarsite.reports import patient_words as words
from rarsite.server.pages.enrolling import factor_fields, levels_in
from rarsite.server.pages.forms import DISTINCT, PATIENT, REASON, Answers, Field, choice, form_page
from rarsite.server.pages.listing import PER_PAGE, listing
from rarsite.server.pages.parts import (
    Facts,
    Heading,
    Link,
    Links,
    Parts,
    Reply,
    Table,
    Text,
    View,
    address,
)
from rarsite.server.pages.subjects import patient_facts
from rarsite.server.pages.visit import Visit, page
from rarsite.text import clean_id
from rarsite.trial.enrolment import corrections, enrolling, swapping
from rarsite.trial.enrolment.ids import lookalikes
from rarsite.trial.ledger.audit import AuditRequest
from rarsite.trial.outcomes.recording import RecordOutcomeRequest
from rarsite.trial.views.patients import Patient, PatientsRequest

_SEARCH = Field("search", "Patient ID or kit", hint="The start of an ID, or a whole kit code.")
_ACTIONS = (
    ("Receipt", "/receipt", enrolling.ReceiptRequest.roles),
    ("Withdraw", "/withdraw", corrections.WithdrawRequest.roles),
    ("Flag", "/flag", corrections.FlagRequest.roles),
    ("Outcome", "/outcome", RecordOutcomeRequest.roles),
    ("Correct", "/amend", corrections.AmendRequest.roles),
    ("History", "/audit", AuditRequest.roles),
)
_BACK = Links([Link("Back to the patients", "/patients")])


@page("/patients", "Patients", PatientsRequest.roles, "patients", menu=True)
def patients(visit: Visit) -> Reply:
    return _list(visit, "Patients, newest first", "No patient was found.", pending=False)


@page("/pending", "Pending outcomes", RecordOutcomeRequest.roles, menu=True)
def pending(visit: Visit) -> Reply:
    return _list(visit, "The longest wait first", "No pending outcome was found.", pending=True)


def _list(visit: Visit, caption: str, nothing: str, *, pending: bool) -> View:
    def row(patient: Patient) -> list[str | list[Link]]:
        actions = [
            Link(text, address(path, patient=patient.patient))
            for text, path, roles in _ACTIONS
            if visit.may(roles)
        ]
        return [*words.patient_row(patient), actions]

    def fetch(filters: Answers, start: int | None) -> tuple[Table, int | None]:
        found = visit.trial.patients(pending=pending, start=start, limit=PER_PAGE, **filters)
        header = *words.PATIENT_COLUMNS, "Actions"
        return Table(caption, header, list(map(row, found.patients))), found.next_start

    sites = [] if visit.place.actor.site else [each.site for each in visit.sites]
    filters = [_SEARCH, *([choice("site", "Site", sites)] if sites else [])]
    return listing(visit, filters, fetch, nothing)


@page("/withdraw", "Withdraw a patient", corrections.WithdrawRequest.roles, "withdraw")
def withdraw(visit: Visit) -> Reply:
    about = "For a patient who has left the trial."
    return _note_page(visit, visit.trial.withdraw, about, "withdrawal")


@page("/flag", "Flag a patient", corrections.FlagRequest.roles, "flag")
def flag(visit: Visit) -> Reply:
    about = (
        "For a patient who was enrolled in error, or given the wrong kit. If it was the wrong kit, "
        "put its code in the reason, and tell the pharmacy at once."
    )
    return _note_page(visit, visit.trial.flag, about, "flag")


def _note_page(
    visit: Visit, note: Callable[..., corrections.PatientChange], about: str, noun: str
) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            facts = patient_facts(act, record := act.patient(given["patient"]))
        marked = record.flagged_reason if noun == "flag" else record.withdrawn_reason
        if bool(marked) != ("undo" in given):
            return []  # there is nothing to change
        effect = f"This {'takes back their' if 'undo' in given else 'records a'} {noun}."
        return [facts, Text(f"Your reason: {given['reason']}"), Text(effect, "warning")]

    def do(given: Answers) -> Reply:
        return _changed(note(given["patient"], reason=given["reason"], undo="undo" in given))

    undo = Field("undo", f"Take back a {noun} that was made by mistake", kind="tick")
    before = [Text(f"{about} They stay in the analysis, so their outcome is still wanted.")]
    button = f"{'Take back' if visit.values.get('undo') else 'Record'} the {noun}"
    return form_page(visit, [PATIENT, REASON, undo], button, do, before=before, confirm=confirm)


def _changed(change: corrections.PatientChange, *notes: str) -> View:
    warnings = (Text(note, "warning") for note in notes)
    return View(change.patient, [Text(words.change_in_words(change), "done"), *warnings, _BACK])


@page("/amend", "Correct a patient's details", corrections.AmendRequest.roles, "amend")
def amend(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        levels = levels_in(visit.design, given)
        if not (levels or given.keys() & {"id", "site"}):
            raise InputError("Nothing is to change.", "Fill in {} or another answer.", Option("id"))
        with visit.looking() as act:
            record = act.patient(given["patient"])
            facts = patient_facts(act, record, *(record.levels or {}).items())
            old = corrections.Identity(record.patient, record.site)
            if (new_id := clean_id(given.get("id", old.patient))) != old.patient:
                renamed = corrections.Identity(new_id, old.site)
                act.check(
                    corrections.Amended(record.sequence, new_id, old, renamed, given["reason"])
                )
            unsure = "id" in given and "distinct" not in given
            alike = lookalikes(act, given["id"], record.sequence) if unsure else ()
        new = {"Patient ID": given.get("id", ""), "Site": given.get("site", ""), **levels}
        changes = Facts([(label, text) for label, text in new.items() if text])
        return [facts, Heading("Change to"), changes, *(Text(each, "warning") for each in alike)]

    def do(given: Answers) -> Reply:
        levels = levels_in(visit.design, given)
        change = visit.trial.amend(
            given["patient"],
            reason=given["reason"],
            new_id=given.get("id"),
            site=given.get("site"),
            distinct="distinct" in given,
            factors=levels or None,
        )
        notes = words.amendment_notes(change, levels=bool(levels), site="site" in given)
        return _changed(change, *notes)

    fields = [
        replace(PATIENT, hint="As it is now on record."),
        Field("id", "The right ID", clean=partial(clean_id, what="The new ID")),
        replace(DISTINCT, value=f"for {visit.values.get('id', '').strip()}"),
        choice("site", "The right site", (each.site for each in visit.sites)),
        *factor_fields(visit.design, required=False),
        REASON,
    ]
    before = [
        Text("Fill in only what is wrong. The allocation stays as it is."),
        Links([Link("Two patients have each other's IDs", "/swap")]),
    ]
    return form_page(visit, fields, "Correct the record", do, before=before, confirm=confirm)


@page("/swap", "Exchange two IDs", swapping.SwapIdsRequest.roles, "swap")
def swap(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            one, other = act.patient(given["patient"]), act.patient(given["other"])
            pair = one.sequence, one.patient, other.sequence, other.patient
            act.check(swapping.Swapped(*pair, given["reason"]))
            return [
                part
                for record, new in ((one, other), (other, one))
                for part in (
                    Heading(f"{record.patient} becomes {new.patient}"),
                    patient_facts(act, record, ("Outcome", record.outcome or "pending")),
                )
            ]

    def do(given: Answers) -> Reply:
        done = visit.trial.swap_ids(given["patient"], given["other"], reason=given["reason"])
        table = Table("The two enrolments", words.SWAP_COLUMNS, words.swap_rows(done))
        warning = Text(words.CHECK_OUTCOMES, "warning")
        return visit.done(words.swap_in_words(done), table, warning, _BACK)

    fields = [PATIENT, replace(PATIENT, name="other", label="The other patient's ID"), REASON]
    before = [Text("For two patients who were enrolled under each other's IDs. Only the IDs move.")]
    return form_page(visit, fields, "Exchange the IDs", do, before=before, confirm=confirm)
