"""Enrolment through a server on PostgreSQL, over loopback: python -m tests.benchmarks.server"""

import tempfile
from concurrent.futures import ThreadPoolExecutor
from statistics import median

from rarsite.remote.client import RemoteTrial
from tests.benchmarks.harness import finish, report, seconds
from tests.benchmarks.integrity import bare_commits
from tests.postgres import throwaway_postgres
from tests.serving import ROLES, enrol_through_a_crash, fuzz, serving, staffed_trial


def speed(db, folder, blinding, bare):
    with (
        staffed_trial(db, kits=1500, size=5000, blinding=blinding) as (trial, tokens),
        serving(db, folder) as server,
    ):
        client = RemoteTrial(server.url, tokens["coordinator"], None)
        alone = median(seconds(client.enroll, f"A{number}") for number in range(300))
        with ThreadPoolExecutor(16) as pool:
            took = seconds(lambda: list(pool.map(client.enroll, (f"B{n}" for n in range(2000)))))
        assert trial.verify().allocations == 2300
    report(f"{blinding}: one client's median enrolment", 1000 * alone, "ms", most=25)
    report(f"{blinding}: sixteen clients", 2000 / took, "a second")
    report(f"{blinding}: each of their enrolments", bare * took / 2000, "bare commits")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, throwaway_postgres() as postgres:
        for blinding in ("open", "double"):
            bare = bare_commits(postgres.new_database())
            report("bare durable commits", bare, "a second")
            speed(postgres.new_database(), folder, blinding, bare)
        retries = enrol_through_a_crash(postgres.new_database(), folder, 2000)
        report(
            "2,000 enrolments, none lost or doubled, as one of two servers is killed",
            retries,
            "retries",
        )
        with staffed_trial(db := postgres.new_database()), serving(db, folder) as server:
            requests = sum(fuzz(server, role, examples=150) for role in ROLES)
        report("Schemathesis, with no server error", requests, "requests")
    finish()
