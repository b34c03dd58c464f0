"""What an analysis returns. The field names are the JSON keys.

An infinite or undefined number is None, and the analysis has a note that says why.
"""

from dataclasses import dataclass, field

from rarsite.design.claim import Claim, Question
from rarsite.documents import Document


class ArmCounts(Document):
    label: str
    patients: int
    with_outcome: int
    successes: int
    rate: float | None

    @classmethod
    def of(cls, label: str, patients: int, with_outcome: int, successes: int) -> "ArmCounts":
        rate = successes / with_outcome if with_outcome else None
        return cls(
            label=label,
            patients=patients,
            with_outcome=with_outcome,
            successes=successes,
            rate=rate,
        )


@dataclass(frozen=True)
class Interval:
    estimate: float | None
    low: float | None
    high: float | None


@dataclass(frozen=True)
class ScoreTest:
    statistic: float | None
    pvalue: float | None
    reject: bool | None


@dataclass(frozen=True)
class RerunTest:
    """`se` is the p-value's Monte Carlo standard error."""

    pvalue: float | None
    se: float | None
    reruns: int
    reject: bool | None


class Stagewise(Document):
    """A p-value and a median-unbiased risk difference that allow for the looks."""

    p_value: float
    estimate: float
    low: float
    high: float


class Case(Document):
    """The score test if so many of each arm's missing outcomes were successes.

    With a margin, `not_worse` is its verdict.
    """

    control_successes: int
    treatment_successes: int
    difference: float
    pvalue: float
    better: str | None
    not_worse: bool | None = None


@dataclass(frozen=True)
class TippingPoint:
    """Given control's missing successes, those of treatment at which either arm does better."""

    control_successes: int
    control_better_up_to: int | None
    treatment_better_from: int | None
    not_worse_from: int | None = None


class Sensitivity(Document):
    """Best and worst are for treatment. `nearest_change` is None if the conclusion always holds.

    In a trial with looks, each case is judged by the `boundary` that decided.
    """

    control_missing: int
    treatment_missing: int
    best_case: Case
    worst_case: Case
    nearest_change: Case | None
    tipping_points: tuple[TippingPoint, ...]
    boundary: float | None = None


class JudgedLook(Question):
    """`look` is its place in the plan. The final one has no advice, and no conditional power.

    A `boundary` of None cannot be crossed. `arm` says which of several treatments is judged.
    """

    look: int
    outcomes: int
    fraction: float
    control: ArmCounts
    treatment: ArmCounts
    statistic: float
    boundary: float | None
    alpha_spent: float
    crossed: bool
    conditional_power: float | None
    advice: str | None
    arm: str | None = None

    @property
    def grounds(self) -> str:
        """Z against the boundary, to three decimals or as many as tell the two apart."""
        z, limit = self.statistic, self.boundary
        if limit is None:
            return f"Z = {z:z.3f}, with no boundary that could be crossed"
        if abs(self.extent(z) - limit) <= 1e-9:
            return f"Z = {z:z.3f} is itself the boundary, as the alpha spent covers too few reruns"
        places = next((n for n in range(3, 9) if round(abs(z), n) != round(limit, n)), 3)
        return f"Z = {z:z.{places}f} against a boundary of {self.sign}{limit:.{places}f}"

    @property
    def sign(self) -> str:
        return "" if self.sides else "±"

    @property
    def advised_for(self) -> str | None:
        return "non-inferiority" if self.margin and self.advice == "benefit" else self.advice


class Comparison(Claim):
    """`better` is `control` or `treatment` if the primary test shows it to be.

    With a margin, `reject` says that treatment is not worse by that much, and `per_protocol` leaves
    out those who were flagged or withdrew. The `interval_level` is 1 − alpha unless it is given.
    With `looks`, the last one decides, and the intervals are repeated ones. If the trial
    stopped there, the figures are that look's, and `all_outcomes` has those of the final data.

    One of several treatments has its `arm`. If it was `dropped_at` some number of patients, no
    later one is counted, on it or on control. `cautions` has those of its conclusion, in brief.
    """

    conclusion: str
    primary: str
    reject: bool | None
    better: str | None
    control: ArmCounts
    treatment: ArmCounts
    score: ScoreTest
    risk_difference: Interval
    risk_ratio: Interval
    odds_ratio: Interval
    number_needed_to_treat: Interval
    notes: tuple[str, ...]
    failure_ratio: Interval | None = None
    conditional: RerunTest | None = None
    rerandomization: RerunTest | None = None
    disagreement: str | None = None
    missing_outcomes: Sensitivity | None = None
    adjusted_for: tuple[str, ...] | None = None
    unadjusted: "Comparison | None" = None
    looks: tuple[JudgedLook, ...] | None = None
    stopped_at_look: int | None = field(default=None, metadata={"beside": "looks"})
    interval_level: float | None = None
    all_outcomes: "Comparison | None" = None
    stagewise: Stagewise | None = None
    repeated_intervals: bool | None = None
    per_protocol: "Comparison | None" = None
    arm: str | None = None
    dropped_at: int | None = None
    cautions: tuple[str, ...] | None = None

    def better_if(self, rejected: bool | None, statistic: float) -> str | None:
        """To be within a margin is not to be better, unless the interval shows that too."""
        if not (rejected and self.margin):
            return ("treatment" if statistic > 0 else "control") if rejected else None
        if self.measure == "ratio":
            shown = self.failure_ratio and (self.failure_ratio.high or 1) < 1
        else:
            shown = (self.risk_difference.low or 0) > 0
        return "treatment" if shown else None
