import csv
import re
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rarsite import InputError, VerificationError, create_trial
from tests.forgery import edit, forge
from tests.support import (
    at_a_terminal,
    drop_triggers,
    dump,
    entries,
    flat,
    make_design,
    sql,
    write_design,
)
from tests.tiers import deep

KEYS = {
    "eligibility": ["Aged 18 or over", "Has given written consent"],
    "factors": {"severity": ["mild", "severe"], "kit": [1, 2]},
    "allocation": {"balance": ["Site", "SEVERITY"]},
}
P1 = "enroll P1 --site LON --factor Severity=MILD --factor kit=1"


@pytest.fixture
def balanced(db):
    with create_trial(make_design(**KEYS), db, seed="s") as trial:
        yield trial


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("enroll P1 --site LON --eligible --factor kit=1", "severity from 'mild', 'severe'"),
        (f"{P1} --eligible --factor age=old", "Choose from: 'kit', 'severity'"),
        (f"{P1} --eligible".replace("MILD", "bad"), "Choose from: 'mild', 'severe'"),
        (f"{P1} --eligible --factor severity=severe", "twice"),
        (f"{P1} --eligible --factor severe", "with ="),
        (f"{P1} --eligible".replace("--site LON", ""), "needs each patient's site"),
        (P1, "--eligible if all of these hold: Aged 18 or over; Has given"),
        (f"{P1} --manual control --reason r", "--eligible"),
    ],
)
def test_a_missing_or_unknown_answer_uses_no_draw(cli, balanced, db, line, message):
    before = dump(db)
    assert message in flat(cli(line, "--db", db, code=2).err)
    assert dump(db) == before


def test_levels_are_recorded_repeated_corrected_and_exported(cli, balanced, db):
    first = cli(f"{P1} --eligible --json --db", db).json
    (entry,) = entries(db, "allocation")
    assert first["factors"] == entry["factors"] == {"severity": "mild", "kit": "1"}
    assert entry["eligible"] is True
    assert "DIFFER" not in cli("enroll P1 --site LON --db", db).out + cli(f"{P1} --db", db).out
    repeat = cli(P1.replace("MILD", "severe"), "--json", "--db", db).json
    assert repeat == first | {"repeated": True, "factors_differ": True}

    tallies = dump(db)["tallies"]
    cli("amend P1 --factor severity=Severe --site MAN --reason Misread --db", db)
    assert dump(db)["tallies"] == tallies
    assert "severity=severe" in cli("patients --db", db).out
    cli("export out.csv --db", db)
    (row,) = csv.DictReader(Path("out.csv").read_text().splitlines())
    assert (row["severity"], row["enrolled_as_severity"]) == ("severe", "mild")
    assert (row["site"], row["enrolled_as_site"]) == ("MAN", "LON")
    assert (row["kit"], row["factors_kit"]) == ("", "1")
    assert balanced.verify().ok


@pytest.mark.slow
@pytest.mark.parametrize(
    ("typed", "enrolled"),
    [("2\ngrave\nSevere\ny\ny\ny\n", 1), ("2\nsevere\ny\nn\ny\n", 0), ("\n", 0)],
)
def test_a_terminal_asks_for_each_level_and_criterion(typed, enrolled):
    with create_trial(make_design(**KEYS)) as trial:
        ran = at_a_terminal("enroll P1 --site LON", typed)
        assert (ran.code, trial.status().enrolled) == (0 if enrolled else 2, enrolled)
    if enrolled:
        asked = "not one of those.*Aged 18 or over.*consent.*severity: severe An allocation"
        assert re.search(asked, flat(ran.err))


@pytest.mark.parametrize("stray", ["UPDATE tallies SET n1 = n1 + 3", "DELETE FROM tallies"])
def test_edited_counts_by_level_stop_enrolment_and_show_no_arm(cli, balanced, db, stray):
    cli(f"{P1} --eligible --db", db)
    sql(db, stray)
    with pytest.raises(VerificationError, match="tallies"):
        balanced.enroll("P2", site="LON", factors={"severity": "mild", "kit": 2}, eligible=True)
    assert not re.search("n0|n1|control|treatment", cli("verify --db", db, code=4).out)


