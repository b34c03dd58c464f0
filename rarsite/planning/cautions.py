"""Plain warnings about a design."""

import math
from collections.abc import Iterator, Sequence

from rarsite.design.claim import Claim
from rarsite.inference.boundaries import alpha_spent
from rarsite.planning.plan import Plan, Rates, enough_reruns, holds_its_level, worth_of
from rarsite.planning.results import Scenario
from rarsite.planning.study import Study
from rarsite.text import in_a_row

_POWERS_COMPARED = 3
# A boundary that rests on fewer paths than this is noticeably too strict.
_FEWEST_PATHS = 5


def percent(value: float, se: float = 0, digits: int = 1) -> str:
    return f"{value:.{digits}%}" + (f" (SE {se:.{digits}%})" if se else "")


def whose_rate(claim: Claim) -> str:
    """Of a case in which the null is just true."""
    if claim.margin:
        return "treatment is at the margin and control's rate"
    return "every arm's rate" if claim.treatments else "both arms' rate"


def type_one_warning(study: Study, scenarios: Sequence[Scenario]) -> Iterator[str]:
    plan, worst = study.plan, study.type_one.worst
    # Among patients alike in all that is balanced, the conditional test may have little to shuffle,
    # and it has no boundaries for looks.
    unsuited = plan.drift or plan.allocation.balance or plan.monitoring.looks
    holder = "rerandomization" if unsuited else "conditional"
    if holds_its_level(plan.test, plan.drift) or worst.value - 2 * worst.se <= plan.alpha + 1e-9:
        return
    warning = (
        f"With {study.name}, the {plan.test} test's type-I error reaches "
        f"{percent(worst.value, worst.se, 2)} when {whose_rate(plan.claim)} is {worst.rate:.3f}, "
        f"above the {100 * plan.alpha:g}% level."
    )
    if plan.test == "score":
        warning += " 'rarsite calibrate' finds a nominal_alpha for the conditions that you give it."
    if plan.margin or plan.arms > 2:
        yield warning
        return
    warning += f" The {holder} test holds the level"
    compared = [s for s in scenarios if not s.is_null(s.p0, s.p1)][:_POWERS_COMPARED]
    if not compared or 1 / (1 + enough_reruns(plan.alpha)) > plan.alpha:
        yield f"{warning}{'' if compared else '; add unequal --rates to see its cost in power'}."
        return
    held = study.survey([s.rates for s in compared], f"The {holder} test's power", holder)
    costs = (
        f"{percent(other.reject, other.reject_se)} instead of {percent(s.reject)} at rates "
        f"{s.p0:g} and {s.p1:g}"
        for s, other in zip(compared, held, strict=True)
    )
    yield f"{warning}, with a power of {'; '.join(costs)}."


def few_reruns_warning(plan: Plan, size: int) -> Iterator[str]:
    monitoring = plan.monitoring
    spent = (alpha_spent(monitoring.spending, plan.claim, m / size) for m in monitoring.looks)
    coarse = [str(k) for k, each in enumerate(spent, 1) if each * (plan.reruns + 1) < _FEWEST_PATHS]
    if plan.test == "rerandomization" and coarse and monitoring.spending != "none":
        yield (
            f"With {plan.reruns:,} reruns, too little alpha is spent by look {in_a_row(coarse)} "
            "for it to cross as often as it would in a live trial, which has more reruns; it may "
            "never cross. So the chance of stopping there is understated, and the expected size "
            "overstated. Raise --reruns, up to 9999."
        )


def worse_arm_warnings(study: Study, scenarios: Sequence[Scenario]) -> Iterator[str]:
    for scenario in scenarios if study.plan.allocation.adapts else ():
        noise = 0 if study.exactly else 3 * scenario.share_sd / math.sqrt(study.simulator.trials)
        if lead_of(scenario.shares, scenario.rates) + noise > -0.0005:
            continue
        harm = "gives patients worse arms, on average, than equal allocation would"
        if study.plan.arms == 2:
            most = percent(max(scenario.shares))
            harm = f"favours the worse arm, which gets {most} of the patients on average"
        yield f"At rates {in_a_row(f'{rate:g}' for rate in scenario.rates)}, {study.name} {harm}."


def lead_of(shares: Sequence[float], rates: Rates) -> float:
    """Over equal shares. With two arms, it is the better one's share less a half."""
    worths = worth_of(rates)
    return sum(
        worth * (share - 1 / len(rates)) for worth, share in zip(worths, shares, strict=True)
    )
