"""No act builds on a row that was edited behind the ledger's back."""

import io
from pathlib import Path

import pytest

from rarsite import InputError, VerificationError, create_trial, read_outcomes
from tests.support import drop_triggers, dump, make_design, sql

FLIP = "CASE arm WHEN 'control' THEN 'treatment' ELSE 'control' END"
P1 = "WHERE sequence = 1"


@pytest.fixture
def blinded(db):
    with create_trial(make_design(blinding="double"), db, seed="s") as trial:
        for site in ("LON", "MAN"):
            trial.add_site(site)
            trial.create_kits(site, control=8, treatment=8)
        trial.add_user("nurse", role="coordinator", site="LON")
        for patient in ("P1", "P2"):
            trial.enroll(patient, site="LON")
        trial.record_outcome("P2", "alive")
        yield trial


@pytest.mark.parametrize(
    ("edit", "line"),
    [
        ("UPDATE trials SET state = 'paused'", "resume --reason r"),
        ("UPDATE trials SET state = 'closed'", "outcome P1 dead"),
        ("UPDATE trials SET state = 'locked'", "export a.json"),
        ("UPDATE trials SET state = 'locked'", "analyze"),
        ("UPDATE trials SET entries = 99", "pause --reason r"),
        ("UPDATE trials SET s0 = 1 - s0", "status --unblinded"),
        (f"UPDATE patients SET site = 'MAN' {P1}", "amend P1 --id P9 --reason r"),
        (f"UPDATE patients SET withdrawn_reason = 'x' {P1}", "withdraw P1 --undo --reason r"),
        (f"UPDATE patients SET flagged_reason = 'x' {P1}", "flag P1 --undo --reason r"),
        (f"UPDATE patients SET arm = {FLIP} {P1}", "export a.csv --unblinded"),
        (f"UPDATE patients SET arm = {FLIP} {P1}", "unblind P1 --reason r"),
        (f"UPDATE patients SET patient_key = 'x' {P1}", "enroll P1 --site LON"),
        (f"UPDATE patients SET sequence = 3 {P1}", "enroll P3 --site LON"),
        ("UPDATE kits SET site = 'LON'", "enroll P3 --site LON"),
        ("UPDATE kits SET state = 'available'", "enroll P3 --site LON"),
        ("DELETE FROM kits WHERE kit = (SELECT max(kit) FROM kits)", "kits list"),
        ("DELETE FROM shipments", "kits create --site LON --per-arm 1 --shipment S1"),
        ("DELETE FROM sites", "enroll P3 --site NEW --manual control --reason r"),
        ("DELETE FROM sites", "site add LON"),
        ("UPDATE accounts SET revoked = true", "user add nurse --role monitor"),
    ],
)
def test_an_act_on_an_edited_row_exits_4_and_writes_nothing(cli, blinded, db, edit, line):
    sql(db, edit)
    before = dump(db)
    cli(line, "--db", db, code=4)
    assert dump(db) == before
    assert list(Path().glob("a.*")) == []


def test_a_row_put_back_from_a_backup_is_noticed(blinded, db):
    sql(db, "CREATE TABLE kept AS SELECT * FROM patients")
    blinded.record_outcome("P1", "dead")
    sql(db, "DELETE FROM patients", "INSERT INTO patients SELECT * FROM kept")
    with pytest.raises(VerificationError, match="table of patients"):
        blinded.record_outcome("P1", "alive")


@pytest.mark.parametrize(
    "edit",
    [
        "UPDATE trials SET state = 'locked', n0 = 7, entries = 99, name = 'Other'",
        "UPDATE trials SET design = replace(replace(design, 'Drug', 'X'), 'Placebo', 'Drug')",
        f"UPDATE patients SET arm = {FLIP} WHERE sequence = 2",
        "UPDATE patients SET outcome = 'failure', flagged_reason = 'x'",
        "UPDATE kits SET site = 'MAN' WHERE state = 'available'",
        "UPDATE seeds SET seed = 'other'",
        "DELETE FROM sites",
        "DELETE FROM seals",
        "DELETE FROM ledger WHERE kind = 'outcome'",
    ],
)
def test_unblinding_needs_only_the_patients_own_record(blinded, db, edit):
    arm = dump(db)["patients"][0]["arm"]
    drop_triggers(db)
    sql(db, edit)
    found = blinded.unblind("P1", reason="anaphylaxis")
    label = {"control": "Placebo", "treatment": "Drug"}[arm]
    assert (found.trial, found.arm, found.arm_label) == ("T", arm, label)
    assert [(row["number"], row["kind"]) for row in dump(db)["ledger"]][-1] == (10, "unblind")


