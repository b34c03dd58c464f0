"""The conditional and re-randomization tests of one recorded trial."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from rarsite.allocation.cohort import generator
from rarsite.allocation.draw import secret_bytes
from rarsite.allocation.settings import Rule
from rarsite.design import Design
from rarsite.inference.reruns import AS_EXTREME, Enrol, Report, Timeline, rerun, rerun_pvalue
from rarsite.inference.results import RerunTest
from rarsite.parallel import Crew, batch_sizes

# These two decide which random number goes where. Changing one changes every trial's p-values.
_BATCH, _ARMS_HELD = 12_500, 50_000_000

Z_EDGES = np.linspace(-6.1, 6.1, 62)


class Reruns(NamedTuple):
    """`histogram` counts the reruns' Z between `Z_EDGES`; the end bins take all beyond."""

    test: RerunTest
    histogram: tuple[int, ...]


def design_test(
    test: str,
    design: Design,
    rule: Rule,
    timeline: Timeline,
    observed: float,
    seed: str,
    crew: Crew,
) -> Reruns:
    """`timeline` is the trial as recorded, corrections included."""
    reruns, shuffle = design.analysis.reruns, test == "conditional"
    if shuffle:
        timeline = _final_outcomes(timeline)
    stream = int.from_bytes(secret_bytes(seed, f"reruns:{test}"))
    count, sizes = batch_sizes(reruns, min(_BATCH, _ARMS_HELD // _most_awaited(timeline)))
    jobs = (
        partial(_batch, rule, design.size, timeline, shuffle, observed, stream, index, size)
        for index, size in enumerate(sizes)
    )
    totals = np.zeros(len(Z_EDGES), dtype=int)
    for counts in crew.run(f"Rerunning for the {test} test", jobs, count):
        totals += counts
    pvalue = float(rerun_pvalue(int(totals[0]), reruns))
    se = math.sqrt(pvalue * (1 - pvalue) / reruns)
    result = RerunTest(pvalue, se, reruns, pvalue <= design.analysis.alpha)
    return Reruns(result, tuple(totals[1:].tolist()))


def _batch(
    rule: Rule,
    size: int,
    timeline: Timeline,
    shuffle: bool,
    observed: float,
    stream: int,
    index: int,
    reruns: int,
) -> Sequence[int]:
    """How many reruns are as extreme as the trial, followed by their histogram."""
    random = generator(stream, index)
    z = rerun(rule, size, timeline, (reruns,), random, shuffle=shuffle)
    histogram, _ = np.histogram(z.clip(Z_EDGES[0], Z_EDGES[-1]), Z_EDGES)
    return [int((np.abs(z) >= abs(observed) - AS_EXTREME).sum()), *histogram.tolist()]


def _final_outcomes(timeline: Timeline) -> Timeline:
    """Each patient's final outcome, known from when they first had one."""
    final: dict[int, tuple[int, int]] = {}
    for event in timeline:
        if isinstance(event, Report):
            outcomes, successes = final.get(event.patient, (0, 0))
            final[event.patient] = outcomes + int(event.outcomes), successes + int(event.successes)
    events: list[Enrol | Report] = []
    for event in timeline:
        if isinstance(event, Enrol):
            events.append(event)
        elif (outcome := final.pop(event.patient, (0, 0)))[0]:
            events.append(Report(event.patient, *outcome))
    return events


def _most_awaited(timeline: Timeline) -> int:
    """The most patients at one time who have a report still to come."""
    last = {event.patient: event for event in timeline if isinstance(event, Report)}
    steps = [
        event.patient in last if isinstance(event, Enrol) else -(last[event.patient] is event)
        for event in timeline
    ]
    return int(np.cumsum(steps).max(initial=1))
