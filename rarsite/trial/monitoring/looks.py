"""The entry that holds what a planned look found."""

from collections.abc import Sequence
from typing import Literal

import msgspec

from rarsite.design.design import Design
from rarsite.design.labels import ARM_NUMBERS
from rarsite.inference.results import JudgedLook
from rarsite.trial.core.counts import Counts, Vectors, by_arm
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Listed, Open
from rarsite.trial.core.records import Arm
from rarsite.trial.core.roles import STATISTICIAN
from rarsite.trial.core.state import State, require
from rarsite.trial.lifecycle.schedule import reached

Advice = Literal["continue", "benefit", "harm", "futility"]


class Finding(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """What a look found of one treatment."""

    arm: Arm
    statistic: float
    conditional_power: float
    advice: Advice


class LookMade(Event, frozen=True):
    """Of the trial as it stood at entry `through`. Enrolment went on while it was computed."""

    kind = "planned-look"
    version = 0
    roles = STATISTICIAN
    listed = Listed.FINAL_REPORT | Listed.CLOSED_REPORT

    look: Open[int]
    through: Open[int]
    size: Open[int]
    boundary: Concealed[float | None]
    alpha_spent: Concealed[float]

    def counts(self) -> Counts:
        raise NotImplementedError

    def findings(self) -> Sequence[Finding]:
        """Of each treatment that was open."""
        raise NotImplementedError

    def check(self, state: State, entry: Entry) -> None:
        now, counts = state.progress, self.counts()
        require(not now.ended, "it follows the end of the trial")
        require(self.size == now.size, "its size is not the one on record")
        require(1 <= self.through < entry.number, "it uses entries that did not come before it")
        is_due = now.planned_look < self.look == reached(state.design, now.size, counts.known)
        require(is_due, "its look was not the one that was due")
        every = {*map(len, vars(counts).values())} == {len(state.design.arms.names)}
        judged = [finding.arm for finding in self.findings()]
        require(every and judged == state.open_arms[1:], "its arms are not those that were open")

    def apply(self, state: State, entry: Entry) -> None:
        state.progress.planned_look = self.look

    def judged(self, design: Design) -> dict[int, JudgedLook]:
        """By the treatment's number."""
        counts = self.counts()
        arms = by_arm(design, counts)
        return {
            ARM_NUMBERS[found.arm]: JudgedLook(
                **vars(design.claim.question),
                look=self.look,
                outcomes=counts.known,
                fraction=counts.known / self.size,
                control=arms[0],
                treatment=arms[ARM_NUMBERS[found.arm]],
                statistic=found.statistic,
                boundary=self.boundary,
                alpha_spent=self.alpha_spent,
                crossed=found.advice in ("benefit", "harm"),
                conditional_power=found.conditional_power,
                advice=found.advice,
                arm=found.arm if design.arms.treatments else None,
            )
            for found in self.findings()
        }

    def words(self) -> str:
        return f"look {self.look} made"


class LookAtTwo(LookMade, frozen=True):
    version = 1

    n0: Concealed[int]
    n1: Concealed[int]
    m0: Concealed[int]
    m1: Concealed[int]
    s0: Concealed[int]
    s1: Concealed[int]
    statistic: Concealed[float]
    conditional_power: Concealed[float]
    advice: Concealed[Advice]

    def counts(self) -> Counts:
        return Counts([self.n0, self.n1], [self.m0, self.m1], [self.s0, self.s1])

    def findings(self) -> Sequence[Finding]:
        return [Finding("treatment", self.statistic, self.conditional_power, self.advice)]


class LookAtTwoForFinalBoundary(LookAtTwo, frozen=True):
    """Its conditional power is that of crossing the final boundary."""

    version = 2


class LookAtSeveral(LookMade, frozen=True):
    version = 3

    n: Concealed[list[int]]
    m: Concealed[list[int]]
    s: Concealed[list[int]]
    comparisons: Concealed[list[Finding]]

    def counts(self) -> Counts:
        return Counts(self.n, self.m, self.s)

    def findings(self) -> Sequence[Finding]:
        return self.comparisons


def look_entry(
    shared: tuple[int, int, int, float | None, float], counts: Vectors, findings: list[Finding]
) -> LookMade:
    """`shared` are the fields of every version."""
    (n, m, s), first = counts, findings[0]
    if len(n) > 2:
        return LookAtSeveral(*shared, list(n), list(m), list(s), findings)
    found = first.statistic, first.conditional_power, first.advice
    return LookAtTwoForFinalBoundary(*shared, n[0], n[1], m[0], m[1], s[0], s[1], *found)
