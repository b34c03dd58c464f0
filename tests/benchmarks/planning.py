"""Simulation and enumeration: python -m tests.benchmarks.planning [EARLIER]

EARLIER is the `rarsite` command of release 0.1, against which enumeration is then timed.
"""

import sys
from statistics import median

import numpy as np

from rarsite import Allocation, Monitoring, Plan, simulate
from tests.benchmarks.harness import COMMAND, finish, process, report, seconds

TRIALS, SIZE, RATES = 100_000, 1502, [(0.941, 0.991)]
FOUR = 0.3, 0.3, 0.38, 0.52
PAPER = [(0.635, 0.893)]


def filling(draws):
    """One core filling a preallocated array with this many uniform numbers."""
    random, numbers = np.random.default_rng(1), np.empty(200_000)
    return seconds(lambda: [random.random(out=numbers) for _ in range(draws // len(numbers))])


def against(unit, work):
    """The median seconds and ratio of three rounds. Taking turns, a busy spell slows both."""
    rounds = [(unit(), seconds(work)) for _ in range(3)]
    return median(took for _, took in rounds), median(took / base for base, took in rounds)


def simulating(what, draws, most, size, rates, plan, trials):
    simulate(size, rates, plan, trials=1)
    took, ratio = against(
        lambda: filling(draws), lambda: simulate(size, rates, plan, trials=trials, workers=2)
    )
    report(f"{what}, in {took:.2f} s", ratio, "times the draws", most=most)


if __name__ == "__main__":
    for target in ("rshir-score", "neyman-score"):
        plan = Plan(allocation=Allocation(target=target))
        what = f"{target}: 100,000 trials of 1,502"
        simulating(what, 2 * TRIALS * SIZE, 2, SIZE, RATES, plan, TRIALS)
    grouped = Plan(allocation=Allocation(update_every=188))
    simulating("The same in eight groups", 2 * TRIALS * SIZE, 1.3, SIZE, RATES, grouped, TRIALS)
    several = Plan(allocation=Allocation(target="bayesian", min_share=0.05, update_every=188))
    simulating("Four arms in eight groups", 2 * TRIALS * SIZE, 3, SIZE, [FOUR], several, TRIALS)
    monitored = Plan(monitoring=Monitoring(looks=[500, 1000]))
    simulating(
        "100,000 trials of 1,502, two looks", 2 * TRIALS * SIZE, 2.5, SIZE, RATES, monitored, TRIALS
    )
    nested = Plan(test="rerandomization")
    simulating("10,000 trials of 200, re-randomized", 800_000_000, 4, 200, PAPER, nested, 10_000)
    simulate(4, PAPER, exact=True)
    for size, most in ((68, 0.5), (200, 10)):
        took = median(seconds(simulate, size, PAPER, exact=True) for _ in range(3))
        report(f"exact, size {size}", took, "s", most=most)

    def whole(line, command=COMMAND):
        return process(command, *line.split(), "--rates", "0.635,0.893", "--json")

    for line in ("--size 1502 --trials 100000", "--size 200 --test rerandomization"):
        report(f"simulate {line}", whole(f"simulate {line}")[1], "MB", most=500)
    took, peak = whole("compare --size 68")
    report("compare, size 68", took, "s", most=45)
    report("compare, size 68", peak, "MB", most=500)
    for size, most in ((68, 10), (1502, 90)):
        took, peak = whole(f"calibrate --size {size}")
        report(f"calibrate, size {size}", took, "s", most=most)
        report(f"calibrate, size {size}", peak, "MB", most=500)
    rule = "--target bayesian --min-share 0.05 --update-every 50 --sides 1"
    took, peak = process(COMMAND, *f"calibrate --size 400 --treatments 3 {rule}".split())
    report("calibrate, four arms at size 400", took, "s", most=60)
    report("calibrate, four arms at size 400", peak, "MB", most=500)
    took, peak = whole("simulate --size 400 --exact")
    report(f"exact, size 400, in {took:.1f} s", peak, "MB", most=500)
    slower, peak = whole("simulate --size 400 --looks 100,200,300,390 --exact")
    report(f"exact, size 400, four looks, in {slower:.1f} s", peak, "MB", most=500)
    for earlier in sys.argv[1:]:
        before, _ = whole("simulate --size 400 --exact", earlier)
        report(f"exact, size 400, against {before:.0f} s", took / before, "times", most=1 / 3)
    finish()
