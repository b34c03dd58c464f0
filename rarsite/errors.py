"""The errors that a user can cause or meet. Each message names the cause and the remedy."""

from typing import ClassVar


class RarsiteError(Exception):
    """Base class. `code` is the word in JSON errors, `exit_code` the command's status."""

    code: ClassVar[str]
    exit_code: ClassVar[int]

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


class VerificationError(RarsiteError):
    """The stored trial does not agree with its ledger."""

    code = "verification_failed"
    exit_code = 4


class UnavailableError(RarsiteError):
    """The database or the server cannot be used."""

    code = "unavailable"
    exit_code = 5
