"""How far missing outcomes could move the score test's conclusion."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from rarsite.allocation.arrays import Bools, Floats
from rarsite.design.claim import Claim, Question
from rarsite.inference.intervals import table_of_arms
from rarsite.inference.results import ArmCounts, Case, Sensitivity, TippingPoint
from rarsite.inference.statistics import (
    better_arm,
    critical_value,
    score_z,
)

Ints = NDArray[np.int64]


def sensitivity(control: ArmCounts, treatment: ArmCounts, claim: Claim) -> Sensitivity | None:
    n0, n1 = control.patients, treatment.patients
    k0, k1 = n0 - control.with_outcome, n1 - treatment.with_outcome
    if not (n0 and n1 and k0 + k1):
        return None
    critical, a0 = critical_value(claim.two_sided), np.arange(k0 + 1)

    def z(a0: Ints | int, a1: Ints | int, question: Question = claim) -> Floats:
        return score_z(question, n0, n1, control.successes + a0, treatment.successes + a1)

    def case(a0: int, a1: int) -> Case:
        pvalue, lead = claim.pvalue(float(z(a0, a1))), float(z(a0, a1, Question()))
        return Case(
            control_successes=a0,
            treatment_successes=a1,
            difference=(treatment.successes + a1) / n1 - (control.successes + a0) / n0,
            pvalue=pvalue,
            better=better_arm(lead, claim.pvalue(lead) <= claim.level),
            not_worse=pvalue <= claim.level if claim.margin else None,
        )

    up_to = _first(lambda a1: z(a0, a1) > (-np.inf if claim.sides else -critical), k0, k1) - 1
    from_ = _first(lambda a1: z(a0, a1) >= critical, k0, k1)
    better_from = _first(lambda a1: z(a0, a1, Question()) >= critical, k0, k1)
    # In each column, the ranges of treatment's successes at which the test favours each arm.
    ranges = {
        "control": (0 * a0, up_to),
        None: (up_to + 1, from_ - 1),
        "treatment": (from_, 0 * a0 + k1),
    }
    seen = float(score_z(claim, *table_of_arms(control, treatment)))
    observed_better = better_arm(seen, claim.pvalue(seen) <= claim.level)
    # "Nearest" is to what the observed rates would lead one to expect.
    e0, e1 = (
        k * (0.5 if arm.rate is None else arm.rate) for k, arm in ((k0, control), (k1, treatment))
    )
    changes = [
        (int(column), min(max(round(e1), int(lows[column])), int(highs[column])))
        for better, (lows, highs) in ranges.items()
        if better != observed_better
        for column in np.flatnonzero(lows <= highs)
    ]
    nearest = min(changes, key=lambda cell: (cell[0] - e0) ** 2 + (cell[1] - e1) ** 2, default=None)
    return Sensitivity(
        control_missing=k0,
        treatment_missing=k1,
        best_case=case(0, k1),
        worst_case=case(k0, 0),
        nearest_change=case(*nearest) if nearest else None,
        tipping_points=tuple(
            TippingPoint(
                column,
                low if low >= 0 else None,
                better if better <= k1 else None,
                high if claim.margin and high <= k1 else None,
            )
            for column, low, high, better in np.transpose([a0, up_to, from_, better_from]).tolist()
        ),
    )


def _first(holds: Callable[[Ints], Bools], k0: int, k1: int) -> Ints:
    """In each column, the least count that `holds`, or k1 + 1. Z rises with it, so bisect."""
    low, high = np.zeros(k0 + 1, dtype=np.int64), np.full(k0 + 1, k1 + 1)
    while (unsettled := low < high).any():
        middle = (low + high) // 2
        yes = holds(np.minimum(middle, k1))
        low, high = np.where(unsettled & ~yes, middle + 1, low), np.where(yes, middle, high)
    return low
