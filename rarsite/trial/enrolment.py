"""Allocating a patient."""

import re

from rarsite.allocation.draw import allocation_draw
from rarsite.errors import InputError, RefusedError
from rarsite.store.tables import patients
from rarsite.text import clean_id, fold, quoted
from rarsite.trial import ledger, payloads
from rarsite.trial.act import Act, AnyRow, altered
from rarsite.trial.results import Enrolment


def enroll(act: Act, patient: str, site: str | None) -> Enrolment:
    patient = clean_id(patient)
    site = None if site is None else clean_id(site, "The site")
    row = act.find_patient(patient)
    if row is not None:
        return _repeat(act, row, site)
    _require_room(act)
    check_new_id(act, patient)

    counts = act.counts
    sequence = counts.enrolled + 1
    target, probability = counts.next_allocation(act.design)
    draw = allocation_draw(act.seed, sequence)
    arm: payloads.Arm = "treatment" if draw < probability else "control"
    p0, p1 = counts.rates
    allocated = payloads.Allocated(
        sequence=sequence,
        patient=patient,
        site=site,
        **vars(counts),
        p0=p0,
        p1=p1,
        target=target,
        probability=probability,
        draw=draw,
        arm=arm,
        reason=None,
    )
    entry = act.log("allocation", allocated)
    act.insert(
        patients,
        sequence=sequence,
        patient=patient,
        patient_key=fold(patient),
        site=site,
        enrolled_at=entry.at,
        entry=entry.number,
        arm=arm,
        target=target,
        probability=probability,
        manual=False,
    )
    counts.allocate(arm)
    if sequence == act.design.size:
        act.state = "closed"
    return _receipt(act, act.patient(patient), entry, repeated=False)


def check_new_id(act: Act, patient: str) -> None:
    pattern = act.design.patient_id_pattern
    if pattern is not None and not re.fullmatch(pattern, patient):
        raise InputError(
            f"{quoted(patient)} does not look like an ID of {act.row.name}, which must match the "
            f"pattern {pattern}. Check the ID, capital letters included, and try again."
        )


def allocation_entry(act: Act, row: AnyRow) -> ledger.Entry:
    """The entry that allocated this patient. An arm is never shown on the row's word alone."""
    entry = ledger.read_one(act.connection, act.trial_id, row.entry)
    if entry is not None and entry.hash == entry.computed_hash():
        allocated = payloads.decode(entry.kind, entry.payload)
        if isinstance(allocated, payloads.Allocated) and (
            (allocated.sequence, allocated.arm) == (row.sequence, row.arm)
        ):
            return entry
    raise altered(f"The record of {quoted(row.patient)}")


def _repeat(act: Act, row: AnyRow, site: str | None) -> Enrolment:
    if fold(site or "") != fold(row.site or ""):
        raise RefusedError(
            f"{quoted(row.patient)} is already enrolled, with a different site. If this is another "
            "patient, check the ID. If it is the same one, give the same --site as before, or ask "
            "the data manager to correct the site with 'rarsite amend'."
        )
    return _receipt(act, row, allocation_entry(act, row), repeated=True)


def _require_room(act: Act) -> None:
    name = act.row.name
    if act.counts.enrolled >= act.design.size:
        raise RefusedError(
            f"{name} is full: all {act.design.size:,} planned patients are enrolled. "
            "This patient was not enrolled."
        )
    if act.state != "open":
        remedy = (
            "Enrolment has ended for good."
            if act.row.ever_locked
            else "The data manager can reopen it with 'rarsite resume --reason ...'."
        )
        raise RefusedError(f"{name} is {act.state}, so this patient was not enrolled. {remedy}")


def _receipt(act: Act, row: AnyRow, entry: ledger.Entry, *, repeated: bool) -> Enrolment:
    return Enrolment(
        **act.heading,
        patient=row.patient,
        sequence=row.sequence,
        site=row.site,
        enrolled_at=row.enrolled_at,
        repeated=repeated,
        ledger_hash=entry.hash,
        arm=row.arm,
        arm_label=act.design.arms.label(row.arm),
    )
