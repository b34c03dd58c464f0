"""A design's allocation settings as plain numbers, which compiled code can take."""

from collections.abc import Callable
from typing import NamedTuple

from rarsite.design.allocation import Allocation
from rarsite.design.design import Design
from rarsite.design.keys import later_keys


class Rule(NamedTuple):
    """A target that `adapts` is `bayesian`, or RSHIR's or Neyman's for some test.

    That is the score test, unless it is the `wald` test or is on the log `odds` ratio.
    A `control_share` of 0 is none. With neither `erade` nor `dbcd`,
    the coin has the target's own probability.
    """

    adapts: bool
    rshir: bool
    wald: bool
    odds: bool
    bayesian: bool
    tempering: float
    control_share: float
    erade: bool
    dbcd: bool
    erade_alpha: float
    dbcd_gamma: float
    burn_in_per_arm: int
    clamp: bool
    min_share: float
    pin2025: bool
    smoothing: float
    update_every: int
    balanced: bool


def _as_published(allocation: Allocation) -> Rule:
    target = allocation.target
    return Rule(
        adapts=allocation.adapts,
        rshir=target.startswith("rshir"),
        wald=target.endswith("wald"),
        odds=target.endswith("odds"),
        bayesian=target == "bayesian",
        tempering=float(allocation.tempering),
        control_share=float(allocation.control_share or 0),
        erade=target != "complete" and allocation.procedure == "erade",
        dbcd=target != "complete" and allocation.procedure == "dbcd",
        erade_alpha=float(allocation.erade_alpha),
        dbcd_gamma=float(allocation.dbcd_gamma),
        burn_in_per_arm=allocation.burn_in_per_arm,
        clamp=allocation.zero_variance == "clamp" and target.endswith(("wald", "neyman-score")),
        min_share=float(allocation.min_share),
        pin2025=allocation.convention == "pin2025",
        smoothing=float(allocation.smoothing),
        update_every=allocation.update_every,
        balanced=bool(allocation.balance),
    )


# A trial keeps its version. To change a result, add a switch to `Rule` and a version that sets it.
RULES: dict[int, Callable[[Allocation], Rule]] = dict.fromkeys((1, 2, 3), _as_published)


def version_for(design: Design) -> int:
    """A later version has more keys, which an earlier release must know that it lacks."""
    return max(later_keys(design).values(), default=1)


def latest_rule(allocation: Allocation) -> Rule:
    return RULES[max(RULES)](allocation)
