"""Notes and corrections on a patient. None of them changes the arm."""

from dataclasses import replace
from typing import ClassVar

import msgspec

from rarsite.design.factors import given_levels, in_words
from rarsite.errors import Command, InputError, Option, RefusedError
from rarsite.text import clean_id, fold, quoted
from rarsite.trial.access.sites import SITE, known_site, require_spelling
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry, canonical
from rarsite.trial.core.event import AboutPatient, Id, Listed, Open, Reason, Renaming
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import COORDINATOR, DATA_MANAGER
from rarsite.trial.core.state import State, require
from rarsite.trial.enrolment.ids import DISTINCT, lookalikes, named, require_pattern


class PatientChange(Change):
    patient: str
    site: str | None
    withdrawn: bool
    flagged: bool
    kit: str | None = None
    factors: dict[str, str] | None = None
    warnings: tuple[str, ...] | None = None


class Marked(AboutPatient, frozen=True):
    roles = COORDINATOR
    column: ClassVar[str]
    count: ClassVar[str]

    old: Open[bool]
    new: Open[bool]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        state.require_unlocked()
        marked = getattr(self.subject(state), self.column) is not None
        require(self.old == marked != self.new, "its old value is not the one on record")

    def apply(self, state: State, entry: Entry) -> None:
        record = state.patient(self.sequence)
        change = self.new - (getattr(record, self.column) is not None)
        setattr(state.progress, self.count, getattr(state.progress, self.count) + change)
        state.patients.change(record, **{self.column: self.reason if self.new else None})

    def words(self) -> str:
        return f"{self.patient} {'' if self.new else 'no longer '}{self.count}"


class Withdrawn(Marked, frozen=True):
    kind = "withdraw"
    column = "withdrawn_reason"
    count = "withdrawn"
    listed = Listed.NOWHERE


class Flagged(Marked, frozen=True):
    kind = "flag"
    column = "flagged_reason"
    count = "flagged"


class Identity(msgspec.Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    patient: Id
    site: Id | None

    def __str__(self) -> str:
        return self.patient + (f" at {self.site}" if self.site else "")


class Amended(Renaming, frozen=True):
    """`patient` is the new ID."""

    kind = "amend"
    roles = DATA_MANAGER

    old: Open[Identity]
    new: Open[Identity]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        state.require_unlocked()
        record, old, new = state.patient(self.sequence), self.old, self.new
        on_record = (record.patient, record.site) == (old.patient, old.site)
        require(on_record, "its old ID or site is not the one on record")
        require(old != new and self.patient == new.patient, "it does not say what changed")
        if new.site != old.site:
            require_spelling(new.site, known_site(state, new.site))
        if new.patient != old.patient:
            if state.patient_named(new.patient) not in (None, record):
                raise RefusedError(
                    f"{quoted(new.patient)} is another patient's ID.",
                    "If the two have each other's IDs, use {}. If one person was enrolled twice, "
                    "mark the second enrolment with {}.",
                    Option("swap"),
                    Command("flag"),
                )
            require_pattern(state.design, new.patient)

    def apply(self, state: State, entry: Entry) -> None:
        record, new = state.patient(self.sequence), self.new
        state.patients.change(record, **named(new.patient), site=new.site)

    def words(self) -> str:
        return f"{self.old} corrected to {self.new}"

    def former_ids(self) -> dict[int, str]:
        return {self.sequence: self.old.patient}


class LevelsCorrected(AboutPatient, frozen=True):
    """Made with the arm known, so allocation and analysis keep the levels given at enrolment."""

    kind = "amend"
    version = 2
    roles = Amended.roles

    old: Open[dict[str, str]]
    new: Open[dict[str, str]]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        state.require_unlocked()
        on_record = self.subject(state).levels
        require(self.old == on_record != self.new, "its old levels are not those on record")
        whole = self.old | given_levels(state.design.factors, self.new) == self.new
        require(whole, "its new levels are not as they were declared")

    def apply(self, state: State, entry: Entry) -> None:
        state.patients.change(state.patient(self.sequence), factors=canonical(self.new))

    def words(self) -> str:
        return f"{self.patient}: {in_words(self.old)} corrected to {in_words(self.new)}"


class _MarkRequest(Request[PatientChange]):
    roles = Marked.roles
    event: ClassVar[type[Marked]]

    patient: str
    reason: str
    undo: bool = False

    def run(self, trial: LocalTrial) -> PatientChange:
        with trial.act() as act:
            act.state.require_unlocked()
            record = act.patient(self.patient)
            old, new = getattr(record, self.event.column) is not None, not self.undo
            if new != old:
                act.record(self.event(record.sequence, record.patient, old, new, self.reason))
            return patient_change(act, record.sequence)


class WithdrawRequest(_MarkRequest):
    event = Withdrawn


class FlagRequest(_MarkRequest):
    event = Flagged


class AmendRequest(Request[PatientChange]):
    roles = Amended.roles

    patient: str
    reason: str
    new_id: str | None = None
    site: str | None = None
    distinct: bool = False
    factors: dict[str, str] | None = None

    def run(self, trial: LocalTrial) -> PatientChange:
        if self.new_id is None and self.site is None and not self.factors:
            options = Option("id"), SITE, Option("factor")
            raise InputError("Say what to correct.", "Give {}, {} or {}.", *options)
        with trial.act() as act:
            act.state.require_unlocked()
            record = act.patient(self.patient)
            old = Identity(record.patient, record.site)
            patient = old.patient if self.new_id is None else clean_id(self.new_id, "The new ID")
            site = old.site
            if self.site is not None:
                site = known_site(act.state, clean_id(self.site, "The site"))
            if (new := Identity(patient, site)) != old:
                act.record(Amended(record.sequence, patient, old, new, self.reason))
            unsure = patient != old.patient and not self.distinct
            alike = lookalikes(act, patient, record.sequence) if unsure else ()
            before = record.levels or {}
            after = before | given_levels(act.state.design.factors, self.factors)
            if after != before:
                act.record(LevelsCorrected(record.sequence, patient, before, after, self.reason))
            return replace(patient_change(act, record.sequence), warnings=alike or None)


def times_corrected(act: Act, patient: str) -> int:
    return sum(fold(change.old.patient) == fold(patient) for _, change in act.events(Amended))


def refuse_former_id(act: Act, patient: str) -> None:
    """Repeating an enrolment under an ID that was amended away must not allocate again."""
    if times_corrected(act, patient):
        raise RefusedError(
            f"A patient was enrolled as {quoted(patient)}, and their ID was later corrected.",
            "{} has the new one. If this is someone else, use {}.",
            Command("patients"),
            DISTINCT,
        )


def patient_change(act: Act, sequence: int) -> PatientChange:
    record = act.state.patient(sequence)
    return PatientChange(
        **act.receipt,
        patient=record.patient,
        site=record.site,
        kit=record.kit,
        factors=record.levels,
        withdrawn=record.withdrawn_reason is not None,
        flagged=record.flagged_reason is not None,
    )
