"""Settings, TLS and the password."""

import ssl

import pytest
import trustme
from aiosmtpd.smtp import AuthResult

from rarsite.cli.mail_settings import PASSWORD, MailSettings
from tests.mail.smtp import SENDER, mailbox
from tests.mail.staff import addressed_trial

FROM = f"--mail-from {SENDER}"


@pytest.mark.parametrize(
    ("url", "port", "tls"),
    [
        ("smtp://mail.example.org", 587, "starttls"),
        ("smtp://mail.example.org:25/", 25, "starttls"),
        ("smtps://mail.example.org", 465, "implicit"),
        ("smtp://localhost", 25, None),
        ("smtp://[::1]:2525", 2525, None),
    ],
)
def test_only_loopback_goes_without_tls(url, port, tls):
    relay = MailSettings(url, SENDER).relay()
    assert (relay.port, relay.tls) == (port, tls)


def test_the_user_is_in_the_url_and_the_password_is_not_shown(monkeypatch):
    monkeypatch.setenv(PASSWORD, "hunter2")
    relay = MailSettings("smtp://me%40example.org@localhost", SENDER).relay()
    assert (relay.user, relay.password) == ("me@example.org", "hunter2")
    assert "hunter2" not in repr(relay)


@pytest.mark.parametrize(
    ("options", "password", "words"),
    [
        ("--smtp smtp://localhost", "", "needs a sender"),
        (FROM, "", "needs an SMTP server"),
        ("--smtp smtp://localhost --mail-from nobody", "", "not an e-mail address"),
        (f"{FROM} --smtp localhost:25", "", "Give smtp://"),
        (f"{FROM} --smtp smtp://localhost:99999", "", "Give smtp://"),
        (f"{FROM} --smtp smtp://me:hunter2/x@localhost", "", "Give smtp://"),
        (f"{FROM} --smtp smtp://me:hunter2@localhost", "", f"set {PASSWORD}"),
        (f"{FROM} --smtp smtp://me@localhost", "", f"Set {PASSWORD}"),
        (f"{FROM} --smtp smtp://localhost", "hunter2", "names no user"),
        (f"{FROM} --smtp smtp://me@localhost", "hunter2\n", "line break"),
        (f"{FROM} --smtp smtp://localhost:465", "", "Write smtps://"),
    ],
)
def test_bad_settings_are_refused_at_the_start(cli, monkeypatch, options, password, words):
    monkeypatch.setenv(PASSWORD, password)
    ran = cli(f"serve {options}", code=2)
    assert words in ran.err
    assert "hunter2" not in ran.out + ran.err


def test_nothing_is_sent_without_a_trusted_certificate_and_the_password(
    box, start, cli, hours, log, monkeypatch, tmp_path
):
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "authority.pem")

    passing = iter(range(1, 9))

    def errors(relay):
        hours(next(passing))
        start(relay=relay)()
        return " ".join(each["error"] for each in cli("mail --json").json["unsent"])

    def check(server, session, envelope, mechanism, given):
        return AuthResult(success=given == (b"me", b"hunter2"), handled=False)

    with (
        addressed_trial() as trial,
        mailbox(tls_context=context, authenticator=check, auth_required=True) as upgrading,
        mailbox(ssl=context) as implicit,
    ):
        start()
        trial.enroll("P1", site="LON")
        login = {"tls": "starttls", "user": "me", "password": "hunter2"}
        assert "STARTTLS" in errors(box.relay(**login))
        assert "certificate verify failed" in errors(upgrading.relay(**login))
        assert "certificate verify failed" in errors(implicit.relay(tls="implicit"))
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
        assert "password was refused" in errors(upgrading.relay(**login | {"password": "hunter3"}))
        assert errors(upgrading.relay(**login)) == ""
        trial.enroll("P2", site="LON")
        assert errors(implicit.relay(tls="implicit")) == ""
    assert [len(each.messages) for each in (box, upgrading, implicit)] == [0, 1, 1]
    assert not [each for each in log.records if "rarsite" in each.name and "hunter" in each.message]
