"""What each kind of entry requires of the trial so far, and what it changes."""

from collections.abc import Callable
from typing import Any

from rarsite.allocation.draw import allocation_draw
from rarsite.design import PENDING
from rarsite.text import fold
from rarsite.trial.core import payloads, replay_sites
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.payloads import MARK_COLUMNS, MOVES, Payload
from rarsite.trial.core.replay import Replay, require


def apply(replay: Replay, entry: Entry, payload: Payload) -> None:
    _STEPS[type(payload)](replay, entry, payload)
    replay.history.append((entry, payload))


def _created(replay: Replay, entry: Entry, _: payloads.Created) -> None:
    require(not replay.history, "it creates the trial a second time")


def _allocated(replay: Replay, entry: Entry, made: payloads.Allocated) -> None:
    counts, manual = replay.counts, entry.kind == "manual"
    require(made.sequence == counts.enrolled + 1, "its patient's number is out of order")
    require(made.sequence <= replay.design.size, "it enrols a patient in a full trial")
    require(
        not replay.ever_locked if manual else replay.state == "open",
        "it enrols a patient while enrolment was stopped",
    )
    require(fold(made.patient) not in replay.keys, "its patient was already enrolled")
    require(
        made.counts_before() == counts and (made.p0, made.p1) == counts.rates,
        "its counts are not those of the outcomes known at that moment",
    )
    if replay.seed is not None:
        draw = allocation_draw(replay.seed, made.sequence)
        require(made.draw == draw, "its draw is not the one that the seed gives")
    if manual:
        require(made.reason, "it is a manual allocation without a reason")
    else:
        drawn = "treatment" if made.draw < made.probability else "control"
        require(made.arm == drawn, "its arm is not the one that the draw gives")
    counts.allocate(made.arm)
    replay.patients.append(made.as_row(entry))
    replay.keys.add(fold(made.patient))
    replay_sites.first_kit(replay, replay.patients[-1])
    if made.sequence == replay.design.size:
        replay.state = "closed"


def _outcome_changed(replay: Replay, entry: Entry, change: payloads.OutcomeChanged) -> None:
    row = replay.changeable(change.sequence, change.patient)
    require(change.old == (row["outcome"] or PENDING), "its old outcome is not the one on record")
    require(change.old == PENDING or change.reason, "it corrects an outcome without a reason")
    replay.counts.change_outcome(row["arm"], change.old, change.new)
    row.update(change.as_row(entry))


def _amended(replay: Replay, entry: Entry, change: payloads.Amended) -> None:
    row = replay.changeable(change.sequence, change.old.patient)
    require(row["site"] == change.old.site, "its old site is not the one on record")
    replay.keys.remove(row["patient_key"])
    require(fold(change.new.patient) not in replay.keys, "its new ID is another patient's")
    row.update(change.new.as_row())
    replay.keys.add(row["patient_key"])


def _marked(replay: Replay, entry: Entry, mark: payloads.Marked) -> None:
    row, column = replay.changeable(mark.sequence, mark.patient), MARK_COLUMNS[entry.kind]
    require(mark.old == (row[column] is not None), "its old value is not the one on record")
    row[column] = mark.reason if mark.new else None


def _moved(replay: Replay, entry: Entry, move: payloads.Moved) -> None:
    starts, end = MOVES[entry.kind]
    require(
        move.old == replay.state and move.old in starts and move.new == end,
        f"it cannot follow from the state '{replay.state}'",
    )
    if end == "open":
        room = replay.counts.enrolled < replay.design.size
        require(room and not replay.ever_locked, "it resumes a trial that had ended for good")
    if end == "locked":
        require(all(row["outcome"] for row in replay.patients), "it locks with outcomes pending")
        replay.ever_locked = True
    replay.state = end


def _looked(replay: Replay, entry: Entry, look: payloads.Looked) -> None:
    needs_lock = look.what in ("analysis", "report", "archive")
    require(replay.state == "locked" or not needs_lock, "it gives final results before the lock")


def _unblinded(replay: Replay, entry: Entry, unblinding: payloads.Unblinded) -> None:
    replay.patient(unblinding.sequence, unblinding.patient)


def _noted(replay: Replay, entry: Entry, _: Payload) -> None:
    """The entry is a note, and changes nothing."""


_STEPS: dict[type[Payload], Callable[[Replay, Entry, Any], None]] = {
    payloads.Created: _created,
    payloads.Allocated: _allocated,
    payloads.OutcomeChanged: _outcome_changed,
    payloads.Amended: _amended,
    payloads.Marked: _marked,
    payloads.Moved: _moved,
    payloads.Looked: _looked,
    payloads.Imported: _noted,
    payloads.Overridden: _noted,
    payloads.Unblinded: _unblinded,
    payloads.SiteAdded: replay_sites.site_added,
    payloads.UserAdded: replay_sites.user_added,
    payloads.Revoked: replay_sites.revoked,
    payloads.KitsCreated: replay_sites.kits_created,
    payloads.KitsReleased: replay_sites.kits_released,
    payloads.KitDiscarded: replay_sites.kit_discarded,
    payloads.KitReplaced: replay_sites.kit_replaced,
}
