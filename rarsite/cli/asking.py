"""Questions before what cannot be taken back. Only a person at a terminal is asked."""

import sys
from collections.abc import Iterable
from typing import Annotated

import typer

from rarsite.cli.caller import Caller
from rarsite.cli.output import tell
from rarsite.cli.wrapping import columns, fitted
from rarsite.errors import InputError
from rarsite.text import printable

Yes = Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")]


def at_a_terminal() -> bool:
    if sys.stdin is None or not sys.stdin.isatty():
        return False
    return sys.platform != "win32" or _is_console()


def _is_console() -> bool:
    """Windows counts NUL, the input of a scheduled task, as a terminal."""
    import ctypes

    kernel = getattr(ctypes, "windll").kernel32  # noqa: B009
    kernel.GetStdHandle.restype = ctypes.c_void_p
    standard_input = ctypes.c_void_p(kernel.GetStdHandle(-10))
    return bool(kernel.GetConsoleMode(standard_input, ctypes.byref(ctypes.c_ulong())))


def should_ask(caller: Caller, yes: bool) -> bool:
    return not (yes or caller.json) and at_a_terminal()


def answer(question: str) -> str:
    lines = fitted(printable(question), columns(sys.stderr) - 4)
    print("\n".join(lines), end=" ", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip()


def confirm(lines: Iterable[str], question: str, otherwise: str) -> None:
    for line in lines:
        tell(line)
    if answer(f"{question} [y/N]").lower() not in ("y", "yes"):
        raise InputError(f"Cancelled. {otherwise}")
