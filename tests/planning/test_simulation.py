import csv
import html
import os
import re
import signal
import subprocess
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from rarsite import Allocation, Plan, __version__, create_trial, simulate
from rarsite.allocation.draw import allocation_draw
from rarsite.planning.patients import new_cohort, patients
from tests.stress import PROCESSES
from tests.support import RARSITE, flat, make_design, write_design


@pytest.mark.parametrize(
    ("rule", "test"),
    [
        ({}, "score"),
        ({"target": "neyman-score", "procedure": "dbcd", "zero_variance": "clamp"}, "score"),
        ({"target": "neyman-wald", "convention": "pin2025"}, "wald"),
        ({"target": "rshir-wald", "procedure": "smle", "min_share": 0.4}, "agresti-caffo"),
        ({"smoothing": 1.5}, "score"),
        ({"target": "equal"}, "score"),
        ({"target": "complete", "burn_in_per_arm": 5}, "score"),
    ],
)
def test_monte_carlo_agrees_with_exact(rule, test):
    plan, rates = Plan(allocation=Allocation(**rule), test=test), [(0.635, 0.893), (0.2, 0.2)]
    exact = simulate(50, rates, plan, exact=True).scenarios
    for ours, true in zip(simulate(50, rates, plan, trials=40_000).scenarios, exact, strict=True):
        assert ours.reject_se == pytest.approx(
            (true.reject * (1 - true.reject)) ** 0.5 / 200, rel=0.05
        )
        # Four standard errors, from the standard deviation or a bound on it.
        for key, deviation in {
            "reject": 200 * ours.reject_se,
            "share": true.share_sd,
            "share_sd": true.share_sd,
            "successes": 4,
            "bias": 0.2,
            "worse_arm_more": 0.5,
            "guess_rate": 0.1,
        }.items():
            assert getattr(ours, key) == pytest.approx(getattr(true, key), abs=deviation / 50), key


@pytest.mark.slow
@pytest.mark.parametrize("rule", [{}, {"smoothing": 2, "update_every": 7}, {"target": "equal"}])
@pytest.mark.parametrize(("delay", "missing"), [(0, 0), (1, 0), (7, 0.2), (100, 0)])
def test_the_simulator_and_a_live_trial_allocate_alike(delay, missing, rule):
    size, rates, luck = 60, (0.55, 0.85), np.random.default_rng(5).random((60, 2))
    live, waiting = [], []
    with create_trial(make_design(size=size, allocation=rule), seed="s") as trial:
        for number in range(size):
            live.append(trial.enroll(f"P{number}").arm == "treatment")
            lost, success = luck[number, 1] < missing, luck[number, 0] < rates[live[-1]]
            waiting.append((f"P{number}", "missing" if lost else int(success)))
            if len(waiting) > delay:
                trial.record_outcome(*waiting.pop(0))
    draws = (
        np.c_[[allocation_draw("s", number + 1), *luck[number, : 2 if missing else 1]]]
        for number in range(size)
    )
    plan = Plan(allocation=Allocation(**rule), delay=delay, missing=missing)
    scripted = SimpleNamespace(random=lambda out: next(draws))
    simulated = patients(plan, rates, new_cohort(plan, size, 1), scripted)
    assert [patient.given.item() for patient in simulated] == live


