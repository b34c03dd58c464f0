import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest

from rarsite import UnavailableError
from rarsite.remote.client import RemoteTrial
from tests.postgres import sessions
from tests.serving import serving, staffed_trial
from tests.store.holding import eventually, frozen_client, read_cursor


def health(server):
    return httpx.get(f"{server.url}/health", trust_env=False, timeout=15).status_code


@pytest.mark.deep
def test_nobody_is_allocated_after_the_site_was_told_no(tmp_path, monkeypatch):
    script = "from rarsite.remote import routes; routes.SECONDS = 1.5; "
    script += "from rarsite.__main__ import run; run()"
    monkeypatch.setattr("tests.serving.RARSITE", [sys.executable, "-c", script])
    with staffed_trial("t.db") as (trial, tokens), serving("t.db", tmp_path) as server:
        site = RemoteTrial(server.url, tokens["coordinator"], None)
        with read_cursor("t.db"), pytest.raises(UnavailableError, match="cannot use its database"):
            site.enroll("P1")
        assert trial.enroll("P2", site="LON").sequence == 1
        assert trial.status().enrolled == 1


@pytest.mark.deep
def test_a_frozen_client_holds_up_only_its_own_trials_writers(postgres, tmp_path):
    db = postgres.new_database()
    with (
        staffed_trial(db, name="Stuck", size=50, blinding="open") as (stuck, tokens),
        staffed_trial(db) as (_, others),
        serving(db, tmp_path) as server,
        ThreadPoolExecutor(50) as pool,  # more than the server has threads or connections
    ):
        site, other = (RemoteTrial(server.url, t["coordinator"], None) for t in (tokens, others))
        with frozen_client(db, "Stuck", idle=60):
            queued = [pool.submit(site.enroll, f"P{number}") for number in range(50)]
            eventually(lambda: sessions(db, "wait_event_type = 'Lock'") >= 2)
            other.enroll("E1")
            assert other.unblind("E1", reason="emergency").arm
            assert (health(server), site.status().enrolled) == (200, 0)
            assert sessions(db, "wait_event_type = 'Lock'") == 2
            assert not any(request.done() for request in queued)
        assert sorted(request.result().sequence for request in queued) == list(range(1, 51))
        assert stuck.verify().ok


def test_health_fails_while_the_file_is_moved_or_replaced(tmp_path):
    with staffed_trial("t.db"), serving("t.db", tmp_path) as server:
        Path("t.db").rename("moved.db")
        assert health(server) == 503
        shutil.copy("moved.db", "t.db")
        assert health(server) == 503
        Path("moved.db").replace("t.db")
        assert health(server) == 200
