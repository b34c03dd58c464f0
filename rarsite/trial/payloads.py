"""What each kind of ledger entry records. This is a stored format: see docs/ledger.md."""

from typing import Any, Literal

import msgspec

Arm = Literal["control", "treatment"]
OutcomeValue = Literal["success", "failure", "missing", "pending"]
State = Literal["open", "paused", "closed", "locked"]


class Payload(msgspec.Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    pass


class Created(Payload, frozen=True):
    design: dict[str, Any]
    rule_version: int
    seed_commitment: str
    rehearsal: bool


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


class OutcomeChanged(AboutPatient, frozen=True):
    old: OutcomeValue
    new: OutcomeValue
    reason: str | None


class Identity(Payload, frozen=True):
    patient: str
    site: str | None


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


KINDS: dict[str, type[Payload]] = {
    "create": Created,
    "allocation": Allocated,
    "outcome": OutcomeChanged,
    "amend": Amended,
    "withdraw": Marked,
    "flag": Marked,
    "pause": Moved,
    "resume": Moved,
    "close": Moved,
    "lock": Moved,
    "unlock": Moved,
    "look": Looked,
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
