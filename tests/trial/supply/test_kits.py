import csv
import hmac
from pathlib import Path

import pytest

from rarsite import InputError, RefusedError, VerificationError, create_trial
from tests.forgery import edit, forge
from tests.support import drop_triggers, dump, entries, make_design, sql, stock


def test_a_patient_gets_a_kit_of_their_arm_picked_as_documented(blinded, db):
    left = stock(blinded, control=15, treatment=15)
    stock(blinded, "MAN")
    for number in range(1, 11):
        receipt = blinded.enroll(f"P{number}", site="lon")
        arm = entries(db, "allocation")[-1]["arm"]
        shelf = sorted(kit for kit in left if left[kit] == arm)
        u = (int.from_bytes(hmac.digest(b"s", b"kit:%d" % number, "sha256")[:8]) >> 11) / 2**53
        assert (receipt.kit, receipt.site) == (shelf[int(u * len(shelf))], "LON")
        assert (receipt.arm, receipt.arm_label) == (None, None)
        assert blinded.enroll(f"P{number}", site="LON").kit == receipt.kit
        del left[receipt.kit]
    assert blinded.verify().ok


def test_the_order_of_codes_says_nothing_of_arms(blinded):
    arms = list(stock(blinded, control=1000, treatment=1000).values())
    changes = sum(map(str.__ne__, arms, arms[1:]))
    # Both are within six standard deviations of what a random order gives.
    assert 865 < changes < 1135
    assert 432 < arms[:1000].count("control") < 568


@pytest.mark.parametrize("scarce", ["control", "treatment"])
def test_a_site_short_of_either_arm_is_refused_before_the_draw(cli, blinded, db, scarce):
    stock(blinded, **{"control": 30, "treatment": 30, scarce: 1})
    stock(blinded, "MAN")
    before = dump(db)
    refusal = cli("enroll P1 --site LON --db", db, code=3).err
    assert refusal.startswith("Error: 'LON' is short of kits, so this patient was not enrolled.")
    assert dump(db) == before
    ran = cli("kits status --db", db)
    assert ran.err == "Warning: LON cannot enrol until it gets more kits.\n"
    assert "Control" not in ran.out
    stock(blinded)
    assert blinded.enroll("P1", site="LON").sequence == 1


def test_the_reserve_is_small_varies_and_is_never_empty():
    left = set()
    with create_trial(make_design(size=500, blinding="double"), seed="s") as trial:
        for site in map(str, range(12)):
            trial.add_site(f"S{site}")
            stock(trial, f"S{site}", 6, 6)
            with pytest.raises(RefusedError, match="short of kits"):  # noqa: PT012
                for number in range(12):
                    trial.enroll(f"S{site}-{number}", site=f"S{site}")
        for site in trial.kit_stock(unblinded=True).sites:
            left.add(min(site.control, site.treatment))
    assert left == {1, 2, 3}


def test_held_kits_are_not_allocated_until_released(cli, blinded, db):
    line = "kits create --site LON --per-arm 8 --treatment 9 --hold --shipment box --db"
    cli(line, db, "--packing-list", "list.csv")
    packed = list(csv.DictReader(Path("list.csv").read_text().splitlines()))
    assert sorted(row["arm_label"] for row in packed) == ["Drug"] * 9 + ["Placebo"] * 8
    again = cli(line, db, "--json").json
    assert (again["changed"], [kit["kit"] for kit in again["kits"]]) == (
        False,
        [r["kit"] for r in packed],
    )
    cli("kits create --site MAN --per-arm 8 --shipment BOX --db", db, code=3)
    cli("kits create --site MAN --per-arm 8 --packing-list list.csv --db", db, code=2)
    assert [site.held for site in blinded.kit_stock().sites] == [17, 0]
    cli("enroll P1 --site LON --db", db, code=3)
    cli("kits release box --db", db)
    assert cli("enroll P1 --site LON --json --db", db).json["kit"] in {row["kit"] for row in packed}
    assert blinded.verify().ok


def test_a_damaged_kit_is_replaced_by_one_of_the_same_arm(blinded):
    arms = stock(blinded)
    first = blinded.enroll("P1", site="LON").kit
    change = blinded.replace_kit(first.lower(), reason="cracked")
    assert (change.patient, arms[change.kit]) == ("P1", arms[first])
    assert first != change.kit == blinded.enroll("P1", site="LON").kit
    assert blinded.enroll("P1", site="LON").first_kit == first
    repeat = blinded.replace_kit(first, reason="cracked")
    assert (repeat.changed, repeat.kit) == (False, change.kit)
    spare = next(kit for kit in arms if kit not in (first, change.kit))
    assert blinded.replace_kit(spare, reason="crushed").kit is None
    assert blinded.kit_stock().sites[0].available == 17

    blinded.amend("P1", site="MAN", reason="moved")
    with pytest.raises(RefusedError, match="no kit that can replace"):
        blinded.replace_kit(change.kit, reason="lost")
    assert blinded.verify().ok


