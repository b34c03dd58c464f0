"""Each way in which a trial can end, and its verdict."""

import html
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from scipy.stats import norm

from rarsite import Monitoring, RefusedError, create_trial, open_trial, render_report
from rarsite.design.claim import Claim
from rarsite.inference.judge import Judge
from rarsite.inference.statistics import z_statistic
from rarsite.trial.lifecycle.ending import Ending
from tests.support import ROOT, add_outcomes, at_a_terminal, flat, make_design, reference

PLAN = {"size": 60, "monitoring": {"looks": [20, 40]}}


def begun(control=(3, 10), treatment=(8, 10), **keys):
    """By default Z is 2.25: significant by itself, and far short of the first boundary."""
    trial = create_trial(make_design(**PLAN | keys), "rarsite.db", seed="s")
    add_outcomes(trial, control, treatment)
    return trial


def ended(trial, **how):
    trial.lock(**how)
    found = trial.analyze()
    assert flat(found.conclusion) in flat(html.unescape(render_report(trial.final_report())))
    return found


def test_closing_is_no_way_to_win(cli):
    with begun() as trial:
        look = trial.look()
        said = flat(cli("close --reason 'Looks good'").out)
        assert "spends only the alpha of that fraction" in said
        assert "--independent" in said
        found = ended(trial)
    assert (found.reject, found.looks[-1].boundary) == (False, look.boundary)
    assert "ended early, with 20 of 60 outcomes (“Looks good”)" in found.conclusion
    assert "only the alpha of that fraction" in found.conclusion
    assert found.risk_difference.low < 0


def test_a_short_ending_spends_the_alpha_of_its_own_fraction():
    with begun() as trial:
        trial.look()
        add_outcomes(trial, (2, 5), (4, 5))
        trial.close_enrolment(reason="Enough")
        trial.lock()
        last = trial.analyze().looks[-1]
    assert last.alpha_spent == pytest.approx(4 * norm.sf(norm.isf(0.0125) / 0.5**0.5))
    assert (last.fraction, last.crossed) == (0.5, False)


@pytest.mark.slow
@pytest.mark.parametrize("where", ["close", "lock", "unseen"])
def test_an_end_that_the_results_did_not_decide_spends_all(cli, where):
    with begun() as trial:
        if where != "unseen":
            trial.look()
        cli("close --reason 'Funds gone'" + " --independent" * (where == "close"))
        found = ended(trial, independent=where == "lock")
        trial.unlock(reason="A query")
        trial.lock()
        assert trial.analyze().reject  # that analysis was no disclosure before the end
    assert (found.reject, found.looks[-1].alpha_spent) == (True, 0.05)
    assert "Funds gone" in found.conclusion
    assert ("attested" in found.conclusion) == (where != "unseen")


@pytest.mark.slow
@pytest.mark.parametrize("independent_close", [False, True])
def test_a_lock_cannot_make_up_the_size_with_what_it_declares_missing(cli, independent_close):
    with begun() as trial:
        trial.look()
        for number in range(38):
            trial.enroll(f"Q{number}")
        trial.close_enrolment(reason="Nearly full", independent=independent_close)
        assert "at most 20 of 60" in flat(cli("lock --reason 'Cannot wait'").out)
        assert not trial.analyze().reject
        trial.unlock(reason="To try again")
        found = ended(trial, independent=True)
    assert (found.reject, found.ending.complete) == (False, 20)
    assert "Cannot wait" in found.conclusion


def test_a_trial_without_looks_keeps_its_verdict_with_a_caution():
    with begun(monitoring={}) as trial:
        trial.status(unblinded=True)
        trial.close_enrolment(reason="Enough")
        found = ended(trial)
    assert found.reject
    assert "CAUTION: results by arm had been shown" in found.conclusion


def test_a_trial_that_release_0_2_locked_keeps_its_verdict_and_its_look(cli):
    with closing(sqlite3.connect("rarsite.db")) as connection:
        connection.executescript((ROOT / "tests/stored/0003/ended_short.sql").read_text())
    cli("upgrade")
    with open_trial() as trial:
        trial.unlock(reason="A query")
        trial.lock()
        found = trial.analyze()
        assert trial.verify().ok
    look, final = found.looks
    assert look.conditional_power == pytest.approx(
        norm.cdf((look.statistic * 3**0.5 - norm.isf(0.025)) / (2 / 3) ** 0.5)
    )
    assert (found.reject, final.alpha_spent) == (True, 0.05)
    assert "CAUTION: results by arm had been shown" in found.conclusion


