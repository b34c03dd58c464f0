"""Each list page, at 100,000 patients against 1,000: python -m tests.benchmarks.pages"""

import statistics
import tempfile
import uuid
from contextlib import ExitStack

from rarsite import open_trial
from rarsite.trial.enrolment.enrolling import allocation
from rarsite.trial.outcomes.recording import set_outcome
from tests.benchmarks.harness import filled_trial, finish, report, seconds
from tests.postgres import throwaway_postgres
from tests.server.pages.reader import C, D, P, readers
from tests.serving import serving

PAGES = {
    C: ("/", "/patients", "/patients?start=500", "/patients?search=P99", "/patients?search=none"),
    D: (
        *("/patients", "/patients?site=FEW", "/pending", "/pending?site=FEW", "/sites", "/audit"),
        *("/audit?patient=P500", "/audit?kind=site", "/audit?actor=nobody", "/audit?start=900"),
    ),
    P: ("/stock",),
}


def blinded_trial(db, patients):
    """Ten are at the site FEW, and the last hundred are pending. Few kits are left over."""
    filled_trial(db, 0, size=patients, blinding="double", sites=("LON", "FEW"))
    with open_trial(db) as trial:
        trial.create_kits("FEW", control=20, treatment=20)
        for start in range(0, patients, 250):
            (stock,) = (s for s in trial.kit_stock(unblinded=True).sites if s.site == "LON")
            trial.create_kits("LON", control=260 - stock.control, treatment=260 - stock.treatment)
            with trial._place.act() as act:
                for number in range(start, start + 250):
                    act.record(allocation(act, f"P{number}", "FEW" if number < 10 else "LON"))
                    if number < patients - 100:
                        value = ("success", "failure")[number % 2]
                        set_outcome(act, act.state.patient(number + 1), value, None)
        return {r: trial.add_user(r, role=r, site="LON" if r == C else None).token for r in PAGES}


def fetch(reader, path):
    assert reader.get(reader.home + path, follow_redirects=False).status_code == 200


def ratios(folder, new_db):
    with ExitStack() as stack:
        staffs = []
        for patients in (1000, 100_000):
            tokens = blinded_trial(db := new_db(), patients)
            staffs.append(readers(stack.enter_context(serving(db, folder)), tokens))
        for role, paths in PAGES.items():
            for path in paths:
                turns = [[seconds(fetch, staff[role], path) for staff in staffs] for _ in range(21)]
                small, large = map(statistics.median, zip(*turns, strict=True))
                yield f"{role} {path}, {1000 * large:.0f} ms", large / small


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, throwaway_postgres() as postgres:
        for kind, new_db in (
            ("SQLite", lambda: f"{folder}/{uuid.uuid4().hex}.db"),
            ("PostgreSQL", postgres.new_database),
        ):
            for what, ratio in ratios(folder, new_db):
                report(f"{kind}: {what}", ratio, "times", most=3)
    finish()
