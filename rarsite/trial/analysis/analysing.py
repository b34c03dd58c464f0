"""Asking for results. One transaction logs the disclosure, and the slow reruns come after it."""

from typing import TYPE_CHECKING, Literal

from rarsite.text import optional_reason
from rarsite.trial.analysis.results import FinalReport, TrialAnalysis
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.ledger.recomputing import recompute_first
from rarsite.trial.ledger.verification import allow_override, verify_first

# The analysis brings SciPy, which an enrolment must not wait for.
if TYPE_CHECKING:
    from rarsite.trial.analysis.analyser import Analyser


class AnalyzeRequest(Request[TrialAnalysis]):
    """A locked trial's final analysis, or with a reason an `interim` analysis. It is logged."""

    roles = Disclosed.roles

    interim: bool = False
    reason: str | None = None
    unverified: bool = False

    def run(self, trial: LocalTrial) -> TrialAnalysis:
        from rarsite.parallel import WorkerPool

        with WorkerPool(trial.workers, progress=trial.progress) as pool:
            if self.interim:
                return _disclose(trial, "interim", self.reason, self.unverified).interim()
            return _disclose(trial, "analysis", self.reason, self.unverified).final(pool)[0]


class FinalReportRequest(Request[FinalReport]):
    """The final analysis and all else that `render_report` needs. It is logged."""

    roles = Disclosed.roles

    reason: str | None = None
    unverified: bool = False

    def run(self, trial: LocalTrial) -> FinalReport:
        from rarsite.parallel import WorkerPool

        with WorkerPool(trial.workers, progress=trial.progress) as pool:
            return _disclose(trial, "report", self.reason, self.unverified).report(pool)


def _disclose(
    trial: LocalTrial,
    what: Literal["interim", "analysis", "report"],
    reason: str | None,
    unverified: bool,
) -> "Analyser":
    from rarsite.trial.analysis.analyser import Analyser

    disclosed, slow = Disclosed(what, optional_reason(reason)), recompute_first(trial)
    with trial.act() as act:
        allow_override(act, unverified)
        act.check(disclosed)
        snapshot, findings = verify_first(act, what, unverified, disclosed.reason, slow)
        act.record(disclosed)
        return Analyser.of(snapshot, findings, act.added)
