"""Totals over simulated trials, and the figures that follow from them."""

import math
import operator
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Ints
from rarsite.planning.batch import Batch
from rarsite.planning.plan import Plan, Rates
from rarsite.planning.results import Figures


class Horizon(NamedTuple):
    """Among all `size` patients, so that trials of different lengths can be compared.

    Those who come after a stop get treatment if the trial showed its benefit, and else control.
    """

    share: float
    share_sd: float
    successes: float


class Sums(NamedTuple):
    """`scaled` is a trial's share on treatment times the full size. `stops` is by look."""

    trials: int
    rejected: int
    covered: int
    enrolled: float
    treated: float
    scaled: float
    scaled_squared: float
    successes: float
    estimable: int
    differences: float
    worse_arm_more: int
    guessed: float
    imbalance: float
    stops: Ints
    futile_stops: Ints
    ever_treated: float
    ever_treated_squared: float
    later_successes: float

    def plus(self, other: "Sums") -> "Sums":
        return Sums._make(map(operator.add, self, other))

    def figures(self, size: int, rates: Rates) -> Figures:
        trials, difference = self.trials, rates[1] - rates[0]
        reject = float(self.rejected / trials)
        share, share_sd = self._share(self.scaled, self.scaled_squared, size)
        return Figures(
            reject=reject,
            reject_se=math.sqrt(reject * (1 - reject) / trials),
            share=share,
            share_sd=share_sd,
            successes=float(self.successes / trials),
            bias=float(self.differences / self.estimable - difference) if self.estimable else None,
            worse_arm_more=float(self.worse_arm_more / trials) if difference else None,
            guess_rate=float(self.guessed / self.enrolled),
            expected_size=float(self.enrolled / trials),
            treated=float(self.treated / trials),
            stop_by_look=tuple((self.stops / trials).tolist()),
            futility_by_look=tuple((self.futile_stops / trials).tolist()),
            imbalance=float(self.imbalance / trials),
            coverage=self.covered / trials,
        )

    def horizon(self, size: int) -> Horizon:
        successes = float((self.successes + self.later_successes) / self.trials)
        return Horizon(*self._share(self.ever_treated, self.ever_treated_squared, size), successes)

    def _share(self, total: float, squares: float, size: int) -> tuple[float, float]:
        mean = float(total / self.trials)
        return mean / size, math.sqrt(max(squares / self.trials - mean**2, 0)) / size


def sums_of(batch: Batch, plan: Plan, size: int, rates: Rates) -> Sums:
    enrolled, n1, m0, m1, s0, s1, z, _, imbalance, successes, guessed = batch.ending
    both, scaled = (m0 > 0) & (m1 > 0), n1 * (size / enrolled)
    looks = len(plan.monitoring.looks)
    later, adopted = size - enrolled, batch.rejected & (z > 0)
    later_rate = np.where(adopted, rates[1], rates[0]) + plan.drift * enrolled / (2 * (size - 1))
    ever_treated = n1 + later * adopted
    return Sums(
        trials=len(n1),
        rejected=int(np.count_nonzero(batch.rejected)),
        covered=int(np.count_nonzero(batch.covered)),
        enrolled=enrolled.sum(),
        treated=n1.sum(),
        scaled=scaled.sum(),
        scaled_squared=np.square(scaled).sum(),
        successes=successes.sum(),
        estimable=int(np.count_nonzero(both)),
        differences=(s1[both] / m1[both] - s0[both] / m0[both]).sum(),
        worse_arm_more=int(np.count_nonzero((2 * n1 - enrolled) * (rates[1] - rates[0]) < 0)),
        guessed=guessed.sum(),
        imbalance=imbalance.sum(),
        stops=np.bincount(batch.deciding_look, minlength=looks)[:looks],
        futile_stops=np.bincount(batch.deciding_look[batch.futile], minlength=looks),
        ever_treated=ever_treated.sum(),
        ever_treated_squared=np.square(ever_treated).sum(),
        later_successes=(later * later_rate).sum(),
    )
