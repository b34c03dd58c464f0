"""An analysis as sentences and rows, for the terminal and the report alike."""

import math
from collections.abc import Sequence

from rarsite.design.labels import arm_names
from rarsite.inference.conclusions import finding_in_words
from rarsite.inference.results import ArmCounts, Case, Comparison, Interval, Sensitivity
from rarsite.text import counted, p_in_words

Row = tuple[str, ...]

ARM_COLUMNS = ("Arm", "Patients", "With outcome", "Successes", "Rate")
COMPARISON_COLUMNS = ("Treatment", "Successes", "On control", "Difference, in points", "Verdict")


def arm_rows(*arms: ArmCounts) -> list[Row]:
    return [
        (
            f"{arm.label} ({role})",
            *(f"{count:,}" for count in (arm.patients, arm.with_outcome, arm.successes)),
            "none" if arm.rate is None else f"{arm.rate:.1%}",
        )
        for role, arm in zip(arm_names(len(arms)), arms, strict=True)
    ]


def comparison_row(result: Comparison) -> Row:
    """One of several. Its interval has the level that decided it."""
    effect, verdict = (
        result.risk_difference,
        "not judged" if result.reject is None else finding_in_words(result),
    )
    difference = "none" if effect.estimate is None else f"{100 * effect.estimate:+z.1f}"
    if effect.low is not None and effect.high is not None:
        difference += f" ({100 * effect.low:+z.1f} to {100 * effect.high:+z.1f})"
    if result.dropped_at is not None:
        verdict += f"; dropped at {result.dropped_at:,} patients"
    verdict += "".join(f"; CAUTION: {brief}" for brief in result.cautions or ())
    arms = (
        f"{arm.successes:,} of {arm.with_outcome:,}" for arm in (result.treatment, result.control)
    )
    return result.treatment.label, *arms, difference, verdict


def reach(comparisons: Sequence[Comparison]) -> float:
    """How far from no difference a plot of them must go, in whole tenths."""
    ends = (end for c in comparisons for end in (c.line[1], *vars(c.risk_difference).values()))
    return math.ceil(10 * max(0.1, *(abs(end or 0) for end in ends))) / 10


def controls_in_words(result: Comparison) -> str:
    control = f"{counted(result.control.patients, 'patient')} on {result.control.label}"
    if look := result.stopped_at_look:
        known = f"{result.control.with_outcome:,} had an outcome that counted"
        return (
            f"It is compared with the {control} who were enrolled by look {look}, of whom {known}."
        )
    if result.dropped_at is not None:
        return f"It is compared with the {control} who were enrolled before it was dropped."
    return f"It is compared with all {control}."


def test_columns(result: Comparison) -> Row:
    sides = result.sidedness.capitalize() + ", at the margin" * bool(result.margin)
    unadjusted = ", not allowing for the looks" * bool(result.repeated_intervals)
    return "Test", sides + unadjusted, "Significant", "Detail"


def rows_of_tests(result: Comparison, deciding: bool = True) -> list[Row]:
    """The primary test comes first."""
    rows: list[Row] = []
    for name in dict.fromkeys((result.primary, "score", "conditional", "rerandomization")):
        test = getattr(result, name)
        if test and test.pvalue is not None:
            detail = (
                f"Z = {test.statistic:z.3f}"
                if name == "score"
                else f"Monte Carlo SE {test.se:.2g}, {test.reruns:,} reruns"
            )
            verdict = {True: "yes", False: "no", None: "not judged"}[test.reject]
            if result.looks and name == result.primary:
                verdict += ", by the boundary"
            label = f"{name} (primary)" if deciding and name == result.primary else name
            level = result.level if name == "score" else result.alpha
            if level != result.alpha and not result.repeated_intervals:
                detail += f"; nominal level {in_percent(level)}"
                detail += f", for an alpha of {in_percent(result.alpha)}"
            rows.append((label, p_in_words(test.pvalue, level), verdict, detail))
    return rows


def effect_columns(result: Comparison) -> Row:
    method = "Mantel–Haenszel" if result.adjusted_for else "score"
    return "Success, treatment against control", "Estimate", f"{level(result)} {method} interval"


def level(result: Comparison) -> str:
    coverage = result.interval_level or 1 - result.alpha
    if not result.repeated_intervals:
        return in_percent(coverage)
    return f"{'over 99.99%' if coverage > 0.9999 else f'{coverage:.2%}'} repeated"


def in_percent(level: float) -> str:
    return f"{100 * level:.5g}%"


