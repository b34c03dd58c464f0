"""The options that describe a design to plan. Each overrides the design file."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from rarsite.cli.questions import pairs
from rarsite.design.analysis import check_alpha
from rarsite.design.design import Design
from rarsite.design.monitoring import Monitoring
from rarsite.errors import InputError
from rarsite.planning.plan import TESTS, Plan, Rates, enough_reruns
from rarsite.planning.simulation import SEED, TRIALS
from rarsite.text import quoted

N = TypeVar("N")

RATES_HELP = "The chances of success on control and on treatment."

Size = Annotated[int | None, typer.Option(metavar="N", help="Patients in the trial.")]
DesignFile = Annotated[
    Path | None, typer.Argument(metavar="DESIGN", help="A design file; options override it.")
]


def _option(metavar: str, text: str, panel: str = "Design") -> Any:
    return typer.Option(metavar=metavar, help=text, rich_help_panel=panel)


def _as_in_design(metavar: str) -> Any:
    return _option(metavar, "As in the design file.")


@dataclass(frozen=True)
class Conditions:
    alpha: Annotated[float | None, _as_in_design("X")] = None
    reruns: Annotated[
        int | None, _option("N", "Reruns of each simulated trial. Default: 399 at 5%.")
    ] = None
    looks: Annotated[
        list[str] | None, _option("N,N", "Look at these numbers of known outcomes, or 'none'.")
    ] = None
    spending: Annotated[str | None, _as_in_design("S")] = None
    futility: Annotated[float | None, _as_in_design("X")] = None
    delay: Annotated[
        int, _option("K", "An outcome is known after K more enrolments.", "Conditions")
    ] = 0
    missing: Annotated[
        float, _option("F", "This fraction of outcomes never arrives.", "Conditions")
    ] = 0
    drift: Annotated[
        float, _option("D", "Both rates move from p - D/2 to p + D/2.", "Conditions")
    ] = 0

    sites: Annotated[int, _option("N", "The number of sites, all of one size.", "Conditions")] = 0
    spread: Annotated[
        list[str] | None,
        _option(
            "NAME=D", "Both rates rise by D across a factor's levels, or the sites.", "Conditions"
        ),
    ] = None

    def plan(self, design: Design | None, **changes: Any) -> Plan:
        """The `changes` are made at the same time, as only the whole need be valid."""
        base = _base(design)
        given = self._given("alpha", "reruns", "delay", "missing", "drift", "sites")
        if self.alpha is not None:
            check_alpha(self.alpha)
            given.setdefault("reruns", enough_reruns(self.alpha))
        given["spread"] = _numbers("--spread", self.spread, float)
        return replace(base, monitoring=self._monitoring(base.monitoring), **given, **changes)

    def _monitoring(self, planned: Monitoring) -> Monitoring:
        given = self._given("spending", "futility")
        if self.looks == ["none"]:
            return Monitoring(**given)
        looks = _parse_looks(self.looks) if self.looks else planned.looks
        if not looks and (self.futility or self.spending not in (None, planned.spending)):
            raise InputError("--spending and --futility need looks. Add them, as --looks 50,100.")
        return replace(planned, looks=looks, **given)

    def _given(self, *names: str) -> dict[str, Any]:
        return {name: value for name in names if (value := getattr(self, name)) is not None}


@dataclass(frozen=True)
class PlanOptions(Conditions):
    target: Annotated[list[str] | None, _option("T", "As in the design file.")] = None
    procedure: Annotated[str | None, _as_in_design("P")] = None
    erade_alpha: Annotated[float | None, _as_in_design("X")] = None
    dbcd_gamma: Annotated[float | None, _as_in_design("X")] = None
    burn_in_per_arm: Annotated[int | None, _as_in_design("N")] = None
    zero_variance: Annotated[str | None, _as_in_design("RULE")] = None
    min_share: Annotated[float | None, _as_in_design("X")] = None
    convention: Annotated[str | None, _as_in_design("C")] = None
    smoothing: Annotated[float | None, _as_in_design("K")] = None
    update_every: Annotated[int | None, _as_in_design("N")] = None
    balance: Annotated[list[str] | None, _as_in_design("NAME")] = None
    adjust_for: Annotated[list[str] | None, _as_in_design("NAME")] = None
    factor: Annotated[list[str] | None, _option("NAME=N", "A factor and its number of levels.")] = (
        None
    )
    test: Annotated[str | None, _option("T", f"One of: {', '.join(TESTS)}.")] = None

    def plans(self, design: Design | None) -> list[Plan]:
        """One plan for each --target."""
        base = _base(design)
        rule = self._given(*(key for key in vars(base.allocation) if key != "target"))
        allocations = (
            replace(base.allocation, target=target, **rule)
            for target in dict.fromkeys(self.target or [base.allocation.target])
        )
        test = base.test if self.test is None else self.test
        factors = {**base.factors, **_numbers("--factor", self.factor, int)}
        adjust_for = self.adjust_for or base.adjust_for
        return [
            self.plan(design, allocation=each, test=test, factors=factors, adjust_for=adjust_for)
            for each in allocations
        ]


@dataclass(frozen=True)
class RunOptions:
    trials: Annotated[int, _option("N", "Simulated trials per scenario.", "Simulation")] = TRIALS
    seed: Annotated[int, _option("N", "The results depend on it alone.", "Simulation")] = SEED
    workers: Annotated[int | None, _option("N", "Threads. Default: all cores.", "Simulation")] = (
        None
    )


def _base(design: Design | None) -> Plan:
    return Plan.from_design(design) if design else Plan()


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
        p0, p1 = map(float, text.split(","))
    except ValueError:
        raise InputError(
            f"--rates cannot be {quoted(text)}. Give control's chance of success, a comma, then "
            "treatment's, with decimal points: --rates 0.6,0.8."
        ) from None
    return p0, p1
