"""Prognostic factors: how a design declares them, and how a patient's levels are read."""

from collections.abc import Iterable, Mapping, Sequence

from rarsite.errors import InputError, Option
from rarsite.text import MAX_ID, clean_id, clean_text, fold, listed, quoted, suggestion

MOST_FACTORS, MOST_LEVELS = 10, 50
SITE, GROUP = "site", "group"

Factors = Mapping[str, Sequence[str]]


def distinct_texts(key: str, values: object, most: int, limit: int = MAX_ID) -> tuple[str, ...]:
    if not isinstance(values, list | tuple):
        raise InputError(f'{key} must be a list, such as ["first", "second"].')
    if len(values) > most:
        raise InputError(f"{key} has {len(values):,} items. Give at most {most}.")
    words = (str(value).lower() if isinstance(value, int) else value for value in values)
    found: dict[str, str] = {}
    for word in words:
        text = clean_text(word, f"An item of {key}", limit)
        if fold(text) in found:
            raise InputError(f"{key} lists {quoted(text)} twice, in any letter case. Remove one.")
        found[fold(text)] = text
    return tuple(found.values())


def declared(factors: object) -> dict[str, tuple[str, ...]]:
    if not isinstance(factors, Mapping):
        raise InputError('[factors] must be a table, such as severity = ["mild", "severe"].')
    found = {}
    names = distinct_texts("[factors]", list(factors), MOST_FACTORS)
    for name, given in zip(names, factors.values(), strict=True):
        if fold(name) in (SITE, GROUP) or "=" in fold(name):
            raise InputError(
                f"A factor cannot be named {quoted(name)}: 'site' and 'group' need no declaring, "
                "and = parts a name from its level. Remove it or rename it."
            )
        levels = distinct_texts(f"factors.{name}", given, MOST_LEVELS)
        if len(levels) < 2:
            raise InputError(f"factors.{name} needs at least two levels. List them all.")
        found[clean_id(name, "A factor's name")] = levels
    return found


def among(key: str, names: Iterable[str], known: Iterable[str]) -> tuple[str, ...]:
    """The names as they were declared."""
    spelled = {fold(name): name for name in known}
    for name in names:
        if fold(name) not in spelled:
            raise InputError(
                f"{key} names {quoted(name)}, which is not a factor."
                f"{suggestion(name, spelled.values())}",
                f"Choose from: {listed(spelled.values()) or 'none, for the design has none'}.",
            )
    return tuple(spelled[fold(name)] for name in names)


def given_levels(factors: Factors, given: Mapping[str, object] | None) -> dict[str, str]:
    """The levels that were given, as the design spells them."""
    if not isinstance(given := {} if given is None else given, Mapping):
        raise InputError("The factors must map each factor's name to a level.")
    names = among("The request", distinct_texts("The factors", list(given), 100), factors)
    found = {}
    for name, value in zip(names, given.values(), strict=True):
        typed = clean_text(str(value) if isinstance(value, int) else value, f"The level of {name}")
        level = next((level for level in factors[name] if fold(level) == fold(typed)), None)
        if level is None:
            raise InputError(
                f"{quoted(typed)} is not a level of {name}.",
                f"Choose from: {listed(factors[name])}.",
            )
        found[name] = level
    return found


def require_all(factors: Factors, levels: Mapping[str, str]) -> None:
    if missing := [name for name in factors if name not in levels]:
        choices = "; ".join(f"{name} from {listed(factors[name])}" for name in missing)
        raise InputError(
            f"No level was given for {', '.join(missing)}, so this patient was not enrolled.",
            "With {}, choose {}.",
            Option("factor"),
            choices,
        )


def in_words(levels: Mapping[str, str]) -> str:
    return ", ".join(f"{name}={level}" for name, level in levels.items())
