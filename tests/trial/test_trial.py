import dataclasses
import hmac

import pytest

from rarsite import (
    InputError,
    RefusedError,
    VerificationError,
    create_trial,
    open_trial,
)
from rarsite.rehearsal.plain_rule import plain_probability
from tests.support import dump, entries, make_design, reference, sql


def fill(trial, count, outcome=None):
    for number in range(count):
        trial.enroll(f"P{number}")
        if outcome:
            trial.record_outcome(f"P{number}", outcome)


@pytest.mark.slow
@pytest.mark.parametrize("target", ["rshir-score", "neyman-score"])
def test_each_allocation_follows_the_outcomes_known_at_that_moment(db, target):
    design = make_design(size=40, allocation={"target": target})
    arms, outcomes = [], {}
    with create_trial(design, db, seed="rehearsal") as trial:
        for j in range(40):
            m0, m1 = (sum(arms[i] == arm for i in outcomes) for arm in (0, 1))
            s0, s1 = (sum(arms[i] == arm and outcomes[i] for i in outcomes) for arm in (0, 1))
            pi = plain_probability(design.allocation, 40, j, sum(arms), m0, m1, s0, s1)
            digest = hmac.digest(b"rehearsal", b"allocation:%d" % (j + 1), "sha256")
            arms.append(int((int.from_bytes(digest[:8]) >> 11) / 2**53 < pi))

            enrolment = trial.enroll(f"P{j}")
            assert enrolment.sequence == j + 1
            assert enrolment.arm == ("control", "treatment")[arms[j]]
            assert enrolment.arm_label == ("Placebo", "Drug")[arms[j]]
            assert entries(db, "allocation")[j]["probability"] == pytest.approx(pi, abs=1e-10)

            if j >= 3 and j % 2:  # late, and out of order
                for i in (j - 2, j - 3):
                    outcomes[i] = i % 3 > 0
                    trial.record_outcome(f"P{i}", int(outcomes[i]))
            if j == 20:
                outcomes[0] = True
                trial.record_outcome("P0", "alive", reason="corrected")
                del outcomes[1], outcomes[2]
                trial.record_outcome("P1", "pending", reason="wrong patient")
                trial.record_outcome("P2", "UNK", reason="notes lost")
        assert trial.status().state == "closed"


@pytest.mark.parametrize("stop", [None, "pause", "close_enrolment"])
def test_a_repeat_returns_the_first_allocation_and_uses_no_draw(trial, db, stop):
    first = trial.enroll("Ab-é1", site="LON")
    if stop:
        getattr(trial, stop)(reason="r")
    before = dump(db)
    assert trial.enroll(" aB-E\u03011 ", site="lon") == dataclasses.replace(first, repeated=True)
    assert dump(db) == before
    if stop:
        trial.resume(reason="r")
    trial.enroll("next")
    second_draw = float(reference("draws")[1]["draw"])
    assert entries(db, "allocation")[1]["draw"] == second_draw


def test_zero_is_a_value(trial):
    trial.enroll("0", site="0")
    assert trial.record_outcome("0", 0).outcome == "failure"
    (patient,) = trial.patients().patients
    assert (patient.patient, patient.site, patient.outcome) == ("0", "0", "failure")


def test_mistakes_are_put_right_with_a_reason_and_the_arm_stays(trial, db):
    arm = trial.enroll("P10", site="LON").arm
    trial.record_outcome("P10", "dead")
    trial.amend("P10", new_id="P01", site="MAN", reason="digits swapped")
    trial.record_outcome("P01", "pending", reason="another patient's")
    trial.withdraw("P01", reason="left")
    trial.flag("P01", reason="too young")
    trial.flag("P01", reason="misread the date", undo=True)
    again = trial.enroll("P01", site="MAN")
    assert (again.repeated, again.arm) == (True, arm)
    status = trial.status()
    assert (status.enrolled, status.pending, status.withdrawn, status.flagged) == (1, 1, 1, 0)
    assert entries(db, "amend")[0]["old"] == {"patient": "P10", "site": "LON"}
    assert [change["new"] for change in entries(db, "outcome")] == ["failure", "pending"]


