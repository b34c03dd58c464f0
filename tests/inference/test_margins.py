import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize_scalar
from scipy.stats import binom

from rarsite import analyze_counts
from rarsite.design.claim import Claim, Question
from rarsite.inference.comparison import adjusted, compare
from rarsite.inference.intervals import Table
from rarsite.inference.results import ArmCounts
from rarsite.inference.statistics import score_z, stratified_z
from tests.support import flat, reference

ARM = st.integers(1, 150).flatmap(lambda m: st.tuples(st.integers(0, m), st.just(m)))
MARGINS = st.one_of(
    st.tuples(st.just("difference"), st.floats(0.01, 0.6)),
    st.tuples(st.just("ratio"), st.floats(1.01, 5)),
)
LEVELS = st.sampled_from([0.025, 0.0094, 0.001])


def cells(text):
    return [tuple(map(int, cell.split("/"))) for cell in text.split()]


def tables(controls, treatments):
    return [Table(m0, m1, s0, s1) for (s0, m0), (s1, m1) in zip(controls, treatments, strict=True)]


@pytest.mark.parametrize("row", reference("margins"), ids=lambda row: row["treatment"])
def test_z_matches_the_reference(row):
    question = Question(sides=1, margin=float(row["margin"]), measure=row["measure"])
    first, *more = strata = tables(cells(row["control"]), cells(row["treatment"]))
    z = stratified_z(question, strata) if more else score_z(question, *first)
    assert z == pytest.approx(float(row["statistic"]), abs=1e-6)


@given(ARM, ARM, MARGINS)
def test_the_variance_is_that_of_the_likeliest_rates_on_the_line(control, treatment, asked):
    (s0, m0), (s1, m1), (measure, margin) = control, treatment, asked
    ratio, shift = (margin, 0) if measure == "ratio" else (1, margin)
    q0 = minimize_scalar(
        lambda q: -binom.logpmf(m0 - s0, m0, q) - binom.logpmf(m1 - s1, m1, ratio * q + shift),
        bounds=(0, (1 - shift) / ratio),
        options={"xatol": 1e-12},
    ).x
    q1, room = ratio * q0 + shift, ratio * (1 - s0 / m0) + shift - (1 - s1 / m1)
    expected = room / math.sqrt(q1 * (1 - q1) / m1 + ratio**2 * q0 * (1 - q0) / m0)
    z = score_z(Question(sides=1, margin=margin, measure=measure), m0, m1, s0, s1)
    assert z == pytest.approx(expected, rel=1e-3, abs=1e-6)


def within_the_margin(found):
    if found.measure == "ratio":
        return (found.failure_ratio.high or math.inf) < found.margin
    return found.risk_difference.low > -(found.margin or 0)


@given(ARM, ARM, st.none() | MARGINS, LEVELS)
def test_the_verdict_and_the_interval_agree(control, treatment, asked, level):
    measure, margin = asked or ("difference", None)
    found = analyze_counts(
        control, treatment, sides=1, nominal_alpha=level, margin=margin, measure=measure
    )
    assert found.reject == within_the_margin(found)
    assert (found.better == "treatment") == (found.risk_difference.low > 0)
    assert ("did better" in found.conclusion) == bool(found.better)
    assert "equivalent" not in found.conclusion


@given(ARM, ARM, LEVELS)
def test_they_agree_on_two_sides_at_a_nominal_level(control, treatment, level):
    found = analyze_counts(control, treatment, nominal_alpha=level)
    assert found.reject == (not found.risk_difference.low <= 0 <= found.risk_difference.high)


@given(st.lists(st.tuples(ARM, ARM), min_size=1, max_size=4), MARGINS, LEVELS)
def test_they_agree_within_strata(arms, asked, level):
    strata = tables(*zip(*arms, strict=True))
    m0, m1, s0, s1 = map(sum, zip(*strata, strict=True))
    claim = Claim(alpha=level, sides=1, measure=asked[0], margin=asked[1])
    plain = compare(ArmCounts.of("A", m0, m0, s0), ArmCounts.of("B", m1, m1, s1), None, claim)
    found = adjusted(plain, strata, ["site"], "Alive", {})
    assert found.reject == within_the_margin(found)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("69/76 83/88 --margin 0.1", "Treatment is not worse by more than 10 points"),
        ("170/200 172/210 --margin 1.3 --measure ratio", "Non-inferiority was not shown"),
        ("80/100 50/100", "No benefit of Treatment over Control was shown"),
        ("80/100 50/100", "shows Treatment to be worse"),
    ],
)
def test_the_words_claim_what_was_shown(cli, line, words):
    shown = flat(cli(f"analyze --sides 1 --counts {line}").out)
    assert words in shown
    assert "did better" not in shown
