"""Amending a trial's size."""

from rarsite.design.design import Design
from rarsite.errors import Command, RefusedError
from rarsite.text import counted
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Listed, Open, Reason
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import STATISTICIAN
from rarsite.trial.core.state import State, require

AFTER_A_DISCLOSURE = (
    "This follows a disclosure, which can raise the type-I error. The report says so."
)


class SizeChange(Change):
    """`after_look` says that results by arm had been disclosed, which the report will say too."""

    size: int
    previous: int
    enrolled: int
    state: str
    after_look: bool
    warnings: tuple[str, ...] = ()


class Resized(Event, frozen=True):
    kind = "resize"
    roles = STATISTICIAN
    listed = Listed.EVERYWHERE

    old: Open[int]
    new: Open[int]
    after_look: Open[bool]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        now, name = state.progress, state.design.name
        if now.planned_look:
            raise RefusedError(
                f"Look {now.planned_look} of {name} has been made, and its boundary rests on the "
                "size, so that cannot change.",
                "To end enrolment sooner, use {} or {}.",
                Command("stop"),
                Command("close"),
            )
        state.require_not_ended("its size cannot change")
        if self.new < now.enrolled:
            raise RefusedError(
                f"{name} already has {counted(now.enrolled, 'patient')}.",
                "Give at least that size.",
            )
        state.design.check_size(self.new)
        require(self.old == now.size != self.new, "its old size is not the one on record")
        require(
            self.after_look == bool(now.last_disclosure), "it misstates if it followed a disclosure"
        )

    def apply(self, state: State, entry: Entry) -> None:
        now = state.progress
        now.size = self.new
        if now.enrolled >= now.size and now.state != "locked":
            now.state = "closed"

    def words(self) -> str:
        followed = ", after a disclosure of results" * self.after_look
        return f"size changed from {self.old} to {self.new}{followed}"


def stale_level(design: Design) -> str:
    return (
        f"The nominal_alpha of {design.analysis.nominal_alpha:g} belongs to the design's size of "
        f"{design.size:,}. It stands, but at another size the error may exceed alpha. "
        "Simulate the design at that size to see by how much."
    )


class ResizeRequest(Request[SizeChange]):
    roles = Resized.roles

    size: int
    reason: str

    def run(self, trial: LocalTrial) -> SizeChange:
        with trial.act() as act:
            now, size = act.state.progress, act.state.design.check_size(self.size)
            previous, after_look = now.size, bool(now.last_disclosure)
            if size != previous:
                act.record(Resized(previous, size, after_look, self.reason))
            design = act.state.design
            stale = design.analysis.nominal_alpha and size != design.size
            return SizeChange(
                **act.receipt,
                size=size,
                previous=previous,
                enrolled=now.enrolled,
                state=now.state,
                after_look=after_look,
                warnings=(stale_level(design),) if stale else (),
            )
