import html
import re
from pathlib import Path

import pytest

from rarsite import create_trial, open_trial
from rarsite.allocation import arms
from rarsite.trial.enrolment import allocation, allocation_forms
from tests.support import DOSES, dump, flat, followed_for, make_design, write_design

EVERYTHING = {
    "size": 48,
    "blinding": "double",
    "arms": DOSES,
    "outcome": followed_for("90 days"),
    "patient_id_pattern": "[A-Z]{3}-[0-9]{3}",
    "eligibility": ["Adult"],
    "factors": {"severity": ["mild", "severe"]},
    "allocation": {
        "target": "bayesian",
        "min_share": 0.05,
        "update_every": 5,
        "balance": ["site", "severity"],
    },
    "monitoring": {"looks": [20], "futility": 0.2},
}
RATES = "--rates 0.3,0.05,0.5,0.8"


def top():
    page = Path("e.html").read_text()
    return flat(html.unescape(re.sub("<[^>]*>", " ", page[page.index("<h1") : page.index("<h2")])))


def test_a_design_with_everything_is_rehearsed_and_no_real_trial_is_touched(cli, monkeypatch):
    write_design(**EVERYTHING)
    with create_trial(make_design(), "real.db"):
        before = dump("real.db")
    monkeypatch.setenv("RARSITE_DB", "real.db")
    done = cli(f"demo design.toml {RATES} --site LON --site MAN --evidence e.html --json").json
    assert f"All {done['evidence']['checks']} checks passed" in top()
    assert (dump("real.db"), done["rehearsal"]) == (before, True)
    with open_trial(done["database"]) as trial:
        patients, kinds = trial.patients().patients, {each.kind for each in trial.audit().entries}
    assert {"planned-look", "drop", "kits", "lock"} <= kinds
    assert (len(patients), {each.site for each in patients}) == (48, {"LON", "MAN"})
    assert Path("e.html").read_text().count(", draw 0.") == 48


@pytest.mark.deep
@pytest.mark.parametrize(
    "keys",
    [
        {"size": 4},
        {
            "allocation": {"procedure": "dbcd"},
            "monitoring": {"looks": [1, 10]},
        },
        {
            "allocation": {"target": "equal", "control_share": 0.3},
            "outcome": followed_for("730 days"),
        },
        {"analysis": {"sides": 1, "margin": 0.1}, "patient_id_pattern": r"\d+"},
        {"analysis": {"test": "rerandomization", "reruns": 999}, "monitoring": {"looks": [10]}},
    ],
)
def test_other_designs_pass(cli, keys):
    write_design(**keys)
    assert "checks passed" in cli("demo design.toml --rates 0.1,0.95 --evidence e.html").out


def test_a_fault_in_the_rule_is_named_though_the_trial_verifies(cli, monkeypatch):
    real = arms.probability

    def blind_to_levels(rule, rho, j, n1, *_):
        return real(rule, rho, j, n1, 0, 0)

    monkeypatch.setattr(arms, "probability", blind_to_levels)
    write_design(allocation={"balance": ["site"]})
    said = flat(cli("demo design.toml --rates 0.5,0.8 --evidence e.html", code=4).err)
    assert "FAILED. The first: Allocation" in said
    assert re.search(r"FAILED: \d+ of \d+ checks.*Allocation \d+: P", top())
    assert "verified" not in top()


def test_a_fault_in_a_target_is_named_by_its_reference(cli, monkeypatch):
    monkeypatch.setattr(arms, "target_share", lambda *_: 0.5)
    write_design()
    cli("demo design.toml --rates 0.5,0.8 --evidence e.html", code=4)
    assert re.search("The target neyman-score.*0.555555556 0.500000000 FAIL", top())


@pytest.mark.parametrize(
    ("module", "guard", "named"),
    [
        (allocation_forms, "require_answers", "A patient who is not confirmed as eligible"),
        (allocation, "require_pattern", "does not fit the pattern"),
    ],
)
def test_a_fault_in_a_refusal_is_named(cli, monkeypatch, module, guard, named):
    monkeypatch.setattr(module, guard, lambda *_: None)
    write_design(eligibility=["Adult"], patient_id_pattern="P[0-9]+")
    assert named in flat(cli("demo design.toml --rates 0.5,0.8 --evidence e.html", code=4).err)
    assert re.search(f"FAILED.*{named}.*NOT refused FAIL", top())


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("design.toml", "needs --rates"),
        ("design.toml --rates 0.5,0.6,0.7", "2 arms, but 3 rates"),
        ("--rates 50,60", "from 0 to 1"),
        ("--evidence e.pdf", ".html"),
        ("design.toml --rates 0.5,0.6", "After 10 IDs"),
    ],
)
def test_what_cannot_be_rehearsed_is_refused(cli, line, said):
    write_design(patient_id_pattern="[0-9]")
    assert said in flat(cli(f"demo {line}", code=2).err)
