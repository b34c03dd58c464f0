"""The options that commands share, and the wrapper that gives them to each."""

import inspect
import os
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import dataclass, fields, is_dataclass
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

import typer

from rarsite.cli.help import PlainCommand
from rarsite.cli.output import REHEARSAL, UNVERIFIED, print_json, print_lines, tell
from rarsite.errors import InputError
from rarsite.store.location import DEFAULT_DATABASE, on_a_share, parse_location
from rarsite.trial.api import Trial
from rarsite.trial.opening import open_trial

Command = Callable[..., None]

PatientId = Annotated[str, typer.Argument(metavar="PATIENT", help="The patient's ID.")]
Reason = Annotated[str, typer.Option(metavar="R", help="Why; kept in the ledger.")]
OptionalReason = Annotated[str | None, typer.Option(metavar="R", help="Why; kept in the ledger.")]
Unblinded = Annotated[bool, typer.Option("--unblinded", help="Show arms. This is logged.")]
Unverified = Annotated[
    bool, typer.Option("--unverified", help="Go on even if verification fails; needs --reason.")
]
Distinct = Annotated[
    bool,
    typer.Option(
        "--distinct",
        help="This is another person, though the ID resembles or once was a patient's.",
    ),
]
Report = Annotated[Path | None, typer.Option(metavar="FILE", help="Also write a .html report.")]

_SETTINGS = {
    "db": ("SQLite path or PostgreSQL URL. Default: rarsite.db.", "DB"),
    "trial": ("The trial's name, if the database holds several.", "NAME"),
    "user": ("Your name, for the record. Default: the login name.", "NAME"),
    "server": ("A server to use instead of a database; needs RARSITE_TOKEN.", "URL"),
}
LOCAL_SETTINGS = ("db", "trial", "user")
TRIAL_SETTINGS = (*LOCAL_SETTINGS, "server")


@dataclass(frozen=True)
class Caller:
    opened: ExitStack
    json: bool
    db: str | None = None
    trial: str | None = None
    user: str | None = None
    server: str | None = None

    @cached_property
    def database(self) -> str:
        """A command that uses the database asks here, and so is warned once about a share."""
        location = DEFAULT_DATABASE if self.db is None else self.db
        if on_a_share(parse_location(location)):
            tell(
                "Warning: the database is on a network share, where locking can fail and damage "
                "the trial. Move it to a local disk, and use 'rarsite serve' to share it."
            )
        return location

    def open(self) -> Trial:
        """It is closed when the command ends."""
        if self.server is not None:
            from rarsite.remote.client import RemoteTrial  # a local enrolment need not load HTTP

            return RemoteTrial(self.server, os.environ.get("RARSITE_TOKEN"), self.trial)
        return self.opened.enter_context(open_trial(self.database, self.trial, user=self.user))

    def show(self, result: object, lines: Iterable[str]) -> None:
        """Print the result as JSON, or else `lines`."""
        if self.json:
            print_json(result)
            return
        keys = result if isinstance(result, dict) else vars(result)
        if keys.get("rehearsal"):
            print_lines([REHEARSAL])
        if keys.get("verified") is False:
            print_lines([UNVERIFIED])
        print_lines(lines)


def register(
    app: typer.Typer, name: str, function: Command, panel: str | None, settings: tuple[str, ...]
) -> None:
    """Add a command whose first parameter, a `Caller`, is built from the shared options.

    Another parameter that is a dataclass is built likewise, from one option for each field.
    """
    own = list(inspect.signature(function).parameters.values())[1:]
    groups: dict[str, Any] = {p.name: p.annotation for p in own if is_dataclass(p.annotation)}

    def command(context: typer.Context, **given: Any) -> None:
        if given.get("server") is not None and _typed(context, "db"):
            if _typed(context, "server"):
                raise InputError("--db and --server name two places. Give only one.")
            given["server"] = None
        if (
            "server" in given
            and given["server"] is given["db"] is None
            and os.getenv("RARSITE_TOKEN")
        ):
            raise InputError(
                "RARSITE_TOKEN is set, but RARSITE_SERVER is not. Set it to your trial's server, "
                "or name a database with --db."
            )
        for key, group in groups.items():
            given[key] = group(**{item.name: given.pop(item.name) for item in fields(group)})
        with ExitStack() as opened:
            function(
                Caller(opened, **{key: given.pop(key) for key in ("json", *settings)}), **given
            )

    parameters = [
        inspect.signature(command).parameters["context"],
        *(item for item in own if item.name not in groups),
        *(item for kind in groups.values() for item in inspect.signature(kind).parameters.values()),
        *(_SHARED[key] for key in (*settings, "json")),
    ]
    parameters = [item.replace(kind=item.KEYWORD_ONLY) for item in parameters]
    command.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    app.command(
        name,
        cls=PlainCommand,
        help=inspect.getdoc(function),
        rich_help_panel=panel,
        hidden=not panel,
    )(command)


def _typed(context: typer.Context, option: str) -> bool:
    """Whether the option was on the command line, which outranks any variable."""
    source = context.get_parameter_source(option)
    return source is not None and source.name == "COMMANDLINE"


def _shared(name: str, kind: Any, default: object, **details: Any) -> inspect.Parameter:
    option = typer.Option(f"--{name}", rich_help_panel="Settings", **details)
    return inspect.Parameter(
        name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=Annotated[kind, option]
    )


_SHARED = {
    name: _shared(name, str | None, None, help=text, metavar=word, envvar=f"RARSITE_{name.upper()}")
    for name, (text, word) in _SETTINGS.items()
} | {"json": _shared("json", bool, False, help="Print one JSON document, errors included.")}
