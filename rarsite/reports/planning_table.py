"""Scenarios as the rows of a CSV file."""

from rarsite.planning.results import Scenario, Simulation
from rarsite.reports.planning_words import as_typed

# Programs may count columns, so these keep their places and any other comes after them.
_FIRST = (
    "size target procedure erade_alpha dbcd_gamma burn_in_per_arm zero_variance min_share "
    "convention test alpha reruns delay missing drift p0 p1 reject reject_se share share_sd "
    "successes bias worse_arm_more guess_rate worst_type_one worst_type_one_rate exact trials seed "
    "version smoothing update_every balance imbalance factors adjust_for sites spread "
    "expected_size looks spending futility stop_by_look futility_by_look"
)
_NAMES = ("balance", "adjust_for")
_NUMBERS = ("looks", "stop_by_look", "futility_by_look", "rates", "shares", "reject_by_arm")


def csv_rows(result: Simulation) -> tuple[list[str], list[list[object]]]:
    rows = [_row(scenario, result) for scenario in result.scenarios]
    return list(rows[0]), [list(row.values()) for row in rows]


def _row(scenario: Scenario, result: Simulation) -> dict[str, object]:
    row, worst = dict.fromkeys(_FIRST.split()) | vars(scenario), scenario.worst_type_one
    del row["design"], row["monitoring"]
    row |= scenario.design | (vars(scenario.monitoring) if scenario.monitoring else {})
    row |= {"worst_type_one": worst and worst.value, "worst_type_one_rate": worst and worst.rate}
    row |= {name: getattr(result, name) for name in ("exact", "trials", "seed", "version")}
    row |= {name: as_typed(row[name] or ()) for name in _NAMES}
    return row | {name: " ".join(map(str, row[name] or ())) for name in _NUMBERS}
