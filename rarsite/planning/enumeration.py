"""Operating characteristics with no Monte Carlo error."""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from rarsite.allocation.arrays import Floats
from rarsite.allocation.settings import Rule
from rarsite.design.claim import Claim
from rarsite.inference.judge import Judge
from rarsite.planning.exact import forward
from rarsite.planning.plan import Plan, Rates
from rarsite.planning.results import Figures, Peak
from rarsite.planning.states import Ending, States

# A look or the final analysis: the states then, and those of them in which the trial ends.
Stage = tuple[States, Iterable[Ending]]


def dense_at_the_ends(low: float, high: float, points: int) -> Floats:
    return np.asarray(low + (high - low) * np.sin(np.linspace(0, np.pi / 2, points)) ** 2)


class Enumeration:
    """Every way in which a trial of at most `size` patients can end."""

    def __init__(self, rule: Rule, size: int, progress: Callable[[float], None]) -> None:
        self._rule, self._size, self._progress = rule, size, progress

    def figures(self, plan: Plan, rates: Sequence[Rates]) -> list[Figures]:
        return figures_of(self._stages(plan), rates, plan.claim)

    def type_one(self, plan: Plan) -> "TypeOne":
        return TypeOne([states.rejecting_by_total(ends) for states, ends in self._stages(plan)])

    def null_errors(self, plan: Plan, controls: Floats) -> Floats:
        """The chance of rejecting at each rate on control, with treatment exactly at the null."""
        if not plan.margin:
            return self.type_one(plan).at(controls)
        found = self.figures(plan, list(map(plan.null_rates, controls.tolist())))
        return np.array([figures.reject for figures in found])

    def _forward(self) -> Iterator[States]:
        for states in forward(self._rule, self._size):
            self._progress((states.size / self._size) ** 4)
            yield states

    @cached_property
    def _last(self) -> States:
        return deque(self._forward(), maxlen=1)[0]

    def _stages(self, plan: Plan) -> Iterator[Stage]:
        """The states that stop are too many to keep, so with looks each question takes a pass."""
        judge = Judge(plan.monitoring, plan.claim, self._size)
        for states in self._forward() if plan.monitoring.looks else [self._last]:
            if states.size in plan.monitoring.looks:
                yield states, states.stopping(judge)
            elif states.size == self._size:
                yield states, states.ending(plan.test, judge)


def figures_of(stages: Iterable[Stage], rates: Sequence[Rates], claim: Claim) -> list[Figures]:
    parts = [states.by_n1(endings, rates) for states, endings in stages]
    # One column for each number enrolled and number treated with which a trial can end.
    sums, widths = np.concatenate(parts, axis=2), [part.shape[2] for part in parts]
    enrolled, n1 = np.repeat(widths, widths) - 1, np.concatenate([np.arange(w) for w in widths])
    p0, p1 = np.array(rates).T
    chances, shares, size = sums[0], n1 / enrolled, enrolled[-1]
    reject, difference, guessed = sums[1:].sum(axis=2)
    reject = np.minimum(reject, 1.0).tolist()
    share = chances @ shares
    spread = np.sqrt((chances * (shares - share[:, None]) ** 2).sum(axis=1))
    on_worse_arm = (2 * n1 - enrolled) * (p1 - p0)[:, None] < 0
    # As departures from a trial that never stops, these carry no rounding error without looks.
    expected_size = size - chances @ (size - enrolled)
    treated_per_size = share - chances @ (shares - n1 / size)
    successes = size * (p0 * (expected_size / size) + treated_per_size * (p1 - p0))
    estimable = 1 - chances @ ((n1 == 0) | (n1 == enrolled))
    stops = [part[:2].sum(axis=2) for part in parts[:-1]]
    return [
        Figures(
            reject=reject[k],
            reject_se=0.0,
            reject_by_arm=(reject[k],),
            false_rejection=reject[k] * claim.is_null(*rates[k]),
            shares=(1 - float(share[k]), float(share[k])),
            share=float(share[k]),
            share_sd=float(spread[k]),
            successes=float(successes[k]),
            bias=float(difference[k] / estimable[k] - (p1[k] - p0[k]))
            if estimable[k] > 1e-9
            else None,
            worse_arm_more=float(chances[k] @ on_worse_arm[k]) if p0[k] != p1[k] else None,
            guess_rate=float(guessed[k] / expected_size[k]),
            expected_size=float(expected_size[k]),
            treated=(
                float(expected_size[k] - size * treated_per_size[k]),
                float(size * treated_per_size[k]),
            ),
            stop_by_look=tuple(min(float(stopped[k]), 1.0) for stopped, _ in stops),
            futility_by_look=tuple(float(stopped[k] - crossed[k]) for stopped, crossed in stops),
        )
        for k in range(len(rates))
    ]


class TypeOne:
    """The type-I error at a common rate: over the looks, Σ weight·p^total·q^(enrolled − total)."""

    def __init__(self, rejecting_weights: Sequence[Floats]) -> None:
        self._weights = rejecting_weights

    def at(self, rates: Floats) -> Floats:
        errors = np.zeros(len(rates))
        for weights in self._weights:
            totals = np.arange(len(weights))
            errors += (rates[:, None] ** totals * (1 - rates[:, None]) ** totals[::-1]) @ weights
        return errors

    def peak(self) -> Peak:
        # In the angle, a binomial's spread is the same everywhere, so no peak slips between points.
        low, high = 0.0, math.pi / 2
        for points in (2001, 41, 41, 41):
            angles, step = np.linspace(low, high, points, retstep=True)
            errors = self.at(np.sin(angles) ** 2)
            # Of two mirror-image peaks, always the upper one.
            best = angles[errors >= errors.max() * (1 - 1e-12)][-1]
            low, high = max(best - step, 0), min(best + step, math.pi / 2)
        return Peak(value=float(errors.max()), rate=math.sin(best) ** 2, se=0.0)
