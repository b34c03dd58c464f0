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
def mail(
    caller: Caller,
    *,
    test: Annotated[
        str | None, option("ADDRESS", "Instead, send a test message there now.")
    ] = None,
    settings: MailSettings,
) -> None:
    """List the e-mail that waits or was given up, with each message's last error.

    Example: `rarsite mail`
    """
    if test is not None:
        from rarsite.mail.sending import send_test  # other commands need no SMTP

        if (relay := settings.relay()) is None:
            raise InputError("--test needs the server's settings.", "Give --smtp and --mail-from.")
        send_test(relay, test)
        caller.show(
            {"accepted": test}, [f"{relay.host} accepted it. Check that it reaches {test}."]
        )
        return
    with Database(caller.database) as database:
        outbox = read_outbox(database)
    last = f", the last on {minute(outbox.last_sent)}" if outbox.last_sent else ""
    summary = f"{counted(len(outbox.unsent), 'message')} waiting; {outbox.sent:,} sent{last}."
    summary += f" {len(outbox.given_up):,} GIVEN UP." * bool(outbox.given_up)
    caller.show(
        outbox,
        [*(line for each in (*outbox.given_up, *outbox.unsent) for line in _unsent(each)), summary],
    )


def _unsent(message: Unsent) -> list[str]:
    fate = f"next on {minute(message.next_try)}" if message.next_try else "GIVEN UP"
    pairs = [
        ("To", f"{message.user}, {message.email or 'who no longer has an address'}"),
        ("Subject", message.subject),
        ("Queued", minute(message.queued_at)),
        ("Tried", f"{counted(message.attempts, 'time')}; {fate}"),
        *([("Error", message.error)] if message.error else []),
    ]
    return [*labelled(pairs), ""]