def paused(trial):
    trial.pause(reason="r")


def closed(trial):
    trial.close_enrolment(reason="r")


def locked(trial):
    closed(trial)
    trial.lock(reason="r")


def unlocked(trial):
    locked(trial)
    trial.unlock(reason="r")


def full(trial):
    fill(trial, 18)


@pytest.mark.parametrize(
    ("prepare", "act", "error", "message"),
    [
        (None, lambda t: t.enroll("A", site="MAN"), RefusedError, "different site"),
        (None, lambda t: t.enroll(""), InputError, "empty"),
        (None, lambda t: t.enroll(7), InputError, "must be text"),
        (None, lambda t: t.enroll("x" * 65), InputError, "64"),
        (None, lambda t: t.enroll("a\nb"), InputError, "control character"),
        (None, lambda t: t.enroll("a\u200bb"), InputError, "invisible"),
        (None, lambda t: t.enroll("=1+1"), InputError, "formula"),
        (None, lambda t: t.enroll("C", site="@x"), InputError, "formula"),
        (None, lambda t: t.record_outcome("Bb", "alive"), InputError, "Did you mean 'B'"),
        (None, lambda t: t.record_outcome("B", "yes"), InputError, "for success: alive, 1"),
        (None, lambda t: t.record_outcome("A", "dead"), InputError, "--reason"),
        (None, lambda t: t.record_outcome("A", "pending"), InputError, "--reason"),
        (None, lambda t: t.withdraw("A", reason=" "), InputError, "empty"),
        (None, lambda t: t.flag("A", reason="x" * 2001), InputError, "2,000"),
        (None, lambda t: t.amend("A", reason="r"), InputError, "--id"),
        (None, lambda t: t.amend("A", new_id="b", reason="r"), RefusedError, "another patient"),
        (None, lambda t: t.lock(reason="r"), RefusedError, "close"),
        (None, lambda t: t.unlock(reason="r"), RefusedError, "not locked"),
        (None, lambda t: t.analyze(), RefusedError, "lock"),
        (paused, lambda t: t.enroll("C"), RefusedError, "paused"),
        (closed, lambda t: t.enroll("C"), RefusedError, "closed"),
        (closed, lambda t: t.lock(), RefusedError, "1 outcome pending"),
        (full, lambda t: t.enroll("C"), RefusedError, "full"),
        (full, lambda t: t.resume(reason="r"), RefusedError, "full"),
        (locked, lambda t: t.enroll("C"), RefusedError, "locked"),
        (locked, lambda t: t.record_outcome("B", 1, reason="r"), RefusedError, "locked"),
        (locked, lambda t: t.withdraw("B", reason="r"), RefusedError, "locked"),
        (locked, lambda t: t.amend("B", site="X", reason="r"), RefusedError, "locked"),
        (unlocked, lambda t: t.resume(reason="r"), RefusedError, "for good"),
    ],
)
def test_a_refusal_names_the_cause_and_changes_nothing(trial, db, prepare, act, error, message):
    trial.enroll("A", site="LON")
    trial.enroll("B")
    trial.record_outcome("A", "alive")
    if prepare:
        prepare(trial)
    before = dump(db)
    with pytest.raises(error, match=message):
        act(trial)
    assert dump(db) == before


def test_the_id_pattern_binds_enrolment_and_amendment(db):
    with create_trial(make_design(patient_id_pattern="[A-Z]-[0-9]"), db) as trial:
        trial.enroll("A-1")
        for wrong in ("A-12", "xA-2", "a-2"):
            with pytest.raises(InputError, match="pattern"):
                trial.enroll(wrong)
        with pytest.raises(InputError, match="pattern"):
            trial.amend("A-1", new_id="A1", reason="r")