def test_drift_runs_from_the_first_patient_to_the_last():
    plan = Plan(drift=0.8)
    steps = patients(plan, (0.5, 0.5), new_cohort(plan, 5, 40_000), np.random.default_rng(1))
    rates = [patient.success.mean() for patient in steps]
    assert rates == pytest.approx([0.1, 0.3, 0.5, 0.7, 0.9], abs=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("test", ["conditional", "rerandomization"])
def test_nested_tests_hold_their_level_with_delay_and_missing_outcomes(test):
    plan = Plan(test=test, reruns=99, delay=4, missing=0.2, alpha=0.1)
    null, apart = simulate(40, [(0.7, 0.7), (0.2, 0.9)], plan, trials=4000).scenarios
    assert 0.07 < null.reject < 0.1 + 3 * null.reject_se
    assert apart.reject > 0.9


@pytest.mark.deep
@pytest.mark.parametrize(("test", "error"), [("conditional", 0.085), ("rerandomization", 0.041)])
def test_only_rerandomization_holds_its_level_under_drift(test, error):
    (found,) = simulate(68, [(0.7, 0.7)], Plan(test=test, drift=0.5), trials=3000).scenarios
    assert found.reject == pytest.approx(error, abs=3.5 * found.reject_se)


@pytest.mark.deep
def test_results_depend_on_the_seed_alone():
    def run(rates=((0.6, 0.8), (0.3, 0.3)), **how):
        return simulate(68, rates, **{"trials": 60_000, "seed": 7} | how).scenarios

    with ThreadPoolExecutor(3) as threads:
        assert run(workers=1) == run(workers=2) == run(executor=threads)
    with ProcessPoolExecutor(1, PROCESSES) as elsewhere:
        assert run(executor=elsewhere) == run()
    assert run(workers=3)[1:] == run([(0.3, 0.3)])
    assert run(seed=8) != run()


def test_json_holds_the_scenarios_asked_for_in_order(cli):
    design = write_design(size=30, allocation={"burn_in_per_arm": 3, "procedure": "dbcd"})
    line = (
        f"simulate {design} --rates .6,.8 --rates .1,.1 --target neyman-score --target rshir-score"
    )
    document = cli(line, "--burn-in-per-arm", 4, "--trials", 50, "--seed", 3, "--json").json
    assert (document["seed"], document["version"]) == (3, __version__)
    assert [(s["design"]["target"], s["p0"]) for s in document["scenarios"]] == [
        (target, p0) for target in ("neyman-score", "rshir-score") for p0 in (0.6, 0.1)
    ]
    design = document["scenarios"][0]["design"]
    assert (design["size"], design["procedure"], design["burn_in_per_arm"]) == (30, "dbcd", 4)
    assert document["scenarios"][1]["worse_arm_more"] is None
    assert "worse_arm_more is null" in document["notes"][0]


def test_csv_carries_the_design_the_seed_and_the_version(cli):
    printed = cli("simulate --size 50 --rates .9,.9 --exact --target complete --csv -").out
    cli("simulate --size 50 --rates .9,.9 --exact --target complete --csv out.csv")
    assert Path("out.csv").read_text() == printed
    (row,) = csv.DictReader(printed.splitlines())
    assert (row["size"], row["target"], row["seed"], row["version"]) == (
        "50",
        "complete",
        "1",
        __version__,
    )
    assert float(row["reject"]) == pytest.approx(0.04199171541686)


def test_a_small_level_needs_no_further_option(cli):
    line = "simulate --size 40 --rates 0.1,0.6 --alpha 0.001 --test conditional --json"
    exact = cli(line, "--exact").json["scenarios"][0]["reject"]
    assert cli(line, "--trials", 60).json["scenarios"][0]["reject"] == pytest.approx(exact, abs=0.2)
    assert "never reach" in cli(line, "--reruns", 99, code=2).out


def test_the_table_warns_plainly(cli):
    shown = flat(cli("simulate --size 68 --rates 0.635,0.893 --rates 0.1,0.3 --exact").out)
    assert "type-I error reaches 8.50%" in shown
    assert "The conditional test holds the level, with a power of 66.4% instead of 73.0%" in shown
    assert "At rates 0.1 and 0.3, rshir-score favours the worse arm" in shown
    assert "complete 0.635 0.893 73.40%" in shown
    assert "0.893, rshir-score favours" not in shown


@pytest.mark.slow
@pytest.mark.parametrize(
    "method",
    [
        "--exact",
        "--trials 300 --delay 2 --drift -0.1",
        "--trials 300 --sites 2 --factor 'age band=2' --balance site --adjust-for 'age band' "
        "--spread site=0.1",
    ],
)
def test_the_report_stands_alone_and_its_command_reproduces_it(cli, method):
    design = write_design(size=12, arms={"control": "<script>", "treatment": "{{x}}"})
    cli(f"simulate {design} --rates 0.4,0.8 --erade-alpha 0.3 {method} --report a.html")
    page = Path("a.html").read_text()
    assert "&lt;script&gt;" in page
    assert "{{x}}" in page
    assert re.findall(r'(?:src|href)="(.{10})', page) == ["data:image"] * 5
    command = html.unescape(re.search(r"<code>rarsite (.*?)</code>", page, re.DOTALL)[1])
    cli(command.replace("\\\n", ""))
    results = "<h2>Scenarios"
    assert Path("plan.html").read_text().partition(results)[2] == page.partition(results)[2]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("simulate --rates .5,.5", "--size"),
        ("simulate --size 68 --rates 0,5,0,6", "decimal points"),
        ("simulate --size 68 --rates 60,80", "from 0 to 1"),
        ("simulate --size 68 --rates nan,1", "from 0 to 1"),
        ("simulate --size 68 --rates .9,.9 --drift .3", "smaller drift"),
        ("simulate --size 3 --rates .5,.5", "more than half"),
        ("simulate --size 68 --rates .5,.5 --trials 0", "trials must be"),
        ("simulate --size 68 --rates .5,.5 --seed -1", "seed must be"),
        ("simulate --size 68 --rates .5,.5 --workers 0", "workers must be"),
        ("simulate --size 68 --rates .5,.5 --report a.db", ".html"),
        ("simulate --size 68 --rates .5,.5 --balance site", "--sites"),
        ("simulate --size 68 --rates .5,.5 --spread age=0.1", "not a factor"),
        ("simulate --size 68 --rates .9,.9 --sites 2 --spread site=0.3", "smaller drift or spread"),
        ("simulate --size 68 --rates .5,.5 --adjust-for group", "update_every"),
        ("simulate --size 68 --rates .5,.5 --sites 2 --exact", "simulate instead"),
        ("sample-size --rates .5,.5 --power .8", "equal"),
        ("sample-size --rates .5,.6 --power 80", "below 1"),
        ("sample-size --rates .5,.501 --power .8", "more than 100,000"),
    ],
)
def test_bad_input(cli, line, message):
    assert message in cli(line, code=2).err


