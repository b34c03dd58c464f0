import re
import time
import uuid

import pyotp
import pytest

from tests.server.pages.reader import PASSWORD, Reader, at, form_of, hidden, words
from tests.serving import staffed_trial
from tests.support import dump, flat

NEW = "plum anvil drizzle orbit"


@pytest.fixture
def nurse(server):
    """In a trial, with a name that no other test has, and another trial that she is not yet in."""
    with staffed_trial(server.db) as (one, _), staffed_trial(server.db) as (other, _):
        reader, name = Reader(server.url), uuid.uuid4().hex[:8]
        one.add_user(name, role="coordinator", site="LON", token=False)
        reader.accept(one.invite_user(name).invitation)
        yield reader, name, one, other


def join(reader, trial, name, current=PASSWORD):
    page = reader.open(trial.invite_user(name).invitation)
    return reader.send_form("/invitation", hidden(page) | {"current": current})


def send(reader, path, **values):
    return reader.send_form(path, hidden(reader.open(path)) | {"current": PASSWORD} | values)


def test_one_password_opens_each_account_and_the_ledger_names_the_one_used(server, nurse):
    reader, name, one, other = nurse
    first = reader.home
    assert "not your password" in words(join(reader, other, "north", "wrong"))
    assert at(join(reader, other, "north")) == "/"
    assert at(join(reader, one, "north")) == "/"
    again = Reader(server.url)
    chooser = again.sign_in("", name, code=reader.totp.at(time.time() + 30))
    homes = re.findall(r'href="(/t/[^"]*)/" ', chooser.text)
    assert (len(homes), homes[1]) == (3, first)
    for number, home in enumerate(homes):
        again.send_form(f"{home}/enrol/check", {"patient": f"P{number}"})
    made = [each for trial in (one, other) for each in trial.audit(kind="allocation").entries]
    assert [(each.actor, each.details["site"]) for each in made] == [
        ("north", "MAN"),
        (name, "LON"),
        ("north", "MAN"),
    ]
    reset = one.invite_user("north")
    assert len(reset.other_accounts) == 2
    other.revoke_user("north")
    assert [at(again.open(f"{home}/")) for home in homes] == ["/sign-in", "/", "/sign-in"]


@pytest.mark.parametrize("role", ["statistician", "pharmacist"])
def test_accounts_that_together_would_break_a_blind_are_not_joined(nurse, role):
    reader, _, one, other = nurse
    assert "would break its blind" in words(join(reader, one, f"the {role}"))
    assert at(join(reader, other, f"the {role}")) == "/"
    assert "would break its blind" in words(join(reader, other, "the data-manager"))
    assert words(reader.open("/me")).count("Account ") == 2


def test_joining_never_takes_away_a_second_factor(server, nurse):
    _, _, one, other = nurse
    (plain := Reader(server.url)).accept(one.invite_user("north", password_only=True).invitation)
    assert "needs an authenticator app" in words(join(plain, other, "north"))


def test_a_new_password_ends_the_old_one_and_other_sessions(server, nurse):
    reader, name, *_ = nurse
    codes = re.findall(r"(?:\w{4}-){5}\w{4}", words(send(reader, "/me/recovery")))
    (thief := Reader(server.url)).sign_in("", name, code=codes[0])
    assert thief.signed_in
    change = hidden(reader.open("/me/password")) | {"password": NEW, "again": NEW}
    assert reader.send_form("/me/password", change | {"current": NEW}).status_code == 400
    replies = [reader.send_form("/me/password", change | {"current": PASSWORD}) for _ in range(2)]
    assert [reply.status_code for reply in replies] == [200, 409]
    assert (reader.signed_in, thief.signed_in) == (True, False)
    assert thief.sign_in("", name, code=codes[1]).status_code == 401
    assert at(thief.sign_in("", name, code=codes[1], password=NEW)) == "/"


def test_a_lost_phone_is_replaced_with_a_recovery_code(server, nurse):
    reader, name, *_ = nurse
    old = re.findall(r"(?:\w{4}-){5}\w{4}", words(send(reader, "/me/recovery")))
    form = hidden(reader.open("/me/recovery")) | {"current": PASSWORD}
    codes = re.findall(r"(?:\w{4}-){5}\w{4}", words(reader.send_form("/me/recovery", form)))
    assert "Nothing more was done" in words(reader.send_form("/me/recovery", form))
    assert (len(set(codes)), codes[0].replace("-", "") in str(dump(server.db))) == (10, False)
    home, typed = Reader(server.url), (old[0], codes[0].upper().replace("-", " "))
    assert [home.sign_in("", name, code=code).status_code for code in typed] == [401, 200]
    assert Reader(server.url).sign_in("", name, code=codes[0]).status_code == 401
    action, form = form_of(home.open("/me/app", secret="A" * 32))
    assert form["secret"] != "A" * 32
    new = pyotp.TOTP(form["secret"])
    assert (
        home.send_form(action, form | {"current": PASSWORD, "code": new.now()}).status_code == 200
    )
    later = (app.at(time.time() + 30) for app in (reader.totp, new))
    assert [reader.sign_in("", name, code=code).status_code for code in later] == [401, 200]
    assert "Recovery codes left 9" in words(reader.open("/me"))


def test_a_token_is_left_out_replaced_or_ended_apart_from_signing_in(server, nurse, cli):
    reader, name, one, _ = nurse
    where = f"{name} --db '{server.db}' --trial {one.status().trial}"

    def works(token):
        return reader.get("/v1/status", headers={"Authorization": f"Bearer {token}"}).is_success

    assert not one.list_users().users[-1].has_token
    tokens = [cli(f"user token {where} --json").json["token"] for _ in range(2)]
    assert ([*map(works, tokens)], reader.signed_in) == ([False, True], True)
    assert "LIVE TOKEN" in flat(cli(f"user invite {where}").out)
    assert [cli(f"user token {where} --end --json").json["changed"] for _ in "12"] == [True, False]
    assert (works(tokens[1]), "LIVE TOKEN" in flat(cli(f"user invite {where}").out)) == (
        False,
        False,
    )
    assert cli(f"user add x{where} --role monitor --no-token --json").json["token"] is None
    assert one.verify().ok


def test_a_time_out_while_adding_an_account_makes_no_second_sign_in(server, nurse):
    reader, _, _, other = nurse
    form = hidden(reader.open(other.invite_user("north").invitation)) | {"current": PASSWORD}
    reader.send_form("/sign-out", {})
    reply = reader.send_form("/invitation", form)
    assert (at(reply), form["key"] in hidden(reply)["next"]) == ("/sign-in", True)
