"""How a function becomes a command."""

from collections.abc import Callable
from typing import Literal, NamedTuple, TypeVar, get_args

from rarsite.cli.caller import TRIAL_SETTINGS

Function = TypeVar("Function", bound=Callable[..., None])
Panel = Literal[
    "Coordinators", "Data managers", "Statisticians", "Monitors", "Pharmacists", "Administrators"
]


class Declared(NamedTuple):
    """A command without a `panel` is another spelling, which the help leaves out."""

    name: str
    panel: Panel | None
    settings: tuple[str, ...]
    function: Callable[..., None]

    def rank(self) -> int:
        return (*get_args(Panel), None).index(self.panel)


DECLARED: list[Declared] = []


def command(
    name: str, panel: Panel | None, settings: tuple[str, ...] = TRIAL_SETTINGS
) -> Callable[[Function], Function]:
    def declare(function: Function) -> Function:
        DECLARED.append(Declared(name, panel, settings, function))
        return function

    return declare
