"""The keys under [analysis]."""

from collections.abc import Sequence
from functools import partial

from msgspec import Meta

from rarsite.design.claim import Claim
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


class _NotGiven(float):
    """The default alpha, which depends on the sides."""


class Hypothesis(Table):
    """What is tested, and at what level. A trial, a plan and a bare table all have these keys."""

    alpha: float = key(
        _NotGiven(0.05),
        "The greatest chance of a false rejection. With one side, the default is 0.025.",
        Meta(gt=1e-12, lt=1),
    )
    adjust_for: Sequence[str] = key(
        (),
        "Factors, site or group, within whose levels the arms are compared.",
        partial(distinct_texts, most=MOST_FACTORS + 2),
        since=2,
        example=["severity"],
    )
    sides: int = key(2, "With 1, only benefit is tested.", Meta(ge=1, le=2), since=3, example=1)
    nominal_alpha: float | None = key(
        None,
        "The level at which the score test is made, so that its error stays within alpha. It "
        "belongs to one size and rule: 'rarsite calibrate' finds it.",
        Meta(gt=1e-12, lt=1),
        since=3,
        suggested=0.037,
    )
    margin: float | None = key(
        None,
        "To show that treatment is not worse by more than this: 0.1 is 10 points, and as a ratio "
        "1.3 is 1.3 times the risk of failure. It needs one side.",
        Meta(gt=0, le=100),
        since=3,
        example=0.1,
    )
    measure: str = key("difference", "The margin's scale.", ("difference", "ratio"), since=3)

    def _check_together(self) -> None:
        if isinstance(self.alpha, _NotGiven):
            self._settle("alpha", 0.025 * self.sides)
        if self.sides == 1 and self.alpha >= 0.5:
            raise InputError("A one-sided alpha must be below 0.5. The usual one is 0.025.")
        if self.nominal_alpha and self.nominal_alpha > self.alpha:
            raise InputError(
                f"nominal_alpha of {self.nominal_alpha:g} is above alpha of {self.alpha:g}. Leave "
                "it out, and find it with 'rarsite calibrate'."
            )
        self._check_margin()

    def _check_margin(self) -> None:
        if self.margin is None:
            if self.measure == "ratio":
                raise InputError("measure is the margin's scale. Give a margin, or leave it out.")
        elif self.sides != 1:
            raise InputError(
                "A margin is tested on one side. Set sides to 1, and alpha to its one-sided value, "
                "usually 0.025."
            )
        elif self.measure == "ratio" and self.margin <= 1:
            raise InputError(
                f"A margin of {self.margin:g} as a ratio allows no more failures. Give one above "
                "1: 1.3 is 1.3 times control's risk of failure."
            )
        elif self.measure == "difference" and self.margin >= 1:
            raise InputError(
                f"A margin of {self.margin:g} is 100 points or more. Give 0.1 for 10 points, or "
                "set measure to ratio."
            )

    def check_test(self, test: str, arms: int = 2) -> None:
        if arms > 2 and test not in ("score", "rerandomization"):
            raise InputError(
                f"The {test} test is for two arms only. With several, use score or rerandomization."
            )
        for name in ("margin", "nominal_alpha"):
            if getattr(self, name) and test != "score":
                raise InputError(
                    f"{name} is for the score test alone, not the {test} test. Use score, or "
                    f"leave {name} out."
                )

    def claim_among(self, arms: int) -> Claim:
        return Claim(
            treatments=arms - 1 if arms > 2 else None,
            alpha=self.alpha,
            sides=1 if self.sides == 1 else None,
            nominal_alpha=self.nominal_alpha,
            margin=self.margin,
            measure=self.measure if self.margin else None,
        )


class Analysis(Hypothesis):
    """The primary test, its level, and the reruns of the design-based tests."""

    test: str = key("score", "The primary test.", PRIMARY_TESTS)
    reruns: int = key(100_000, "For the two design-based tests.", Meta(ge=1, le=10_000_000))

    def _check_together(self) -> None:
        super()._check_together()
        self.check_test(self.test)
        check_reruns(self.test, self.alpha, self.reruns)
