"""Reproduces all 322 published results: python -m tests.benchmarks.published

Sizes up to 200 are enumerated, and size 1,502 is simulated.
"""

import math
from dataclasses import replace

from rarsite import simulate
from tests.benchmarks.harness import finish, report
from tests.published import designs, rounding

THEIRS, OURS = 10_000, 100_000
# Printed figures that are far from the exact ones; docs/published.md has them.
MISPRINTS = {
    ("2", 50, "neyman-wald", (0.2, 0.1), "reject", "0.004"),
    ("4", 50, "rshir-score", (0.2, 0.2), "share", "0.48"),
}


def disagreements(row, scenario, allocated):
    """The columns that differ by more than four standard errors, plus rounding."""
    p0, p1, size = scenario.p0, scenario.p1, scenario.design["size"]
    noise = 4 * math.sqrt(1 / THEIRS + (size > 200) / OURS)
    # An upper bound: the binomial spread, plus that of the arm sizes.
    spread = math.sqrt(size * max(p0 * (1 - p0), p1 * (1 - p1)))
    spread += size * allocated.share_sd * abs(p1 - p0)
    for column, ours, deviation in (
        ("reject", scenario.reject, math.sqrt(scenario.reject * (1 - scenario.reject))),
        ("share", allocated.share, allocated.share_sd),
        ("ens", allocated.successes, spread),
    ):
        printed = row[column]
        if printed and abs(ours - float(printed)) > noise * deviation + rounding(printed):
            yield column, ours


if __name__ == "__main__":
    agreeing = unexplained = 0
    for size, plan, rows, rates in designs():
        scenarios = simulate(size, rates, plan, exact=size <= 200, trials=OURS).scenarios
        for row, pair, ours in zip(rows, rates, scenarios, strict=True):
            table, target, allocated = row["table"], row["target"], ours
            if (table, target) == ("4", "neyman-score"):
                equal = replace(plan, allocation=replace(plan.allocation, zero_variance="equal"))
                (allocated,) = simulate(size, [pair], equal, exact=True).scenarios
            name = f"table {table}, size {size}, {target}, {plan.test}, rates {pair}"
            if table == "5":
                print(f"{name}: {ours.reject:.1%}, {ours.share:.1%}, {ours.successes:.1f}")
            found = list(disagreements(row, ours, allocated))
            agreeing += not found
            for column, value in found:
                known = (table, size, target, pair, column, row[column]) in MISPRINTS
                unexplained += not known
                label = "Known misprint" if known else "DIFFERS"
                print(f"{label}: {name}: {column} is {value:.4f}, printed as {row[column]}")
    report("agree within Monte Carlo error", agreeing, "of 322")
    report("differ with no known cause", unexplained, "figures", most=0)
    finish()
