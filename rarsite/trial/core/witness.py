"""Decides whether what an act has read can be relied on."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import TypeVar

from sqlalchemy import Connection, bindparam, select

from rarsite.errors import Command, NewerReleaseError, VerificationError
from rarsite.store.tables import seeds
from rarsite.trial.core import entries, seals
from rarsite.trial.core.replay import Replay
from rarsite.trial.core.seals import End
from rarsite.trial.core.state import State

T = TypeVar("T")

_SEED = select(seeds.c.seed).where(seeds.c.trial_id == bindparam("trial"))


def altered(what: str) -> VerificationError:
    return VerificationError(
        f"{what} does not agree with the ledger, so nothing was done.",
        "Tell the trial statistician, and run {}.",
        Command("verify"),
    )


class Witness:
    """Finds where the ledger ends, and stops at once if it needs a newer release.

    The seals are `current` if they were left by the act that wrote that end. If `matters` is set,
    only a disagreement in those columns stops the act; in others the ledger's word is taken.
    """

    def __init__(self, connection: Connection, trial_id: int, counted: object) -> None:
        self.connection, self.trial_id = connection, trial_id
        self.matters: frozenset[str] | None = None
        self.renewed: seals.Seals = {}
        self._unvouched = False
        found = seals.read(connection, trial_id, (seals.TRIAL, seals.END))
        self.trial_seal, sealed = found[seals.TRIAL], End.sealed_in(found[seals.END])
        last = entries.read_last(connection, trial_id)
        if last and not isinstance(last.number, int):  # SQLite stores anything
            raise altered("The number of the last entry")
        stored = End(last.number, str(last.hash)) if last else End(0, entries.GENESIS)
        self.end, self.current = stored, stored == sealed
        self.miscounted = counted != stored.number
        if self.current:
            return
        if self.replay.newer:
            raise NewerReleaseError(
                f"Entry {self.replay.newer} of this trial was written by a newer rarsite, so "
                "nothing was done.",
                "Install a newer rarsite.",
            )
        # If the end was cut off or damaged, go on from where it was: verification finds the gap.
        if sealed is None:
            self.end = End(max(stored.number, counted if type(counted) is int else 0), stored.hash)
        elif sealed.number > stored.number or (
            sealed.number == stored.number and not (last and last.intact)
        ):
            self.end, self.current, self.miscounted = sealed, True, counted != sealed.number

    @cached_property
    def replay(self) -> Replay:
        """Of the intact entries, for one that was changed can vouch for nothing."""
        intact = [
            entry for entry in entries.read_all(self.connection, self.trial_id) if entry.intact
        ]
        return Replay(intact, stored_seed(self.connection, self.trial_id))

    def require_count(self) -> None:
        if self.miscounted and (self.matters is None or "entries" in self.matters):
            raise altered("The number of entries")

    def fits(self, seal: str | None, digest: str | None) -> bool:
        return self.current and seal == digest

    def decide(
        self,
        what: str,
        stored: T,
        in_ledger: Callable[[State], T],
        differing: Callable[[T, T], Iterable[str]],
    ) -> T:
        """What to go on with, where a seal does not fit."""
        state = self.replay.state
        if self.matters == frozenset() and not self.replay.whole:
            self._unvouched = True  # verification was overridden, and only the tables are left
            return stored
        if state is None:
            raise altered(what)
        true = in_ledger(state)
        wrong = set(differing(stored, true))
        if wrong if self.matters is None else wrong & self.matters:
            raise altered(what)
        return true

    def save(self, changed: seals.Seals) -> None:
        if self._unvouched:  # a seal would make an edited row pass for sound ever after
            seals.replace_all(self.connection, self.trial_id, {})
        elif self.current:
            seals.write(self.connection, self.trial_id, self.renewed | changed)
        else:
            state = self.replay.state
            every = dict(seals.of_everything(state)) if state else {}
            seals.replace_all(self.connection, self.trial_id, every | changed)


def stored_seed(connection: Connection, trial_id: int) -> str:
    return str(connection.scalar(_SEED, {"trial": trial_id}) or "")
