"""A trial as rebuilt from its ledger alone."""

from collections.abc import Sequence
from dataclasses import dataclass

from rarsite.allocation.draw import commitment
from rarsite.errors import RarsiteError
from rarsite.trial.core.creation import Created, is_newer
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, admit, decode
from rarsite.trial.core.state import MemoryState, Objection

History = Sequence[tuple[Entry, Event]]


@dataclass(frozen=True)
class Problem:
    """`entry` is the ledger entry concerned, if there is one."""

    entry: int | None
    message: str


def about_entry(number: int, objection: str) -> Problem:
    return Problem(number, f"Entry {number}: {objection}.")


class Replay:
    """It goes on after an objection, for the trial did, and later entries built on that one.

    `state` is None if the first entry is unusable. It is `whole` if every entry could be applied.
    `newer` is the first entry that needs a newer release; nothing after it can be judged.
    """

    def __init__(self, entries: Sequence[Entry], seed: str) -> None:
        self.state: MemoryState | None = None
        self.history: list[tuple[Entry, Event]] = []
        # For each entry of the history, how many patients were then still in follow-up.
        self.waiting: list[int] = []
        self.objections: list[Problem] = []
        self.wrong_seed = False
        self.newer: int | None = None
        self._run(entries, seed)
        numbers = [entry.number for entry, _ in self.history]
        self.whole = bool(entries) and numbers == list(range(1, len(entries) + 1))

    @property
    def sound(self) -> bool:
        return self.whole and not (self.objections or self.wrong_seed)

    def _run(self, entries: Sequence[Entry], seed: str) -> None:
        if not entries:
            self._object(1, "it is missing, for the ledger is empty")
        for entry in entries:
            if not isinstance(entry.number, int) or entry.number < 1:  # the chain's check says so
                continue
            event = decode(entry)
            if (event is None or self.state is None) and is_newer(entry):
                self.newer = entry.number
                self._object(entry.number, "this release cannot read it; install a newer rarsite")
                return
            if event is None:
                self._object(entry.number, "this release cannot read it")
            elif self.state is None:
                self._begin(entry, event, seed)
            if self.state is None:
                return
            if event is not None:
                self._step(self.state, entry, event)

    def _begin(self, entry: Entry, first: Event, seed: str) -> None:
        try:
            if not isinstance(first, Created):
                raise Objection("it does not create the trial")
            self.wrong_seed = commitment(seed) != first.seed_commitment
            self.state = MemoryState(first.founding(), None if self.wrong_seed else seed)
        except Objection as objection:
            self._object(entry.number, objection.cause)

    def _step(self, state: MemoryState, entry: Entry, event: Event) -> None:
        try:
            admit(event, state, entry)
        except Objection as objection:
            self._object(entry.number, objection.cause)
        except RarsiteError as refusal:
            self._object(entry.number, f"it should have been refused. {refusal.cause.rstrip('.')}")
        try:
            event.apply(state, entry)
        except RarsiteError:  # what it refers to is not there, which its check has said
            return
        self.history.append((entry, event))
        self.waiting.append(state.progress.waiting)

    def _object(self, number: int, objection: str) -> None:
        self.objections.append(about_entry(number, objection))
