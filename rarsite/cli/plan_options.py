"""The options that describe a design to plan. Each overrides the design file."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, make_dataclass, replace
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer
from msgspec import Meta

from rarsite.cli.options import argument, option
from rarsite.cli.output import tell
from rarsite.cli.questions import pairs
from rarsite.design.allocation import Allocation
from rarsite.design.analysis import Hypothesis
from rarsite.design.design import Design
from rarsite.design.keys import keys_of
from rarsite.design.labels import MOST_ARMS
from rarsite.design.monitoring import Monitoring
from rarsite.errors import InputError
from rarsite.exchange.design_file import read_design, text_of
from rarsite.exchange.level_remarks import stale_level
from rarsite.planning.levels import Scope
from rarsite.planning.plan import Plan, Rates, enough_reruns
from rarsite.planning.simulation import SEED, TRIALS
from rarsite.text import quoted

N = TypeVar("N")

RATES_HELP = "The chances of success on control and on each treatment."

Size = Annotated[int | None, option("N", "Patients in the trial.")]
DesignFile = Annotated[Path | None, argument("DESIGN", "A design file; options override it.")]


def _option(metavar: str, text: str, panel: str = "Design") -> Any:
    return typer.Option(metavar=metavar, help=text, rich_help_panel=panel)


def _options(table: type, panel: str, *names: str) -> dict[str, Any]:
    """An option for each of these keys, or for all."""
    found = {}
    for name in names or keys_of(table):
        key, (option, metavar, more) = keys_of(table)[name], _OWN_FORMS.get(name, (name, "", ""))
        kind: Any
        if metavar or key.default == ():
            kind, metavar = list[str], metavar or "NAME"
        elif isinstance(key.limits, Meta):
            kind, metavar = key.number_type, "N" if key.number_type is int else "X"
        else:
            kind, metavar = str, "WORD"
        if panel == "Conditions" and isinstance(key.limits, Meta):  # no design file sets these
            more = f" Default: {key.default}."
        found[option] = Annotated[kind | None, _option(metavar, key.described + more, panel)]
    return found


def _group(options: dict[str, Any]) -> Any:
    return make_dataclass("Options", [(*pair, None) for pair in options.items()], frozen=True)


# Options that repeat, or have another name than their key: each with its metavar and more help.
_OWN_FORMS = {
    "target": ("target", "WORD", ""),
    "looks": ("looks", "N,N", " Or 'none'."),
    "factors": ("factor", "NAME=N", ""),
    "spread": ("spread", "NAME=X", ""),
}
_WHOLE_DESIGN = {
    **_options(Allocation, "Design"),
    **_options(Hypothesis, "Design"),
    **_options(Plan, "Design", "test", "reruns", "factors", "treatments"),
    **_options(Monitoring, "Design"),
    **_options(Plan, "Conditions", "delay", "missing", "drift", "sites", "spread"),
}
_CHOSEN_BY_COMPARE = (*keys_of(Allocation), "adjust_for", "factor", "test", "nominal_alpha")
PlanOptions: Any = _group(_WHOLE_DESIGN)
Conditions: Any = _group({k: v for k, v in _WHOLE_DESIGN.items() if k not in _CHOSEN_BY_COMPARE})


def plans_from(options: object, design: Design | None, **fixed: object) -> list[Plan]:
    """One plan for each --target. All changes are made at once, as only the whole need be valid."""
    base = Plan.from_design(design) if design else Plan()
    if design and getattr(options, "treatments", None) not in (None, base.treatments):
        raise InputError("The design file names its treatments. Leave out --treatments.")
    given: dict[str, Any] = {k: v for k, v in vars(options).items() if v is not None} | fixed
    rule, monitoring = (
        {name: given.pop(name) for name in keys_of(table) if name in given}
        for table in (Allocation, Monitoring)
    )
    if given.get("sides", base.sides) != base.sides:  # the critical value stays
        given.setdefault("alpha", base.alpha * min(max(given["sides"], 1), 2) / base.sides)
    if "alpha" in given:
        given.setdefault("reruns", enough_reruns(Hypothesis(alpha=given["alpha"]).alpha))
    claims = ("test", "alpha", "sides")
    if any(given.get(name, getattr(base, name)) != getattr(base, name) for name in claims):
        given.setdefault("nominal_alpha", None)
    if rule.get("convention") == "pin2025":
        given.setdefault("nominal_alpha", None)
    if design and design.outcome.follow_up and "delay" not in given:
        tell(
            f"Warning: the design has a follow-up of {design.outcome.follow_up}, but here outcomes "
            "are known at once. Give --delay, the patients enrolled during one follow-up."
        )
    given = {"missing": 0.0, "drift": 0.0} | given
    given["factors"] = {**base.factors, **_numbers("--factor", given.pop("factor", None), int)}
    given["spread"] = _numbers("--spread", given.get("spread"), float)
    given["monitoring"] = _monitoring(base.monitoring, monitoring)
    return [
        replace(base, allocation=replace(base.allocation, target=target, **rule), **given)
        for target in dict.fromkeys(rule.pop("target", [base.allocation.target]))
    ]


def level_warnings(file: Path | None, size: int | None, plans: Sequence[Plan]) -> tuple[str, ...]:
    """If the design file's calibrated level does not belong to what is being planned."""
    design = read_design(file) if file else None
    if not (file and design and (level := design.analysis.nominal_alpha)):
        return ()
    if not plans[0].nominal_alpha:
        return (f"The file's nominal_alpha of {level:g} is for another test, so it was left out.",)
    if plans[0].nominal_alpha != level:
        return ()
    own = design.size, _calibrated_part(Plan.from_design(design))
    if all((size or design.size, _calibrated_part(plan)) == own for plan in plans):
        return tuple(stale_level(text_of(file), design))
    return (
        f"The file's nominal_alpha of {level:g} belongs to its own size and rule, which the "
        "options "
        "change, so the error may exceed alpha. Give the same options to 'rarsite calibrate'.",
    )


