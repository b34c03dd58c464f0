"""How far missing outcomes could move the score test's conclusion."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from rarsite.allocation.arrays import Bools, Floats
from rarsite.inference.results import ArmCounts, Case, Sensitivity, TippingPoint
from rarsite.inference.statistics import better_arm, critical_value, normal_pvalue, z_statistic

Ints = NDArray[np.int64]


def sensitivity(
    control: ArmCounts, treatment: ArmCounts, alpha: float, observed_better: str | None
) -> Sensitivity | None:
    n0, n1 = control.patients, treatment.patients
    k0, k1 = n0 - control.with_outcome, n1 - treatment.with_outcome
    if not (n0 and n1 and k0 + k1):
        return None

    def z(a0: Ints | int, a1: Ints | int) -> Floats:
        return z_statistic("score", n0, n1, control.successes + a0, treatment.successes + a1)

    def case(a0: int, a1: int) -> Case:
        statistic = float(z(a0, a1))
        pvalue = normal_pvalue(statistic)
        return Case(
            control_successes=a0,
            treatment_successes=a1,
            difference=(treatment.successes + a1) / n1 - (control.successes + a0) / n0,
            pvalue=pvalue,
            better=better_arm(statistic, pvalue <= alpha),
        )

    critical, a0 = critical_value(alpha), np.arange(k0 + 1)
    up_to = _first(lambda a1: z(a0, a1) > -critical, k0, k1) - 1
    from_ = _first(lambda a1: z(a0, a1) >= critical, k0, k1)
    # In each column, the ranges of treatment's successes that give each conclusion.
    ranges = {
        "control": (0 * a0, up_to),
        None: (up_to + 1, from_ - 1),
        "treatment": (from_, 0 * a0 + k1),
    }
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
            TippingPoint(column, low if low >= 0 else None, high if high <= k1 else None)
            for column, (low, high) in enumerate(zip(up_to.tolist(), from_.tolist(), strict=True))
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
