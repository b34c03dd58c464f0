import csv
import html
import itertools
import math
import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from rarsite import Allocation, Monitoring, Plan, compare, read_design, sample_size, simulate
from rarsite.parallel import WorkerPool
from rarsite.planning.batch import simulate_batch
from rarsite.planning.monte_carlo import MonteCarlo, example_shares
from rarsite.planning.study import Study
from rarsite.planning.sums import sums_of
from tests.planning.plain_trial import plain_trial
from tests.support import flat, write_design


@pytest.fixture(autouse=True)
def few_trials_for_warnings(monkeypatch):
    """A warning's re-randomized power takes seconds, and nothing here depends on its precision."""
    monkeypatch.setattr("rarsite.planning.study._SIDE_BUDGET", 2_000_000)


def one_look(look, futility=0, **changes):
    return Plan(
        monitoring=Monitoring(looks=[look], spending="pocock", futility=futility), **changes
    )


def assert_figures(found, means, rates):
    expected = {
        key: means[key]
        for key in ("reject", "expected_size", "share", "successes", "worse_arm_more")
    } | {
        "share_sd": math.sqrt(means["share_squared"] - means["share"] ** 2),
        "bias": means["difference"] / means["estimable"] - (rates[1] - rates[0]),
        "guess_rate": means["guessed"] / means["expected_size"],
    }
    assert {key: getattr(found, key) for key in expected} == pytest.approx(expected, abs=1e-9)
    assert found.treated[1] == pytest.approx(means["treated"], abs=1e-9)
    assert found.stop_by_look == pytest.approx([means["stopped"]], abs=1e-9)
    assert found.futility_by_look == pytest.approx([means["futile"]], abs=1e-9)


def replayed(plan, size, rates, batch, trial):
    def outcome_of(j, _):
        patient = batch.course[j]
        arrives = not plan.missing or bool(patient.known[trial])
        return bool(patient.success[trial]), arrives, patient.place and patient.place.stratum[trial]

    return plain_trial(
        plan, size, rates, lambda j, _: int(batch.course[j].given[trial]), outcome_of
    )


@pytest.mark.parametrize(
    "plan",
    [
        one_look(15, 0.2),
        one_look(15, 0.2, delay=6, drift=0.3, missing=0.2),
        one_look(22, missing=0.25, delay=3),
        one_look(18, 0.3, delay=100),
        one_look(15, 0.1, missing=0.1, sites=3, adjust_for=["site"], spread={"site": 0.3}),
    ],
)
def test_simulated_trials_end_as_plain_ones_with_the_same_patients(plan):
    size, rates, trials = 30, (0.4, 0.75), 400
    batch = simulate_batch(plan, size, rates, trials, np.random.default_rng(3), keep=True)
    plain = [replayed(plan, size, rates, batch, trial) for trial in range(trials)]
    assert batch.rejected[0].tolist() == [each["reject"] for each in plain]
    assert [len(batch.judgements(k)) for k in range(trials)] == [1 + p["looked"] for p in plain]
    means = {key: np.mean([each[key] for each in plain]) for key in plain[0]}
    assert 0.1 < means["stopped"] < 0.9
    sums = sums_of(batch, plan, size, rates)
    assert_figures(sums.figures(size, rates), means, rates)
    assert sums.horizon(size).successes == pytest.approx(means["successes_of_size"])


def test_imbalance_is_that_of_the_patients_enrolled():
    plan = one_look(12, 0.3, sites=3, delay=2, missing=0.1)
    batch = simulate_batch(plan, 30, (0.4, 0.7), 40, np.random.default_rng(1), keep=True)
    assert batch.ending.enrolled.min() < 30
    for trial, enrolled in enumerate(batch.ending.enrolled.astype(int)):
        pairs = [(p.place.levels[0, trial], p.given[trial]) for p in batch.course[:enrolled]]
        share = sum(arm for _, arm in pairs) / enrolled
        worst = max(abs(sum(arm - share for at, arm in pairs if at == k)) for k in range(3))
        assert batch.ending.imbalance[trial] == pytest.approx(worst)


