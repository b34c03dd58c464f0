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
from datetime import timedelta
from pathlib import Path

from rarsite import create_trial, open_trial, read_outcomes, read_redcap
from rarsite.exchange.archive_file import write_archive
from rarsite.trial.core import entries
from rarsite.upkeep.backups import restore
from tests.exchange.redcap_stand_in import TOKEN, standing_in
from tests.support import followed_for, make_design, run_patients, sql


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


def after_slips(db):
    with create_trial(make_design(name="SLIPS", blinding="double"), db, seed="rehearsal") as trial:
        for site in ("LON", "MAN"):
            trial.add_site(site)
            trial.create_kits(site, control=9, treatment=9, lot="L1", expires="2999-12-31")
        run_patients(trial, 4)
        trial.enroll("P5", site="LON")
        trial.swap_ids("P1", "P3", reason="Forms mixed up")
        spare = trial.create_kits("LON", control=1, treatment=1)
        trial.unblind(kit=spare.kits[0].kit, reason="Wrong kit taken")
        trial.hold_kits(spare.shipment, reason="Fridge alarm")
        trial.discard_kits(spare.shipment, reason="Fridge failed")
        trial.close_site("MAN", reason="No investigator")
        trial.open_site("MAN", reason="Trained")
        trial.add_user("night", role="on-call", email="night@example.org", expires="2999-12-31")
        trial.invite_user("night")
        trial.change_token("night", end=True)
        trial.close_enrolment(reason="Data freeze")
        trial.lock(reason="Data freeze")
        trial.unlock(undo=True, reason="Locked by mistake")
        trial.record_outcome("P5", "missing", reason="Lost")
        trial.lock(reason="Lost")
        trial.unlock(undo=True, reason="Locked by mistake again")
        trial.resize(24, reason="Amendment")


def with_factors(db):
    keys = {
        "eligibility": ["Adult"],
        "factors": {"severity": ["mild", "severe"]},
        "allocation": {"smoothing": 2, "update_every": 4, "balance": ["site", "severity"]},
        "analysis": {"reruns": 199, "adjust_for": ["severity"]},
    }
    with create_trial(make_design(name="FACTORS", **keys), db, seed="rehearsal") as trial:
        for number in range(9):
            answers = {"factors": {"severity": ("mild", "severe")[number % 2]}, "eligible": True}
            trial.enroll(f"P{number}", site=("LON", "MAN")[number % 3 > 0], **answers)
            trial.record_outcome(f"P{number}", int(number % 3 > 0))
        trial.enroll_manually("M1", "control", site="LON", reason="Outage", **answers)
        trial.amend("P1", factors={"severity": "mild"}, reason="Misread")
        rows = [{"screening_no": "M1", "vital": "1", "redcap_repeat_instance": 2}]
        with standing_in(rows) as redcap:
            pulled = read_redcap(redcap.url, TOKEN, outcome_column="vital", instance=2, blank=["9"])
        trial.import_outcomes(pulled)
        final = io.BytesIO(b"id,Repeat Instance,outcome,form_complete\nP1,3,0,2\n")
        chosen = read_outcomes(final, instance=[2, 3], complete_only=True)
        trial.import_outcomes(chosen, reason="Query")


def with_looks(db):
    keys = {
        "monitoring": {"looks": [6, 12], "spending": "pocock", "futility": 0.1},
        "analysis": {"test": "rerandomization", "reruns": 999},
    }
    with create_trial(make_design(name="LOOKS", **keys), db, seed="rehearsal") as trial:
        for start in (0, 7):
            run_patients(trial, 7, start)
            trial.look()
        trial.stop(reason="Futility")


def with_a_follow_up(db):
    keys = {"outcome": followed_for("1 minute"), "monitoring": {"looks": [4], "spending": "none"}}
    with create_trial(make_design(name="FOLLOWED", **keys), db, seed="rehearsal") as trial:
        run_patients(trial, 6)
        real, entries.now = entries.now, lambda: entries.after(real(), timedelta(minutes=1))
        trial.look()
        entries.now = real
        run_patients(trial, 2, 6)
        trial.close_enrolment(reason="Funding", independent=True)
        trial.lock()
    with create_trial(make_design(name="UNSAFE"), db, seed="rehearsal") as trial:
        run_patients(trial, 3)
        trial.stop(reason="Safety")


def with_several_arms(db):
    keys = {
        "blinding": "double",
        "size": 40,
        "arms": {"control": "Placebo", "treatments": ["Low", "Middle", "High"]},
        "outcome": followed_for("1 minute"),
        "factors": {"severity": ["mild", "severe"]},
        "allocation": {
            "target": "bayesian",
            "min_share": 0.05,
            "update_every": 4,
            "balance": ["site"],
        },
        "analysis": {"sides": 1, "margin": 0.2, "nominal_alpha": 0.009},
        "monitoring": {"looks": [12], "futility": 0.1},
    }
    mild = {"site": "LON", "factors": {"severity": "mild"}}
    with create_trial(make_design(name="ARMS", **keys), db, seed="rehearsal") as trial:
        trial.add_site("LON")
        trial.create_kits("LON", each=20)
        for number in range(13):
            trial.record_outcome(trial.enroll(f"P{number}", **mild).patient, int(number % 3 > 0))
        real, entries.now = entries.now, lambda: entries.after(real(), timedelta(minutes=1))
        trial.look()
        trial.drop("Low", reason="Futility")
        trial.enroll_manually("M1", "High", reason="Outage", **mild)
        trial.enroll("P13", **mild)
        entries.now = real


def go_on(db):
    """What the blinded trial gives if it is run to its end."""
    with open_trial(db, "BLIND") as trial:
        kits = [receipt.kit for receipt in run_patients(trial, 11, start=9)]
        kits.append(trial.replace_kit(kits[0], reason="r").kit)
        arms = "".join(row.arm[0] for row in trial.export(unblinded=True).patients)
        trial.lock()
        final = trial.analyze()
        assert trial.verify().ok
    pvalues = [final.conditional.pvalue, final.rerandomization.pvalue]
    return {"arms": arms, "kits": kits, "pvalues": pvalues}


if __name__ == "__main__":
    os.environ["LOGNAME"] = "trials-unit"
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch:
        first, db = f"{scratch}/first.db", f"{scratch}/trials.db"
        blinded_and_open_for_enrolment(first)
        finished(first, folder / "archive.json")
        after_slips(first)
        with_factors(first)
        with_looks(first)
        with_a_follow_up(first)
        with_several_arms(first)
        copy = restore(Path(first), db, unverified=False, reason="New disk", user=None)
        heads = {trial.trial: trial.head for trial in copy.trials}
        with closing(sqlite3.connect(db)) as connection:
            (folder / "trials.sql").write_text("\n".join(connection.iterdump()) + "\n", "utf-8")
        later = {"heads": heads} | go_on(db)
        (folder / "later.json").write_text(json.dumps(later, indent=1) + "\n")
