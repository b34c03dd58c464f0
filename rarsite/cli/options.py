"""A command's own parameters, for use in `Annotated`. A `metavar` is the value's name in help."""

from collections.abc import Iterable
from itertools import takewhile
from typing import Any

import typer

from rarsite.errors import InputError
from rarsite.text import quoted


def argument(metavar: str, help: str) -> object:
    return typer.Argument(metavar=metavar, help=help)


def option(metavar: str, help: str) -> object:
    """It is named after its parameter."""
    return typer.Option(metavar=metavar, help=help)


def switch(name: str, help: str) -> object:
    """It takes no value. Without its `name`, Typer would add a --no- form."""
    return typer.Option(name, help=help)


def refuse_two_values(parameters: Iterable[Any], arguments: Iterable[str]) -> None:
    """The parser would silently keep the last."""
    options = [each for each in parameters if each.param_type_name == "option" and not each.is_flag]
    by_name = {name: each for each in options for name in each.opts}
    words, first = iter(arguments), dict[str, str]()
    for word in takewhile(lambda word: word != "--", words):
        name, joined, value = word.partition("=")
        if (each := by_name.get(name)) is None:
            continue
        value = value if joined else next(words, "")
        if not each.multiple and first.setdefault(each.name, value) != value:
            raise InputError(
                f"{name} is given twice, as {quoted(first[each.name])} and as {quoted(value)}. "
                "Give it once."
            )
