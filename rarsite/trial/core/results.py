"""What the acts return. The field names are the JSON keys.

A field that defaults to None is left out of JSON while it is None, so a concealed value does
not appear even as a key.
"""

from dataclasses import dataclass

from rarsite.inference.results import ArmCounts


@dataclass(frozen=True, kw_only=True)
class Result:
    trial: str
    rehearsal: bool


@dataclass(frozen=True, kw_only=True)
class Change(Result):
    """`changed` is false when the trial was already as asked, and nothing was written."""

    changed: bool
    ledger_hash: str


@dataclass(frozen=True, kw_only=True)
class Enrolment(Result):
    """`first_kit` is given if `kit` has since replaced it."""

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


@dataclass(frozen=True, kw_only=True)
class Unblinding(Result):
    patient: str
    kit: str | None
    arm: str
    arm_label: str
    ledger_hash: str


@dataclass(frozen=True, kw_only=True)
class RecordedOutcome(Change):
    patient: str
    outcome_name: str
    outcome: str
    previous: str


@dataclass(frozen=True, kw_only=True)
class PatientChange(Change):
    patient: str
    site: str | None
    withdrawn: bool
    flagged: bool
    kit: str | None = None


@dataclass(frozen=True, kw_only=True)
class StateChange(Change):
    state: str
    declared_missing: int
    verified: bool | None = None


@dataclass(frozen=True, kw_only=True)
class Status(Result):
    state: str
    size: int
    blinding: str
    outcome_name: str
    enrolled: int
    with_outcome: int
    missing: int
    pending: int
    withdrawn: int
    flagged: int
    seed_commitment: str
    ledger_hash: str
    control: ArmCounts | None = None
    treatment: ArmCounts | None = None
    target: float | None = None


@dataclass(frozen=True, kw_only=True)
class Patient:
    sequence: int
    patient: str
    site: str | None
    enrolled_at: str
    outcome: str
    withdrawn: bool
    flagged: bool
    kit: str | None = None
    days_pending: int | None = None


@dataclass(frozen=True, kw_only=True)
class PatientList(Result):
    patients: tuple[Patient, ...]


@dataclass(frozen=True, kw_only=True)
class ExportedPatient:
    sequence: int
    patient: str
    site: str | None
    enrolled_at: str
    outcome: str | None
    outcome_at: str | None
    manual: bool
    kit: str | None
    withdrawn_reason: str | None
    flagged_reason: str | None
    arm: str | None = None
    arm_label: str | None = None
    target: float | None = None
    probability: float | None = None


@dataclass(frozen=True, kw_only=True)
class Export(Result):
    unblinded: bool
    patients: tuple[ExportedPatient, ...]
