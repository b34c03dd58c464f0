"""Commands that run the server and watch its mail."""

import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller
from rarsite.cli.declaring import command
from rarsite.cli.mail_settings import MailSettings
from rarsite.cli.options import option
from rarsite.cli.output import labelled, tell
from rarsite.design.checks import check_whole
from rarsite.errors import InputError, UnavailableError
from rarsite.mail.outbox import Unsent, read_outbox
from rarsite.remote.client import is_loopback
from rarsite.store.database import Database
from rarsite.text import counted, minute


@command("serve", "Administrators", ("db",))
def serve(
    caller: Caller,
    *,
    host: Annotated[str, option("H", "The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, option("P", "The port; 0 picks a free one.")] = 8000,
    certificate: Annotated[
        Path | None, option("FILE", "A PEM certificate, to serve HTTPS.")
    ] = None,
    key: Annotated[Path | None, option("FILE", "Its private key.")] = None,
    mail: MailSettings,
) -> None:
    """Serve the database's trials: pages for browsers, and the API for tokens.

    With --smtp and --mail-from, it also sends e-mail to the accounts that have an address.

    Example: `rarsite serve --port 8000`
    """
    check_whole("--port", port, 0, 65_535)
    if key and not certificate:
        raise InputError("--key needs --certificate.")
    relay = mail.relay()
    require_server()
    from rarsite.server import running

    def announce(url: str) -> None:
        caller.show({"url": url}, [f"Serving on {url}"])
        sys.stdout.flush()
        if not certificate and not is_loopback(host):
            tell("Warning: this is plain HTTP. Let only a proxy that adds TLS reach this address.")

    with Database(caller.database) as database, suppress(KeyboardInterrupt):
        running.serve(database, host, port, certificate, key, announce, relay=relay)


def require_server() -> None:
    try:
        import_module("rarsite.server.running")
    except ImportError:
        raise UnavailableError(
            "Serving needs the 'server' extra. Install rarsite again with it. In the checkout, "
            'run: pip install ".[server]"'
        ) from None


@command("mail", "Administrators", ("db",))
def mail(caller: Caller) -> None:
    """List the e-mail that the server has yet to send, with each message's last error.

    Example: `rarsite mail`
    """
    with Database(caller.database) as database:
        outbox = read_outbox(database)
    last = f", the last on {minute(outbox.last_sent)}" if outbox.last_sent else ""
    summary = f"{counted(len(outbox.unsent), 'message')} waiting; {outbox.sent:,} sent{last}."
    caller.show(outbox, [*(line for each in outbox.unsent for line in _unsent(each)), summary])


def _unsent(message: Unsent) -> list[str]:
    pairs = [
        ("To", f"{message.user}, {message.email or 'who no longer has an address'}"),
        ("Subject", message.subject),
        ("Queued", minute(message.queued_at)),
        ("Tried", f"{counted(message.attempts, 'time')}; next on {minute(message.next_try)}"),
        *([("Error", message.error)] if message.error else []),
    ]
    return [*labelled(pairs), ""]