@pytest.mark.parametrize(("look", "burn_in"), [(4, 1), (2, 2)])
def test_exact_figures_match_a_walk_through_all_paths(look, burn_in):
    size, rates, means = 6, (0.3, 0.8), Counter()
    plan = one_look(look, 0.3, alpha=0.2, allocation=Allocation(burn_in_per_arm=burn_in))
    for path in itertools.product([(0, 0), (0, 1), (1, 0), (1, 1)], repeat=size):
        chances = []

        def arm_of(j, pi, path=path, chances=chances):
            arm, success = path[j]
            chances.append((pi if arm else 1 - pi) * (rates[arm] if success else 1 - rates[arm]))
            return arm

        ended = plain_trial(plan, size, rates, arm_of, lambda j, _, p=path: (p[j][1], True, 0))
        chance = math.prod(chances) / 4 ** (size - len(chances))
        means.update({key: chance * value for key, value in ended.items()})
    assert means["futile"] > 0.05
    study = Study(plan, size, MonteCarlo(1, 1, WorkerPool()), exactly=True)
    assert_figures(study.enumeration.figures(plan, [rates])[0], means, rates)


def test_simulation_agrees_with_exact_over_several_looks():
    plan = Plan(monitoring=Monitoring(looks=[15, 30, 45], spending="pocock", futility=0.1))
    (true,) = simulate(60, [(0.5, 0.75)], plan, exact=True).scenarios
    (ours,) = simulate(60, [(0.5, 0.75)], plan, trials=40_000).scenarios
    for key in ("reject", "stop_by_look", "futility_by_look"):
        assert getattr(ours, key) == pytest.approx(getattr(true, key), abs=0.01)


def test_rerandomization_spends_its_level_with_groups_sites_and_missing_outcomes():
    conditions = {"sites": 2, "spread": {"site": 0.3}, "missing": 0.2, "delay": 3, "drift": 0.4}
    rule = Allocation(balance=["site"], update_every=10)
    plan = one_look(20, allocation=rule, adjust_for=["site"], alpha=0.2, **conditions)
    plan = replace(plan, test="rerandomization", reruns=99)
    (null,) = simulate(40, [(0.5, 0.5)], plan, trials=4000).scenarios
    # Pocock's function has spent 12.4% by half way, which is 12 of the 100 paths.
    assert null.stop_by_look[0] == pytest.approx(0.12, abs=0.02)
    assert null.reject == pytest.approx(0.2, abs=0.025)


@pytest.mark.parametrize("delay", [0, 1])
def test_the_worst_type_one_error_ignores_futility(cli, delay):
    line = f"simulate --size 24 --rates .5,.8 --looks 12 --delay {delay} --trials 200"
    plain, futile = (flat(cli(line + more).out) for more in ("", " --futility 0.5"))
    worst = re.search(r"Worst type-I error of rshir-score.*?\)(?=\.)", plain)[0]
    assert f"{worst}, if no trial stops for futility" in futile


def test_options_override_the_file_and_the_output_shows_the_stops(cli):
    design = write_design(size=30, monitoring={"looks": [15], "futility": 0.1})
    line = f"simulate {design} --rates .5,.9 --exact"
    (found,) = cli(f"{line} --looks 10 --looks 20 --spending pocock --json").json["scenarios"]
    assert found["monitoring"] == {"looks": [10, 20], "spending": "pocock", "futility": 0.1}
    first, second = found["stop_by_look"]
    assert found["expected_size"] == pytest.approx(30 - 20 * first - 10 * second)
    (row,) = csv.DictReader(cli(f"{line} --looks 10,20 --spending pocock --csv -").out.splitlines())
    assert list(row)[38:40] == ["spread", "expected_size"]
    assert (row["looks"], row["stop_by_look"]) == ("10 20", f"{first} {second}")
    (found,) = cli(f"{line} --looks none --test wald --json").json["scenarios"]
    assert found["expected_size"] == 30
    assert not {"monitoring", "stop_by_look", "futility_by_look"} & set(found)
    shown = flat(cli(line).out)
    assert re.search(r"Stops by look .* complete 0.5 0.9 2\d\.\d \S+% at 15 \(\S+% futile", shown)
    assert "The rerandomization test holds the level" in shown
    assert "conditional" not in shown


