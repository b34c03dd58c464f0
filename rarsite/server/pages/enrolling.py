"""Enrolling: the questions, a page to check the answers, and the receipt."""

from dataclasses import replace

from rarsite.design.design import Design
from rarsite.reports.patient_words import receipt_facts, receipt_notes
from rarsite.server.pages.forms import DISTINCT, PATIENT, Answers, Field, Form, choice
from rarsite.server.pages.parts import Facts, Link, Links, Redirect, Reply, Text, View, address
from rarsite.server.pages.visit import Visit, page
from rarsite.text import minute, quoted
from rarsite.trial.enrolment.corrections import times_corrected
from rarsite.trial.enrolment.enrolling import EnrollRequest, ReceiptRequest

_ASK, _CHECK, _RECEIPT = "/enrol", "/enrol/check", "/receipt"
_TITLE = "Enrol a patient"
_UNMET = "Every criterion must be met. If this one is not, do not enrol the patient."


def factor_fields(design: Design, *, required: bool) -> list[Field]:
    return [
        choice(f"factor-{number}", name, levels, "Choose one." if required else None)
        for number, (name, levels) in enumerate(design.factors.items())
    ]


def levels_in(design: Design, answers: Answers) -> dict[str, str]:
    given = ((name, answers.get(f"factor-{k}")) for k, name in enumerate(design.factors))
    return {name: level for name, level in given if level}


def _questions(visit: Visit) -> Form:
    criteria = (
        Field(f"criterion-{number}", text, _UNMET, kind="tick", group="Eligibility")
        for number, text in enumerate(visit.design.eligibility)
    )
    typed = visit.values.get("patient", "").strip()
    # The tick is about one ID as it then stood, so an old form cannot enrol its patient again.
    with visit.place.act(write=False) as act:
        distinct = replace(DISTINCT, value=f"{times_corrected(act, typed)} {typed}")
    fields = PATIENT, distinct, *factor_fields(visit.design, required=True), *criteria
    return Form(_ASK, "Check the answers", fields, visit.values)


@page(_ASK, _TITLE, EnrollRequest.roles, "enroll", menu=True)
def ask(visit: Visit) -> Reply:
    form, earlier = _questions(visit), None
    if visit.posted:
        with form.catching():
            answers = form.answers()
            patient = answers["patient"]
            if not visit.trial.check_enrolment(patient, distinct="distinct" in answers).repeated:
                return Redirect(address(_CHECK, **answers))
            form.status = 409
            form.errors["patient"] = (
                f"{quoted(patient)} is already enrolled. If this is a new patient, check the ID."
            )
            earlier = Links([Link(f"See the receipt of {patient}", _receipt_of(patient, True))])
    return View(_TITLE, [earlier, form], form.status)


@page(_CHECK, "Check the answers", EnrollRequest.roles)
def check(visit: Visit) -> Reply:
    """Repeating the enrolment gives the first allocation, so no click or reload can enrol twice."""
    form = _questions(visit)
    with form.catching():
        answers = form.answers()
        patient, distinct = answers["patient"], "distinct" in answers
        levels, eligible = levels_in(visit.design, answers), bool(visit.design.eligibility)
        if visit.posted:
            made = visit.trial.enroll(patient, distinct=distinct, factors=levels, eligible=eligible)
            return Redirect(_receipt_of(made.patient, made.repeated, made.factors_differ))
        checked = visit.trial.check_enrolment(patient, distinct=distinct, factors=levels)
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
    return address(_RECEIPT, patient=patient, repeat="differs" if differs else repeat * "yes")


@page(_RECEIPT, "Receipt", ReceiptRequest.roles)
def receipt(visit: Visit) -> Reply:
    made, repeat = visit.trial.receipt(visit.values.get("patient", "")), visit.values.get("repeat")
    again = (
        f"{made.patient} was already enrolled, on {minute(made.enrolled_at)}. This is that "
        "allocation, and nobody was enrolled twice. If your patient is someone else, do not treat "
        "them by it: check the ID."
    )
    notes = [*([again] if repeat else []), *receipt_notes(made, differs=repeat == "differs")]
    given = "is allocated to" if made.arm_label else "is to have the kit"
    own = {"patient": made.patient}
    parts = [
        *(Text(note, "warning") for note in notes),
        Text(f"{made.patient} {given}:"),
        Text(made.arm_label or made.kit or "none", "large"),
        Facts([("Trial", made.trial), ("Patient ID", made.patient), *receipt_facts(made)]),
        Text("If that kit is damaged or not there, call the pharmacy. Never take another.")
        if made.kit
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
