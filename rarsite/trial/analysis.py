"""The final analysis."""

from dataclasses import dataclass

from rarsite.errors import RefusedError
from rarsite.inference.statistics import normal_pvalue, z_statistic
from rarsite.trial.act import Act
from rarsite.trial.results import ArmCounts, Result
from rarsite.trial.verification import verify_first
from rarsite.trial.views import by_arm


@dataclass(frozen=True, kw_only=True)
class ScoreTest:
    statistic: float | None
    pvalue: float | None


@dataclass(frozen=True, kw_only=True)
class TrialAnalysis(Result):
    verified: bool
    primary: str
    reject: bool
    conclusion: str
    control: ArmCounts
    treatment: ArmCounts
    score: ScoreTest


def analyze(act: Act, unverified: bool, reason: str | None) -> TrialAnalysis:
    if act.state != "locked":
        raise RefusedError(f"{act.row.name} is {act.state}. Run 'rarsite lock' first.")
    verified = not verify_first(act, "analysis", unverified, reason).problems
    act.log_look("analysis", None)
    counts = act.counts
    control, treatment = by_arm(act.design, counts)
    score, reject = ScoreTest(statistic=None, pvalue=None), False
    conclusion = "There is no test, because an arm has no outcomes."
    if counts.m0 and counts.m1:
        z = float(z_statistic("score", counts.m0, counts.m1, counts.s0, counts.s1))
        score = ScoreTest(statistic=z, pvalue=normal_pvalue(z))
        reject = normal_pvalue(z) <= act.design.analysis.alpha
        better, worse = (treatment, control) if z > 0 else (control, treatment)
        verdict = (
            f"{better.label} did better than {worse.label}" if reject else "No clear difference"
        )
        conclusion = f"{verdict} (score test, p = {score.pvalue:.3g})."
    return TrialAnalysis(
        **act.heading,
        verified=verified,
        primary="score",
        reject=reject,
        conclusion=conclusion,
        control=control,
        treatment=treatment,
        score=score,
    )
