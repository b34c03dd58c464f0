"""Whether a trial ends short, and whether its results could have decided that."""

from collections.abc import Sequence
from dataclasses import replace

from rarsite.documents import Document
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.replay import History
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.lifecycle.locking import Locked, LockedWithEnding, LockUndone, settled
from rarsite.trial.lifecycle.resizing import Resized
from rarsite.trial.lifecycle.states import Closed, ClosedIndependently, Resumed

ENOUGH = 0.9


class Ending(Document):
    """Of the `size`, `complete` patients have an outcome that counts, or are recorded as missing.

    `results_shown` is whether any by arm were disclosed before the lock.
    """

    size: int
    enrolled: int
    complete: int
    results_shown: bool
    closed_independently: bool
    locked_independently: bool = False
    reason: str | None = None

    @property
    def fraction(self) -> float:
        return self.complete / self.size

    @property
    def short(self) -> bool:
        return self.fraction < ENOUGH

    @property
    def cut_by_the_lock(self) -> bool:
        return self.complete < ENOUGH * self.enrolled

    @property
    def independent(self) -> bool:
        """To lock without the outcomes is a second decision, which a close cannot attest."""
        return self.locked_independently or (self.closed_independently and not self.cut_by_the_lock)

    @property
    def in_doubt(self) -> bool:
        return self.short and self.results_shown and not self.independent


def ending_now(act: Act) -> Ending | None:
    """As a first lock would find it. It costs the same however many patients there are."""
    now = act.state.progress
    if now.ended:
        return None
    all_count = now.waiting == now.waiting_known + now.waiting_missing
    moves = [*act.events(Closed), *act.events(Resumed)] if now.state == "closed" else []
    return Ending(
        size=_planned(now.size, act.events(Resized)),
        enrolled=now.enrolled,
        complete=now.known + now.missing + now.waiting_known * all_count,
        results_shown=bool(now.last_disclosure),
        closed_independently=isinstance(_standing_close(moves), ClosedIndependently),
    )


def ending_of(history: History, patients: Sequence[PatientRecord], size: int) -> Ending:
    """A locked trial's. It was decided at the first lock, before the analysis showed anything."""
    number, lock = first_lock(history)
    close = _standing_close(history[:number])
    ending = Ending(
        size=_planned(size, history),
        enrolled=len(patients),
        complete=sum(settled(patients, history)),
        results_shown=any(
            isinstance(e, Disclosed) and e.shows_results for _, e in history[:number]
        ),
        closed_independently=isinstance(close, ClosedIndependently),
        locked_independently=isinstance(lock, LockedWithEnding) and lock.independent,
    )
    reasons = close and close.reason, ending.cut_by_the_lock and lock and lock.reason
    return replace(ending, reason="; ".join(dict.fromkeys(r for r in reasons if r)) or None)


def _planned(size: int, steps: Sequence[tuple[Entry, Event]]) -> int:
    """To cut the size once results have been shown is to end short."""
    return max([size, *(e.old for _, e in steps if isinstance(e, Resized) and e.after_look)])


def first_lock(history: History) -> tuple[int, Locked | None]:
    """The number and event of the first that was not undone."""
    found: tuple[int, Locked | None] = len(history), None
    shown_since = False
    for entry, event in history:
        if isinstance(event, Locked) and found[1] is None:
            found = entry.number, event
        elif isinstance(event, LockUndone) and not shown_since:
            found = len(history), None
        elif isinstance(event, Disclosed) and event.shows_results:
            shown_since = found[1] is not None
    return found


def _standing_close(steps: Sequence[tuple[Entry, Event]]) -> Closed | None:
    moves = {entry.number: event for entry, event in steps if isinstance(event, Closed | Resumed)}
    return last if moves and isinstance(last := moves[max(moves)], Closed) else None
