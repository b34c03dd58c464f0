"""Wording that the commands of several roles share."""

from rarsite.factors import in_words
from rarsite.trial.enrolment.corrections import PatientChange


def patient_change_lines(change: PatientChange) -> list[str]:
    facts = [
        f"site {change.site}" if change.site else "no site",
        *([in_words(change.factors)] if change.factors else []),
        "withdrawn" if change.withdrawn else "not withdrawn",
        "flagged" if change.flagged else "not flagged",
    ]
    opening = "Recorded." if change.changed else "Nothing to change."
    return [f"{opening} {change.patient}: {', '.join(facts)}. The allocation stands."]
