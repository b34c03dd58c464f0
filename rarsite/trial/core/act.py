"""One act on one trial: its transaction, its actor and the ledger entries that it adds."""

import getpass
import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypedDict, TypeVar, cast

from sqlalchemy import (
    ColumnElement,
    Connection,
    CursorResult,
    Row,
    Select,
    Table,
    bindparam,
    select,
)

from rarsite.allocation.draw import commitment
from rarsite.allocation.rule import RULE_VERSION
from rarsite.design import Design
from rarsite.errors import (
    ForbiddenError,
    InputError,
    RefusedError,
    UnavailableError,
    VerificationError,
)
from rarsite.store import statements
from rarsite.store.database import Database
from rarsite.store.tables import patients, seeds, trials
from rarsite.text import MAX_ID, clean_id, clean_text, fold, printable, quoted, suggestion
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.counts import Counts

T = TypeVar("T")
AnyRow = Row[*tuple[Any, ...]]

_READ = select(trials).where(trials.c.id == bindparam("id"))
_LOCK = _READ.with_for_update()


@dataclass(frozen=True)
class Actor:
    """Who acts, under which login. One who has a `site` reaches only its patients."""

    name: str
    login: str
    site: str | None = None
    # Called once the act has its lock, which may be long after the actor asked.
    still_entitled: Callable[["Act"], None] | None = None

    @classmethod
    def local(cls, user: str | None) -> "Actor":
        try:
            login = printable(getpass.getuser())
        except (KeyError, OSError):  # a container's user may have no name
            login = "unknown"
        return cls(login if user is None else clean_text(user, "The user name", MAX_ID), login)


class Heading(TypedDict):
    trial: str
    rehearsal: bool


def altered(what: str) -> VerificationError:
    return VerificationError(
        f"{what} does not agree with the ledger, so nothing was done. Tell the trial "
        "statistician, and run 'rarsite verify'."
    )


