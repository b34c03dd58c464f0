"""What planning returns. The field names are the JSON keys."""

import dataclasses
from typing import Any, NamedTuple

from rarsite.design.monitoring import Monitoring
from rarsite.documents import Document
from rarsite.planning.plan import Plan


class Figures(NamedTuple):
    """One design's operating characteristics at one pair of rates. `treated` counts patients."""

    reject: float
    reject_se: float
    share: float
    share_sd: float
    successes: float
    bias: float | None
    worse_arm_more: float | None
    guess_rate: float
    expected_size: float
    treated: float
    stop_by_look: tuple[float, ...]
    futility_by_look: tuple[float, ...]
    imbalance: float | None = None


class Peak(Document):
    value: float
    rate: float
    se: float


class TypeOneCurve(Document):
    """The chance of rejecting at each rate that the arms may share."""

    design: dict[str, Any]
    test: str
    exact: bool
    rates: tuple[float, ...]
    reject: tuple[float, ...]
    worst: Peak


class Scenario(Document):
    """`stop_by_look` is the chance of stopping at each planned look, for any reason."""

    design: dict[str, Any]
    test: str
    alpha: float
    reruns: int
    delay: int
    missing: float
    drift: float
    p0: float
    p1: float
    reject: float
    reject_se: float
    share: float
    share_sd: float
    successes: float
    bias: float | None
    worse_arm_more: float | None
    guess_rate: float
    worst_type_one: Peak | None = None
    imbalance: float | None = None
    factors: dict[str, int] | None = None
    adjust_for: tuple[str, ...] | None = None
    sites: int | None = None
    spread: dict[str, float] | None = None
    expected_size: float
    monitoring: Monitoring | None = None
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


class Candidate(Document):
    """`within_loss` allows for Monte Carlo error: it is true only if that is 95% sure.

    `successes_of_size` adds those of the patients who come after a stop, up to the full size.
    """

    name: str
    allocation: dict[str, Any]
    test: str
    reject: float
    reject_se: float
    share: float
    successes: float
    within_loss: bool
    adjust_for: tuple[str, ...]
    worst_type_one: Peak | None = None
    expected_size: float
    successes_of_size: float
    stop_by_look: tuple[float, ...] | None = None
    futility_by_look: tuple[float, ...] | None = None


class DesignChoice(Run):
    """The first design is equal allocation. `conventional` is the same with the score test."""

    size: int
    p0: float
    p1: float
    loss: float
    alpha: float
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


def design_values(plan: Plan, size: int) -> dict[str, Any]:
    return {"size": size} | dataclasses.asdict(plan.allocation)
