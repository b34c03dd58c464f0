"""What to tell the user when a database fails. Codes decide, as the text may be in any language."""

import errno
import sqlite3

from rarsite.errors import NOT_DONE, NOT_KNOWN, SAFE_TO_REPEAT, UnavailableError, UncertainError
from rarsite.store.waiting import OutOfTimeError

_FULL = "Free some disk space."
_DISK = "Check that the disk has room and is healthy."
_READ_ONLY = "The file or its folder is read-only; make both writable."
_NO_ACCESS = "Check that you may read and write the file and its folder."
_DAMAGED = "The data are damaged; restore a backup."
_HELD = "It is busy, or another program is holding it; try again, or close that program."
_UNKNOWN = "Check --db, and that the database is running and reachable."

_BY_ERRNO: dict[int | None, str] = {
    errno.ENOSPC: _FULL,
    errno.EDQUOT: _FULL,
    errno.EIO: _DISK,
    errno.EROFS: _READ_ONLY,
}
_BY_SQLITE_CODE = {
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_IOERR: _DISK,
    sqlite3.SQLITE_READONLY: _READ_ONLY,
    sqlite3.SQLITE_CANTOPEN: _NO_ACCESS,
    sqlite3.SQLITE_PERM: _NO_ACCESS,
    sqlite3.SQLITE_NOTADB: "Check --db; if the path is right, restore a backup.",
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_BUSY: _HELD,
    sqlite3.SQLITE_LOCKED: _HELD,
}
# lock_timeout and statement_timeout
TIMED_OUT = ("55P03", "57014")
_BY_SQLSTATE = dict.fromkeys(TIMED_OUT, _HELD) | {
    "25006": "Connect to a server that accepts writes.",
    "25P03": "This program stood still for too long, and lost its turn; try again.",
    "40P01": _HELD,
    "42501": "Connect as the user who owns rarsite's tables.",
    "53100": _FULL,
    "58030": _DISK,
    "XX001": _DAMAGED,
    "XX002": _DAMAGED,
}


def unavailable(name: str, error: BaseException, *, committing: bool = False) -> UnavailableError:
    # Only the first line: PostgreSQL's later ones can quote a row, and so an arm.
    cause = str(getattr(error, "strerror", error)).partition("\n")[0].rstrip(".")
    cause = f"Cannot use the database {name}: {cause}. {_remedy(error)}"
    if committing and not _is_refusal(error):
        return UncertainError(f"{cause} {NOT_KNOWN}", SAFE_TO_REPEAT)
    return UnavailableError(cause, NOT_DONE)


def _is_refusal(error: BaseException) -> bool:
    """Of a commit. After any other failure, it may yet have gone through."""
    if isinstance(error, sqlite3.Error):
        return sqlite_code(error) in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_FULL)
    return isinstance(error, OutOfTimeError) or getattr(error, "sqlstate", None) == "25P03"


def sqlite_code(error: sqlite3.Error) -> int:
    """The primary code, without its refinement. An error of the driver's own has none."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def _remedy(error: BaseException) -> str:
    if isinstance(error, OutOfTimeError):
        return _HELD
    if isinstance(error, OSError):
        return _BY_ERRNO.get(error.errno, _NO_ACCESS)
    if isinstance(error, sqlite3.Error):
        return _BY_SQLITE_CODE.get(sqlite_code(error), _UNKNOWN)
    if sqlstate := getattr(error, "sqlstate", None):
        return _BY_SQLSTATE.get(sqlstate, _UNKNOWN)
    # A failure to connect has no SQLSTATE, but libpq knows whether a password was asked for.
    attempt = getattr(error, "pgconn", None)
    if attempt is not None and attempt.needs_password:
        return "Give the password in ~/.pgpass or PGPASSWORD."
    if attempt is not None and attempt.used_password:
        return "Check the user name, the password and the database's name."
    return _UNKNOWN
