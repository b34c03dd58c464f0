"""Wording that the commands of several roles share."""

from rarsite.cli.output import table
from rarsite.trial.results import ArmCounts, PatientChange


def arms_table(control: ArmCounts, treatment: ArmCounts) -> list[str]:
    rows = [
        (
            f"{arm.label} ({role})",
            arm.patients,
            arm.with_outcome,
            arm.successes,
            "none" if arm.rate is None else f"{arm.rate:.1%}",
        )
        for role, arm in (("control", control), ("treatment", treatment))
    ]
    return table(("Arm", "Patients", "With outcome", "Successes", "Rate"), rows)


def patient_change_lines(change: PatientChange) -> list[str]:
    facts = [
        f"site {change.site}" if change.site else "no site",
        "withdrawn" if change.withdrawn else "not withdrawn",
        "flagged" if change.flagged else "not flagged",
    ]
    opening = "Recorded." if change.changed else "Nothing to change."
    return [f"{opening} {change.patient}: {', '.join(facts)}. The allocation stands."]
