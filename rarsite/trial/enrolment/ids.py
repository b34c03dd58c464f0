"""What a new patient ID must be like."""

import re

from sqlalchemy import bindparam, select

from rarsite.design.design import Design
from rarsite.errors import InputError, Option
from rarsite.store.tables import patients
from rarsite.text import MAX_ID, fold, quoted
from rarsite.trial.core.act import Act

DISTINCT = Option("distinct")

# By key alone, which leaves the database no choice but the index on it.
_WITH_KEYS = select(patients.c.trial_id, patients.c.sequence, patients.c.patient, patients.c.site)
_WITH_KEYS = _WITH_KEYS.where(patients.c.patient_key.in_(bindparam("keys")))


def require_pattern(design: Design, patient: str) -> None:
    pattern = design.patient_id_pattern
    if pattern is not None and not re.fullmatch(pattern, patient):
        raise InputError(
            f"{quoted(patient)} is not in the form of an ID of {design.name}, which must match the "
            f"pattern {pattern}.",
            "Check the ID, capital letters included, and try again.",
        )


def refuse_lookalike(act: Act, patient: str, own_sequence: int | None = None) -> None:
    """Refuse a new ID that differs from another patient's only in its leading zeros.

    The user can overrule this and the entry does not say so, so it is no part of a check.
    """
    key = fold(patient)
    if not (key.isascii() and key.isdigit()):
        return
    digits = str(int(key))
    paddings = [digits.zfill(length) for length in range(len(digits), MAX_ID + 1)]
    for other in act.connection.execute(_WITH_KEYS, {"keys": paddings}).all():
        if other.trial_id == act.trial_id and other.sequence != own_sequence:
            whose = quoted(other.patient) if act.reaches(other.site) else "ID of another site"
            raise InputError(
                f"{quoted(patient)} differs from the enrolled {whose} only in leading zeros, which "
                "Excel drops.",
                "If this is that patient, use their ID exactly. If it is someone else, use {}.",
                DISTINCT,
            )