@pytest.mark.parametrize(
    ("change", "message"),
    [({"eligible": False}, "not confirmed"), ({"factors": {"kit": "1"}}, "No level was given")],
)
def test_replay_requires_the_answers(cli, balanced, db, change, message):
    cli(f"{P1} --eligible --db", db)
    drop_triggers(db)
    forge(db, lambda rows: edit(rows[1], **change))
    assert message in balanced.verify().problems[0].message


@pytest.mark.deep
@settings(max_examples=deep(3, 8))
@given(
    st.permutations(["site", "a", "b"]), st.permutations("xyz"), st.randoms(use_true_random=True)
)
def test_the_order_of_factors_and_levels_changes_nothing(order, levels, random):
    people = [
        (random.choice("LM"), *random.choices("xyz", k=2), random.randrange(2)) for _ in range(16)
    ]

    def run(names, levels):
        design = make_design(
            size=16,
            factors={name: list(levels) for name in names if name != "site"},
            allocation={"balance": names},
            analysis={"reruns": 199, "adjust_for": [name for name in names if name != "b"]},
        )
        with create_trial(design, f"{tempfile.mkdtemp()}/t.db", seed="s") as trial:
            for number, (site, a, b, outcome) in enumerate(people):
                trial.enroll(f"P{number}", site=site, factors={"a": a, "b": b})
                trial.record_outcome(f"P{number}", outcome)
            trial.lock()
            found = trial.analyze()
            chances = [row.probability for row in trial.export(unblinded=True).patients]
        return chances, found.score, found.conditional, found.rerandomization

    assert run(order, levels) == run(["site", "a", "b"], "xyz")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"factors": {"site": ["a", "b"]}}, "cannot be named"),
        ({"factors": {"alive": ["a", "b"]}}, "outcome's name"),
        ({"factors": {"f": ["a"]}}, "two levels"),
        ({"factors": {"f": ["a", "A"]}}, "twice"),
        ({"factors": {"f": "ab"}}, "must be a list"),
        ({"factors": {"f": list(range(51))}}, "at most 50"),
        ({"factors": {f"f{n}": [0, 1] for n in range(11)}}, "at most 10"),
        ({"eligibility": [f"c{n}" for n in range(51)]}, "at most 50"),
        ({"allocation": {"balance": ["age"]}}, "not a factor"),
        ({"allocation": {"balance": ["site"], "procedure": "dbcd"}}, "needs the procedure erade"),
        ({"allocation": {"balance": ["site"], "target": "complete"}}, "other than complete"),
        ({"allocation": {"balance": ["site"], "convention": "pin2025"}}, "pin2025"),
        ({"analysis": {"adjust_for": ["group"]}}, "update_every above 1"),
    ],
)
def test_a_wrong_design_is_named(keys, message):
    with pytest.raises(InputError, match=message):
        make_design(**keys)


def test_create_warns_of_what_is_not_adjusted_for_and_of_sparse_strata(cli):
    def warned(size, *names):
        design = write_design(**KEYS, size=size, analysis={"adjust_for": names})
        return flat(cli("create --dry-run", design).err)

    assert "balances site but does not adjust" in warned(200, "severity")
    assert "strata" not in warned(200, "severity") + warned(1000, "severity", "site")
    assert "will have fewer than 10" in warned(30, "severity", "kit")
    assert "more than 5 sites" in warned(100, "severity", "site")


def test_an_export_imports_back_whatever_the_factors_are_called(cli):
    names = ("visit", "ID", "Outcome?", "arm")
    with create_trial(make_design(factors=dict.fromkeys(names, ("a", "b")))) as trial:
        trial.enroll("P1", factors=dict.fromkeys(names, "a"))
        trial.record_outcome("P1", 1)
    cli("export out.csv")
    assert cli("import out.csv --json").json["unchanged"] == 1
