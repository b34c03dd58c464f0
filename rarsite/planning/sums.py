"""Totals over simulated trials, and the figures that follow from them."""

import math
import operator
from typing import NamedTuple

import numpy as np

from rarsite.allocation.arrays import Floats, Ints
from rarsite.planning.batch import Batch
from rarsite.planning.plan import Plan, Rates, best_of, worth_of
from rarsite.planning.results import Figures


class Horizon(NamedTuple):
    """Among all `size` patients, so that trials of different lengths can be compared.

    Those who come after a stop get a treatment whose benefit the trial showed, or else control.
    With two arms, `worth` is the share on the better one.
    """

    worth: float
    worth_sd: float
    successes: float


class Sums(NamedTuple):
    """`scaled` is a trial's share on each arm times the full size. `stops` is by look.

    What concerns one treatment is of the best.
    """

    trials: int
    rejected: int
    rejected_by_arm: Ints
    falsely_rejected: int
    covered: int
    enrolled: float
    treated: Floats
    scaled: Floats
    scaled_squared: float
    successes: float
    estimable: int
    differences: float
    worse_arm_more: int
    guessed: float
    imbalance: float
    stops: Ints
    futile_stops: Ints
    worth: float
    worth_squared: float
    later_successes: float

    def plus(self, other: "Sums") -> "Sums":
        return Sums._make(map(operator.add, self, other))

    def figures(self, size: int, rates: Rates) -> Figures:
        trials, best = self.trials, best_of(rates)
        difference = rates[best] - rates[0]
        reject = float(self.rejected / trials)
        share, share_sd = self._share(self.scaled[best], self.scaled_squared, size)
        return Figures(
            reject=reject,
            reject_se=math.sqrt(reject * (1 - reject) / trials),
            reject_by_arm=tuple((self.rejected_by_arm / trials).tolist()),
            false_rejection=self.falsely_rejected / trials,
            shares=tuple((self.scaled / trials / size).tolist()),
            share=share,
            share_sd=share_sd,
            successes=float(self.successes / trials),
            bias=float(self.differences / self.estimable - difference) if self.estimable else None,
            worse_arm_more=float(self.worse_arm_more / trials) if difference else None,
            guess_rate=float(self.guessed / self.enrolled),
            expected_size=float(self.enrolled / trials),
            treated=tuple((self.treated / trials).tolist()),
            stop_by_look=tuple((self.stops / trials).tolist()),
            futility_by_look=tuple((self.futile_stops / trials).tolist()),
            imbalance=float(self.imbalance / trials),
            coverage=self.covered / trials,
        )

    def horizon(self, size: int) -> Horizon:
        successes = float((self.successes + self.later_successes) / self.trials)
        return Horizon(*self._share(self.worth, self.worth_squared, size), successes)

    def _share(self, total: float, squares: float, size: int) -> tuple[float, float]:
        mean = float(total / self.trials)
        return mean / size, math.sqrt(max(squares / self.trials - mean**2, 0)) / size


def sums_of(batch: Batch, plan: Plan, size: int, rates: Rates) -> Sums:
    n, m, s, _, _, imbalance, successes, guessed = batch.ending
    enrolled, best, looks = batch.ending.enrolled, best_of(rates), len(plan.monitoring.looks)
    both, scaled = (m[0] > 0) & (m[best] > 0), n * (size / enrolled)
    null = np.array([plan.claim.is_null(rates[0], rate) for rate in rates[1:]])
    shown = np.where(batch.rejected, batch.z, 0)
    later, adopted = size - enrolled, (shown.argmax(axis=0) + 1) * (shown.max(axis=0) > 0)
    later_rate = np.array(rates)[adopted] + plan.drift * enrolled / (2 * (size - 1))
    worths = np.array(worth_of(rates))
    worth = (worths[:, None] * n).sum(axis=0) + later * worths[adopted]
    return Sums(
        trials=len(enrolled),
        rejected=int(batch.rejected.any(axis=0).sum()),
        rejected_by_arm=batch.rejected.sum(axis=1),
        falsely_rejected=int(batch.rejected[null].any(axis=0).sum()),
        covered=int(np.count_nonzero(batch.covered)),
        enrolled=enrolled.sum(),
        treated=n.sum(axis=1),
        scaled=scaled.sum(axis=1),
        scaled_squared=np.square(scaled[best]).sum(),
        successes=successes.sum(),
        estimable=int(np.count_nonzero(both)),
        differences=(s[best, both] / m[best, both] - s[0, both] / m[0, both]).sum(),
        worse_arm_more=int(np.count_nonzero((n[best] - n[0]) * (rates[best] - rates[0]) < 0)),
        guessed=guessed.sum(),
        imbalance=imbalance.sum(),
        stops=np.bincount(batch.deciding_look, minlength=looks)[:looks],
        futile_stops=np.bincount(batch.deciding_look[batch.futile], minlength=looks),
        worth=worth.sum(),
        worth_squared=np.square(worth).sum(),
        later_successes=(later * later_rate).sum(),
    )
