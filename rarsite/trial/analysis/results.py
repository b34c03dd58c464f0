"""What a trial's analysis returns. The field names are the JSON keys."""

from dataclasses import dataclass
from typing import Any

from rarsite.inference.results import ArmCounts, Comparison, Interval, JudgedLook
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.results import Result
from rarsite.trial.ledger.audit import AuditEntry
from rarsite.trial.ledger.findings import Verification
from rarsite.trial.views.conduct import Conduct


@dataclass(frozen=True, kw_only=True)
class FirstAnalysis(Comparison):
    """The data as they stood when `disclosed` first showed the results."""

    disclosed: AuditEntry


@dataclass(frozen=True, kw_only=True)
class TrialAnalysis(Comparison, Result):
    """`events` are the earlier looks, unblindings, manual allocations, unlocks and overrides."""

    interim: bool
    verified: bool
    outcome_name: str
    events: tuple[AuditEntry, ...]
    first_analysis: FirstAnalysis | None = None


@dataclass(frozen=True, kw_only=True)
class SiteCounts:
    site: str | None
    control: ArmCounts
    treatment: ArmCounts


@dataclass(frozen=True, kw_only=True)
class LevelCounts:
    level: str
    control: ArmCounts
    treatment: ArmCounts
    risk_difference: Interval | None


@dataclass(frozen=True, kw_only=True)
class Subgroups:
    """One factor, by the levels given at enrolment."""

    factor: str
    levels: tuple[LevelCounts, ...]
    interaction_pvalue: float | None


@dataclass(frozen=True)
class Participant:
    arm: str
    target: float
    outcome: str | None
    withdrawn: bool
    flagged: bool
    manual: bool

    @classmethod
    def of(cls, row: PatientRecord) -> "Participant":
        marks = row.withdrawn_reason is not None, row.flagged_reason is not None
        return cls(row.arm, row.target, row.outcome, *marks, row.manual)


@dataclass(frozen=True, kw_only=True)
class FinalReport(Result):
    """Everything in the report, the seed included. `entry` is the look that made it."""

    analysis: TrialAnalysis
    design: dict[str, Any]
    seed: str
    seed_commitment: str
    verification: Verification
    entry: AuditEntry
    events: tuple[AuditEntry, ...]
    participants: tuple[Participant, ...]
    sites: tuple[SiteCounts, ...]
    rerandomization_histogram: tuple[int, ...]
    software: dict[str, str]
    subgroups: tuple[Subgroups, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Look(JudgedLook, Result):
    """A planned look, out of `planned`. It is the same however often it is asked for."""

    planned: int
    test: str
    adjusted_for: tuple[str, ...]
    outcome_name: str
    made_at: str
    made_by: str
    ledger_hash: str


@dataclass(frozen=True, kw_only=True)
class ClosedReport(Result):
    """The trial as it stood at `look`. `effect` has repeated intervals."""

    look: Look
    looks: tuple[JudgedLook, ...]
    design: dict[str, Any]
    size: int
    effect: Comparison
    pooled: Conduct
    control: Conduct
    treatment: Conduct
    participants: tuple[Participant, ...]
    events: tuple[AuditEntry, ...]
