"""What a trial's analysis returns. The field names are the JSON keys."""

from typing import Any

from rarsite.documents import Document
from rarsite.inference.results import ArmCounts, Comparison, Interval
from rarsite.trial.core.request import Result
from rarsite.trial.ledger.audit import AuditEntry
from rarsite.trial.ledger.findings import Verification
from rarsite.trial.lifecycle.ending import Ending
from rarsite.trial.views.conduct import Participant


class FirstAnalysis(Comparison):
    """The data as they stood when `disclosed` first showed the results."""

    disclosed: AuditEntry


class TrialAnalysis(Comparison, Result):
    """`events` are the earlier entries that bear on the result, such as an unblinding."""

    interim: bool
    verified: bool
    outcome_name: str
    events: tuple[AuditEntry, ...]
    first_analysis: FirstAnalysis | None = None
    stopped: bool = False
    ending: Ending | None = None
    failures_recorded: dict[str, int] | None = None


class SiteCounts(Document):
    site: str | None
    control: ArmCounts
    treatment: ArmCounts


class LevelCounts(Document):
    level: str
    control: ArmCounts
    treatment: ArmCounts
    risk_difference: Interval | None


class Subgroups(Document):
    """One factor, by the levels given at enrolment."""

    factor: str
    levels: tuple[LevelCounts, ...]
    interaction_pvalue: float | None


class FinalReport(Result):
    """Everything in the report, the seed included. `entry` is the disclosure that made it.

    The last of the `participants` may be `uncounted`, as not yet due.
    """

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
    uncounted: int = 0
