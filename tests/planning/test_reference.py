"""Against simulations by a program that shares no code with rarsite."""

import math

import pytest

from rarsite import Allocation, Monitoring, Plan, simulate
from tests.support import reference

ROWS = reference("simulated")


def monitoring_of(row):
    looks = [int(look) for look in row["looks"].split()]
    return Monitoring(looks=looks, spending=row["spending"] or "obrien-fleming")


def plan_of(row):
    sites = int(row["sites"])
    allocation = Allocation(
        target="equal" if row["min_share"] == "0.5" else row["target"],
        smoothing=float(row["smoothing"]),
        update_every=int(row["update_every"]),
        balance=["site", "severity"] if sites else [],
    )
    test = "rerandomization" if int(row["reruns"]) else "score"
    return Plan(
        allocation=allocation,
        test=test,
        monitoring=monitoring_of(row),
        delay=int(row["delay"]),
        drift=float(row["drift"]),
        sites=sites,
        adjust_for=row["adjust_for"].split(),
        factors={"severity": 2} if sites else {},
        spread={name: float(row[f"{name}_spread"]) for name in ("site", "severity") if sites},
    )


def case(row):
    """Fewer trials would widen the margin, so the quick tier has fewer of the slow rows instead."""
    slow = int(row["reruns"]) and (row["looks"] or row["smoothing"] != "2")
    return pytest.param(row, marks=[pytest.mark.deep] if slow else [])


@pytest.mark.slow
@pytest.mark.parametrize(
    "row", [case(row) for row in ROWS], ids=lambda row: " ".join(list(row.values())[:16])
)
def test_simulation_is_within_four_standard_errors(row):
    size, rates = int(row["size"]), [(float(row["p0"]), float(row["p1"]))]
    trials = 8000 if int(row["reruns"]) else 200_000
    (found,) = simulate(size, rates, plan_of(row), trials=trials).scenarios
    margin = 4 * math.sqrt(1 / trials + 1 / int(row["trials"]))
    # A trial's size lies between its first look and the full size, which bounds its deviation.
    lost = size - found.expected_size
    size_sd = math.sqrt(lost * (size - int(row["looks"].split()[0]) - lost)) if row["looks"] else 0
    for column, deviation in {
        "reject": math.sqrt(found.reject * (1 - found.reject)),
        "share": found.share_sd,
        "successes": math.sqrt(size) / 2 + size_sd,
        "expected_size": size_sd,
    }.items():
        expected = pytest.approx(float(row[column]), abs=margin * deviation + 5e-5)
        assert getattr(found, column) == expected, column
    if int(row["sites"]):  # one trial's imbalance has a standard deviation below 1.5
        assert found.imbalance == pytest.approx(float(row["imbalance"]), abs=margin * 1.5)
