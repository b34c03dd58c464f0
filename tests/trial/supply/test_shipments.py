import csv
import json
from datetime import date
from pathlib import Path

import pytest

from rarsite import InputError, RefusedError
from tests.forgery import forge
from tests.support import drop_triggers, dump, flat, stock


def test_an_expired_kit_is_never_allocated_or_counted(cli, blinded, db, clock):
    clock("2030-01-01")
    old = stock(blinded, "LON", 40, 40, lot="A1", expires=date(2030, 3, 31))
    stock(blinded, "MAN")
    clock("2030-02-28")
    assert cli("kits status --db", db).err == ""
    clock("2030-03-01")
    assert "80 kits at LON will expire soon" in cli("kits status --db", db).err
    clock("2030-03-31")
    given = blinded.enroll("P0", site="LON").kit
    assert given in old

    clock("2030-04-01")
    lon = blinded.kit_stock().sites[0]
    assert (lon.available, lon.expired, lon.expiring, lon.short) == (0, 79, 0, True)
    cli("enroll P1 --site LON --db", db, code=3)
    with pytest.raises(RefusedError, match="no kit that can replace"):
        blinded.replace_kit(given, reason="lost")
    fresh = stock(blinded, "LON", 12, 12)
    assert {blinded.enroll(f"P{n}", site="LON").kit for n in range(1, 8)} <= set(fresh)
    assert blinded.replace_kit(given, reason="lost").kit in fresh
    cli("kits list --site LON --packing-list list.csv --db", db)
    listed = [
        row for row in csv.DictReader(Path("list.csv").read_text().splitlines()) if row["lot"]
    ]
    assert {(row["lot"], row["expires"], row["state"], row["reason"]) for row in listed} == {
        ("A1", "2030-03-31", "expired", ""),
        ("A1", "2030-03-31", "damaged", "lost"),
    }
    assert ",patient,rehearsal,lot,expires,reason\n" in Path("list.csv").read_text()
    assert blinded.verify().ok

    drop_triggers(db)
    forge(db, lambda rows: rows[5].update(at="2030-04-01T00:00:00.000000Z"))
    assert "short of kits" in blinded.verify().problems[0].message


@pytest.mark.parametrize(
    "expires", ["01/02/2999", "2999-02", "29990201", "2999-W05-1", "2999-02-30", "", "2001-01-01"]
)
def test_an_unclear_or_past_date_makes_no_kits(blinded, db, expires):
    with pytest.raises(InputError):
        stock(blinded, expires=expires)
    assert dump(db)["kits"] == []


def test_a_repeat_with_another_lot_is_another_shipment(blinded):
    first = stock(blinded, shipment="box", lot="A1")
    assert stock(blinded, shipment="box", lot="A1") == first
    with pytest.raises(RefusedError, match="different shipment"):
        stock(blinded, shipment="box", lot="A2")


def test_a_shipment_is_held_released_and_written_off_whole(cli, blinded, db):
    stock(blinded, shipment="box")
    given = blinded.enroll("P1", site="LON").kit
    held = flat(cli("kits hold BOX --reason 'Fridge alarm' --db", db).out)
    assert f"19 kits on hold at LON. Call LON now: P1 has {given}." in held
    cli("enroll P2 --site LON --db", db, code=3)
    assert not blinded.hold_kits("box", reason="again").changed
    assert blinded.release_kits("box").available == 19
    blinded.enroll("P2", site="LON")
    cli("kits discard box --reason 'Fridge failed' --db", db)
    assert "no usable kit" in cli("kits release box --db", db).out
    cli("enroll P3 --site LON --db", db, code=3)
    listed = cli("kits list --db", db).out
    assert (listed.count("written off"), listed.count("Fridge failed")) == (18, 18)
    assert "damaged" not in listed
    assert blinded.verify().ok


@pytest.mark.parametrize("how", ["hold", "expiry"])
def test_expiry_or_a_hold_tells_a_site_nothing_of_the_arms(cli, blinded, db, clock, how):
    """What is left is short of control at LON and of treatment at MAN. Both are told the same."""
    clock("2030-01-01")
    for site, left in (("LON", (1, 30)), ("MAN", (30, 1))):
        stock(blinded, site, *left)
        stock(blinded, site, *left[::-1], shipment=site, expires="2030-06-30")
        if how == "hold":
            blinded.hold_kits(site, reason="r")
    clock("2030-07-01" if how == "expiry" else "2030-01-02")

    def told(site):
        refusal = cli(f"enroll P1 --site {site} --db", db, code=3).err
        sites = cli("kits status --json --db", db).json["sites"]
        trail = [(e.kind, e.details) for e in blinded.audit().entries if site in e.details.values()]
        seen = json.dumps([refusal, [row for row in sites if row["site"] == site], trail])
        return seen.replace(site, "_").replace("S1", "S3")

    assert told("LON") == told("MAN")


def test_a_kit_that_a_patient_took_in_an_outage_can_always_be_recorded(blinded):
    first, second, *_ = stock(blinded, hold=True)
    blinded.unblind(kit=second, reason="emergency")
    for patient, kit in (("M1", first), ("M2", second)):
        assert blinded.enroll_manually(patient, kit, site="LON", reason="outage").kit == kit
    assert blinded.verify().ok
