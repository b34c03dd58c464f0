"""The list of commands, by role."""

from importlib import import_module
from typing import Annotated, NamedTuple

import typer

from rarsite.cli.session import TRIAL_SETTINGS, register
from rarsite.version import __version__


class Command(NamedTuple):
    name: str
    function: str
    settings: tuple[str, ...] = TRIAL_SETTINGS


PANELS = {
    "Coordinators": (
        Command("enroll", "coordinator.enroll"),
        Command("withdraw", "coordinator.withdraw"),
        Command("flag", "coordinator.flag"),
        Command("status", "coordinator.status"),
        Command("patients", "coordinator.patients"),
    ),
    "Data managers": (
        Command("outcome", "data_manager.outcome"),
        Command("import", "importing.import_file"),
        Command("amend", "data_manager.amend"),
        Command("pause", "data_manager.pause"),
        Command("resume", "data_manager.resume"),
        Command("close", "data_manager.close"),
        Command("lock", "data_manager.lock"),
    ),
    "Statisticians": (
        Command("demo", "demo.demo", ()),
        Command("template", "setup.template", ()),
        Command("simulate", "planning.simulate", ()),
        Command("sample-size", "planning.sample_size", ()),
        Command("create", "setup.create", ("db", "user")),
        Command("analyze", "analysis.analyze"),
        Command("export", "exports.export"),
        Command("unlock", "data_manager.unlock"),
    ),
    "Monitors": (
        Command("audit", "monitor.audit"),
        Command("verify", "monitor.verify"),
    ),
    "Administrators": (
        Command("backup", "upkeep.backup", ("db",)),
        Command("restore", "upkeep.restore", ("db",)),
        Command("upgrade", "upkeep.upgrade", ("db",)),
    ),
}
OTHER_SPELLINGS = (Command("enrol", "coordinator.enroll"),)


def rarsite(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Response-adaptive randomization for two-arm clinical trials with a binary outcome.

    Options come after the command. 'rarsite COMMAND --help' gives an example of each.
    """
    if version:
        print(f"rarsite {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        print(context.get_help())


def build_app(first_word: str | None = None) -> typer.Typer:
    """The application. Given a command's name it loads that one alone, which starts faster."""
    app = typer.Typer(
        add_completion=False, pretty_exceptions_enable=False, rich_markup_mode="markdown"
    )
    app.callback(invoke_without_command=True)(rarsite)
    panels = (*PANELS.items(), (None, OTHER_SPELLINGS))
    everything = [(panel, command) for panel, commands in panels for command in commands]
    asked = [(panel, command) for panel, command in everything if command.name == first_word]
    for panel, command in asked or everything:
        module, _, name = command.function.partition(".")
        function = getattr(import_module(f"rarsite.cli.{module}"), name)
        register(app, command.name, function, panel, command.settings)
    return app
