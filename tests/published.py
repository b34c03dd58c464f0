"""The results of Pin, Villar and Rosenberger, grouped by design."""

from collections import defaultdict

from rarsite import Allocation, Plan
from tests.support import reference


def designs(table="published", convention="pin2025"):
    """Each size and plan in a reference table, with its rows and their rates."""
    groups = defaultdict(list)
    for row in reference(table):
        allocation = Allocation(
            target=row["target"],
            procedure=row.get("procedure", "erade"),
            burn_in_per_arm=int(row["burn_in_per_arm"]),
            zero_variance=row["zero_variance"],
            convention=convention,
        )
        plan = Plan(allocation=allocation, test=row.get("test", "score"))
        groups[int(row["size"]), plan].append(row)
    return [
        (size, plan, rows, [(float(row["p0"]), float(row["p1"])) for row in rows])
        for (size, plan), rows in groups.items()
    ]


def rounding(printed):
    """Half a unit in the last digit given."""
    return 0.5 * 10.0 ** -len(printed.partition(".")[2])
