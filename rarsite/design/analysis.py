"""The keys under [analysis]."""

from collections.abc import Sequence
from functools import partial

from msgspec import Meta

from rarsite.design.factors import MOST_FACTORS, distinct_texts
from rarsite.design.keys import Table, key
from rarsite.errors import InputError

RERUN_TESTS = ("conditional", "rerandomization")
PRIMARY_TESTS = ("score", *RERUN_TESTS)


def check_reruns(test: str, alpha: float, reruns: int) -> None:
    if test in RERUN_TESTS and 1 / (1 + reruns) > alpha:
        raise InputError(
            f"With {reruns} reruns the {test} test can never reach alpha = {alpha:g}. Raise reruns."
        )


class Hypothesis(Table):
    """What is tested, and at what level. A trial, a plan and a bare table all have these keys."""

    alpha: float = key(0.05, "The two-sided level.", Meta(gt=1e-12, lt=1))
    adjust_for: Sequence[str] = key(
        (),
        "Factors, site or group, within whose levels the arms are compared.",
        partial(distinct_texts, most=MOST_FACTORS + 2),
        since=2,
        example=["severity"],
    )


class Analysis(Hypothesis):
    """The primary test, its level, and the reruns of the design-based tests."""

    test: str = key("score", "The primary test.", PRIMARY_TESTS)
    reruns: int = key(100_000, "For the two design-based tests.", Meta(ge=1, le=10_000_000))

    def _check_together(self) -> None:
        check_reruns(self.test, self.alpha, self.reruns)
