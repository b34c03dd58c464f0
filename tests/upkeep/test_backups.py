import os
import re
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from rarsite import UnavailableError, create_trial, open_trial
from rarsite.store.copying import copy_rows
from rarsite.store.database import Database
from rarsite.store.migrate import migrate
from tests.support import dump, flat, make_design, run_patients, sql, write_design


def before_the_restore(db):
    """Every row, less the entry of a restore and the two cells that follow the ledger's end."""
    rows = dump(db)
    restores = [row for row in rows["ledger"] if row["kind"] == "restore"]
    for row in rows["trials"]:
        row["entries"] -= sum(entry["trial_id"] == row["id"] for entry in restores)
    return rows | {
        "ledger": [row for row in rows["ledger"] if row not in restores],
        "seals": [row for row in rows["seals"] if row["name"] != "end"],
    }


def test_a_backup_restores_whole_to_either_kind_and_goes_on(cli, trial, db, new_db):
    run_patients(trial, 5)
    create_trial(make_design(name="Second"), db).__exit__()
    assert len(cli("backup b.db --json --db", db).json["trials"]) == 2
    assert Path("b.db").stat().st_mode & 0o777 == 0o600
    assert dump("b.db") == dump(db)
    lost = trial.enroll("P6")

    restored = new_db()
    cli("restore b.db --db", restored)
    assert before_the_restore(restored) == before_the_restore("b.db")
    with pytest.raises(UnavailableError, match="append-only"):
        sql(restored, "DELETE FROM ledger")
    with open_trial(restored, "T") as again:
        assert not again.verify(head=lost.ledger_hash).ok
        again.enroll_manually("P6", lost.arm, reason="allocated after the backup")
        assert again.enroll("P7").arm == trial.enroll("P7").arm
        assert again.verify().ok


def test_nothing_is_overwritten(cli, trial, db):
    Path("b.db").write_text("precious")
    assert "already exists" in cli("backup b.db --db", db, code=2).err
    assert Path("b.db").read_text() == "precious"
    cli("restore b.db --db new.db", code=2)
    assert not Path("new.db").exists()
    cli("backup c.db --db", db)
    trial.enroll("P1")
    cli("restore c.db --db", db, code=3)
    assert trial.status().enrolled == 1


def test_backups_of_a_busy_database_are_consistent(cli, db):
    with create_trial(make_design(size=60), db) as trial, ThreadPoolExecutor() as pool:
        work = pool.submit(run_patients, trial, 60)
        copies = [cli(f"backup {n}.db --json --db", db).json["trials"][0] for n in range(4)]
        work.result()
        assert all(copy["ok"] and trial.verify(head=copy["head"]).ok for copy in copies)


def test_a_copy_that_fails_verification_is_never_taken_for_a_backup(cli, trial, db):
    run_patients(trial, 2)
    sql(db, "UPDATE patients SET site = 'X'")
    cli("backup b.db --db", db, code=4)
    (kept,) = Path().glob("b.db*")
    assert kept.name.startswith("b.db.unverified")
    cli(f"restore {kept} --db new.db", code=4)
    assert not Path("new.db").exists()
    assert "UNVERIFIED" in cli(f"restore {kept} --db new.db --unverified --reason 'only copy'").out
    with open_trial("new.db") as restored:
        last = [(entry.kind, entry.reason) for entry in restored.audit().entries[-2:]]
    assert last == [("unverified", "only copy"), ("restore", "only copy")]


def test_upgrading_a_current_schema_does_nothing(cli, trial, db):
    before = os.listdir()
    assert cli("upgrade --json --db", db).json["changed"] is False
    assert os.listdir() == before


@pytest.mark.parametrize("command", ["status", "upgrade", "backup b.db"])
def test_a_newer_schema_is_refused(cli, trial, db, command):
    sql(db, "UPDATE alembic_version SET version_num = '9999'")
    assert "newer rarsite" in cli(command, "--db", db, code=5).err


def test_an_older_schema_is_named_backed_up_and_upgraded_whole(cli, trial, db, new_db):
    run_patients(trial, 5)
    old = new_db()
    with Database(db) as source, Database(old, create=True) as target:  # noqa: SIM117
        with source.transaction(write=False) as reading, target.transaction(write=True) as writing:
            migrate(writing, "0001")
            copy_rows(reading, writing)
    for line in ("status", "enroll P6", f"create {write_design(name='New')}"):
        assert "Run 'rarsite upgrade'" in cli(line, "--db", old, code=5).err
    Path("taken.db").touch()
    cli("upgrade --backup taken.db --db", old, code=2)

    backup = cli("upgrade --json --db", old).json["backup"]["file"]
    assert dump(old) == dump(db)
    for statement in ("DELETE FROM ledger", "UPDATE seeds SET seed = 'x'"):
        with pytest.raises(UnavailableError, match="append-only"):
            sql(old, statement)
    cli("enroll P6 --db", old)
    cli("verify --db", old)
    cli("status --db", backup, code=5)
    cli("restore --db restored.db", backup)
    assert before_the_restore("restored.db") == before_the_restore(db)


def test_a_restore_is_logged_reported_and_explains_the_receipts_that_it_lost(cli, trial, db):
    kept = run_patients(trial, 2)[-1]
    cli("backup monday.db --db", db)
    lost = trial.enroll("P3", site="LON")
    assert "new receipts" in flat(cli("restore monday.db --reason 'Disk failed'").out)
    cli("verify --head", kept.ledger_hash)
    explained = flat(cli("verify --head", lost.ledger_hash, code=4).out)
    assert re.search(r"restored from a backup, which lost .* UTC \(entry 6\)", explained)
    cli("enroll P3 --site LON --reason 'After the backup' --manual", lost.arm)
    cli("verify --head", cli("enroll P3 --site LON --json").json["ledger_hash"])
    cli("close --reason r")
    cli("lock --reason r")
    assert "Disk failed" in cli("analyze --report r.html").out
    assert "1 restore from a backup" in Path("r.html").read_text()


def test_restoring_what_is_no_backup_is_bad_input(cli):
    Path("empty.db").touch()
    Path("list.csv").write_text("kit,arm\n")
    with closing(sqlite3.connect("other.db")) as other:
        other.execute("CREATE TABLE theirs (x)")
    for file in ("empty.db", "list.csv", "other.db", "absent.db", "."):
        assert "that 'rarsite backup' wrote" in cli("restore --db new.db", file, code=2).err
    assert not Path("new.db").exists()
