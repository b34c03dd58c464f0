"""What an analysis returns. The field names are the JSON keys.

An infinite or undefined number is None, and the analysis has a note that says why.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from rarsite.documents import Document
from rarsite.text import counted, in_a_row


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
    """The score test if so many of each arm's missing outcomes were successes."""

    control_successes: int
    treatment_successes: int
    difference: float
    pvalue: float
    better: str | None


@dataclass(frozen=True)
class TippingPoint:
    """Given control's missing successes, those of treatment at which either arm does better."""

    control_successes: int
    control_better_up_to: int | None
    treatment_better_from: int | None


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


class JudgedLook(Document):
    """`look` is its place in the plan. The final one has no advice, and no conditional power.

    A `boundary` of None cannot be crossed.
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


class Comparison(Document):
    """`better` is `control` or `treatment` if the primary test rejects.

    With `looks`, the last one decides, and the intervals have its `interval_level`. If the trial
    stopped there, the figures are that look's, and `all_outcomes` has those of the final data.
    """

    conclusion: str
    primary: str
    alpha: float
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


def failures_in_words(failures: Mapping[str, int], arms: Sequence[ArmCounts]) -> str:
    each = (
        f"{count:,} among {counted(arm.patients, 'patient')} on {arm.label}"
        for count, arm in zip(failures.values(), arms, strict=True)
    )
    return f"Every failure recorded so far, due or not: {in_a_row(each)}."