@pytest.mark.parametrize("strategy", ["close", "stop", "lock with outcomes pending"])
def test_no_strategy_of_ending_exceeds_the_level(strategy):
    """It ends at the first look where |Z| > 1.96, after up to 30 more outcomes if it closes."""
    trials, random = 200_000, np.random.default_rng(1)
    late = {"close": 0, "stop": 0, "lock with outcomes pending": 30}[strategy]
    moments = sorted({100, 100 + late, 200, 200 + late, 300})
    successes = random.binomial(np.diff([0, *moments]) // 2, 0.5, (2, trials, len(moments))).cumsum(
        2
    )
    z = {m: z_statistic("score", m / 2, m / 2, *successes[..., k]) for k, m in enumerate(moments)}
    judge = Judge(Monitoring(looks=[100, 200]), Claim(alpha=0.05), 300)
    going, rejected = np.ones(trials, bool), np.zeros(trials, bool)
    for known in (100, 200):
        crossed, ends = judge.interim(known, z[known]).crossed, going & (abs(z[known]) > 1.96)
        if strategy != "stop":
            how = {"results_shown": True, "closed_independently": False}
            ending = Ending(size=300, enrolled=300 if late else known, complete=known + late, **how)
            fraction = ending.fraction if ending.in_doubt else 1
            crossed = judge.final(known + late, z[known + late], fraction=fraction).crossed
        rejected, going = rejected | (ends & crossed), going & ~ends
    error = (rejected | (going & judge.final(300, z[300]).crossed)).mean()
    print(f"{strategy}: {error:.4f}")
    assert 0.02 < error <= 0.05


@pytest.mark.slow
@pytest.mark.parametrize("monitoring", [{}, {"looks": [20]}, {"looks": [40]}])
def test_a_stop_needs_no_look(cli, monitoring):
    with begun((8, 10), (3, 10), monitoring=monitoring) as trial:
        asked = flat(at_a_terminal("stop --reason Deaths", "y\n").err)
        assert "NO TEST" in asked
        assert ("give up look 1, which is DUE" in asked) == (monitoring == {"looks": [20]})
        with pytest.raises(RefusedError, match="stopped"):
            trial.enroll("Late")
        assert "Deaths" not in cli("audit").out
        found = ended(trial)
        assert trial.verify().ok
    assert (found.reject, found.better, found.score.reject, found.stopped) == (
        False,
        None,
        None,
        True,
    )
    assert "stopped before any planned test, with 20 of 60 patients (“Deaths”)" in found.conclusion
    assert "ordinary 95% interval shows Drug to be worse" in found.conclusion


@pytest.mark.deep
def test_a_stop_while_a_newer_look_is_due_rests_on_the_last_one_made():
    with begun() as trial:
        trial.look()
        add_outcomes(trial, (0, 10), (10, 10))
        assert trial.stop(reason="Safety").stopped_at_look == 1
        found = ended(trial)
    assert (found.reject, found.stopped_at_look) == (False, 1)


def test_the_headline_says_if_a_crossing_no_longer_holds():
    with begun((0, 10), (9, 10)) as trial:
        assert trial.look().advice == "benefit"
        trial.enroll("Lost")
        trial.stop(reason="As advised")
        assert "CAUTION" not in ended(trial, reason="Lost").conclusion
        trial.unlock(reason="Monitoring visit")
        for patient in ("P1", "P2"):
            trial.record_outcome(patient, "alive", reason="Mistyped")
        found = ended(trial)
    assert found.reject
    assert "as since corrected, the statistic no longer crosses" in found.conclusion
    assert "with all the outcomes, the statistic no longer crosses" in found.conclusion
    missing = found.all_outcomes.missing_outcomes
    assert (missing.boundary, missing.best_case.better) == (found.looks[0].boundary, None)


def test_conditional_power_is_that_of_crossing_the_final_boundary():
    keys = {"size": 80, "monitoring": {"looks": [40], "spending": "pocock"}}
    with begun((9, 20), (12, 20), **keys) as trial:
        assert trial.look().conditional_power == pytest.approx(0.113, abs=0.0005)


