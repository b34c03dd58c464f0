"""The entry that drops one of several treatments. It is a stop for that treatment alone."""

from rarsite.design.labels import ARM_NUMBERS
from rarsite.errors import Command, RefusedError
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Listed, Open, Reason
from rarsite.trial.core.records import Arm
from rarsite.trial.core.roles import STATISTICIAN
from rarsite.trial.core.state import State, require


class Dropped(Event, frozen=True):
    """After `enrolled` patients and the latest `look`, or 0. Only that it happened is open."""

    kind = "drop"
    roles = STATISTICIAN
    listed = Listed.EVERYWHERE

    look: Open[int]
    enrolled: Open[int]
    arm: Concealed[Arm]
    reason: Concealed[Reason]

    def check(self, state: State, entry: Entry) -> None:
        now, treatments = state.progress, state.open_arms[1:]
        state.require_not_ended("there is nothing left to drop")
        require_outcomes_to_come(state, now.known + now.missing)
        require(self.arm in treatments and len(treatments) > 1, "its arm could not be dropped")
        moment = now.planned_look, now.enrolled
        require((self.look, self.enrolled) == moment, "its look or its patient is not the latest")

    def apply(self, state: State, entry: Entry) -> None:
        now = state.progress
        now.dropped, now.last_drop = now.dropped | 1 << ARM_NUMBERS[self.arm], now.enrolled

    def words(self) -> str:
        return "a treatment dropped" + f" after look {self.look}" * bool(self.look)


def require_outcomes_to_come(state: State, settled: int) -> None:
    """Or the verdict could be chosen with the end in view."""
    if settled >= state.progress.size:
        raise RefusedError(
            f"{state.design.name} has all of its outcomes, so the final analysis decides.",
            "Run {} once the data are locked.",
            Command("analyze"),
        )
