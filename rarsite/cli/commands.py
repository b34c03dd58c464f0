"""Builds the application from the commands that each module declares."""

from collections.abc import Iterator
from importlib import import_module
from typing import Annotated

import typer

from rarsite.cli.caller import register
from rarsite.cli.declaring import DECLARED, Declared
from rarsite.cli.help import PlainGroup
from rarsite.version import __version__

# In the order of the help. A group's commands share a module.
_MODULES = (
    *("enrolling", "coordinator", "demo", "setup", "comparing", "calibrating", "planning"),
    *("analysis", "monitoring", "exports", "data_manager", "importing", "monitor", "pharmacist"),
    *("serving", "access", "upkeep"),
)
# Tried last, in this order.
_SLOW_TO_IMPORT = (
    *("importing", "upkeep", "monitoring", "analysis"),
    *("planning", "calibrating", "comparing", "demo"),
)
_GROUPS = {
    "kits": "Make, track and replace a double-blind trial's kits.",
    "site": "Register, list, close and reopen sites.",
    "user": "Open, invite, list and revoke accounts on the server.",
}


def rarsite(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Response-adaptive randomization for clinical trials with a binary outcome.

    Options come after the command. 'rarsite COMMAND --help' gives an example of each.
    """
    if version:
        print(f"rarsite {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        print(context.get_help())


def declared(first_word: str | None = None) -> list[Declared]:
    """The commands that start with this word, found with few imports; or else all of them."""
    for module in (*(each for each in _MODULES if each not in _SLOW_TO_IMPORT), *_SLOW_TO_IMPORT):
        if asked := [each for each in _of(module) if each.name.split()[0] == first_word]:
            return asked
    return sorted((each for module in _MODULES for each in _of(module)), key=Declared.rank)


def _of(module: str) -> Iterator[Declared]:
    name = import_module(f"rarsite.cli.{module}").__name__
    return (each for each in DECLARED if each.function.__module__ == name)


def build_app(first_word: str | None = None) -> typer.Typer:
    app = typer.Typer(cls=PlainGroup, add_completion=False, pretty_exceptions_enable=False)
    app.callback(invoke_without_command=True)(rarsite)
    groups = {"": app}
    for command in declared(first_word):
        group, _, word = command.name.rpartition(" ")
        if group not in groups:
            groups[group] = typer.Typer(cls=PlainGroup, help=_GROUPS[group])
            app.add_typer(groups[group], name=group, rich_help_panel=command.panel)
        register(groups[group], word, command.function, command.panel, command.settings)
    return app
