"""Checks of one setting's value."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from numbers import Integral

from rarsite.errors import InputError
from rarsite.text import clean_text, quoted, suggestion


def check_choice(key: str, value: object, choices: Sequence[str]) -> None:
    if value not in choices:
        raise InputError(
            f"{key} cannot be {quoted(value)}. Choose from: {', '.join(choices)}."
            + suggestion(str(value), choices)
        )


def check_whole(key: str, value: object, low: int, high: int) -> int:
    """The value as a plain int, for it may be one of NumPy's."""
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        raise InputError(
            f"{key} must be a whole number from {low:,} to {high:,}, {_instead_of(value)}."
        )
    return int(value)


def check_number(key: str, value: object, low: float, high: float, *, ends: bool = True) -> None:
    """`ends` says whether `low` and `high` themselves are allowed."""
    if (
        isinstance(value, bool)
        or not isinstance(value, int | float)
        or not (low <= value <= high if ends else low < value < high)
    ):
        span = f"from {low:g} to {high:g}" if ends else f"above {low:g} and below {high:g}"
        raise InputError(f"{key} must be a number {span}, {_instead_of(value)}.")


def expiry_day(value: object, use: str) -> str:
    text = clean_text(value, "The date")
    # 01/02/2030 is two different days, and a label's 2030-02 may mean either end of the month.
    with suppress(ValueError):
        if date.fromisoformat(text).isoformat() == text:
            return text
    raise InputError(
        f"The expiry date {quoted(text)} is not a day in the form YYYY-MM-DD.",
        f"Give the last day on which {use}, such as 2030-01-31.",
    )


def _instead_of(value: object) -> str:
    return f"not {'the text ' if isinstance(value, str) else ''}{quoted(value)}"
