"""Replay refuses what an act would, goes on after a fault, and knows what it cannot read."""

import json

import pytest

from rarsite import UnavailableError, create_trial, open_trial
from rarsite.allocation.settings import RULES
from rarsite.trial.core import seals
from tests.forgery import edit, forge
from tests.support import drop_triggers, dump, make_design, run_patients


@pytest.fixture
def staffed(db):
    design = make_design(blinding="double", patient_id_pattern="P[0-9]")
    with create_trial(design, db, seed="s") as trial:
        for site in ("LON", "MAN"):
            trial.add_site(site)  # entries 2 and 4
            trial.create_kits(site, control=6, treatment=6)  # 3 and 5
        trial.add_user("leaver", role="statistician")
        trial.revoke_user("leaver")
        trial.add_user("nurse", role="coordinator", site="MAN")
        trial.enroll("P1", site="LON")  # 9
        trial.status(unblinded=True)  # 10
        trial.pause(reason="r")  # 11
        drop_triggers(db)
        yield trial


def changed(number, **changes):
    return lambda rows: edit(rows[number - 1], **changes)


def signed(number, **fields):
    return lambda rows: rows[number - 1].update(fields)


def down_to_one_kit_of_the_other_arm(rows):
    other = {"control": "treatment", "treatment": "control"}[json.loads(rows[8]["payload"])["arm"]]
    edit(rows[2], **{other: json.loads(rows[2]["payload"])[other][:1]})


FORGERIES = {
    "below the reserve": (down_to_one_kit_of_the_other_arm, 9, "short of kits"),
    "unknown site": (changed(9, site="YRK"), 9, "no site 'YRK'"),
    "misspelled site": (changed(9, site="lon"), 9, "not spelled as"),
    "against the pattern": (changed(9, patient="Q1"), 9, "not in the form of an ID"),
    "revoked account": (signed(10, actor="leaver", login="token:statistician"), 10, "revoked"),
    "unknown account": (signed(10, actor="nobody", login="token:statistician"), 10, "not exist"),
    "borrowed role": (signed(10, actor="nurse", login="token:statistician"), 10, "not exist"),
    "wrong role": (signed(10, actor="nurse", login="token:coordinator"), 10, "may not do this"),
    "other site": (signed(9, actor="nurse", login="token:coordinator"), 9, "another site"),
    "no time": (signed(10, at="teatime"), 10, "not a time"),
    "no such day": (signed(10, at="2026-02-30T00:00:00.000000Z"), 10, "not a time"),
    "no reason": (changed(11, reason=None), 11, "no reason"),
    "endless reason": (changed(11, reason="x" * 2001), 11, "cannot read"),
    "escape in a reason": (changed(11, reason="\x1b[2J"), 11, "cannot read"),
    "early archive": (changed(10, what="archive"), 10, "holds the seed"),
    "kits for no site": (changed(5, site="YRK"), 5, "no site 'YRK'"),
    "shipment named twice": (changed(5, shipment="s1"), 5, "shipment's name"),
    "coordinator without a site": (changed(8, site=None), 8, "site is needed"),
}


@pytest.mark.parametrize(("change", "entry", "message"), FORGERIES.values(), ids=FORGERIES)
def test_replay_objects_to_what_no_act_would_write(staffed, db, change, entry, message):
    forge(db, change)
    assert [p.entry for p in staffed.verify().problems if message in p.message] == [entry]


@pytest.mark.parametrize(
    "early", [changed(3, old="failure", reason="r"), changed(3, new="failure"), changed(3, x=1)]
)
def test_an_early_fault_hides_no_later_one(db, early):
    with create_trial(make_design(size=70), db) as trial:
        run_patients(trial, 70)
        drop_triggers(db)
        forge(db, lambda rows: (early(rows), edit(rows[139], draw=0.5)))
        found = trial.verify()
    assert found.allocations == 70
    assert found.problems[0].entry in (3, 4)
    assert [p.entry for p in found.problems if "the seed gives" in p.message] == [140]


LINES = ["enroll P9", "outcome P1 0 --reason r", "status", "unblind P1 --reason r", "site add X"]


@pytest.mark.parametrize(
    "change",
    [
        signed(2, kind="teleport"),
        signed(3, version=99),
        lambda rows: rows.append(rows[-1] | {"kind": "teleport"}),
        changed(1, rule_version=99),
    ],
)
def test_an_entry_from_a_newer_release_stops_every_act(cli, trial, db, change):
    run_patients(trial, 2)
    drop_triggers(db)
    forge(db, change)
    before = dump(db)
    for line in (*LINES, "lock --unverified --reason r", "audit"):
        assert "Install a newer rarsite" in cli(line, "--db", db, code=5).err
    assert "install a newer rarsite" in cli("verify --db", db, code=4).out
    assert dump(db) == before


def test_a_trial_keeps_its_rule_when_a_newer_one_arrives(db, monkeypatch):
    with create_trial(make_design(name="Old", allocation={"smoothing": 1}), db, seed="s") as old:
        run_patients(old, 5)
        with monkeypatch.context() as later_release:
            later_release.setattr(seals, "_vocabulary", seals._vocabulary.__wrapped__)
            later_release.setitem(
                RULES, 99, lambda given: RULES[1](given)._replace(burn_in_per_arm=5)
            )
            later_release.setattr("rarsite.trial.opening.version_for", lambda _: 99)
            with create_trial(
                make_design(name="New", allocation={"smoothing": 1}), db, seed="s"
            ) as new:
                run_patients(new, 2)
                assert new.export(unblinded=True).patients[1].probability in (4 / 9, 5 / 9)
                assert new.verify().ok
            old.enroll("P6")
            assert old.verify().ok
        assert old.verify().ok
    with open_trial(db, "New") as new, pytest.raises(UnavailableError, match="newer rarsite"):
        new.enroll("P3")
