"""The pharmacy's stock, shipments and packing lists."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from rarsite.design.checks import check_whole
from rarsite.reports import stock_words as words
from rarsite.server.pages.files import table_file
from rarsite.server.pages.forms import REASON, Answers, Field, Form, choice, form_page
from rarsite.server.pages.parts import Link, Links, Parts, Reply, Table, Text, View, address
from rarsite.server.pages.subjects import kit_facts, shipment_facts
from rarsite.server.pages.visit import Visit, page
from rarsite.text import clean_id
from rarsite.trial.supply.dispensing import typed_kit
from rarsite.trial.supply.holding import ShipmentChange, recalled
from rarsite.trial.supply.shipments import MOST_PER_ARM, last_day
from rarsite.trial.supply.stock import Kit, KitList, KitStockRequest, ShipmentStock

_ROLES = KitStockRequest.roles
_LIST = "/kits/list"
_SHIPMENT = Field(
    "shipment",
    "Shipment",
    "Type the shipment's name.",
    clean=partial(clean_id, what="The shipment"),
)
_BACK = Links([Link("Back to the stock", "/stock")])


@page("/stock", "Stock", _ROLES, "kits status", menu=True)
def stock(visit: Visit) -> Reply:
    found = visit.trial.kit_stock(unblinded=visit.posted)
    header = "Shipment", "Site", "Lot", "Expires", "In stock", "On hold", "Expired", "Actions"
    shipments = [_shipment_row(each) for each in found.shipments]
    arms = visit.design.arms
    with visit.looking() as act:
        calls = words.calls_in_words(recalled(act) if found.state != "locked" else ())
    parts: Parts = [
        *(Text(call, "warning") for call in calls),
        *(Text(warning, "warning") for warning in words.stock_warnings(found)),
        Table("By site", *words.stock_table(found)),
        visit.posted
        and not arms.treatments
        and Text(f"Control is {arms.control}, and treatment is {arms.treatment}."),
        not visit.posted
        and Form("/stock", "Split it by treatment (this is recorded)", style="quiet"),
        bool(shipments) and Table("Shipments with unused kits", header, shipments),
    ]
    return View(visit.page.title, parts)


def _shipment_row(each: ShipmentStock) -> list[str | list[Link]]:
    actions = [
        Link(text, address(path, shipment=each.shipment))
        for text, path, useful in (
            ("Release", "/kits/release", each.held),
            ("Hold", "/kits/hold", each.available),
            ("Write off", "/kits/discard", True),
            ("Packing list", _LIST, True),
        )
        if useful
    ]
    counts = (f"{count:,}" for count in (each.available, each.held, each.expired))
    return [each.shipment, each.site, each.lot or "", each.expires or "", *counts, actions]


@page("/kits/make", "Make kits", _ROLES, "kits create", menu=True)
def make(visit: Visit) -> Reply:
    def do(given: Answers) -> Reply:
        made = visit.trial.create_kits(
            given["site"],
            arms={arm: int(given[arm]) for arm in visit.design.arms.names},
            shipment=given["shipment"],
            hold=given["hold"] == "yes",
            lot=given.get("lot"),
            expires=given.get("expires"),
        )
        state = "Release it once it is on the site's shelf." if made.held else "It is in stock."
        return _packing_list(made, made.shipment, f"{words.made_in_words(made)} {state}")

    arms = visit.design.arms
    holds = {"yes": "Hold them until they have arrived", "no": "They are on the site's shelf now"}
    fields = [
        replace(_SHIPMENT, hint="A new name, such as LON-2."),
        choice("site", "Site", (each.site for each in visit.sites), "Choose the site."),
        *(
            Field(
                arm,
                f"Kits of {arms.label(arm)} ({arm})",
                "Say how many.",
                "If it was dropped, this may be 0." if arms.treatments and arm != "control" else "",
                clean=partial(_count, int(not arms.treatments)),
                numeric=True,
            )
            for arm in arms.names
        ),
        Field("lot", "Lot", hint="Optional.", clean=partial(clean_id, what="The lot")),
        Field(
            "expires",
            "Last day to give one out",
            hint="Optional. Such as 2030-01-31.",
            clean=last_day,
        ),
        choice("hold", "Can they be allocated yet?", holds, "Choose one."),
    ]
    return form_page(visit, fields, "Make the kits", do)


def _count(least: int, text: str) -> int:
    number = int(text) if text.isascii() and text.isdecimal() and len(text) < 9 else text
    return check_whole("The number of kits", number, least, MOST_PER_ARM)


@page("/kits/release", "Release a shipment", _ROLES, "kits release")
def release(visit: Visit) -> Reply:
    def do(given: Answers) -> Reply:
        change = visit.trial.release_kits(given["shipment"])
        return visit.done(words.released_in_words(change), _BACK)

    before = [
        Text("Release it only once it is on the site's shelf: its kits can then be allocated.")
    ]
    return form_page(
        visit, [_SHIPMENT], "Release the shipment", do, before=before, confirm=_shipment(visit)
    )


@page("/kits/hold", "Hold a shipment", _ROLES, "kits hold", menu=True)
def hold(visit: Visit) -> Reply:
    def do(given: Answers) -> Reply:
        change = visit.trial.hold_kits(given["shipment"], reason=given["reason"])
        return visit.done(words.held_in_words(change), *_already_given(change), _BACK)

    before = [Text("Its unused kits are not allocated until you release it.")]
    return form_page(
        visit, [_SHIPMENT, REASON], "Hold the shipment", do, before=before, confirm=_shipment(visit)
    )


@page("/kits/discard", "Write off a shipment", _ROLES, "kits discard", menu=True)
def discard(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        warning = "Every unused kit of it is written off, for good. A hold can be taken back."
        return [shipment_facts(visit, given["shipment"]), Text(warning, "warning")]

    def do(given: Answers) -> Reply:
        change = visit.trial.discard_kits(given["shipment"], reason=given["reason"])
        return visit.done(words.discarded_in_words(change), *_already_given(change), _BACK)

    return form_page(visit, [_SHIPMENT, REASON], "Write it off", do, confirm=confirm)


def _shipment(visit: Visit) -> Callable[[Answers], Parts]:
    return lambda given: [shipment_facts(visit, given["shipment"])]


def _already_given(change: ShipmentChange) -> list[Text]:
    return [Text(call, "warning") for call in words.calls_in_words(change.to_call)]


@page("/kits/replace", "Replace a kit", _ROLES, "kits replace", menu=True)
def replace_kit(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            kit = typed_kit(act.state, given["kit"])
            facts = kit_facts(act, kit, act.state.patients.get(kit.sequence or 0))
        return [facts, Text("It is written off for good.", "warning")]

    def do(given: Answers) -> Reply:
        change = visit.trial.replace_kit(given["kit"], reason=given["reason"])
        return visit.done(words.replaced_in_words(change), _BACK)

    kit = Field("kit", "The damaged or lost kit", "Type its code.", "Such as K123-4567.")
    before = [Text("If a patient has the kit, they get another of the same treatment.")]
    return form_page(visit, [kit, REASON], "Write it off", do, before=before, confirm=confirm)


@page(_LIST, "Packing list", _ROLES, "kits list", menu=True)
def packing_list(visit: Visit) -> Reply:
    def do(given: Answers) -> Reply:
        shipment, suffix = given["shipment"], visit.values.get("file")
        found = visit.trial.list_kits(shipment=shipment)
        if suffix in (".csv", ".xlsx"):
            return table_file(
                found, f"packing-list-{shipment}{suffix}", Kit, found.kits, unblinded=True
            )
        return _packing_list(found, shipment)

    before = [Text("It shows what each kit holds, so asking for it is recorded.")]
    return form_page(visit, [_SHIPMENT], "Show the list", do, before=before)


def _packing_list(found: KitList, shipment: str, news: str = "") -> View:
    files = (
        Form(
            _LIST,
            f"Download as {suffix}",
            hidden={"shipment": shipment, "file": suffix},
            style="quiet",
            once=False,
        )
        for suffix in (".xlsx", ".csv")
    )
    parts: Parts = [
        bool(news) and Text(news, "done"),
        Text(
            "This shows the treatments. Keep it from the sites, and where the pharmacy can "
            "reach it at any hour.",
            "warning",
        ),
        Table("The kits", *words.kit_table(found)),
        *files,
        _BACK,
    ]
    return View(f"Packing list of {shipment}", parts)
