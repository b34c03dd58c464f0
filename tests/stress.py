"""Races and crashes with real processes. The tests run them small, a benchmark at full size."""

import itertools
import multiprocessing
import os
import random
import time
from concurrent.futures import ProcessPoolExecutor

from rarsite import InputError, RefusedError, create_trial, open_trial
from tests.support import dump, make_design

PROCESSES = multiprocessing.get_context("forkserver")
PROCESSES.set_forkserver_preload(["rarsite.trial.opening", "rarsite.store.migrate", "psycopg"])


def _enrol(db, patients):
    shown = []
    with open_trial(db) as trial:
        for patient in patients:
            try:
                shown.append(trial.enroll(patient))
            except RefusedError as refusal:
                assert "is full" in str(refusal)  # noqa: PT017
    return shown


def _record(db, patients):
    with open_trial(db) as trial:
        for patient in patients:
            while True:
                full = trial.status().state == "closed"
                try:
                    trial.record_outcome(patient, int(int(patient[1:]) % 3 > 0))
                except InputError:  # not enrolled yet, or never
                    if not full:
                        time.sleep(0.02)
                        continue
                break


def race(db, size):
    """Eight processes offer 10% too many patients, a fifth of them twice; two record outcomes."""
    with create_trial(make_design(size=size), db) as trial:
        ids = [f"P{number}" for number in range(size + size // 10)]
        offers = [patient for n, patient in enumerate(ids) for _ in range(1 + (n % 5 == 0))]
        with ProcessPoolExecutor(10, PROCESSES) as pool:
            enrolling = [pool.submit(_enrol, db, offers[k::8]) for k in range(8)]
            recording = [pool.submit(_record, db, ids[k::2]) for k in range(2)]
            shown = [receipt for job in enrolling for receipt in job.result()]
            for job in recording:
                job.result()
        stored = {row["patient"]: (row["sequence"], row["arm"]) for row in dump(db)["patients"]}
        assert sorted(sequence for sequence, _ in stored.values()) == list(range(1, size + 1))
        assert sum(not receipt.repeated for receipt in shown) == size < len(shown)
        assert all(stored[receipt.patient] == (receipt.sequence, receipt.arm) for receipt in shown)
        assert trial.status().with_outcome == size
        assert trial.verify().ok


def _create(db, name, together):
    together.wait()
    with create_trial(make_design(name=name), db) as trial:
        trial.enroll("P1")


def create_together(db, count):
    together = PROCESSES.Barrier(count)
    creators = [
        PROCESSES.Process(target=_create, args=(db, f"T{n}", together)) for n in range(count)
    ]
    for creator in creators:
        creator.start()
    for number, creator in enumerate(creators):
        creator.join()
        assert creator.exitcode == 0
        with open_trial(db, f"T{number}") as trial:
            assert trial.verify().allocations == 1


def _write_until_killed(db, prefix, screen):
    with open_trial(db) as trial:
        for number in itertools.count():
            screen.send(trial.enroll(f"{prefix}-{number}"))
            trial.record_outcome(f"{prefix}-{number}", number % 2)


def crash(db, kills):
    """Returns how many allocations were shown, and how many kills left a journal to roll back."""
    moments, shown, journals = random.Random(1), [], 0
    with create_trial(make_design(size=100_000), db) as trial:
        for kill in range(kills):
            watching, screen = PROCESSES.Pipe(duplex=False)
            writer = PROCESSES.Process(target=_write_until_killed, args=(db, f"K{kill}", screen))
            writer.start()
            screen.close()
            shown.append(watching.recv())
            time.sleep(moments.uniform(0, 0.04))
            writer.kill()
            writer.join()
            journals += os.path.exists(f"{db}-journal")
            try:
                while True:
                    shown.append(watching.recv())
            except EOFError:
                watching.close()
            assert trial.verify(head=shown[-1].ledger_hash).ok
        stored = {row["patient"]: row["arm"] for row in dump(db)["patients"]}
        assert all(stored[receipt.patient] == receipt.arm for receipt in shown)
    return len(shown), journals
