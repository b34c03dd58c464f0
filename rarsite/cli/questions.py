"""A patient's levels and eligibility, from options or from the person at the terminal."""

from collections.abc import Sequence
from typing import Annotated

from rarsite.cli.asking import answer, confirm
from rarsite.cli.options import option
from rarsite.cli.output import tell
from rarsite.errors import InputError
from rarsite.text import fold, quoted

Levels = Annotated[
    list[str] | None,
    option("NAME=LEVEL", "The patient's level of a factor; once for each."),
]


def pairs(option: str, texts: Sequence[str] | None) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in texts or ():
        name, equals, value = (part.strip() for part in text.partition("="))
        if not equals:
            raise InputError(
                f"{option} cannot be {quoted(text)}. Join a name and its value with =."
            )
        if fold(name) in map(fold, found):
            raise InputError(f"{option} gives {quoted(name)} twice. Give it once.")
        found[name] = value
    return found


def ask_level(name: str, levels: Sequence[str]) -> str:
    """By name only: a number from a menu could be mistaken for a level such as 1."""
    while typed := answer(f"{name} ({' / '.join(levels)}):"):
        for level in levels:
            if fold(level) == fold(typed):
                return level
        tell(f"{quoted(typed)} is not one of those. Type one, or nothing to cancel.")
    raise InputError("Cancelled. Nobody was enrolled.")


def ask_criteria(criteria: Sequence[str]) -> None:
    for criterion in criteria:
        confirm(
            [], f"{criterion.rstrip('.?')}?", "Every criterion must be met. Nobody was enrolled."
        )