@pytest.mark.parametrize("edit", ["DELETE FROM seals", "UPDATE seals SET digest = 'x'"])
def test_lost_seals_are_made_again_from_the_ledger_and_hide_no_edit(blinded, db, edit):
    sql(db, edit, f"UPDATE patients SET site = 'MAN' {P1}")
    assert blinded.enroll("P3", site="LON").sequence == 3
    with pytest.raises(VerificationError):
        blinded.amend("P1", site="LON", reason="r")
    sql(db, f"UPDATE patients SET site = 'LON' {P1}")
    assert blinded.record_outcome("P1", "dead").changed
    assert blinded.verify().ok


def test_an_override_takes_the_ledgers_word(blinded, db):
    blinded.close_enrolment(reason="r")
    sql(db, "UPDATE patients SET outcome = NULL")
    assert blinded.lock(reason="known edit", unverified=True).declared_missing == 1
    sql(db, "UPDATE patients SET outcome = 'success' WHERE sequence = 2")
    assert blinded.verify().ok


def test_a_value_that_replay_could_not_read_is_never_written(blinded, db):
    file = read_outcomes(io.BytesIO(b"id,outcome\nP1,1\n"))
    before = dump(db)
    with pytest.raises(InputError, match="wrong kind"):
        blinded.import_outcomes(type(file)(**vars(file) | {"sheet": 0}))
    assert dump(db) == before


@pytest.mark.parametrize("login", ["token:statistician", "token：statistician"])
def test_a_local_login_cannot_pass_for_an_account(cli, blinded, db, monkeypatch, login):
    monkeypatch.setenv("LOGNAME", login)
    cli("status --unblinded --db", db)
    assert blinded.audit().entries[-1].login == "token_statistician"


def test_the_pooled_status_gives_the_ledgers_state(blinded, db):
    sql(db, "UPDATE trials SET state = 'locked', n0 = 7")
    assert (blinded.status().state, blinded.status().enrolled) == ("open", 2)


def test_a_changed_entry_vouches_for_no_row(blinded, db):
    arm = dump(db)["patients"][0]["arm"]
    other = {"control": "treatment", "treatment": "control"}[arm]
    drop_triggers(db)
    sql(
        db,
        f"UPDATE patients SET arm = '{other}' {P1}",
        f"UPDATE ledger SET payload = replace(payload, '{arm}', '{other}') WHERE number = 7",
    )
    with pytest.raises(VerificationError):
        blinded.unblind("P1", reason="r")


def test_an_override_makes_no_edit_sound_and_opens_no_live_trial(cli, blinded, db):
    drop_triggers(db)
    sql(db, "DELETE FROM ledger WHERE number = 6", "UPDATE trials SET state = 'locked'")
    cli("analyze --unverified --reason r --db", db, code=3)
    cli("analyze --interim --unverified --reason r --db", db)
    cli("export a.json --db", db, code=4)


def test_a_trial_whose_counts_were_edited_can_be_paused(blinded, db):
    sql(db, "UPDATE trials SET n0 = n0 + 1")
    assert blinded.pause(reason="fails verification").changed
    sql(db, "UPDATE trials SET n0 = n0 - 1")
    assert blinded.verify().ok


def test_a_backup_whose_end_was_cut_can_be_restored_on_an_override(cli, blinded, db):
    cli("backup b.db --db", db)
    drop_triggers("b.db")
    sql("b.db", "DELETE FROM ledger WHERE number = 9", "DELETE FROM seals")
    cli("restore b.db --unverified --reason 'only copy'")
    assert "Entry 9: it is missing" in cli("verify", code=4).out
