"""Allocates the next patient of many two-arm trials. Of each vector, only treatment's is kept."""

import numpy as np

from rarsite.allocation.arrays import Bools, Floats, Ints
from rarsite.allocation.compiling import compiled
from rarsite.allocation.rule import probability
from rarsite.allocation.settings import Rule
from rarsite.allocation.targets import retarget

# One tally holds two counts, to halve the work: a patient adds this, and 1 more if on treatment.
PATIENT = 1 << 31


@compiled
def _update(rule: Rule, size: float, enrolled: int, trials: Floats) -> None:
    if enrolled % rule.update_every == 0:
        retarget(rule, size, trials[0, 0], trials[0, 1], trials[1, 0], trials[1, 1], trials[3, 1])


@compiled
def allocate(
    rule: Rule, size: float, enrolled: int, trials: Floats, draws: Floats, treated: Bools
) -> None:
    _update(rule, size, enrolled, trials)
    j, n1, target, chance = float(enrolled), trials[2, 1], trials[3, 1], trials[4, 1]
    for i in range(len(draws)):
        chance[i] = probability(rule, target[i], j, n1[i])
    for i in range(len(draws)):
        treated[i] = draws[i] < chance[i]
        n1[i] += treated[i]


@compiled
def allocate_by_level(
    rule: Rule,
    size: float,
    enrolled: int,
    trials: Floats,
    draws: Floats,
    treated: Bools,
    tallies: Ints,
    levels: Ints,
    balanced: int,
) -> None:
    _update(rule, size, enrolled, trials)
    j, n1, target, chance = float(enrolled), trials[2, 1], trials[3, 1], trials[4, 1]
    each, alike = len(draws) // levels.shape[1], np.zeros(len(draws), np.int64)
    for level in levels[:balanced]:
        if each == 1:
            for i in range(len(draws)):
                alike[i] += tallies[np.uintp(level[i]), i]
        else:
            for row in range(len(level)):
                part = slice(row * each, (row + 1) * each)
                _add(alike[part], tallies[level[row], part])
    for i in range(len(draws)):
        jf, n1f = alike[i] // PATIENT, alike[i] % PATIENT
        chance[i] = probability(rule, target[i], j, n1[i], float(jf), float(n1f))
    added = alike
    for i in range(len(draws)):
        treated[i] = draws[i] < chance[i]
        n1[i] += treated[i]
        added[i] = PATIENT + treated[i]
    for level in levels:
        if each == 1:
            for i in range(len(draws)):
                tallies[np.uintp(level[i]), i] += added[i]
        else:
            for row in range(len(level)):
                part = slice(row * each, (row + 1) * each)
                _add(tallies[level[row], part], added[part])


@compiled
def _add(totals: Ints, amounts: Ints) -> None:
    for i in range(len(totals)):
        totals[i] += amounts[i]
