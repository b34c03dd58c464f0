import re
import shlex
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from rarsite import Allocation, Monitoring, Plan, calibrate, read_design, sample_size, simulate
from rarsite.exchange.template import template_design
from tests.support import flat, write_design

PAPER = (0.635, 0.893)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rule", "level", "power"),
    [
        ({"target": "equal"}, 0.045, 0.724),
        ({"smoothing": 8}, 0.037, 0.706),
        ({"smoothing": 4, "update_every": 17}, 0.034, 0.685),
        ({}, 0.021, 0.601),
    ],
)
def test_the_levels_are_those_of_an_independent_search(rule, level, power):
    found = calibrate(68, Plan(allocation=Allocation(**rule)), [PAPER], trials=100_000)
    assert found.nominal_alpha == pytest.approx(level, abs=0.0021)
    assert found.scenarios[0].reject == pytest.approx(power, abs=0.012)
    assert found.worst_type_one.value <= 0.05 < found.uncalibrated_type_one
    assert found.worst_type_one.se <= 0.05 / 50


@pytest.mark.slow
@pytest.mark.parametrize(
    ("size", "plan"),
    [
        (50, Plan(sides=1, margin=0.15, allocation=Allocation(target="rshir-odds"))),
        (68, Plan()),
        (60, Plan(sides=1, margin=1.5, measure="ratio")),
        (60, Plan(monitoring=Monitoring(looks=[20, 40], spending="pocock"))),
        (160, Plan(allocation=Allocation(target="bayesian", min_share=0.1))),
        (170, Plan(sides=1, allocation=Allocation(target="equal"))),
    ],
)
def test_enumeration_confirms_the_level_at_200_rates(size, plan):
    """The last two are too large for the search itself to enumerate."""
    found = calibrate(size, plan)
    rates = list(map(plan.null_rates, np.linspace(*found.range, 200).tolist()))
    held = replace(plan, nominal_alpha=found.nominal_alpha)
    errors = [s.false_rejection for s in simulate(size, rates, held, exact=True).scenarios]
    assert 0.6 * plan.alpha < max(errors) <= plan.alpha * (1 + 2 / 50)


def test_the_level_holds_under_the_conditions_that_it_was_given():
    plan = Plan(delay=3, missing=0.1, drift=0.4, monitoring=Monitoring(looks=[15]))
    found = calibrate(30, plan, range=(0.6, 0.75), guard=0)
    held = replace(plan, nominal_alpha=found.nominal_alpha)
    again = simulate(30, [(0.6, 0.6), (0.75, 0.75)], held, trials=100_000, seed=99).scenarios
    assert max(s.reject for s in again) == pytest.approx(0.05, abs=0.004)
    assert found.worst_type_one.drift == 0.4


def test_the_templates_level_is_its_calibrated_one():
    design = template_design()
    assert calibrate(design.size, Plan.from_design(design)).nominal_alpha == design.claim.level


def test_a_written_level_has_its_command_and_is_known_to_go_stale(cli):
    cli("template d.toml")
    assert "nominal_alpha" not in cli("create d.toml --dry-run").err
    file = Path("d.toml")
    file.write_text(file.read_text().replace("size = 68", "size = 20"))
    assert "calibrated for another size" in cli("create d.toml --dry-run").err

    file.write_text(
        file.read_text().replace("# sides", "sides").replace("alpha = 0.05 ", "alpha = 0.025")
    )
    found = cli("calibrate d.toml --delay 2 --write d.toml --json").json
    assert "under other conditions" in found["warnings"][0]
    level = found["nominal_alpha"]
    analysis, text = read_design(file).analysis, file.read_text()
    assert (analysis.nominal_alpha, analysis.sides, analysis.alpha) == (level, 1, 0.025)
    assert "GOOD for the patient" in text
    (command,) = re.findall("found by: rarsite (.*)", text)
    assert "--delay" in shlex.split(command)
    again = cli(command, "--json").json
    assert (again["nominal_alpha"], again["warnings"]) == (level, [])
    shown = cli("create d.toml")
    assert "nominal_alpha" not in shown.err
    assert f"2.5% level, for which it is made at a nominal {100 * level:g}%" in flat(shown.out)
    assert "belongs to the design's size of 20" in flat(cli("resize 30 --reason More").out)


@pytest.mark.parametrize(
    ("options", "warning"),
    [
        ("--delay 3", None),
        ("--size 30", "belongs to its own size and rule"),
        ("--smoothing 1", "belongs to its own size and rule"),
        ("--test conditional", "was left out"),
    ],
)
def test_options_that_leave_the_level_behind_say_so(cli, options, warning):
    design = write_design(analysis={"nominal_alpha": 0.03})
    found = cli(f"simulate {design} --rates .5,.5 --trials 9 --json {options}").json["warnings"]
    assert [warning in each for each in found] == [True] * bool(warning)


@pytest.mark.deep
def test_a_sample_size_has_the_level_of_that_size():
    found = sample_size((0.3, 0.8), 0.8, calibrate=True)
    assert found.nominal_alpha == calibrate(found.size).nominal_alpha
    plan = Plan(nominal_alpha=found.nominal_alpha)
    assert simulate(found.size, [(0.3, 0.8)], plan, exact=True).scenarios[0].reject >= 0.8
    assert found.size > sample_size((0.3, 0.8), 0.8).size


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("calibrate --size 30 --test conditional", "Only the score test"),
        ("calibrate --size 30 --range 0.8,0.2", "runs backwards"),
        ("calibrate --size 30 --range 0.5", "two success rates"),
        ("calibrate --size 30 --range 20,80", "above 0 and below 1"),
        ("calibrate --size 30 --guard 2", "guard must be"),
        ("calibrate --size 30 --alpha 1e-6", "too many trials"),
        ("calibrate --size 30 --sides 1 --margin 0.3 --range 0.1,0.2", "must lie from 0.3"),
        ("sample-size --rates .3,.8 --power .8 --guard 0.2", "go with --calibrate"),
        ("sample-size --rates .8,.3 --power .8 --sides 1", "nothing to show"),
    ],
)
def test_bad_input(cli, line, message):
    assert message in flat(cli(line, code=2).err)
