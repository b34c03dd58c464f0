"""A `Trial` that sends each request to a server."""

import ipaddress
import json
import re
import socket
import ssl
import urllib.request
from contextlib import suppress
from http.client import HTTPException
from typing import Any, cast
from urllib.parse import urlencode, urlsplit

import msgspec

from rarsite.documents import to_document
from rarsite.errors import (
    NOT_DONE,
    NOT_KNOWN,
    InputError,
    RefusedError,
    UnavailableError,
    UncertainError,
    VerificationError,
)
from rarsite.remote.routes import BODY_LIMIT, ROUTES, SECONDS, SLOW_SECONDS, Route
from rarsite.trial.api import Trial
from rarsite.trial.core.request import Answer, Request

_ERRORS = {
    error.code: error for error in (InputError, RefusedError, UnavailableError, VerificationError)
}


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


class RemoteTrial(Trial):
    def __init__(self, server: str, token: str | None, trial: str | None) -> None:
        super().__init__(_Server(server, token, trial))


class _Server:
    def __init__(self, server: str, token: str | None, trial: str | None) -> None:
        malformed = InputError(
            "The server's address must look like https://trials.example.org, with no user name, "
            "password or query. Correct --server or RARSITE_SERVER."
        )
        self._server, self._trial = checked_address(server, malformed), trial
        self._token = (token or "").strip()
        if not re.fullmatch("[!-~]+", self._token):
            raise InputError(
                "RARSITE_TOKEN is not set, or is not a token. Set it to the one that your "
                "trial's administrator gave you."
            )
        self._opener = opener_for(self._server)

    def perform(
        self, request: Request[Answer], workers: int | None = None, progress: object = None
    ) -> Answer:
        route = ROUTES.get(type(request))
        if route is None:
            raise RefusedError(
                "This needs direct access to the database, and cannot be done through a server.",
                "Ask the trial's administrator.",
            )
        # A default is left out, so that an older server takes whatever it can do.
        arguments = {
            item.name: value
            for item in msgspec.structs.fields(request)
            if (value := getattr(request, item.name)) is not item.default
        }
        return cast(Answer, self._send(route, arguments, request.how_to_find_out()))

    def close(self) -> None:
        """No connection is kept."""

    def _send(self, route: Route, arguments: dict[str, Any], advice: str) -> Any:
        request = self._request(route, arguments)
        if isinstance(request.data, bytes) and len(request.data) > BODY_LIMIT:
            # A refusal in the middle of a long upload would look like a broken connection.
            with suppress(InputError):
                self._send(route, {}, advice)
        try:
            with self._opener.open(
                request, timeout=SLOW_SECONDS if route.slow else SECONDS
            ) as reply:
                status, body = reply.status, reply.read()
        except (OSError, HTTPException) as error:
            cause, remedy = cause_and_remedy(error, "")
            unsent = remedy or isinstance(cause, ConnectionRefusedError | socket.gaierror)
            silence = f"No answer from {self._server} ({cause})."
            if unsent:
                raise UnavailableError(silence, remedy or NOT_DONE) from None
            raise _unanswered(route, silence, advice) from None
        try:
            if status == 200:
                return route.decoded(body)
            failure = json.loads(body)["error"]
            kind, message = _ERRORS[failure["code"]], str(failure["message"])
        except (msgspec.DecodeError, ValueError, KeyError, TypeError):
            stranger = (
                f"{self._server} did not answer as a rarsite server does (HTTP {status}). Check "
                "RARSITE_SERVER, or try again later."
            )
            raise _unanswered(route, stranger, advice) from None
        if kind is not UnavailableError or message.endswith(NOT_DONE):
            raise kind(message)
        raise _unanswered(route, message.partition(f" {NOT_KNOWN}")[0], advice)

    def _request(self, route: Route, arguments: dict[str, Any]) -> urllib.request.Request:
        query = {} if self._trial is None else {"trial": self._trial}
        body = None
        if route.method == "GET":
            query |= {k: json.dumps(v) if isinstance(v, bool) else v for k, v in arguments.items()}
        else:
            body = json.dumps(to_document(arguments), separators=(",", ":")).encode()
            if len(body) > route.body_limit:
                raise InputError(f"The server takes at most {route.body_limit:,} bytes. Send less.")
        url = self._server + route.path
        if query:
            url += "?" + urlencode(query, errors="replace")
        headers = {"Authorization": f"Bearer {self._token}", "Content-Type": "application/json"}
        return urllib.request.Request(url, body, headers, method=route.method)


def _unanswered(route: Route, cause: str, advice: str) -> UnavailableError:
    if route.method == "GET":
        return UnavailableError(cause, NOT_DONE)
    return UncertainError(f"{cause} {NOT_KNOWN}", advice)


def opener_for(address: str) -> urllib.request.OpenerDirector:
    """With no handler for redirects, a token goes to this address only."""
    opener = urllib.request.OpenerDirector()
    if address.startswith("https"):
        opener.add_handler(urllib.request.HTTPSHandler())
        if not is_loopback(urlsplit(address).hostname or ""):
            opener.add_handler(urllib.request.ProxyHandler())
    else:
        opener.add_handler(urllib.request.HTTPHandler())
    return opener


def cause_and_remedy(error: Exception, usual_remedy: str) -> tuple[object, str]:
    """Why an opener got no answer, and what to do about it."""
    cause = error if isinstance(error, ssl.SSLError) else getattr(error, "reason", error)
    if isinstance(cause, ssl.SSLCertVerificationError):
        return cause, "Nothing was sent. For a private authority, set SSL_CERT_FILE."
    return cause, usual_remedy


def checked_address(server: str, malformed: InputError) -> str:
    """An address that a token may be sent to, without its final slash."""
    try:
        parts = urlsplit(server.strip())
        host, _ = (parts.hostname or "").encode("idna").decode(), parts.port
    except ValueError:
        raise malformed from None
    address = parts.geturl().rstrip("/")
    if parts.scheme not in ("http", "https") or not host or re.search(r"[^!-~]|[@?#\\]", address):
        raise malformed
    if parts.scheme == "http" and not is_loopback(host):
        raise InputError(
            f"The token was not sent, because plain HTTP to {host} would expose it. Use the "
            "server's https:// address."
        )
    return address
