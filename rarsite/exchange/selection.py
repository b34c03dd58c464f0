"""Which of a patient's rows holds the outcome: by event and repeat instance."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from rarsite.errors import InputError, Option
from rarsite.exchange.columns import EVENT_COLUMN, Header, plain
from rarsite.exchange.grid import tidy
from rarsite.text import fold, listed, quoted, suggestion
from rarsite.trial.outcomes.reading import OutcomeRow

INSTANCE = Option("instance")
_INSTANCE = re.compile(r"0*([0-9]{1,9})([.,]0+)?")


class Line(NamedTuple):
    """A row, and what tells it from the patient's others."""

    row: OutcomeRow
    event: str = ""
    instance: str = ""
    reviews: tuple[str, ...] = ()
    complete: str = ""


def instance_in(cell: str) -> str:
    """Where nothing repeats the cell is empty, or holds a program's word for no number."""
    text = fold(tidy(cell))
    return "" if text in ("na", "nan", "null", ".") else text


def chosen_events(
    header: Header, name: str, lines: Sequence[Line], asked: Sequence[str]
) -> dict[str, str]:
    """The events to take, by their plain form."""
    if asked and header.event is None:
        raise InputError(
            f"{name} has no obvious column of events.", "Name it with {}.", EVENT_COLUMN
        )
    if not asked and any(line.instance and line.row.value for line in lines):
        # A repeat has to be named, which rules out an earlier event with no outcomes. A later one
        # may be the primary visit, which nobody has reached yet.
        early = {line.event for line in takewhile(lambda line: not line.instance, lines)}
        lines = [x for x in lines if x.instance or x.row.value or x.event not in early]
    present = {plain(event): event for event in dict.fromkeys(x.event for x in lines) if event}
    choice = "Choose with {}, once for each, from: {}."
    parts = Option("event"), listed(present.values())
    if not asked and len(present) > 1:
        raise InputError(
            f"{name} holds several events, and an early visit must not pass for the primary "
            "outcome.",
            choice + " If that column does not hold visits, add {} none.",
            *parts,
            EVENT_COLUMN,
        )
    for event in asked:
        if plain(event) not in present:
            hint = suggestion(event, present.values())
            raise InputError(f"{name} has no event {quoted(event)}.{hint}", choice, *parts)
    return {plain(event): present[plain(event)] for event in asked} or present


def in_events(lines: list[Line], chosen: dict[str, str]) -> list[Line]:
    if not chosen:
        return lines
    return [
        line if line.event else line._replace(row=_lacking(line.row, "event"))
        for line in lines
        if not line.event or plain(line.event) in chosen
    ]


def of_instance(
    header: Header, name: str, lines: Sequence[Line], asked: Sequence[int]
) -> list[Line]:
    """One instance must be asked for even if there is no other yet: the first may be early."""
    if not asked:
        if present := {line.instance for line in lines if line.instance and line.row.value}:
            raise InputError(
                f"{name} has outcomes in a form or event that repeats, and an early visit must "
                "not pass for the primary outcome.",
                "Give the number of the repeat that holds it with {}. So far there are: {}.",
                INSTANCE,
                listed(sorted(present, key=lambda text: (len(text), text))),
            )
        return list(lines)
    for each in asked:
        if type(each) is not int or not 1 <= each < 10**9:
            raise InputError(
                f"{quoted(each)} is not a repeat instance.",
                "Give {} a whole number, 1 or more.",
                INSTANCE,
            )
    if header.instance is None:
        raise InputError(f"{name} has no column of repeat instances.", "Leave out {}.", INSTANCE)
    taken = []
    for line in lines:
        if (number := _INSTANCE.fullmatch(line.instance)) is None:
            line = line._replace(row=_lacking(line.row, "repeat instance"))
        elif int(number[1]) not in asked:  # whoever has only other instances is still waiting
            line = Line(replace(line.row, value=""))
        taken.append(line)
    return taken


def _lacking(row: OutcomeRow, what: str) -> OutcomeRow:
    unplaced = row.value and not row.fault
    return replace(row, fault=f"it has an outcome but no {what}") if unplaced else row
