import json
import re
from pathlib import Path

import pytest

from rarsite import (
    InputError,
    RefusedError,
    VerificationError,
    create_trial,
    open_trial,
    verify_archive,
)
from tests.forgery import documented_hash, edit, forge
from tests.support import drop_triggers, dump, entries, flat, make_design, run_patients, sql


@pytest.fixture
def receipts(trial, db):
    """Eight patients, unprotected. Entry 2n allocates patient n; entry 2n + 1 is their outcome."""
    receipts = run_patients(trial, 8)
    drop_triggers(db)
    return receipts


def test_an_honest_trial_passes(trial, db, receipts):
    result = trial.verify(head=receipts[3].ledger_hash.upper())
    rows = dump(db)["ledger"]
    assert (result.ok, result.entries, result.allocations) == (True, 17, 8)
    assert result.head == documented_hash(rows[-1])
    assert "triggers" in result.warnings[0]
    assert len({row["salt"] for row in rows}) == 17


SWAP = "CASE arm WHEN 'control' THEN 'treatment' ELSE 'control' END"
COPY = (
    "INSERT INTO ledger (trial_id, number, version, at, actor, login, kind, payload, previous, "
    "salt, hash) SELECT trial_id, 18, version, at, actor, login, kind, payload, previous, salt, "
    "hash FROM ledger WHERE number = 5"
)
EDITS = {
    "arm": (f"UPDATE patients SET arm = {SWAP} WHERE sequence = 6", 12, "different arm for 'P6'"),
    "outcome": ("UPDATE patients SET outcome = 'success' WHERE sequence = 3", 7, "outcome for"),
    "site": ("UPDATE patients SET site = 'X' WHERE sequence = 2", 4, "different site"),
    "time": ("UPDATE patients SET enrolled_at = '2020' WHERE sequence = 2", 4, "enrolled_at"),
    "row deleted": ("DELETE FROM patients WHERE sequence = 8", 16, "no row for 'P8'"),
    "design": ("UPDATE trials SET design = replace(design, 'Drug', 'X')", 1, "different design"),
    "seed": ("UPDATE seeds SET seed = 'other'", 1, "seed"),
    "no seed": ("DELETE FROM seeds", 1, "seed"),
    "counts": ("UPDATE trials SET s1 = s1 + 1", None, "running counts"),
    "state": ("UPDATE trials SET state = 'locked'", None, "'state'"),
    "entry's time": ("UPDATE ledger SET at = '2020' WHERE number = 9", 9, "hash does not fit"),
    "entry's actor": ("UPDATE ledger SET actor = 'x' WHERE number = 9", 9, "hash does not fit"),
    "entry's arm": (
        "UPDATE ledger SET payload = replace(payload, 'control', 'treatment') WHERE number = 2",
        2,
        "hash does not fit",
    ),
    "entry's design": ("UPDATE ledger SET payload = '{' WHERE number = 1", 1, "hash does not fit"),
    "deleted": ("DELETE FROM ledger WHERE number = 9", 9, "missing"),
    "all deleted": ("DELETE FROM ledger", 1, "empty"),
    "tail cut": ("DELETE FROM ledger WHERE number > 15", 16, "end was removed"),
    "inserted": (COPY, 18, "does not link"),
    "reordered": (
        "UPDATE ledger SET number = -number WHERE number IN (6, 7); "
        "UPDATE ledger SET number = 13 + number WHERE number < 0",
        6,
        "does not link",
    ),
}


@pytest.mark.parametrize(("statements", "entry", "message"), EDITS.values(), ids=EDITS)
def test_an_edit_is_caught_and_named(cli, db, receipts, statements, entry, message):
    sql(db, *statements.split("; "))
    ran = cli("verify --json --db", db, code=4)
    assert not ran.json["ok"]
    assert ran.json["problems"][0]["entry"] == entry
    assert message in ran.json["problems"][0]["message"]
    assert not re.search(r"control|treatment|Drug|Placebo|0\.\d", ran.out)
    assert message in flat(cli("verify --db", db, code=4).out)


def other_arm(row):
    return "control" if json.loads(row["payload"])["arm"] == "treatment" else "treatment"


FORGERIES = {
    "arm": (lambda rows: edit(rows[15], arm=other_arm(rows[15])), 16, "not the one that the draw"),
    "draw": (lambda rows: edit(rows[15], draw=0.0, arm="treatment"), 16, "the seed gives"),
    "probability": (lambda rows: edit(rows[15], probability=1.0, arm="treatment"), 16, "the rule"),
    "outcome": (lambda rows: edit(rows[6], new="success"), 8, "outcomes known at that moment"),
    "outcome dropped": (lambda rows: rows.pop(6), 7, "outcomes known at that moment"),
    "patient dropped": (lambda rows: rows.pop(5), 6, "had not been enrolled"),
    "enrolled twice": (lambda rows: edit(rows[15], patient="p1"), 16, "already enrolled"),
    "unknown kind": (lambda rows: rows[4].update(kind="other"), 5, "cannot read"),
    "manual unexplained": (lambda rows: rows[15].update(kind="manual"), 16, "without a reason"),
}


@pytest.mark.parametrize(("change", "entry", "message"), FORGERIES.values(), ids=FORGERIES)
def test_a_forgery_with_the_chain_recomputed_is_caught(trial, db, receipts, change, entry, message):
    forge(db, change)
    first = trial.verify().problems[0]
    assert first.entry == entry
    assert message in first.message


