"""What `--db` means: a SQLite file or a PostgreSQL URL."""

import os
import re
from pathlib import Path, PurePath, PureWindowsPath

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from rarsite.errors import InputError

Location = str | os.PathLike[str]
DEFAULT_DATABASE = "rarsite.db"

_EXPECTED = "Give a SQLite file's path, or postgresql://USER:PASSWORD@HOST/DATABASE."
# One letter before the colon is a Windows drive.
_LOOKS_LIKE_A_CONNECTION = re.compile(
    r"(?<!^[a-z])://|^postgres\w*(\+\w+)?:|password\s*=", re.IGNORECASE
)
# \\server\share or \\?\UNC\server\share, but not the local \\?\C: and \\.\C:
_SHARE = re.compile(r"\\\\(?![?.]\\(?!UNC))", re.IGNORECASE)


def parse_location(location: Location) -> Path | URL:
    # No message here quotes the location: a malformed URL may still hold a password.
    text = os.fspath(location)
    if _LOOKS_LIKE_A_CONNECTION.search(text):
        try:
            url = make_url(text)
        except (ArgumentError, ValueError):
            raise InputError(f"The database URL is malformed. {_EXPECTED}") from None
        if url.get_backend_name() in ("postgresql", "postgres"):
            if "@" in f"{url.host}{url.database}":
                raise InputError("The database URL has a stray @. In a password, write it as %40.")
            return url.set(drivername="postgresql+psycopg")
        if url.get_backend_name() != "sqlite":
            raise InputError(f"Only SQLite and PostgreSQL are supported. {_EXPECTED}")
        text = url.database or ""
    if text.strip() in ("", ":memory:") or "\0" in text:
        raise InputError(f"A trial needs a database that lasts. {_EXPECTED}")
    return Path(os.path.expanduser(text)).absolute()


def on_a_share(place: PurePath | URL) -> bool:
    """Whether the path names a network share. A mapped drive or a mount does not show."""
    return isinstance(place, PurePath) and bool(_SHARE.match(PureWindowsPath(str(place)).drive))


def describe(place: Path | URL) -> str:
    """The location as messages show it, without a password or other settings."""
    if isinstance(place, Path):
        return str(place)
    return URL.create(
        "postgresql", place.username, None, place.host, place.port, place.database
    ).render_as_string()
