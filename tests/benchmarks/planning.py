"""Simulation and enumeration: python -m tests.benchmarks.planning"""

import numpy as np

from rarsite import Allocation, Plan, simulate
from tests.benchmarks.harness import COMMAND, finish, process, report, seconds

TRIALS, SIZE, RATES = 100_000, 1502, [(0.941, 0.991)]


def baseline():
    """One core filling a preallocated array with two uniform numbers a patient."""
    random, numbers = np.random.default_rng(1), np.empty(2 * TRIALS)
    return seconds(lambda: [random.random(out=numbers) for _ in range(SIZE)])


def best(function, *arguments, **keywords):
    return min(seconds(function, *arguments, **keywords) for _ in range(3))


if __name__ == "__main__":
    unit = min(baseline() for _ in range(3))
    report("baseline", unit / (TRIALS * SIZE) * 1e9, "ns a patient")
    for target, most in (("rshir-score", 6), ("neyman-score", 4)):
        plan = Plan(allocation=Allocation(target=target))
        took = best(simulate, SIZE, RATES, plan, trials=TRIALS, workers=2)
        report(
            f"{target}: 100,000 trials of 1,502 in {took:.2f} s",
            took / unit,
            "baselines",
            most=most,
        )
    for size, most in ((68, 0.5), (200, 10)):
        took = best(simulate, size, [(0.635, 0.893)], exact=True)
        report(f"exact, size {size}", took, "s", most=most)
    command = COMMAND, "simulate", "--rates", "0.941,0.991", "--json", "--size"
    _, peak = process(*command, "1502", "--trials", "100000", "--workers", "2")
    report("simulation: three times the largest of its three processes", 3 * peak, "MB", most=500)
    report("exact, size 200", process(*command, "200", "--exact")[1], "MB", most=1000)
    took, peak = process(*command, "400", "--exact")
    report(f"exact, size 400, in {took:.0f} s", peak, "MB", most=1000)
    finish()
