"""In turns with an earlier checkout: python -m tests.benchmarks.earlier FOLDER"""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from tests.benchmarks.harness import finish, report

# Each runs in its own checkout, and prints the seconds that count.
SETUP = """
import compileall, io, subprocess, sys
from rarsite import Allocation, Plan, open_trial, read_outcomes, simulate
from tests.benchmarks.harness import filled_trial, seconds
db = sys.argv[1]
"""
PREPARE = "compileall.compile_dir('rarsite', quiet=1); filled_trial(db, 10_000, size=20_000)"
SIMULATE = """
plan = Plan(allocation=Allocation(update_every={}))
simulate(1502, [(0.941, 0.991)], plan, trials=1)
print(seconds(simulate, 1502, [(0.941, 0.991)], plan, trials=100_000, workers=2))
"""
WORK = {
    "a whole enroll process": """
line = [sys.executable, "-m", "rarsite", "enroll", "N" + sys.argv[2], "--db", db]
print(seconds(subprocess.check_output, line))
""",
    "200 enrolments through the library": """
trial = open_trial(db)
print(seconds(lambda: [trial.enroll(f"L{sys.argv[2]}x{n}") for n in range(200)]))
""",
    "verify, 10,000 patients": "print(seconds(open_trial(db).verify))",
    "reading and checking a file of 10,000 outcomes": """
rows = "".join(f"P{n},{n % 2},A note\\n" for n in range(10_000))
file, trial = io.BytesIO(f"record_id,outcome,note\\n{rows}".encode()), open_trial(db)
print(seconds(lambda: trial.import_outcomes(read_outcomes(file), dry_run=True)))
""",
    "simulation, updated at every patient": SIMULATE.format(1),
    "simulation, in eight groups": SIMULATE.format(188),
}


def run(checkout, code, *arguments):
    line = [sys.executable, "-c", SETUP + code, *map(str, arguments)]
    return float(subprocess.check_output(line, cwd=checkout) or 0)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sides = [(sys.argv[1], f"{folder}/then.db"), (Path.cwd(), f"{folder}/now.db")]
        for checkout, db in sides:
            run(checkout, PREPARE, db)
        for what, code in WORK.items():
            rounds = [[run(checkout, code, db, n) for checkout, db in sides] for n in range(7)]
            report(what, median(now / then for then, now in rounds), "times", most=1.1)
    finish()
