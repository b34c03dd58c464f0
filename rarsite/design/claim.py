"""What a trial sets out to show, and at what level. Each result carries these keys."""

import math
from dataclasses import fields, replace
from typing import Any, TypeVar, cast

from rarsite.documents import Document

Z = TypeVar("Z", bound=Any)


class Question(Document):
    """`sides` is 1 if only benefit is tested. Each key is left out unless it is used."""

    sides: int | None = None
    margin: float | None = None
    measure: str | None = None

    @property
    def tails(self) -> int:
        return self.sides or 2

    @property
    def line(self) -> tuple[float, float]:
        """R and δ: in rates of failure, the null is q1 = R·q0 + δ."""
        if self.margin is None:
            return 1.0, 0.0
        return (self.margin, 0.0) if self.measure == "ratio" else (1.0, self.margin)

    def extent(self, z: Z) -> Z:
        """How far a statistic goes toward rejecting."""
        return z if self.sides else cast(Z, abs(z))

    def pvalue(self, z: float) -> float:
        return self.tails * math.erfc(self.extent(z) / math.sqrt(2)) / 2

    def null_rate(self, control: float) -> float:
        """Treatment's rate of success, if it is exactly at the null."""
        ratio, shift = self.line
        return control - (ratio - 1) * (1 - control) - shift

    def is_null(self, control: float, treatment: float) -> bool:
        """Whether to reject at these rates of success is an error."""
        return self.extent(treatment - self.null_rate(control)) <= 1e-9

    @property
    def by_the_margin(self) -> str:
        ratio, shift = self.line
        if self.measure == "ratio":
            return f"by more than a ratio of {ratio:g} in the risk of failure"
        return f"by more than {100 * shift:g} points"

    @property
    def sidedness(self) -> str:
        return "one-sided" if self.sides else "two-sided"

    @property
    def question(self) -> "Question":
        return Question(sides=self.sides, margin=self.margin, measure=self.measure)


class Claim(Question):
    """`alpha` is the promise. The score test is made at `nominal_alpha`, if there is one.

    Otherwise several `treatments` have equal parts of alpha.
    """

    alpha: float
    nominal_alpha: float | None = None
    treatments: int | None = None

    @property
    def level(self) -> float:
        return self.nominal_alpha or self.alpha / (self.treatments or 1)

    @property
    def two_sided(self) -> float:
        """The level of the intervals, which have the test's critical value."""
        return self.level * 2 / self.tails

    @property
    def claim(self) -> "Claim":
        """These keys alone."""
        return Claim(**{item.name: getattr(self, item.name) for item in fields(Claim)})

    def at(self, two_sided: float) -> "Claim":
        return replace(self.claim, nominal_alpha=two_sided * self.tails / 2)
