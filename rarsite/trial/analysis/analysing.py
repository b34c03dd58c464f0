"""Asking for results. One transaction logs the disclosure, and the slow reruns come after it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Literal

from rarsite.trial.analysis.results import AnyAnalysis, AnyFinalReport
from rarsite.trial.core.replay import Problem, Replay
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.ledger.recomputing import recompute_first
from rarsite.trial.ledger.verification import allow_override, verify_first
from rarsite.trial.monitoring.looks import LookMade

# The analysis brings SciPy, which an enrolment must not wait for.
if TYPE_CHECKING:
    from rarsite.trial.analysis.analyser import Analyser

Asked = Literal["interim", "analysis", "report"]


class AnalyzeRequest(Request[AnyAnalysis]):
    roles = Disclosed.roles

    interim: bool = False
    reason: str | None = None
    unverified: bool = False

    def run(self, trial: LocalTrial) -> AnyAnalysis:
        what: Asked = "interim" if self.interim else "analysis"
        with _disclosing(trial, what, self.reason, self.unverified) as analyser:
            return analyser.interim() if self.interim else analyser.final()[0]


class FinalReportRequest(Request[AnyFinalReport]):
    roles = Disclosed.roles

    reason: str | None = None
    unverified: bool = False

    def run(self, trial: LocalTrial) -> AnyFinalReport:
        with _disclosing(trial, "report", self.reason, self.unverified) as analyser:
            return analyser.report()


@contextmanager
def _disclosing(
    trial: LocalTrial, what: Asked, reason: str | None, unverified: bool
) -> Iterator["Analyser"]:
    from rarsite.parallel import WorkerPool
    from rarsite.trial.analysis.analyser import Analyser
    from rarsite.trial.evidence.evidence import Rerunner
    from rarsite.trial.monitoring.judging import judge_looks

    def recheck(replay: Replay, _: object) -> list[Problem]:
        return judge_looks(replay, rerunner, for_verdict=what != "interim")[0]

    with WorkerPool(trial.workers, progress=trial.progress) as pool:
        disclosed, rerunner = Disclosed(what, reason), Rerunner(pool)
        slow = recompute_first(trial, {LookMade.kind: recheck})
        with trial.act() as act:
            allow_override(act, unverified)
            act.check(disclosed)
            snapshot, findings = verify_first(act, what, unverified, disclosed.reason, slow)
            act.record(disclosed)
            if findings.replay.state:
                findings.replay.state.pass_time(act.at)
            analyser = Analyser.of(snapshot, findings, act.added, rerunner)
        yield analyser
