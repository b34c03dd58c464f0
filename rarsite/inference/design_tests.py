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
    greatest,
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


class Observed(NamedTuple):
    """A treatment's statistic and the unadjusted one. If it was dropped, its `last` patient."""

    z: float
    unadjusted: float
    last: int | None = None


class Recorded(NamedTuple):
    """A trial as recorded, corrections included."""

    design: Design
    rule: Rule
    layout: Layout
    timeline: Timeline
    treatments: Sequence[Observed]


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
) -> list[Reruns]:
    """Each treatment's Z is ranked among the reruns' greatest. A moment is a number of reports."""
    analysis, shuffle = trial.design.analysis, test == "conditional"
    if shuffle:
        trial = trial._replace(timeline=_final_outcomes(trial.timeline))
    stream = int.from_bytes(secret_bytes(seed, f"reruns:{test}"))
    width = trial.layout.width * len({None, *(each.last for each in trial.treatments)})
    most = min(_BATCH, _ARMS_HELD // _most_awaited(trial.timeline), _COUNTS_HELD // width)
    # Every look needs the same reruns, so their batches must not shrink as the trial grows.
    fixed = trial.design.monitoring.looks and test == analysis.test
    parts = [
        _Part(stream, batch, size, range(size)[first : first + most])
        for batch, size in enumerate(batch_sizes(analysis.reruns, _BATCH if fixed else most)[1])
        for first in range(0, size, most)
    ]
    jobs = (partial(_rerun_part, trial, shuffle, part, moments) for part in parts)
    totals, paths = np.zeros(len(Z_EDGES) - 1 + 2 * len(trial.treatments), dtype=int), []
    for counts, z in pool.run(f"Rerunning for the {test} test", jobs, len(parts)):
        totals += counts
        paths.append(z)

    def judged(as_extreme: int) -> RerunTest:
        pvalue = float(rerun_pvalue(as_extreme, analysis.reruns))
        se = math.sqrt(pvalue * (1 - pvalue) / analysis.reruns)
        return RerunTest(pvalue, se, analysis.reruns, pvalue <= analysis.alpha)

    histogram, as_extreme = np.split(totals, [len(Z_EDGES) - 1])
    shared = tuple(histogram.tolist()), np.hstack(paths)
    return [
        Reruns(judged(z), judged(plain), *shared) for z, plain in as_extreme.reshape(-1, 2).tolist()
    ]


def _rerun_part(
    trial: Recorded, shuffle: bool, part: _Part, moments: Sequence[int]
) -> tuple[Sequence[int], Floats]:
    """The histogram and how many are as extreme as each treatment, adjusted and not; the paths."""
    new = partial(Cohort.of, trial.rule, trial.design.size, (1, len(part.reruns)), trial.layout)
    cohort, earlier = new(), {e.last: new() for e in trial.treatments if e.last is not None}
    compared = [cohort if e.last is None else earlier[e.last] for e in trial.treatments]
    paths, claim = np.zeros((len(moments), len(part.reruns))), trial.design.claim

    def adjusted() -> Floats:
        return greatest([statistic_of(its, k, claim) for k, its in enumerate(compared, 1)], claim)

    def keep(reports: int) -> None:
        if reports in moments:
            paths[np.equal(moments, reports)] = adjusted()

    rerun(cohort, trial.timeline, part, shuffle=shuffle, reported=keep, earlier=earlier)
    each = [z_statistic("score", *its.against_control(k)) for k, its in enumerate(compared, 1)]
    z, plain = adjusted(), greatest(each, claim)
    histogram, _ = np.histogram(z.clip(Z_EDGES[0], Z_EDGES[-1]), Z_EDGES)
    as_extreme = (
        int((claim.extent(reruns) >= claim.extent(observed) - AS_EXTREME).sum())
        for treatment in trial.treatments
        for reruns, observed in ((z, treatment.z), (plain, treatment.unadjusted))
    )
    return [*histogram.tolist(), *as_extreme], paths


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
