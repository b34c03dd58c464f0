"""A trial with looks, one patient at a time. It shares no code with rarsite."""

import math
from functools import cache
from statistics import NormalDist

from scipy.integrate import quad
from scipy.optimize import brentq

from rarsite.rehearsal.plain_rule import plain_probability
from tests.plain_score import plain_adjusted_z, plain_z

NORMAL = NormalDist()


@cache
def pocock_boundaries(look, known, size, alpha):
    """At one look, and then at the end with `known` outcomes."""
    spent = alpha * math.log(1 + (math.e - 1) * look / size)
    first, r = NORMAL.inv_cdf(1 - spent / 2), math.sqrt(look / known)
    if known == look:
        return first, NORMAL.inv_cdf(1 - alpha / 2)

    def crossing_late(limit):
        def above(z):
            return NORMAL.pdf(z) * NORMAL.cdf((r * z - limit) / math.sqrt(1 - r * r))

        return 2 * quad(above, -first, first)[0] - (alpha - spent)

    return first, brentq(crossing_late, 0.5, 6)


def plain_trial(plan, size, rates, arm_of, outcome_of):
    """The figures of a trial with one Pocock look.

    `arm_of(j, pi)` gives patient j's arm, and `outcome_of(j, arm)` their success, whether it
    arrives, and their stratum.
    """
    (look,), futility = plan.monitoring.looks, plan.monitoring.futility
    counts, strata, enrolled, guessed = [0] * 4, {}, [], 0
    looked = crossed = futile = False

    def statistic():
        return plain_adjusted_z(strata.values()) if plan.adjust_for else plain_z(*counts)

    for moment in range(size + plan.delay):
        if moment < size:
            n1 = sum(patient[0] for patient in enrolled)
            pi = plain_probability(plan.allocation, size, moment, n1, *counts)
            arm = arm_of(moment, pi)
            enrolled.append((arm, *outcome_of(moment, arm)))
            guessed += max(pi, 1 - pi)
        if moment >= plan.delay:
            arm, success, arrives, stratum = enrolled[moment - plan.delay]
            for tally in counts, strata.setdefault(stratum, [0] * 4):
                tally[arm] += arrives
                tally[2 + arm] += arrives and success
        if not looked and counts[0] + counts[1] == look:
            looked, z, t = True, statistic(), look / size
            crossed = abs(z) >= pocock_boundaries(look, look, size, plan.alpha)[0]
            needed = pocock_boundaries(look, size, size, plan.alpha)[1]
            power = 1 - NORMAL.cdf((needed - z / math.sqrt(t)) / math.sqrt(1 - t))
            futile = not crossed and power < futility
            if crossed or futile:
                break
    (m0, m1, s0, s1), stopped = counts, crossed or futile
    if not stopped:
        limit = pocock_boundaries(look, m0 + m1 if looked else look, size, plan.alpha)[1]
        crossed = abs(statistic()) >= limit
    n, n1 = len(enrolled), sum(patient[0] for patient in enrolled)
    successes, later_arm = sum(patient[1] for patient in enrolled), crossed and statistic() > 0
    later = sum(rates[later_arm] + plan.drift * (j / (size - 1) - 0.5) for j in range(n, size))
    return {
        "reject": crossed,
        "looked": looked,
        "stopped": stopped,
        "futile": futile,
        "expected_size": n,
        "treated": n1,
        "share": n1 / n,
        "share_squared": (n1 / n) ** 2,
        "successes": successes,
        "successes_of_size": successes + later,
        "worse_arm_more": (2 * n1 - n) * (rates[1] - rates[0]) < 0,
        "guessed": guessed,
        "estimable": bool(m0 and m1),
        "difference": s1 / m1 - s0 / m0 if m0 and m1 else 0,
    }
