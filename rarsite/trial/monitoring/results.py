"""What a look returns. The field names are the JSON keys."""

from typing import Any

from rarsite.inference.results import ArmCounts, Comparison, JudgedLook
from rarsite.trial.core.request import Result
from rarsite.trial.ledger.audit import AuditEntry
from rarsite.trial.views.conduct import Conduct, Participant


class LookFacts(Result):
    """A planned look, out of `planned`. It is the same however often it is asked for.

    With a follow-up, `failures_recorded` has all of each arm's, whether or not they were yet due.
    """

    planned: int
    test: str
    adjusted_for: tuple[str, ...]
    outcome_name: str
    made_at: str
    made_by: str
    ledger_hash: str
    failures_recorded: dict[str, int] | None = None
    warnings: tuple[str, ...] = ()


class Look(JudgedLook, LookFacts):
    @property
    def comparisons(self) -> tuple[JudgedLook, ...]:
        return (self,)

    @property
    def arms(self) -> tuple[ArmCounts, ...]:
        return self.control, self.treatment


class MultiArmLook(LookFacts):
    """`comparisons` are of the open treatments. `treatments` counts the `dropped` ones too."""

    look: int
    outcomes: int
    fraction: float
    boundary: float | None
    alpha_spent: float
    control: ArmCounts
    treatments: tuple[ArmCounts, ...]
    dropped: tuple[str, ...]
    comparisons: tuple[JudgedLook, ...]

    @property
    def arms(self) -> tuple[ArmCounts, ...]:
        return self.control, *self.treatments


class ClosedFacts(Result):
    """The trial as it stood at its latest look. An effect has repeated intervals."""

    looks: tuple[JudgedLook, ...]
    design: dict[str, Any]
    size: int
    pooled: Conduct
    control: Conduct
    participants: tuple[Participant, ...]
    events: tuple[AuditEntry, ...]


class ClosedReport(ClosedFacts):
    look: Look
    effect: Comparison
    treatment: Conduct

    @property
    def effects(self) -> tuple[Comparison, ...]:
        return (self.effect,)

    @property
    def treatments(self) -> tuple[Conduct, ...]:
        return (self.treatment,)


class MultiArmClosedReport(ClosedFacts):
    look: MultiArmLook
    effects: tuple[Comparison, ...]
    treatments: tuple[Conduct, ...]


AnyLook = Look | MultiArmLook
AnyClosedReport = ClosedReport | MultiArmClosedReport
