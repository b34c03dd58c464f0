from pathlib import Path

import pytest

from tests.support import dump, flat, sql, stock

LABELS = {"control": "Placebo", "treatment": "Drug"}


@pytest.mark.parametrize("pharmacy_told", [False, True])
def test_after_a_wrong_kit_the_kit_in_hand_gives_the_right_drug(cli, blinded, db, pharmacy_told):
    arms = stock(blinded)
    allocated = blinded.enroll("P1", site="LON").kit
    taken = next(kit for kit in arms if arms[kit] != arms[allocated])
    blinded.flag("P1", reason=f"Given {taken}")
    if pharmacy_told:
        blinded.replace_kit(taken, reason="Taken by mistake")
    shown = flat(cli("unblind P1 --reason anaphylaxis --db", db).out)
    assert f"may not have had what was allocated. Flagged: Given {taken}" in shown
    assert "rarsite unblind --kit CODE" in shown

    found = cli("unblind --reason anaphylaxis --json --kit", taken.lower(), "--db", db).json
    assert (found["kit"], found["arm"]) == (taken, arms[taken])
    assert (found["arm_label"], found["written_off"]) == (LABELS[arms[taken]], not pharmacy_told)
    assert blinded.kit_stock().sites[0].available == 18
    blinded.close_enrolment(reason="r")
    blinded.lock(reason="r")
    assert blinded.unblind(kit=allocated, reason="r").patient == "P1"
    cli("analyze --report r.html --db", db)
    report = Path("r.html").read_text()
    assert f"emergency unblinding of the kit {taken}<" in report
    assert f"of the kit {allocated}, allocated to P1" in report
    assert (f"kit {taken} written off" in report) == pharmacy_told
    assert "3 emergency unblindings" in report


def test_unblinding_a_patient_shows_a_replacement(cli, blinded, db):
    stock(blinded)
    first = blinded.enroll("P1", site="LON").kit
    second = blinded.replace_kit(first, reason="Vial cracked").kit
    shown = flat(cli("unblind P1 --reason r --db", db).out)
    assert f"earlier kit, {first}, held the same and was replaced: Vial cracked" in shown
    assert f"their kit is {second}" in shown


@pytest.mark.parametrize("what", ["", "P1 --kit K000-0000", "--kit nonsense"])
def test_an_unclear_request_discloses_nothing(cli, blinded, db, what):
    stock(blinded)
    blinded.enroll("P1", site="LON")
    before = dump(db)
    cli(f"unblind {what} --reason r --db", db, code=2)
    assert dump(db) == before


def test_a_kit_is_unblinded_whatever_else_was_edited_but_never_on_an_edited_arm(cli, blinded, db):
    (kit, arm), (other, _), *_ = stock(blinded).items()
    sql(db, f"UPDATE kits SET state = 'used' WHERE kit <> '{kit}'", "UPDATE trials SET n0 = 9")
    assert blinded.unblind(kit=kit, reason="r").arm == arm
    sql(db, "UPDATE kits SET arm = CASE arm WHEN 'control' THEN 'treatment' ELSE 'control' END")
    assert "ask the pharmacy" in cli("unblind --reason r --kit", other, "--db", db, code=4).err
