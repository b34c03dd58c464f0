"""What each kind of ledger entry records. This is a stored format: see docs/ledger.md."""

from typing import Any, Literal

import msgspec

from rarsite.design import ARMS
from rarsite.text import fold
from rarsite.trial.core.counts import Counts
from rarsite.trial.core.entries import Entry

Arm = Literal["control", "treatment"]
OutcomeValue = Literal["success", "failure", "missing", "pending"]
State = Literal["open", "paused", "closed", "locked"]
Role = Literal["coordinator", "data-manager", "statistician", "monitor", "pharmacist"]

# Each move: the states that it may start from, and where it leads.
MOVES: dict[str, tuple[tuple[State, ...], State]] = {
    "pause": (("open",), "paused"),
    "resume": (("paused", "closed"), "open"),
    "close": (("open", "paused"), "closed"),
    "lock": (("closed",), "locked"),
    "unlock": (("locked",), "closed"),
}
MARK_COLUMNS = {"withdraw": "withdrawn_reason", "flag": "flagged_reason"}


class Payload(msgspec.Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    pass


class Created(Payload, frozen=True):
    design: dict[str, Any]
    rule_version: int
    seed_commitment: str
    rehearsal: bool


class Identity(Payload, frozen=True):
    patient: str
    site: str | None

    def as_row(self) -> dict[str, Any]:
        return {"patient": self.patient, "patient_key": fold(self.patient), "site": self.site}


class AboutPatient(Payload, frozen=True):
    sequence: int
    patient: str


class Allocated(AboutPatient, frozen=True):
    site: str | None
    n0: int
    n1: int
    m0: int
    m1: int
    s0: int
    s1: int
    p0: float | None
    p1: float | None
    target: float
    probability: float
    draw: float
    arm: Arm
    reason: str | None
    kit: str | None = None

    def counts_before(self) -> Counts:
        return Counts(self.n0, self.n1, self.m0, self.m1, self.s0, self.s1)

    def as_row(self, entry: Entry) -> dict[str, Any]:
        """The new patient's row in the table `patients`."""
        return Identity(self.patient, self.site).as_row() | {
            "sequence": self.sequence,
            "enrolled_at": entry.at,
            "entry": entry.number,
            "arm": self.arm,
            "target": self.target,
            "probability": self.probability,
            "kit": self.kit,
            "manual": entry.kind == "manual",
            "outcome": None,
            "outcome_at": None,
            "outcome_entry": None,
            "withdrawn_reason": None,
            "flagged_reason": None,
        }


class OutcomeChanged(AboutPatient, frozen=True):
    old: OutcomeValue
    new: OutcomeValue
    reason: str | None

    def as_row(self, entry: Entry) -> dict[str, Any]:
        value, at = (None, None) if self.new == "pending" else (self.new, entry.at)
        return {"outcome": value, "outcome_at": at, "outcome_entry": entry.number}


class Imported(Payload, frozen=True):
    file: str
    sha256: str
    sheet: str | None
    id_column: str
    outcome_column: str
    events: tuple[str, ...]
    reason: str | None


class Amended(AboutPatient, frozen=True):
    old: Identity
    new: Identity
    reason: str


class Marked(AboutPatient, frozen=True):
    old: bool
    new: bool
    reason: str


class Moved(Payload, frozen=True):
    old: State
    new: State
    reason: str | None


class Looked(Payload, frozen=True):
    what: str
    reason: str | None


class Overridden(Payload, frozen=True):
    what: str
    problem: str
    reason: str


class Unblinded(AboutPatient, frozen=True):
    reason: str


class SiteAdded(Payload, frozen=True):
    site: str

    def as_row(self) -> dict[str, Any]:
        return {"site": self.site, "site_key": fold(self.site)}


class UserAdded(Payload, frozen=True):
    name: str
    role: Role
    site: str | None
    token_hash: str

    def as_row(self, entry: Entry) -> dict[str, Any]:
        return msgspec.structs.asdict(self) | {"entry": entry.number, "revoked": False}


class Revoked(Payload, frozen=True):
    account: int
    name: str
    reason: str | None


class KitsCreated(Payload, frozen=True):
    site: str
    shipment: str
    held: bool
    control: tuple[str, ...]
    treatment: tuple[str, ...]

    def as_rows(self, entry: Entry) -> list[dict[str, Any]]:
        shared = {
            "site": self.site,
            "shipment": self.shipment,
            "state": "held" if self.held else "available",
            "entry": entry.number,
            "sequence": None,
        }
        return [shared | {"kit": kit, "arm": arm} for arm in ARMS for kit in getattr(self, arm)]


class KitsReleased(Payload, frozen=True):
    site: str
    shipment: str


class KitDiscarded(Payload, frozen=True):
    kit: str
    reason: str


class KitReplaced(AboutPatient, frozen=True):
    old: str
    new: str
    reason: str


KINDS: dict[str, type[Payload]] = {
    "create": Created,
    "allocation": Allocated,
    "manual": Allocated,
    "outcome": OutcomeChanged,
    "import": Imported,
    "amend": Amended,
    "withdraw": Marked,
    "flag": Marked,
    "pause": Moved,
    "resume": Moved,
    "close": Moved,
    "lock": Moved,
    "unlock": Moved,
    "look": Looked,
    "unverified": Overridden,
    "unblind": Unblinded,
    "site": SiteAdded,
    "user": UserAdded,
    "revoke": Revoked,
    "kits": KitsCreated,
    "release": KitsReleased,
    "discard": KitDiscarded,
    "replace": KitReplaced,
}

_DECODERS = {kind: msgspec.json.Decoder(shape) for kind, shape in KINDS.items()}


def canonical(value: object) -> str:
    """JSON on one line, with sorted keys and no spaces."""
    return msgspec.json.encode(value, order="sorted").decode()


def decode(kind: str, text: str) -> Payload | None:
    """The payload, or None if it is not what an entry of this kind holds."""
    try:
        return _DECODERS[kind].decode(text)
    except (KeyError, TypeError, ValueError, RecursionError, msgspec.DecodeError):
        return None


def intact(entry: Entry | None) -> Payload | None:
    """The entry's payload, or None if the entry is absent, altered or unreadable."""
    if entry is None or entry.hash != entry.computed_hash():
        return None
    return decode(entry.kind, entry.payload)
