"""Values from outside the code that gives them, to as many digits as their sources do."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from rarsite import analyze_counts
from rarsite.allocation import arms, draw, settings
from rarsite.design.allocation import Allocation
from rarsite.design.claim import Claim
from rarsite.design.monitoring import Monitoring
from rarsite.inference.judge import planned_boundaries
from rarsite.inference.results import Interval
from rarsite.rehearsal.checks import Check, equal

_PAPER = "Pin, Villar and Rosenberger (2025)"
_ERADE = "Hu, Zhang and He (2009)"
_TABLES = "rarsite's reference tables, computed apart from its code"
_FOUR = [30, 14, 18, 28], [27, 12, 17, 25], [17, 7, 12, 22]


def _like(
    what: str, expected: str, run: Callable[[], Iterable[float | None]], source: str
) -> Check:
    places = len(expected.rpartition(".")[2])
    return equal(what, expected, lambda: ", ".join(f"{x:.{places}f}" for x in run()), source)


def _rule(n: list[int], m: list[int], s: list[int], **keys: Any) -> tuple[list[float], list[float]]:
    rule, is_open = settings.latest_rule(Allocation(**keys)), [True] * len(n)
    targets = arms.targets_after(rule, 500, m, s, is_open)
    return targets, arms.chances_after(rule, targets, n, [0] * len(n), is_open)


def _ends(interval: Interval) -> tuple[float | None, float | None]:
    return interval.low, interval.high


def _boundaries() -> Iterator[float]:
    looks = planned_boundaries(Monitoring(looks=[20, 40, 60, 80]), Claim(alpha=0.05), 100)
    return (float(look.boundary[0]) for look in looks)


def reference_checks() -> Iterator[Check]:
    yield equal(
        "The generator: HMAC-SHA-256 with the key 'Jefe'",
        "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843",
        lambda: draw.secret_bytes("Jefe", "what do ya want for nothing?").hex(),
        "RFC 4231, test case 2",
    )
    yield _like(
        "The first three draws of the seed 'rehearsal'",
        "0.971432858818, 0.778356710985, 0.344578477353",
        lambda: (draw.allocation_draw("rehearsal", number) for number in (1, 2, 3)),
        _TABLES,
    )
    yield _like(
        "The target neyman-score, at rates 0.5 and 0.8",
        "0.555555556",
        lambda: _rule([10, 10], [10, 10], [5, 8], target="neyman-score")[0][1:],
        f"The formula of {_PAPER}: 0.5 / (0.5 + 0.4)",
    )
    yield _like(
        "ERADE at that target, with treatment behind, and then ahead",
        "0.777777778, 0.277777778",
        lambda: (_rule([10, n], [10, 10], [5, 8], target="neyman-score")[1][1] for n in (10, 20)),
        f"The formula of {_ERADE}: 1 − (4/9)/2, and (5/9)/2",
    )
    yield _like(
        "The target rshir-score, at rates 0.3 and 0.893",
        "0.843103675",
        lambda: _rule([1000] * 2, [1000] * 2, [300, 893], target="rshir-score")[0][1:],
        f"{_TABLES}, by the definition of {_PAPER}",
    )
    yield _like(
        "The target rshir-odds, at 3 of 20 and 9 of 28",
        "0.583333333",
        lambda: _rule([21, 30], [20, 28], [3, 9], target="rshir-odds")[0][1:],
        _TABLES,
    )
    yield _like(
        "Four arms' chances under bayesian, at 17 of 27, 7 of 12, 12 of 17 and 22 of 25",
        "0.466586907, 0.023242267, 0.043583918, 0.466586907",
        lambda: _rule(*_FOUR, target="bayesian")[1],
        _TABLES,
    )
    yield _like(
        "The score test's p-value, for 255 of 307 against 268 of 295",
        "0.004681602",
        lambda: [analyze_counts((255, 307), (268, 295)).score.pvalue],
        _TABLES,
    )
    yield _like(
        "Its statistic",
        "2.828162598",
        lambda: [analyze_counts((255, 307), (268, 295)).score.statistic],
        _TABLES,
    )
    yield _like(
        "Mee's interval, for 56 of 70 against 48 of 80",
        "0.0533, 0.3377",
        lambda: _ends(analyze_counts((48, 80), (56, 70)).risk_difference),
        "Newcombe, Statistics in Medicine 1998;17:873",
    )
    yield _like(
        "Koopman's interval, for 36 of 40 against 16 of 80",
        "2.94, 7.15",
        lambda: _ends(analyze_counts((16, 80), (36, 40)).risk_ratio),
        "Koopman, Biometrics 1984;40:513",
    )
    yield _like(
        "Z at a margin of 10 points, for 83 of 88 against 69 of 76",
        "2.957",
        lambda: [analyze_counts((69, 76), (83, 88), sides=1, margin=0.1).score.statistic],
        "rpact 3.3.4",
    )
    yield _like(
        "Five boundaries that spend a two-sided 5% as O'Brien and Fleming's do",
        "4.877, 3.357, 2.680, 2.290, 2.031",
        _boundaries,
        f"{_TABLES}, by the method of Lan and DeMets (1983)",
    )
