"""Allocates the next patient of many trials that have several arms."""

import numpy as np

from rarsite.allocation.arms import fill_chances, fill_targets, side_of, steered
from rarsite.allocation.arrays import Bools, Floats, Given, Ints
from rarsite.allocation.compiling import compiled
from rarsite.allocation.settings import Rule

# So many trials' working stays in the nearest cache.
_BLOCK = 256


@compiled
def retarget(rule: Rule, size: float, trials: Floats, is_open: Bools, wanted: Bools) -> None:
    for i in np.flatnonzero(wanted):
        fill_targets(rule, size, trials[0, :, i], trials[1, :, i], is_open[:, i], trials[3, :, i])


@compiled
def allocate(
    rule: Rule, trials: Floats, is_open: Bools, alike: Floats, draws: Floats, given: Given
) -> None:
    n, targets, chances, room = trials[2], trials[3], trials[4], np.empty((4, _BLOCK))
    for first in range(0, len(draws), _BLOCK):
        part = slice(first, first + _BLOCK)
        if not (rule.erade and _steer(rule, trials, is_open, alike, part, room)):
            for i in range(first, min(first + _BLOCK, len(draws))):
                fill_chances(
                    rule, targets[:, i], n[:, i], alike[:, i], is_open[:, i], chances[:, i]
                )
        _draw(trials, draws[part], given[part], part, room[0])


@compiled
def _steer(
    rule: Rule, trials: Floats, is_open: Bools, alike: Floats, part: slice, room: Floats
) -> bool:
    """The steps of `fill_chances`, each for all these trials, unless one is in its burn-in."""
    room[:] = 0
    beyond, pooled, ahead, behind = room[0], room[1], room[2], room[3]
    arms, each = range(len(is_open)), range(len(is_open[0, part]))
    for k in arms:
        n, more, still = trials[2, k, part], alike[k, part], is_open[k, part]
        for i in each:
            beyond[i] += (n[i] - rule.burn_in_per_arm) * still[i]
            pooled[i] += (n[i] + more[i]) * still[i]
    burning = 0
    for i in each:
        burning += beyond[i] < 0
    if burning:
        return False
    for k in arms:
        n, rho, side = trials[2, k, part], trials[3, k, part], trials[4, k, part]
        more, still = alike[k, part], is_open[k, part]
        for i in each:
            side[i] = side_of(rho[i], n[i] + more[i], pooled[i], still[i])
        for i in each:
            ahead[i] += (side[i] > 0) * rho[i]
            behind[i] += side[i] < 0
    for k in arms:
        rho, chance = trials[3, k, part], trials[4, k, part]
        for i in each:
            chance[i] = steered(rule, rho[i], chance[i], ahead[i], behind[i])
    return True


@compiled
def _draw(trials: Floats, draws: Floats, given: Given, part: slice, edge: Floats) -> None:
    """As `arms.drawn`."""
    arms, each = trials.shape[1], range(len(draws))
    edge[:], given[:] = 0, 1
    for k in range(1, arms):
        chance = trials[4, k, part]
        for i in each:
            edge[i] += chance[i]
            given[i] += draws[i] >= edge[i]
    for i in each:
        given[i] *= given[i] < arms
    for k in range(arms):
        n = trials[2, k, part]
        for i in each:
            n[i] += given[i] == k


@compiled
def count_alike(tallies: Ints, levels: Ints, alike: Floats) -> None:
    """`tallies` is indexed [level, arm, trial], and `levels` [factor, row of trials]."""
    alike[:], each = 0, alike.shape[1] // levels.shape[1]
    for level in levels:
        for k in range(len(alike)):
            for row in range(len(level)):
                for i in range(row * each, (row + 1) * each):
                    alike[k, i] += tallies[level[row], k, i]


@compiled
def tally(tallies: Ints, levels: Ints, given: Given) -> None:
    each = len(given) // levels.shape[1]
    for level in levels:
        for row in range(len(level)):
            for i in range(row * each, (row + 1) * each):
                tallies[level[row], given[i], i] += 1
