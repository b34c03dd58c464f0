"""A plan's looks as sentences and rows: its boundaries, and how often it stops."""

import math
from collections.abc import Sequence
from statistics import NormalDist

from rarsite.design.claim import Claim
from rarsite.design.monitoring import Monitoring
from rarsite.inference.judge import Judgement, planned_boundaries
from rarsite.planning.cautions import percent
from rarsite.planning.results import Candidate, Scenario
from rarsite.reports.design_words import z_in_words

Table = tuple[tuple[str, ...], list[tuple[str, ...]]]

STOPPING_COLUMNS = ("Expected size", "Stops by look")


def futility_limit(futility: float, final: Judgement, fraction: float) -> float:
    """The Z below which the conditional power is under `futility`."""
    quantile = NormalDist().inv_cdf(futility)
    return math.sqrt(fraction) * (float(final.boundary[0]) + quantile * math.sqrt(1 - fraction))


def boundary_table(monitoring: Monitoring, claim: Claim, size: int) -> Table:
    header = (
        "Look",
        "Outcomes",
        "Alpha spent",
        f"Boundary for {z_in_words(claim)}",
        "Futile if Z is below",
    )
    rows = []
    judged = planned_boundaries(monitoring, claim, size)
    planned = zip((*monitoring.looks, size), judged, strict=True)
    for number, (known, look) in enumerate(planned, 1):
        limit, futile = float(look.boundary[0]), "-"
        if monitoring.futility and known < size:
            futile = f"{futility_limit(monitoring.futility, judged[-1], look.fraction):z.3f}"
        rows.append(
            (
                str(number) if known < size else "Final",
                f"{known:,}",
                f"{100 * look.alpha_spent:.3g}%",
                "out of reach" if math.isinf(limit) else f"{limit:.3f}",
                futile,
            )
        )
    shown = len(header) if monitoring.futility else -1
    return header[:shown], [row[:shown] for row in rows]


def stopping_table(scenarios: Sequence[Scenario], monitoring: Monitoring) -> Table:
    return ("Target", *(f"p{k}" for k in range(len(scenarios[0].rates))), *STOPPING_COLUMNS), [
        (s.design["target"], *(f"{rate:g}" for rate in s.rates), *stopping_cells(s, monitoring))
        for s in scenarios
    ]


def stopping_cells(found: Scenario | Candidate, monitoring: Monitoring) -> tuple[str, str]:
    stops = [
        f"{percent(chance)} at {known:,}"
        for chance, known in zip(found.stop_by_look or (), monitoring.looks, strict=True)
    ]
    for look, chance in enumerate(found.futility_by_look or ()):
        stops[look] += f" ({percent(chance)} futile)"
    return f"{found.expected_size:,.1f}", "; ".join(stops)


def stopping_legend(monitoring: Monitoring, claim: Claim) -> str:
    words = "Each trial stops at its first crossing"
    if claim.treatments:
        words = (
            "A treatment that crosses for harm or is futile is dropped. A trial stops when one "
            "crosses for benefit, or when none is left; any part in brackets is for futility"
        )
    elif monitoring.futility:
        words += " or advice of futility; the part in brackets is the stops for futility"
    return (
        f"{words}. Every figure counts only the patients enrolled by then, with those who still "
        "await an outcome."
    )
