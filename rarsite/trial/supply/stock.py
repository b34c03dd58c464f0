"""What the pharmacy reads: each site's stock, and the kits with their arms."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import ClassVar

from rarsite.errors import RefusedError
from rarsite.trial.access.sites import all_sites, registered_site
from rarsite.trial.core.records import (
    ALL_SHIPMENTS,
    PACKED,
    UNUSED,
    KitRecord,
    ShipmentRecord,
    SiteRecord,
)
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.results import APPENDED, Result
from rarsite.trial.core.roles import PHARMACIST, Roles
from rarsite.trial.core.state import Objection, State
from rarsite.trial.ledger.looks import log_look
from rarsite.trial.supply.dispensing import LARGEST_RESERVE, Stock

LOW_STOCK = LARGEST_RESERVE + 3
NOTICE = timedelta(days=30)


@dataclass(frozen=True, kw_only=True)
class Kit:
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


@dataclass(frozen=True, kw_only=True)
class KitList(Result):
    kits: tuple[Kit, ...]


@dataclass(frozen=True, kw_only=True)
class SiteStock:
    """A `short` site cannot enrol, and a `low` one soon may not. A closed site is neither.

    `expiring` counts the kits, held ones too, that expire within 30 days, the first on `expires`.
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


@dataclass(frozen=True, kw_only=True)
class KitStock(Result):
    state: str
    sites: tuple[SiteStock, ...]


class KitStockRequest(Request[KitStock]):
    """Each site's stock. `unblinded` splits it by arm and is logged."""

    roles: ClassVar[Roles] = PHARMACIST

    unblinded: bool = False
    reason: str | None = None

    def run(self, trial: LocalTrial) -> KitStock:
        with trial.act(write=self.unblinded) as act:
            state = act.state
            require_kits(state)
            if self.unblinded:
                log_look(act, "kits", self.reason)
            sites = tuple(self._at(state, site, act.day) for site in all_sites(state))
            return KitStock(**act.heading, state=state.progress.state, sites=sites)

    def _at(self, state: State, site: SiteRecord, day: str) -> SiteStock:
        stock = Stock(state, site.site, day)
        by_arm = {arm: len(codes) for arm, codes in stock.codes.items()}
        unused = [kit for kit in _kits(state, site.site) if kit.state in UNUSED]
        fresh = [kit for kit in unused if not _shipment_of(state, kit).expired(day)]
        limit = (date.fromisoformat(day) + NOTICE).isoformat()
        dates = (_shipment_of(state, kit).expires for kit in fresh)
        soon = [expires for expires in dates if expires and expires <= limit]
        return SiteStock(
            site=site.site,
            available=sum(by_arm.values()),
            held=sum(kit.state == "held" for kit in fresh),
            low=not site.closed and min(by_arm.values()) <= LOW_STOCK,
            short=not site.closed and stock.short,
            closed=site.closed,
            expired=len(unused) - len(fresh),
            expiring=len(soon),
            expires=min(soon, default=None),
            **(by_arm if self.unblinded else {}),
        )


class ListKitsRequest(Request[KitList]):
    """The kits, with their arms. It is logged."""

    roles: ClassVar[Roles] = PHARMACIST

    site: str | None = None
    reason: str | None = None

    def run(self, trial: LocalTrial) -> KitList:
        with trial.act() as act:
            require_kits(act.state)
            site = None if self.site is None else registered_site(act.state, self.site)
            log_look(act, "kits", self.reason)
            return KitList(**act.heading, kits=listing(act.state, _kits(act.state, site), act.day))


def require_kits(state: State) -> None:
    if state.design.blinding != "double":
        raise RefusedError(
            f"{state.design.name} is an open trial.", 'Kits need blinding = "double".'
        )


def _kits(state: State, site: str | None) -> Iterator[KitRecord]:
    shipments = state.shipments.each(state.shipments.find(ALL_SHIPMENTS))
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
