"""A trial's state as an act has it: fetched when asked for, and confirmed before it is used."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, TypeVar, cast

from rarsite.allocation.draw import commitment
from rarsite.design.design import Design
from rarsite.store import statements
from rarsite.store.tables import trials
from rarsite.trial.core import entries, seals
from rarsite.trial.core.creation import Created
from rarsite.trial.core.event import decode
from rarsite.trial.core.register import K, R, Register, Shape
from rarsite.trial.core.seals import End
from rarsite.trial.core.state import Founding, Objection, Progress, State
from rarsite.trial.core.stored_register import StoredRegister
from rarsite.trial.core.witness import Witness, altered, stored_seed

T = TypeVar("T")

_WHAT = "The trial's design, state or count of patients"


class StoredState(State):
    """`memo` outlives the act, and holds what was checked once and can never change."""

    def __init__(self, witness: Witness, row: Mapping[str, Any], memo: dict[object, Any]) -> None:
        self._witness, self._row, self._memo = witness, row, memo
        self._stored: list[StoredRegister[Any, Any]] = []
        self._row_read: dict[str, Any] | None = None
        super().__init__()

    def _register(self, shape: Shape[K, R]) -> Register[K, R]:
        self._stored.append(register := StoredRegister(shape, self._witness))
        return register

    @cached_property
    def founding(self) -> Founding:  # type: ignore[override]
        return self._checked_once("founding", self._first_entry)

    @cached_property
    def design(self) -> Design:  # type: ignore[override]
        return self.founding.design

    @cached_property
    def seed(self) -> str:  # type: ignore[override]
        return self._checked_once("seed", self._committed_seed)

    @cached_property
    def progress(self) -> Progress:  # type: ignore[override]
        witness = self._witness
        row = {name: value for name, value in self._row.items() if name not in ("id", "entries")}
        if not witness.fits(witness.trial_seal, seals.of_trial(row)):
            row = witness.decide(
                _WHAT, row, State.as_row, lambda one, other: [c for c in one if one[c] != other[c]]
            )
            if row["state"] == "locked" and (replayed := witness.replay.state):
                # A lock opens the results and the seed, so even an override needs its entry.
                row = row | {"state": replayed.progress.state}
            witness.renewed[seals.TRIAL] = seals.of_trial(row)
        self._row_read = row
        return Progress.from_row(row)

    def _checked_once(self, what: str, check: Callable[[], T]) -> T:
        key = what, self._row["id"], self._row["design"], self._row["seed_commitment"]
        if key not in self._memo:
            self._memo[key] = check()
        return cast(T, self._memo[key])

    def _first_entry(self) -> Founding:
        first = entries.read_one(self._witness.connection, self._witness.trial_id, 1)
        created = decode(first) if first and first.intact else None
        try:
            if isinstance(created, Created):
                return created.founding()
        except Objection:
            pass
        raise altered("The stored design")

    def _committed_seed(self) -> str:
        seed = stored_seed(self._witness.connection, self._witness.trial_id)
        if commitment(seed) != self.founding.seed_commitment:
            raise altered("The secret behind the allocations")
        return seed

    def save(self, end: End) -> None:
        """Write what changed, now that the ledger ends at `end`."""
        changed: seals.Seals = {seals.END: end.seal()}
        for register in self._stored:
            changed |= register.save()
        values: dict[str, object] = {}
        if end != self._witness.end:
            values["entries"] = end.number
        if (old := self._row_read) is not None:
            now = self.progress.as_row()
            values |= {name: value for name, value in now.items() if value != old[name]}
            changed[seals.TRIAL] = seals.of_trial(old | now)
        if values:
            own = {"is_id": self._witness.trial_id}
            statements.update(self._witness.connection, trials, [values | own])
        self._witness.save(changed)
