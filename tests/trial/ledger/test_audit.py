import csv
import re
from pathlib import Path

import pytest

from rarsite import InputError, open_trial
from tests.support import dump


@pytest.fixture
def history(trial, db):
    trial.enroll("P10", site="LON")
    trial.enroll("P2")
    with open_trial(db, user="office") as office:
        office.record_outcome("P10", "dead")
        office.amend("P10", new_id="P01", reason="digits swapped")
        office.record_outcome("P01", "alive", reason="=misread, <b>sorry</b>")


def test_the_trail_has_who_what_why_and_both_values(trial, history):
    rows = [(e.actor, e.kind, e.patient, e.old, e.new, e.reason) for e in trial.audit().entries]
    assert rows[2:] == [
        ("tester", "allocation", "P2", None, None, None),
        ("office", "outcome", "P10", "pending", "failure", None),
        ("office", "amend", "P01", "P10 at LON", "P01 at LON", "digits swapped"),
        ("office", "outcome", "P01", "failure", "success", "=misread, <b>sorry</b>"),
    ]


def test_filters(trial, history):
    def numbers(**filters):
        return [entry.number for entry in trial.audit(**filters).entries]

    assert numbers(patient="p01") == numbers(patient="P10") == [2, 4, 5, 6]
    assert numbers(actor="OFFICE") == [4, 5, 6]
    assert numbers(kind="outcome", actor="office", patient="P01") == [4, 6]
    with pytest.raises(InputError, match="Did you mean 'outcome'"):
        numbers(kind="outcomes")
    with pytest.raises(InputError, match="No patient"):
        numbers(patient="P3")


def test_arms_and_salts_show_only_in_a_logged_look(cli, trial, db, history):
    cli("audit --csv a.csv --db", db)
    shown = cli("audit --db", db).out + cli("audit --json --db", db).out + Path("a.csv").read_text()
    assert not re.search("control|treatment|Drug|Placebo|draw|probability", shown)
    assert not any(row["salt"] in shown for row in dump(db)["ledger"])
    assert trial.audit(kind="look").entries == ()

    opened = cli("audit --unblinded --reason inspection --json --db", db).json["entries"]
    assert '"arm":"control"' in opened[1]["payload"]
    assert opened[1]["salt"] == dump(db)["ledger"][1]["salt"]
    assert (opened[-1]["kind"], opened[-1]["reason"]) == ("look", "inspection")


def test_a_reason_stays_text_in_a_spreadsheet(cli, db, history):
    cli("audit --kind outcome --csv a.csv --db", db)
    rows = list(csv.DictReader(Path("a.csv").read_text().splitlines()))
    assert [row["reason"] for row in rows] == ["", "'=misread, <b>sorry</b>"]
