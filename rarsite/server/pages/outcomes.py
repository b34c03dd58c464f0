"""Recording or correcting one outcome."""

from dataclasses import replace

from rarsite.reports.patient_words import recorded_in_words
from rarsite.server.pages.forms import PATIENT, REASON, Answers, choice, form_page
from rarsite.server.pages.parts import Link, Links, Reply, Text, View
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.outcomes.recording import RecordOutcomeRequest

REASON_TO_CORRECT = replace(
    REASON, if_empty=None, hint=f"Needed only to change an outcome. {REASON.hint}"
)


@page("/outcome", "Record an outcome", RecordOutcomeRequest.roles, "outcome", menu=True)
def outcome(visit: Visit) -> Reply:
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
    return form_page(visit, fields, "Record the outcome", do)
