"""The pharmacy's acts in a double-blind trial."""

import secrets
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from sqlalchemy import ColumnElement, select, true

from rarsite.design import ARMS, check_whole
from rarsite.errors import InputError, RefusedError
from rarsite.store.tables import kits, patients
from rarsite.text import clean_id, clean_reason, fold, listed, optional_reason, quoted
from rarsite.trial.access.sites import list_sites, registered_site
from rarsite.trial.core.act import Act
from rarsite.trial.core.guards import allocation_entry
from rarsite.trial.core.payloads import KitDiscarded, KitReplaced, KitsCreated, KitsReleased
from rarsite.trial.core.results import Change, Result
from rarsite.trial.supply.dispensing import LARGEST_RESERVE, Stock, dispense, find_kit

MOST_PER_ARM = 5000
LOW_STOCK = LARGEST_RESERVE + 3


@dataclass(frozen=True, kw_only=True)
class Kit:
    kit: str
    site: str
    shipment: str
    arm: str
    arm_label: str
    state: str
    patient: str | None


@dataclass(frozen=True, kw_only=True)
class KitList(Result):
    kits: tuple[Kit, ...]


@dataclass(frozen=True, kw_only=True)
class ShipmentChange(Change):
    shipment: str
    site: str


@dataclass(frozen=True, kw_only=True)
class Shipment(ShipmentChange, KitList):
    held: bool


@dataclass(frozen=True, kw_only=True)
class SiteStock:
    """A `short` site cannot enrol, and a `low` one soon may not."""

    site: str
    available: int
    held: int
    low: bool
    short: bool
    control: int | None = None
    treatment: int | None = None


@dataclass(frozen=True, kw_only=True)
class KitStock(Result):
    state: str
    sites: tuple[SiteStock, ...]


@dataclass(frozen=True, kw_only=True)
class Replacement(Change):
    """A kit that no patient had is only taken out of stock."""

    damaged: str
    patient: str | None
    kit: str | None


def _require_blinding(act: Act) -> None:
    if act.design.blinding != "double":
        raise RefusedError(f'{act.row.name} is an open trial. Kits need blinding = "double".')


def _shipments(act: Act) -> dict[str, str]:
    names = act.connection.scalars(select(kits.c.shipment).where(act.own(kits)).distinct())
    return {fold(name): name for name in names}


def _kits(act: Act, which: ColumnElement[bool]) -> tuple[Kit, ...]:
    holder = (patients.c.trial_id == kits.c.trial_id) & (patients.c.sequence == kits.c.sequence)
    query = select(kits, patients.c.patient).outerjoin(patients, holder).where(act.own(kits), which)
    return tuple(
        Kit(
            kit=row.kit,
            site=row.site,
            shipment=row.shipment,
            arm=row.arm,
            arm_label=act.design.arms.label(row.arm),
            state=row.state,
            patient=row.patient,
        )
        for row in sorted(act.connection.execute(query), key=lambda row: (row.site, row.kit))
    )


def create_kits(
    act: Act, site: str, control: int, treatment: int, shipment: str | None, hold: bool
) -> Shipment:
    _require_blinding(act)
    site = registered_site(act, site)
    for arm, number in zip(ARMS, (control, treatment), strict=True):
        # Never none: a box of one arm alone would tell the site that its kits are alike.
        check_whole(f"The number of {arm} kits", number, 1, MOST_PER_ARM)
    known = _shipments(act)
    if shipment is None:
        shipment = next(f"S{n}" for n in count(len(known) + 1) if f"s{n}" not in known)
    earlier = known.get(fold(shipment := clean_id(shipment, "The shipment")))
    if earlier is None:
        codes = _new_codes(act, control + treatment)
        created = KitsCreated(
            site, shipment, hold, _sorted(codes[:control]), _sorted(codes[control:])
        )
        rows = created.as_rows(act.log("kits", created))
        act.connection.execute(kits.insert(), [row | {"trial_id": act.trial_id} for row in rows])
    made = _kits(act, kits.c.shipment == (earlier or shipment))
    if earlier is not None:
        arms = [kit.arm for kit in made]
        if (made[0].site, *map(arms.count, ARMS)) != (site, control, treatment):
            raise RefusedError(
                f"A different shipment is named {quoted(earlier)}. Choose another name."
            )
        act.log_look("kits", None)
    return Shipment(
        **act.heading,
        changed=earlier is None,
        ledger_hash=act.head,
        shipment=earlier or shipment,
        site=site,
        held=any(kit.state == "held" for kit in made),
        kits=made,
    )


