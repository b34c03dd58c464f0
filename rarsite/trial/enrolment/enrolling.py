"""Enrolling a patient, or showing again what they were given."""

from dataclasses import replace

from rarsite.allocation.arms import drawn
from rarsite.allocation.draw import allocation_draw
from rarsite.design.factors import given_levels
from rarsite.errors import Command, InputError, RefusedError
from rarsite.text import clean_id, fold, quoted
from rarsite.trial.access.sites import SITE, acting_site
from rarsite.trial.core import entries
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import decode
from rarsite.trial.core.records import Arm, PatientRecord
from rarsite.trial.core.request import LocalTrial, Request, Result
from rarsite.trial.core.roles import require_role
from rarsite.trial.core.state import State
from rarsite.trial.core.witness import altered
from rarsite.trial.enrolment.allocation import (
    Allocated,
    AllocatedManually,
    Grounds,
    balanced_levels,
)
from rarsite.trial.enrolment.allocation_forms import Answers, entry_for
from rarsite.trial.enrolment.corrections import refuse_former_id
from rarsite.trial.enrolment.ids import lookalikes
from rarsite.trial.supply.dispensing import Stock, recorded_kit, typed_kit
from rarsite.trial.supply.holding import out_of_use


class Enrolment(Result):
    """`first_kit` is given if `kit` has since replaced it.

    `factors` are the levels on record. A repeat that gave others has `factors_differ`.
    A kit whose shipment is now held or written off has that `kit_state`, and one of the `warnings`.
    """

    patient: str
    sequence: int
    site: str | None
    enrolled_at: str
    repeated: bool
    manual: bool
    withdrawn: bool
    flagged: bool
    ledger_hash: str
    arm: str | None = None
    arm_label: str | None = None
    kit: str | None = None
    first_kit: str | None = None
    factors: dict[str, str] | None = None
    factors_differ: bool | None = None
    kit_state: str | None = None
    warnings: tuple[str, ...] = ()


class EnrolmentCheck(Result):
    """`account` is the name that the ledger would record. The last three are still to be asked."""

    patient: str
    site: str | None
    account: str
    repeated: bool
    factors: dict[str, str]
    missing_factors: dict[str, tuple[str, ...]]
    eligibility: tuple[str, ...]
    warnings: tuple[str, ...] = ()


class EnrollRequest(Request[Enrolment]):
    roles = Allocated.roles

    patient: str
    site: str | None = None
    distinct: bool = False
    factors: dict[str, str] | None = None
    eligible: bool = False

    def run(self, trial: LocalTrial) -> Enrolment:
        with trial.act() as act:
            answers = given_levels(act.state.design.factors, self.factors), self.eligible
            found = _proposal(act, self.patient, self.site, self.distinct, answers)
            return _enrol_warning(act, found, answers[0], self.distinct)

    def how_to_find_out(self) -> str:
        return (
            "With the same ID, repeating the command is safe: if they were enrolled, that "
            "allocation comes back. Until you know, do NOT allocate them in any other way."
        )


class EnrollManuallyRequest(Request[Enrolment]):
    roles = AllocatedManually.roles

    patient: str
    arm: str
    reason: str
    site: str | None = None
    distinct: bool = False
    factors: dict[str, str] | None = None
    eligible: bool = False

    def run(self, trial: LocalTrial) -> Enrolment:
        manual = self.arm, self.reason
        with trial.act() as act:
            answers = given_levels(act.state.design.factors, self.factors), self.eligible
            found = _proposal(act, self.patient, self.site, self.distinct, answers, manual)
            return _enrol_warning(act, found, answers[0], self.distinct)


class CheckEnrolmentRequest(Request[EnrolmentCheck]):
    roles = Allocated.roles

    patient: str
    site: str | None = None
    distinct: bool = False
    manual: str | None = None
    factors: dict[str, str] | None = None

    def run(self, trial: LocalTrial) -> EnrolmentCheck:
        manual = None if self.manual is None else (self.manual, "To be given")
        if manual and trial.actor.account:
            require_role(trial.actor.account.role, AllocatedManually.roles)
        with trial.act(write=False) as act:
            design = act.state.design
            given = given_levels(design.factors, self.factors)
            missing = {
                name: tuple(each) for name, each in design.factors.items() if name not in given
            }
            any_answers = given | {name: levels[0] for name, levels in missing.items()}, True
            found = _proposal(act, self.patient, self.site, self.distinct, any_answers, manual)
            if isinstance(found, Allocated):
                act.check(found)
            return EnrolmentCheck(
                **act.heading,
                patient=found.patient,
                site=found.site,
                account=act.actor.name,
                repeated=isinstance(found, PatientRecord),
                factors=given,
                missing_factors=missing,
                eligibility=tuple(design.eligibility),
                warnings=_doubts(act, found, self.distinct),
            )


class ReceiptRequest(Request[Enrolment]):
    roles = Allocated.roles

    patient: str

    def run(self, trial: LocalTrial) -> Enrolment:
        with trial.act(write=False) as act:
            return _enrol(act, act.patient(self.patient, suggest=False), {})


def _proposal(
    act: Act,
    patient: str,
    site: str | None,
    distinct: bool,
    answers: Answers,
    manual: tuple[str, str] | None = None,
) -> Allocated | PatientRecord:
    """A new patient's allocation, or the record of one who has theirs.

    `manual` is the arm or kit that was given outside the system, and the reason.
    """
    patient, site = clean_id(patient), acting_site(act, site)
    given = manual and (*_arm_or_kit(act.state, manual[0], site), manual[1])
    if record := act.state.patient_named(patient):
        if given:
            _require_same_allocation(act.state, record, *given[:2])
        _require_same_site(act, record, site)
        return record
    kind = AllocatedManually if given else Allocated
    site = kind.admissible_site(act.state, patient, site, act.day)
    if not distinct:
        refuse_former_id(act, patient)
    return allocation(act, patient, site, given, answers)