def test_a_manual_allocation_takes_its_arm_from_the_kit_and_uses_it_up(blinded, db):
    kit, arm = stock(blinded).popitem()
    with pytest.raises(InputError, match="is 'LON''s"):
        blinded.enroll_manually("P1", kit, site="MAN", reason="outage")
    receipt = blinded.enroll_manually("P1", kit, site="LON", reason="outage")
    assert (receipt.kit, receipt.arm, entries(db, "manual")[0]["arm"]) == (kit, None, arm)
    assert blinded.enroll_manually("P1", kit, site="LON", reason="outage").repeated
    with pytest.raises(RefusedError, match="not in stock"):
        blinded.enroll_manually("P2", kit, site="LON", reason="outage")
    blinded.enroll("P2", site="LON")
    for guess in ("control", "treatment"):
        with pytest.raises(RefusedError, match="that allocation stands"):
            blinded.enroll_manually("P2", guess, site="LON", reason="guess")
    assert blinded.verify().ok


def test_unblinding_shows_one_arm_in_any_state_and_is_reported(cli, blinded, db):
    arms = stock(blinded)
    kit = blinded.enroll("P1", site="LON").kit
    blinded.close_enrolment(reason="r")
    blinded.lock(reason="r")
    cli("unblind P1 --db", db, code=2)
    assert "Did you mean" not in cli("unblind P11 --reason typo --db", db, code=2).err
    assert f"({arms[kit]})" in cli("unblind P1 --reason anaphylaxis --db", db).out
    cli("analyze --report r.html --db", db)
    assert "emergency unblinding of P1" in Path("r.html").read_text()


def test_a_swapped_kit_is_never_dispensed_and_fails_verification(blinded, db):
    stock(blinded)
    sql(db, "UPDATE kits SET arm = CASE arm WHEN 'control' THEN 'treatment' ELSE 'control' END")
    with pytest.raises(VerificationError, match="table of kits"):
        blinded.enroll("P1", site="LON")
    assert "The table 'kits' disagrees" in blinded.verify().problems[0].message


def test_a_hand_picked_kit_fails_verification(blinded, db):
    arms = stock(blinded)
    given = blinded.enroll("P1", site="LON").kit
    twin = next(kit for kit in arms if arms[kit] == arms[given] and kit != given)
    drop_triggers(db)
    forge(db, lambda rows: edit(rows[-1], kit=twin))
    assert "kit is not the one that the seed gives" in blinded.verify().problems[0].message


@pytest.mark.parametrize(
    ("act", "error", "message"),
    [
        (
            lambda t: t.enroll("P2", site="LNO"),
            InputError,
            "no site 'LNO'. Give --site from: 'LON'",
        ),
        (lambda t: t.enroll("P2"), InputError, "A site is needed"),
        (lambda t: t.amend("P1", site="X", reason="r"), InputError, "no site 'X'"),
        (lambda t: t.create_kits("LON", control=5, treatment=5), RefusedError, "open trial"),
        (lambda t: t.add_user("a", role="coordinator"), InputError, "A site is needed"),
        (lambda t: t.add_user("a", role="monitor", site="LON"), InputError, "across all sites"),
        (lambda t: t.add_user("a", role="admin"), InputError, "Choose from"),
        (lambda t: t.add_user("NURSE", role="monitor"), RefusedError, "already has an account"),
        (lambda t: t.revoke_user("nurze"), InputError, "Did you mean 'nurse'"),
    ],
)
def test_sites_and_accounts_refuse_mistakes(trial, db, act, error, message):
    trial.enroll("P1")
    trial.add_site("LON")
    trial.add_user("nurse", role="coordinator", site="lon")
    before = dump(db)
    with pytest.raises(error, match=message):
        act(trial)
    assert trial.enroll("P1").repeated
    assert dump(db) == before


def test_a_token_is_shown_once_and_an_account_cannot_change_unnoticed(cli, trial, db):
    token = cli("user add watcher --role monitor --json --db", db).json["token"]
    assert token not in str(dump(db)) + cli("user list --json --db", db).out
    cli("user revoke watcher --db", db)
    assert [entry.kind for entry in trial.audit().entries] == ["create", "user", "revoke"]
    assert trial.verify().ok
    sql(db, "UPDATE accounts SET revoked = false")
    assert (
        "'accounts' disagrees with the ledger about 'watcher'" in trial.verify().problems[0].message
    )
