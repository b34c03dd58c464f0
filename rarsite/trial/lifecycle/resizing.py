"""Amending a trial's size."""

from dataclasses import dataclass
from typing import ClassVar

from rarsite.errors import RefusedError
from rarsite.text import clean_reason, counted
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Open, Reason
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.results import Change
from rarsite.trial.core.roles import STATISTICIAN, Roles
from rarsite.trial.core.state import State, require


@dataclass(frozen=True, kw_only=True)
class SizeChange(Change):
    """`after_look` says that results by arm had been disclosed, which the report will say too."""

    size: int
    previous: int
    enrolled: int
    state: str
    after_look: bool


class Resized(Event, frozen=True):
    kind: ClassVar[str] = "resize"
    roles: ClassVar[Roles] = STATISTICIAN

    old: Open[int]
    new: Open[int]
    after_look: Open[bool]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        now, name = state.progress, state.design.name
        if now.ever_locked:
            cause = f"{name} has been locked, so its size cannot change."
            raise RefusedError(cause, *state.undoing_the_lock())
        if self.new < now.enrolled:
            raise RefusedError(
                f"{name} already has {counted(now.enrolled, 'patient')}.",
                "Give at least that size.",
            )
        state.design.allocation.check_size(self.new)
        require(self.old == now.size != self.new, "its old size is not the one on record")
        require(self.after_look == bool(now.last_look), "it misstates whether it followed a look")

    def apply(self, state: State, entry: Entry) -> None:
        now = state.progress
        now.size = self.new
        if now.enrolled >= now.size and now.state != "locked":
            now.state = "closed"


class ResizeRequest(Request[SizeChange]):
    """Amend the planned size, until the lock. A closed trial stays closed until it is resumed."""

    roles: ClassVar[Roles] = Resized.roles

    size: int
    reason: str

    def run(self, trial: LocalTrial) -> SizeChange:
        reason = clean_reason(self.reason)
        with trial.act() as act:
            now, size = act.state.progress, act.state.design.allocation.check_size(self.size)
            previous, after_look = now.size, bool(now.last_look)
            if size != previous:
                act.record(Resized(previous, size, after_look, reason))
            return SizeChange(
                **act.receipt,
                size=size,
                previous=previous,
                enrolled=now.enrolled,
                state=now.state,
                after_look=after_look,
            )
