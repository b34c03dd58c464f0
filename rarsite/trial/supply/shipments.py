"""Making a site's kits."""

import secrets
from itertools import count
from typing import Annotated

import msgspec

from rarsite.design.checks import check_whole, expiry_day
from rarsite.design.labels import ARMS
from rarsite.errors import InputError, Option, RefusedError
from rarsite.text import clean_id, fold, listed, quoted
from rarsite.trial.access.sites import registered_site, require_spelling
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Id, Listed, Open
from rarsite.trial.core.records import ALL_SHIPMENTS, PACKED, KitRecord, KitState, ShipmentRecord
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import PHARMACIST
from rarsite.trial.core.state import State, require
from rarsite.trial.ledger.disclosures import log_disclosure
from rarsite.trial.supply.stock import KitList, listing, require_kits

MOST_PER_ARM = 5000

Code = Annotated[str, msgspec.Meta(pattern=r"\AK[0-9]{3}-[0-9]{4}\Z")]


class Shipment(Change, KitList):
    shipment: str
    site: str
    held: bool


class KitsCreated(Event, frozen=True):
    kind = "kits"
    roles = PHARMACIST
    listed = Listed.NOWHERE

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
        state.shipments.add(ShipmentRecord(entry.number, self.shipment, self.site, *self.label()))
        start: KitState = "held" if self.held else "available"
        for kit in self.control:
            state.kits.add(KitRecord(kit, self.site, self.shipment, "control", start, entry.number))
        for kit in self.treatment:
            state.kits.add(
                KitRecord(kit, self.site, self.shipment, "treatment", start, entry.number)
            )

    def label(self) -> tuple[str | None, str | None]:
        return None, None

    def words(self) -> str:
        return f"shipment {self.shipment} packed for {self.site}"


class KitsCreatedWithLot(KitsCreated, frozen=True):
    version = 2

    lot: Open[Id | None]
    expires: Open[str | None]

    def check(self, state: State, entry: Entry) -> None:
        super().check(state, entry)
        require(
            self.expires is None or last_day(self.expires) == self.expires,
            "its date is padded",
        )
        if self.expires is not None and self.expires < entry.day:
            raise InputError(
                f"These kits would already have expired, on {self.expires}.",
                "Check {}.",
                Option("expires"),
            )

    def label(self) -> tuple[str | None, str | None]:
        return self.lot, self.expires


class CreateKitsRequest(Request[Shipment]):
    roles = KitsCreated.roles

    site: str
    control: int
    treatment: int
    shipment: str | None = None
    hold: bool = False
    lot: str | None = None
    expires: str | None = None

    def run(self, trial: LocalTrial) -> Shipment:
        lot = None if self.lot is None else clean_id(self.lot, "The lot")
        expires = None if self.expires is None else last_day(self.expires)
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
                made = site, name, bool(self.hold), *by_arm
                labelled = lot or expires
                act.record(
                    KitsCreatedWithLot(*made, lot, expires) if labelled else KitsCreated(*made)
                )
            shipment = shipment_named(state, name)
            kits = packed_in(state, shipment)
            if not new:
                arms = [str(kit.arm) for kit in kits]
                earlier = shipment.site, shipment.lot, shipment.expires, *map(arms.count, ARMS)
                if earlier != (site, lot, expires, control, treatment):
                    raise RefusedError(
                        f"A different shipment is named {quoted(shipment.shipment)}.",
                        "Choose another name.",
                    )
                log_disclosure(act, "kits", None)
            return Shipment(
                **act.heading,
                changed=new,
                ledger_hash=act.head,
                shipment=shipment.shipment,
                site=site,
                held=any(kit.state == "held" for kit in kits),
                kits=listing(state, kits, act.day),
            )


def last_day(text: str) -> str:
    return expiry_day(text, "a kit may be handed out")


def _shipments(state: State) -> dict[str, ShipmentRecord]:
    return {fold(s.shipment): s for s in state.shipments.each(state.shipments.find(ALL_SHIPMENTS))}


def shipment_named(state: State, name: str) -> ShipmentRecord:
    require_kits(state)
    known = _shipments(state)
    if fold(name) not in known:
        names = listed(sorted(shipment.shipment for shipment in known.values()))
        raise InputError(
            f"There is no shipment {quoted(name)}.", f"The shipments are: {names or 'none'}."
        )
    return known[fold(name)]


def packed_in(state: State, shipment: ShipmentRecord) -> list[KitRecord]:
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
