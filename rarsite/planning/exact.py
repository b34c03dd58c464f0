"""The recursion over a trial's states, for immediate outcomes.

The chance of the state (n1, s0, s1) is a weight times p0^s0 q0^(n0−s0) p1^s1 q1^(n1−s1). The
weight does not depend on the true rates, so one pass serves them all.
"""

from collections.abc import Iterator

import numpy as np

from rarsite.allocation.arrays import Floats
from rarsite.allocation.compiling import compiled
from rarsite.allocation.rule import probability
from rarsite.allocation.settings import Rule
from rarsite.allocation.targets import retarget
from rarsite.errors import InputError
from rarsite.planning.plan import Plan, is_ideal
from rarsite.planning.states import Slabs, States

LARGEST = 400


def obstacle(plan: Plan, size: int) -> str | None:
    """Why this plan cannot be enumerated, if it cannot."""
    if plan.arms > 2:
        return "it is for two arms only"
    if not is_ideal(plan):
        return "it needs immediate outcomes, with no delay, drift or missing ones"
    if plan.test == "rerandomization":
        return "the rerandomization test depends on the order of the outcomes"
    if plan.factors or plan.sites or plan.adjust_for or plan.allocation.balance:
        return "it takes no factors, sites or adjustment"
    if plan.allocation.update_every > 1:
        return "with groups, the target depends on more than the present counts"
    return f"it goes up to size {LARGEST}" if size > LARGEST else None


def require_enumerable(plan: Plan, size: int) -> None:
    if reason := obstacle(plan, size):
        raise InputError(f"--exact cannot do this: {reason}. Leave it out to simulate instead.")


def forward(rule: Rule, size: int) -> Iterator[States]:
    """The trial's possible states after each patient. Each is used up in making the next."""
    slabs: Slabs = {0: np.array([[[1.0]], [[0.0]]])}
    room = np.empty((5, (size // 2 + 1) ** 2))
    for enrolled in range(size):
        following: Slabs = {}
        for n1 in sorted(slabs):
            n0 = enrolled - n1
            control = following[n1] if n1 in following else np.zeros((2, n0 + 2, n1 + 1))
            treated = np.empty((2, n0 + 1, n1 + 2))
            _advance(rule, float(size), slabs.pop(n1), control, treated, room)
            # Only the burn-in has certain allocations, and they do not depend on outcomes.
            chance = probability(rule, 0.5, enrolled, n1)
            if chance < 1:
                following[n1] = control
            if chance > 0:
                following[n1 + 1] = treated
        slabs = following
        yield States(enrolled + 1, slabs)


@compiled
def _advance(
    rule: Rule, size: float, slab: Floats, control: Floats, treated: Floats, room: Floats
) -> None:
    """Add each state's weight to the four that the next patient can lead to."""
    n0, n1 = slab.shape[1] - 1, slab.shape[2] - 1
    states = (n0 + 1) * (n1 + 1)
    m0, m1, s0, s1, chance = (
        room[0, :states],
        room[1, :states],
        room[2, :states],
        room[3, :states],
        room[4, :states],
    )
    m0[:], m1[:] = n0, n1
    for k in range(n0 + 1):
        first = np.uintp(k * (n1 + 1))  # an index that may be negative would be checked
        for i in range(np.uintp(n1 + 1)):
            s0[first + i], s1[first + i] = k, i
    retarget(rule, size, m0, m1, s0, s1, chance)
    for i in range(states):
        chance[i] = probability(rule, chance[i], float(n0 + n1), float(n1))
    weights, guesses, moved = slab[0].ravel(), slab[1].ravel(), m0
    for i in range(states):
        guesses[i] += weights[i] * max(chance[i], 1 - chance[i])
    for layer in range(2):
        now, failed = slab[layer].ravel(), control[layer].ravel()
        succeeded = failed[n1 + 1 :]
        for i in range(states):
            moved[i] = now[i] * (1 - chance[i])
            now[i] *= chance[i]
        for i in range(states):
            failed[i] += moved[i]
        for i in range(states):
            succeeded[i] += moved[i]
        for k in range(n0 + 1):
            treated[layer, k, 0], treated[layer, k, n1 + 1] = slab[layer, k, 0], slab[layer, k, n1]
            for i in range(n1):
                treated[layer, k, i + 1] = slab[layer, k, i + 1] + slab[layer, k, i]
