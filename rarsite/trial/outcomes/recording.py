"""Recording, correcting and taking back outcomes."""

from collections.abc import Sequence
from typing import cast

from sqlalchemy import bindparam

from rarsite.design import PENDING
from rarsite.errors import InputError
from rarsite.store.tables import patients
from rarsite.text import clean_text, fold, optional_reason, quoted
from rarsite.trial.core.act import Act, AnyRow
from rarsite.trial.core.guards import confirm_patients
from rarsite.trial.core.payloads import OutcomeChanged, OutcomeValue
from rarsite.trial.core.results import RecordedOutcome


def record_outcome(act: Act, patient: str, value: str | int, reason: str | None) -> RecordedOutcome:
    reason = optional_reason(reason)
    act.require_unlocked()
    row = act.patient(patient)
    outcome = act.design.outcome
    word = clean_text(str(value) if isinstance(value, int | float) else value, "The outcome")
    old = row.outcome or PENDING
    new = PENDING if fold(word) == PENDING else outcome.meaning(word)
    if new is None:
        raise InputError(
            f"{quoted(word)} is not a value of '{outcome.name}'. The design accepts, "
            f"{outcome.accepted()}."
        )
    if new != old:
        if old != PENDING and reason is None:
            raise InputError(
                f"{quoted(row.patient)} already has the outcome {old}. To change it to {new}, "
                "repeat the command with --reason."
            )
        confirm_patients(act, [row], whole=True)
        write_outcomes(act, [(row, new, reason)])
    return RecordedOutcome(
        **act.heading,
        changed=new != old,
        ledger_hash=act.head,
        patient=row.patient,
        outcome_name=outcome.name,
        outcome=new,
        previous=old,
    )


def write_outcomes(act: Act, changes: Sequence[tuple[AnyRow, str, str | None]]) -> None:
    """Give each patient their new outcome, with its reason and a ledger entry of its own."""
    updates = []
    for row, new, reason in changes:
        old: OutcomeValue = row.outcome or "pending"
        change = OutcomeChanged(row.sequence, row.patient, old, cast(OutcomeValue, new), reason)
        entry = act.log("outcome", change)
        act.counts.change_outcome(row.arm, old, new)
        updates.append({"which": row.sequence} | change.as_row(entry))
    if updates:
        each = act.own(patients) & (patients.c.sequence == bindparam("which"))
        act.connection.execute(patients.update().where(each), updates)
