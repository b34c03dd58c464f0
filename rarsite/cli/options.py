"""A command's own parameters, for use in `Annotated`. A `metavar` is the value's name in help."""

import typer


def argument(metavar: str, help: str) -> object:
    return typer.Argument(metavar=metavar, help=help)


def option(metavar: str, help: str) -> object:
    """It is named after its parameter."""
    return typer.Option(metavar=metavar, help=help)


def switch(name: str, help: str) -> object:
    """It takes no value. Without its `name`, Typer would add a --no- form."""
    return typer.Option(name, help=help)
