"""The comments that tie a design file's nominal_alpha to the settings that it was found for."""

import hashlib
import json
import re
from collections.abc import Iterator
from dataclasses import replace

from rarsite.design.design import Design
from rarsite.design.keys import set_keys
from rarsite.planning.plan import Plan

_FOUND = "nominal_alpha was found by: "
_TIED = "The level {} belongs to these settings (digest {}). If you change them, calibrate again."
_TIE = re.compile(r"^# The level (\S+) belongs to these settings \(digest (\w+)\).*\n", re.M)


def remarks(design: Design, command: str) -> list[str]:
    return [_FOUND + command, _TIED.format(design.analysis.nominal_alpha, _digest(design))]


def without_remarks(text: str) -> str:
    return _TIE.sub("", re.sub(f"^# {_FOUND}.*\n", "", text, flags=re.M))


def recorded_command(text: str) -> str | None:
    """That which found the file's level, with the conditions that it was found for."""
    found = re.search(f"^# {_FOUND}(.*)", text, flags=re.M)
    return found[1].strip() if found else None


def stale_level(text: str, design: Design) -> Iterator[str]:
    """A warning, if the file has been edited since its level was found."""
    tie, level = _TIE.search(text), design.analysis.nominal_alpha
    if tie and tie[1] == str(level) and tie[2] != _digest(design):
        yield (
            f"The nominal_alpha of {level:g} was calibrated for another size, rule or test than "
            "this file now has, so the error may exceed alpha. Find the right one with "
            f"'{recorded_command(text) or 'rarsite calibrate DESIGN'}', and --write."
        )


def _digest(design: Design) -> str:
    """Of what is set, so that a key which a later release adds changes no digest."""
    plan = replace(Plan.from_design(design), nominal_alpha=None, reruns=Plan.reruns)
    used = {*plan.allocation.balance, *plan.adjust_for}
    plan = replace(plan, factors={name: n for name, n in plan.factors.items() if name in used})
    settings = {
        key.name: float(value) if isinstance(value, int) else value
        for key, value in set_keys(plan)
        if not key.is_table
    }
    return hashlib.sha256(json.dumps([design.size, settings], sort_keys=True).encode()).hexdigest()[
        :8
    ]
