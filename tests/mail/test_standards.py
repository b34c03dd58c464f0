"""What RFC 5321 and RFC 4954 ask of a client."""

import ssl
import threading

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from rarsite.cli.mail_settings import PASSWORD
from tests.mail.smtp import mailbox
from tests.mail.staff import addressed_trial
from tests.serving import serving
from tests.support import flat


@pytest.fixture
def trial():
    with addressed_trial(size=40) as trial:
        yield trial


def checking(logins, password="sésame€", **result):
    def check(server, session, envelope, mechanism, given):
        logins.append(mechanism)
        right = given == ("mé".encode(), password.encode()) and not result
        return AuthResult(success=right, handled=False, **result)

    return check


@pytest.mark.parametrize(
    ("refusal", "tries"), [("550 Unknown", 1), ("450 Busy", 3), ("552 Too many recipients", 3)]
)
def test_a_refusal_is_given_up_at_once_or_after_five_days(
    trial, box, start, cli, hours, refusal, tries
):
    poll, box.refusal = start(), refusal
    box.refused.add("LON@example.org")
    trial.enroll("P1", site="LON")
    for hour in (0, 119, 121, 122):
        hours(hour)
        poll()
    outbox = cli("mail --json").json
    assert (outbox["unsent"], [each["attempts"] for each in outbox["given_up"]]) == ([], [tries])
    assert "0 messages waiting; 0 sent. 1 GIVEN UP." in flat(cli("mail").out)


@pytest.mark.parametrize(
    ("result", "said", "soon"),
    [({}, "password was refused", 1), ({"message": "454 4.7.0 Later"}, "cannot check a login", 2)],
)
def test_a_failed_login_rests_the_whole_relay(trial, start, cli, hours, result, said, soon):
    logins = []
    with mailbox(authenticator=checking(logins, **result), auth_require_tls=False) as box:
        poll = start(relay=box.relay(user="mé", password="wrong"))
        for number in range(20):
            trial.enroll(f"P{number}", site="LON")
            poll()
        assert (len(logins), said in flat(cli("mail").out)) == (1, True)
        hours(0.1)
        poll()
        assert len(logins) == soon


@pytest.mark.parametrize("others", ["LOGIN", "PLAIN"])
def test_a_test_message_logs_in_with_utf_8_over_starttls_on_loopback(cli, monkeypatch, others):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    trustme.CA().issue_cert("mail.example.org").configure_cert(context)
    settings = {"tls_context": context, "auth_required": True, "auth_exclude_mechanism": [others]}
    with mailbox(authenticator=checking([]), **settings) as box:
        line = f"mail --test me@example.org --mail-from a@example.org --smtp smtp://m%C3%A9@127.0.0.1:{box.port}"
        monkeypatch.setenv(PASSWORD, "sesame")
        assert "password was refused" in flat(cli(line, code=5).err)
        monkeypatch.setenv(PASSWORD, "sésame€")
        assert "accepted it" in cli(line).out
    assert box.take() == [("me", "rarsite: a test message")]


@pytest.mark.deep
def test_a_slow_reply_causes_no_second_copy_and_holds_up_no_shutdown(trial, box, tmp_path, cli):
    arrived, over = threading.Semaphore(0), threading.Event()
    box.before_accepting = lambda: (arrived.release(), over.wait(33))
    with serving("rarsite.db", tmp_path, *box.options) as server:
        trial.enroll("P1", site="LON")
        box.wait_for(1, seconds=60)
        trial.enroll("P2", site="LON")
        assert all(arrived.acquire(timeout=30) for _ in range(2))
        server.process.terminate()
        server.process.wait()
        assert len(box.messages) == 1  # so it did not wait for the reply
        over.set()
    assert cli("mail --json").json["sent"] == 1