def _sorted(codes: Sequence[str]) -> tuple[str, ...]:
    return tuple(sorted(codes))


def _new_codes(act: Act, number: int) -> list[str]:
    taken = set(act.connection.scalars(select(kits.c.kit).where(act.own(kits))))
    codes: list[str] = []
    while len(codes) < number:
        code = f"K{secrets.randbelow(1000):03}-{secrets.randbelow(10_000):04}"
        if code not in taken:
            taken.add(code)
            codes.append(code)
    return codes


def release_kits(act: Act, shipment: str) -> ShipmentChange:
    _require_blinding(act)
    known = _shipments(act)
    name = known.get(fold(clean_id(shipment, "The shipment")))
    if name is None:
        raise InputError(
            f"There is no shipment {quoted(shipment)}. The shipments are: "
            f"{listed(sorted(known.values())) or 'none'}."
        )
    packed = _kits(act, kits.c.shipment == name)
    held, site = any(kit.state == "held" for kit in packed), packed[0].site
    if held:
        act.log("release", KitsReleased(site, name))
        act.update(kits, {"shipment": name, "state": "held"}, state="available")
    return ShipmentChange(
        **act.heading, changed=held, ledger_hash=act.head, shipment=name, site=site
    )


def list_kits(act: Act, site: str | None, reason: str | None) -> KitList:
    _require_blinding(act)
    which = true() if site is None else kits.c.site == registered_site(act, site)
    act.log_look("kits", optional_reason(reason))
    return KitList(**act.heading, kits=_kits(act, which))


def kit_stock(act: Act, unblinded: bool, reason: str | None) -> KitStock:
    _require_blinding(act)
    if unblinded:
        act.log_look("kits", optional_reason(reason))
    held = Counter(kit.site for kit in _kits(act, kits.c.state == "held"))
    found = []
    for site in list_sites(act).sites:
        stock = Stock.at(act, site)
        by_arm = {arm: len(codes) for arm, codes in stock.codes.items()}
        found.append(
            SiteStock(
                site=site,
                available=sum(by_arm.values()),
                held=held[site],
                low=min(by_arm.values()) <= LOW_STOCK,
                short=stock.short,
                **(by_arm if unblinded else {}),
            )
        )
    return KitStock(**act.heading, state=act.state, sites=tuple(found))


def replace_kit(act: Act, kit: str, reason: str) -> Replacement:
    _require_blinding(act)
    reason, old = clean_reason(reason), find_kit(act, kit)
    patient = act.find(patients, sequence=old.sequence).first()
    changed, new = old.state != "damaged", patient.kit if patient else None
    if changed and patient is None:
        act.log("discard", KitDiscarded(old.kit, reason))
    elif changed and patient is not None:
        act.require_unlocked()
        allocation_entry(act, patient)
        stock = Stock.at(act, patient.site)
        if not stock.codes[patient.arm]:
            raise RefusedError(
                f"{quoted(patient.site)} has no kit that can replace {old.kit}. Send more first."
            )
        new = stock.draw(act, patient.arm, f"replace:{old.kit}")
        act.log("replace", KitReplaced(patient.sequence, patient.patient, old.kit, new, reason))
        act.update_patient(patient.sequence, kit=dispense(act, new, patient.arm, patient.sequence))
    if changed:
        act.update(kits, {"kit": old.kit}, state="damaged")
    return Replacement(
        **act.heading,
        changed=changed,
        ledger_hash=act.head,
        damaged=old.kit,
        patient=patient.patient if patient else None,
        kit=new,
    )
