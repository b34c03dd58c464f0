"""A whole `rarsite enroll` process: python -m tests.benchmarks.enroll"""

import sys
import tempfile
from statistics import median

from tests.benchmarks.harness import COMMAND, compile_package, filled_trial, finish, process, report

RUNS = 25

if __name__ == "__main__":
    compile_package()
    with tempfile.TemporaryDirectory() as folder:
        small, large = (filled_trial(f"{folder}/{n}.db", n, size=20_000) for n in (1000, 10_000))
        # Interleaved, so that a busy moment slows all three alike.
        rounds = [
            (
                process(sys.executable, "-c", "import numpy, sqlalchemy, typer"),
                process(COMMAND, "enroll", f"N{run}", "--db", small),
                process(COMMAND, "enroll", f"N{run}", "--db", large),
            )
            for run in range(RUNS)
        ]
    imports, at_1000, at_10000 = (median(row[k][0] for row in rounds) for k in range(3))
    report("import numpy, sqlalchemy, typer", imports, "s")
    report("enroll at 1,000 patients", at_1000, "s")
    report("enroll against the imports", at_1000 / imports, "times", most=1.5)
    report("enroll at 10,000 against 1,000", at_10000 / at_1000, "times", most=1.1)
    report("enroll's peak memory", max(row[2][1] for row in rounds), "MB", most=120)
    finish()
