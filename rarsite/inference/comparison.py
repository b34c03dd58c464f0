"""Treatment against control: tests, intervals and their notes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rarsite.design.analysis import Hypothesis
from rarsite.design.checks import check_whole
from rarsite.design.claim import Claim
from rarsite.design.keys import MAX_SIZE
from rarsite.inference import intervals, stratified
from rarsite.inference.conclusions import (
    conclusion_in_words,
    harm_in_words,
    shows_harm,
)
from rarsite.inference.results import ArmCounts, Comparison, Interval, RerunTest, ScoreTest
from rarsite.inference.sensitivity import sensitivity
from rarsite.inference.statistics import (
    score_z,
    stratified_z,
)

NEAR_THE_LEVEL = "is within two Monte Carlo standard errors of the level."
_NO_ESTIMATE = Interval(None, None, None)
# The usual rule for Pearson's statistic, which is the square of the score test's.
_LEAST_EXPECTED = 5


def analyze_counts(
    control: tuple[int, int],
    treatment: tuple[int, int],
    *,
    alpha: float = Hypothesis.alpha,
    sides: int = 2,
    nominal_alpha: float | None = None,
    margin: float | None = None,
    measure: str = Hypothesis.measure,
) -> Comparison:
    """The score test and intervals from each arm's (successes, patients)."""
    asked = Hypothesis(
        alpha=alpha, sides=sides, nominal_alpha=nominal_alpha, margin=margin, measure=measure
    )
    arms = []
    for name, (successes, patients) in (("control", control), ("treatment", treatment)):
        patients = check_whole(f"The number of patients on {name}", patients, 0, MAX_SIZE)
        successes = check_whole(f"The number of successes on {name}", successes, 0, patients)
        arms.append(ArmCounts.of(name.capitalize(), patients, patients, successes))
    result = compare(arms[0], arms[1], None, asked.claim_among(2))
    if result.sides and shows_harm(*arms):
        result = replace(result, conclusion=f"{result.conclusion} {harm_in_words(*arms)}")
    warning = small_cell_warning(result)
    return replace(result, notes=(warning, *result.notes)) if warning else result


def small_cell_warning(result: Comparison) -> str | None:
    """For a bare table, which has no design whose error rate could be computed, and no reruns."""
    if result.score.statistic is None:
        return None
    m0, m1, s0, s1 = intervals.table_of_arms(result.control, result.treatment)
    size, arm = min((m0, "control"), (m1, "treatment"))
    count, outcome = min((s0 + s1, "successes"), (m0 + m1 - s0 - s1, "failures"))
    if size * count >= _LEAST_EXPECTED * (m0 + m1):
        return None
    return (
        "A cell is too small for the score test: if the arms were alike, fewer than "
        f"{_LEAST_EXPECTED} {outcome} would be expected on {arm}. The p-value and the intervals "
        "may mislead, so check them with an exact test."
    )


def score_test(control: ArmCounts, treatment: ArmCounts, claim: Claim) -> ScoreTest:
    if not (control.with_outcome and treatment.with_outcome):
        return ScoreTest(None, None, None)
    return _judged(float(score_z(claim, *intervals.table_of_arms(control, treatment))), claim)


def _judged(z: float, claim: Claim) -> ScoreTest:
    return ScoreTest(z, claim.pvalue(z), claim.pvalue(z) <= claim.level)


def compare(
    control: ArmCounts,
    treatment: ArmCounts,
    outcome_name: str | None,
    claim: Claim,
    primary: str = "score",
    rerun_tests: Mapping[str, RerunTest] | None = None,
) -> Comparison:
    score, rerun_tests = score_test(control, treatment, claim), rerun_tests or {}
    alpha = claim.two_sided
    tests: dict[str, ScoreTest | RerunTest] = {"score": score, **rerun_tests}
    difference = ratio = odds = failures = _NO_ESTIMATE
    if score.statistic is not None:
        table = intervals.table_of_arms(control, treatment)
        difference = intervals.risk_difference(table, alpha)
        ratio, odds = intervals.risk_ratio(table, alpha), intervals.odds_ratio(table, alpha)
        failures = intervals.risk_ratio(table.of_failures, alpha)
    result = Comparison(
        **vars(claim),
        conclusion="",
        primary=primary,
        interval_level=None if alpha == claim.alpha else 1 - alpha,
        reject=tests[primary].reject,
        better=None,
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
        missing_outcomes=sensitivity(control, treatment, claim),
    )
    return replace(_concluded(result, outcome_name), notes=tuple(_notes(result)))


def _concluded(result: Comparison, outcome_name: str | None) -> Comparison:
    result = replace(result, better=result.better_if(result.reject, result.score.statistic or 0))
    return replace(result, conclusion=conclusion_in_words(result, outcome_name))


def adjusted(
    plain: Comparison,
    strata: Sequence[intervals.Table],
    names: Sequence[str],
    outcome_name: str,
    rerun_tests: Mapping[str, RerunTest],
) -> Comparison:
    """The same comparison within strata, which keeps `plain` beside it."""
    score = _judged(float(stratified_z(plain, strata)), plain)
    tests: dict[str, ScoreTest | RerunTest] = {"score": score, **rerun_tests}
    primary = tests[plain.primary]
    difference, ratio, odds = stratified.effects(strata, plain.two_sided)
    failures = stratified.effects([table.of_failures for table in strata], plain.two_sided)[1]
    if plain.measure == "ratio" and difference.estimate is not None:
        failures = stratified.inverted(strata, plain, failures.estimate)
    elif plain.margin and difference.estimate is not None:
        difference = stratified.inverted(strata, plain, difference.estimate)
    result = replace(
        plain,
        reject=primary.reject,
        score=score,
        conditional=rerun_tests.get("conditional"),
        rerandomization=rerun_tests.get("rerandomization"),
        risk_difference=difference,
        risk_ratio=ratio,
        odds_ratio=odds,
        failure_ratio=failures,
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
    result = _concluded(result, outcome_name)
    if difference.estimate is None:
        conclusion = (
            f"The adjusted analysis can show nothing: no stratum of {' and '.join(names)} has "
            "outcomes in both arms."
        )
        return replace(result, conclusion=conclusion, notes=(note,))
    return replace(result, notes=(note, *_notes(result)))


def _number_needed(difference: Interval) -> Interval:
    """1/difference, so negative for harm. Its limits exist only if the difference's exclude 0."""
    estimate, low, high = difference.estimate, difference.low, difference.high
    if estimate and low and high and low * high > 0:
        return Interval(1 / estimate, 1 / high, 1 / low)
    return Interval(1 / estimate if estimate else None, None, None)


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
