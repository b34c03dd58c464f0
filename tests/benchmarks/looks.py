"""A whole `rarsite look --report` process: python -m tests.benchmarks.looks"""

import shutil
import statistics
import tempfile

from tests.benchmarks.harness import COMMAND, filled_trial, finish, process, report

KEYS = {"size": 2000, "analysis": {"test": "rerandomization"}, "monitoring": {"looks": [1500]}}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        db = filled_trial(f"{folder}/t.db", 1500, **KEYS)
        copies = [shutil.copy(db, f"{folder}/{number}.db") for number in range(3)]
        runs = [process(COMMAND, "look", "--db", c, "--report", f"{folder}/r.html") for c in copies]
    took, peak = map(statistics.median, zip(*runs, strict=True))
    report("a look at 1,500 patients with 100,000 reruns", took, "s", most=10)
    report("its peak memory", peak, "MB", most=500)
    finish()
