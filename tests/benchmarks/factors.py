"""What 3 factors and 50 sites cost: python -m tests.benchmarks.factors"""

import random
import tempfile
import uuid
from contextlib import ExitStack
from statistics import median

from rarsite import Allocation, Plan, open_trial, simulate
from tests.benchmarks.harness import COMMAND, filled_trial, finish, process, report, seconds
from tests.postgres import throwaway_postgres

FACTORS = {"severity": ["mild", "severe"], "sex": ["f", "m"], "age": ["young", "middle", "old"]}
SITES = [f"S{number}" for number in range(50)]
BALANCE = ["site", *FACTORS]
CHANCE, LAST = random.Random(1), 200


def someone(factors):
    return CHANCE.choice(SITES), {name: CHANCE.choice(levels) for name, levels in factors.items()}


def filled(db, patients, size, factors, **design):
    rule = {"balance": BALANCE if factors else []}
    keys = {"size": size, "factors": factors, "allocation": rule} | design
    return filled_trial(db, patients, sites=SITES, person=lambda: someone(factors), **keys)


def enrolling(kind, new_db, size):
    """Both trials have the sites. They take turns, so a busy spell slows both."""
    with ExitStack() as opened:
        trials = [
            (opened.enter_context(open_trial(filled(new_db(), size - LAST, size, each))), each)
            for each in ({}, FACTORS)
        ]

        def enrol(trial, factors, number):
            site, levels = someone(factors)
            return seconds(trial.enroll, f"L{number}", site=site, factors=levels)

        rounds = [[enrol(*trial, number) for trial in trials] for number in range(LAST)]
    plain, balanced = map(median, zip(*rounds, strict=True))
    report(f"{kind}: an enrolment at {size:,} patients", balanced / plain, "times", most=1.3)


def simulating():
    counts = {name: len(levels) for name, levels in FACTORS.items()}
    plans = Plan(), Plan(allocation=Allocation(balance=BALANCE), factors=counts, sites=50)

    def run(plan, trials):
        return seconds(simulate, 1502, [(0.941, 0.991)], plan, trials=trials)

    rounds = [[run(plan, trials) for plan in plans] for trials in (1, *[100_000] * 3)][1:]
    report("simulation", median(balanced / plain for plain, balanced in rounds), "times", most=3)


if __name__ == "__main__":
    simulating()
    with tempfile.TemporaryDirectory() as folder, throwaway_postgres() as postgres:
        db = filled(f"{folder}/t.db", 1502, 1502, FACTORS, analysis={"adjust_for": BALANCE})
        with open_trial(db) as trial:
            trial.lock()
        took, peak = process(COMMAND, "analyze", "--db", db, "--report", f"{folder}/r.html")
        report("analysis and report of 1,502 patients, adjusted for all", took, "s", most=20)
        report("its peak memory", peak, "MB", most=500)
        for size in (1000, 100_000):
            enrolling("SQLite", lambda: f"{folder}/{uuid.uuid4().hex}.db", size)
            enrolling("PostgreSQL", postgres.new_database, size)
    finish()
