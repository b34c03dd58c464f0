"""PostgreSQL behind a relay that stops forwarding. A wait without an end would hang these."""

import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from rarsite import UnavailableError, UncertainError, open_trial
from rarsite.remote.client import RemoteTrial
from rarsite.store import postgresql, waiting
from tests.relay import relaying
from tests.serving import serving, staffed_trial
from tests.support import flat

ENROLLING = b"INSERT INTO patients", b"COMMIT"


@pytest.fixture
def hurried(monkeypatch):
    for name in ("PING_SECONDS", "GREETING_SECONDS", "GRACE_SECONDS"):
        monkeypatch.setattr(postgresql, name, 0.5)
    monkeypatch.setattr(waiting, "WAIT_SECONDS", 0.5)


@pytest.fixture
def relayed(postgres):
    with staffed_trial(db := postgres.new_database()) as (trial, tokens), relaying(db) as relay:
        yield trial, tokens, relay


@pytest.mark.parametrize("word", [b"BEGIN ISOLATION LEVEL READ COMMITTED", b"INSERT INTO patients"])
def test_silence_before_the_commit_means_that_nothing_was_done(relayed, hurried, word):
    trial, _, relay = relayed
    with open_trial(relay.db) as far:
        relay.spring(word)
        with pytest.raises(UnavailableError, match=r"did not answer.*Nothing was done") as caught:
            far.enroll("P1", site="LON")
    assert (type(caught.value), trial.status().enrolled) == (UnavailableError, 0)


@pytest.mark.parametrize("cutting", [True, False])
def test_a_lost_reply_to_a_commit_is_not_known_and_a_repeat_shows(relayed, hurried, cli, cutting):
    trial, _, relay = relayed
    relay.spring(*ENROLLING, passing=True, cutting=cutting)
    line = f"enroll P1 --site LON --json --db '{relay.db}'"
    error = cli(line, code=5).json["error"]
    assert error["uncertain"]
    assert "NOT KNOWN" in error["message"]
    assert "do NOT allocate them in any other way" in flat(error["message"])
    assert (cli(line).json["repeated"], trial.status().enrolled) == (True, 1)


def test_the_pool_leaves_its_silent_connections_for_new_ones(relayed, hurried):
    trial, _, relay = relayed
    kit = trial.enroll("P1", site="LON").kit
    with open_trial(relay.db) as far:
        relay.silence()
        time.sleep(0.2)  # a connection in constant use is not pinged
        assert far.unblind("P1", reason="Anaphylaxis").kit == kit


@pytest.mark.deep
def test_a_server_ends_every_request_and_unblinds_once_new_connections_work(relayed, tmp_path):
    trial, tokens, relay = relayed
    trial.enroll("P0", site="LON")
    with serving(relay.db, tmp_path) as server, ThreadPoolExecutor() as pool:
        nurse = RemoteTrial(server.url, tokens["coordinator"], None)
        relay.spring(*ENROLLING, passing=True, cutting=True)
        with pytest.raises(UncertainError, match=r"cannot use its database.*NOT KNOWN"):
            nurse.enroll("P1")
        relay.spring(ENROLLING[0])
        holding = pool.submit(nurse.enroll, "P2")
        while relay.armed:
            trial.status()
        relay.open = False
        others = [pool.submit(nurse.enroll, name) for name in ("P3", "P4")]
        assert httpx.get(f"{server.url}/health", timeout=15, trust_env=False).status_code == 503
        for each in (holding, *others):  # the client's own limit would say "No answer"
            with pytest.raises(UnavailableError, match=r"its database.*Nothing was done"):
                each.result()
        relay.open = True
        assert nurse.unblind("P0", reason="Anaphylaxis").patient == "P0"
        assert [nurse.enroll(name).repeated for name in ("P1", "P2")] == [True, False]
    assert (trial.status().enrolled, trial.verify().ok) == (3, True)
