"""Recording, correcting and taking back outcomes."""

from typing import cast

from rarsite.design.labels import PENDING
from rarsite.errors import REASON, InputError
from rarsite.text import clean_text, fold, quoted
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import AboutPatient, Listed, Open, Reason
from rarsite.trial.core.records import OutcomeValue, PatientRecord
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import DATA_MANAGER, STATISTICIAN, Roles
from rarsite.trial.core.state import State, require


class RecordedOutcome(Change):
    patient: str
    outcome_name: str
    outcome: str
    previous: str


class OutcomeChanged(AboutPatient, frozen=True):
    kind = "outcome"
    roles = DATA_MANAGER
    listed = Listed.NOWHERE

    old: Open[OutcomeValue]
    new: Open[OutcomeValue]
    reason: Open[Reason | None]

    def allowed(self) -> Roles:
        # Undoing a lock makes the outcomes that it declared missing pending again.
        return self.roles + STATISTICIAN * ((self.old, self.new) == ("missing", PENDING))

    def check(self, state: State, entry: Entry) -> None:
        state.require_unlocked()
        on_record = self.subject(state).outcome or PENDING
        require(self.old == on_record != self.new, "its old outcome is not the one on record")
        if self.old != PENDING and self.reason is None:
            raise InputError(
                f"{quoted(self.patient)} already has the outcome {self.old}.",
                "To change it to {}, give {}.",
                self.new,
                REASON,
            )

    def apply(self, state: State, entry: Entry) -> None:
        record = state.patient(self.sequence)
        value, at = (None, None) if self.new == PENDING else (self.new, entry.at)
        state.progress.record(record, value)
        state.patients.change(record, outcome=value, outcome_at=at, outcome_entry=entry.number)

    def words(self) -> str:
        return f"outcome of {self.patient} changed from {self.old} to {self.new}"


def outcome_entry(record: PatientRecord, new: str, reason: str | None) -> OutcomeChanged:
    old: OutcomeValue = record.outcome or "pending"
    return OutcomeChanged(record.sequence, record.patient, old, cast(OutcomeValue, new), reason)


def set_outcome(act: Act, record: PatientRecord, new: str, reason: str | None) -> None:
    act.record(outcome_entry(record, new, reason))


class RecordOutcomeRequest(Request[RecordedOutcome]):
    roles = OutcomeChanged.roles

    patient: str
    value: str | int
    reason: str | None = None

    def run(self, trial: LocalTrial) -> RecordedOutcome:
        with trial.act() as act:
            act.state.require_unlocked()
            record, outcome = act.patient(self.patient), act.state.design.outcome
            given = str(self.value) if isinstance(self.value, int | float) else self.value
            word = clean_text(given, "The outcome")
            old = record.outcome or PENDING
            new = PENDING if fold(word) == PENDING else outcome.meaning(word)
            if new is None:
                raise InputError(
                    f"{quoted(word)} is not a value of '{outcome.name}'.",
                    f"The design accepts, {outcome.accepted()}.",
                )
            if new != old:
                set_outcome(act, record, new, self.reason)
            return RecordedOutcome(
                **act.receipt,
                patient=record.patient,
                outcome_name=outcome.name,
                outcome=new,
                previous=old,
            )
