import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rarsite import Allocation
from rarsite.allocation.arms import chances_after, drawn, fill_chances, targets_after
from rarsite.allocation.cohort import Cohort, Layout
from rarsite.allocation.settings import latest_rule
from rarsite.rehearsal.plain_rule import plain_arm, plain_chances, plain_targets
from tests.support import reference

RULES = st.builds(
    Allocation,
    target=st.sampled_from(
        ["rshir-score", "neyman-score", "rshir-odds", "bayesian", "equal", "complete"]
    ),
    procedure=st.sampled_from(["erade", "erade", "smle"]),
    erade_alpha=st.sampled_from([0.5, 0.2]),
    smoothing=st.sampled_from([0, 2]),
    tempering=st.sampled_from([0.3, 1]),
    min_share=st.sampled_from([0, 0.05, 0.1]),
    control_share=st.sampled_from([None, 0.3]),
)


@st.composite
def states(draw, least=3):
    """n, m and s, and which arms are open."""
    most = draw(st.sampled_from([3, 60]))
    n = draw(st.lists(st.integers(0, most), min_size=least, max_size=8 if least > 2 else 2))
    m = [draw(st.integers(0, each)) for each in n]
    s = [draw(st.integers(0, each)) for each in m]
    dropped = draw(st.sets(st.integers(1, len(n) - 1), max_size=len(n) - 2))
    return n, m, s, [k not in dropped for k in range(len(n))]


def rule_at(allocation, n, m, s, is_open):
    rule = latest_rule(allocation)
    targets = targets_after(rule, 500, m, s, is_open)
    return targets, chances_after(rule, targets, n, [0] * len(n), is_open)


@pytest.mark.parametrize("row", reference("rule"), ids=lambda row: f"{row['target']} {row['n']}")
def test_targets_and_probabilities_match_the_reference(row):
    n, m, s, dropped, targets, chances = (
        [float(x) for x in row[name].split()]
        for name in ("n", "m", "s", "dropped", "targets", "probabilities")
    )
    keys = {name: float(row[name]) for name in ("smoothing", "tempering", "min_share")}
    allocation = Allocation(
        target=row["target"], control_share=float(row["control_share"]) or None, **keys
    )
    found = rule_at(allocation, n, m, s, [k not in dropped for k in range(len(n))])
    assert found == (pytest.approx(targets, abs=1e-9), pytest.approx(chances, abs=1e-9))


@given(RULES, states(), st.floats(0, 0.999999))
def test_the_chances_add_to_one_and_a_dropped_arm_has_none(allocation, state, draw):
    n, m, s, is_open = state
    targets, chances = rule_at(allocation, *state)
    dropped = [k for k, still in enumerate(is_open) if not still]
    assert (sum(targets), sum(chances)) == pytest.approx((1, 1), abs=1e-12)
    assert [(targets[k], chances[k]) for k in dropped] == [(0, 0)] * len(dropped)
    assert targets == pytest.approx(plain_targets(allocation, 500, m, s, dropped), abs=1e-9)
    expected = plain_chances(allocation, 500, n, m, s, [0] * len(n), dropped)
    assert chances == pytest.approx(expected, abs=1e-9)
    assert drawn(chances, draw) == plain_arm(chances, draw) not in dropped


@given(RULES, states(), st.randoms())
def test_the_order_of_the_treatments_changes_no_target(allocation, state, random):
    order = [0, *random.sample(range(1, len(state[0])), len(state[0]) - 1)]
    targets, _ = rule_at(allocation, *state)
    shuffled, _ = rule_at(allocation, *([each[k] for k in order] for each in state))
    assert shuffled == pytest.approx([targets[k] for k in order], abs=1e-12)


@given(RULES.filter(lambda rule: not rule.control_share), states(least=2))
def test_two_arms_are_the_case_of_one_treatment(allocation, state):
    targets, chances = rule_at(allocation, *state)
    fill_chances(latest_rule(allocation), targets, state[0], [0, 0], state[3], general := [0, 0])
    assert general == pytest.approx(chances, abs=1e-11)


@given(RULES, states())
def test_compiled_trials_get_the_same_numbers_and_arms(allocation, state):
    (n, m, s, is_open), draws = state, np.linspace(0, 0.999, 300)
    cohort = Cohort.of(latest_rule(allocation), 500, draws.shape, Layout(arms=len(n)))
    cohort._n.T[:], cohort.m.T[:], cohort.s.T[:] = n, m, s
    cohort.drop(~np.array(is_open)[:, None])
    given_arms, (targets, chances) = cohort.enrol(draws), rule_at(allocation, *state)
    assert {*map(tuple, cohort.targets.T), *map(tuple, cohort.chances.T)} == {
        tuple(targets),
        tuple(chances),
    }
    assert given_arms.tolist() == [drawn(chances, draw) for draw in draws]
