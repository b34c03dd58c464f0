"""One act on one trial: its actor, the state that it reads, and the entries that it adds."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from typing import Any, TypedDict, TypeVar

import msgspec
from sqlalchemy import Column, Connection, bindparam, select

from rarsite.errors import (
    Command,
    ForbiddenError,
    InputError,
    NewerReleaseError,
    Option,
    UnavailableError,
    UnknownTokenError,
    VerificationError,
)
from rarsite.store.tables import patients, trials
from rarsite.text import clean_id, fold, printable, quoted
from rarsite.trial.core import entries
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, admit, decode, decoder
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.roles import ON_CALL, Actor
from rarsite.trial.core.seals import End
from rarsite.trial.core.slips import id_suggestion
from rarsite.trial.core.state import State
from rarsite.trial.core.stored_state import StoredState
from rarsite.trial.core.witness import Witness

E = TypeVar("E", bound=Event)

_READ = select(trials).where(trials.c.id == bindparam("id"))
_LOCK = _READ.with_for_update()


class Heading(TypedDict):
    trial: str
    rehearsal: bool


class Receipt(Heading):
    changed: bool
    ledger_hash: str


def trial_row(connection: Connection, trial_id: int, *, lock: bool) -> dict[str, Any]:
    row = connection.execute(_LOCK if lock else _READ, {"id": trial_id}).first()
    if row is None:
        raise UnavailableError("The trial is no longer in its database.", "Restore a backup.")
    return row._asdict()


def heading_of(row: dict[str, Any]) -> Heading:
    return Heading(trial=str(row["name"]), rehearsal=row["rehearsal"])


def require_standing(actor: Actor, state: State) -> None:
    """The account may have been revoked while its request waited for its turn."""
    if actor.account and state.accounts.get(actor.account.entry) != actor.account:
        raise UnknownTokenError


class Act:
    def __init__(
        self, connection: Connection, row: dict[str, Any], actor: Actor, memo: dict[object, Any]
    ) -> None:
        self.connection, self.row, self.actor = connection, row, actor
        self.trial_id: int = row["id"]
        self._witness = Witness(connection, self.trial_id, row["entries"])
        self._end = self._witness.end
        self.state = StoredState(self._witness, row, memo)
        self.added: list[Entry] = []
        # One time for all of its entries, by which they can be told from another act's.
        self.at = entries.now()
        self.day = self.at[:10]
        require_standing(actor, self.state)

    @cached_property
    def heading(self) -> Heading:
        try:
            return Heading(trial=self.state.design.name, rehearsal=self.state.founding.rehearsal)
        except VerificationError:  # a damaged trial can still be audited
            return heading_of(self.row)

    @property
    def head(self) -> str:
        return self._end.hash

    @property
    def receipt(self) -> Receipt:
        return Receipt(**self.heading, changed=bool(self.added), ledger_hash=self.head)

    def tolerate_edits(self, *, except_in: Iterable[Column[Any]] = ()) -> None:
        """From here on, take the ledger's word for an edited row, where the act would exit 4."""
        self._witness.matters = frozenset(column.name for column in except_in)

    def check(self, event: Event) -> tuple[Event, Entry]:
        """The event and its entry, if replay would pass them. Nothing changes."""
        self._witness.require_count()
        entry = event.entry(self._end.number + 1, self._end.hash, self.actor, self.at)
        try:
            event = decoder(entry.kind, entry.version).decode(entry.payload)
        except msgspec.ValidationError as error:
            raise InputError(
                f"A value is of the wrong kind ({printable(str(error))}).", "Correct it."
            ) from None
        admit(event, self.state, entry)
        return event, entry

    def record(self, event: Event) -> Entry:
        """The only way to change a trial."""
        event, entry = self.check(event)
        event.apply(self.state, entry)
        self.added.append(entry)
        self._end = End(entry.number, entry.hash)
        return entry

    def ledger(self) -> list[Entry]:
        return entries.read_all(self.connection, self.trial_id) + self.added

    def events(self, kind: type[E]) -> list[tuple[Entry, E]]:
        """The stored entries of one kind, unconfirmed: for advice, never for a check."""
        found = entries.read_kind(self.connection, self.trial_id, kind.kind)
        return [(entry, event) for entry in found if isinstance(event := decode(entry), kind)]

    def save(self) -> None:
        if self.added or not (self._witness.current or self._witness.miscounted):
            entries.insert(self.connection, self.trial_id, self.added)
            self.state.save(self._end)

    def reaches(self, site: str | None) -> bool:
        return self.actor.site is None or fold(site or "") == fold(self.actor.site)

    def patient(self, patient: str, *, suggest: bool = True) -> PatientRecord:
        """The patient whose ID the actor typed."""
        patient = clean_id(patient)
        record = self.state.patient_named(patient)
        if record is None:
            cause = f"No patient {quoted(patient)} is enrolled in {self.state.design.name}."
            if self.actor.account and self.actor.account.role in ON_CALL:  # who has no list
                remedy = "Check the trial and the ID with the site, or give {} instead."
                raise InputError(cause, remedy, Option("kit"))
            hint = id_suggestion(patient, self._ids()) if suggest else ""
            raise InputError(f"{cause}{hint}", "{} lists the IDs.", Command("patients"))
        if not self.reaches(record.site):
            raise ForbiddenError(
                f"{quoted(patient)} is not a patient of your site.",
                "Check the ID. If they were enrolled at the wrong site, ask the data manager to "
                "correct that.",
            )
        return record

    def _ids(self) -> Iterator[str]:
        own = patients.c.trial_id == self.trial_id
        rows = self.connection.execute(select(patients.c.patient, patients.c.site).where(own)).all()
        return (str(name) for name, site in rows if self.reaches(str(site or "")))


@contextmanager
def acting(
    connection: Connection,
    trial_id: int,
    actor: Actor,
    memo: dict[object, Any],
    *,
    write: bool = True,
) -> Iterator[Act]:
    """Lock the trial, let the caller decide, then write the rows with their entries."""
    act = Act(connection, trial_row(connection, trial_id, lock=write), actor, memo)
    yield act
    if write:
        act.save()
    elif act.added:
        raise RuntimeError("An act that only reads cannot record an event.")


def renew_seals(connection: Connection, trial_id: int) -> None:
    """Seal a new or migrated trial now, so that its first act need not replay the ledger."""
    # A trial that no act can open is for `verify` to report.
    with suppress(NewerReleaseError, VerificationError):
        Act(connection, trial_row(connection, trial_id, lock=True), Actor.local(None), {}).save()
