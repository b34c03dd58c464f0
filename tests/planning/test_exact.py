import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

from rarsite import Allocation, InputError, Plan, sample_size, simulate
from rarsite.parallel import WorkerPool
from rarsite.planning.monte_carlo import MonteCarlo
from rarsite.planning.study import Study
from rarsite.rehearsal.plain_rule import plain_probability
from tests.plain_score import plain_z
from tests.planning.test_reference import monitoring_of
from tests.published import designs, rounding
from tests.support import reference


def named(cases):
    def name(size, plan, *_):
        rule = plan.allocation
        return f"{size} {rule.target} {rule.procedure} {rule.burn_in_per_arm} {plan.test}"

    return [pytest.param(*case, id=name(*case)) for case in cases]


@pytest.mark.slow
@pytest.mark.parametrize(("size", "plan", "rows", "rates"), named(designs("exact", "standard")))
def test_exact_matches_the_reference(size, plan, rows, rates):
    study = Study(plan, size, MonteCarlo(1, 1, WorkerPool()), exactly=True)
    conditional = study.enumeration.figures(replace(plan, test="conditional"), rates)
    for row, found, held in zip(rows, study.scenarios(rates), conditional, strict=True):
        for column in ("reject", "share", "share_sd", "successes"):
            assert getattr(found, column) == pytest.approx(float(row[column]), rel=2e-12), column
        assert held.reject == pytest.approx(float(row["reject_conditional"]), rel=2e-12)
        assert found.worst_type_one.value == pytest.approx(float(row["worst_type_one"]), abs=5e-6)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("size", "plan", "rows", "rates"), named(case for case in designs() if case[0] <= 200)
)
def test_exact_matches_the_published_tables(size, plan, rows, rates):
    for row, found in zip(rows, simulate(size, rates, plan, exact=True).scenarios, strict=True):
        for column, value in (
            ("reject", found.reject),
            ("share", found.share),
            ("ens", found.successes),
        ):
            given = row[f"exact_{column}"]
            assert value == pytest.approx(float(given), abs=rounding(given) + 1e-12), row


def test_every_figure_matches_a_walk_through_all_paths():
    size, p0, p1, rule = 7, 0.3, 0.8, Allocation(burn_in_per_arm=1, procedure="dbcd")
    expected = dict.fromkeys(
        ("reject", "share", "successes", "bias", "worse_arm_more", "guess_rate"), 0
    )
    for path in itertools.product([(0, 0), (0, 1), (1, 0), (1, 1)], repeat=size):
        chance, guessed, n, s = 1, 0, [0, 0], [0, 0]
        for j, (arm, success) in enumerate(path):
            pi, p = plain_probability(rule, size, j, n[1], *n, *s), (p0, p1)[arm]
            chance *= (pi if arm else 1 - pi) * (p if success else 1 - p)
            guessed += 0.5 if pi == 0.5 else arm == (pi > 0.5)
            n[arm] += 1
            s[arm] += success
        if chance:
            bias = s[1] / n[1] - s[0] / n[0] - (p1 - p0)
            values = abs(plain_z(*n, *s)) > 1.959964, n[1] / size, sum(s), bias, n[0] > n[1]
            for key, value in zip(expected, (*values, guessed / size), strict=True):
                expected[key] += chance * value
    (found,) = simulate(size, [(p0, p1)], Plan(allocation=rule), exact=True).scenarios
    assert {key: getattr(found, key) for key in expected} == pytest.approx(expected, abs=1e-10)


def test_the_conditional_test_holds_its_level_everywhere():
    result = simulate(68, [(0, 1), (1, 1)], Plan(test="conditional"), exact=True)
    assert 0.04 < result.type_one_curves[0].worst.value <= 0.05
    assert [scenario.reject for scenario in result.scenarios] == [pytest.approx(1), 0]
    assert result.warnings == ()


@pytest.mark.parametrize(
    ("size", "changes"),
    [
        (401, {}),
        (68, {"delay": 1}),
        (68, {"allocation": Allocation(update_every=2)}),
        (68, {"missing": 0.1}),
        (68, {"drift": 0.1}),
        (68, {"test": "rerandomization"}),
    ],
)
def test_exact_refuses_what_it_cannot_do(size, changes):
    with pytest.raises(InputError, match="simulate instead"):
        simulate(size, [(0.5, 0.5)], Plan(**changes), exact=True)


def test_the_sample_size_is_the_first_of_five_in_a_row():
    rates, plan = (0.2, 0.8), Plan(allocation=Allocation(target="neyman-score"))
    power = {n: simulate(n, [rates], plan, exact=True).scenarios[0].reject for n in range(4, 40)}
    dips = [n for n in range(5, 30) if power[n] > power[n + 1]]
    for goal in (0.8, (power[dips[0]] + power[dips[0] + 1]) / 2):
        found = sample_size(rates, goal, plan)
        assert found.size == next(n for n in power if all(power[n + k] >= goal for k in range(5)))
        assert found.first_size == next(n for n in power if power[n] >= goal)
        assert found.power == pytest.approx(power[found.size])
    assert found.first_size < found.size
    null = simulate(found.size, [(0.2, 0.2)], plan, exact=True).scenarios[0]
    assert (found.type_one, found.worst_type_one) == (
        pytest.approx(null.reject),
        null.worst_type_one,
    )


def test_a_simulated_sample_size_is_near_the_textbook_one():
    plan = Plan(allocation=Allocation(target="complete"), missing=0.2)
    found = sample_size((0.3, 0.6), 0.8, plan)
    per_arm = (1.96 * math.sqrt(2 * 0.45 * 0.55) + 0.8416 * math.sqrt(0.21 + 0.24)) ** 2 / 0.09
    assert not found.exact
    assert found.size == pytest.approx(2 * per_arm / 0.8, rel=0.05)
    before = simulate(found.size - 1, [(0.3, 0.6)], plan).scenarios[0]
    assert before.reject < 0.8 <= found.power


@pytest.mark.parametrize("row", [row for row in reference("exact_looks") if not row["looks"]])
def test_smoothing_matches_the_reference(row):
    plan = Plan(allocation=Allocation(target=row["target"], smoothing=float(row["smoothing"])))
    rates = [(float(row["p0"]), float(row["p1"]))]
    (found,) = simulate(int(row["size"]), rates, plan, exact=True).scenarios
    for column in ("reject", "successes"):
        assert getattr(found, column) == pytest.approx(float(row[column]), abs=1e-7)


@pytest.mark.slow
@pytest.mark.parametrize("row", [row for row in reference("exact_looks") if row["looks"]])
def test_looks_match_the_reference(row):
    allocation = Allocation(target=row["target"], smoothing=float(row["smoothing"]))
    plan = Plan(allocation=allocation, monitoring=monitoring_of(row))
    p0, p1 = float(row["p0"]), float(row["p1"])
    study = Study(plan, int(row["size"]), MonteCarlo(1, 1, WorkerPool()), exactly=True)
    (found,) = study.enumeration.figures(plan, [(p0, p1)])
    assert found.reject == pytest.approx(float(row["reject"]), abs=2e-5)
    for column in ("expected_size", "successes"):
        assert getattr(found, column) == pytest.approx(float(row[column]), rel=2e-5)
    if p0 == p1 == 0.95:
        error = study.enumeration.type_one(plan).at(np.array([p0]))
        assert error == pytest.approx(float(row["reject"]), abs=2e-5)
