"""What a trial keeps of its patients, sites, accounts and kits."""

import json
from typing import Annotated, Any, Literal

import msgspec

from rarsite.design.labels import ARM_NUMBERS
from rarsite.store import tables
from rarsite.trial.core.register import Index, Record, Shape

Arm = Annotated[str, msgspec.Meta(pattern=rf"\A({'|'.join(ARM_NUMBERS)})\Z")]
OutcomeValue = Literal["success", "failure", "missing", "pending"]
# The last three are written off: singly, with their shipment, or because their arm was shown.
KitState = Literal["held", "available", "used", "damaged", "discarded", "unblinded"]
UNUSED: tuple[KitState, ...] = "held", "available"


class PatientRecord(Record, frozen=True):
    """`target` and `probability` are of all treatments together. Several also have each arm's."""

    sequence: int
    patient: str
    patient_key: str
    site: str | None
    enrolled_at: str
    entry: int
    arm: Arm
    target: float
    probability: float
    kit: str | None
    manual: bool
    outcome: OutcomeValue | None = None
    outcome_at: str | None = None
    outcome_entry: int | None = None
    withdrawn_reason: str | None = None
    flagged_reason: str | None = None
    factors: str | None = None
    targets: str | None = None
    probabilities: str | None = None
    patient_runs: str | None = None

    @property
    def target_by_arm(self) -> list[float]:
        return list(json.loads(self.targets)) if self.targets else [1 - self.target, self.target]

    @property
    def levels(self) -> dict[str, str] | None:
        """As they now stand, corrections included."""
        return None if self.factors is None else dict(json.loads(self.factors))


class TallyRecord(Record, frozen=True):
    level: str
    n0: int = 0
    n1: int = 0
    n2: int = 0
    n3: int = 0
    n4: int = 0
    n5: int = 0
    n6: int = 0
    n7: int = 0

    @property
    def n(self) -> tuple[int, ...]:
        return msgspec.structs.astuple(self)[1:]


class SiteRecord(Record, frozen=True):
    site_key: str
    site: str
    closed: bool = False


class AccountRecord(Record, frozen=True):
    """`expires` is the last day, in UTC, on which its token works."""

    entry: int
    name: str
    role: str
    site: str | None
    token_hash: str
    revoked: bool = False
    expires: str | None = None


class ShipmentRecord(Record, frozen=True):
    """`expires` is the last day, in UTC, on which its kits may be allocated."""

    entry: int
    shipment: str
    site: str
    lot: str | None
    expires: str | None

    def expired(self, day: str) -> bool:
        return self.expires is not None and self.expires < day


class KitRecord(Record, frozen=True):
    """`entry` is its shipment's, `sequence` its patient's, and `reason` why it is out of stock."""

    kit: str
    site: str
    shipment: str
    arm: Arm
    state: KitState
    entry: int
    sequence: int | None = None
    reason: str | None = None


_AVAILABLE = ("state", "available")

WITH_ID = Index[int]("id", "sequence", by=("patient_key",))
ALL_SITES = Index[str]("all sites", "site_key")
ALL_ACCOUNTS = Index[int]("all accounts", "entry")
ACTIVE = Index[int]("active", "entry", by=("name",), only=("revoked", False))
ALL_SHIPMENTS = Index[int]("all shipments", "entry")
PACKED = Index[str]("packed", "kit", by=("entry",))
SHELF = Index[str]("shelf", "kit", by=("site", "arm"), only=_AVAILABLE)
# For each kit on a site's shelves, or on hold there, its shipment.
SHELVED_FROM = Index[int]("shelved from", "entry", by=("site",), only=_AVAILABLE)
HELD_FROM = Index[int]("held from", "entry", by=("site",), only=("state", "held"))

PATIENTS = Shape[int, PatientRecord](tables.patients, PatientRecord, WITH_ID)
TALLIES = Shape[str, TallyRecord](tables.tallies, TallyRecord)
SITES = Shape[str, SiteRecord](tables.sites, SiteRecord, ALL_SITES)
ACCOUNTS = Shape[int, AccountRecord](tables.accounts, AccountRecord, ALL_ACCOUNTS, ACTIVE)
SHIPMENTS = Shape[int, ShipmentRecord](tables.shipments, ShipmentRecord, ALL_SHIPMENTS)
KITS = Shape[str, KitRecord](tables.kits, KitRecord, PACKED, SHELF, SHELVED_FROM, HELD_FROM)
SHAPES: tuple[Shape[Any, Any], ...] = PATIENTS, TALLIES, SITES, ACCOUNTS, SHIPMENTS, KITS
