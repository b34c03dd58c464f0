"""The one place where errors become messages and exit codes."""

import re
from collections.abc import Sequence

import typer

from rarsite.cli.commands import build_app
from rarsite.cli.output import print_json, tell
from rarsite.errors import InputError, RarsiteError
from rarsite.text import without_passwords


class Interrupted(RarsiteError):
    code = "interrupted"
    exit_code = 130


def main(arguments: Sequence[str]) -> int:
    """Run one command and return its exit code."""
    as_json = "--json" in arguments
    app = build_app(arguments[0] if arguments else None)
    try:
        status = app(_negatives_last(arguments), prog_name="rarsite", standalone_mode=False) or 0
    except typer.TyperException as error:
        message = getattr(error, "format_message", error.__str__)()
        context = getattr(error, "ctx", None)
        command = context.command_path if context else "rarsite"
        return _fail(InputError(f"{message.rstrip('.')}. See '{command} --help'."), as_json)
    except RarsiteError as error:
        return _fail(error, as_json)
    except typer.Abort:
        status = Interrupted.exit_code
    if status == Interrupted.exit_code:
        return _fail(Interrupted("Stopped. Nothing is half written."), as_json)
    return int(status)


def _negatives_last(arguments: Sequence[str]) -> list[str]:
    """Let `outcome P1 -99` through: the parser would take the missing code for an option."""
    words = list(arguments)
    if words[:1] == ["outcome"] and "--" not in words:
        for place, word in enumerate(words):
            follows_option = words[place - 1].startswith("--") and words[place - 1] != "--json"
            if re.fullmatch(r"-[0-9][0-9.,]*", word) and not follows_option:
                return [*words[:place], *words[place + 1 :], "--", word]
    return words


def _fail(error: RarsiteError, as_json: bool) -> int:
    message = without_passwords(str(error))
    if as_json:
        print_json({"error": error.document()["error"] | {"message": message}})
    else:
        tell(f"Error: {message}")
    return error.exit_code