def test_a_receipt_exposes_a_perfect_rewrite(trial, db, receipts):
    forge(db, lambda rows: rows[3].update(actor="someone else"))
    assert trial.verify().ok
    assert trial.verify(head=receipts[0].ledger_hash).ok
    assert "not in the ledger" in trial.verify(head=receipts[1].ledger_hash).problems[0].message
    with pytest.raises(InputError, match="not a receipt"):
        trial.verify(head="")


def test_a_receipt_exposes_a_cleanly_removed_tail(trial, db, receipts):
    counts = {
        key: entries(db, "allocation")[-1][key] for key in ("n0", "n1", "m0", "m1", "s0", "s1")
    }
    sql(
        db,
        "DELETE FROM ledger WHERE number > 15",
        "DELETE FROM patients WHERE sequence = 8",
        f"UPDATE trials SET entries = 15, {', '.join(f'{k} = {v}' for k, v in counts.items())}",
    )
    assert trial.verify().ok
    assert not trial.verify(head=receipts[-1].ledger_hash).ok


def test_a_cut_tail_stays_visible_after_further_acts(trial, db, receipts):
    trial.status(unblinded=True)
    sql(db, "DELETE FROM ledger WHERE number = 18")
    trial.enroll("P9")
    assert trial.verify().problems[0].entry == 18


def test_rounding_on_another_platform_passes(trial, db, receipts):
    target = entries(db, "allocation")[-1]["target"] + 5e-10
    forge(db, lambda rows: edit(rows[15], target=target))
    sql(db, f"UPDATE patients SET target = {target!r} WHERE sequence = 8")
    assert trial.verify().ok


@pytest.mark.parametrize("value", ["CAST(payload || x'ff' AS TEXT)", "x'00ff'", "7"])
def test_stray_bytes_are_reported_without_quoting_the_entry(cli, value):
    with create_trial(make_design()) as trial:
        trial.enroll("P1")
    drop_triggers("rarsite.db")
    sql("rarsite.db", f"UPDATE ledger SET payload = {value} WHERE number = 2")
    shown = cli("verify", code=4).out + cli("audit").out
    assert "Entry 2" in shown
    assert "draw" not in shown


def test_lock_and_analyze_verify_first_unless_overridden(cli, trial, db, receipts):
    trial.close_enrolment(reason="r")
    sql(db, "UPDATE patients SET site = 'X' WHERE sequence = 1")
    with pytest.raises(VerificationError, match="different site"):
        trial.lock()
    with pytest.raises(InputError, match="needs --reason"):
        trial.lock(unverified=True)
    assert "UNVERIFIED" in cli("lock --unverified --reason known --db", db).out
    cli("analyze --db", db, code=4)
    assert cli("analyze --unverified --reason known --json --db", db).json["verified"] is False
    assert [note["what"] for note in entries(db, "unverified")] == ["lock", "analysis"]


def test_a_manual_allocation_uses_its_draw_counts_and_is_listed(cli, trial, db):
    trial.pause(reason="outage")
    for patient in ("M1", "M2", "M3"):
        cli(f"enroll {patient} --manual drug --reason 'by envelope' --db", db)
    assert trial.enroll_manually("M1", "treatment", reason="again").repeated
    with pytest.raises(RefusedError, match="that allocation stands"):
        trial.enroll_manually("M1", "control", reason="again")
    with pytest.raises(InputError, match=r"control \(Placebo\)"):
        trial.enroll_manually("M4", "B", reason="r")
    cli("enroll M4 --manual control --db", db, code=2)
    trial.resume(reason="back")
    assert trial.enroll("P4").sequence == 4
    (fourth,) = entries(db, "allocation")
    assert (fourth["n1"], fourth["probability"], fourth["arm"]) == (3, 0, "control")
    result = trial.verify()
    assert result.ok
    assert [(entry.patient, entry.reason) for entry in result.manual][2] == ("M3", "by envelope")
    assert "M2, by" in cli("verify --db", db).out


@pytest.fixture
def archive(cli):
    with create_trial(make_design(size=8), seed="the seed") as trial:
        run_patients(trial, 8)
        cli("export a.json", code=3)
        trial.lock()
    cli("export a.json")
    with open_trial() as trial:
        assert trial.audit(kind="look").entries[0].details == {"what": "archive"}
    Path("rarsite.db").unlink()
    return json.loads(Path("a.json").read_text())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_archive_verifies_with_no_database(cli, archive, encoding):
    assert (archive["seed"], archive["design"]["size"]) == ("the seed", 8)
    assert all(entry["hash"] == documented_hash(entry) for entry in archive["ledger"])
    Path("b.json").write_text(json.dumps(archive, sort_keys=True), encoding=encoding)
    ran = cli("verify --archive b.json --json --head", archive["ledger"][3]["hash"])
    assert (ran.json["ok"], ran.json["entries"]) == (True, 19)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda archive: archive.update(seed="another"), "seed"),
        (lambda archive: archive["design"]["arms"].update(control="X"), "different design"),
        (lambda archive: archive.update(rehearsal=False), "different design"),
        (lambda archive: archive["ledger"].pop(), "end was removed"),
        (lambda archive: edit(archive["ledger"][4], new="missing"), "hash does not fit"),
    ],
)
def test_an_edited_archive_fails(archive, change, message):
    change(archive)
    Path("a.json").write_text(json.dumps(archive))
    assert message in verify_archive("a.json").problems[0].message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{}", "not a rarsite archive"),
        ('{"format": "rarsite-archive", "version": 2}', "newer rarsite"),
        ('{"format": "rarsite-archive", "version": 1}', "missing required field"),
        ('{"format": "rarsite-arch', "truncated"),
    ],
)
def test_a_file_that_is_no_archive_is_bad_input(cli, text, message):
    Path("a.json").write_text(text)
    assert message in cli("verify --archive a.json", code=2).err
