"""Emergency unblinding. The trial's state never bars it: someone's safety may depend on it."""

from dataclasses import dataclass
from typing import ClassVar

from rarsite.text import clean_reason
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import AboutPatient, Open, Reason
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.results import Result
from rarsite.trial.core.roles import COORDINATOR, Roles
from rarsite.trial.core.state import State


@dataclass(frozen=True, kw_only=True)
class Unblinding(Result):
    patient: str
    kit: str | None
    arm: str
    arm_label: str
    ledger_hash: str


class Unblinded(AboutPatient, frozen=True):
    kind: ClassVar[str] = "unblind"
    roles: ClassVar[Roles] = COORDINATOR

    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        self.subject(state)

    def apply(self, state: State, entry: Entry) -> None:
        """A disclosure changes nothing."""


class UnblindRequest(Request[Unblinding]):
    """Disclose one patient's arm, in an emergency. It is logged and reported."""

    roles: ClassVar[Roles] = Unblinded.roles

    patient: str
    reason: str

    def run(self, trial: LocalTrial) -> Unblinding:
        reason = clean_reason(self.reason)
        with trial.act() as act:
            act.rely_only_on("sequence", "patient", "patient_key", "arm", "kit")
            # In a hurry, a suggested ID would be taken, and it may be another patient's.
            record = act.patient(self.patient, suggest=False)
            act.record(Unblinded(record.sequence, record.patient, reason))
            return Unblinding(
                **act.heading,
                patient=record.patient,
                kit=record.kit,
                arm=record.arm,
                arm_label=act.state.design.arms.label(record.arm),
                ledger_hash=act.head,
            )
