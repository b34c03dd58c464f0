import pytest

from rarsite import InputError, create_trial
from rarsite.rehearsal.plain_rule import plain_probability
from tests.forgery import edit, forge
from tests.support import drop_triggers, entries, make_design

RULE = {"smoothing": 2, "update_every": 5}


def test_a_group_keeps_the_target_of_the_counts_that_stood_when_it_began(db):
    design, n, m, s = make_design(allocation=RULE), [0, 0], [0, 0], [0, 0]
    with create_trial(design, db, seed="s") as trial:
        expected = []
        for j in range(20):
            if j % 5 == 0:
                stood = *m, *s
            expected.append(plain_probability(design.allocation, 20, j, n[1], *stood))
            if j in (7, 10):  # a manual allocation counts, and may begin a group
                receipt = trial.enroll_manually(f"P{j}", "control", reason="outage")
            else:
                receipt = trial.enroll(f"P{j}")
            arm, success = receipt.arm == "treatment", receipt.arm == "treatment" or j % 3 == 0
            trial.record_outcome(f"P{j}", int(success))
            n[arm], m[arm], s[arm] = n[arm] + 1, m[arm] + 1, s[arm] + success
        rows = trial.export(unblinded=True).patients
        assert [row.probability for row in rows] == pytest.approx(expected, abs=1e-10)
        assert len({row.target for row in rows}) == 4
        assert trial.verify().ok
        drop_triggers(db)
        forge(db, lambda ledger: edit(ledger[13], target=0.5))
        assert "the rule gives" in trial.verify().problems[0].message


def test_a_design_stores_the_later_keys_only_if_it_uses_them(trial, db):
    create_trial(make_design(name="Calm", allocation=RULE), db).__exit__()
    plain, calm = (made["design"]["allocation"] for made in entries(db, "create"))
    assert [made["rule_version"] for made in entries(db, "create")] == [1, 2]
    assert calm == plain | RULE
    assert not plain.keys() & RULE.keys()


@pytest.mark.parametrize("key", [{"smoothing": 1}, {"update_every": 2}, {"target": "equal"}])
def test_the_published_convention_takes_none_of_them(key):
    with pytest.raises(InputError, match="pin2025"):
        make_design(allocation=key | {"convention": "pin2025"})
