"""A whole `rarsite import` process: python -m tests.benchmarks.importing"""

import os
import tempfile
import uuid
from pathlib import Path

from rarsite import open_trial
from tests.benchmarks.harness import COMMAND, compile_package, filled_trial, finish, process, report
from tests.exchange.redcap_stand_in import TOKEN, standing_in
from tests.postgres import throwaway_postgres


def importing(folder, db, patients):
    filled_trial(db, patients, outcomes=False, size=patients)
    file = Path(folder, "outcomes.csv")
    file.write_text("record_id,outcome\n" + "".join(f"P{n},{n % 2}\n" for n in range(patients)))
    took, _ = process(COMMAND, "import", file, "--db", db)
    with open_trial(db) as trial:
        assert trial.status().with_outcome == patients
    return took


def pulling(db, patients):
    """The stand-in's own time is included."""
    filled_trial(db, patients, outcomes=False, size=patients)
    os.environ["RARSITE_REDCAP_TOKEN"] = TOKEN
    records = [{"screening_no": f"P{n}", "vital": str(n % 2)} for n in range(patients)]
    with standing_in(records) as redcap:
        options = "--redcap", redcap.url, "--outcome-column", "vital"
        took, _ = process(COMMAND, "import", *options, "--db", db)
    with open_trial(db) as trial:
        assert trial.status().with_outcome == patients
    return took


if __name__ == "__main__":
    compile_package()
    with tempfile.TemporaryDirectory() as folder, throwaway_postgres() as postgres:
        for kind, new_db in (
            ("SQLite", lambda: f"{folder}/{uuid.uuid4().hex}.db"),
            ("PostgreSQL", postgres.new_database),
        ):
            small, large = (importing(folder, new_db(), count) for count in (10_000, 100_000))
            report(f"{kind}: 10,000 outcomes", small, "s", most=3)
            report(f"{kind}: 100,000 against 10,000", large / small, "times", most=12)
            small, large = (pulling(new_db(), count) for count in (10_000, 100_000))
            report(f"{kind}: a pull of 10,000 records", small, "s")
            report(f"{kind}: a pull of 100,000 against 10,000", large / small, "times", most=12)
    finish()
