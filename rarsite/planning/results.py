"""What planning returns. The field names are the JSON keys."""

import dataclasses
from typing import Any, NamedTuple

from rarsite.design.claim import Claim
from rarsite.design.monitoring import Monitoring
from rarsite.documents import Document
from rarsite.planning.plan import Plan


class Figures(NamedTuple):
    """One design's figures at one set of rates. `treated` are each arm's patients."""

    reject: float
    reject_se: float
    reject_by_arm: tuple[float, ...]
    false_rejection: float
    shares: tuple[float, ...]
    share: float
    share_sd: float
    successes: float
    bias: float | None
    worse_arm_more: float | None
    guess_rate: float
    expected_size: float
    treated: tuple[float, ...]
    stop_by_look: tuple[float, ...]
    futility_by_look: tuple[float, ...]
    imbalance: float | None = None
    coverage: float | None = None


class Peak(Document):
    value: float
    rate: float
    se: float
    drift: float | None = None


class TypeOneCurve(Document):
    """The chance of rejecting at each rate on control, with treatment exactly at the null."""

    design: dict[str, Any]
    test: str
    exact: bool
    rates: tuple[float, ...]
    reject: tuple[float, ...]
    worst: Peak


class Setting(Claim):
    """A design, its test and the conditions that it meets."""

    design: dict[str, Any]
    test: str
    reruns: int
    delay: int
    missing: float
    drift: float
    factors: dict[str, int] | None = None
    adjust_for: tuple[str, ...] | None = None
    sites: int | None = None
    spread: dict[str, float] | None = None
    monitoring: Monitoring | None = None


class Scenario(Setting):
    """`stop_by_look` is the chance of stopping at each planned look, for any reason.

    `rates` and `shares` have control first, and `reject_by_arm` has the treatments alone. `p1`,
    `share`, `bias` and `worse_arm_more` are of the best treatment.
    """

    p0: float
    p1: float
    rates: tuple[float, ...]
    reject: float
    reject_se: float
    reject_by_arm: tuple[float, ...]
    false_rejection: float
    share: float
    share_sd: float
    shares: tuple[float, ...]
    successes: float
    bias: float | None
    worse_arm_more: float | None
    guess_rate: float
    coverage: float | None = None
    worst_type_one: Peak | None = None
    imbalance: float | None = None
    expected_size: float
    stop_by_look: tuple[float, ...] | None = None
    futility_by_look: tuple[float, ...] | None = None


class Run(Document):
    """How the figures were computed. An exact result has no `trials`."""

    version: str
    exact: bool
    trials: int | None
    seed: int
    warnings: tuple[str, ...]


class Simulation(Run):
    scenarios: tuple[Scenario, ...]
    type_one_curves: tuple[TypeOneCurve, ...]
    notes: tuple[str, ...]


class Calibration(Run, Setting):
    """`trials` confirmed each of the worst cases. `uncalibrated` has the `scenarios` without the
    level, and `uncalibrated_type_one` the greatest error of those cases.
    """

    worst_type_one: Peak
    uncalibrated_type_one: float
    range: tuple[float, float]
    guard: float
    scenarios: tuple[Scenario, ...]
    uncalibrated: tuple[Scenario, ...]


class SampleSize(Run):
    """`first_size` is the smallest size seen to reach the power, however briefly."""

    size: int
    power: float
    power_se: float
    first_size: int
    criterion: str
    type_one: float
    worst_type_one: Peak
    scenario: Scenario
    nominal_alpha: float | None = None
    calibration: Calibration | None = None


class Candidate(Document):
    """`within_loss` allows for Monte Carlo error: it is true only if that is 95% sure.

    `successes_of_size` adds those of the patients who come after a stop, up to the full size.
    `level_holds` says how, and is left out if it need not. `reject` is the best treatment's power.
    """

    name: str
    allocation: dict[str, Any]
    test: str
    nominal_alpha: float | None = None
    level_holds: str | None = None
    reject: float
    reject_se: float
    share: float
    shares: tuple[float, ...]
    successes: float
    coverage: float | None = None
    coverage_under_drift: float
    within_loss: bool
    favours_worse_arm: bool
    adjust_for: tuple[str, ...]
    worst_type_one: Peak | None = None
    expected_size: float
    successes_of_size: float
    stop_by_look: tuple[float, ...] | None = None
    futility_by_look: tuple[float, ...] | None = None


class DesignChoice(Run, Claim):
    """The first design is equal allocation. `conventional` is the same with the plain score test.

    `coverage_drift` is the drift, up or down, of each `coverage_under_drift`.
    """

    size: int
    p0: float
    p1: float
    rates: tuple[float, ...]
    loss: float
    range: tuple[float, float]
    guard: float
    coverage_drift: float
    reruns: int
    delay: int
    missing: float
    drift: float
    sites: int
    spread: dict[str, float]
    designs: tuple[Candidate, ...]
    recommended: Candidate
    conventional: Candidate
    advice: str
    monitoring: Monitoring | None = None


def stopping_values(plan: Plan, figures: Figures) -> dict[str, Any]:
    return {
        "expected_size": figures.expected_size,
        "stop_by_look": figures.stop_by_look or None,
        "futility_by_look": figures.futility_by_look if plan.monitoring.futility else None,
    }


def setting_values(plan: Plan, size: int) -> dict[str, Any]:
    """The fields of a `Setting`."""
    return {
        "design": design_values(plan, size),
        **vars(plan.claim),
        **{name: getattr(plan, name) for name in ("test", "reruns", "delay", "missing", "drift")},
        **{n: getattr(plan, n) or None for n in ("factors", "adjust_for", "sites", "spread")},
        "monitoring": plan.monitoring if plan.monitoring.looks else None,
    }


def design_values(plan: Plan, size: int) -> dict[str, Any]:
    return {"size": size} | dataclasses.asdict(plan.allocation)
