"""The rule's target for many trials, in loops that the processor takes several at a time."""

import numpy as np

from rarsite.allocation import rule as formulas
from rarsite.allocation.arrays import Floats
from rarsite.allocation.compiling import compiled
from rarsite.allocation.rule import newton, target_share, unsettled
from rarsite.allocation.settings import Rule

# So many trials' working stays in the nearest cache.
_BLOCK = 256


@compiled
def retarget(
    rule: Rule, size: float, m0: Floats, m1: Floats, s0: Floats, s1: Floats, target: Floats
) -> None:
    usual = rule.adapts and not rule.bayesian and not rule.wald and not rule.pin2025
    if usual and rule.rshir and not rule.odds:
        room = np.empty((5, _BLOCK))
        for first in range(0, len(target), _BLOCK):
            k = slice(first, first + _BLOCK)
            _rshir_score(rule, m0[k], m1[k], s0[k], s1[k], target[k], room)
    # These loops are alike, but in each the compiler knows which target it has.
    elif usual and rule.odds:  # noqa: SIM114
        for i in range(len(target)):
            target[i] = target_share(rule, size, m0[i], m1[i], s0[i], s1[i])
    elif usual and not rule.rshir and not rule.odds and not rule.clamp:
        for i in range(len(target)):
            target[i] = target_share(rule, size, m0[i], m1[i], s0[i], s1[i])
    else:
        for i in range(len(target)):
            target[i] = target_share(rule, size, m0[i], m1[i], s0[i], s1[i])


@compiled
def _rshir_score(
    rule: Rule, m0: Floats, m1: Floats, s0: Floats, s1: Floats, target: Floats, room: Floats
) -> None:
    """The steps of `rule.rshir_score`, each for all trials, since each must wait for the last."""
    r, c, last, t, difference = room[0], room[1], room[2], room[3], room[4]
    trials, slow = range(len(target)), 0
    for i in trials:
        p0, p1, _, _ = formulas.estimates(rule, m0[i], m1[i], s0[i], s1[i])
        (r[i], c[i]), difference[i] = formulas.cubic(p0, p1), p1 - p0
    for i in trials:
        t[i] = formulas.first_guess(r[i], c[i])
    for _ in range(3):
        for i in trials:
            last[i], t[i] = t[i], newton(t[i], r[i], c[i])
    for i in trials:
        slow += unsettled(last[i], t[i])
    while slow:
        slow = 0
        for i in trials:
            before, now = t[i], newton(t[i], r[i], c[i])
            last[i], t[i] = before, now if unsettled(last[i], before) else before
            slow += unsettled(before, t[i])
    for i in trials:
        target[i] = formulas.held(rule, formulas.share_with_odds(t[i], difference[i]))
