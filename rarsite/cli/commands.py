"""The list of commands, by role."""

from importlib import import_module
from typing import Annotated, NamedTuple

import typer

from rarsite.cli.session import LOCAL_SETTINGS, TRIAL_SETTINGS, register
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
        Command("unblind", "coordinator.unblind"),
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
    "Pharmacists": (
        Command("kits create", "pharmacist.create"),
        Command("kits release", "pharmacist.release"),
        Command("kits status", "pharmacist.status"),
        Command("kits list", "pharmacist.list_kits"),
        Command("kits replace", "pharmacist.replace"),
    ),
    "Administrators": (
        Command("serve", "access.serve", ("db",)),
        Command("site add", "access.add_site", LOCAL_SETTINGS),
        Command("site list", "access.list_sites", LOCAL_SETTINGS),
        Command("user add", "access.add_user", LOCAL_SETTINGS),
        Command("user list", "access.list_users", LOCAL_SETTINGS),
        Command("user revoke", "access.revoke_user", LOCAL_SETTINGS),
        Command("backup", "upkeep.backup", ("db",)),
        Command("restore", "upkeep.restore", ("db", "user")),
        Command("upgrade", "upkeep.upgrade", ("db",)),
    ),
}
GROUPS = {
    "kits": "Make, track and replace a double-blind trial's kits.",
    "site": "Register and list sites.",
    "user": "Open, list and revoke accounts on the server.",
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
    asked = [
        (panel, command) for panel, command in everything if command.name.split()[0] == first_word
    ]
    groups = {"": app}
    for panel, command in asked or everything:
        module, _, name = command.function.partition(".")
        function = getattr(import_module(f"rarsite.cli.{module}"), name)
        group, _, word = command.name.rpartition(" ")
        if group not in groups:
            groups[group] = typer.Typer(help=GROUPS[group])
            app.add_typer(groups[group], name=group, rich_help_panel=panel)
        register(groups[group], word, function, panel, command.settings)
    return app
