"""Making a site's kits, and putting them into stock."""

import secrets
from dataclasses import dataclass
from itertools import count
from typing import Annotated, ClassVar

import msgspec

from rarsite.design import ARMS, check_whole
from rarsite.errors import InputError, RefusedError
from rarsite.text import clean_id, fold, listed, quoted
from rarsite.trial.access.sites import registered_site, require_spelling
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Id, Open
from rarsite.trial.core.records import ALL_SHIPMENTS, PACKED, KitRecord, KitState, ShipmentRecord
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.results import Change
from rarsite.trial.core.roles import PHARMACIST, Roles
from rarsite.trial.core.state import State, require
from rarsite.trial.ledger.looks import log_look
from rarsite.trial.supply.stock import KitList, listing, require_kits

MOST_PER_ARM = 5000

Code = Annotated[str, msgspec.Meta(pattern=r"\AK[0-9]{3}-[0-9]{4}\Z")]


@dataclass(frozen=True, kw_only=True)
class ShipmentChange(Change):
    shipment: str
    site: str


@dataclass(frozen=True, kw_only=True)
class Shipment(ShipmentChange, KitList):
    held: bool


class KitsCreated(Event, frozen=True):
    kind: ClassVar[str] = "kits"
    roles: ClassVar[Roles] = PHARMACIST

    site: Open[Id]
    shipment: Open[Id]
    held: Concealed[bool]
    control: Concealed[tuple[Code, ...]]
    treatment: Concealed[tuple[Code, ...]]

    def check(self, state: State, entry: Entry) -> None:
        require_kits(state)
        require_spelling(self.site, registered_site(state, self.site))
        sizes = len(self.control), len(self.treatment)
        require(all(1 <= size <= MOST_PER_ARM for size in sizes), "it has too few kits or too many")
        require(fold(self.shipment) not in _shipments(state), "it repeats a shipment's name")
        codes = self.control + self.treatment
        new = len(set(codes)) == len(codes) and not any(state.kits.each(codes))
        require(new, "it repeats a kit's code")

    def apply(self, state: State, entry: Entry) -> None:
        state.shipments.add(ShipmentRecord(entry.number, self.shipment, self.site))
        start: KitState = "held" if self.held else "available"
        for kit in self.control:
            state.kits.add(KitRecord(kit, self.site, self.shipment, "control", start, entry.number))
        for kit in self.treatment:
            state.kits.add(
                KitRecord(kit, self.site, self.shipment, "treatment", start, entry.number)
            )


class KitsReleased(Event, frozen=True):
    kind: ClassVar[str] = "release"
    roles: ClassVar[Roles] = PHARMACIST

    site: Open[Id]
    shipment: Open[Id]

    def check(self, state: State, entry: Entry) -> None:
        shipment = _named(state, self.shipment)
        named = (shipment.shipment, shipment.site) == (self.shipment, self.site)
        require(named and self.kits(state), "its shipment was not on hold")

    def apply(self, state: State, entry: Entry) -> None:
        for kit in self.kits(state):
            state.kits.change(kit, state="available")

    def kits(self, state: State) -> list[KitRecord]:
        shipment = _shipments(state).get(fold(self.shipment))
        return [kit for kit in _packed(state, shipment) if kit.state == "held"] if shipment else []


class CreateKitsRequest(Request[Shipment]):
    """Make kits with random codes. Repeating a named `shipment` makes no more."""

    roles: ClassVar[Roles] = KitsCreated.roles

    site: str
    control: int
    treatment: int
    shipment: str | None = None
    hold: bool = False

    def run(self, trial: LocalTrial) -> Shipment:
        with trial.act() as act:
            state = act.state
            require_kits(state)
            site, known = registered_site(state, self.site), _shipments(state)
            # Never none: a box of one arm alone would tell the site that its kits are alike.
            control, treatment = (
                check_whole(f"The number of {arm} kits", number, 1, MOST_PER_ARM)
                for arm, number in zip(ARMS, (self.control, self.treatment), strict=True)
            )
            unused = (f"S{n}" for n in count(len(known) + 1) if f"s{n}" not in known)
            name = (
                next(unused) if self.shipment is None else clean_id(self.shipment, "The shipment")
            )
            if new := fold(name) not in known:
                codes = _new_codes(state, control + treatment)
                by_arm = tuple(sorted(codes[:control])), tuple(sorted(codes[control:]))
                act.record(KitsCreated(site, name, bool(self.hold), *by_arm))
            shipment = _named(state, name)
            kits = _packed(state, shipment)
            if not new:
                arms = [str(kit.arm) for kit in kits]
                if (shipment.site, *map(arms.count, ARMS)) != (site, control, treatment):
                    raise RefusedError(
                        f"A different shipment is named {quoted(shipment.shipment)}.",
                        "Choose another name.",
                    )
                log_look(act, "kits", None)
            return Shipment(
                **act.heading,
                changed=new,
                ledger_hash=act.head,
                shipment=shipment.shipment,
                site=site,
                held=any(kit.state == "held" for kit in kits),
                kits=listing(state, kits),
            )


class ReleaseKitsRequest(Request[ShipmentChange]):
    """Put a held shipment into its site's stock."""

    roles: ClassVar[Roles] = KitsReleased.roles

    shipment: str

    def run(self, trial: LocalTrial) -> ShipmentChange:
        with trial.act() as act:
            shipment = _named(act.state, clean_id(self.shipment, "The shipment"))
            release = KitsReleased(shipment.site, shipment.shipment)
            if release.kits(act.state):
                act.record(release)
            return ShipmentChange(**act.receipt, shipment=shipment.shipment, site=shipment.site)


def _shipments(state: State) -> dict[str, ShipmentRecord]:
    return {fold(s.shipment): s for s in state.shipments.each(state.shipments.find(ALL_SHIPMENTS))}


def _named(state: State, name: str) -> ShipmentRecord:
    require_kits(state)
    known = _shipments(state)
    if fold(name) not in known:
        names = listed(sorted(shipment.shipment for shipment in known.values()))
        raise InputError(
            f"There is no shipment {quoted(name)}.", f"The shipments are: {names or 'none'}."
        )
    return known[fold(name)]


def _packed(state: State, shipment: ShipmentRecord) -> list[KitRecord]:
    return list(state.kits.each(state.kits.find(PACKED, shipment.entry)))


def _new_codes(state: State, number: int) -> list[str]:
    codes: dict[str, None] = {}  # a set would have an order of its own
    while len(codes) < number:
        drawn = [
            f"K{secrets.randbelow(1000):03}-{secrets.randbelow(10_000):04}"
            for _ in range(number - len(codes))
        ]
        taken = {kit.kit for kit in state.kits.each(drawn)}
        codes |= dict.fromkeys(code for code in drawn if code not in taken)
    return list(codes)
