"""Rows whose outcome is not final: rejected by a reviewer, or on a form that is not complete.

Each function returns the rows that go on, and adds to `warnings` a name for each other one.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from rarsite.errors import InputError, Option
from rarsite.exchange.columns import REVIEW_COLUMN, Header, bare
from rarsite.exchange.selection import Line
from rarsite.text import listed, quoted
from rarsite.trial.outcomes.reading import MOST_PROBLEMS

COMPLETE_ONLY = Option("complete-only")
# As ODK Central, SurveyCTO and KoboToolbox write them, raw or labelled.
_NOT_ACCEPTED = ("rejected", "notapproved", "hasissues", "onhold")
_ACCEPTED = ("", "approved", "accepted", "received", "edited", "none", "na", "null")
# REDCap's, raw or labelled, or by way of a program that adds decimals.
_COMPLETE, _UNFINISHED = ("2", "20", "complete"), ("0", "00", "1", "10", "incomplete", "unverified")


@lru_cache
def _state(cell: str) -> str:
    return bare(cell).removeprefix("validationstatus")


def _named(lines: Sequence[Line]) -> str:
    rows = [f"row {line.row.row} ({quoted(line.row.patient)})" for line in lines[:MOST_PROBLEMS]]
    return ", ".join(rows) + f" and {len(lines) - len(rows):,} more" * (len(lines) > len(rows))


def reviewed(
    header: Header, lines: list[Line], warnings: list[str]
) -> tuple[list[Line], list[Line]]:
    """Those that are accepted, and those that a reviewer has rejected or put in doubt."""
    refused: list[Line] = []
    for place, column in enumerate((*header.reviews, *header.like_reviews)):
        title = quoted(header.titles[column])
        states = [_state(line.reviews[place]) if line.reviews else "" for line in lines]
        against = [
            line for line, state in zip(lines, states, strict=True) if state in _NOT_ACCEPTED
        ]
        named = _named([line for line in against if line.row.value])
        if column not in header.reviews:
            advice = f"If it reviews the outcome, name it with {REVIEW_COLUMN}."
            warnings += [f"Taken, though {title} is against them: {named}. {advice}"] * bool(named)
            continue
        warnings += [f"Not taken, because of the review in {title}: {named}."] * bool(named)
        if others := sorted({*states} - {*_ACCEPTED, *_NOT_ACCEPTED}):
            warnings.append(
                f"These words in {title} were taken to reject nothing: {listed(others)}."
            )
        refused += against
        lines = [
            line for line, state in zip(lines, states, strict=True) if state not in _NOT_ACCEPTED
        ]
    return lines, refused


def completed(
    header: Header, name: str, lines: list[Line], only: bool, warnings: list[str]
) -> list[Line]:
    """With `only`, an outcome on any other form is not yet known."""
    if header.complete is None:
        if only:
            raise InputError(
                f"{name} has no column such as FORM_complete after the outcome's.",
                "Export the form's status too, or leave out {}.",
                COMPLETE_ONLY,
            )
        return lines
    title, answered = quoted(header.titles[header.complete]), [x for x in lines if x.row.value]
    if not only:
        if doubted := _named([x for x in answered if _state(x.complete) in _UNFINISHED]):
            warnings.append(
                f"Taken from forms that {title} calls incomplete or unverified: {doubted}. To wait "
                f"until they are complete, use {COMPLETE_ONLY}."
            )
        return lines
    if waiting := _named([x for x in answered if _state(x.complete) not in _COMPLETE]):
        warnings.append(f"Not taken until {title} calls their forms complete: {waiting}.")
    return [x if _state(x.complete) in _COMPLETE else Line(replace(x.row, value="")) for x in lines]
