"""Making a site's kits."""

import secrets
from abc import abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import count, islice
from typing import Annotated

import msgspec

from rarsite.design.checks import check_whole, expiry_day
from rarsite.errors import Command, InputError, Option, RefusedError
from rarsite.text import clean_id, fold, listed, quoted
from rarsite.trial.access.sites import registered_site, require_spelling
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Id, Listed, Open
from rarsite.trial.core.records import (
    ALL_SHIPMENTS,
    PACKED,
    Arm,
    KitRecord,
    KitState,
    ShipmentRecord,
)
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
    version = 0
    roles = PHARMACIST
    listed = Listed.NOWHERE

    site: Open[Id]
    shipment: Open[Id]
    held: Concealed[bool]

    @abstractmethod
    def by_arm(self) -> Mapping[str, Sequence[str]]: ...

    def label(self) -> tuple[str | None, str | None]:
        """The lot, and the last day."""
        return None, None

    def check(self, state: State, entry: Entry) -> None:
        require_kits(state)
        require_spelling(self.site, registered_site(state, self.site))
        by_arm, expires = self.by_arm(), self.label()[1]
        require(by_arm.keys() == state.design.arms.labels.keys(), "its arms are not the design's")
        sized = (_least(state, arm) <= len(its) <= MOST_PER_ARM for arm, its in by_arm.items())
        require(all(sized), "it has too few kits or too many")
        require(fold(self.shipment) not in _shipments(state), "it repeats a shipment's name")
        codes = [code for its in by_arm.values() for code in its]
        new = len(set(codes)) == len(codes) and not any(state.kits.each(codes))
        require(new, "it repeats a kit's code")
        require(expires is None or last_day(expires) == expires, "its date is padded")
        if expires is not None and expires < entry.day:
            raise InputError(
                f"These kits would already have expired, on {expires}.",
                "Check {}.",
                Option("expires"),
            )

    def apply(self, state: State, entry: Entry) -> None:
        state.shipments.add(ShipmentRecord(entry.number, self.shipment, self.site, *self.label()))
        start: KitState = "held" if self.held else "available"
        for arm, codes in self.by_arm().items():
            for kit in codes:
                state.kits.add(KitRecord(kit, self.site, self.shipment, arm, start, entry.number))

    def words(self) -> str:
        return f"shipment {self.shipment} packed for {self.site}"


class KitsOfTwo(KitsCreated, frozen=True):
    version = 1

    control: Concealed[tuple[Code, ...]]
    treatment: Concealed[tuple[Code, ...]]

    def by_arm(self) -> Mapping[str, Sequence[str]]:
        return {"control": self.control, "treatment": self.treatment}


class KitsOfTwoWithLot(KitsOfTwo, frozen=True):
    version = 2

    lot: Open[Id | None]
    expires: Open[str | None]

    def label(self) -> tuple[str | None, str | None]:
        return self.lot, self.expires


class KitsOfSeveral(KitsCreated, frozen=True):
    version = 3

    kits: Concealed[dict[Arm, tuple[Code, ...]]]
    lot: Open[Id | None]
    expires: Open[str | None]

    def by_arm(self) -> Mapping[str, Sequence[str]]:
        return self.kits

    def label(self) -> tuple[str | None, str | None]:
        return self.lot, self.expires


def _least(state: State, arm: str) -> int:
    """Some of each open arm: a box of one arm alone would tell the site that its kits are alike."""
    return int(arm in state.open_arms)


class CreateKitsRequest(Request[Shipment]):
    roles = KitsCreated.roles

    site: str
    control: int | None = None
    treatment: int | None = None
    shipment: str | None = None
    hold: bool = False
    lot: str | None = None
    expires: str | None = None
    each: int | None = None
    arms: dict[str, int] | None = None

    def how_to_find_out(self) -> str:
        # An unnamed shipment is the one thing that a repeat would make twice.
        look = f"See {Command('kits list')} before you repeat it."
        return look if self.shipment is None else super().how_to_find_out()

    def run(self, trial: LocalTrial) -> Shipment:
        lot = None if self.lot is None else clean_id(self.lot, "The lot")
        expires = None if self.expires is None else last_day(self.expires)
        with trial.act() as act:
            state = act.state
            require_kits(state)
            site, known = registered_site(state, self.site), _shipments(state)
            numbers = self._numbers(state)
            unused = (f"S{n}" for n in count(len(known) + 1) if f"s{n}" not in known)
            name = (
                next(unused) if self.shipment is None else clean_id(self.shipment, "The shipment")
            )
            if new := fold(name) not in known:
                act.record(_packed(state, (site, name, bool(self.hold)), numbers, (lot, expires)))
            shipment = shipment_named(state, name)
            kits = packed_in(state, shipment)
            if not new:
                packed = Counter(kit.arm for kit in kits)
                earlier = shipment.site, shipment.lot, shipment.expires
                if earlier != (site, lot, expires) or any(
                    packed[a] != n for a, n in numbers.items()
                ):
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

    def _numbers(self, state: State) -> dict[str, int]:
        """`each` is for the open arms that have no number of their own."""
        given = [
            ("control", self.control),
            ("treatment", self.treatment),
            *(self.arms or {}).items(),
        ]
        own = [(state.design.arms.named(arm), n) for arm, n in given if n is not None]
        if len(dict(own)) < len(own):
            raise InputError("An arm has two numbers of kits.", "Give each arm one.")
        numbers = dict.fromkeys(state.open_arms, self.each) | dict(own)
        if None in numbers.values():
            remedy = "Give {}, or a number for every arm with {}."
            raise InputError(
                "Say how many kits of each arm.", remedy, Option("each"), Option("arm")
            )
        return {
            arm: check_whole(f"The number of {arm} kits", n, _least(state, arm), MOST_PER_ARM)
            for arm, n in numbers.items()
        }


def _packed(
    state: State,
    shipment: tuple[str, str, bool],
    numbers: Mapping[str, int],
    label: tuple[str | None, str | None],
) -> KitsCreated:
    codes, names = iter(_new_codes(state, sum(numbers.values()))), state.design.arms.names
    kits = {arm: tuple(sorted(islice(codes, numbers.get(arm, 0)))) for arm in names}
    if len(names) > 2:
        return KitsOfSeveral(*shipment, kits, *label)
    made = *shipment, kits["control"], kits["treatment"]
    return KitsOfTwoWithLot(*made, *label) if any(label) else KitsOfTwo(*made)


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
