"""The default analysis, and the tests' trade-off: python -m tests.benchmarks.analysis"""

import math
import tempfile

from rarsite import Plan, open_trial, simulate
from tests.benchmarks.harness import COMMAND, filled_trial, finish, process, report

# Type-I error at 0.9, type-I error drifting from 0.45 to 0.95, and power; from independent runs.
EXPECTED = {
    "score": (0.085, 0.100, 0.73),
    "conditional": (0.043, 0.085, 0.66),
    "rerandomization": (0.040, 0.041, 0.59),
}
CASES = (((0.9, 0.9), 0), ((0.7, 0.7), 0.5), ((0.635, 0.893), 0))
TRIALS = 10_000

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        db = filled_trial(f"{folder}/t.db", 1502, size=1502, analysis={})
        with open_trial(db) as trial:
            trial.lock()
        took, peak = process(COMMAND, "analyze", "--db", db, "--report", f"{folder}/r.html")
    report("analysis and report of 1,502 patients", took, "s", most=20)
    report("its peak memory", peak, "MB", most=500)
    for test, figures in EXPECTED.items():
        for (rates, drift), expected in zip(CASES, figures, strict=True):
            (found,) = simulate(68, [rates], Plan(test=test, drift=drift), trials=TRIALS).scenarios
            margin = 3 * math.sqrt(2 * expected * (1 - expected) / TRIALS)
            low, high = round(100 * (expected - margin), 1), round(100 * (expected + margin), 1)
            report(
                f"{test}, rates {rates}, drift {drift}",
                100 * found.reject,
                "%",
                least=low,
                most=high,
            )
    finish()
