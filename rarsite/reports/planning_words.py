"""Planning results as sentences and rows, for the terminal, the report and CSV alike."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import replace

from rarsite.design.analysis import RERUN_TESTS
from rarsite.design.claim import Question
from rarsite.design.keys import keys_of
from rarsite.planning.cautions import percent
from rarsite.planning.levels import Scope
from rarsite.planning.plan import Plan, Rates, holds_its_level
from rarsite.planning.results import DesignChoice, Run, Scenario, Setting, Simulation, TypeOneCurve
from rarsite.reports.design_words import claim_in_words, looks_in_words
from rarsite.text import counted, in_a_row, printable

COLUMNS = ("Target", "p0", "p1", "Reject", "Share (SD)", "Successes", "Bias", "Worse", "Guessed")
LEGEND = (
    "p0 and p1 are the true success rates on control and treatment. Reject is the power, or the "
    "type-I error where there is nothing to show. Share is the fraction on treatment. Bias is that "
    "of the "
    "estimated p1 - p0. Worse is the chance that the worse arm gets more patients. Guessed is how "
    "often someone who knows all earlier arms and outcomes guesses the next arm."
)


_SEVERAL = ("Target", "Rates", "Reject, by treatment", "Shares", "Any", "False", "Successes")
_SEVERAL_LEGEND = (
    "Rates and Shares have control first. Reject is the chance of showing a difference from "
    "control, Any that of showing one at all, and False that of showing one where there is none."
)
# Those that only some results have: each with its key, its format and its meaning.
_FURTHER = {
    "Covered": ("coverage", ".1%", "how often no interval for a difference misses the truth"),
    "Imbalance": (
        "imbalance",
        ".1f",
        "by how many patients the worst site or level departs from the trial's own shares",
    ),
}


def _further(scenario: Scenario) -> dict[str, tuple[str, str]]:
    return {
        title: (format(value, form), meaning)
        for title, (name, form, meaning) in _FURTHER.items()
        if (value := getattr(scenario, name)) is not None
    }


def columns(result: Simulation) -> tuple[str, ...]:
    first = result.scenarios[0]
    return (*(_SEVERAL if first.treatments else COLUMNS), *_further(first))


def legend(result: Simulation) -> str:
    further = _further(result.scenarios[0]).items()
    opening = _SEVERAL_LEGEND if result.scenarios[0].treatments else LEGEND
    first, last = result.scenarios[0], result.scenarios[-1]
    usual = [
        f"As in the trial that you would otherwise run, {last.design['target']} is not calibrated: "
        f"its tests are made at {100 * last.level:.4g}%."
    ] * (first.level != last.level)
    return " ".join(
        (opening, *(f"{title} is {meaning}." for title, (_, meaning) in further), *usual)
    )


def scenario_cells(scenario: Scenario) -> tuple[str, ...]:
    further = (cell for cell, _ in _further(scenario).values())
    if scenario.treatments:
        return (
            scenario.design["target"],
            as_rates(scenario.rates),
            *(" ".join(map(percent, each)) for each in (scenario.reject_by_arm, scenario.shares)),
            percent(scenario.reject, scenario.reject_se, 2),
            percent(scenario.false_rejection, digits=2),
            f"{scenario.successes:.1f}",
            *further,
        )
    return (
        scenario.design["target"],
        f"{scenario.p0:g}",
        f"{scenario.p1:g}",
        percent(scenario.reject, scenario.reject_se, 2),
        f"{scenario.share:.1%} ({scenario.share_sd:.1%})",
        f"{scenario.successes:.1f}",
        "none" if scenario.bias is None else f"{scenario.bias:+z.4f}",
        "-" if scenario.worse_arm_more is None else percent(scenario.worse_arm_more),
        percent(scenario.guess_rate),
        *further,
    )


def as_typed(value: object) -> str:
    if isinstance(value, float):
        return str(value).removesuffix(".0")
    return " and ".join(value) if isinstance(value, tuple) else str(value)


def settings_in_words(scenario: Setting) -> str:
    design = scenario.design
    unused = {"erade": ["dbcd_gamma"], "dbcd": ["erade_alpha"]}.get(
        design["procedure"], ["dbcd_gamma", "erade_alpha"]
    )
    unused += ["tempering"] * (design["target"] != "bayesian")
    rule = (
        f"{key} {as_typed(value)}"
        for key, value in design.items()
        if key not in ("target", *unused) and value not in ((), None)
    )
    words = f"With {', '.join(rule)}. {test_in_words(scenario)} {conditions_in_words(scenario)}"
    if scenario.monitoring:
        words += f" {looks_in_words(scenario.monitoring, scenario.claim, scenario.test)}"
    return words


def test_in_words(plan: Plan | Setting) -> str:
    held = ", which it holds at every rate" if holds_its_level(plan.test, plan.drift) else ""
    held += " if no arm differs" * bool(held and plan.claim.treatments)
    within = f" adjusted for {' and '.join(plan.adjust_for)}" if plan.adjust_for else ""
    return f"The {plan.test} test{within}, {claim_in_words(plan.claim, plan.test)}{held}."


def conditions_in_words(plan: Plan | Setting | DesignChoice) -> str:
    parts = (
        plan.delay and f"each outcome is known {counted(plan.delay, 'enrolment')} late",
        plan.missing and f"{100 * plan.missing:g}% of outcomes never arrive",
        plan.drift and f"both rates drift by {plan.drift:+g} from the first patient to the last",
    )
    words = "; ".join(part for part in parts if part) or "outcomes are known at once"
    if plan.sites:
        words += f"; there are {counted(plan.sites, 'site')}"
    for name, spread in (plan.spread or {}).items():
        words += f"; both rates change by {spread:+g} across {name}"
    return f"{words[0].upper()}{words[1:]}."


def method_in_words(run: Run) -> str:
    if run.exact:
        return f"Exact, by enumeration, with rarsite {run.version}."
    first = run.scenarios[0] if isinstance(run, Simulation) else None
    nested = f", each rerun {first.reruns:,} times" if first and first.test in RERUN_TESTS else ""
    if isinstance(run, DesignChoice):
        rerun = run.designs[0].test in RERUN_TESTS
        nested = " of each design" + f", each rerun {run.reruns:,} times" * rerun
    return f"From {run.trials:,} simulated trials{nested}, seed {run.seed}, rarsite {run.version}."


def futility_ignored(scenario: Scenario) -> str:
    return ", if no trial stops for futility" if scenario.futility_by_look else ""


def null_in_words(question: Question) -> str:
    return "the margin, with control's rate at" if question.margin else "a common rate of"


def worst_in_words(curve: TypeOneCurve, result: Simulation) -> str:
    worst, first = curve.worst, result.scenarios[0]
    how = "exact" if curve.exact else f"simulated afresh at the worst of {len(curve.rates)} rates"
    return (
        f"Worst type-I error of {curve.design['target']}: {percent(worst.value, worst.se, 2)} at "
        f"{null_in_words(first)} {worst.rate:.3f} ({how}){futility_ignored(first)}."
    )


def without_comparator(result: Simulation, plans: int, rates: int) -> Simulation:
    """What was asked for, which is all that JSON and CSV hold."""
    curves = result.type_one_curves[:plans]
    return replace(result, scenarios=result.scenarios[: plans * rates], type_one_curves=curves)


def as_rates(rates: Sequence[float]) -> str:
    return " ".join(f"{rate:g}" for rate in rates)


def rates_in_words(rates: Sequence[float]) -> str:
    return in_a_row(f"{rate:g}" for rate in rates)


def as_options(settings: Mapping[str, object]) -> list[str]:
    return [
        f"--{name.replace('_', '-')} {shlex.quote(as_typed(each))}"
        for name, value in settings.items()
        for each in (value if isinstance(value, tuple) else [value])
        if each is not None
    ]


def _named(pairs: Mapping[str, object]) -> tuple[str, ...]:
    return tuple(f"{name}={value!r}" for name, value in pairs.items())


def calibrate_line(file: str, plan: Plan, scope: Scope, seed: int) -> str:
    """It finds the level of the design in that file again."""
    conditions = {
        name: getattr(plan, name) or None for name in ("delay", "missing", "drift", "sites")
    }
    conditions |= {"spread": _named(plan.spread), "range": ",".join(map(str, scope.range))}
    options = as_options(conditions | {"guard": scope.guard, "seed": seed})
    return " ".join(("rarsite calibrate", shlex.quote(printable(file)), *options))


def command_line(run: Run, size: int, plans: Sequence[Plan], rates: Sequence[Rates]) -> str:
    """A command that needs no design file and relies on no default."""
    plan = plans[0]
    settings = vars(plan.allocation) | {name: getattr(plan, name) for name in keys_of(Plan)}
    del settings["target"], settings["allocation"], settings["monitoring"], settings["treatments"]
    if plan.monitoring.looks:
        settings |= vars(plan.monitoring) | {"looks": ",".join(map(str, plan.monitoring.looks))}
    settings |= {"factor": _named(settings.pop("factors")), "spread": _named(plan.spread)}
    words = [
        f"rarsite simulate --size {size}",
        *(f"--rates {','.join(map(repr, each))}" for each in rates),
        *(f"--target {each.allocation.target}" for each in plans),
        *as_options(settings),
        "--exact" if run.exact else f"--trials {run.trials}",
        f"--seed {run.seed}",
        "--report plan.html",
    ]
    return " \\\n  ".join(" ".join(words[start : start + 3]) for start in range(0, len(words), 3))
