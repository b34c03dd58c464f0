"""What an earlier release stored opens whole, verifies and goes on. Never change these figures."""

import json
import sqlite3
from contextlib import closing

import pyotp
import pytest
from argon2 import PasswordHasher

from rarsite import open_trial, verify_archive
from rarsite.store.tables import REVISIONS
from rarsite.trial.core.event import KINDS
from tests.server.pages.reader import PASSWORD, Reader, words
from tests.serving import serving
from tests.stored_trial import go_on
from tests.support import ROOT, is_sqlite

STORED = ROOT / "tests" / "stored"
FOLDERS = sorted(folder.name for folder in STORED.iterdir())


def test_the_current_schema_and_every_kind_of_entry_are_stored():
    assert FOLDERS[-1] == REVISIONS[-1]
    stored = []
    for revision in FOLDERS:
        with closing(sqlite3.connect(":memory:")) as connection:
            connection.executescript((STORED / revision / "trials.sql").read_text("utf-8"))
            stored += connection.execute("SELECT kind, version FROM ledger").fetchall()
    assert set(stored) == set(KINDS)


@pytest.mark.parametrize("revision", FOLDERS)
def test_a_stored_trial_opens_verifies_and_goes_on(cli, new_db, revision):
    db = new_db()
    file = db if is_sqlite(db) else "stored.db"
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript((STORED / revision / "trials.sql").read_text("utf-8"))
    cli("upgrade --db" if is_sqlite(db) else "restore stored.db --db", db)
    later = json.loads((STORED / revision / "later.json").read_text())
    for name, head in later["heads"].items():
        assert cli("verify --json --head", head, "--trial", name, "--db", db).json["warnings"] == []

    with open_trial(db, "BLIND") as trial:
        assert trial.enroll("P9", site="LON").repeated
        assert [user.revoked for user in trial.list_users().users] == [False, True]
    assert go_on(db) | {"heads": later["heads"]} == later
    assert (later["arms"], later["pvalues"]) == ("ccttctttcctcttctcctt", [0.245, 0.255])

    with open_trial(db, "DONE") as trial:
        now = trial.analyze()
    assert (now.conditional.pvalue, now.rerandomization.pvalue) == (0.935, 0.94)
    first = now.first_analysis
    assert (first.conditional.pvalue, first.rerandomization.pvalue) == (0.325, 0.415)


@pytest.mark.parametrize("revision", FOLDERS)
def test_a_stored_archive_verifies(revision):
    found = verify_archive(STORED / revision / "archive.json")
    assert (found.ok, found.allocations) == (True, 15)


def test_a_password_and_an_app_of_release_0_2_still_sign_in(cli, tmp_path):
    secret, kept = pyotp.random_base32(), PasswordHasher().hash(PASSWORD)
    with closing(sqlite3.connect("old.db")) as connection, connection:
        connection.executescript((STORED / "0003" / "trials.sql").read_text("utf-8"))
        setting = "UPDATE logins SET password_hash = ?, totp_secret = ? WHERE account = 9"
        connection.execute(setting, (kept, secret))
    cli("upgrade --db old.db")
    with serving("old.db", tmp_path) as server, Reader(server.url) as nurse:
        codes = "", pyotp.TOTP(secret).now()
        assert [nurse.sign_in("BLIND", "lon-nurse", code=c).status_code for c in codes] == [
            401,
            200,
        ]
        assert "very like the enrolled 'P4'" in words(
            nurse.send_form("/enrol", {"patient": "P-04"})
        )