def test_lock_with_a_reason_declares_pending_outcomes_missing(trial):
    fill(trial, 3)
    closed(trial)
    trial.record_outcome("P0", "alive")
    assert trial.lock(reason="lost to follow-up").declared_missing == 2
    assert [row.outcome for row in trial.patients().patients] == ["success", "missing", "missing"]
    assert trial.unlock(reason="found one").state == "closed"
    assert trial.record_outcome("P1", "dead", reason="found").previous == "missing"


def test_arms_appear_only_on_request_and_the_request_is_logged(trial, db):
    fill(trial, 4, "alive")
    assert trial.status().treatment is None
    assert {row.arm for row in trial.export().patients} == {None}
    assert entries(db, "look") == []
    assert trial.status(unblinded=True).treatment.patients == 2
    assert trial.export(unblinded=True, reason="committee").patients[0].probability == 0.5
    assert entries(db, "look") == [
        {"what": "status", "reason": None},
        {"what": "export", "reason": "committee"},
    ]


def test_trials_that_share_a_database_stay_apart(trial, db):
    trial.enroll("P1")
    with create_trial(make_design(name="Other"), db) as other:
        assert not other.enroll("P1").repeated
        assert not other.status().rehearsal
        other.record_outcome("P1", "dead")
    assert trial.status().with_outcome == 0
    with open_trial(db, "other") as other:
        assert other.status().with_outcome == 1
    with pytest.raises(InputError, match=r"several trials.*T, Other"):
        open_trial(db)
    with pytest.raises(RefusedError, match="already holds"):
        create_trial(make_design(name="t"), db)


def test_a_live_trial_refuses_a_wald_target(db):
    with pytest.raises(InputError, match="planning only"):
        create_trial(make_design(allocation={"target": "rshir-wald"}), db)


RENAME = "UPDATE patients SET patient = '{0}', patient_key = lower('{0}') WHERE sequence = {1}"


@pytest.mark.parametrize(
    ("edits", "act"),
    [
        (["UPDATE trials SET design = replace(design, 'Placebo', 'X')"], lambda t: t.enroll("N")),
        (["UPDATE patients SET arm = 'treatment'"], lambda t: t.enroll("P0")),
        (["UPDATE patients SET arm = 'treatment'"], lambda t: t.record_outcome("P1", 1)),
        (["DELETE FROM patients WHERE sequence = 2"], lambda t: t.enroll("P1")),
        (["UPDATE trials SET n0 = n0 + 2"], lambda t: t.enroll("N")),
        (["UPDATE trials SET s0 = 0"], lambda t: t.enroll("N")),
        (["UPDATE patients SET outcome = NULL"], lambda t: t.record_outcome("P0", 0)),
        (
            ["UPDATE patients SET outcome = 'failure'"],
            lambda t: t.record_outcome("P2", "pending", reason="r"),
        ),
        ([RENAME.format("X", 1), RENAME.format("P0", 3)], lambda t: t.unblind("P0", reason="r")),
    ],
)
def test_no_act_builds_on_an_edited_row(trial, db, edits, act):
    fill(trial, 3)
    assert [row["arm"] for row in dump(db)["patients"]] == ["control", "control", "treatment"]
    trial.record_outcome("P0", "alive")
    sql(db, *edits)
    before = dump(db)
    with pytest.raises(VerificationError, match="does not agree with the ledger"):
        act(trial)
    assert dump(db) == before


@pytest.mark.parametrize("stop", [paused, locked, unlocked])
def test_an_edited_state_reopens_nothing(trial, db, stop):
    trial.enroll("P0")
    stop(trial)
    sql(db, "UPDATE trials SET state = 'open', ever_locked = false")
    with pytest.raises(VerificationError, match="state"):
        trial.enroll("P1")


def test_an_id_that_was_corrected_is_not_enrolled_again_by_accident(trial):
    trial.enroll("P10")
    trial.amend("P10", new_id="P01", reason="digits swapped")
    with pytest.raises(RefusedError, match="later corrected"):
        trial.enroll("p10")
    assert trial.enroll("P10", distinct=True).sequence == 2


def test_results_are_frozen(trial):
    with pytest.raises(dataclasses.FrozenInstanceError):
        trial.enroll("P1").arm = "treatment"
