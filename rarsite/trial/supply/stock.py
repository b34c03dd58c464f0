"""What the pharmacy reads: each site's stock, and the kits with their arms."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import field
from datetime import date, timedelta

from rarsite.documents import Document
from rarsite.errors import InputError, RefusedError
from rarsite.text import clean_id, fold, quoted
from rarsite.trial.access.sites import all_sites, registered_site
from rarsite.trial.core.records import (
    ALL_SHIPMENTS,
    HELD_FROM,
    PACKED,
    SHELVED_FROM,
    UNUSED,
    KitRecord,
    ShipmentRecord,
    SiteRecord,
)
from rarsite.trial.core.request import APPENDED, LocalTrial, Request, Result
from rarsite.trial.core.roles import PHARMACIST
from rarsite.trial.core.state import Objection, State
from rarsite.trial.ledger.disclosures import log_disclosure
from rarsite.trial.supply.dispensing import Stock

NOTICE = timedelta(days=30)


class Kit(Document):
    """`reason` is why it is on hold or written off."""

    kit: str
    site: str
    shipment: str
    arm: str
    arm_label: str
    state: str
    patient: str | None
    lot: str | None = field(default=None, metadata=APPENDED)
    expires: str | None = field(default=None, metadata=APPENDED)
    reason: str | None = field(default=None, metadata=APPENDED)


class KitList(Result):
    kits: tuple[Kit, ...]


class SiteStock(Document):
    """A `short` site cannot enrol, and a `low` one soon may not. A closed site is neither.

    `expiring` counts the kits, held ones too, that expire within 30 days, the first on `expires`.
    With several treatments, `arms` has each one's kits. `available` counts a dropped one's too, so
    that no drop shows in it.
    """

    site: str
    available: int
    held: int
    low: bool
    short: bool
    closed: bool
    expired: int
    expiring: int
    expires: str | None = None
    control: int | None = None
    treatment: int | None = None
    arms: dict[str, int] | None = None


class ShipmentStock(Document):
    """Its unused kits. Once it has expired, none is `available` or `held`."""

    shipment: str
    site: str
    lot: str | None
    expires: str | None
    available: int
    held: int
    expired: int

    def expires_within_notice(self, day: str) -> bool:
        """It is also true of one that has already expired."""
        limit = (date.fromisoformat(day) + NOTICE).isoformat()
        return self.expires is not None and self.expires <= limit


class KitStock(Result):
    """`shipments` are those with unused kits, by site and then oldest first.

    Unblinded, with several treatments, it has the arms' `labels` and those that were `dropped`.
    """

    state: str
    sites: tuple[SiteStock, ...]
    shipments: tuple[ShipmentStock, ...] = ()
    labels: dict[str, str] | None = None
    dropped: tuple[str, ...] | None = None


class KitStockRequest(Request[KitStock]):
    roles = PHARMACIST

    unblinded: bool = False
    reason: str | None = None

    def run(self, trial: LocalTrial) -> KitStock:
        with trial.act(write=self.unblinded) as act:
            state = act.state
            require_kits(state)
            if self.unblinded:
                log_disclosure(act, "kits", self.reason)
            unused = {
                site: unused_shipments(state, site.site, act.day) for site in all_sites(state)
            }
            several = self.unblinded and bool(state.design.arms.treatments)
            return KitStock(
                **act.heading,
                state=state.progress.state,
                sites=tuple(self._at(state, site, its, act.day) for site, its in unused.items()),
                shipments=tuple(shipment for its in unused.values() for shipment in its),
                labels=state.design.arms.labels if several else None,
                dropped=state.dropped_arms if several else None,
            )

    def _at(
        self, state: State, site: SiteRecord, unused: list[ShipmentStock], day: str
    ) -> SiteStock:
        stock = Stock(state, site.site, day)
        by_arm = {arm: len(codes) for arm, codes in stock.codes.items()}
        shown = by_arm if self.unblinded else {}
        soon = [each for each in unused if each.expires_within_notice(day) and not each.expired]
        return SiteStock(
            site=site.site,
            available=sum(by_arm.values()),
            held=sum(each.held for each in unused),
            low=not site.closed and stock.low,
            short=not site.closed and stock.short,
            closed=site.closed,
            expired=sum(each.expired for each in unused),
            expiring=sum(each.available + each.held for each in soon),
            expires=min((each.expires for each in soon if each.expires), default=None),
            control=shown.get("control"),
            treatment=shown.get("treatment"),
            arms=shown if len(shown) > 2 else None,
        )


class ListKitsRequest(Request[KitList]):
    roles = PHARMACIST

    site: str | None = None
    reason: str | None = None
    shipment: str | None = None

    def run(self, trial: LocalTrial) -> KitList:
        with trial.act() as act:
            require_kits(act.state)
            site = None if self.site is None else registered_site(act.state, self.site)
            log_disclosure(act, "kits", self.reason)
            kits = _kits(act.state, site, self.shipment)
            return KitList(**act.heading, kits=listing(act.state, kits, act.day))


def require_kits(state: State) -> None:
    if state.design.blinding != "double":
        raise RefusedError(
            f"{state.design.name} is an open trial.", 'Kits need blinding = "double".'
        )


def unused_shipments(state: State, site: str, day: str) -> list[ShipmentStock]:
    available, held = (Counter(state.kits.find(each, site)) for each in (SHELVED_FROM, HELD_FROM))
    unused = available + held
    return [
        ShipmentStock(
            shipment=each.shipment,
            site=site,
            lot=each.lot,
            expires=each.expires,
            available=0 if each.expired(day) else available[each.entry],
            held=0 if each.expired(day) else held[each.entry],
            expired=unused[each.entry] if each.expired(day) else 0,
        )
        for each in state.shipments.each(sorted(unused))
    ]


def _kits(state: State, site: str | None, name: str | None) -> Iterator[KitRecord]:
    shipments = list(state.shipments.each(state.shipments.find(ALL_SHIPMENTS)))
    if name is not None:
        key = fold(clean_id(name, "The shipment"))
        shipments = [each for each in shipments if fold(each.shipment) == key]
        if not shipments:
            raise InputError(f"There is no shipment {quoted(name)}.", "Check its name.")
    wanted = [shipment.entry for shipment in shipments if site in (None, shipment.site)]
    return state.kits.each([kit for entry in wanted for kit in state.kits.find(PACKED, entry)])


def _shipment_of(state: State, kit: KitRecord) -> ShipmentRecord:
    shipment = state.shipments.get(kit.entry)
    if shipment is None:
        raise Objection("its shipment had not been made")
    return shipment


def listing(state: State, kits: Iterable[KitRecord], day: str) -> tuple[Kit, ...]:
    ordered = sorted(kits, key=lambda kit: (kit.site, kit.kit))
    holders = state.patients.each([kit.sequence for kit in ordered if kit.sequence])
    ids: dict[int | None, str] = {holder.sequence: holder.patient for holder in holders}
    return tuple(
        Kit(
            kit=kit.kit,
            site=kit.site,
            shipment=kit.shipment,
            arm=kit.arm,
            arm_label=state.design.arms.label(kit.arm),
            state="expired" if kit.state in UNUSED and shipment.expired(day) else kit.state,
            patient=ids.get(kit.sequence),
            lot=shipment.lot,
            expires=shipment.expires,
            reason=kit.reason,
        )
        for kit, shipment in ((kit, _shipment_of(state, kit)) for kit in ordered)
    )
