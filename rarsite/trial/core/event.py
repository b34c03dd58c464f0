"""An event is what one entry records. A live act and replay run the same `check` and `apply`."""

import secrets
from abc import abstractmethod
from enum import Flag, auto
from functools import cache
from typing import Annotated, Any, ClassVar, TypeVar, get_type_hints

import msgspec

from rarsite.text import MAX_ID, MAX_REASON, UNSAFE, fold
from rarsite.trial.core import entries
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.records import ACTIVE, PatientRecord
from rarsite.trial.core.roles import BY_TOKEN, Actor, Roles, require_role
from rarsite.trial.core.state import Objection, State, require

T = TypeVar("T")

# Each field of an event is one or the other. Only an unblinded audit shows a concealed one.
Open = Annotated[T, "open"]
Concealed = Annotated[T, "concealed"]

_LINE = rf"[^{UNSAFE}]+\Z"
Reason = Annotated[str, msgspec.Meta(max_length=MAX_REASON, pattern=rf"\A{_LINE}")]
Name = Annotated[str, msgspec.Meta(max_length=MAX_ID, pattern=rf"\A{_LINE}")]
# An ID is measured as typed, and normalising it can treble its length.
Id = Annotated[str, msgspec.Meta(max_length=3 * MAX_ID, pattern=rf"\A(?![-=+@]){_LINE}")]

KINDS: dict[tuple[str, int], type["Event"]] = {}


class Listed(Flag):
    """The documents that list an entry. The audit trail lists them all."""

    NOWHERE = 0
    FINAL_REPORT = auto()
    ANALYSIS = auto()
    CLOSED_REPORT = auto()
    WITH_THE_RESULT = FINAL_REPORT | ANALYSIS
    EVERYWHERE = WITH_THE_RESULT | CLOSED_REPORT


class Event(msgspec.Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    """Its fields are its payload. Giving a class a `kind` or a `version` registers it.

    A class with the version 0 holds what the versions of its kind share, and is never written.

    A stored trial must verify for ever, so a new field or a stricter check is a new version, in a
    class of its own, and `roles` may only grow. An act writes the earliest version that will do.
    """

    kind: ClassVar[str]
    version: ClassVar[int] = 1
    roles: ClassVar[Roles]
    listed: ClassVar[Listed] = Listed.FINAL_REPORT

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if {"kind", "version"} & vars(cls).keys() and cls.version:
            if (cls.kind, cls.version) in KINDS:
                raise TypeError(f"{cls.kind}, version {cls.version}, is defined twice")
            KINDS[cls.kind, cls.version] = cls

    @abstractmethod
    def check(self, state: State, entry: Entry) -> None:
        """Raise a refusal for a user's mistake, or an objection for what no act would write."""

    @abstractmethod
    def apply(self, state: State, entry: Entry) -> None:
        """Change the state. Replay calls this even after `check` has objected."""

    @abstractmethod
    def words(self) -> str:
        """What happened, as a phrase, from the open fields alone."""

    def is_listed(self, where: Listed) -> bool:
        return where in self.listed

    def allowed(self) -> Roles:
        return self.roles

    def site_concerned(self, state: State) -> str | None:
        """An account that is bound to a site may write only what concerns that site."""
        return None

    def entry(self, number: int, previous: str, actor: Actor, at: str) -> Entry:
        salt, payload = secrets.token_hex(16), entries.canonical(self)
        who = actor.name, actor.login
        entry = Entry(self.version, number, at, *who, self.kind, previous, salt, payload)
        entry.hash = entry.computed_hash()
        return entry


class AboutPatient(Event, frozen=True):
    sequence: Open[int]
    patient: Open[str]

    def subject(self, state: State) -> PatientRecord:
        record = state.patient(self.sequence)
        same = record.patient == self.patient
        require(same, "its patient's ID and number do not belong together")
        return record

    def site_concerned(self, state: State) -> str | None:
        return state.patient(self.sequence).site


class Renaming(AboutPatient, frozen=True):
    """It can take an ID from a patient, under which their earlier entries must still be found."""

    @abstractmethod
    def former_ids(self) -> dict[int, str]:
        """By the sequence of each patient concerned."""


def admit(event: Event, state: State, entry: Entry) -> None:
    """Everything that must hold for an entry to be written, and for replay to pass it."""
    require(entries.is_time(entry.at), "its time is not a time")
    state.pass_time(entry.at)
    named = isinstance(entry.actor, str) and isinstance(entry.login, str)
    require(named and entry.actor and entry.login, "it does not say who acted")
    if entry.login.startswith(BY_TOKEN):
        _require_entitled(event, state, entry)
    event.check(state, entry)


def _require_entitled(event: Event, state: State, entry: Entry) -> None:
    account = next(state.accounts.each(state.accounts.find(ACTIVE, entry.actor)), None)
    if account is None or entry.login != f"{BY_TOKEN}{account.role}":
        raise Objection("its account did not exist, or had been revoked")
    require_role(account.role, event.allowed())
    if account.site is not None:
        own = fold(event.site_concerned(state) or "") == fold(account.site)
        require(own, "it concerns another site than its account's")


@cache
def decoder(kind: str, version: int) -> msgspec.json.Decoder[Event]:
    return msgspec.json.Decoder(KINDS[kind, version])


def decode(entry: Entry) -> Event | None:
    """The entry's event, or None if it is not one that this release can read."""
    try:
        return decoder(entry.kind, entry.version).decode(entry.payload)
    except (KeyError, TypeError, ValueError, RecursionError, msgspec.DecodeError):
        return None


@cache
def fields_marked(kind: type[Event], mark: str) -> tuple[str, ...]:
    hints = get_type_hints(kind, include_extras=True)
    return tuple(
        name for name in kind.__struct_fields__ if mark in getattr(hints[name], "__metadata__", ())
    )
