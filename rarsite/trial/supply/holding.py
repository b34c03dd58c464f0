"""Releasing, holding and writing off a whole shipment."""

from typing import ClassVar, Literal

from rarsite.documents import Document
from rarsite.text import clean_id
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Id, Listed, Open, Reason
from rarsite.trial.core.records import UNUSED, KitRecord, KitState, ShipmentRecord
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import PHARMACIST
from rarsite.trial.core.state import State, require
from rarsite.trial.supply.shipments import packed_in, shipment_named


class GivenKit(Document):
    kit: str
    patient: str
    site: str | None


class ShipmentChange(Change):
    """How many of its kits are now `available` and `held`; and those that patients have.

    `to_call` says who has each of those, and at which site.
    """

    shipment: str
    site: str
    available: int
    held: int
    given: tuple[str, ...]
    to_call: tuple[GivenKit, ...] = ()


class _ShipmentMoved(Event, frozen=True):
    roles = PHARMACIST
    starts: ClassVar[tuple[KitState, ...]]
    end: ClassVar[KitState]

    site: Open[Id]
    shipment: Open[Id]

    def check(self, state: State, entry: Entry) -> None:
        shipment = shipment_named(state, self.shipment)
        named = (shipment.shipment, shipment.site) == (self.shipment, self.site)
        concerned = self.kits(state) or _given(state, shipment)
        require(named and concerned, "its shipment had no kit that it could change")

    def apply(self, state: State, entry: Entry) -> None:
        for kit in self.kits(state):
            state.kits.change(kit, state=self.end, reason=self.why())

    def kits(self, state: State) -> list[KitRecord]:
        packed = packed_in(state, shipment_named(state, self.shipment))
        return [kit for kit in packed if kit.state in self.starts]

    def why(self) -> str | None:
        return None

    def words(self) -> str:
        how = {"available": "released", "held": "held", "discarded": "written off"}[self.end]
        return f"shipment {self.shipment} {how} at {self.site}"


class KitsReleased(_ShipmentMoved, frozen=True):
    kind = "release"
    starts = ("held",)
    end = "available"
    listed = Listed.NOWHERE


class KitsHeld(_ShipmentMoved, frozen=True):
    kind = "hold"
    starts: ClassVar[tuple[KitState, ...]] = ("available",)
    end: ClassVar[KitState] = "held"

    reason: Open[Reason]

    def why(self) -> str:
        return self.reason


class KitsWrittenOff(KitsHeld, frozen=True):
    kind = "write-off"
    starts = UNUSED
    end = "discarded"


class ReleaseKitsRequest(Request[ShipmentChange]):
    roles = KitsReleased.roles

    shipment: str

    def run(self, trial: LocalTrial) -> ShipmentChange:
        return _move(trial, self.shipment, KitsReleased)


class HoldKitsRequest(Request[ShipmentChange]):
    roles = KitsHeld.roles

    shipment: str
    reason: str

    def run(self, trial: LocalTrial) -> ShipmentChange:
        return _move(trial, self.shipment, KitsHeld, self.reason)


class DiscardKitsRequest(Request[ShipmentChange]):
    roles = KitsWrittenOff.roles

    shipment: str
    reason: str

    def run(self, trial: LocalTrial) -> ShipmentChange:
        return _move(trial, self.shipment, KitsWrittenOff, self.reason)


def _given(state: State, shipment: ShipmentRecord) -> list[KitRecord]:
    return [kit for kit in packed_in(state, shipment) if kit.state == "used"]


def out_of_use(act: Act) -> dict[str, Literal["on hold", "written off"]]:
    """By shipment. That concerns the kits that patients already have too."""
    released = {move.shipment: entry.number for entry, move in act.events(KitsReleased)}
    found: dict[str, Literal["on hold", "written off"]] = {
        move.shipment: "on hold"
        for entry, move in act.events(KitsHeld)
        if entry.number > released.get(move.shipment, 0)
    }
    return found | {move.shipment: "written off" for _, move in act.events(KitsWrittenOff)}


def _holders(state: State, kits: list[KitRecord]) -> tuple[GivenKit, ...]:
    patients = state.patients.each([kit.sequence or 0 for kit in kits])
    return tuple(GivenKit(kit=str(p.kit), patient=p.patient, site=p.site) for p in patients)


def recalled(act: Act) -> tuple[GivenKit, ...]:
    """The kits that patients have of shipments that are on hold or written off."""
    out = (shipment_named(act.state, name) for name in sorted(out_of_use(act)))
    return _holders(act.state, [kit for shipment in out for kit in _given(act.state, shipment)])


def _move(trial: LocalTrial, name: str, kind: type[_ShipmentMoved], *why: str) -> ShipmentChange:
    with trial.act() as act:
        shipment = shipment_named(act.state, clean_id(name, "The shipment"))
        event = kind(shipment.site, shipment.shipment, *why)
        given, now = _given(act.state, shipment), out_of_use(act).get(shipment.shipment)
        news = now != "written off" and (now, kind.end) not in (
            (None, "available"),
            ("on hold", "held"),
        )
        if event.kits(act.state) or (given and news):
            act.record(event)
        kits = packed_in(act.state, shipment)
        fresh = [] if shipment.expired(act.day) else [kit.state for kit in kits]
        return ShipmentChange(
            **act.receipt,
            shipment=shipment.shipment,
            site=shipment.site,
            available=fresh.count("available"),
            held=fresh.count("held"),
            given=tuple(kit.kit for kit in given),
            to_call=_holders(act.state, given),
        )
