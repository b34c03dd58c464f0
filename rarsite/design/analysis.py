"""The keys under [analysis]."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from rarsite.design.checks import check_choice, check_number, check_whole
from rarsite.design.factors import (
    MOST_FACTORS,
    distinct_texts,
)
from rarsite.design.keys import OPTIONAL
from rarsite.errors import InputError

RERUN_TESTS = ("conditional", "rerandomization")
PRIMARY_TESTS = ("score", *RERUN_TESTS)


def check_alpha(alpha: float) -> None:
    check_number("alpha", alpha, 1e-12, 1, ends=False)


def check_reruns(test: str, alpha: float, reruns: int) -> None:
    if test in RERUN_TESTS and 1 / (1 + reruns) > alpha:
        raise InputError(
            f"With {reruns} reruns the {test} test can never reach alpha = {alpha:g}. Raise reruns."
        )


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """The primary test, its two-sided level, and the reruns of the design-based tests."""

    test: str = "score"
    alpha: float = 0.05
    reruns: int = 100_000
    adjust_for: Sequence[str] = field(default=(), metadata=OPTIONAL)

    def __post_init__(self) -> None:
        check_choice("test", self.test, PRIMARY_TESTS)
        check_alpha(self.alpha)
        object.__setattr__(self, "reruns", check_whole("reruns", self.reruns, 1, 10_000_000))
        check_reruns(self.test, self.alpha, self.reruns)
        adjust_for = distinct_texts("adjust_for", self.adjust_for, MOST_FACTORS + 2)
        object.__setattr__(self, "adjust_for", adjust_for)