def _calibrated_part(plan: Plan) -> Plan:
    """Without the conditions, which no design file has."""
    return replace(plan, delay=0, missing=0, drift=0, sites=0, spread={}, reruns=Plan.reruns)


def _monitoring(planned: Monitoring, given: dict[str, Any]) -> Monitoring:
    if (typed := given.pop("looks", None)) == ["none"]:
        return Monitoring(**given)
    looks = _parse_looks(typed) if typed else planned.looks
    if not looks and any(value != getattr(planned, name) for name, value in given.items()):
        raise InputError("--spending and --futility need looks. Add them, as --looks 50,100.")
    return replace(planned, looks=looks, **given)


@dataclass(frozen=True)
class RunOptions:
    trials: Annotated[int, _option("N", "Simulated trials per scenario.", "Simulation")] = TRIALS
    seed: Annotated[int, _option("N", "The results depend on it alone.", "Simulation")] = SEED
    workers: Annotated[int | None, _option("N", "Threads. Default: all cores.", "Simulation")] = (
        None
    )


@dataclass(frozen=True)
class ScopeOptions:
    range: Annotated[
        str | None,
        _option("LO,HI", "Control's rates to cover. Default: 0.01,0.99.", "Calibration"),
    ] = None
    guard: Annotated[
        float | None,
        _option(
            "D",
            "The drift to cover, at a rate of 0.5; less toward 0 and 1. Default: 0.1.",
            "Calibration",
        ),
    ] = None

    def scope(self) -> Scope:
        scope = Scope() if self.guard is None else Scope(guard=self.guard)
        if self.range is None:
            return scope
        try:
            low, high = map(float, self.range.split(","))
        except ValueError:
            raise InputError(
                f"--range cannot be {quoted(self.range)}. Give two success rates, with a comma "
                "between them: --range 0.5,0.8."
            ) from None
        return scope._replace(range=(low, high))


def one_plan(plans: Sequence[Plan], command: str) -> Plan:
    if plans[1:]:
        raise InputError(f"{command} takes one --target. Run it once for each.")
    return plans[0]


def _parse_looks(texts: list[str]) -> list[int]:
    joined = ",".join(texts)
    try:
        return [int(look) for look in joined.split(",")]
    except ValueError:
        raise InputError(
            f"--looks cannot be {quoted(joined)}. Give whole numbers of known outcomes, with "
            "commas between them: --looks 50,100."
        ) from None


def _numbers(option: str, texts: list[str] | None, kind: Callable[[str], N]) -> dict[str, N]:
    try:
        return {name: kind(value) for name, value in pairs(option, texts).items()}
    except ValueError:
        raise InputError(f"{option} takes a name, =, and a number. Correct it.") from None


def size_of(design: Design | None, size: int | None) -> int:
    if size is not None:
        return size
    if design is None:
        raise InputError("Give a design file, or --size.")
    return design.size


def parse_rates(text: str) -> Rates:
    try:
        rates = tuple(map(float, text.split(",")))
        if not 2 <= len(rates) <= MOST_ARMS or (
            "." not in text and len(rates) > 2 and max(rates) > 1
        ):
            raise ValueError
    except ValueError:
        raise InputError(
            f"--rates cannot be {quoted(text)}. Give control's chance of success, a comma, then "
            "each treatment's, with decimal points: --rates 0.6,0.8. A trial has at most "
            f"{MOST_ARMS} arms."
        ) from None
    return rates
