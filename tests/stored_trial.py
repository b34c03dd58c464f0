"""Stores a small trial with every kind of entry: python -m tests.stored_trial FOLDER

Run it once for each new schema or ledger format, into a new folder under tests/stored/. Never
replace a folder: it is what users of that release have on their disks. later.json is what that
release gave when the trial went on.
"""

import io
import json
import os
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from rarsite import create_trial, open_trial, read_outcomes
from rarsite.exchange.archive_file import write_archive
from tests.support import make_design, run_patients, sql


def blinded_and_open_for_enrolment(db):
    with create_trial(make_design(name="BLIND", blinding="double"), db, seed="rehearsal") as trial:
        for site in ("LON", "MAN"):
            trial.add_site(site)
            made = trial.create_kits(site, control=12, treatment=12, hold=True)
            trial.release_kits(made.shipment)
        trial.replace_kit(made.kits[0].kit, reason="Crushed")
        trial.add_user("lon-nurse", role="coordinator", site="LON")
        trial.add_user("watcher", role="monitor")
        trial.revoke_user("watcher", reason="Left")
        receipts = run_patients(trial, 8)
        trial.replace_kit(receipts[0].kit, reason="Vial cracked")
        trial.pause(reason="Outage")
        trial.enroll_manually("Pé9", "control", site="LON", reason="By envelope")
        trial.resume(reason="Back")
        trial.amend("Pé9", new_id="P9", reason="Typo")
        trial.import_outcomes(
            read_outcomes(io.BytesIO(b"id,outcome\nP9,1\nP1,0\n")), reason="Query"
        )
        trial.withdraw("P2", reason="Moved")
        trial.flag("P3", reason="Too young")
        trial.unblind("P4", reason="Anaphylaxis")
        trial.analyze(interim=True, reason="Committee")


def finished(db, archive):
    with create_trial(make_design(name="DONE"), db, seed="rehearsal") as trial:
        run_patients(trial, 14)
        trial.enroll("P15")
        trial.close_enrolment(reason="Funding")
        sql(db, "UPDATE patients SET site = 'X' WHERE patient = 'P15'")
        trial.lock(unverified=True, reason="Known edit")
        sql(db, "UPDATE patients SET site = NULL WHERE patient = 'P15'")
        trial.analyze()
        trial.unlock(reason="Late certificate")
        trial.record_outcome("P15", "dead", reason="Certificate")
        trial.lock()
        write_archive(archive, trial.archive())
        trial.analyze()


def go_on(db):
    """What the blinded trial gives if it is run to its end."""
    with open_trial(db, "BLIND") as trial:
        head = trial.verify().head
        kits = [receipt.kit for receipt in run_patients(trial, 11, start=9)]
        kits.append(trial.replace_kit(kits[0], reason="r").kit)
        arms = "".join(row.arm[0] for row in trial.export(unblinded=True).patients)
        trial.lock()
        final = trial.analyze()
        assert trial.verify().ok
    with open_trial(db, "DONE") as trial:
        heads = {"BLIND": head, "DONE": trial.verify().head}
    pvalues = [final.conditional.pvalue, final.rerandomization.pvalue]
    return {"heads": heads, "arms": arms, "kits": kits, "pvalues": pvalues}


if __name__ == "__main__":
    os.environ["LOGNAME"] = "trials-unit"
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch:
        db = f"{scratch}/trials.db"
        blinded_and_open_for_enrolment(db)
        finished(db, folder / "archive.json")
        with closing(sqlite3.connect(db)) as connection:
            (folder / "trials.sql").write_text("\n".join(connection.iterdump()) + "\n", "utf-8")
        (folder / "later.json").write_text(json.dumps(go_on(db), indent=1) + "\n")
