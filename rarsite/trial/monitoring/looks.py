"""The entry that holds what a planned look found."""

from typing import Literal

from rarsite.design.design import Design
from rarsite.inference.results import ArmCounts, JudgedLook
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Listed, Open
from rarsite.trial.core.roles import STATISTICIAN
from rarsite.trial.core.state import State, require
from rarsite.trial.lifecycle.schedule import reached

Advice = Literal["continue", "benefit", "harm", "futility"]


class LookMade(Event, frozen=True):
    """Of the trial as it stood at entry `through`. Enrolment went on while it was computed."""

    kind = "planned-look"
    roles = STATISTICIAN
    listed = Listed.FINAL_REPORT | Listed.CLOSED_REPORT

    look: Open[int]
    through: Open[int]
    size: Open[int]
    n0: Concealed[int]
    n1: Concealed[int]
    m0: Concealed[int]
    m1: Concealed[int]
    s0: Concealed[int]
    s1: Concealed[int]
    statistic: Concealed[float]
    boundary: Concealed[float | None]
    alpha_spent: Concealed[float]
    conditional_power: Concealed[float]
    advice: Concealed[Advice]

    def check(self, state: State, entry: Entry) -> None:
        now = state.progress
        require(not now.ended, "it follows the end of the trial")
        require(self.size == now.size, "its size is not the one on record")
        require(1 <= self.through < entry.number, "it uses entries that did not come before it")
        is_due = now.planned_look < self.look == reached(state.design, now.size, self.m0 + self.m1)
        require(is_due, "its look was not the one that was due")

    def apply(self, state: State, entry: Entry) -> None:
        state.progress.planned_look = self.look

    def judged(self, design: Design) -> JudgedLook:
        return JudgedLook(
            **vars(design.claim.question),
            look=self.look,
            outcomes=self.m0 + self.m1,
            fraction=(self.m0 + self.m1) / self.size,
            control=ArmCounts.of(design.arms.control, self.n0, self.m0, self.s0),
            treatment=ArmCounts.of(design.arms.treatment, self.n1, self.m1, self.s1),
            statistic=self.statistic,
            boundary=self.boundary,
            alpha_spent=self.alpha_spent,
            crossed=self.advice in ("benefit", "harm"),
            conditional_power=self.conditional_power,
            advice=self.advice,
        )

    def words(self) -> str:
        return f"look {self.look} made"


class LookMadeForFinalBoundary(LookMade, frozen=True):
    """Its conditional power is that of crossing the final boundary."""

    version = 2
