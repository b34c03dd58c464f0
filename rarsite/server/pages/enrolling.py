"""Enrolling: the questions, a page to check the answers, and the receipt."""

from dataclasses import replace

from rarsite.design.design import Design
from rarsite.errors import InputError, Option
from rarsite.reports.patient_words import receipt_facts, receipt_notes
from rarsite.server.pages.failures import RECEIPT
from rarsite.server.pages.forms import DISTINCT, PATIENT, Answers, Field, Form, choice
from rarsite.server.pages.parts import Facts, Link, Links, Redirect, Reply, Text, View, address
from rarsite.server.pages.subjects import hindrance
from rarsite.server.pages.visit import Visit, page
from rarsite.text import minute, quoted
from rarsite.trial.access.logins import hashed
from rarsite.trial.enrolment.corrections import times_corrected
from rarsite.trial.enrolment.enrolling import EnrollRequest, EnrolmentCheck, ReceiptRequest

_ASK, _CHECK = "/enrol", "/enrol/check"
_TITLE = "Enrol a patient"
_UNMET = "Every criterion must be met. If this one is not, do not enrol the patient."


def _name_of(kind: str, question: str) -> str:
    """By the question's own words, so that no answer can pass for that of another."""
    return f"{kind}-{hashed(question)[:8]}"


def factor_fields(design: Design, *, required: bool) -> list[Field]:
    return [
        choice(_name_of("factor", name), name, levels, "Choose one." if required else None)
        for name, levels in design.factors.items()
    ]


def levels_in(design: Design, answers: Answers) -> dict[str, str]:
    given = ((name, answers.get(_name_of("factor", name))) for name in design.factors)
    return {name: level for name, level in given if level}


def _questions(visit: Visit) -> Form:
    criteria = (
        Field(_name_of("criterion", text), text, _UNMET, kind="tick", group="Eligibility")
        for text in visit.design.eligibility
    )
    typed = visit.values.get("patient", "").strip()
    # The tick is about one ID as it then stood, so an old form cannot enrol its patient again.
    with visit.looking() as act:
        distinct = replace(DISTINCT, value=f"{times_corrected(act, typed)} {typed}")
    fields = PATIENT, distinct, *factor_fields(visit.design, required=True), *criteria
    return Form(_ASK, "Check the answers", fields, visit.values)


def _checked(visit: Visit, answers: Answers) -> EnrolmentCheck:
    checked = visit.trial.check_enrolment(
        answers["patient"], distinct="distinct" in answers, factors=levels_in(visit.design, answers)
    )
    if checked.warnings:
        remedy = "If this is that patient, do not enrol them again. If it is someone else, use {}."
        raise InputError(" ".join(checked.warnings), remedy, Option("distinct"))
    return checked


@page(_ASK, _TITLE, EnrollRequest.roles, "enroll", menu=True)
def ask(visit: Visit) -> Reply:
    form, earlier = _questions(visit), None
    if not visit.posted and (why := hindrance(visit)):
        return View(
            _TITLE, [why, Links([Link("See the patients and their receipts", "/patients")])]
        )
    if visit.posted:
        with form.catching(role=visit.role):
            answers = form.answers()
            patient = answers["patient"]
            if not _checked(visit, answers).repeated:
                return Redirect(address(_CHECK, **answers))
            form.status = 409
            form.errors["patient"] = (
                f"{quoted(patient)} is already enrolled. If this is a new patient, check the ID."
            )
            earlier = Links([Link(f"See the receipt of {patient}", _receipt_of(patient, True))])
    return View(_TITLE, [earlier, form], form.status)


@page(_CHECK, "Check the answers", EnrollRequest.roles, repeatable=True)
def check(visit: Visit) -> Reply:
    """Repeating the enrolment gives the first allocation, so no click or reload can enrol twice."""
    if not visit.values:
        return Redirect(_ASK)
    form = _questions(visit)
    with form.catching(role=visit.role):
        answers = form.answers()
        patient, distinct = answers["patient"], "distinct" in answers
        levels, eligible = levels_in(visit.design, answers), bool(visit.design.eligibility)
        checked = _checked(visit, answers)
        if visit.posted:
            visit.submission.still_as_shown = lambda: bool(_checked(visit, answers))
            made = visit.trial.enroll(patient, distinct=distinct, factors=levels, eligible=eligible)
            return Redirect(_receipt_of(made.patient, made.repeated, made.factors_differ))
        if checked.repeated:
            return Redirect(_receipt_of(checked.patient, True))
        facts = [
            ("Trial", checked.trial),
            ("Patient ID", checked.patient),
            ("Site", checked.site or ""),
        ]
        facts += [*levels.items(), *((text, "Yes") for text in checked.eligibility)]
        facts += [("Not the patient with a similar ID", "Confirmed")] * distinct
        parts = [
            Facts(facts),
            Text("An allocation cannot be taken back.", "warning"),
            Form(_CHECK, "Enrol this patient", hidden=answers),
            Links([Link("Change the answers", address(_ASK, **answers))]),
        ]
        return View(visit.page.title, parts)
    return View(_TITLE, [form], form.status)


def _receipt_of(patient: str, repeat: bool, differs: bool | None = None) -> str:
    return address(RECEIPT, patient=patient, repeat="differs" if differs else repeat * "yes")


@page(RECEIPT, "Receipt", ReceiptRequest.roles)
def receipt(visit: Visit) -> Reply:
    if "patient" not in visit.values:
        return Redirect("/patients")
    made, repeat = visit.trial.receipt(visit.values["patient"]), visit.values.get("repeat")
    again = (
        f"{made.patient} was already enrolled, on {minute(made.enrolled_at)}. This is that "
        "allocation, and nobody was enrolled twice. If your patient is someone else, do not treat "
        "them by it: check the ID."
    )
    notes = [*([again] if repeat else []), *receipt_notes(made, differs=repeat == "differs")]
    given = "is allocated to" if made.arm_label else "is to have the kit"
    given = f"must NOT have the kit {made.kit}" if made.kit_state else given
    own = {"patient": made.patient}
    parts = [
        *(Text(note, "warning") for note in notes),
        Text(f"{made.patient} {given}:"),
        Text(
            "Call the pharmacy" if made.kit_state else made.arm_label or made.kit or "none", "large"
        ),
        Facts([("Trial", made.trial), ("Patient ID", made.patient), *receipt_facts(made)]),
        Text("If that kit is damaged or not there, call the pharmacy. Never take another.")
        if made.kit and not made.kit_state
        else None,
        Text("Print this page for the patient's file, with Print in your browser's menu.", "hint"),
        Links(
            [
                Link("Enrol another patient", _ASK),
                Link("Withdraw this patient", address("/withdraw", **own)),
                Link("Flag this patient", address("/flag", **own)),
            ]
        ),
    ]
    return View(f"Receipt for {made.patient}", parts)
