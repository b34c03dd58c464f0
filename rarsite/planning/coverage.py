"""Whether a simulated trial's interval for the difference holds the truth."""

import numpy as np

from rarsite.allocation.arrays import Floats
from rarsite.allocation.cohort import Cohort
from rarsite.inference.judge import Judgement
from rarsite.inference.margins import adjusted_margin_z, margin_z
from rarsite.inference.statistics import critical_value, difference_and_error
from rarsite.planning.plan import Plan


def miss(plan: Plan, cohort: Cohort, arm: int, difference: float) -> Floats:
    """The critical value above which each trial's interval holds this difference."""
    if not cohort.layout.strata:
        return np.abs(margin_z((1, -difference), *cohort.against_control(arm)))
    strata = cohort.strata_against_control(arm)
    if plan.claim.measure == "difference":
        return np.abs(adjusted_margin_z((1, -difference), strata))
    estimate, error = difference_and_error(strata)
    return np.asarray(np.abs(estimate - difference) / np.maximum(error, 1e-12))


def reach(plan: Plan, look: Judgement) -> Floats:
    """The critical value of the intervals, if this look decides."""
    if plan.monitoring.looks and plan.monitoring.spending != "none":
        return look.boundary
    return np.full(look.boundary.shape, critical_value(plan.claim.two_sided))
