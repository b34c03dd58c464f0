"""Two patients who were enrolled under each other's IDs."""

from rarsite.documents import Document
from rarsite.errors import InputError
from rarsite.text import quoted
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Id, Open, Reason, Renaming
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import DATA_MANAGER
from rarsite.trial.core.state import State, require
from rarsite.trial.enrolment.ids import named


class SwappedPatient(Document):
    sequence: int
    patient: str
    site: str | None
    kit: str | None
    outcome: str | None


class Swap(Change):
    patients: tuple[SwappedPatient, ...]


class Swapped(Renaming, frozen=True):
    """The IDs are those before the swap. Everything else stays with its enrolment."""

    kind = "swap"
    roles = DATA_MANAGER

    other_sequence: Open[int]
    other: Open[Id]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        state.require_unlocked()
        self.subject(state)
        other = state.patient(self.other_sequence)
        require(other.patient == self.other, "its other ID and number do not belong together")
        if self.sequence == self.other_sequence:
            raise InputError(f"Both IDs are {quoted(self.patient)}.", "Give the other patient's.")

    def apply(self, state: State, entry: Entry) -> None:
        one, other = state.patient(self.sequence), state.patient(self.other_sequence)
        state.patients.change(one, **named(other.patient))
        state.patients.change(other, **named(one.patient))

    def words(self) -> str:
        return f"IDs {self.patient} and {self.other} exchanged"

    def former_ids(self) -> dict[int, str]:
        return {self.sequence: self.patient, self.other_sequence: self.other}


class SwapIdsRequest(Request[Swap]):
    roles = Swapped.roles

    patient: str
    other: str
    reason: str

    def run(self, trial: LocalTrial) -> Swap:
        with trial.act() as act:
            one, other = act.patient(self.patient), act.patient(self.other)
            pair = {one.sequence, other.sequence}
            earlier = [s for _, s in act.events(Swapped) if pair & {s.sequence, s.other_sequence}]
            # After a lost reply, a repeat must not swap them back.
            if not any(
                ({last.sequence, last.other_sequence}, last.reason) == (pair, self.reason)
                for last in earlier[-1:]
            ):
                act.record(
                    Swapped(one.sequence, one.patient, other.sequence, other.patient, self.reason)
                )
            now = act.state.patients.each(sorted(pair))
            return Swap(**act.receipt, patients=tuple(map(_shown, now)))


def _shown(record: PatientRecord) -> SwappedPatient:
    return SwappedPatient(
        sequence=record.sequence,
        patient=record.patient,
        site=record.site,
        kit=record.kit,
        outcome=record.outcome,
    )
