"""An outcome counts only once its patient is due."""

import heapq
import itertools
import random
import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rarsite import InputError, RefusedError, create_trial, render_report
from tests.forgery import edit, forge
from tests.support import (
    drop_triggers,
    entries,
    flat,
    followed_for,
    make_design,
    write_design,
)
from tests.tiers import deep

NAMES = (f"T{number}" for number in itertools.count())


def followed(db="rarsite.db", span="10 hours", seed="s", **keys):
    outcome = {"outcome": followed_for(span)} if span else {}
    return create_trial(make_design(**{"name": next(NAMES)} | outcome | keys), db, seed=seed)


def counted(db):
    return [
        (each["m0"] + each["m1"], each["s0"] + each["s1"]) for each in entries(db, "allocation")
    ]


@pytest.mark.parametrize("given", ["2 years", "0 days", "1.5 days", 730, "-1 days", "99999 days"])
def test_a_follow_up_is_a_whole_number_of_minutes_hours_or_days(given):
    with pytest.raises(InputError, match=r"follow_up cannot be.*730 days"):
        make_design(outcome=followed_for(given))


def test_the_published_convention_has_none():
    with pytest.raises(InputError, match=r"pin2025.*follow_up"):
        make_design(outcome=followed_for("1 day"), allocation={"convention": "pin2025"})


def test_create_says_what_it_means(cli):
    ran = cli("create --dry-run", write_design(outcome=followed_for(" 1000 Days")))
    assert "nothing adapts in the first 1000 days" in flat(ran.out)
    assert "set follow_up" in flat(cli("create --dry-run", write_design()).out)


@pytest.mark.both_databases
def test_it_counts_from_the_moment_it_is_due_even_if_the_clock_steps_back(db, hours):
    with followed(db) as trial:
        for hour, patient in ((0, "P1"), (1, "P2"), (9.999, "P3"), (10, "P4")):
            hours(hour)
            trial.enroll(patient)
            trial.record_outcome(patient, int(patient != "P1"))
        hours(11)
        trial.flag("P3", reason="Any entry shows the time")
        hours(2)
        trial.enroll("P5")
        trial.record_outcome("P1", "alive", reason="Corrected")
        trial.record_outcome("P4", "dead", reason="Corrected")
        trial.enroll("P6")
        assert counted(db) == [(0, 0), (0, 0), (0, 0), (1, 0), (2, 1), (2, 2)]
        hours(1e5)
        assert trial.verify().ok


def test_replay_refuses_an_outcome_that_was_counted_early(hours):
    with followed() as trial:
        trial.enroll_manually("P1", "control", reason="r")
        trial.record_outcome("P1", "dead")
        trial.enroll("P2")
        drop_triggers("rarsite.db")
        forge("rarsite.db", lambda rows: edit(rows[3], m0=1, p0=0.0))
        assert "counts are not those" in trial.verify().problems[0].message


def test_overdue_outcomes_are_told_from_those_not_yet_due(cli, hours):
    with followed() as trial:
        for hour in range(5):
            hours(hour)
            trial.enroll(f"P{hour}")
        trial.record_outcome("P0", "dead")
        trial.record_outcome("P4", "dead")
        hours(11.5)
        now = trial.status()
    assert (now.with_outcome, now.counted, now.overdue, now.not_yet_due) == (2, 1, 1, 2)
    assert "1 overdue and 2 not yet due" in cli("status").out
    shown = cli("patients --pending").out
    assert re.search("P1 .*OVERDUE since 2030-01-01 11:00.*\n.*P2 .*not due until .* 12:00", shown)


def test_a_look_falls_due_with_no_act_and_shows_the_early_deaths(hours):
    with followed(monitoring={"looks": [4]}) as trial:
        for hour in range(8):
            hours(hour)
            trial.enroll_manually(f"P{hour}", ("control", "treatment")[hour % 2], reason="r")
            trial.record_outcome(f"P{hour}", int(hour % 2 == 0 or hour < 2))
        hours(12.5)
        with pytest.raises(RefusedError, match=r"needs 4 .* who are due, and there are 3"):
            trial.look()
        hours(13)
        assert trial.status().look_due
        look = trial.look()
        assert (look.outcomes, look.failures_recorded) == (4, {"control": 0, "treatment": 3})
        hours(100)
        assert trial.look() == look
        assert "3 among 4 patients on Drug" in flat(render_report(trial.look_report()))
        assert trial.verify().ok


