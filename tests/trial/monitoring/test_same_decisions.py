"""A simulated trial, and a live one that is given its patients' arms and outcomes."""

import numpy as np
import pytest

from rarsite import Plan, create_trial
from rarsite.planning.batch import simulate_batch
from tests.support import make_design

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
                arm = ("control", "treatment")[int(batch.course[moment].treated[k])]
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
    plan = Plan(**vars(Plan.from_design(DESIGN)) | {"delay": DELAY, "missing": 0.1})
    batch = simulate_batch(plan, SIZE, (0.45, 0.6), 300, np.random.default_rng(1), keep=True)
    endings = zip(
        batch.deciding_look.tolist(), batch.rejected.tolist(), batch.futile.tolist(), strict=True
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
