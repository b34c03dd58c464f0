"""Recording or correcting one outcome."""

from dataclasses import replace

from rarsite.reports.patient_words import recorded_in_words
from rarsite.server.pages.forms import PATIENT, REASON, Answers, choice, form_page
from rarsite.server.pages.parts import Link, Links, Parts, Reply, Text, View
from rarsite.server.pages.subjects import patient_facts
from rarsite.server.pages.visit import Visit, page
from rarsite.text import minute
from rarsite.trial.outcomes.recording import RecordOutcomeRequest, outcome_entry

REASON_TO_CORRECT = replace(
    REASON, if_empty=None, hint=f"Needed only to change an outcome. {REASON.hint}"
)


@page("/outcome", "Record an outcome", RecordOutcomeRequest.roles, "outcome", menu=True)
def outcome(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            record = act.patient(given["patient"])
            if record.outcome is None or record.outcome == given["value"]:
                return []
            act.check(outcome_entry(record, given["value"], given.get("reason")))
            change = ("On record", values[record.outcome]), ("Change it to", values[given["value"]])
            when = "Recorded", minute(record.outcome_at or "")
            return [patient_facts(act, record, when, *change)]

    def do(given: Answers) -> Reply:
        done = visit.trial.record_outcome(
            given["patient"], given["value"], reason=given.get("reason")
        )
        links = [Link("Record another", visit.page.path), Link("Pending outcomes", "/pending")]
        return View("Outcome recorded", [Text(recorded_in_words(done), "done"), Links(links)])

    known = visit.design.outcome
    values = {
        "success": f"Success: {' or '.join(known.success)}",
        "failure": f"Failure: {' or '.join(known.failure)}",
        "missing": "Missing: it cannot be obtained",
        "pending": "Pending: take back what was recorded",
    }
    fields = [
        PATIENT,
        choice("value", known.name, values, "Choose the outcome."),
        REASON_TO_CORRECT,
    ]
    return form_page(
        visit, fields, "Change the outcome", do, confirm=confirm, first_button="Record the outcome"
    )
