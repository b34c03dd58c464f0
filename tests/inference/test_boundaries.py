import math
from itertools import groupby

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.stats import norm

from rarsite import Monitoring
from rarsite.design.claim import Claim
from rarsite.inference.boundaries import alpha_spent, boundary
from rarsite.inference.judge import Judge, planned_boundaries
from tests.support import reference

USUAL = Claim(alpha=0.05)

DESIGNS = [
    list(rows) for _, rows in groupby(reference("boundaries"), lambda row: list(row.values())[:3])
]


@pytest.mark.parametrize("rows", DESIGNS, ids=lambda rows: " ".join(list(rows[0].values())[:3]))
def test_the_boundaries_are_the_references(rows):
    looks = [round(100 * float(row["fraction"])) for row in rows[:-1]]
    monitoring = Monitoring(looks=looks, spending=rows[0]["spending"])
    found = planned_boundaries(monitoring, Claim(alpha=float(rows[0]["alpha"])), 100)
    for row, look in zip(rows, found, strict=True):
        assert look.alpha_spent == pytest.approx(float(row["alpha_spent"]), rel=1e-8)
        assert look.boundary[0] == pytest.approx(float(row["boundary"]), abs=2e-5)


@pytest.mark.parametrize(("first", "last"), [(50, 100), (50, 51), (99_999, 100_000), (1, 100_000)])
def test_two_looks_spend_their_alpha_however_close_they_are(first, last):
    schedule = (first, 0.02), (last, 0.05)
    one, two, r = boundary(schedule[:1]), boundary(schedule), math.sqrt(first / last)

    def crossing(z):
        return 2 * norm.pdf(z) * norm.sf((two - r * z) / math.sqrt(1 - r * r))

    later, _ = quad(crossing, -one, one, points=[min(two, one)], limit=200)
    assert 2 * norm.sf(one) + later == pytest.approx(0.05, abs=1e-6)


@pytest.mark.parametrize("last", [50, 48, 0])
def test_a_final_analysis_with_no_more_outcomes_is_the_plain_test(last):
    assert boundary(((50, 0.003), (last, 0.05))) == pytest.approx(1.959964, abs=1e-4)


def test_a_look_with_no_alpha_cannot_be_crossed_and_costs_nothing():
    assert alpha_spent("obrien-fleming", USUAL, 1 / 1000) == 0
    found = planned_boundaries(Monitoring(looks=[1, 10, 11]), USUAL, 1000)
    expected = [math.inf, 22.383, 21.339, 1.960]
    assert [look.boundary[0] for look in found] == pytest.approx(expected, abs=1e-3)


def plainly_marked(paths, spent):
    """Each look's boundary and marked paths, straight from docs/methods.md."""
    marked = set()
    for values, alpha in zip(paths, spent, strict=True):
        free = sorted(set(range(len(values))) - marked, key=lambda k: -abs(values[k]))
        limit = abs(values[free[math.floor(alpha * len(values)) - len(marked)]])
        marked = marked | {k for k in free if abs(values[k]) > limit + 1e-9}
        yield limit, marked


@given(st.lists(st.lists(st.integers(-12, 12), min_size=30, max_size=30), min_size=3, max_size=3))
def test_paths_are_marked_as_the_methods_say_and_the_level_holds(paths):
    """Each path in turn is taken for the trial."""
    looks, turns = (
        Judge(Monitoring(looks=[3, 6], spending="pocock"), Claim(alpha=0.31), 9),
        np.arange(30),
    )
    rolled = [np.array(values, float)[(turns[:, None] + turns) % 30] for values in paths]
    found = [looks.interim(m, z[:, 0], z[:, 1:]) for m, z in zip((3, 6), rolled, strict=False)]
    found.append(looks.final(9, rolled[2][:, 0], rolled[2][:, 1:]))
    spent = [0.31 * math.log(1 + (math.e - 1) * t) for t in (1 / 3, 2 / 3, 1)]
    crossed = set()
    for look, (limit, marked) in zip(found, plainly_marked(paths, spent), strict=True):
        crossed |= set(np.flatnonzero(look.crossed).tolist())
        assert (set(look.boundary.tolist()), crossed) == ({limit}, marked)
    assert len(crossed) <= 0.31 * 30


def test_futility_follows_the_trend_and_never_moves_a_boundary():
    z = np.array([-3.5, -1, 0.5, 1.5])
    look = Judge(Monitoring(looks=[50], futility=0.1), USUAL, 100).interim(50, z)
    # Reference: the final boundary after one look at half way.
    expected = norm.sf((1.968596 - z / math.sqrt(0.5)) / math.sqrt(0.5))
    assert look.conditional_power == pytest.approx(expected, abs=1e-6)
    assert look.crossed.tolist() == [True, False, False, False]
    assert look.futile.tolist() == [False, True, True, False]
    assert look.boundary[0] == pytest.approx(2.9626, abs=1e-4)


@pytest.mark.parametrize("row", reference("one_sided"), ids=lambda row: row["fractions"])
def test_one_sided_boundaries_match_the_reference(row):
    *looks, size = (round(300 * float(t)) for t in row["fractions"].split())
    monitoring = Monitoring(looks=looks, spending=row["spending"])
    found = planned_boundaries(monitoring, Claim(alpha=float(row["alpha"]), sides=1), size)
    expected = [float(limit) for limit in row["boundaries"].split()]
    assert [look.boundary[0] for look in found] == pytest.approx(expected, abs=1e-4)


def test_one_side_has_no_lower_boundary():
    judge = Judge(Monitoring(looks=[50]), Claim(alpha=0.025, sides=1), 100)
    assert judge.interim(50, np.array([-9.0, 9.0])).crossed.tolist() == [False, True]
