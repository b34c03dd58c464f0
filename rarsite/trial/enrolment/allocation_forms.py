"""The versions of an allocation's entry. A design has the earliest that will do."""

from collections.abc import Mapping
from typing import Annotated, Any

import msgspec

from rarsite.design.design import Design
from rarsite.design.factors import given_levels
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Open
from rarsite.trial.core.state import State, require
from rarsite.trial.enrolment.allocation import (
    MISCOUNTED,
    Allocated,
    AllocatedManually,
    Grounds,
    require_answers,
)

# A patient's levels, and whether their eligibility was confirmed.
Answers = tuple[dict[str, str], bool]
Shares = Annotated[list[float], msgspec.Meta(min_length=3)]


class OfTwo(Allocated, frozen=True, kw_only=True):
    version = 1

    n0: Concealed[int]
    n1: Concealed[int]
    m0: Concealed[int]
    m1: Concealed[int]
    s0: Concealed[int]
    s1: Concealed[int]
    p0: Concealed[float | None]
    p1: Concealed[float | None]
    target: Concealed[float]
    probability: Concealed[float]

    def grounds(self) -> Grounds:
        n, m, s = [self.n0, self.n1], [self.m0, self.m1], [self.s0, self.s1]
        rho, pi = self.target, self.probability
        return Grounds(n, m, s, [1 - rho, rho], [1 - pi, pi])

    def check(self, state: State, entry: Entry) -> None:
        super().check(state, entry)
        require(
            (self.p0, self.p1) == (_rate(self.s0, self.m0), _rate(self.s1, self.m1)), MISCOUNTED
        )


class OfTwoWithAnswers(OfTwo, frozen=True, kw_only=True):
    """For a design with factors or criteria. `eligible` says that all criteria were confirmed."""

    version = 2

    factors: Open[dict[str, str]]
    eligible: Open[bool]

    def levels(self) -> Mapping[str, str]:
        return self.factors

    def _check_answers(self, design: Design) -> None:
        _require_as_declared(design, self.factors, self.eligible)


class OfSeveral(Allocated, frozen=True, kw_only=True):
    version = 3

    n: Concealed[list[int]]
    m: Concealed[list[int]]
    s: Concealed[list[int]]
    targets: Concealed[Shares]
    probabilities: Concealed[Shares]
    factors: Open[dict[str, str]]
    eligible: Open[bool]

    def grounds(self) -> Grounds:
        return Grounds(self.n, self.m, self.s, self.targets, self.probabilities)

    def levels(self) -> Mapping[str, str]:
        return self.factors

    def _check_answers(self, design: Design) -> None:
        _require_as_declared(design, self.factors, self.eligible)


class ManuallyOfTwo(AllocatedManually, OfTwo, frozen=True):
    version = 1


class ManuallyOfTwoWithAnswers(AllocatedManually, OfTwoWithAnswers, frozen=True):
    version = 2


class ManuallyOfSeveral(AllocatedManually, OfSeveral, frozen=True):
    version = 3


def _rate(successes: int, outcomes: int) -> float | None:
    return successes / outcomes if outcomes else None


def _require_as_declared(design: Design, levels: dict[str, str], eligible: bool) -> None:
    require_answers(design, levels, eligible)
    spelled = given_levels(design.factors, levels) == levels
    require(spelled, "its levels are not spelled as they were declared")


def entry_for(
    design: Design, grounds: Grounds, answers: Answers, manual: bool, **fields: Any
) -> Allocated:
    asked: dict[str, Any] = {"factors": answers[0], "eligible": answers[1] is True}
    n, m, s, targets, chances = grounds
    if len(n) > 2:
        fields |= {"n": n, "m": m, "s": s, "targets": targets, "probabilities": chances}
        return (ManuallyOfSeveral if manual else OfSeveral)(**fields, **asked)
    fields |= {"n0": n[0], "n1": n[1], "m0": m[0], "m1": m[1], "s0": s[0], "s1": s[1]}
    fields |= {"p0": _rate(s[0], m[0]), "p1": _rate(s[1], m[1])}
    fields |= {"target": targets[1], "probability": chances[1]}
    if design.factors or design.eligibility:
        return (ManuallyOfTwoWithAnswers if manual else OfTwoWithAnswers)(**fields, **asked)
    return (ManuallyOfTwo if manual else OfTwo)(**fields)