class Act:
    def __init__(
        self,
        connection: Connection,
        row: AnyRow,
        actor: Actor,
        memo: dict[object, Any] | None = None,
    ) -> None:
        self._memo = {} if memo is None else memo
        self.connection = connection
        self.row = row
        self.actor = actor
        self.trial_id: int = row.id
        self.state: str = row.state
        self.heading = Heading(trial=str(row.name), rehearsal=row.rehearsal)
        self.added: list[ledger.Entry] = []

    @cached_property
    def counts(self) -> Counts:
        row = self.row
        numbers = row.n0, row.n1, row.m0, row.m1, row.s0, row.s1
        if not all(isinstance(number, int) for number in numbers):  # SQLite stores anything
            raise altered("The trial's count of patients")
        return Counts(*numbers)

    @property
    def design(self) -> Design:
        return self._checked_once("design", self._checked_design)

    @property
    def seed(self) -> str:
        return self._checked_once("seed", self._checked_seed)

    def _checked_once(self, what: str, check: Callable[[], T]) -> T:
        key = what, self.trial_id, self.row.design, self.row.seed_commitment
        if key not in self._memo:
            self._memo[key] = check()
        return cast(T, self._memo[key])

    def _checked_design(self) -> Design:
        """The design, checked against the first entry: an allocation cannot be taken back."""
        created = payloads.intact(ledger.read_one(self.connection, self.trial_id, 1))
        if (
            not isinstance(created, payloads.Created)
            or payloads.canonical(created.design) != self.row.design
            or created.seed_commitment != self.row.seed_commitment
        ):
            raise altered("The stored design")
        if created.rule_version > RULE_VERSION:
            raise UnavailableError("This trial runs under a newer rule. Install a newer rarsite.")
        return Design.from_dict(created.design)

    @cached_property
    def stored_seed(self) -> str:
        return str(getattr(self.find(seeds).first(), "seed", ""))

    def _checked_seed(self) -> str:
        if commitment(self.stored_seed) != self.row.seed_commitment:
            raise altered("The stored seed")
        return self.stored_seed

    @cached_property
    def _last_stored(self) -> ledger.Entry | None:
        return ledger.read_last(self.connection, self.trial_id)

    def entries_since(self, first: int) -> list[ledger.Entry]:
        entries = ledger.read_since(self.connection, self.trial_id, first)
        if entries:  # which saves asking for the last one again
            self._last_stored = entries[-1]
        return entries

    @property
    def head(self) -> str:
        last = self.added[-1] if self.added else self._last_stored
        return last.hash if last else ledger.GENESIS

    @property
    def next_number(self) -> int:
        stored = self._last_stored.number if self._last_stored else 0
        if not (isinstance(stored, int) and isinstance(self.row.entries, int)):
            raise altered("The number of entries")
        # If entries were cut off the end, leave the gap for verification to find.
        return max(stored, self.row.entries) + len(self.added) + 1

    def log(self, kind: str, payload: payloads.Payload) -> ledger.Entry:
        entry = ledger.Entry(
            version=ledger.FORMAT_VERSION,
            number=self.next_number,
            at=ledger.now(),
            actor=self.actor.name,
            login=self.actor.login,
            kind=kind,
            previous=self.head,
            salt=secrets.token_hex(16),
            payload=payloads.canonical(payload),
        )
        entry.hash = entry.computed_hash()
        self.added.append(entry)
        return entry

    def log_look(self, what: str, reason: str | None) -> ledger.Entry:
        return self.log("look", payloads.Looked(what, reason))

    def save(self) -> None:
        """Write the new entries and the trial's row. Without an entry nothing has changed."""
        if not self.added:
            return
        ledger.insert(self.connection, self.trial_id, self.added)
        values = vars(self.counts) | {
            "state": self.state,
            "ever_locked": self.row.ever_locked or self.state == "locked",
            "entries": self.added[-1].number,
        }
        statements.update(self.connection, trials, {"id": self.trial_id}, values)

    def require_unlocked(self) -> None:
        if self.state == "locked":
            raise RefusedError(
                f"{self.row.name} is locked, so its data cannot change. The statistician can "
                "reopen them with 'rarsite unlock --reason ...'."
            )

    def own(self, table: Table) -> ColumnElement[bool]:
        return table.c.trial_id == self.trial_id

    def select(self, table: Table) -> Select[*tuple[Any, ...]]:
        """This trial's rows of `table`, in key order."""
        return select(table).where(self.own(table)).order_by(*table.primary_key)

    def rows(self, table: Table) -> list[dict[str, Any]]:
        found = self.connection.execute(self.select(table))
        columns = tuple(found.keys())
        return [dict(zip(columns, row, strict=True)) for row in found]

    def insert(self, table: Table, **values: object) -> AnyRow:
        return statements.insert(self.connection, table, {"trial_id": self.trial_id, **values})

    def find(self, table: Table, **equal: object) -> CursorResult[*tuple[Any, ...]]:
        """This trial's rows of `table` that have these values, in any order."""
        return statements.find(self.connection, table, {"trial_id": self.trial_id, **equal})

    def find_patient(self, patient: str) -> AnyRow | None:
        return self.find(patients, patient_key=fold(patient)).first()

    def patient(self, patient: str, *, suggest: bool = True) -> AnyRow:
        patient = clean_id(patient)
        row = self.find_patient(patient)
        if row is None:
            query = select(patients.c.patient, patients.c.site).where(self.own(patients))
            known = (name for name, site in self.connection.execute(query) if self.reaches(site))
            raise InputError(
                f"No patient {quoted(patient)} is enrolled in {self.row.name}."
                f"{suggestion(patient, known) if suggest else ''} 'rarsite patients' lists the IDs."
            )
        if not self.reaches(row.site):
            raise ForbiddenError(f"{quoted(patient)} is not a patient of your site. Check the ID.")
        return row

    def reaches(self, site: str | None) -> bool:
        return self.actor.site is None or fold(site or "") == fold(self.actor.site)

    def update(self, table: Table, equal: dict[str, object], **values: object) -> None:
        statements.update(self.connection, table, {"trial_id": self.trial_id, **equal}, values)

    def update_patient(self, sequence: int, **values: object) -> None:
        self.update(patients, {"sequence": sequence}, **values)


@contextmanager
def acting(database: Database, trial_id: int, actor: Actor, *, write: bool) -> Iterator[Act]:
    """Lock the trial, let the caller decide, then commit the rows with their entries."""
    with database.transaction(write=write) as connection:
        row = connection.execute(_LOCK if write else _READ, {"id": trial_id}).first()
        if row is None:
            raise UnavailableError(f"The trial is no longer in {database.name}. Restore a backup.")
        act = Act(connection, row, actor, database.memo)
        if actor.still_entitled:
            actor.still_entitled(act)
        yield act
        act.save()
