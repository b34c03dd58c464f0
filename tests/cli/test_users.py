"""The commands for accounts."""

import re

import pytest

from rarsite import create_trial
from rarsite.errors import RefusedError
from rarsite.remote.client import RemoteTrial
from tests.support import dump, entries, flat, make_design


@pytest.fixture
def ann(cli):
    create_trial(make_design()).__exit__()
    return cli("user add ann --role monitor --email ann@example.org --expires 2090-01-31")


def test_an_account_is_added_with_its_address_and_last_day_and_listed(cli, ann):
    assert "Last day: 2090-01-31 E-mail: ann@example.org" in flat(ann.out)
    assert "'rarsite user invite'" in ann.out
    cli("user invite ann")
    assert flat(cli("user list").out) == (
        "Name Role Site State Sign-in E-mail Token Last used "
        "ann monitor active invited ann@example.org live until 2090-01-31"
    )


def test_an_invitation_is_a_path_and_password_only_is_logged(cli, ann):
    shown = flat(cli("user invite ann").out)
    assert "works once, for 72 hours. No earlier invitation, password or session" in shown
    path = cli("user invite ANN --password-only --json").json["invitation"]
    assert path.startswith("/")
    assert path != re.search(r"Path: (/\S+)", shown)[1]
    assert [entry["password_only"] for entry in entries("rarsite.db", "invite")] == [False, True]


def test_an_address_is_changed_and_removed(cli, ann):
    assert "now gets e-mail at a@example.org" in cli("user email ann a@example.org").out
    assert "already gets" in cli("user email ann a@example.org").out
    assert "now gets no e-mail" in cli("user email ann None").out
    assert cli("user list --json").json["users"][0].get("email") is None


def test_mistakes_change_nothing(cli, ann):
    cli("user add gone --role monitor")
    cli("user revoke gone")
    before = dump("rarsite.db")
    for line, code, words in (
        ("add bob --role monitor --email bob", 2, "not an e-mail address"),
        ("add bob --role monitor --expires 2001-01-01", 2, "already have expired"),
        ("add bob --role monitor --expires soon", 2, "soon"),
        ("email ann 'a@example.org, b@example.org'", 2, "not an e-mail address"),
        ("email gone a@example.org", 3, "revoked"),
        ("invite anne", 2, "Did you mean 'ann'?"),
        ("invite gone", 3, "revoked"),
    ):
        assert words in cli(f"user {line}", code=code).err
    assert dump("rarsite.db") == before


def test_a_server_takes_a_token_until_its_last_day_and_notes_its_use(cli, server, clock):
    clock("2020-01-01")
    create_trial(make_design(name="Expiry"), server.db).__exit__()
    place = "--db", server.db, "--trial", "Expiry"
    old, new = (
        cli(f"user add until-{day} --role monitor --expires {day} --json", *place).json["token"]
        for day in ("2020-01-01", "2090-01-01")
    )
    assert RemoteTrial(server.url, new, None).status().trial == "Expiry"
    with pytest.raises(RefusedError, match="expired"):
        RemoteTrial(server.url, old, None).status()
    assert [row.endswith("UTC") for row in cli("user list", *place).out.splitlines()[1:]] == [
        False,
        True,
    ]
