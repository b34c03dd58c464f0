"""Verification, throughput, races and crashes: python -m tests.benchmarks.integrity"""

import sqlite3
import tempfile
import uuid
from contextlib import ExitStack, closing
from statistics import median

import psycopg

from rarsite import create_trial, open_trial
from tests import stress
from tests.benchmarks.harness import filled_trial, finish, report, seconds
from tests.postgres import throwaway_postgres
from tests.support import followed_for, is_sqlite, make_design

COMMITS, LAST = 1000, 200


def bare_commits(db):
    if is_sqlite(db):
        connection = sqlite3.connect(db, isolation_level=None)
        connection.execute("PRAGMA synchronous = EXTRA")
    else:
        connection = psycopg.connect(db, autocommit=True)
    with closing(connection):
        connection.execute("CREATE TABLE t (x INTEGER)")
        took = seconds(
            lambda: [connection.execute("INSERT INTO t VALUES (1)") for _ in range(COMMITS)]
        )
    return COMMITS / took


def enrolling(trials):
    """Each trial's median seconds for an enrolment. They take turns, so a busy spell slows all."""
    rounds = [[seconds(trial.enroll, f"L{number}") for trial in trials] for number in range(LAST)]
    for trial in trials:
        for number in range(LAST):
            trial.record_outcome(f"L{number}", 1)
    return [median(column) for column in zip(*rounds, strict=True)]


def verifying(trial):
    assert trial.verify().ok
    return median(seconds(trial.verify) for _ in range(5))


def growth(kind, new_db):
    with ExitStack() as opened:
        trials = [
            opened.enter_context(open_trial(filled_trial(new_db(), size - LAST, size=size)))
            for size in (1000, 10_000, 100_000)
        ]
        first, _, last = enrolling(trials)
        small, large = map(verifying, trials[1:])
    report(f"{kind}: an enrolment at 1,000 patients", 1000 * first, "ms")
    report(f"{kind}: an enrolment at 100,000 against 1,000", last / first, "times", most=1.3)
    report(f"{kind}: verify 10,000 patients", small, "s", most=3)
    report(f"{kind}: verify 100,000 against 10,000", large / small, "times", most=13)


def growth_with_follow_up(kind, new_db):
    """Of the larger trial's patients, some are due, some fall due meanwhile, and the rest wait."""
    outcome = followed_for("1 minute")
    with ExitStack() as opened:
        trials = [
            opened.enter_context(
                open_trial(filled_trial(new_db(), size - LAST, size=size, outcome=outcome))
            )
            for size in (1000, 100_000)
        ]
        first, last = enrolling(trials)
    report(f"{kind}: with follow_up, at 100,000 against 1,000", last / first, "times", most=1.3)


def eight_arms(kind, new_db):
    arms = {"control": "A", "treatments": list("BCDEFGH")}
    with (
        open_trial(filled_trial(new_db(), 1000, size=2000)) as two,
        open_trial(filled_trial(new_db(), 1000, size=2000, arms=arms)) as eight,
    ):
        first, last = enrolling([two, eight])
    report(f"{kind}: an enrolment among eight arms against two", last / first, "times", most=1.3)


def measure(kind, new_db):
    bare = bare_commits(new_db())
    with create_trial(make_design(size=COMMITS), new_db()) as trial:
        rate = COMMITS / seconds(lambda: [trial.enroll(f"P{n}") for n in range(COMMITS)])
    report(f"{kind}: bare durable commits", bare, "a second")
    report(f"{kind}: enrolments", rate, "a second", least=min(100, bare / 2))
    report(
        f"{kind}: eight processes race for 2,000 places", seconds(stress.race, new_db(), 2000), "s"
    )
    stress.create_together(new_db(), 8)
    shown, journals = stress.crash(new_db(), 200)
    report(f"{kind}: kept through 200 kills ({journals} in mid-write)", shown, "allocations")
    growth(kind, new_db)
    growth_with_follow_up(kind, new_db)
    eight_arms(kind, new_db)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, throwaway_postgres() as postgres:
        measure("SQLite", lambda: f"{folder}/{uuid.uuid4().hex}.db")
        measure("PostgreSQL", postgres.new_database)
    finish()