def allocation(
    act: Act,
    patient: str,
    site: str | None,
    manual: tuple[Arm, str | None, str] | None = None,
    answers: Answers = ({}, False),
) -> Allocated:
    """The next patient's allocation. A `manual` one brings its own arm, kit and reason."""
    state, now = act.state, act.state.progress
    state.pass_time(act.at)
    sequence = now.enrolled + 1
    design, counts = state.design, now.of(len(state.design.arms.names))
    targets, draw = state.targets_after(counts), allocation_draw(state.seed, sequence)
    chances = state.chances_after(counts[0], targets, balanced_levels(design, site, answers[0]))
    arm, kit, reason = manual or (design.arms.names[drawn(chances, draw)], None, None)
    if not manual and design.blinding == "double":
        kit = Stock(state, site, act.day).draw(state.seed, arm, f"kit:{sequence}")
    who = {"sequence": sequence, "patient": patient, "site": site}
    given = {"draw": draw, "arm": arm, "reason": reason, "kit": kit}
    return entry_for(
        design, Grounds(*counts, targets, chances), answers, bool(manual), **who, **given
    )


def _arm_or_kit(state: State, given: str, site: str | None) -> tuple[Arm, str | None]:
    if state.design.blinding == "open" or state.design.arms.find(given):
        return state.design.arms.named(given), None
    kit = typed_kit(state, given)
    if fold(kit.site) != fold(site or ""):
        raise InputError(
            f"The kit {kit.kit} is {quoted(kit.site)}'s.", "Check the code and {}.", SITE
        )
    return kit.arm, kit.kit


def _require_same_allocation(
    state: State, record: PatientRecord, arm: Arm, kit: str | None
) -> None:
    # Comparing a guess with a blinded allocation would be an unblinding that nothing logs.
    comparable = record.manual or kit or state.design.blinding == "open"
    if not comparable or (record.arm, record.kit) != (arm, kit):
        raise RefusedError(
            f"{quoted(record.patient)} is already enrolled, and that allocation stands.",
            "If they were treated otherwise, note it with {}.",
            Command("flag"),
        )


def _require_same_site(act: Act, record: PatientRecord, site: str | None) -> None:
    if fold(site or "") == fold(record.site or ""):
        return
    cause = f"{quoted(record.patient)} is already enrolled, with a different site."
    remedy = "If this is another patient, check the ID. If it is the same one, "
    if act.actor.site is not None:
        remedy += "ask the data manager to move them to your site, then try again."
        raise RefusedError(cause, f"{remedy} Never enrol them under another ID.")
    remedy += "give the same {} as before, or ask the data manager to correct the site with {}."
    raise RefusedError(cause, remedy, SITE, Command("amend"))


def _doubts(act: Act, found: Allocated | PatientRecord, distinct: bool) -> tuple[str, ...]:
    return () if distinct or isinstance(found, PatientRecord) else lookalikes(act, found.patient)


def _enrol_warning(
    act: Act, found: Allocated | PatientRecord, given: dict[str, str], distinct: bool
) -> Enrolment:
    remedy = "If they are one person, give no second treatment, and flag this enrolment."
    doubts = tuple(f"{doubt} {remedy}" for doubt in _doubts(act, found, distinct))
    made = _enrol(act, found, given)
    return replace(made, warnings=made.warnings + doubts) if doubts else made


def _enrol(act: Act, found: Allocated | PatientRecord, given: dict[str, str]) -> Enrolment:
    if isinstance(found, Allocated):
        entry = act.record(found)
        return _receipt(act, act.state.patient(found.sequence), entry, found)
    kit = None if found.kit is None else recorded_kit(act.state, found.kit)
    first = entries.read_one(act.connection, act.trial_id, found.entry)
    allocated = decode(first) if first and first.intact else None
    if first is None or not isinstance(allocated, Allocated) or allocated.arm != found.arm:
        raise altered(f"The record of {quoted(found.patient)}")
    differ = not given.items() <= (found.levels or {}).items()
    made = replace(_receipt(act, found, first, allocated), factors_differ=differ if given else None)
    if kit and (state := out_of_use(act).get(kit.shipment)):
        warning = (
            f"DO NOT GIVE the kit {kit.kit}, or any more from it: its shipment is {state}. Call "
            "the pharmacy, which can replace it. Never take another."
        )
        return replace(made, kit_state=state, warnings=(warning,))
    return made


def _receipt(act: Act, record: PatientRecord, entry: Entry, allocated: Allocated) -> Enrolment:
    design = act.state.design
    shown = design.blinding == "open"
    return Enrolment(
        **act.heading,
        patient=record.patient,
        sequence=record.sequence,
        site=record.site,
        enrolled_at=record.enrolled_at,
        repeated=not act.added,
        manual=record.manual,
        ledger_hash=entry.hash,
        arm=record.arm if shown else None,
        arm_label=design.arms.label(record.arm) if shown else None,
        kit=record.kit,
        first_kit=allocated.kit if allocated.kit != record.kit else None,
        withdrawn=record.withdrawn_reason is not None,
        flagged=record.flagged_reason is not None,
        factors=record.levels,
    )
