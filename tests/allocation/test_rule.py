from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rarsite.allocation.cohort import Cohort, Layout
from rarsite.allocation.draw import allocation_draw, commitment
from rarsite.allocation.rule import probability, rshir_score, target_share
from rarsite.allocation.settings import latest_rule
from rarsite.design.allocation import PROCEDURES, TARGETS, Allocation
from rarsite.design.keys import later_keys
from rarsite.rehearsal.plain_rule import plain_probability, plain_target, rshir_by_bisection
from tests.support import reference


def allocation_of(**keys):
    if keys["target"] not in ("equal", "complete") or keys["min_share"]:
        keys["control_share"] = None
    if later_keys(Allocation(**keys | {"convention": "standard"})):
        keys["convention"] = "standard"
    return Allocation(**keys)


allocations = st.builds(
    allocation_of,
    smoothing=st.sampled_from([0, 0, 0, 0.001, 0.5, 4, 100]),
    target=st.sampled_from(list(TARGETS)),
    procedure=st.sampled_from(list(PROCEDURES)),
    erade_alpha=st.floats(1e-15, 0.999),
    dbcd_gamma=st.floats(0, 5),
    burn_in_per_arm=st.integers(1, 4),
    zero_variance=st.sampled_from(["equal", "clamp"]),
    min_share=st.sampled_from([0, 0.1, 0.5]),
    convention=st.sampled_from(["standard", "pin2025"]),
    tempering=st.sampled_from([0.5, 0.5, 0.5, 0.1, 1]),
    control_share=st.sampled_from([None, 0.3]),
)


@st.composite
def states(draw):
    most = draw(st.sampled_from([4, 40, 49_999]))
    n0, n1 = draw(st.integers(0, most)), draw(st.integers(0, most))
    m0, m1 = draw(st.integers(0, n0)), draw(st.integers(0, n1))
    return n0 + n1, n1, m0, m1, draw(st.integers(0, m0)), draw(st.integers(0, m1))


def rule(allocation, j, n1, *outcomes, size=100):
    settings = latest_rule(allocation)
    target = target_share(settings, size, *outcomes)
    return target, probability(settings, target, j, n1)


@pytest.mark.parametrize("row", reference("rshir_score"))
def test_rshir_score_matches_the_reference(row):
    share = rshir_score(float(row["p0"]), float(row["p1"]))
    assert share == pytest.approx(float(row["target"]), abs=1e-10)


@given(st.sampled_from(["rshir-odds", "bayesian"]), st.integers(1, 5000), st.data())
def test_the_new_targets_favour_the_better_arm_at_all_rates(target, m, data):
    worse = data.draw(st.integers(0, m - 1))
    better = data.draw(st.integers(worse + 1, m))
    share, _ = rule(Allocation(target=target, smoothing=1), 2 * m, m, m, m, worse, better)
    assert 0.5 < share < (2 / 3 if target == "rshir-odds" else 1)


@pytest.mark.deep
def test_rshir_score_is_within_1e_11_of_bisection_from_edge_to_edge():
    edge = np.geomspace(1e-5, 0.05, 20)
    rates = np.concatenate([edge, np.linspace(0.06, 0.94, 89), 1 - edge])
    expected = [[rshir_by_bisection(p0, p1) for p1 in rates] for p0 in rates]
    assert (
        np.abs(np.vectorize(rshir_score)(rates[:, None], rates[None, :]) - expected).max() < 1e-11
    )


@pytest.mark.parametrize("row", reference("draws"))
def test_draws_match_the_reference_exactly(row):
    assert allocation_draw(row["seed"], int(row["sequence"])) == float(row["draw"])


def test_commitment():
    # printf commitment | openssl dgst -sha256 -hmac rehearsal
    expected = "1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"
    assert commitment("rehearsal") == expected


@pytest.mark.parametrize(
    ("target", "settings", "control", "treatment", "expected"),
    [
        # Arms are (successes, outcomes). The standard deviations at 0.5 and 0.9 are 0.5 and 0.3.
        ("neyman-score", {}, (5, 10), (9, 10), 5 / 8),
        ("neyman-wald", {}, (5, 10), (9, 10), 3 / 8),
        ("rshir-wald", {}, (1, 10), (9, 10), 3 / 4),
        ("complete", {}, (5, 10), (9, 10), 1 / 2),
        ("rshir-score", {}, (3, 10), (6, 20), 1 / 2),
        # An arm without outcomes comes before the zero-variance rule.
        ("rshir-score", {}, (0, 0), (9, 10), 1 / 2),
        ("neyman-score", {"zero_variance": "clamp"}, (5, 10), (0, 0), 1 / 2),
        ("rshir-wald", {"zero_variance": "clamp"}, (0, 0), (0, 3), 1 / 2),
        # All outcomes alike.
        ("neyman-score", {}, (5, 10), (10, 10), 1 / 2),
        ("rshir-wald", {}, (5, 10), (10, 10), 1 / 2),
        ("rshir-score", {"zero_variance": "clamp"}, (0, 10), (9, 10), 1 / 2),
        ("neyman-score", {"zero_variance": "clamp"}, (5, 10), (10, 10), 99 / 100),
        ("neyman-score", {"zero_variance": "clamp"}, (0, 10), (9, 10), 1 / 100),
        ("neyman-wald", {"zero_variance": "clamp"}, (0, 10), (10, 10), 1 / 2),
        ("rshir-wald", {"zero_variance": "clamp"}, (1, 4), (10, 10), 2 / 3),
        # The minimum share comes last.
        ("rshir-wald", {"min_share": 0.3}, (1, 10), (9, 10), 0.7),
        ("neyman-score", {"zero_variance": "clamp", "min_share": 0.2}, (0, 10), (9, 10), 0.2),
        ("equal", {}, (5, 10), (9, 10), 1 / 2),
        # Smoothed to 1/2 and 9/10, and never alike; but an arm without outcomes still gives 1/2.
        ("neyman-score", {"smoothing": 1}, (4, 8), (8, 8), 5 / 8),
        ("neyman-score", {"smoothing": 1}, (0, 0), (8, 8), 1 / 2),
        # Sample variances: 1/2 and 1/4, and zero from a single outcome.
        ("neyman-score", {"convention": "pin2025"}, (1, 2), (1, 4), 2 - 2**0.5),
        ("neyman-wald", {"convention": "pin2025", "zero_variance": "clamp"}, (1, 2), (1, 1), 0.01),
    ],
)
def test_target(target, settings, control, treatment, expected):
    (s0, m0), (s1, m1) = control, treatment
    share, _ = rule(Allocation(target=target, **settings), 40, 20, m0, m1, s0, s1)
    assert share == pytest.approx(expected, abs=1e-14)


