"""Treatment against control: tests, intervals, and the sentence that states the result."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rarsite.design.analysis import Hypothesis
from rarsite.design.checks import check_whole
from rarsite.design.keys import MAX_SIZE
from rarsite.inference import intervals, stratified
from rarsite.inference.results import ArmCounts, Comparison, Interval, RerunTest, ScoreTest
from rarsite.inference.sensitivity import sensitivity
from rarsite.inference.statistics import adjusted_z, better_arm, normal_pvalue, z_statistic
from rarsite.text import p_in_words

NEAR_THE_LEVEL = "is within two Monte Carlo standard errors of the level."
_NO_ESTIMATE = Interval(None, None, None)
# The usual rule for Pearson's statistic, which is the square of the score test's.
_LEAST_EXPECTED = 5


def analyze_counts(
    control: tuple[int, int], treatment: tuple[int, int], *, alpha: float = 0.05
) -> Comparison:
    """The score test and intervals from each arm's (successes, patients)."""
    Hypothesis(alpha=alpha)
    arms = []
    for name, (successes, patients) in (("control", control), ("treatment", treatment)):
        patients = check_whole(f"The number of patients on {name}", patients, 0, MAX_SIZE)
        successes = check_whole(f"The number of successes on {name}", successes, 0, patients)
        arms.append(ArmCounts.of(name.capitalize(), patients, patients, successes))
    result = compare(arms[0], arms[1], None, alpha)
    warning = small_cell_warning(result)
    return replace(result, notes=(warning, *result.notes)) if warning else result


def small_cell_warning(result: Comparison) -> str | None:
    """For a bare table, which has no design whose error rate could be computed, and no reruns."""
    if result.score.statistic is None:
        return None
    m0, m1, s0, s1 = _table(result.control, result.treatment)
    size, arm = min((m0, "control"), (m1, "treatment"))
    count, outcome = min((s0 + s1, "successes"), (m0 + m1 - s0 - s1, "failures"))
    if size * count >= _LEAST_EXPECTED * (m0 + m1):
        return None
    return (
        "A cell is too small for the score test: if the arms were alike, fewer than "
        f"{_LEAST_EXPECTED} {outcome} would be expected on {arm}. The p-value and the intervals "
        "may mislead, so check them with an exact test."
    )


def score_test(control: ArmCounts, treatment: ArmCounts, alpha: float) -> ScoreTest:
    if not (control.with_outcome and treatment.with_outcome):
        return ScoreTest(None, None, None)
    statistic = float(z_statistic("score", *_table(control, treatment)))
    pvalue = normal_pvalue(statistic)
    return ScoreTest(statistic, pvalue, pvalue <= alpha)


def compare(
    control: ArmCounts,
    treatment: ArmCounts,
    outcome_name: str | None,
    alpha: float,
    primary: str = "score",
    rerun_tests: Mapping[str, RerunTest] | None = None,
) -> Comparison:
    score, rerun_tests = score_test(control, treatment, alpha), rerun_tests or {}
    tests: dict[str, ScoreTest | RerunTest] = {"score": score, **rerun_tests}
    difference = ratio = odds = failures = _NO_ESTIMATE
    if score.statistic is not None:
        table = _table(control, treatment)
        difference = intervals.risk_difference(table, alpha)
        ratio, odds = intervals.risk_ratio(table, alpha), intervals.odds_ratio(table, alpha)
        failures = intervals.risk_ratio(table.of_failures, alpha)
    z = score.statistic or 0
    result = Comparison(
        conclusion="",
        primary=primary,
        alpha=alpha,
        reject=tests[primary].reject,
        better=better_arm(z, bool(tests[primary].reject)),
        control=control,
        treatment=treatment,
        score=score,
        conditional=rerun_tests.get("conditional"),
        rerandomization=rerun_tests.get("rerandomization"),
        risk_difference=difference,
        risk_ratio=ratio,
        odds_ratio=odds,
        failure_ratio=failures,
        number_needed_to_treat=_number_needed(difference),
        notes=(),
        disagreement=_disagreement(tests, primary),
        missing_outcomes=sensitivity(control, treatment, alpha, better_arm(z, bool(score.reject))),
    )
    conclusion = _conclusion(result, outcome_name, tests[primary].pvalue)
    return replace(result, conclusion=conclusion, notes=tuple(_notes(result)))


def adjusted(
    plain: Comparison,
    strata: Sequence[intervals.Table],
    names: Sequence[str],
    outcome_name: str,
    rerun_tests: Mapping[str, RerunTest],
) -> Comparison:
    """The same comparison within strata, which keeps `plain` beside it."""
    z = float(adjusted_z(strata))
    score = ScoreTest(z, normal_pvalue(z), normal_pvalue(z) <= plain.alpha)
    tests: dict[str, ScoreTest | RerunTest] = {"score": score, **rerun_tests}
    primary = tests[plain.primary]
    difference, ratio, odds = stratified.effects(strata, plain.alpha)
    result = replace(
        plain,
        reject=primary.reject,
        better=better_arm(z, bool(primary.reject)),
        score=score,
        conditional=rerun_tests.get("conditional"),
        rerandomization=rerun_tests.get("rerandomization"),
        risk_difference=difference,
        risk_ratio=ratio,
        odds_ratio=odds,
        failure_ratio=stratified.effects([table.of_failures for table in strata], plain.alpha)[1],
        number_needed_to_treat=_number_needed(difference),
        disagreement=_disagreement(tests, plain.primary),
        adjusted_for=tuple(names),
        unadjusted=plain,
    )
    idle = sum(table.m0 + table.m1 for table in strata if not (table.m0 and table.m1))
    note = (
        f"The tests and effects are adjusted for {' and '.join(names)}. Of the patients with an "
        f"outcome, {idle:,} lie in strata that lack an arm, and so add nothing."
    )
    conclusion = _conclusion(result, outcome_name, primary.pvalue)
    if difference.estimate is None:
        conclusion = (
            f"The adjusted analysis can show nothing: no stratum of {' and '.join(names)} has "
            "outcomes in both arms."
        )
        return replace(result, conclusion=conclusion, notes=(note,))
    return replace(result, conclusion=conclusion, notes=(note, *_notes(result)))


