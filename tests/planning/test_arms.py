"""Newer targets, margins and several arms, against an independent simulation."""

import math

import pytest

from rarsite import Allocation, Monitoring, Plan, simulate
from tests.support import reference
from tests.tiers import DEEP

ROWS = reference("arms")


def numbers(text):
    return [float(word) for word in text.split()]


def plan_of(row):
    def given(*names):
        return {name: float(row[name]) for name in names if float(row[name])}

    looks = [int(look) for look in row["looks"].split()]
    return Plan(
        allocation=Allocation(
            target=row["target"],
            update_every=int(row["update_every"]),
            **given("smoothing", "tempering", "control_share", "min_share"),
        ),
        monitoring=Monitoring(looks=looks, spending=row["spending"], **given("futility")),
        delay=int(row["delay"]),
        sides=int(row["sides"]),
        measure=row["measure"],
        **given("drift", "alpha", "nominal_alpha", "margin"),
    )


@pytest.mark.slow
@pytest.mark.parametrize("row", ROWS, ids=lambda row: " ".join(list(row.values())[:3]))
def test_simulation_is_within_four_standard_errors(row):
    size, trials = int(row["size"]), 300_000 if DEEP else 25_000
    (found,) = simulate(size, [numbers(row["rates"])], plan_of(row), trials=trials).scenarios
    margin = 4 * math.sqrt(1 / trials + 1 / int(row["trials"]))

    def agrees(ours, column, deviation):
        for mine, theirs in zip(ours, numbers(row[column]), strict=True):
            assert mine == pytest.approx(theirs, abs=margin * deviation(theirs) + 5e-5), column

    def binomial(chance):
        return math.sqrt(chance * (1 - chance))

    for column in ("reject", "false_rejection", "coverage"):
        agrees([getattr(found, column)], column, binomial)
    agrees(found.reject_by_arm, "reject_by_arm", binomial)
    agrees(found.shares, "shares", lambda _: max(found.share_sd, 0.1 * (len(found.shares) > 2)))
    # A trial's size lies between its first look and the full size, which bounds its deviation.
    lost = size - found.expected_size
    size_sd = math.sqrt(lost * (size - int(row["looks"].split()[0]) - lost)) if row["looks"] else 0
    agrees([found.expected_size], "expected_size", lambda _: size_sd)
    agrees([found.successes], "successes", lambda _: math.sqrt(size) / 2 + size_sd)
