"""Allocating a patient."""

import re
from typing import get_args

from rarsite.allocation.draw import allocation_draw
from rarsite.errors import InputError, RefusedError
from rarsite.store.tables import patients
from rarsite.text import clean_id, clean_reason, clean_text, fold, quoted
from rarsite.trial.access.sites import acting_site, known_site, registered_site
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.act import Act, AnyRow, altered
from rarsite.trial.core.guards import allocation_entry, amendments, confirm_counts
from rarsite.trial.core.results import Enrolment
from rarsite.trial.enrolment.lookalikes import refuse_lookalike
from rarsite.trial.supply.dispensing import Stock, dispense, find_kit


def enroll(act: Act, patient: str, site: str | None, distinct: bool = False) -> Enrolment:
    patient, site = clean_id(patient), acting_site(act, site)
    row = act.find_patient(patient)
    if row is not None:
        return _repeat(act, row, site)
    _require_room(act, act.state == "open")
    _check_new_patient(act, patient, distinct)
    return _allocate(act, patient, site)


def enroll_manually(
    act: Act, patient: str, site: str | None, given: str, reason: str, distinct: bool
) -> Enrolment:
    """Record an allocation made outside the system. A pause cannot undo it, so does not bar it."""
    patient, site, reason = clean_id(patient), acting_site(act, site), clean_reason(reason)
    arm, kit = _arm_or_kit(act, given, site)
    row = act.find_patient(patient)
    if row is None:
        _require_room(act, not act.row.ever_locked)
        _check_new_patient(act, patient, distinct)
        return _allocate(act, patient, site, arm, reason, kit)
    # Comparing a guess with a blinded allocation would be an unblinding that nothing logs.
    comparable = row.manual or kit or act.design.blinding == "open"
    if not comparable or (row.arm, row.kit) != (arm, kit):
        raise RefusedError(
            f"{quoted(row.patient)} is already enrolled, and that allocation stands. If they were "
            "treated otherwise, note it with 'rarsite flag'."
        )
    return _repeat(act, row, site)


def _arm_or_kit(act: Act, given: str, site: str | None) -> tuple[payloads.Arm, str | None]:
    arms, word = act.design.arms, fold(clean_text(given, "The arm"))
    for arm in get_args(payloads.Arm):
        if word in (arm, fold(arms.label(arm))):
            return arm, None
    if act.design.blinding == "open":
        raise InputError(
            f"{quoted(given)} is not an arm. Give control ({arms.control}) or treatment "
            f"({arms.treatment})."
        )
    kit = find_kit(act, given)
    if fold(kit.site) != fold(site or ""):
        raise InputError(f"The kit {kit.kit} is {quoted(kit.site)}'s. Check the code and --site.")
    return kit.arm, kit.kit


def _check_new_patient(act: Act, patient: str, distinct: bool) -> None:
    confirm_counts(act)
    check_new_id(act, patient, distinct)
    if not distinct and any(
        fold(change.old.patient) == fold(patient) for change in amendments(act)
    ):
        raise RefusedError(
            f"A patient was enrolled as {quoted(patient)}, and their ID was later corrected; "
            "'rarsite patients' has the new one. If this is someone else, add --distinct."
        )


def _allocate(
    act: Act,
    patient: str,
    site: str | None,
    manual: payloads.Arm | None = None,
    reason: str | None = None,
    kit: str | None = None,
) -> Enrolment:
    if act.design.blinding == "double" and not manual:
        site = registered_site(act, site)
        # Before the draw, so that the stock never decides an arm and a refusal reveals none.
        stock = Stock.at(act, site)
        stock.require_both_arms(site)
    else:
        site, stock = known_site(act, site), None
    counts = act.counts
    sequence = counts.enrolled + 1
    target, probability = counts.next_allocation(act.design)
    draw = allocation_draw(act.seed, sequence)
    arm = manual or ("treatment" if draw < probability else "control")
    if stock:
        kit = stock.draw(act, arm, f"kit:{sequence}")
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
        reason=reason,
        kit=None if kit is None else dispense(act, kit, arm, sequence),
    )
    entry = act.log("manual" if manual else "allocation", allocated)
    row = act.insert(patients, **allocated.as_row(entry))
    counts.allocate(arm)
    if sequence == act.design.size:
        act.state = "closed"
    return _receipt(act, row, entry, repeated=False)


def check_new_id(act: Act, patient: str, distinct: bool, own_sequence: int | None = None) -> None:
    if not distinct:
        refuse_lookalike(act, patient, own_sequence)
    pattern = act.design.patient_id_pattern
    if pattern is not None and not re.fullmatch(pattern, patient):
        raise InputError(
            f"{quoted(patient)} does not look like an ID of {act.row.name}, which must match the "
            f"pattern {pattern}. Check the ID, capital letters included, and try again."
        )


def _repeat(act: Act, row: AnyRow, site: str | None) -> Enrolment:
    if fold(site or "") != fold(row.site or ""):
        raise RefusedError(
            f"{quoted(row.patient)} is already enrolled, with a different site. If this is another "
            "patient, check the ID. If it is the same one, give the same --site as before, or ask "
            "the data manager to correct the site with 'rarsite amend'."
        )
    if row.kit is not None:
        kit = find_kit(act, row.kit)
        if (kit.sequence, kit.arm, kit.state) != (row.sequence, row.arm, "used"):
            raise altered(f"The kit of {quoted(row.patient)}")
    return _receipt(act, row, allocation_entry(act, row), repeated=True)


def _require_room(act: Act, enrolling: bool) -> None:
    name = act.row.name
    if act.counts.enrolled >= act.design.size:
        raise RefusedError(
            f"{name} is full: all {act.design.size:,} planned patients are enrolled. "
            "This patient was not enrolled."
        )
    if not enrolling:
        remedy = (
            "Enrolment has ended for good."
            if act.row.ever_locked
            else "The data manager can reopen it with 'rarsite resume --reason ...'."
        )
        raise RefusedError(f"{name} is {act.state}, so this patient was not enrolled. {remedy}")


def _receipt(act: Act, row: AnyRow, entry: ledger.Entry, *, repeated: bool) -> Enrolment:
    first_kit = getattr(payloads.decode(entry.kind, entry.payload), "kit", None)
    shown = act.design.blinding == "open"
    return Enrolment(
        **act.heading,
        patient=row.patient,
        sequence=row.sequence,
        site=row.site,
        enrolled_at=row.enrolled_at,
        repeated=repeated,
        manual=row.manual,
        ledger_hash=entry.hash,
        arm=row.arm if shown else None,
        arm_label=act.design.arms.label(row.arm) if shown else None,
        kit=row.kit,
        first_kit=first_kit if first_kit != row.kit else None,
        withdrawn=row.withdrawn_reason is not None,
        flagged=row.flagged_reason is not None,
    )
