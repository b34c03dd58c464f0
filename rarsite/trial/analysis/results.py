"""What a trial's analysis returns. The field names are the JSON keys."""

from typing import Any

from rarsite.design.claim import Claim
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


class FirstComparisons(Document):
    """The same, for several treatments."""

    conclusion: str
    comparisons: tuple[Comparison, ...]
    disclosed: AuditEntry


class AnalysisFacts(Result):
    """`events` are the earlier entries that bear on the result, such as an unblinding."""

    interim: bool
    verified: bool
    outcome_name: str
    events: tuple[AuditEntry, ...]
    stopped: bool = False
    ending: Ending | None = None
    failures_recorded: dict[str, int] | None = None


class TrialAnalysis(Comparison, AnalysisFacts):
    first_analysis: FirstAnalysis | None = None

    @property
    def comparisons(self) -> tuple[Comparison, ...]:
        return (self,)


class MultiArmAnalysis(Claim, AnalysisFacts):
    """Each of the `comparisons` is a two-arm analysis. `reject` says whether any rejects."""

    conclusion: str
    primary: str
    reject: bool | None
    comparisons: tuple[Comparison, ...]
    notes: tuple[str, ...]
    first_analysis: FirstComparisons | None = None


class SiteCounts(Document):
    site: str | None
    control: ArmCounts
    treatment: ArmCounts | None = None
    treatments: tuple[ArmCounts, ...] | None = None

    @property
    def arms(self) -> tuple[ArmCounts, ...]:
        return tuple(arm for arm in (self.control, self.treatment, *(self.treatments or ())) if arm)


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
    arm: str | None = None


class ReportFacts(Result):
    """Everything in the report, the seed included. `entry` is the disclosure that made it.

    The last of the `participants` may be `uncounted`, as not yet due.
    """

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


class FinalReport(ReportFacts):
    analysis: TrialAnalysis


class MultiArmReport(ReportFacts):
    analysis: MultiArmAnalysis


AnyAnalysis = TrialAnalysis | MultiArmAnalysis
AnyFinalReport = FinalReport | MultiArmReport
