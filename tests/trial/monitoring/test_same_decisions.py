"""A simulated trial, and a live one that is given its patients' arms and outcomes."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from rarsite import Plan, create_trial
from rarsite.allocation.draw import allocation_draw
from rarsite.planning.batch import simulate_batch
from tests.support import DOSES, make_design

SIZE, DELAY = 24, 2
DESIGN = make_design(
    size=SIZE,
    monitoring={"looks": [8, 15], "spending": "pocock", "futility": 0.05},
    analysis={"alpha": 0.2, "reruns": 19},
)


def live(batch, k, db):
    """It looks the moment that a look is due, and follows the advice."""
    looks = []
    with create_trial(DESIGN, db) as trial:
        for moment in range(SIZE + DELAY):
            if moment < SIZE:
                arm = ("control", "treatment")[int(batch.course[moment].given[k])]
                trial.enroll_manually(f"P{moment}", arm, reason="As simulated")
            if moment >= DELAY:
                patient = batch.course[moment - DELAY]
                value = int(patient.success[k]) if patient.known[k] else "missing"
                trial.record_outcome(f"P{moment - DELAY}", value)
            if trial.status().look_due:
                looks.append(trial.look())
                if looks[-1].advice != "continue":
                    trial.stop(reason="As advised")
                    break
        trial.lock(reason="Never arrived")
        return trial.analyze()


def test_they_make_the_same_decisions():
    plan = replace(Plan.from_design(DESIGN), delay=DELAY, missing=0.1)
    batch = simulate_batch(plan, SIZE, (0.45, 0.6), 300, np.random.default_rng(1), keep=True)
    endings = zip(
        batch.deciding_look.tolist(), batch.rejected[0].tolist(), batch.futile.tolist(), strict=True
    )
    one_of_each = {ending: k for k, ending in enumerate(endings)}
    assert len(one_of_each) == 6
    advice = set()
    for (last, rejected, futile), k in one_of_each.items():
        final = live(batch, k, f"{k}.db")
        assert (final.looks[-1].look, final.reject) == (last + 1, rejected)
        assert (final.looks[-1].advice == "futility") == futile
        for look, simulated in zip(final.looks, batch.judgements(k), strict=False):
            assert look.boundary == pytest.approx(simulated.boundary[0])
            assert look.crossed == simulated.crossed[0]
            advice.add(look.advice)
    assert advice >= {"continue", "benefit", "futility", None}


@pytest.mark.parametrize("rule", [{"target": "bayesian", "update_every": 7}, {"smoothing": 1}])
def test_with_several_arms_the_same_luck_gives_the_same_allocations_drops_and_verdicts(rule):
    size, rates, endings = 60, (0.5, 0.15, 0.5, 0.8), set()
    looks = {"looks": [20, 40], "spending": "pocock", "futility": 0.05}
    design = make_design(
        size=size,
        arms=DOSES,
        allocation=rule,
        monitoring=looks,
        analysis={"alpha": 0.3, "reruns": 19},
    )
    for seed in "abcde":
        luck = np.random.default_rng(ord(seed)).random(size)
        draws = (np.c_[[allocation_draw(seed, k + 1), luck[k]]] for k in range(size))
        scripted = SimpleNamespace(random=lambda out, draws=draws: next(draws))
        plan = replace(Plan.from_design(design), delay=DELAY)
        batch = simulate_batch(plan, size, rates, 1, scripted, keep=True)
        with create_trial(design, f"{seed}.db", seed=seed) as trial:
            arms = following_advice(trial, design, luck, rates)
            final = trial.analyze()
        assert arms == [
            patient.given[0] for patient in batch.course[: int(batch.ending.enrolled[0])]
        ]
        assert [each.reject for each in final.comparisons] == batch.rejected[:, 0].tolist()
        assert [each.looks[-1].statistic for each in final.comparisons] == pytest.approx(
            batch.z[:, 0]
        )
        endings |= {(each.dropped_at is not None, each.better) for each in final.comparisons}
    assert endings >= {(True, None), (False, None), (False, "treatment")}


def following_advice(trial, design, luck, rates):
    arms = []
    for moment in range(design.size + DELAY):
        if moment < design.size:
            arms.append(design.arms.names.index(trial.enroll(f"P{moment}").arm))
        if (due := moment - DELAY) >= 0:
            trial.record_outcome(f"P{due}", int(luck[due] < rates[arms[due]]))
        advice = (
            {c.arm: c.advice for c in trial.look().comparisons} if trial.status().look_due else {}
        )
        if "benefit" in advice.values():
            trial.stop(reason="As advised")
        else:
            for arm in (arm for arm, said in advice.items() if said != "continue"):
                trial.drop(arm, reason="As advised")
        if trial.status().stopped:
            break
    trial.lock(reason="Never arrived")
    return arms