@pytest.mark.deep
@pytest.mark.parametrize(("stop", "code"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_a_long_run_shows_progress_and_stops_cleanly(stop, code):
    line = "simulate --size 1502 --rates .6,.8 --trials 100000000 --workers 2 --csv out.csv"
    with subprocess.Popen(
        [*RARSITE, *line.split()],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        line = run.stderr.readline()
        line = run.stderr.readline() if line.startswith("Compiling") else line
        assert line.startswith("Simulating rshir-score: 0%")
        os.killpg(run.pid, stop)
        said = run.stderr.read()
    assert said.endswith("Error: Stopped. Nothing is half written.\n") == (stop == signal.SIGINT)
    assert (run.returncode, "Traceback" in said) == (code, False)
    assert os.listdir() == []
    with pytest.raises(ProcessLookupError):
        os.killpg(run.pid, 0)


@pytest.mark.slow
@pytest.mark.parametrize("test", ["conditional", "rerandomization"])
def test_adjusted_nested_tests_hold_their_level_when_sites_differ(test):
    rule = Allocation(balance=["site"], update_every=20)
    conditions = {"sites": 3, "spread": {"site": 0.6}, "missing": 0.1, "delay": 2}
    plan = Plan(
        allocation=rule, test=test, reruns=99, alpha=0.1, adjust_for=["group"], **conditions
    )
    null, apart = simulate(60, [(0.5, 0.5), (0.3, 0.7)], plan, trials=3000).scenarios
    assert 0.07 < null.reject < 0.1 + 3 * null.reject_se
    assert apart.reject > 0.8


@pytest.mark.deep
def test_an_unasked_comparison_does_not_refuse_a_design_that_balances_much(cli):
    names = [f"f{number}" for number in range(3)]
    factors = " ".join(f"--factor {name}=20 --balance {name}" for name in names)
    line = f"simulate --size 20 --rates .2,.8 --trials 100 --alpha 0.2 --smoothing 1 {factors}"
    assert "The rerandomization test holds the level" in flat(cli(line).out)
