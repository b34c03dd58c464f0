"""Real server processes on loopback, and trials with an account for each role."""

import json
import re
import subprocess
import sys
import threading
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from rarsite import UnavailableError, create_trial
from rarsite.remote.client import RemoteTrial
from rarsite.remote.routes import ROUTES
from tests.support import RARSITE, dump, make_design

ROLES = ("coordinator", "data-manager", "statistician", "monitor", "pharmacist", "on-call")


@dataclass
class Server:
    db: str
    url: str
    process: subprocess.Popen
    log: Path


@contextmanager
def serving(db, folder, *options):
    log = Path(folder, f"{uuid.uuid4().hex}.log")
    command = [*RARSITE, "serve", "--db", db, "--port", "0", "--json", *options]
    with (
        log.open("w") as errors,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors) as process,
    ):
        try:
            announced = b"".join(process.stdout.readline() for _ in range(3))
            yield Server(db, json.loads(announced)["url"], process, log)
        finally:
            process.terminate()


@contextmanager
def staffed_trial(db, kits=20, **design):
    """A trial at LON and MAN, and its tokens: one for each role, and MAN's coordinator's."""
    design = make_design(**{"name": uuid.uuid4().hex[:8], "blinding": "double"} | design)
    with create_trial(design, db) as trial:
        for site in ("LON", "MAN"):
            trial.add_site(site)
            if design.blinding == "double":
                trial.create_kits(site, each=kits)
        tokens = {
            role: trial.add_user(
                f"the {role}", role=role, site="LON" if role == ROLES[0] else None
            ).token
            for role in ROLES
        }
        tokens["MAN"] = trial.add_user("north", role="coordinator", site="MAN").token
        yield trial, tokens


def enrol_through_a_crash(db, folder, patients):
    """Sixteen clients use two servers, one of which is killed. Returns how often they retried."""
    with (
        staffed_trial(db, size=patients, blinding="open") as (trial, tokens),
        serving(db, folder) as doomed,
        serving(db, folder) as survivor,
    ):
        clients = [RemoteTrial(s.url, tokens["coordinator"], None) for s in (doomed, survivor)]
        retries, midway = [], threading.Event()

        def enrol(number):
            if number == patients // 3:
                midway.set()
            for attempt in range(10):
                try:
                    return clients[(number + attempt) % 2].enroll(f"P{number}")
                except UnavailableError as error:
                    retries.append(str(error))
                    time.sleep(0.01)
            raise AssertionError(retries[-1])

        with ThreadPoolExecutor(16) as pool:
            pending = pool.map(enrol, range(patients))
            midway.wait(120)
            doomed.process.kill()
            shown = list(pending)
        stored = [(row["sequence"], row["patient"], row["arm"]) for row in dump(db)["patients"]]
        assert (
            sorted((receipt.sequence, receipt.patient, receipt.arm) for receipt in shown) == stored
        )
        assert [sequence for sequence, _, _ in stored] == list(range(1, patients + 1))
        assert retries
        assert all("repeating the command is safe" in message for message in retries)
        assert trial.verify().ok
    return len(retries)


def fuzz(server, role, examples):
    """Runs Schemathesis on the routes open to `role`, and returns how many requests it made."""
    with staffed_trial(server.db) as (trial, tokens):
        trial.enroll("0", site="LON")
        if role == "statistician":
            trial.close_enrolment(reason="r")
            trial.lock(reason="r")
        checks = "not_a_server_error,response_schema_conformance,status_code_conformance"
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"]
        command += ["--header", f"Authorization: Bearer {tokens[role]}", "--checks", checks]
        command += ["--max-examples", str(examples), "--phases", "coverage,fuzzing", "--seed", "1"]
        command += ["--generation-database", "none", "--suppress-health-check", "all"]
        command += ["--include-path=/health"]
        command += [f"--include-path={r.path}" for r in ROUTES.values() if role in r.request.roles]
        ran = subprocess.run(command, capture_output=True, text=True, cwd=server.log.parent)
        assert ran.returncode == 0, ran.stdout + ran.stderr
        assert trial.verify().ok
    return int(re.search(r"(\d+) generated", ran.stdout)[1])
