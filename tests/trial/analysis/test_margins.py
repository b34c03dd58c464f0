from pathlib import Path

import pytest

from rarsite import create_trial, render_report
from tests.support import add_outcomes, flat, make_design


def ended(analysis, control, treatment, **design):
    size = control[1] + treatment[1]
    trial = create_trial(make_design(size=size, analysis=analysis, **design))
    add_outcomes(trial, control, treatment)
    return trial


def test_a_margin_has_no_reruns_and_a_result_without_those_who_withdrew(cli):
    with ended({"sides": 1, "margin": 0.1}, (69, 76), (83, 88)) as trial:
        trial.withdraw("P1", reason="Moved away")
        trial.lock()
        full = trial.final_report()
    found = full.analysis
    assert found.score.statistic == pytest.approx(2.95715128)  # as rpact has it
    assert (found.reject, found.better, found.conditional, found.rerandomization) == (
        True,
        *[None] * 3,
    )
    assert (found.per_protocol.control.patients, found.per_protocol.control.successes) == (75, 68)
    for text in render_report(full), flat(cli("analyze").out):
        assert "Drug is not worse by more than 10 points" in text
        assert "did better" not in text
        assert "equivalent" not in text


def test_the_verdict_the_interval_and_the_tipping_points_use_the_nominal_level():
    """Z is 2.06, so p is 0.039."""
    for level, reject in (None, True), (0.03, False):
        Path("rarsite.db").unlink(missing_ok=True)
        with ended({"nominal_alpha": level, "reruns": 99}, (11, 30), (19, 30)) as trial:
            trial.lock()
            found = trial.analyze()
        assert (found.reject, found.risk_difference.low > 0) == (reject, reject)
        assert ("nominal level of 0.03" in found.conclusion) == bool(level)


def test_a_one_sided_look_cannot_cross_for_harm_but_says_it():
    design = make_design(size=60, analysis={"sides": 1, "reruns": 99}, monitoring={"looks": [40]})
    with create_trial(design) as trial:
        add_outcomes(trial, (19, 20), (2, 20))
        look = trial.look()
        assert (look.crossed, look.advice) == (False, "continue")
        trial.stop(reason="Harm")
        trial.lock()
        found = trial.analyze()
        assert trial.verify().ok
    assert (found.reject, found.better) == (False, None)
    assert "shows Drug to be worse" in found.conclusion


def test_one_sided_reruns_rank_the_signed_statistic():
    design = make_design(size=30, analysis={"sides": 1, "test": "rerandomization", "reruns": 999})
    with create_trial(design, seed="s") as trial:
        for number in range(30):
            trial.record_outcome(f"P{number}", int(trial.enroll(f"P{number}").arm == "control"))
        trial.lock()
        found = trial.analyze()
    assert (found.rerandomization.pvalue, found.conditional.pvalue, found.reject) == (1, 1, False)


def test_at_a_first_look_the_stagewise_estimate_is_the_observed_one():
    design = make_design(
        size=200, analysis={"sides": 1, "margin": 0.1}, monitoring={"looks": [150], "futility": 0.1}
    )
    with create_trial(design) as trial:
        add_outcomes(trial, (68, 70), (78, 80))
        trial.look()
        trial.stop(reason="As advised")
        trial.lock()
        full = trial.final_report()
    assert full.analysis.stagewise.estimate == pytest.approx(78 / 80 - 68 / 70)
    assert "chance of showing non-inferiority, should" in flat(render_report(full))
