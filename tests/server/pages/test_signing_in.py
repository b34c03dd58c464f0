import json
import re
import ssl
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from unicodedata import normalize

import pyotp
import pytest
import trustme

from rarsite.trial.access.logins import hashed
from rarsite.trial.core.entries import ago
from tests.server.pages.reader import PASSWORD, YES, Reader, at, hidden, words
from tests.serving import serving, staffed_trial
from tests.support import dump, sql

NAME, ACCENTED = "the monitor", "été prune à Nîmes"


@pytest.fixture
def staffed(server):
    with staffed_trial(server.db, blinding="open") as (trial, _), Reader(server.url) as reader:
        yield trial, trial.status().trial, reader


def age(db, name, table, column, **span):
    own = f"trial_id = (SELECT id FROM trials WHERE name = '{name}')"
    if table == "sessions":
        own = f"person IN (SELECT person FROM logins WHERE {own})"
    sql(db, f"UPDATE {table} SET {column} = '{ago(timedelta(**span))}' WHERE {own}")


@pytest.mark.slow
def test_an_invitation_and_each_code_work_once(db, tmp_path):
    with staffed_trial(db) as (trial, _), serving(db, tmp_path) as server:
        invitation, reader = trial.invite_user(NAME).invitation, Reader(server.url)
        wrong = (
            {"password": "x" * 14, "again": "x" * 14},
            {"again": PASSWORD[:-1]},
            {"code": "12345"},
        )
        for change in wrong:
            reply = reader.accept(invitation, **change)
            assert (reply.status_code, f'id="{next(iter(change))}-error"' in reply.text) == (
                400,
                True,
            )
            assert PASSWORD not in reply.text
        late = Reader(server.url)
        form = hidden(late.open(invitation)) | {"password": PASSWORD, "again": PASSWORD}
        assert at(reader.accept(invitation)) == "/"
        assert late.send_form("/invitation", form | {"code": reader.totp.now()}).status_code == 403
        assert "has been used" in words(late.open(invitation))
        for code in (reader.code, "", reader.totp.at(time.time() + 120)):
            assert late.sign_in("", NAME, code=code).status_code == 401
        code, rivals = reader.totp.at(time.time() + 30), [Reader(server.url) for _ in range(2)]
        with ThreadPoolExecutor() as pool:
            tries = pool.map(lambda r: r.sign_in("", "The Monitor", code=code).status_code, rivals)
        assert sorted(tries) == [200, 401]
        (user,) = (user for user in trial.list_users().users if user.name == NAME)
        assert (user.sign_in, bool(user.last_used)) == ("password and code", True)
        trial.close_enrolment(reason="r")
        trial.lock()
        record = json.dumps(dump(db)["ledger"]) + repr(trial.archive()) + server.log.read_text()
    (login,) = dump(db)["people"]
    assert login["password_hash"].startswith("$argon2id$")
    secrets = (
        login["password_hash"],
        reader.totp.secret,
        invitation[-64:],
        reader.cookies["rarsite"],
    )
    assert [secret for secret in (*secrets, PASSWORD) if secret in record] == []
    assert not any(secret in str(dump(db)) for secret in (*secrets[2:], PASSWORD))


def test_a_double_click_signs_in_only_the_browser_that_clicked(server, staffed):
    trial, name, reader = staffed
    invitation = trial.invite_user(NAME).invitation
    page = reader.open(invitation)
    totp = pyotp.TOTP(re.search('class="code">(.*?)<', page.text)[1].replace(" ", ""))
    form = hidden(page) | {"password": PASSWORD, "again": PASSWORD, "code": totp.now()}
    later = {"trial": name, "name": NAME, "code": totp.at(time.time() + 30)}

    def click(path, **changes):
        """The browser never saw a reply, so it still has its old cookie."""
        return Reader(server.url, cookies=dict(reader.cookies)).send_form(path, form | changes)

    for path, changes in (("/invitation", {}), ("/sign-in", later)):
        assert [at(click(path, **changes)) for _ in range(2)] == ["/", "/"]
    assert click("/invitation", password="another password").status_code == 403
    age(server.db, name, "sessions", "started_at", seconds=10)
    assert click("/sign-in", **later).status_code == 401


def test_an_invitation_lasts_72_hours_and_a_new_one_is_the_reset(server, staffed):
    trial, name, reader = staffed
    first = trial.invite_user(NAME, password_only=True).invitation
    age(server.db, name, "logins", "invited_at", hours=72, minutes=1)
    assert reader.open(first).status_code == 403
    age(server.db, name, "logins", "invited_at", hours=71, minutes=59)
    assert "QR" not in reader.open(first).text
    assert at(reader.accept(first, password=ACCENTED, again=ACCENTED)) == "/"
    assert at(Reader(server.url).sign_in(name, NAME, password=normalize("NFD", ACCENTED))) == "/"
    unused, _ = trial.invite_user(NAME), trial.invite_user(NAME)
    assert (reader.signed_in, reader.open(unused.invitation).status_code) == (False, 403)
    assert reader.sign_in(name, NAME, password=ACCENTED).status_code == 401
    logged = [entry.details["password_only"] for entry in trial.audit(kind="invite").entries]
    assert logged == ["yes", "no", "no"]


