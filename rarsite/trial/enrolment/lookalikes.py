"""IDs that differ as text, but that a spreadsheet takes for the same number."""

import re
from decimal import Decimal

from sqlalchemy import select

from rarsite.errors import InputError
from rarsite.store.tables import patients
from rarsite.text import MAX_ID, fold, quoted
from rarsite.trial.core.act import Act

_NUMBER = re.compile(r"[0-9]{1,64}([.,][0-9]{1,64})?(e[+-]?[0-9]{1,3})?")
_MANGLED = re.compile(
    r"[0-9.,]+e\+[0-9]+|[0-9]{4}-[0-9]{2}-[0-9]{2} 00:00:00|[0-9]{1,2}-[a-z]{3}|[a-z]{3}-[0-9]{2}"
    r"|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{2,4}"
)
KEEP_AS_TEXT = "Export the file again without opening it in Excel, or format the IDs as text"


def as_number(key: str) -> Decimal | None:
    """What a spreadsheet makes of a folded ID."""
    return Decimal(key.replace(",", ".")) if _NUMBER.fullmatch(key) else None


def looks_mangled(key: str) -> bool:
    """Whether a folded ID looks like a date or a rounded number that Excel put in its place."""
    return bool(_MANGLED.fullmatch(key))


def refuse_lookalike(act: Act, patient: str, own_sequence: int | None = None) -> None:
    """Refuse a new ID that differs from another patient's only in its leading zeros."""
    key = fold(patient)
    if not (key.isascii() and key.isdigit()):
        return
    digits = str(int(key))
    paddings = [digits.zfill(length) for length in range(len(digits), MAX_ID + 1)]
    query = select(patients.c.patient, patients.c.sequence, patients.c.site, patients.c.trial_id)
    # By key alone, which leaves the database no choice but the index on it.
    for other in act.connection.execute(query.where(patients.c.patient_key.in_(paddings))):
        if other.trial_id == act.trial_id and other.sequence != own_sequence:
            whose = quoted(other.patient) if act.reaches(other.site) else "ID of another site"
            raise InputError(
                f"{quoted(patient)} differs from the enrolled {whose} only in "
                "leading zeros, which Excel drops. If this is that patient, use their ID exactly. "
                "If it is someone else, add --distinct."
            )
