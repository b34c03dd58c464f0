"""When a planned look is due."""

from bisect import bisect_right

from rarsite.design.design import Design
from rarsite.trial.core.state import State


def planned(design: Design, size: int) -> list[int]:
    """A trial that was made smaller loses the looks that it can no longer come before."""
    return [outcomes for outcomes in design.monitoring.looks if outcomes < size]


def reached(design: Design, size: int, outcomes: int) -> int:
    """The latest look that so many outcomes reach, or 0 if the final analysis overtakes it."""
    return bisect_right(planned(design, size), outcomes) if outcomes < size else 0


def due(state: State) -> int | None:
    now = state.progress
    look = reached(state.design, now.size, now.known)
    return look if look > now.planned_look and not now.ended else None


def next_due_at(state: State) -> int | None:
    """At how many outcomes the next look comes, if there is to be one."""
    now = state.progress
    known = now.known
    later = [m for m in planned(state.design, now.size)[now.planned_look :] if m > known]
    return later[0] if later and not now.ended else None
