import re
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from functools import partial

import pytest

from rarsite.trial.core.entries import ago
from tests.mail.smtp import mailbox
from tests.server.pages.reader import Reader, at, words
from tests.serving import serving, staffed_trial
from tests.support import dump, flat, sql

NAME = "the on-call"


def guess(url, name=NAME, trial=""):
    with Reader(url) as stranger:
        return stranger.sign_in(trial, name, password="wrong").status_code


@pytest.mark.deep
@pytest.mark.both_databases
def test_fifty_clients_at_two_servers_get_no_more_than_the_cap(db, tmp_path, cli):
    with (
        staffed_trial(db) as (trial, _),
        mailbox() as box,
        serving(db, tmp_path, *box.options) as one,
        serving(db, tmp_path, *box.options) as other,
        ThreadPoolExecutor(50) as pool,
    ):
        trial.set_email(NAME, "night@example.org")
        (owner := Reader(one.url)).accept(trial.invite_user(NAME, password_only=True).invitation)
        guessing = pool.map(guess, [one.url, other.url] * 100)
        for _ in range(3):
            owner.send_form("/sign-out", {})
            assert at(owner.sign_in("", NAME)) == "/"
        replies = list(guessing)
        assert (replies.count(401), replies.count(429)) == (90, 110)
        assert "was not checked" in words(Reader(one.url).sign_in("", NAME))
        assert at(owner.sign_in("", NAME)) == "/"
        own = [owner.sign_in("", NAME, password="wrong").status_code for _ in range(11)]
        assert own == [401] * 10 + [429]
        box.wait_for(1)
        assert "many failed sign-ins" in box.messages[0]["Subject"]
        assert f"{NAME} (on call)" in one.log.read_text() + other.log.read_text()
    assert f"{NAME} has 100 failed sign-ins" in flat(cli(f"user list --db '{db}'").err)


def test_the_cap_covers_codes_treats_any_name_alike_and_lasts_an_hour(tmp_path):
    with staffed_trial("t.db") as (trial, _), serving("t.db", tmp_path) as server:
        (owner := Reader(server.url)).accept(trial.invite_user(NAME).invitation)
        stranger, replies = Reader(server.url), []
        trying = partial(stranger.sign_in, "", code="000000")
        for name in (NAME, "nobody"):
            trying(name)
        earlier = "SELECT f.id || n.i, person, allowance, at FROM failures f, n"
        counting = "WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 88)"
        sql("t.db", f"{counting} INSERT INTO failures {earlier}")
        for name in (NAME, "nobody"):
            said = [trying(name) for _ in range(2)]
            assert [reply.status_code for reply in said] == [401, 429]
            replies.append([re.sub(name, "", words(reply)) for reply in said])
        assert (replies[0] == replies[1], len(dump("t.db")["failures"])) == (True, 180)
        assert "last hour 90" in words(owner.open("/me"))
        sql("t.db", f"UPDATE failures SET at = '{ago(timedelta(hours=1))}'")
        assert trying(NAME).status_code == 401
