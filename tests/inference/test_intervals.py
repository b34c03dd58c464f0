import itertools
import math

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.special import xlogy

from rarsite import analyze_counts
from rarsite.design.claim import Claim
from rarsite.inference.comparison import compare
from rarsite.inference.results import ArmCounts
from tests.plain_score import plain_z
from tests.support import flat, reference
from tests.tiers import deep

NAMES = {"difference": "risk_difference", "ratio": "risk_ratio", "odds": "odds_ratio"}


@pytest.mark.parametrize("row", reference("analysis"))
def test_counts_match_the_reference(cli, row):
    found = cli("analyze --json --counts {s0}/{n0} {s1}/{n1}".format(**row)).json
    for key in ("statistic", "pvalue"):
        assert found["score"][key] == pytest.approx(float(row[key]), abs=1e-7)
    for (short, name), end in itertools.product(NAMES.items(), ("low", "high")):
        if row[f"{short}_{end}"]:
            assert found[name][end] == pytest.approx(float(row[f"{short}_{end}"]), abs=1e-7)


@st.composite
def arms(draw):
    patients = draw(st.integers(1, draw(st.sampled_from([3, 40, 100_000]))))
    successes = draw(st.integers(0, patients))
    return draw(st.sampled_from([successes, patients - successes])), patients


@settings(max_examples=deep(60, 400))
@example((1, 1), (59, 60), 0.001)
@given(arms(), arms(), st.sampled_from([0.001, 0.05, 0.2, 0.9]))
def test_an_interval_excludes_no_effect_exactly_when_the_test_rejects(control, treatment, alpha):
    result = analyze_counts(control, treatment, alpha=alpha)
    z = plain_z(control[1], treatment[1], control[0], treatment[0])
    assert result.reject == (math.erfc(abs(z) / math.sqrt(2)) <= alpha)
    for name, no_effect in zip(NAMES.values(), (0, 1, 1), strict=True):
        interval = getattr(result, name)
        high = math.inf if interval.high is None else interval.high
        assert (interval.low <= no_effect <= high) != result.reject
        assert interval.estimate is None or interval.low <= interval.estimate <= high


@pytest.mark.parametrize("counts", [(0, 29, 5, 56), (4, 9, 0, 7), (10, 10, 20, 20), (3, 5, 1, 1)])
def test_limits_with_an_empty_cell_agree_with_a_grid_search(counts):
    s0, m0, s1, m1 = counts
    result = analyze_counts((s0, m0), (s1, m1))
    links = {
        "risk_difference": lambda p, effect: p + effect,
        "risk_ratio": lambda p, effect: p * effect,
        "odds_ratio": lambda p, effect: p * effect / (1 - p + p * effect),
    }
    grid = np.linspace(1e-9, 1 - 1e-9, 400_001)
    for name, link in links.items():
        for limit in filter(None, (getattr(result, name).low, getattr(result, name).high)):
            p1 = link(grid, limit)
            p0, p1 = grid[(p1 > 0) & (p1 < 1)], p1[(p1 > 0) & (p1 < 1)]
            arms = (s0, m0, p0), (s1, m1, p1)
            best = sum(xlogy(s, p) + xlogy(m - s, 1 - p) for s, m, p in arms).argmax()
            pearson = sum(
                (s - m * p[best]) ** 2 / (m * p[best] * (1 - p[best])) for s, m, p in arms
            )
            assert pearson == pytest.approx(3.841459, abs=2e-3), (name, limit)


@pytest.mark.parametrize(
    ("counts", "nulls", "note"),
    [
        ("0/20 0/10", ["risk_ratio", "odds_ratio"], "risk ratio is undefined"),
        ("20/20 10/10", ["odds_ratio"], "odds ratio is undefined"),
        ("0/20 10/10", ["risk_ratio", "odds_ratio"], "upper limit are infinite"),
        ("1/1 0/1", [], "no finite interval"),
        ("0/0 3/5", list(NAMES.values()), "An arm has no outcomes"),
    ],
)
def test_degenerate_counts_say_why_a_number_is_absent(cli, counts, nulls, note):
    found = cli(f"analyze --json --counts {counts}").json
    assert [name for name in NAMES.values() if found[name]["estimate"] is None] == nulls
    assert note in " ".join(found["notes"])
    assert note in flat(cli(f"analyze --counts {counts}").out)


def test_the_number_needed_to_treat_tells_harm_from_benefit(cli):
    needed = analyze_counts((56, 70), (48, 80)).number_needed_to_treat
    expected = -5, -1 / 0.053333849, -1 / 0.337729464
    assert (needed.estimate, needed.low, needed.high) == pytest.approx(expected)
    assert "5.0 to harm 3.0 to 18.7" in flat(cli("analyze --counts 56/70 48/80").out)
    shown = flat(cli("analyze --counts 0/29 5/56").out)
    assert "5.2 to benefit, through infinity, to 31.9 to harm" in shown


@pytest.mark.parametrize("line", ["5/3 1/2", "1:2 1/2", "1/2 1/2 --interim", "1/2 1/2 --alpha 5"])
def test_bad_counts(cli, line):
    cli(f"analyze --counts {line}", code=2)


@given(*[st.integers(0, 9)] * 6)
def test_tipping_points_match_trying_every_possibility(s0, f0, k0, s1, f1, k1):
    n0, n1 = s0 + f0 + k0, s1 + f1 + k1
    result = compare(
        ArmCounts.of("A", n0, s0 + f0, s0),
        ArmCounts.of("B", n1, s1 + f1, s1),
        "x",
        Claim(alpha=0.05),
    )
    missing = result.missing_outcomes
    if not (n0 and n1 and k0 + k1):
        assert missing is None
        return

    def better(a0, a1):
        z = plain_z(n0, n1, s0 + a0, s1 + a1)
        return "treatment" if z > 1.959964 else "control" if z < -1.959964 else None

    cells = {cell: better(*cell) for cell in itertools.product(range(k0 + 1), range(k1 + 1))}
    for a0, point in zip(range(k0 + 1), missing.tipping_points, strict=True):
        column = [cells[a0, a1] for a1 in range(k1 + 1)]
        losses, wins = column.count("control"), column.count("treatment")
        assert point.control_better_up_to == (losses - 1 if losses else None)
        assert point.treatment_better_from == (k1 + 1 - wins if wins else None)
    assert (missing.best_case.better, missing.worst_case.better) == (cells[0, k1], cells[k0, 0])
    change = missing.nearest_change
    assert (change is None) == (set(cells.values()) == {result.better})
    if change:
        assert cells[change.control_successes, change.treatment_successes] != result.better


def test_a_pvalue_is_never_rounded_across_the_level():
    result = analyze_counts((np.int64(1), np.int64(50)), (6, 50))
    assert (result.reject, "p = 0.05004" in result.conclusion) == (False, True)
