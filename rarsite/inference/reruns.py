"""Reruns the allocation rule along a trial's order of events, for the design-based tests."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Amount, Bools, Floats
from rarsite.allocation.cohort import Cohort
from rarsite.allocation.settings import Rule
from rarsite.inference.statistics import z_statistic
from rarsite.parallel import stop_if_unwanted

# A rerun this close to the observed |Z| counts as at least as extreme.
AS_EXTREME = 1e-9


class Enrol(NamedTuple):
    """`treated` is given for a manual allocation, which keeps its arm in every rerun.

    `size` is the one then in force, if it is not the design's.
    """

    patient: int
    treated: bool | None = None
    size: int | None = None


class Report(NamedTuple):
    """What an outcome, or its correction, adds to the outcomes and successes of its arm."""

    patient: int
    outcomes: Amount
    successes: Amount


Timeline = Sequence[Enrol | Report]


def rerun(
    rule: Rule,
    size: int,
    timeline: Timeline,
    shape: tuple[int, ...],
    random: np.random.Generator,
    *,
    shuffle: bool,
) -> Floats:
    """The score statistic of each rerun.

    With `shuffle`, the successes are dealt at random among the reported outcomes, which must
    then be final: one report for each patient.
    """
    cohort = Cohort(rule, size, shape)
    reports = [event for event in timeline if isinstance(event, Report)]
    last_report = {report.patient: report for report in reports}
    outcomes_left = sum(report.outcomes for report in reports) + np.zeros(())
    successes_left = sum(report.successes for report in reports) + np.zeros(shape)
    arms: dict[int, Bools] = {}
    draws = np.empty(shape)
    for event in timeline:
        if isinstance(event, Enrol):
            stop_if_unwanted()
            cohort.size = event.size or size
            if event.treated is None:
                treated = cohort.enrol(random.random(out=draws))
            else:
                treated = cohort.enrol_manually(event.treated)
            if event.patient in last_report:
                arms[event.patient] = treated
            continue
        successes = event.successes
        if shuffle:
            # Drawing without replacement is a shuffle that needs no array of patients.
            successes = random.random(out=draws) * outcomes_left < successes_left
            if not isinstance(event.outcomes, int):
                successes &= event.outcomes
            outcomes_left -= event.outcomes
            successes_left -= successes
        cohort.report(arms[event.patient], event.outcomes, successes)
        if last_report[event.patient] is event:
            del arms[event.patient]
    return z_statistic("score", *cohort.outcomes)


def rerun_pvalue(as_extreme: Floats | int, reruns: int) -> Floats:
    """Counting the trial itself among its reruns is what makes the test hold its level."""
    return np.asarray((1 + as_extreme) / (1 + reruns))
