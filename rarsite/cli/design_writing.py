"""Saving what planning has found, as a design file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rarsite.design.analysis import Hypothesis
from rarsite.design.design import Design
from rarsite.design.keys import keys_of
from rarsite.design.labels import Arms
from rarsite.exchange import level_remarks
from rarsite.exchange.design_file import design_text, read_uncalibrated, text_of
from rarsite.exchange.template import template_design
from rarsite.exchange.writing import optional_file
from rarsite.planning.levels import Scope
from rarsite.planning.plan import Plan
from rarsite.reports.planning_words import calibrate_line

PLACEHOLDERS = "Its name, arms, outcome and levels are made up: replace them with your own."


class Saving(NamedTuple):
    draft: Path
    file: Path
    original: Path | None

    def write(self, size: int, plan: Plan, scope: Scope, seed: int, *remarks: str) -> None:
        base = read_uncalibrated(self.original) if self.original else template_design()
        design = _planned(base, size, plan)
        if plan.nominal_alpha:
            command = calibrate_line(self.file.name, plan, scope, seed)
            remarks += (*level_remarks.remarks(design, command),)
        if self.original:
            text = design_text(
                design, remarks, level_remarks.without_remarks(text_of(self.original))
            )
        else:
            text = design_text(design, (*remarks, PLACEHOLDERS))
        self.draft.write_text(text, encoding="utf-8")


@contextmanager
def saving(file: Path | None, original: Path | None, *, in_place: bool) -> Iterator[Saving | None]:
    """No file is overwritten, but for the original if that may be amended `in_place`."""
    same = bool(in_place and file and original and file.exists() and file.samefile(original))
    with optional_file(file, ".toml", overwrite=same) as draft:
        yield Saving(draft, file, original) if draft and file else None


def other_conditions(file: Path | None, plan: Plan, scope: Scope) -> tuple[str, ...]:
    """A warning, if the file's level was found under conditions that are not these."""
    before = level_remarks.recorded_command(text_of(file)) if file else None
    if before is None or _conditions(before) == _conditions(calibrate_line("", plan, scope, 0)):
        return ()
    return (f"The file's earlier level was found under other conditions, by: {before}",)


def _conditions(command: str) -> str:
    return command.partition(" --")[2].partition("--seed")[0]


def _planned(base: Design, size: int, plan: Plan) -> Design:
    tested = {name: getattr(plan, name) for name in (*keys_of(Hypothesis), "test")}
    factors = {
        name: base.factors[name]
        if len(base.factors.get(name, ())) == levels
        else [f"level {number}" for number in range(1, levels + 1)]
        for name, levels in plan.factors.items()
    }
    arms = base.arms
    if len(arms.names) != plan.arms:
        arms = Arms(control="Placebo", treatments=[f"Dose {k}" for k in range(1, plan.arms)])
    return replace(
        base,
        arms=arms,
        size=size,
        factors=factors,
        allocation=plan.allocation,
        monitoring=plan.monitoring,
        analysis=replace(base.analysis, **tested),
    )
