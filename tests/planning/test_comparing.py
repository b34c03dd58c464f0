import re
from pathlib import Path

import pytest

from rarsite import Plan, compare, read_design
from tests.support import flat, write_design


@pytest.mark.deep
def test_the_recommendation_has_the_most_successes_of_those_that_keep_the_power():
    choice = compare(40, (0.5, 0.9), Plan(reruns=99), loss=0.05, trials=3000)
    assert [d.allocation["target"] for d in choice.designs[:3]] == [
        "equal",
        "neyman-score",
        "rshir-score",
    ]
    kept = []
    for test, holds in (
        ("rerandomization", "by construction"),
        ("score", "for the stated conditions"),
    ):
        equal, *adaptive = (design for design in choice.designs if design.test == test)
        assert {"rshir-odds", "bayesian"} < {design.allocation["target"] for design in adaptive}
        for design in adaptive:
            margin = 1.645 * (design.reject_se**2 + equal.reject_se**2) ** 0.5
            assert design.within_loss == (design.reject - margin >= equal.reject - 0.05)
            assert (design.level_holds, bool(design.nominal_alpha)) == (holds, test == "score")
        kept += [design for design in adaptive if design.within_loss]
    assert 0 < len(kept) < len(choice.designs) - 2
    assert choice.recommended in kept
    assert choice.recommended.allocation == max(kept, key=lambda d: d.successes).allocation
    assert choice.recommended.successes > equal.successes + 1
    usual = choice.conventional
    assert (usual.allocation, usual.test, usual.level_holds) == (equal.allocation, "score", None)
    assert usual.reject > choice.designs[0].reject


def test_where_success_is_rare_it_passes_over_the_targets_that_favour_the_worse_arm():
    choice = compare(60, (0.05, 0.3), Plan(reruns=39), loss=0.1, trials=600)
    paper = choice.designs[2]
    assert (paper.favours_worse_arm, paper.share < 0.5) == (True, True)
    assert choice.recommended.allocation["target"] in ("rshir-odds", "bayesian")
    assert choice.recommended.share > 0.55


@pytest.mark.deep
def test_with_a_margin_it_writes_the_level_that_calibrate_finds(cli):
    line = "compare --size 40 --rates .7,.9 --sides 1 --margin 0.2 --trials 500 --write d.toml"
    found = cli(line, "--json").json
    assert {design["test"] for design in found["designs"]} == {"score"}
    written = read_design("d.toml").analysis
    assert (written.margin, written.alpha) == (0.2, 0.025)
    assert written.nominal_alpha == cli("calibrate d.toml --json").json["nominal_alpha"]


@pytest.mark.deep
def test_it_shows_that_drift_upsets_bayesian_most():
    choice = compare(100, (0.4, 0.6), Plan(reruns=19), trials=4000)
    covered = {d.name: d.coverage_under_drift for d in choice.designs if d.test != "score"}
    assert choice.coverage_drift == 0.5
    assert min(covered, key=covered.get).startswith("bayesian")
    assert covered["equal"] > 0.94


@pytest.mark.slow
@pytest.mark.parametrize(
    "line",
    ["--rates 0.5,0.9 --delay 30", "--rates 0.5,0.9 --loss 0 --trials 50"],
)
def test_it_says_when_adapting_gains_nothing(cli, line):
    found = cli(f"compare --size 30 --trials 1000 --reruns 39 --json {line}").json
    assert found["recommended"]["allocation"]["target"] == "equal"
    assert found["advice"].startswith("Adapting gains nothing here")


def test_the_written_design_keeps_the_rest_and_opens_a_trial(cli):
    arms = {"control": 'Plä"cebo <b>', "treatment": "A\\B"}
    given = write_design(size=30, arms=arms, allocation={"erade_alpha": 0.6}, blinding="double")
    line = f"compare {given} --rates 0.9,0.4 --loss 0.5 --trials 300 --write new.toml"
    shown = cli(line, "--report", "r.html").out
    before, after = read_design(given), read_design("new.toml")
    assert (after.arms, after.blinding, after.allocation.erade_alpha) == (
        before.arms,
        "double",
        0.6,
    )
    assert after.allocation.target == "bayesian"  # which gives the most successes, at any loss
    assert re.search(rf"bayesian.* {after.analysis.test} .* 7\d\.\d% .*RECOMMENDED", shown)
    assert "Power against successes" in Path("r.html").read_text()
    assert cli("create new.toml").err == ""
    assert "already exists" in cli(line, code=2).err


@pytest.mark.parametrize(
    ("line", "message"),
    [("--rates .5,.5", "equal"), ("--rates .5,.6 --loss 2", "from 0 to 1")],
)
def test_bad_input(cli, line, message):
    assert message in cli(f"compare --size 30 {line}", code=2).err


@pytest.mark.parametrize(
    ("test", "warning"), [("score", "at some success rates"), ("conditional", "drift")]
)
def test_create_says_when_the_primary_test_can_exceed_its_level(cli, test, warning):
    design = write_design(analysis={"test": test}, allocation={"smoothing": 1, "update_every": 5})
    ran = cli("create", design)
    assert re.search(f"can exceed its 5% level.*{warning}.*rarsite compare", ran.err)
    assert re.search("adding 1 to its successes.*each group of 5 patients", flat(ran.out))


def test_a_handful_of_trials_shows_nothing_and_says_so():
    choice = compare(30, (0.5, 0.9), trials=1)
    assert choice.recommended == choice.designs[0]
    assert "too few trials" in choice.warnings[0]
