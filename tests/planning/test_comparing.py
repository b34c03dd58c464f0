import re
from pathlib import Path

import pytest

from rarsite import Plan, compare, read_design
from tests.support import flat, write_design


@pytest.mark.deep
def test_the_recommendation_has_the_most_successes_of_those_that_keep_the_power():
    choice = compare(40, (0.5, 0.9), Plan(reruns=99), loss=0.05, trials=3000)
    equal, *adaptive = choice.designs
    assert {design.test for design in choice.designs} == {"rerandomization"}
    assert [d.allocation["target"] for d in choice.designs[:3]] == [
        "equal",
        "neyman-score",
        "rshir-score",
    ]
    for design in adaptive:
        margin = 1.645 * (design.reject_se**2 + equal.reject_se**2) ** 0.5
        assert design.within_loss == (design.reject - margin >= equal.reject - 0.05)
    kept = [design.successes for design in adaptive if design.within_loss]
    assert 0 < len(kept) < len(adaptive)
    assert choice.recommended.successes == max(kept) > equal.successes + 1
    usual = choice.conventional
    assert (usual.allocation, usual.test) == (equal.allocation, "score")
    assert usual.reject > equal.reject


@pytest.mark.parametrize(
    "line",
    ["--rates 0.05,0.3", "--rates 0.5,0.9 --delay 30", "--rates 0.5,0.9 --loss 0 --trials 50"],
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
    assert (after.analysis.test, after.allocation.target) == ("rerandomization", "rshir-score")
    assert re.search(r"rshir-score.* 6\d\.\d% .*RECOMMENDED", shown)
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
