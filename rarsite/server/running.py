"""Starting the server, with a plain message for whatever stops it from starting."""

import copy
import logging
import os
import socket
from collections.abc import Callable
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from uvicorn.config import LOGGING_CONFIG

from rarsite.errors import InputError, UnavailableError
from rarsite.mail.carrier import Carrier
from rarsite.mail.postmarks import turn_off
from rarsite.mail.relay import Relay
from rarsite.server.app import create_app
from rarsite.store.database import Database
from rarsite.text import quoted

_mail_log = logging.getLogger("rarsite.mail")


def serve(
    database: Database,
    host: str,
    port: int,
    certificate: Path | None,
    key: Path | None,
    announce: Callable[[str], None],
    app: Starlette | None = None,
    relay: Relay | None = None,
) -> None:
    """Serve until stopped. `announce` gets the address once connections are accepted.

    `app` replaces the usual application, and a `relay` turns mail on.
    """
    with database.transaction(write=False) as connection:
        database.require_current(connection)
    logs = copy.deepcopy(LOGGING_CONFIG)
    logs["handlers"]["access"]["stream"] = "ext://sys.stderr"
    logs["handlers"]["access"]["filters"] = [_without_query]
    logs["loggers"][_mail_log.name] = {"handlers": ["default"], "propagate": False}
    config = uvicorn.Config(
        app or create_app(database),
        log_config=logs,
        ssl_certfile=certificate,
        ssl_keyfile=key,
        server_header=False,
        forwarded_allow_ips=_proxies(),
        ws="none",  # a refused WebSocket would be logged with its query
        timeout_graceful_shutdown=30,
    )
    try:
        config.load()
    except OSError as error:
        raise InputError(f"Cannot use --certificate and --key ({error}). Give PEM files.") from None
    with _listen(host, port) as listener:
        carrier = _start_mail(database, relay)
        name = f"[{host}]" if ":" in host else host
        announce(f"{'https' if certificate else 'http'}://{name}:{listener.getsockname()[1]}")
        _Server(config, carrier).run([listener])


class _Server(uvicorn.Server):
    """It stops the mail itself, because after SIGTERM `run` ends the process without returning."""

    def __init__(self, config: uvicorn.Config, carrier: Carrier | None) -> None:
        super().__init__(config)
        self._carrier = carrier

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        await super().shutdown(sockets)
        if self._carrier:
            self._carrier.stop()


def _proxies() -> list[str]:
    """Whose forwarded headers are believed. Uvicorn's own setting would replace this machine."""
    named = [each.strip() for each in os.environ.get("FORWARDED_ALLOW_IPS", "").split(",")]
    return ["*"] if "*" in named else ["127.0.0.0/8", "::1", *filter(None, named)]


def _start_mail(database: Database, relay: Relay | None) -> Carrier | None:
    if relay is None:
        if turn_off(database):
            _mail_log.warning("Mail: it was on, but this server has no --smtp and will send none.")
        return None
    carrier = Carrier(database, relay)
    carrier.start()
    return carrier


def _without_query(record: logging.LogRecord) -> bool:
    """A query can hold a patient's ID."""
    record.args = tuple(
        part.partition("?")[0] if isinstance(part, str) else part for part in record.args or ()
    )
    return True


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, TypeError) as error:
        raise UnavailableError(
            f"Cannot listen on {quoted(host)}, port {port} ({error}). Change --host or --port."
        ) from None
    # Connections inherit this. Without it each reply on a kept connection waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
