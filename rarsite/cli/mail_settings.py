"""The options that turn mail on. No error quotes the URL, in case it holds a password."""

import os
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated
from urllib.parse import SplitResult, unquote, urlsplit

import typer

from rarsite.errors import InputError
from rarsite.remote.client import is_loopback
from rarsite.text import quoted

if TYPE_CHECKING:
    from rarsite.mail.relay import Relay

PASSWORD = "RARSITE_SMTP_PASSWORD"
_HOST = re.compile(r"([\w-]{1,63}\.)*[\w-]{1,63}\.?|[0-9a-f.]*:[0-9a-f:.]+", re.ASCII)


@dataclass(frozen=True)
class MailSettings:
    smtp: Annotated[
        str | None,
        typer.Option(
            metavar="URL",
            envvar="RARSITE_SMTP",
            help=f"Send e-mail by smtp[s]://[USER@]HOST[:PORT]. A password goes in {PASSWORD}.",
        ),
    ] = None
    mail_from: Annotated[
        str | None,
        typer.Option(metavar="ADDRESS", envvar="RARSITE_MAIL_FROM", help="Who e-mail comes from."),
    ] = None

    def relay(self) -> "Relay | None":
        if self.smtp is None and self.mail_from is None:
            return None
        if self.smtp is None:
            raise InputError("--mail-from needs an SMTP server.", "Give --smtp or RARSITE_SMTP.")
        if self.mail_from is None:
            raise InputError("--smtp needs a sender.", "Give --mail-from or RARSITE_MAIL_FROM.")
        from rarsite.mail.relay import Relay, checked_address  # other commands need no SMTP

        url, password = _parsed(self.smtp), os.environ.get(PASSWORD, "")
        host, user = str(url.hostname), unquote(url.username or "")
        _check_login(user, password)
        try:
            sender = checked_address(self.mail_from).addr_spec
        except InputError:
            raise InputError(
                f"--mail-from {quoted(self.mail_from)} is not an e-mail address.",
                "Give the address alone, such as trials@example.org.",
            ) from None
        implicit, local = url.scheme == "smtps", is_loopback(host)
        if url.port == 465 and not implicit:
            raise InputError(
                "Port 465 expects TLS from the start, which smtp:// would wait on for ever.",
                "Write smtps:// in --smtp, or use port 587.",
            )
        return Relay(
            host=host,
            port=url.port or (465 if implicit else 25 if local else 587),
            tls="implicit" if implicit else None if local else "starttls",
            sender=sender,
            user=user or None,
            password=password,
        )


def _parsed(text: str) -> SplitResult:
    try:
        url = urlsplit(text.strip())
        if url.password is not None:
            raise InputError(
                "--smtp holds a password, which other users of this machine could see.",
                f"Leave it out, and set {PASSWORD}.",
            )
        bare = url.path in ("", "/") and not (url.query or url.fragment) and url.port != 0
        if bare and url.scheme in ("smtp", "smtps") and _HOST.fullmatch(url.hostname or ""):
            return url
    except ValueError:
        pass
    raise InputError(
        "--smtp is not an SMTP server's URL.",
        "Give smtp://[USER@]HOST[:PORT] for STARTTLS, or smtps://[USER@]HOST[:PORT].",
    )


def _check_login(user: str, password: str) -> None:
    if user and not password:
        raise InputError("--smtp names a user, but there is no password.", f"Set {PASSWORD}.")
    if password and not user:
        raise InputError(
            f"{PASSWORD} is set, but --smtp names no user.", "Give smtp://USER@HOST, or unset it."
        )
    if not (user + password).isprintable():
        raise InputError(
            "The SMTP user or password has a character that cannot be sent.",
            "Remove any line break or control character.",
        )
