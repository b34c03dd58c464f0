"""Each request: check the token and the role, read the body, call the library, render."""

import time
from collections.abc import Mapping
from typing import Any, cast

import msgspec
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response

from rarsite.documents import to_document
from rarsite.errors import ForbiddenError, InputError, RarsiteError, UnknownTokenError
from rarsite.remote.routes import ROUTES, Route
from rarsite.server.description import openapi
from rarsite.server.pages.serving import page_routes
from rarsite.server.queues import Queues
from rarsite.server.transport import (
    HEADERS,
    Endpoint,
    as_told,
    deadline_from_now,
    read_body,
    route_for,
)
from rarsite.store.database import Database
from rarsite.text import fold, quoted
from rarsite.trial.access.logins import Bearer, authenticate
from rarsite.trial.core import request as acts
from rarsite.trial.core.roles import require_role
from rarsite.version import __version__

_HEALTH_SECONDS = 5


def create_app(database: Database, demo_keys: Mapping[str, str] | None = None) -> Starlette:
    """Each of the `demo_keys` signs in the owner of a token, with nothing asked."""

    def health(request: Request) -> Response:
        with database.transaction(
            write=False, deadline=time.monotonic() + _HEALTH_SECONDS
        ) as connection:
            database.require_current(connection)
        return _json({"ok": True, "version": __version__})

    queues = Queues()
    routes = [
        route_for("/openapi.json", lambda _: JSONResponse(openapi()), "GET", "HEAD"),
        route_for("/health", health, "GET"),
        *(route_for(r.path, _endpoint(database, queues, r), r.method) for r in ROUTES.values()),
        *page_routes(database, queues, demo_keys or {}),
    ]
    failures = dict.fromkeys((RarsiteError, HTTPException, Exception), _failure)
    app = Starlette(routes=routes, exception_handlers=failures)
    app.router.redirect_slashes = False
    return app


def _endpoint(database: Database, queues: Queues, route: Route) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        deadline = deadline_from_now(slow=route.slow)
        # Who is asking comes first, so that a stranger's body is never read.
        bearer = await run_in_threadpool(_authorize, database, route, request)
        body = await read_body(request, route.body_limit) if route.method == "POST" else b""

        def answer() -> Response:
            trial = acts.LocalTrial(database, bearer.trial_id, bearer.actor, deadline)
            return _json(trial.perform(_asked(route, request, body), workers=1))

        write = route.method == "POST"
        async with queues.turn(bearer.trial_id, deadline, write=write, slow=route.slow):
            return await run_in_threadpool(answer)

    return endpoint


def _authorize(database: Database, route: Route, request: Request) -> Bearer:
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    given = scheme.lower() == "bearer"
    bearer = authenticate(database, token.strip(), deadline_from_now()) if given else None
    if bearer is None:
        raise UnknownTokenError
    if fold(request.query_params.get("trial", bearer.trial)) != fold(bearer.trial):
        raise ForbiddenError(
            f"Your token is for the trial {quoted(bearer.trial)}. Use the token of the trial that "
            "you named."
        )
    require_role(bearer.account.role, route.request.roles)
    return bearer


def _asked(route: Route, request: Request, body: bytes) -> acts.Request[Any]:
    """Types are strict in a body: `true` is not the outcome 1."""
    query = {key: value for key, value in request.query_params.items() if key != "trial"}
    try:
        if route.method == "GET":
            given = msgspec.convert(query, route.request, strict=False)
        elif query:  # ignoring ?dry_run=true would be worse than refusing it
            raise InputError("This route takes its arguments in a JSON body, not in the query.")
        else:
            given = msgspec.json.decode(body or b"{}", type=route.request)
    except (msgspec.DecodeError, ValueError, RecursionError) as error:
        raise InputError(f"The request is malformed: {error}. See /openapi.json.") from None
    return cast(acts.Request[Any], given)


def _failure(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        if "text/html" in request.headers.get("accept", ""):
            return RedirectResponse("/not-found", 303, HEADERS)
        unknown = InputError(f"{error.detail}. See /openapi.json for the routes.")
        return _json(unknown.document(), error.status_code, dict(error.headers or {}))
    told, status = as_told(error)  # Uvicorn logs the traceback of one that was not foreseen
    return _json(told.document(), status, {"WWW-Authenticate": "Bearer"} if status == 401 else {})


def _json(value: object, status: int = 200, headers: dict[str, str] | None = None) -> Response:
    headers = HEADERS | (headers or {})
    return Response(msgspec.json.encode(to_document(value)), status, headers, "application/json")
