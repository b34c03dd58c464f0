"""Emergency unblinding. The trial's state never bars it: someone's safety may depend on it."""

from rarsite.documents import Document
from rarsite.errors import ForbiddenError, InputError, Option
from rarsite.store.tables import kits, patients
from rarsite.text import clean_id, quoted
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import AboutPatient, Event, Id, Listed, Open, Reason
from rarsite.trial.core.records import UNUSED, KitRecord, PatientRecord
from rarsite.trial.core.request import LocalTrial, Request, Result
from rarsite.trial.core.roles import COORDINATOR, ON_CALL
from rarsite.trial.core.state import State, require
from rarsite.trial.enrolment.ids import lookalikes
from rarsite.trial.supply.dispensing import as_labelled, recorded_kit, typed_kit
from rarsite.trial.supply.replacement import KitReplaced
from rarsite.trial.supply.stock import require_kits


class FormerKit(Document):
    kit: str
    reason: str


class Unblinding(Result):
    """By patient, the arm is the allocated one. By kit, it is what that kit holds.

    `patient` is then whoever the kit was allocated to, and `written_off` says that showing it has
    taken it out of stock.
    """

    patient: str | None
    kit: str | None
    arm: str
    arm_label: str
    ledger_hash: str
    flagged_reason: str | None = None
    former_kits: tuple[FormerKit, ...] = ()
    written_off: bool | None = None


class Unblinded(AboutPatient, frozen=True):
    kind = "unblind"
    roles = COORDINATOR + ON_CALL
    listed = Listed.EVERYWHERE

    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        self.subject(state)

    def apply(self, state: State, entry: Entry) -> None:
        """A disclosure changes nothing."""

    def words(self) -> str:
        return f"emergency unblinding of {self.patient}"


class KitUnblinded(Event, frozen=True):
    kind = "unblind"
    version = 2
    roles = Unblinded.roles
    listed = Listed.EVERYWHERE

    kit: Open[str]
    sequence: Open[int | None]
    patient: Open[Id | None]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        sequence = recorded_kit(state, self.kit).sequence
        holder = sequence, None if sequence is None else state.patient(sequence).patient
        require((self.sequence, self.patient) == holder, "its patient is not the kit's")

    def apply(self, state: State, entry: Entry) -> None:
        kit = recorded_kit(state, self.kit)
        if kit.state in UNUSED:  # its arm is now known, so nobody may be given it
            state.kits.change(kit, state="unblinded", reason=f"Unblinded: {self.reason}")

    def site_concerned(self, state: State) -> str:
        return recorded_kit(state, self.kit).site

    def words(self) -> str:
        whose = f", allocated to {self.patient}" if self.patient else ""
        return f"emergency unblinding of the kit {self.kit}{whose}"


class UnblindRequest(Request[Unblinding]):
    roles = Unblinded.roles

    reason: str
    patient: str | None = None
    kit: str | None = None

    def run(self, trial: LocalTrial) -> Unblinding:
        with trial.act() as act:
            if self.patient is not None and self.kit is None:
                return _by_patient(act, self.patient, self.reason)
            if self.kit is not None and self.patient is None:
                return _by_kit(act, self.kit, self.reason)
        raise InputError(
            "Give either a patient's ID or a kit's code.",
            "If you have the kit that they took, use {} alone.",
            Option("kit"),
        )


def patient_to_unblind(act: Act, patient: str) -> PatientRecord:
    act.tolerate_edits(except_in=patients.c["sequence", "patient", "patient_key", "arm", "kit"])
    if act.state.patient_named(patient := clean_id(patient)) is None:
        cause = f"No patient {quoted(patient)} is enrolled in {act.heading['trial']}."
        if act.state.kits.get(as_labelled(patient)):
            raise InputError(f"{cause} That is a kit's code.", "Give it as {}.", Option("kit"))
        if alike := lookalikes(act, patient):
            raise InputError(
                " ".join((cause, *alike)), "Check which they are, and type it exactly."
            )
    # In a hurry, a looser suggestion would be taken, and it may be another patient's.
    return act.patient(patient, suggest=False)


def _by_patient(act: Act, patient: str, reason: str) -> Unblinding:
    record = patient_to_unblind(act, patient)
    act.record(Unblinded(record.sequence, record.patient, reason))
    return Unblinding(
        **act.heading,
        patient=record.patient,
        kit=record.kit,
        arm=record.arm,
        arm_label=act.state.design.arms.label(record.arm),
        ledger_hash=act.head,
        flagged_reason=record.flagged_reason,
        former_kits=tuple(
            FormerKit(kit=change.old, reason=change.reason)
            for _, change in act.events(KitReplaced)
            if change.sequence == record.sequence
        ),
    )


def kit_to_unblind(act: Act, code: str) -> tuple[KitRecord, PatientRecord | None]:
    """And whoever it was allocated to."""
    act.tolerate_edits(except_in=kits.c["kit", "arm"])
    require_kits(act.state)
    kit = typed_kit(act.state, code)
    if not act.reaches(kit.site):
        raise ForbiddenError(
            f"The kit {kit.kit} is not one of your site's.",
            "Check the code. If it is right, call whoever is on call, or the pharmacy.",
        )
    act.tolerate_edits()
    return kit, None if kit.sequence is None else act.state.patient(kit.sequence)


def _by_kit(act: Act, code: str, reason: str) -> Unblinding:
    kit, holder = kit_to_unblind(act, code)
    act.record(KitUnblinded(kit.kit, kit.sequence, holder.patient if holder else None, reason))
    return Unblinding(
        **act.heading,
        patient=holder.patient if holder else None,
        kit=kit.kit,
        arm=kit.arm,
        arm_label=act.state.design.arms.label(kit.arm),
        ledger_hash=act.head,
        written_off=kit.state in (*UNUSED, "unblinded"),
    )
