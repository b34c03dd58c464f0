"""Simulated trials that run to their full size, in step, and how each stood at its looks."""

from copy import copy
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.allocation.cohort import Cohort
from rarsite.design.analysis import RERUN_TESTS
from rarsite.inference.judge import Judge, Judgement
from rarsite.inference.reruns import statistics_of
from rarsite.planning.coverage import miss
from rarsite.planning.paths import Paths
from rarsite.planning.patients import Patient, patients
from rarsite.planning.plan import Plan, Rates


class Standing(NamedTuple):
    """Each trial at one moment. Some have a row for each arm, or for each treatment."""

    n: Floats
    m: Floats
    s: Floats
    z: Floats
    miss: Floats
    imbalance: Floats
    successes: Floats
    guessed: Floats

    @property
    def enrolled(self) -> Floats:
        return np.asarray(self.n.sum(axis=0))

    def updated(self, trials: Bools, other: "Standing") -> "Standing":
        return Standing(*(np.where(trials, new, old) for old, new in zip(self, other, strict=True)))


class Run(NamedTuple):
    """`standings` has one for each look, then one for the end. After a drop, Z is 0."""

    standings: list[Standing]
    due: Ints  # [look, trial]: after how many reports the look was due, or 0 if it never was
    course: list[Patient]

    @property
    def paths(self) -> Paths:
        z = np.broadcast_arrays(*(each.z for each in self.standings))
        known = self.standings[-1].m.sum(axis=0).astype(int)
        return Paths(np.array(z), np.count_nonzero(self.due, axis=0), known)


def leaving(look: Judgement, z: Floats) -> Bools:
    """The treatments that a look advises dropping: for harm, or for futility."""
    return look.futile | (look.crossed & (z < 0))


def run_trials(
    plan: Plan, rates: Rates, cohort: Cohort, random: Generator, keep: bool = False
) -> Run:
    """Take each trial's standing at each look, which is due once its outcomes are known."""
    looks, totals = plan.monitoring.looks, np.zeros((2, *cohort.shape))
    standings = [Standing(*np.zeros((len(Standing._fields), 1)))] * len(looks)
    due, awaited = np.zeros((len(looks), *cohort.shape), np.int32), dict(enumerate(looks))
    going, judges = np.ones((plan.arms - 1, *cohort.shape), bool), _judges(plan, cohort.size)

    def look_if_due(reports: int) -> None:
        for look, outcomes in tuple(awaited.items()):
            if outcomes > reports:
                break
            now = (cohort.m.sum(axis=0) == outcomes) & (due[look] == 0)
            if now.any():
                due[look][now] = reports
                standing = _standing(plan, rates, cohort, going, totals)
                standings[look] = standings[look].updated(now, standing)
                if judges:
                    advice = copy(judges[look]).interim(outcomes, standing.z)
                    going[now & leaving(advice, standing.z)] = False
                    # A trial that has none left has stopped, but must run on beside the others.
                    cohort.drop(np.insert(~going & going.any(axis=0), 0, False, axis=0))
            if due[look].all():
                del awaited[look]

    course = [each for each in patients(plan, rates, cohort, random, look_if_due, totals) if keep]
    return Run([*standings, _standing(plan, rates, cohort, going, totals)], due, course)


def _judges(plan: Plan, size: int) -> list[Judge]:
    """One that is ready for each look. With two arms none is needed, for no drop is made."""
    judge, ready = Judge(plan.monitoring, plan.claim, size), []
    for outcomes in plan.monitoring.looks if plan.arms > 2 else ():
        ready.append(copy(judge))
        judge.interim(outcomes, np.zeros(1))
    return ready


def _standing(plan: Plan, rates: Rates, cohort: Cohort, going: Bools, totals: Floats) -> Standing:
    z = statistics_of(cohort, plan.claim, "score" if plan.test in RERUN_TESTS else plan.test)
    missed = [miss(plan, cohort, arm, rates[arm] - rates[0]) for arm in range(1, plan.arms)]
    n, at_level = cohort.n, cohort.by_level
    excess = at_level[:, 1:] - at_level.sum(axis=1, keepdims=True) * (n[1:] / cohort.enrolled)
    imbalance = np.abs(excess).max(axis=(0, 1), initial=0)
    return Standing(
        n, cohort.m, cohort.s, np.where(going, z, 0), np.array(missed), imbalance, *totals
    )
