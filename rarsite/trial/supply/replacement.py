"""Writing off a kit, and giving its patient another."""

from rarsite.errors import RefusedError
from rarsite.text import quoted
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import AboutPatient, Event, Open, Reason
from rarsite.trial.core.records import UNUSED, PatientRecord
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import PHARMACIST
from rarsite.trial.core.state import State, require
from rarsite.trial.supply.dispensing import Stock, dispense, recorded_kit, typed_kit
from rarsite.trial.supply.stock import require_kits


class Replacement(Change):
    """A kit that no patient had is only taken out of stock."""

    damaged: str
    patient: str | None
    kit: str | None


class KitDiscarded(Event, frozen=True):
    kind = "discard"
    roles = PHARMACIST

    kit: Open[str]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        unused = recorded_kit(state, self.kit).state in UNUSED
        require(unused, "its kit was not there to discard")

    def apply(self, state: State, entry: Entry) -> None:
        state.kits.change(recorded_kit(state, self.kit), state="damaged", reason=self.reason)

    def words(self) -> str:
        return f"kit {self.kit} written off"


class KitReplaced(AboutPatient, frozen=True):
    kind = "replace"
    roles = PHARMACIST

    old: Open[str]
    new: Open[str]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        patient = self.subject(state)
        require(patient.kit == self.old, "its old kit is not the one on record")
        _spares(state, patient, entry.day).require_drawn(
            self.new, patient.arm, f"replace:{self.old}"
        )

    def apply(self, state: State, entry: Entry) -> None:
        patient, old = state.patient(self.sequence), recorded_kit(state, self.old)
        state.kits.change(old, state="damaged", reason=self.reason)
        dispense(state, self.new, self.sequence)
        state.patients.change(patient, kit=self.new)

    def words(self) -> str:
        return f"kit {self.old} of {self.patient} replaced by {self.new}"


def _spares(state: State, patient: PatientRecord, day: str) -> Stock:
    state.require_unlocked()
    stock = Stock(state, patient.site, day)
    if not stock.codes[patient.arm]:
        raise RefusedError(
            f"{quoted(patient.site)} has no kit that can replace {patient.kit}.", "Send more first."
        )
    return stock


class ReplaceKitRequest(Request[Replacement]):
    roles = KitReplaced.roles

    kit: str
    reason: str

    def run(self, trial: LocalTrial) -> Replacement:
        with trial.act() as act:
            state = act.state
            require_kits(state)
            old = typed_kit(state, self.kit)
            patient = state.patient(old.sequence) if old.sequence else None
            if patient and old.state == "used":
                new = _spares(state, patient, act.day).draw(
                    state.seed, patient.arm, f"replace:{old.kit}"
                )
                act.record(
                    KitReplaced(patient.sequence, patient.patient, old.kit, new, self.reason)
                )
            elif old.state in UNUSED:
                act.record(KitDiscarded(old.kit, self.reason))
            return Replacement(
                **act.receipt,
                damaged=old.kit,
                patient=patient.patient if patient else None,
                kit=state.patient(patient.sequence).kit if patient else None,
            )
