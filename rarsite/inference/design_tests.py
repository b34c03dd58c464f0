"""The conditional and re-randomization tests of one recorded trial."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Floats
from rarsite.allocation.cohort import Cohort, Layout, generator
from rarsite.allocation.draw import secret_bytes
from rarsite.allocation.settings import Rule
from rarsite.design.design import Design
from rarsite.inference.reruns import (
    AS_EXTREME,
    Enrol,
    Report,
    Timeline,
    rerun,
    rerun_pvalue,
    statistic_of,
)
from rarsite.inference.results import RerunTest
from rarsite.inference.statistics import z_statistic
from rarsite.parallel import WorkerPool, batch_sizes

# These decide which random number goes where. Changing one changes trials' p-values.
_BATCH, _ARMS_HELD, _COUNTS_HELD = 12_500, 50_000_000, 16_000_000

Z_EDGES = np.linspace(-6.1, 6.1, 62)


class Reruns(NamedTuple):
    """`histogram` counts the reruns' Z between `Z_EDGES`; the end bins take all beyond.

    `paths` has each rerun's Z at the moments that were asked for, indexed [moment, rerun].
    """

    test: RerunTest
    unadjusted: RerunTest
    histogram: tuple[int, ...]
    paths: Floats


class Recorded(NamedTuple):
    """A trial as recorded, corrections included, with its statistic and the unadjusted one."""

    design: Design
    rule: Rule
    layout: Layout
    timeline: Timeline
    observed: float
    unadjusted: float


class _Part:
    """Some reruns of a batch, with the draws that they would get beside the others."""

    def __init__(self, stream: int, batch: int, size: int, reruns: range) -> None:
        self._random, self._size, self.reruns = generator(stream, batch), size, reruns

    def random(self, *, out: Floats) -> Floats:
        if len(self.reruns) == self._size:
            return self._random.random(out=out)
        out[:] = self._random.random(self._size)[self.reruns.start : self.reruns.stop]
        return out


def design_test(
    test: str, trial: Recorded, seed: str, pool: WorkerPool, moments: Sequence[int] = ()
) -> Reruns:
    """A moment is a number of reports."""
    analysis, shuffle = trial.design.analysis, test == "conditional"
    if shuffle:
        trial = trial._replace(timeline=_final_outcomes(trial.timeline))
    stream = int.from_bytes(secret_bytes(seed, f"reruns:{test}"))
    most = min(
        _BATCH, _ARMS_HELD // _most_awaited(trial.timeline), _COUNTS_HELD // trial.layout.width
    )
    # Every look needs the same reruns, so their batches must not shrink as the trial grows.
    fixed = trial.design.monitoring.looks and test == analysis.test
    parts = [
        _Part(stream, batch, size, range(size)[first : first + most])
        for batch, size in enumerate(batch_sizes(analysis.reruns, _BATCH if fixed else most)[1])
        for first in range(0, size, most)
    ]
    jobs = (partial(_rerun_part, trial, shuffle, part, moments) for part in parts)
    totals, paths = np.zeros(len(Z_EDGES) + 1, dtype=int), []
    for counts, z in pool.run(f"Rerunning for the {test} test", jobs, len(parts)):
        totals += counts
        paths.append(z)

    def judged(as_extreme: int) -> RerunTest:
        pvalue = float(rerun_pvalue(as_extreme, analysis.reruns))
        se = math.sqrt(pvalue * (1 - pvalue) / analysis.reruns)
        return RerunTest(pvalue, se, analysis.reruns, pvalue <= analysis.alpha)

    histogram = tuple(totals[2:].tolist())
    return Reruns(judged(int(totals[0])), judged(int(totals[1])), histogram, np.hstack(paths))


def _rerun_part(
    trial: Recorded, shuffle: bool, part: _Part, moments: Sequence[int]
) -> tuple[Sequence[int], Floats]:
    """How many reruns are as extreme as the trial, adjusted and not; their histogram; the paths."""
    cohort = Cohort(trial.rule, trial.design.size, (1, len(part.reruns)), trial.layout)
    paths, claim = np.zeros((len(moments), len(part.reruns))), trial.design.claim

    def keep(reports: int) -> None:
        if reports in moments:
            paths[np.equal(moments, reports)] = statistic_of(cohort, claim)

    rerun(cohort, trial.timeline, part, shuffle=shuffle, reported=keep)
    z, plain = statistic_of(cohort, claim), z_statistic("score", *cohort.outcomes)
    histogram, _ = np.histogram(z.clip(Z_EDGES[0], Z_EDGES[-1]), Z_EDGES)
    pairs = (z, trial.observed), (plain, trial.unadjusted)
    as_extreme = [
        int((claim.extent(each) >= claim.extent(observed) - AS_EXTREME).sum())
        for each, observed in pairs
    ]
    return [*as_extreme, *histogram.tolist()], paths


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
