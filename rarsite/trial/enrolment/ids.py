"""What a new patient ID must be like."""

import re

from sqlalchemy import bindparam, select

from rarsite.design.design import Design
from rarsite.errors import InputError, Option
from rarsite.store.tables import patients
from rarsite.text import fold, quoted, runs_of
from rarsite.trial.core.act import Act

DISTINCT = Option("distinct")

# By its runs alone, which leaves the database no choice but the index on them.
_ALIKE = select(*patients.c["trial_id", "sequence", "patient", "patient_key", "site"]).where(
    patients.c.patient_runs == bindparam("runs")
)


def named(patient: str) -> dict[str, str]:
    """The columns that follow from an ID."""
    key = fold(patient)
    return {"patient": patient, "patient_key": key, "patient_runs": runs_of(key)}


def require_pattern(design: Design, patient: str) -> None:
    pattern = design.patient_id_pattern
    if pattern is not None and not re.fullmatch(pattern, patient):
        raise InputError(
            f"{quoted(patient)} is not in the form of an ID of {design.name}, which must match the "
            f"pattern {pattern}.",
            "Check the ID, capital letters included, and try again.",
        )


def lookalikes(act: Act, patient: str, own_sequence: int | None = None) -> tuple[str, ...]:
    """A warning for each other patient whose ID has the same runs of letters and numbers.

    One that differs only in leading zeros is refused. The user can overrule this and the entry
    does not say so, so it is no part of a check.
    """
    key, warnings = fold(patient), []
    for other in act.connection.execute(_ALIKE, {"runs": runs_of(key)}).all():
        if other.trial_id != act.trial_id or other.sequence == own_sequence:
            continue
        whose = quoted(other.patient) if act.reaches(other.site) else "ID of another site"
        if re.fullmatch("[0-9]+", f"{key}{other.patient_key}"):
            raise InputError(
                f"{quoted(patient)} differs from the enrolled {whose} only in leading zeros, which "
                "Excel drops.",
                "If this is that patient, use their ID exactly. If it is someone else, use {}.",
                DISTINCT,
            )
        warnings.append(f"{quoted(patient)} is very like the enrolled {whose}.")
    return tuple(dict.fromkeys(warnings))