def test_early_deaths_are_shown_before_any_look_and_after_a_stop_for_safety(cli, hours):
    with followed() as trial:
        for number in range(6):
            trial.enroll_manually(f"P{number}", ("control", "treatment")[number % 2], reason="r")
        for patient in ("P1", "P3"):
            trial.record_outcome(patient, "dead")
        assert trial.status().failures_recorded is None
        shown = [cli("status --unblinded").out, cli("analyze --interim --reason Deaths").out]
        trial.stop(reason="Deaths")
        trial.lock(reason="Stopped")
        shown.append(trial.analyze().conclusion)
    for text in shown:
        assert "0 among 3 patients on Placebo and 2 among 3 patients on Drug" in flat(text)


@pytest.mark.slow
@pytest.mark.parametrize(("last", "analysed"), [("alive", 6), ("missing", 5), (None, 3)])
def test_at_the_lock_those_not_yet_due_all_count_or_none(hours, last, analysed):
    with followed(size=6) as trial:
        for hour in range(6):
            hours(hour)
            trial.enroll(f"P{hour}")
            if value := last if hour == 5 else ("dead", "alive")[hour % 2]:
                trial.record_outcome(f"P{hour}", value)
        hours(12)
        trial.lock(reason="Out of time")
        found = trial.analyze()
        assert found.control.with_outcome + found.treatment.with_outcome == analysed
        assert any("last 3 patients had not ended" in note for note in found.notes) == (not last)
        hours(1000)
        assert trial.analyze() == trial.analyze() == found
        assert ("Follow-up not ended" in render_report(trial.final_report())) == (not last)
        assert trial.verify().ok


def run_in_time(trial, hours, arrivals, outcome):
    """`outcome` gives a patient's value, and how long after enrolment it is recorded."""
    queue, arms, looks = [(at, 1, k, 0) for k, at in enumerate(arrivals)], [], []
    while queue:
        at, enrolling, k, value = heapq.heappop(queue)
        hours(at)
        if enrolling:
            arms.append(trial.enroll(f"P{k}").arm)
            value, wait = outcome(k, arms[-1])
            heapq.heappush(queue, (at + wait, 0, k, value))
            looks += [trial.look()] if trial.status().look_due else []
        else:
            trial.record_outcome(f"P{k}", value)
    return arms, [(look.outcomes, look.statistic, look.boundary) for look in looks]


@settings(max_examples=deep(3, 25), suppress_health_check=list(HealthCheck))
@given(st.lists(st.tuples(st.booleans(), st.floats(0, 4)), min_size=16, max_size=16))
def test_recording_an_outcome_earlier_changes_nothing(hours, patients):
    keys = {
        "size": 16,
        "allocation": {"smoothing": 1},
        "monitoring": {"looks": [4, 8], "spending": "pocock"},
        "analysis": {"test": "rerandomization", "reruns": 99, "alpha": 0.2},
    }

    def run(early):
        def outcome(k, _):
            return int(patients[k][0]), patients[k][1] if early else 4

        with followed(span="4 hours", **keys) as trial:
            course = run_in_time(trial, hours, range(16), outcome)
            trial.lock()
            found = trial.analyze()
            return course, found.rerandomization, found.conditional, found.looks

    assert run(early=True) == run(early=False)


def two_year_survival(hours, seed, years, span):
    """200 patients, 40% against 65%. A death is recorded on its day, and a survival at the end."""
    luck, whole = random.Random(seed), 730 * 24

    def outcome(_, arm):
        alive = luck.random() < {"control": 0.4, "treatment": 0.65}[arm]
        return int(alive), whole if alive else whole * luck.random()

    with followed(span=span, seed=str(seed), size=200, allocation={"smoothing": 2}) as trial:
        arms, _ = run_in_time(
            trial, hours, [k * years * 365 * 24 / 200 for k in range(200)], outcome
        )
        found = trial.analyze(interim=True, reason="To see the warning")
    warned = any("Failures were recorded clearly sooner" in note for note in found.notes)
    assert warned == (span is None)
    return arms.count("treatment") / 200


@pytest.mark.slow
@pytest.mark.parametrize(
    ("years", "span", "low", "high"),
    [(2, None, 0.35, 0.47), (2, "730 days", 0.49, 0.51), (6, "730 days", 0.53, 0.61)],
)
def test_early_deaths_steer_nobody_to_the_worse_arm(hours, years, span, low, high):
    shares = [two_year_survival(hours, seed, years, span) for seed in range(deep(1, 12))]
    print(f"On the better arm: {sum(shares) / len(shares):.3f}, {min(shares)} to {max(shares)}")
    assert low < sum(shares) / len(shares) < high
