"""What a look returns. The field names are the JSON keys."""

from typing import Any

from rarsite.inference.results import Comparison, JudgedLook
from rarsite.trial.core.request import Result
from rarsite.trial.ledger.audit import AuditEntry
from rarsite.trial.views.conduct import Conduct, Participant


class Look(JudgedLook, Result):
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
