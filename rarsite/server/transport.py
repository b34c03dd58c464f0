"""What the API and the pages do alike with a request: its route, time, body and failure."""

import logging
import time
from collections.abc import Awaitable, Callable
from contextlib import AbstractContextManager

from sqlalchemy import Connection
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from rarsite.errors import (
    NOT_DONE,
    NOT_KNOWN,
    SAFE_TO_REPEAT,
    ForbiddenError,
    InputError,
    NewerReleaseError,
    RarsiteError,
    RefusedError,
    UnavailableError,
    UncertainError,
    UnknownTokenError,
    VerificationError,
)
from rarsite.remote.routes import SECONDS, SLOW_SECONDS
from rarsite.store.database import Database

Endpoint = Callable[[Request], Awaitable[Response] | Response]
HEADERS = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}
_log = logging.getLogger("uvicorn.error")
# Of the time that a client waits. A later act could allocate after the site has given up.
_SHARE_OF_WAIT = 2 / 3


class TooLargeError(InputError):
    pass


class TooManyTriesError(RefusedError):
    pass


_STATUSES = {
    InputError: 400,
    UnknownTokenError: 401,
    ForbiddenError: 403,
    RefusedError: 409,
    VerificationError: 409,
    TooLargeError: 413,
    TooManyTriesError: 429,
    UnavailableError: 503,
}


def route_for(path: str, endpoint: Endpoint, *methods: str) -> Route:
    """For these `methods` only. Starlette would let HEAD act as GET does, with nobody to see it."""
    route = Route(path, endpoint)
    route.methods = set(methods)
    return route


def deadline_from_now(*, slow: bool = False) -> float:
    return time.monotonic() + (SLOW_SECONDS if slow else SECONDS) * _SHARE_OF_WAIT


def reading(database: Database) -> AbstractContextManager[Connection]:
    return database.transaction(write=False, deadline=deadline_from_now())


def writing(database: Database) -> AbstractContextManager[Connection]:
    return database.transaction(write=True, deadline=deadline_from_now())


async def read_body(request: Request, limit: int) -> bytes:
    too_large = TooLargeError(
        f"The request's body is over the limit of {limit:,} bytes. Send less."
    )
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                raise too_large
    except ClientDisconnect:
        raise InputError("The request was cut short. Send it again.") from None
    return bytes(body)


def status_of(error: RarsiteError) -> int:
    return next(_STATUSES[kind] for kind in type(error).__mro__ if kind in _STATUSES)


def as_told(error: Exception) -> tuple[RarsiteError, int]:
    """What the user may know of a failure, and its HTTP status."""
    if not isinstance(error, RarsiteError):
        failed = f"The server failed. Tell its administrator. {NOT_KNOWN}"
        return UncertainError(failed, SAFE_TO_REPEAT), 500
    if isinstance(error, NewerReleaseError):
        upgrade = "Its server needs upgrading: install a newer rarsite."
        error = UnavailableError(f"{error.cause} {upgrade}", NOT_DONE)
    elif isinstance(error, UnavailableError):  # where the database is concerns only its keeper
        _log.error("%s", error)
        cause = "The server cannot use its database. Tell its administrator."
        if isinstance(error, UncertainError):
            return UncertainError(f"{cause} {NOT_KNOWN}", error.remedy), status_of(error)
        error = UnavailableError(cause, NOT_DONE)
    return error, status_of(error)