def _table(control: ArmCounts, treatment: ArmCounts) -> intervals.Table:
    return intervals.Table(
        control.with_outcome, treatment.with_outcome, control.successes, treatment.successes
    )


def _number_needed(difference: Interval) -> Interval:
    """1/difference, so negative for harm. Its limits exist only if the difference's exclude 0."""
    estimate, low, high = difference.estimate, difference.low, difference.high
    if estimate and low and high and low * high > 0:
        return Interval(1 / estimate, 1 / high, 1 / low)
    return Interval(1 / estimate if estimate else None, None, None)


def _conclusion(result: Comparison, outcome_name: str | None, pvalue: float | None) -> str:
    control, treatment = result.control, result.treatment
    if pvalue is None:
        empty = " and ".join(arm.label for arm in (control, treatment) if not arm.with_outcome)
        return f"There is no test and no estimate, because there are no outcomes on {empty}."
    return verdict_in_words(result, outcome_name, p_in_words(pvalue, result.alpha))


def verdict_in_words(result: Comparison, outcome_name: str | None, grounds: str) -> str:
    control, treatment = result.control, result.treatment
    first, second = (control, treatment) if result.better == "control" else (treatment, control)
    of_outcome = f" for '{outcome_name}'" if outcome_name else ""
    within = f" adjusted for {' and '.join(result.adjusted_for)}" if result.adjusted_for else ""
    evidence = (
        f"the success rate{of_outcome} was {first.rate:.1%} against {second.rate:.1%} "
        f"({result.primary} test{within}, {grounds})."
    )
    if result.better is None:
        return (
            f"{first.label} and {second.label} did not differ significantly: {evidence} This does "
            "not show that they are equally good."
        )
    harm = " The treatment was harmful: it did worse than control." if first is control else ""
    return f"{first.label} did better than {second.label}: {evidence}{harm}"


def rates_in_words(result: Comparison, outcome_name: str) -> str:
    control, treatment = result.control, result.treatment
    return (
        f"The success rate for '{outcome_name}' was {treatment.rate:.1%} on {treatment.label} and "
        f"{control.rate:.1%} on {control.label}."
    )


def _disagreement(tests: Mapping[str, ScoreTest | RerunTest], primary: str) -> str | None:
    yes, no = (
        [name for name, test in tests.items() if test.reject is side] for side in (True, False)
    )
    if not (yes and no):
        return None
    return (
        f"The tests disagree: the difference is significant by {' and '.join(yes)}, but not by "
        f"{' and '.join(no)}. The conclusion follows the {primary} test, which the design fixed."
    )


def _notes(result: Comparison) -> Iterator[str]:
    if result.score.statistic is None:
        yield "An arm has no outcomes, so there are no tests or estimates."
        return
    if result.risk_difference.low is None:
        yield "The adjusted risk difference has no interval: too many outcomes are alike."
    for name, interval in (
        ("risk ratio", result.risk_ratio),
        ("ratio of failures", result.failure_ratio or _NO_ESTIMATE),
        ("odds ratio", result.odds_ratio),
    ):
        if result.adjusted_for:
            if interval.high is None:
                yield f"The adjusted {name} has no finite interval: too many outcomes are alike."
        elif interval.estimate is None and interval.low == 0:
            yield f"The {name} is undefined and unbounded, because all outcomes are alike."
        elif interval.estimate is None:
            yield f"The {name} and its upper limit are infinite: one arm's outcomes are alike."
    if result.number_needed_to_treat.estimate is None:
        yield "The number needed to treat is infinite, because the two rates are equal."
    elif result.number_needed_to_treat.low is None:
        yield "The number needed to treat has no finite interval, as the difference may be zero."
    for name in ("conditional", "rerandomization"):
        test = getattr(result, name)
        if test and test.pvalue is not None and abs(test.pvalue - result.alpha) < 2 * test.se:
            yield f"The {name} p-value {NEAR_THE_LEVEL}"


def without_verdict(found: Comparison, conclusion: str) -> Comparison:
    """The same figures, with no test judged."""
    return replace(
        found,
        conclusion=conclusion,
        reject=None,
        better=None,
        disagreement=None,
        score=replace(found.score, reject=None),
        conditional=found.conditional and replace(found.conditional, reject=None),
        rerandomization=found.rerandomization and replace(found.rerandomization, reject=None),
        unadjusted=found.unadjusted and without_verdict(found.unadjusted, conclusion),
    )
