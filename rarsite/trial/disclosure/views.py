"""Reading a trial. Whatever shows an arm logs the look."""

from dataclasses import replace
from datetime import UTC, datetime

from sqlalchemy import func, select

from rarsite.design import PENDING, Design
from rarsite.inference.results import ArmCounts
from rarsite.store.tables import patients
from rarsite.text import clean_reason, fold, optional_reason
from rarsite.trial.core.act import Act
from rarsite.trial.core.counts import Counts
from rarsite.trial.core.guards import allocation_entry
from rarsite.trial.core.payloads import Unblinded
from rarsite.trial.core.results import (
    Export,
    ExportedPatient,
    Patient,
    PatientList,
    Status,
    Unblinding,
)


def by_arm(design: Design, counts: Counts) -> tuple[ArmCounts, ArmCounts]:
    return (
        ArmCounts.of(design.arms.control, counts.n0, counts.m0, counts.s0),
        ArmCounts.of(design.arms.treatment, counts.n1, counts.m1, counts.s1),
    )


def status(act: Act, unblinded: bool, reason: str | None) -> Status:
    design, counts = act.design, act.counts
    filled = select(
        func.count(patients.c.outcome),
        func.count(patients.c.withdrawn_reason),
        func.count(patients.c.flagged_reason),
    )
    answered, withdrawn, flagged = act.connection.execute(filled.where(act.own(patients))).one()
    control = treatment = target = None
    if unblinded:
        act.log_look("status", optional_reason(reason))
        control, treatment = by_arm(design, counts)
        target, _ = counts.next_allocation(design)
    return Status(
        **act.heading,
        state=act.state,
        size=design.size,
        blinding=design.blinding,
        outcome_name=design.outcome.name,
        enrolled=counts.enrolled,
        with_outcome=counts.m0 + counts.m1,
        missing=answered - counts.m0 - counts.m1,
        pending=counts.enrolled - answered,
        withdrawn=withdrawn,
        flagged=flagged,
        seed_commitment=act.row.seed_commitment,
        ledger_hash=act.head,
        control=control,
        treatment=treatment,
        target=target,
    )


def list_patients(act: Act, pending: bool) -> PatientList:
    query = act.select(patients)
    if pending:
        query = query.where(patients.c.outcome.is_(None))
    today = datetime.now(UTC)
    listed = [
        Patient(
            sequence=row.sequence,
            patient=row.patient,
            site=row.site,
            enrolled_at=row.enrolled_at,
            outcome=row.outcome or PENDING,
            withdrawn=row.withdrawn_reason is not None,
            flagged=row.flagged_reason is not None,
            kit=row.kit,
            days_pending=None if row.outcome else _days(row.enrolled_at, today),
        )
        for row in act.connection.execute(query)
        if act.reaches(row.site)
    ]
    if pending:
        listed.sort(key=lambda patient: fold(patient.site or ""))
    return PatientList(**act.heading, patients=tuple(listed))


def _days(since: str, until: datetime) -> int | None:
    try:
        return max((until - datetime.fromisoformat(since)).days, 0)
    except (TypeError, ValueError):  # an edited time is for `verify` to report
        return None


def unblind(act: Act, patient: str, reason: str) -> Unblinding:
    """Never barred by the trial's state: someone's safety may depend on it."""
    # In a hurry, a suggested ID would be taken, and it may be another patient's.
    reason, row = clean_reason(reason), act.patient(patient, suggest=False)
    allocation_entry(act, row)
    entry = act.log("unblind", Unblinded(row.sequence, row.patient, reason))
    return Unblinding(
        **act.heading,
        patient=row.patient,
        kit=row.kit,
        arm=row.arm,
        arm_label=act.design.arms.label(row.arm),
        ledger_hash=entry.hash,
    )


def export(act: Act, unblinded: bool, reason: str | None) -> Export:
    if unblinded:
        act.log_look("export", optional_reason(reason))
    exported = []
    for row in act.connection.execute(act.select(patients)):
        patient = ExportedPatient(
            sequence=row.sequence,
            patient=row.patient,
            site=row.site,
            enrolled_at=row.enrolled_at,
            outcome=row.outcome,
            outcome_at=row.outcome_at,
            manual=row.manual,
            kit=row.kit,
            withdrawn_reason=row.withdrawn_reason,
            flagged_reason=row.flagged_reason,
        )
        if unblinded:
            patient = replace(
                patient,
                arm=row.arm,
                arm_label=act.design.arms.label(row.arm),
                target=row.target,
                probability=row.probability,
            )
        exported.append(patient)
    return Export(**act.heading, unblinded=unblinded, patients=tuple(exported))