@pytest.mark.slow
@pytest.mark.parametrize("end", ["idle", "old", "signed out", "revoked"])
def test_a_session_ends(server, staffed, end):
    trial, name, reader = staffed
    reader.accept(trial.invite_user("the data-manager", password_only=True).invitation)
    age(server.db, name, "sessions", "seen_at", minutes=29)
    age(server.db, name, "sessions", "started_at", hours=11, minutes=59)
    copy = Reader(server.url, cookies=dict(reader.cookies))
    assert copy.signed_in
    (row,) = (
        r for r in dump(server.db)["sessions"] if r["key_hash"] == hashed(reader.cookies["rarsite"])
    )
    assert row["seen_at"] > ago(timedelta(minutes=5))
    if end == "idle":
        age(server.db, name, "sessions", "seen_at", minutes=30)
    elif end == "old":
        age(server.db, name, "sessions", "started_at", hours=12)
    elif end == "revoked":
        trial.revoke_user("the data-manager")
    else:
        reader.send_form("/sign-out", {})
    reply = copy.send_form("/pause", {"move": "pause", "reason": "r"} | YES)
    assert ("DID NOTHING" in words(reply), trial.status().state) == (True, "open")
    back = copy.sign_in(name, "the data-manager", next=hidden(reply)["next"])
    assert at(back) == ("/sign-in" if end == "revoked" else "/pause")


@pytest.mark.parametrize(
    "password",
    [" " * 15, "the monitor the monitor", "password12345678", "qwertyuiopasdfgh", "e\u0301" * 8],
)
def test_a_guessable_password_is_refused(staffed, password):
    trial, _, reader = staffed
    invitation = trial.invite_user(NAME, password_only=True).invitation
    reply = reader.accept(invitation, password=password, again=password)
    assert re.search("too easy to guess|has 8 characters", words(reply))


def test_a_password_opens_only_its_own_trial_and_leads_only_to_this_server(server, staffed):
    trial, name, reader = staffed
    reader.accept(trial.invite_user("north", password_only=True).invitation)
    assert Reader(server.url).sign_in("T", "north").status_code == 401
    for elsewhere in ("//example.invalid", "/\\example.invalid", "https://example.invalid"):
        assert hidden(reader.open("/sign-in", next=elsewhere))["next"] == "/"
    form = {"trial": name, "name": "north", "password": PASSWORD, "csrf": ""}
    assert Reader(server.url).send_form("/sign-in", form).status_code == 403


@pytest.mark.parametrize(
    "proxy",
    [{"Host": "trials.example.org"}, {"X-Forwarded-For": "192.0.2.1"}, {"X-Real-IP": "127.0.0.1"}],
)
def test_plain_http_is_refused_off_loopback(server, staffed, proxy):
    trial, _, reader = staffed
    for path in ("/sign-in", trial.invite_user(NAME).invitation):
        reply = Reader(server.url, headers=proxy).open(path)
        assert (reply.status_code, "set-cookie" in reply.headers) == (403, False)
        assert not re.search("<form|<img", reply.text)
    cookie = reader.open("/sign-in").headers["set-cookie"]
    assert re.fullmatch(r"rarsite=\w{64}; HttpOnly; Path=/; SameSite=lax", cookie)
    behind = Reader(server.url, headers=proxy | {"X-Forwarded-Proto": "https"}).open("/sign-in")
    assert re.fullmatch(r"__Host-rarsite=.*; HttpOnly; .*; Secure", behind.headers["set-cookie"])


@pytest.mark.deep
def test_servers_share_sessions_and_a_restore_ends_them(cli, tmp_path):
    authority, trusting = trustme.CA(), ssl.create_default_context()
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path("tls.pem")
    authority.configure_trust(trusting)
    with (
        staffed_trial("t.db") as (trial, _),
        serving("t.db", tmp_path, "--certificate", "tls.pem") as one,
        serving("t.db", tmp_path, "--certificate", "tls.pem") as other,
        Reader(one.url, verify=trusting) as reader,
    ):
        reader.accept(trial.invite_user(NAME).invitation)
        assert at(reader.get(other.url)) == "/"
        trial.invite_user("north")
    cli("backup copy.db --db t.db")
    cli("restore copy.db --db restored.db")
    kept = dump("restored.db")
    assert (kept["sessions"], any(row["invitation_hash"] for row in kept["logins"])) == ([], False)
    assert any(row["password_hash"] for row in kept["people"])
