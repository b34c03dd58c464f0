"""The allocation rule over any number of arms. Like `rule.py`, it is called plain and compiled.

Each vector has control first, and an arm that was dropped is not `is_open`. So that compiled code
need allocate nothing, a function fills in its last argument.
"""

from collections.abc import Sequence
from typing import Any

from rarsite.allocation.rule import TIE, adapted, probability, target_share
from rarsite.allocation.settings import Rule

# A list, or one trial's part of an array.
Vector = Any


def targets_after(
    rule: Rule, size: float, m: Sequence[int], s: Sequence[int], is_open: Sequence[bool]
) -> list[float]:
    if len(is_open) == 2:  # which has settings of its own, and keeps its last digits
        rho = target_share(rule, size, m[0], m[1], s[0], s[1])
        return [1 - rho, rho]
    fill_targets(rule, size, m, s, is_open, targets := [0.0] * len(is_open))
    return targets


def chances_after(
    rule: Rule,
    targets: Sequence[float],
    n: Sequence[int],
    alike: Sequence[int],
    is_open: Sequence[bool],
) -> list[float]:
    """`alike` are each arm's patients at the new one's levels, summed over what is balanced."""
    if len(is_open) == 2:
        pi = probability(rule, targets[1], n[0] + n[1], n[1], alike[0] + alike[1], alike[1])
        return [1 - pi, pi]
    fill_chances(rule, targets, n, alike, is_open, chances := [0.0] * len(is_open))
    return chances


def fill_targets(
    rule: Rule, size: float, m: Vector, s: Vector, is_open: Vector, targets: Vector
) -> None:
    """A treatment's weight is the odds of its share against control, and control's the greatest."""
    targets[0] = 0.0
    for k in range(1, len(targets)):
        rho = adapted(rule, size, m[0], m[k], s[0], s[k]) if rule.adapts and is_open[k] else 0.5
        targets[k] = rho / (1 - rho) * is_open[k]
        targets[0] = max(targets[0], targets[k])
    share_out(rule, is_open, targets)


def share_out(rule: Rule, is_open: Vector, weights: Vector) -> None:
    """In proportion to the weights, with none below `min_share`."""
    first, scale = int(rule.control_share > 0), 1e100
    # Each arm that is raised takes from the rest, which may bring another below.
    for _ in range(len(weights) if rule.min_share else 1):
        left, weight = 1 - rule.control_share, 0.0
        for k in range(first, len(weights)):
            raised = is_open[k] and scale * weights[k] < rule.min_share
            left -= rule.min_share * raised
            weight += weights[k] * (not raised)
        scale = left / weight if weight else 0.0
    for k in range(len(weights)):
        weights[k] = max(scale * weights[k], rule.min_share) * is_open[k]
    weights[0] = rule.control_share or weights[0]


def fill_chances(
    rule: Rule, targets: Vector, n: Vector, alike: Vector, is_open: Vector, chances: Vector
) -> None:
    arms, b = range(len(chances)), rule.burn_in_per_arm
    block = j = pooled = places = 0.0
    for k in arms:
        block += b * is_open[k]
        j += n[k] * is_open[k]
        pooled += (n[k] + alike[k]) * is_open[k]
        chances[k] = targets[k]
    if j < block and not rule.balanced:
        for k in arms:
            places += max(b - n[k], 0) * is_open[k]
        for k in arms:
            chances[k] = max(b - n[k], 0) * is_open[k] / places
        return
    if j < block:
        for k in arms:
            chances[k] = 1.0 * is_open[k]
        share_out(rule, is_open, chances)
    if rule.erade and j > 0:
        ahead = behind = 0.0
        for k in arms:
            side = side_of(chances[k], n[k] + alike[k], pooled, is_open[k])
            ahead += (side > 0) * chances[k]
            behind += side < 0
        for k in arms:
            side = side_of(chances[k], n[k] + alike[k], pooled, is_open[k])
            chances[k] = steered(rule, chances[k], side, ahead, behind)


def side_of(rho: float, own: float, pooled: float, is_open: bool) -> float:
    """1 for an arm that is ahead of its target, and −1 for one that is behind."""
    lead = (own - rho * pooled) * is_open
    return 1.0 if lead > TIE * pooled else -1.0 if lead < -TIE * pooled else 0.0


def steered(rule: Rule, rho: float, side: float, ahead: float, behind: float) -> float:
    """ERADE. `ahead` adds up the targets of the arms that are, and `behind` counts the others."""
    gained = (1 - rule.erade_alpha) * ahead / max(behind, 1.0)
    return rule.erade_alpha * rho if side * behind > 0 else rho + gained if side < 0 else rho


def drawn(chances: Vector, u: float) -> int:
    """The treatments' chances lie end to end from 0, and control's is the rest."""
    passed, edge = 0, 0.0
    for k in range(1, len(chances)):
        edge += chances[k]
        passed += u >= edge
    return (passed + 1) % len(chances)
