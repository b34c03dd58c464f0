"""A whole `rarsite import` process: python -m tests.benchmarks.importing"""

import tempfile
import uuid
from pathlib import Path

from rarsite import open_trial
from tests.benchmarks.harness import COMMAND, compile_package, filled_trial, finish, process, report
from tests.postgres import throwaway_postgres


def importing(folder, db, patients):
    filled_trial(db, patients, outcomes=False, size=patients)
    file = Path(folder, "outcomes.csv")
    file.write_text("record_id,outcome\n" + "".join(f"P{n},{n % 2}\n" for n in range(patients)))
    took, _ = process(COMMAND, "import", file, "--db", db)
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
    finish()
