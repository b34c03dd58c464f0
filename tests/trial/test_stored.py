"""What an earlier release stored opens whole, verifies and goes on. Never change these figures."""

import sqlite3
from contextlib import closing

import pytest

from rarsite import open_trial, verify_archive
from rarsite.store.tables import REVISIONS
from rarsite.trial.core.event import KINDS
from tests.support import ROOT, is_sqlite, run_patients

STORED = ROOT / "tests" / "stored"
HEADS = {
    "0002": {
        "BLIND": "97a771fd166511d908ca504c724e4bc27bdb299e69802db0fc303a85d6146f06",
        "DONE": "bc0e3e50ed3fc2b2e7892c4f46c13e523a82a92be18bff63cf274a4564fb1180",
    }
}
# What the release that stored each trial gave, when it went on as the test below does.
LATER_KITS = {
    "0002": "K051-9043 K688-9983 K699-6302 K236-9045 K599-6327 K501-8842 K888-8345 K716-4697 "
    "K517-6182 K524-2645 K756-1247 K148-2182",
}


def test_the_current_schema_and_every_kind_of_entry_are_stored():
    text = (STORED / REVISIONS[-1] / "trials.sql").read_text("utf-8")
    assert REVISIONS[-1] in HEADS
    assert [kind for kind, _ in KINDS if f",'{kind}'," not in text] == []


@pytest.mark.parametrize("revision", HEADS)
def test_a_stored_trial_opens_verifies_and_goes_on(cli, db, revision):
    file = db if is_sqlite(db) else "stored.db"
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript((STORED / revision / "trials.sql").read_text("utf-8"))
    cli("upgrade --db" if is_sqlite(db) else "restore stored.db --db", db)
    for name, head in HEADS[revision].items():
        found = cli("verify --json --trial", name, "--db", db).json
        assert (found["head"], found["warnings"]) == (head, [])

    with open_trial(db, "BLIND") as trial:
        assert trial.enroll("P9", site="LON").repeated
        assert [user.revoked for user in trial.list_users().users] == [False, True]
        later = run_patients(trial, 11, start=9)
        assert [receipt.sequence for receipt in later] == list(range(10, 21))
        kits = [receipt.kit for receipt in later]
        kits.append(trial.replace_kit(kits[0], reason="r").kit)
        arms = "".join(row.arm[0] for row in trial.export(unblinded=True).patients)
        trial.lock()
        final = trial.analyze()
        assert trial.verify().ok
    assert arms == "ccttctttcctcttctcctt"
    assert (final.conditional.pvalue, final.rerandomization.pvalue) == (0.245, 0.255)
    assert " ".join(kits) == LATER_KITS[revision]

    with open_trial(db, "DONE") as trial:
        now = trial.analyze()
    assert (now.conditional.pvalue, now.rerandomization.pvalue) == (0.935, 0.94)
    first = now.first_analysis
    assert (first.conditional.pvalue, first.rerandomization.pvalue) == (0.325, 0.415)


@pytest.mark.parametrize("revision", HEADS)
def test_a_stored_archive_verifies(revision):
    found = verify_archive(STORED / revision / "archive.json")
    assert (found.ok, found.allocations) == (True, 15)
