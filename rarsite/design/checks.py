"""Checks of one setting's value."""

from collections.abc import Collection
from contextlib import suppress
from datetime import date
from numbers import Integral, Real
from typing import Annotated, cast

import msgspec
from msgspec import Meta

from rarsite.errors import InputError
from rarsite.text import clean_text, quoted, suggestion


def check_choice(key: str, value: object, choices: Collection[str]) -> None:
    if value not in tuple(choices):
        raise InputError(
            f"{key} cannot be {quoted(value)}. Choose from: {', '.join(choices)}."
            + suggestion(str(value), choices)
        )


def check_whole(key: str, value: object, low: int, high: int) -> int:
    return cast(int, decoded_number(key, value, int, Meta(ge=low, le=high)))


def check_number(key: str, value: object, low: float, high: float, *, ends: bool = True) -> None:
    """`ends` says whether `low` and `high` themselves are allowed."""
    decoded_number(key, value, float, Meta(ge=low, le=high) if ends else Meta(gt=low, lt=high))


def decoded_number(key: str, value: object, kind: type, limits: Meta) -> object:
    """A plain number, for it may be NumPy's. 2 never becomes 2.0, which would change a hash."""
    if isinstance(value, Real) and not isinstance(value, bool):
        value = int(value) if isinstance(value, Integral) else float(value)
    try:
        msgspec.convert(value, Annotated[kind, limits])
    except msgspec.ValidationError:
        raise InputError(
            f"{key} must be a {'whole ' if kind is int else ''}number {limits_in_words(limits)}, "
            f"not {'the text ' if isinstance(value, str) else ''}{quoted(value)}."
        ) from None
    return value


def limits_in_words(limits: Meta) -> str:
    if limits.gt is None:
        return f"from {limits.ge:,} to {limits.le:,}"
    top = f"at most {limits.le}" if limits.lt is None else f"below {limits.lt}"
    return f"above {limits.gt} and {top}"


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
