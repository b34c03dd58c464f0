import pytest

from rarsite import InputError, create_trial
from tests.support import flat, make_design


@pytest.fixture
def given():
    with create_trial(make_design(blinding="double")) as trial:
        for site in ("LON", "MAN"):
            trial.add_site(site)
        trial.create_kits("LON", each=5, shipment="A")
        yield trial, trial.enroll("P1", site="LON").kit


def test_a_receipt_warns_while_its_kits_shipment_is_out_of_use(given, cli):
    trial, kit = given
    trial.amend("P1", site="MAN", reason="Moved")
    assert f"Call MAN now: P1 has {kit}." in flat(cli("kits hold A --reason Fridge").out)
    assert f"DO NOT GIVE the kit {kit}" in flat(cli("enroll P1 --site MAN").out)
    assert trial.receipt("P1").kit_state == "on hold"
    trial.release_kits("A")
    assert (trial.receipt("P1").kit_state, trial.receipt("P1").warnings) == (None, ())
    trial.discard_kits("A", reason="Spoilt")
    assert not trial.release_kits("A").changed
    assert trial.receipt("P1").kit_state == "written off"
    trial.create_kits("MAN", each=1)
    trial.replace_kit(kit, reason="Spoilt")
    assert trial.receipt("P1").warnings == ()


def test_a_shipment_with_no_unused_kit_can_still_be_recalled(given):
    trial, _ = given
    for each in trial.list_kits().kits:
        if each.state == "available":
            trial.replace_kit(each.kit, reason="Lost")
    assert [trial.hold_kits("A", reason="Recall").changed for _ in range(2)] == [True, False]
    assert trial.receipt("P1").kit_state == "on hold"
    assert [trial.release_kits("A").changed for _ in range(2)] == [True, False]
    assert trial.verify().ok


def test_a_kits_code_needs_no_hyphen(given):
    trial, kit = given
    for typed in (kit.replace("-", ""), kit.replace("-", " ").lower(), kit.replace("-", "–")):
        assert trial.unblind(kit=typed, reason="r").kit == kit
        assert [each.patient for each in trial.patients(search=typed).patients] == ["P1"]
    with pytest.raises(InputError, match="no kit"):
        trial.unblind(kit=f"{kit}0", reason="r")