def test_looks_for_futility_alone_never_cross_but_name_harm_first(cli):
    monitoring = {"looks": [20], "spending": "none", "futility": 0.1}
    with begun((10, 10), (0, 10), size=40, monitoring=monitoring) as trial:
        report = trial.look_report()
        assert (report.look.advice, report.look.boundary) == ("futility", None)
        assert report.effect.interval_level == pytest.approx(0.95)
        assert "POSSIBLE HARM: the ordinary 95%" in cli("look").out.partition("Advice:")[0]
        add_outcomes(trial, (5, 10), (5, 10))
        assert ended(trial).looks[-1].boundary == pytest.approx(norm.isf(0.025))


@pytest.mark.slow
@pytest.mark.parametrize("row", reference("stagewise"), ids=lambda row: row["spending"])
def test_the_stagewise_figures_match_the_reference(row):
    control, treatment = (
        np.array([cell.split("/") for cell in row[arm].split()], int)
        for arm in ("control", "treatment")
    )
    size = round((control + treatment)[0, 1] * 3)
    monitoring = {"looks": [size // 3, 2 * size // 3], "spending": row["spending"]}
    with begun((0, 0), (0, 0), size=size, monitoring=monitoring) as trial:
        for more in zip(
            *(np.diff(arm, axis=0, prepend=0) for arm in (control, treatment)), strict=True
        ):
            add_outcomes(trial, *more)
            if trial.status().look_due and trial.look().crossed:
                trial.stop(reason="As advised")
        trial.lock()
        found = trial.analyze().stagewise
    for name, value in vars(found).items():
        assert value == pytest.approx(float(row[name]), abs=5e-6 if name == "p_value" else 5e-5)


def test_a_crossing_that_was_passed_over_is_named_and_leaves_no_stagewise_figures():
    with begun((0, 10), (9, 10)) as trial:
        trial.look()
        add_outcomes(trial, (15, 20), (8, 20))
        found = ended(trial)
    assert (found.reject, found.stagewise) == (False, None)
    assert "went on past look 1's crossing for benefit" in found.conclusion


def test_the_ratio_of_failures_is_that_of_the_bad_event(cli):
    found = cli("analyze --json --counts 255/307 268/295").json["failure_ratio"]
    assert found["estimate"] == pytest.approx((27 / 295) / (52 / 307))
    assert found == cli("analyze --json --counts 52/307 27/295").json["risk_ratio"]


def test_to_cut_the_size_after_seeing_results_is_to_end_short():
    with begun(monitoring={"looks": [15]}) as trial:
        trial.analyze(interim=True, reason="A peek")
        trial.resize(20, reason="Looks good")
        assert trial.status().ending.in_doubt
        found = ended(trial)
    assert not found.reject
    assert "ended early, with 20 of 60" in found.conclusion
    assert "size was changed after results were shown" in found.conclusion


def test_outcomes_recorded_as_missing_leave_nothing_to_stop_and_reach_the_headline():
    with begun(size=24, monitoring={"looks": [20]}) as trial:
        trial.look()
        for number in range(4):
            trial.record_outcome(trial.enroll(f"Q{number}").patient, "UNK")
        with pytest.raises(RefusedError, match="final analysis decides"):
            trial.stop(reason="That look was better")
        assert "4 of 24 patients' outcomes were recorded as missing" in ended(trial).conclusion


def test_a_short_ending_with_no_alpha_to_spend_is_no_test(cli):
    with begun((0, 10), (9, 10), monitoring={"looks": [20], "spending": "none"}) as trial:
        trial.look()
        assert "NO DIFFERENCE CAN BE SHOWN" in flat(cli("close --reason Enough").out)
        assert ended(trial).conclusion.startswith("No test was made")


def test_to_close_on_a_crossing_is_not_to_pass_it_over():
    with begun((0, 10), (9, 10)) as trial:
        trial.look()
        trial.close_enrolment(reason="As advised")
        found = ended(trial)
    assert found.reject
    assert "went on past" not in found.conclusion


def test_harm_since_the_last_look_leads_the_headline():
    with begun((5, 10), (6, 10)) as trial:
        trial.look()
        add_outcomes(trial, (9, 9), (0, 9))
        trial.stop(reason="Excess deaths")
        words = ended(trial).conclusion
    assert words.startswith("CAUTION: on all the outcomes")
    assert "31.6% successes against 73.7%" in words
    assert "38 of 60 patients enrolled (“Excess deaths”)" in words
