"""Rebuilds a trial from its ledger alone, and objects to any entry that could not have been made.

No objection may quote an arm, a count, a probability or a draw: anyone may run `verify`.
"""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from rarsite.allocation.draw import allocation_draw
from rarsite.allocation.rule import RULE_VERSION, next_allocation
from rarsite.design import PENDING, Design
from rarsite.errors import InputError
from rarsite.text import fold
from rarsite.trial import payloads
from rarsite.trial.counts import Counts
from rarsite.trial.ledger import Entry
from rarsite.trial.payloads import MARK_COLUMNS, MOVES, Payload

# Wide enough that another platform or a tuned solver never fails an honest trial.
TOLERANCE = 1e-9

Values = dict[str, Any]


class Objection(Exception):
    """What is wrong with an entry."""


def require(condition: object, objection: str) -> None:
    if not condition:
        raise Objection(objection)


class Replay:
    """`patients` mirrors the table of that name. Without a `seed`, draws go unchecked."""

    def __init__(self, created: payloads.Created, seed: str | None) -> None:
        require(created.rule_version == RULE_VERSION, "it names a rule that this release lacks")
        try:
            self.design = Design.from_dict(created.design)
        except InputError:
            raise Objection("it does not hold a valid design") from None
        self.created = created
        self.seed = seed
        self.state = "open"
        self.ever_locked = False
        self.counts = Counts()
        self.patients: list[Values] = []
        self.keys: set[str] = set()
        self.outcome_entries: dict[int, int] = {}
        self.history: list[tuple[Entry, Payload]] = []

    def apply(self, entry: Entry, payload: Payload) -> None:
        _STEPS[type(payload)](self, entry, payload)
        self.history.append((entry, payload))

    def patient(self, sequence: int, patient: str) -> Values:
        require(1 <= sequence <= len(self.patients), "its patient had not been enrolled")
        row = self.patients[sequence - 1]
        require(row["patient"] == patient, "its patient's ID and number do not belong together")
        return row

    def departures_from_the_rule(self) -> Iterator[int]:
        """The entries whose target or probability is not the rule's, found in one call of it."""
        made = [(e.number, a) for e, a in self.history if isinstance(a, payloads.Allocated)]
        if made:
            columns = np.array(
                [
                    (a.n0 + a.n1, a.n1, a.m0, a.m1, a.s0, a.s1, a.target, a.probability)
                    for _, a in made
                ]
            ).T
            expected = next_allocation(self.design.allocation, self.design.size, *columns[:6])
            wrong = (np.abs(columns[6:] - np.array(expected)) > TOLERANCE).any(axis=0)
            yield from (made[place][0] for place in np.flatnonzero(wrong))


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
        Counts(made.n0, made.n1, made.m0, made.m1, made.s0, made.s1) == counts
        and (made.p0, made.p1) == counts.rates,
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
    if made.sequence == replay.design.size:
        replay.state = "closed"


def _changeable(replay: Replay, sequence: int, patient: str) -> Values:
    require(replay.state != "locked", "it changes data while the trial was locked")
    return replay.patient(sequence, patient)


def _outcome_changed(replay: Replay, entry: Entry, change: payloads.OutcomeChanged) -> None:
    row = _changeable(replay, change.sequence, change.patient)
    require(change.old == (row["outcome"] or PENDING), "its old outcome is not the one on record")
    require(change.old == PENDING or change.reason, "it corrects an outcome without a reason")
    replay.counts.change_outcome(row["arm"], change.old, change.new)
    replay.outcome_entries[change.sequence] = entry.number
    taken_back = change.new == PENDING
    row["outcome"], row["outcome_at"] = (None, None) if taken_back else (change.new, entry.at)


def _amended(replay: Replay, entry: Entry, change: payloads.Amended) -> None:
    row = _changeable(replay, change.sequence, change.old.patient)
    require(row["site"] == change.old.site, "its old site is not the one on record")
    replay.keys.remove(row["patient_key"])
    require(fold(change.new.patient) not in replay.keys, "its new ID is another patient's")
    row.update(change.new.as_row())
    replay.keys.add(row["patient_key"])


def _marked(replay: Replay, entry: Entry, mark: payloads.Marked) -> None:
    row, column = _changeable(replay, mark.sequence, mark.patient), MARK_COLUMNS[entry.kind]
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
}
