"""Nothing is missed or sent twice, whatever fails."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest

from rarsite.mail import collecting, outbox
from rarsite.mail.postmarks import turn_off
from rarsite.store.database import Database
from rarsite.trial.core import entries
from tests.mail.staff import addressed_trial
from tests.serving import serving
from tests.support import drop_triggers, flat, sql

AT_LON = ("LON", "T: enrolment at LON")


@pytest.fixture
def trial():
    with addressed_trial() as trial:
        yield trial


@pytest.mark.deep
def test_a_server_sends_what_follows_its_first_start_but_no_history(
    trial, box, tmp_path, monkeypatch, cli
):
    trial.enroll("OLD", site="LON")
    with serving("rarsite.db", tmp_path, *box.options):
        trial.enroll("P1", site="LON")
        box.wait_for(1)
    trial.enroll("P2", site="MAN")
    trial.enroll("P3", site="LON")
    box.refused.add("MAN@example.org")
    monkeypatch.setenv("RARSITE_SMTP", box.url)
    monkeypatch.setenv("RARSITE_MAIL_FROM", "unit@example.org")
    with serving("rarsite.db", tmp_path) as server:
        box.wait_for(2)
    told = [(each["From"], each.get_content().split()[1]) for each in box.messages]
    assert told == [("trials@example.org", "P1"), ("unit@example.org", "P3")]
    assert "message to 'MAN' is given up. 550" in server.log.read_text()
    assert cli("mail --json").json["sent"] == 2


def test_a_trial_made_between_two_runs_is_told_from_its_start(trial, box, start):
    start()
    with addressed_trial(name="U") as other:
        other.enroll("P1", site="LON")
    start()()
    assert box.take() == [("LON", "U: enrolment at LON")]


def test_what_was_done_with_mail_off_is_history_unless_another_server_has_it_on(trial, box, start):
    start()
    with Database("rarsite.db") as database:
        assert turn_off(database)
        trial.enroll("P1", site="MAN")
        poll = start()
        turn_off(database)
    poll()
    trial.enroll("P2", site="LON")
    start()()
    assert box.take() == [AT_LON]


def test_failures_are_listed_and_retried_with_growing_pauses_across_restarts(
    trial, box, start, cli, log, monkeypatch
):
    start()
    trial.enroll("P1", site="LON")
    pauses, now = [], entries.now()
    monkeypatch.setattr(entries, "now", lambda: now)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        for attempt in range(1, 9):
            poll = start(relay=box.relay(port=deaf.getsockname()[1]))
            poll()
            poll()
            (waiting,) = cli("mail --json").json["unsent"]
            assert waiting["attempts"] == attempt
            then, now = now, waiting["next_try"]
            pauses.append((datetime.fromisoformat(now) - datetime.fromisoformat(then)).seconds)
    assert pauses == [15, 30, 60, 120, 240, 480, 900, 900]
    assert "Connection refused" in waiting["error"]
    assert waiting["error"] in log.text
    assert waiting["error"] in flat(cli("mail").out)
    start()()
    assert box.take() == [AT_LON]
    assert "0 messages waiting; 1 sent" in cli("mail").out


def test_a_bad_address_stops_no_other_and_can_be_corrected_or_revoked(
    trial, box, start, cli, clock
):
    poll = start()
    box.refused.add("MAN@example.org")
    trial.set_email("monitor", "=?utf-8?q?=0ABcc=3A?=@example.org")
    trial.enroll("P1", site="MAN")
    trial.unblind("P1", reason="r")
    trial.enroll("P2", site="LON")
    poll()
    assert box.take() == [AT_LON, ("statistician", "T: emergency unblinding")]
    errors = {each["user"]: each["error"] for each in cli("mail --json").json["given_up"]}
    assert errors.pop("monitor").startswith("Mail cannot be addressed")
    assert errors == {"MAN": "550 No such mailbox"}
    trial.set_email("MAN", "right@example.org")
    trial.revoke_user("monitor")
    clock("2090-01-01")
    poll()
    assert box.take() == [("right", "T: enrolment at MAN")]
    assert cli("mail --json").json["unsent"] == []


def test_several_servers_send_one_copy_of_a_backlog(db, box, start, monkeypatch):
    monkeypatch.setattr(collecting, "_ENTRIES_AT_ONCE", 3)
    with addressed_trial(db, blinding="double") as trial:
        polls, together = [start(db) for _ in range(3)], threading.Barrier(3)
        for number in range(7):
            trial.enroll(f"P{number}", site="LON")
        trial.hold_kits("LON", reason="r")

    def run(poll):
        for _ in range(5):
            together.wait()
            poll()

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(run, polls))
    assert box.take() == [AT_LON] * 7 + [("pharmacist", "T: LON is short of kits")]


def test_a_message_whose_sender_died_is_taken_over_later(trial, box, start, clock):
    poll = start()
    trial.enroll("P1", site="LON")
    with Database("rarsite.db") as database:
        collecting.queue_entries(database, *collecting.survey(database))
        assert outbox.claim(database, *outbox.due_letters(database))
    poll()
    assert box.take() == []
    clock("2090-01-01")
    poll()
    assert box.take() == [AT_LON]


def test_an_act_commits_while_a_message_is_being_sent(trial, box, start):
    poll = start()
    trial.enroll("P1", site="LON")
    box.before_accepting = lambda: trial.enroll("P2", site="MAN")
    poll()
    assert (box.take(), trial.status().enrolled) == ([AT_LON], 2)


def test_an_idle_poll_reads_no_state_and_writes_nothing(box, start, monkeypatch, log):
    with addressed_trial(blinding="double") as trial:
        trial.hold_kits("LON", reason="r")
    poll = start()
    poll()
    writes, real = [], Database.transaction

    def watched(self, *, write, deadline=None):
        writes.append(write)
        return real(self, write=write, deadline=deadline)

    monkeypatch.setattr(Database, "transaction", watched)
    poll()
    assert writes == [False, False]
    assert not log.records


def test_a_damaged_trial_is_logged_once_and_stops_no_mail(trial, box, start, log):
    with addressed_trial(name="U") as other:
        poll = start()
        trial.enroll("P1", site="LON")
        other.enroll("P1", site="LON")
    drop_triggers("rarsite.db")
    sql("rarsite.db", "UPDATE ledger SET payload = 'x' WHERE trial_id = 1 AND number = 1")
    poll()
    poll()
    assert box.take() == [AT_LON, ("LON", "U: enrolment at LON")]
    assert log.text.count("cannot follow 'T'") == 1