def effect_rows(result: Comparison) -> list[Row]:
    difference = result.risk_difference
    if difference.estimate is None:
        return []
    if difference.low is None or difference.high is None:
        return [("Risk difference", _points(difference.estimate), "none")]
    estimate, low, high = difference.estimate, difference.low, difference.high
    if low * high > 0:
        span = f"{1 / max(abs(low), abs(high)):.1f} to {1 / min(abs(low), abs(high)):.1f}"
    else:
        span = f"{_needed(high)}, through infinity, to {_needed(low)}"
    return [
        ("Risk difference", _points(estimate), f"{100 * low:+.1f} to {_points(high)}"),
        ("Risk ratio", *_ratio(result.risk_ratio)),
        *([("Ratio of failures", *_ratio(result.failure_ratio))] if result.failure_ratio else []),
        ("Odds ratio", *_ratio(result.odds_ratio)),
        ("Number needed to treat", _needed(estimate), span),
    ]


def stagewise_in_words(result: Comparison) -> str | None:
    if (found := result.stagewise) is None:
        return None
    words = (
        "Allowing for the looks, by the stagewise ordering: "
        f"{'one-sided ' * bool(result.sides)}{p_in_words(found.p_value, result.level)}, and the "
        "median-unbiased risk difference is "
        f"{_points(found.estimate)} ({in_percent(1 - result.two_sided)} interval "
        f"{100 * found.low:+.1f} to {_points(found.high)})."
    )
    if (found.p_value <= result.level) != result.reject:
        words += (
            " These figures assume that the trial was bound to end there. It was not, so the "
            "boundary decides, and they do not."
        )
    return words


def _points(difference: float) -> str:
    return f"{100 * difference:+z.1f} points"


def _needed(difference: float) -> str:
    if not difference:
        return "infinite"
    return f"{1 / abs(difference):.1f} to {'benefit' if difference > 0 else 'harm'}"


def _ratio(interval: Interval) -> tuple[str, str]:
    def number(value: float | None) -> str:
        if value is None:
            return "infinity"
        if value < 0.001:  # three decimals would show it as zero
            return f"{value:.1e}" if value else "0"
        return f"{value:,.{3 if value < 10 else 1}f}"

    undefined = interval.estimate is None and interval.low == 0
    estimate = "undefined" if undefined else number(interval.estimate)
    return estimate, f"{number(interval.low)} to {number(interval.high)}"


def case_columns(result: Comparison) -> Row:
    return (
        "Case",
        "Difference",
        "Score test",
        "Within the margin" if result.margin else "Better arm",
    )


def case_rows(result: Comparison, missing: Sensitivity) -> list[Row]:
    level = _threshold(result, missing)

    def row(name: str, difference: float, pvalue: float) -> Row:
        better = ("treatment" if difference > 0 else "control") if pvalue <= level else None
        verdict = _arm(result, better) or "neither"
        if result.margin:
            verdict = "shown" if better else "not shown"
        return name, _points(difference), p_in_words(pvalue, level), verdict

    rows = [
        row(name, case.difference, case.pvalue)
        for name, case in (
            ("Best for treatment", missing.best_case),
            ("Worst for treatment", missing.worst_case),
        )
    ]
    plain = result.unadjusted or result  # as the other cases are
    difference, pvalue = plain.risk_difference.estimate, plain.score.pvalue
    if difference is not None and pvalue is not None:
        rows.insert(0, row("Complete cases", difference, pvalue))
    return rows


def _threshold(result: Comparison, missing: Sensitivity) -> float:
    return result.level if missing.boundary is None else result.pvalue(missing.boundary)


def _arm(result: Comparison, arm: str | None) -> str | None:
    return {"control": result.control.label, "treatment": result.treatment.label}.get(arm or "")


def missing_in_words(result: Comparison, missing: Sensitivity) -> str:
    control, treatment = result.control.label, result.treatment.label
    words = (
        f"Outcomes are missing for {missing.control_missing:,} on {control} and "
        f"{missing.treatment_missing:,} on {treatment}."
    )
    if result.adjusted_for:
        words += (
            " What follows is UNADJUSTED, so it does not test the primary result, and can differ "
            "from it."
        )
    if missing.boundary is not None:
        level = _threshold(result, missing)
        words += f" Each case is judged by the boundary that decided, as p ≤ {level:.3g}."
    test = "unadjusted score test" if result.adjusted_for else "score test"
    change: Case | None = missing.nearest_change
    if change is None:
        return f"{words} Whatever they were, the {test}'s conclusion would be the same."
    better = _arm(result, change.better)
    verdict = f"favour {better}" if better else "find no significant difference"
    if result.margin:
        verdict = f"{'show' if change.not_worse else 'not show'} non-inferiority"
    return (
        f"{words} The nearest tipping point: if {change.control_successes:,} of those on {control} "
        f"and {change.treatment_successes:,} of those on {treatment} were successes, the "
        f"{test} would {verdict} ({p_in_words(change.pvalue, _threshold(result, missing))})."
    )