@pytest.mark.parametrize(
    ("settings", "enrolled", "on_treatment", "expected"),
    [
        # The target is 5/8 in every row.
        ({}, 40, 26, 5 / 16),  # ahead
        ({}, 40, 24, 13 / 16),  # behind
        ({}, 40, 25, 5 / 8),  # tied, though rounding separates 25/40 from the target
        ({"erade_alpha": 0.8}, 40, 26, 1 / 2),
        ({"erade_alpha": 0.8}, 40, 24, 7 / 10),
        ({"convention": "pin2025"}, 40, 25, 5 / 16),  # 26/41 is ahead
        ({"convention": "pin2025"}, 39, 24, 5 / 8),
        ({"procedure": "smle"}, 40, 10, 5 / 8),
        ({"procedure": "dbcd"}, 40, 20, 125 / 152),
        ({"procedure": "dbcd", "dbcd_gamma": 0}, 40, 20, 5 / 8),
        ({"target": "complete"}, 40, 30, 1 / 2),
        ({"target": "equal"}, 40, 21, 1 / 4),  # Efron's coin
    ],
)
def test_procedure(settings, enrolled, on_treatment, expected):
    allocation = Allocation(**{"target": "neyman-score", **settings})
    _, probability = rule(allocation, enrolled, on_treatment, 10, 10, 5, 9)
    assert probability == pytest.approx(expected, abs=1e-14)


@pytest.mark.parametrize(
    ("enrolled", "on_treatment", "expected"),
    [(0, 0, 1 / 2), (1, 0, 2 / 3), (1, 1, 1 / 3), (2, 2, 0), (3, 1, 1), (3, 3, 0), (3, 0, 1)],
)
def test_burn_in_is_one_permuted_block(enrolled, on_treatment, expected):
    assert rule(Allocation(), enrolled, on_treatment, 0, 0, 0, 0)[1] == expected


@given(allocations, states())
def test_rule_agrees_with_the_plain_reference(allocation, state):
    target, probability = rule(allocation, *state, size=100_000)
    assert target == pytest.approx(plain_target(allocation, 100_000, *state[2:]), abs=1e-11)
    assert probability == pytest.approx(plain_probability(allocation, 100_000, *state), abs=1e-9)


@given(allocations, states())
def test_swapping_the_arms_mirrors_the_rule(allocation, state):
    allocation = replace(allocation, convention="standard", control_share=None)
    j, n1, m0, m1, s0, s1 = state
    mirrored = rule(allocation, j, j - n1, m1, m0, s1, s0)
    assert np.add(rule(allocation, *state), mirrored) == pytest.approx([1, 1], abs=1e-9)


@given(allocations, states().filter(lambda state: state[0] >= 8))
def test_no_allocation_is_certain_after_the_burn_in(allocation, state):
    assert 0 < rule(allocation, *state, size=100_000)[1] < 1


@given(allocations, st.lists(states(), min_size=1, max_size=20))
def test_the_compiled_rule_gives_the_very_numbers_of_the_plain_one(allocation, batch):
    for j, *counts in batch:
        cohort = Cohort.of(
            latest_rule(allocation), 100, (37,), Layout()
        )  # enough to be taken several at once
        cohort.enrolled = j
        for array, count in zip((cohort._n[1], *cohort.against_control(1)), counts, strict=True):
            array[:] = count
        cohort.enrol(np.zeros(37))
        assert set(zip(cohort.targets[1], cohort.chances[1], strict=True)) == {
            rule(allocation, j, *counts)
        }


@given(allocations, states(), st.integers(0, 11), st.data())
def test_balance_mirrors_and_is_never_certain(allocation, state, factors, data):
    target = "equal" if allocation.target == "complete" else allocation.target
    allocation = replace(
        allocation, target=target, procedure="erade", convention="standard", balance=["f"]
    )
    j, n1, m0, m1, s0, s1 = state
    n0f, n1f = (data.draw(st.integers(0, factors * count)) for count in (j - n1, n1))
    settings, size, jf = latest_rule(allocation), 100_000, n0f + n1f
    chance = probability(settings, target_share(settings, size, m0, m1, s0, s1), j, n1, jf, n1f)
    mirrored = probability(
        settings, target_share(settings, size, m1, m0, s1, s0), j, j - n1, jf, n0f
    )
    assert 0 < chance < 1
    assert allocation.control_share or chance + mirrored == pytest.approx(1, abs=1e-9)
    assert chance == pytest.approx(plain_probability(allocation, size, *state, jf, n1f), abs=1e-9)