def test_the_report_lists_the_boundaries_and_its_command_reproduces_it(cli):
    cli(
        "simulate --size 25 --rates .5,.9 --exact --looks 5,10,15,20 --futility 0.5 --report r.html"
    )
    page = Path("r.html").read_text()
    cells = re.findall("<td>(.*?)</td>", page)
    # The boundaries are rpact's. With a futility of a half, the limit is 1.96 √t.
    assert "4 20 2.44% 2.290 1.817 Final 25 5% 2.031 -" in " ".join(cells)
    assert page.count('src="data:image') == 6
    command = html.unescape(re.search(r"<code>rarsite (.*?)</code>", page, re.DOTALL)[1])
    cli(command.replace("\\\n", ""))
    assert Path("plan.html").read_text() == page


def test_an_example_trial_ends_where_it_stops():
    shares = example_shares(one_look(20, delay=2), 40, (0, 1), 1, 3)
    assert np.isfinite(shares).sum(axis=0).tolist() == [22] * 3


def test_the_sample_size_leaves_the_looks_where_they_are(cli):
    rates, plan = (0.3, 0.8), one_look(16, 0.05)
    found = sample_size(rates, 0.8, plan)
    sizes = range(found.size - 1, found.size + 5)
    before, *powers = (simulate(n, [rates], plan, exact=True).scenarios[0].reject for n in sizes)
    assert found.exact
    assert before < 0.8 <= min(powers)
    assert found.power == powers[0]
    shown = flat(cli("sample-size --rates .3,.8 --power .8 --looks 50 --delay 1 --trials 500").out)
    assert re.search("Size: 51 patients Expected size: 5.* too small for the last look", shown)


@pytest.mark.deep
def test_compare_does_not_reward_a_design_for_stopping_late():
    choice = compare(40, (0.1, 0.8), one_look(20, reruns=59), loss=0.5, trials=1000)
    most = max(choice.designs, key=lambda design: design.successes)
    assert most.expected_size > choice.recommended.expected_size
    assert choice.recommended.successes_of_size == max(d.successes_of_size for d in choice.designs)
    for design in choice.designs:  # at these rates, all but no stop is for harm
        later = 0.8 * (40 - design.expected_size)
        assert design.successes_of_size == pytest.approx(design.successes + later, abs=0.02)


def test_compare_writes_the_looks(cli):
    given = write_design(size=20, analysis={"test": "conditional"})
    line = f"compare {given} --rates .4,.9 --trials 50 --reruns 19 --looks 10 --futility 0.1"
    shown = flat(cli(f"{line} --write new.toml --report r.html").out)
    assert read_design("new.toml").monitoring == Monitoring(looks=[10], futility=0.1)
    for text in shown, Path("r.html").read_text():
        assert "ranked by the successes of all 20 patients" in text
        assert "Expected size" in text


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("simulate --size 68 --looks 0.5", "whole numbers of known outcomes"),
        ("simulate --size 68 --looks 30,", "whole numbers of known outcomes"),
        ("simulate --size 68 --looks 40,20", "must rise"),
        ("simulate --size 68 --looks 68", "not below the size"),
        ("compare --size 68 --looks 70", "not below the size"),
        ("simulate --size 68 --futility 0.1", "--looks 50,100"),
        ("simulate --size 68 --looks 30 --futility 10", "futility must be"),
        ("simulate --size 68 --looks 30 --spending haybittle", "pocock"),
        ("simulate --size 68 --looks 30 --test conditional", "no boundaries"),
        ("simulate --size 68 --looks 30 --test rerandomization --exact", "simulate instead"),
        ("sample-size --power .9 --looks 4 --futility .5 --delay 1 --trials 200", "Look later"),
    ],
)
def test_bad_input(cli, line, message):
    assert message in cli(f"{line} --rates .3,.8", code=2).err
