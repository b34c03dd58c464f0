"""The errors that a user can cause or meet. Each names the cause and the remedy."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True)
class Option:
    """In a remedy, something to give or leave out. A page would name its field."""

    name: str

    def __str__(self) -> str:
        return f"--{self.name}"


@dataclass(frozen=True)
class Command:
    """In a remedy, something else to do. A page would link to it."""

    name: str
    arguments: str = ""

    def __str__(self) -> str:
        return f"'{f'rarsite {self.name} {self.arguments}'.rstrip()}'"


REASON = Option("reason")
NOT_DONE = "Nothing was done, and repeating the command is safe."
NOT_KNOWN = "It is NOT KNOWN whether it was done."
SAFE_TO_REPEAT = "It is never half done, and repeating the command is safe: that will show which."


class RarsiteError(Exception):
    """Base class. `code` is the word in JSON errors, `exit_code` the command's status.

    Each `{}` in the remedy stands for one of the `parts`, so that every interface can word its own
    controls. As text, an error uses the command line's words.
    """

    code: ClassVar[str]
    exit_code: ClassVar[int]

    def __init__(self, cause: str = "", remedy: str = "", *parts: str | Option | Command) -> None:
        super().__init__(cause, remedy, *parts)
        self.cause, self.remedy, self.parts = cause, remedy, parts

    def __str__(self) -> str:
        return self.worded(str)

    def worded(self, control: Callable[[Option | Command], str]) -> str:
        words = [part if isinstance(part, str) else control(part) for part in self.parts]
        return f"{self.cause} {self.remedy.format(*words) if words else self.remedy}".strip()

    def document(self) -> dict[str, dict[str, object]]:
        return {"error": {"code": self.code, "message": str(self), "exit_code": self.exit_code}}


class InputError(RarsiteError):
    """An argument or a file is wrong."""

    code = "bad_input"
    exit_code = 2


class RefusedError(RarsiteError):
    """The trial's state or the user's role forbids the act."""

    code = "refused"
    exit_code = 3


class ForbiddenError(RefusedError):
    """The refusal is of this user, whatever the trial's state."""


class UnknownTokenError(RefusedError):
    def __init__(self) -> None:
        super().__init__(
            "The token is missing, unknown, expired or revoked.",
            "Check RARSITE_TOKEN, or ask the trial's administrator for a new one.",
        )


class VerificationError(RarsiteError):
    """The stored trial does not agree with its ledger."""

    code = "verification_failed"
    exit_code = 4


class UnavailableError(RarsiteError):
    """The database or the server cannot be used."""

    code = "unavailable"
    exit_code = 5


class UncertainError(UnavailableError):
    """It is not known whether the act was done, for the failure came while it was being saved."""

    def document(self) -> dict[str, dict[str, object]]:
        return {"error": super().document()["error"] | {"uncertain": True}}


class NewerReleaseError(UnavailableError):
    """The trial holds something that this release does not know."""
