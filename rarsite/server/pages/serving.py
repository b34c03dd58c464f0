"""Each page: check the connection, the session, the role and the form, then wait for a turn."""

import logging
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from functools import partial
from importlib import import_module

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from rarsite.errors import RarsiteError, UnavailableError, UnknownTokenError, VerificationError
from rarsite.server import sessions
from rarsite.server.pages.browser import Browser
from rarsite.server.pages.forms import error_in_words
from rarsite.server.pages.parts import Link, Links, Parts, Redirect, Reply, Text, View, address
from rarsite.server.pages.rendering import LATER, PAGE_HEADERS, STYLE, Frame
from rarsite.server.pages.signing_in import SIGN_IN, SignInPages
from rarsite.server.pages.visit import PAGES, Page, Visit
from rarsite.server.queues import Queues
from rarsite.server.transport import Endpoint, as_told, deadline_from_now, route_for
from rarsite.store.database import Database
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.roles import require_role

Answerer = Callable[[Browser, Frame], Awaitable[Reply | Response]]
# In the order of the menu.
_MODULES = (
    *("home", "enrolling", "patients", "emergency", "outcomes", "uploading", "pausing"),
    *("pharmacy", "looks", "record", "downloads"),
)
_START = Links([Link("Go to the start", "/")])
_STALE = (
    "Nothing was done, because that form was out of date or came from another site. If you meant "
    "it, check it and send it again. Cookies must be allowed."
)
_log = logging.getLogger("uvicorn.error")


def page_routes(database: Database, queues: Queues, demo_keys: Mapping[str, str]) -> list[Route]:
    for name in _MODULES:
        import_module(f"{__package__}.{name}")
    answerers: dict[str, Answerer] = dict(SignInPages(database, demo_keys).answerers())
    answerers |= {page.path: partial(_signed_in, database, queues, page) for page in PAGES}
    return [
        *(route_for(path, _endpoint(answer), "GET", "POST") for path, answer in answerers.items()),
        route_for("/style.css", lambda _: Response(STYLE, 200, PAGE_HEADERS, "text/css"), "GET"),
    ]


def _endpoint(answer: Answerer) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        browser = Browser(request)
        frame = Frame(request.url.path, browser.csrf)
        try:
            browser.require_privacy()
        except RarsiteError as error:
            return frame.response(_failure(error))
        try:
            reply = await answer(browser, frame)
        except UnknownTokenError:
            reply = _to_sign_in(browser)
        except Exception as error:
            reply = _failure(error)
        if browser.stale:
            shown = reply if isinstance(reply, View) else View("Please try again", [_START])
            reply = View(shown.title, [Text(_STALE, "warning"), *shown.parts], 403)
        response = reply if isinstance(reply, Response) else frame.response(reply)
        if isinstance(reply, Redirect) and reply.key:
            browser.keep(response, reply.key)
        elif not browser.had_key and request.method == "GET":
            browser.keep(response, browser.key)
        return response

    return endpoint


async def _signed_in(
    database: Database, queues: Queues, page: Page, browser: Browser, frame: Frame
) -> Response | Reply:
    deadline = deadline_from_now(slow=page.slow)
    # Who is asking comes first, so that a stranger's body is never read.
    session = await run_in_threadpool(sessions.resume, database, browser.key)
    if session is None:
        raise UnknownTokenError
    frame.bearer, frame.rehearsal = bearer, _ = session
    require_role(bearer.account.role, page.roles)
    sent = await browser.sent(page)
    visit = Visit(**vars(sent), place=LocalTrial(database, bearer.trial_id, bearer.actor, deadline))
    turn = partial(queues.turn, bearer.trial_id, deadline, write=sent.posted)
    async with turn(slow=page.slow and sent.posted):
        reply = await run_in_threadpool(PAGES[page], visit)
    if not (isinstance(reply, View) and reply.later):
        return reply

    async def in_two(later: Callable[[], Parts], html: str) -> AsyncIterator[str]:
        first, _, last = html.partition(LATER)
        yield first
        try:
            async with turn(slow=True):
                parts = await run_in_threadpool(later)
        except Exception as error:
            parts = _failure(error).parts
        yield frame.fragment(parts) + last

    return StreamingResponse(in_two(reply.later, frame.html(reply)), 200, PAGE_HEADERS, "text/html")


def _to_sign_in(browser: Browser) -> Redirect:
    url, posted = browser.request.url, browser.request.method == "POST"
    back = f"{url.path}?{url.query}" if url.query and not posted else url.path
    return Redirect(address(SIGN_IN.path, next=back, lost="yes" if posted else None))


def _failure(error: Exception) -> View:
    if not isinstance(error, RarsiteError):
        _log.error("A page failed", exc_info=error)
    told, status = as_told(error)
    advice = (
        "What you asked for was done whole or not at all, so it is safe to try again. If a patient "
        "cannot wait, follow your trial's outage procedure. To unblind, call the pharmacy."
    )
    parts = [
        Text(error_in_words(told), "warning"),
        Text(advice) if isinstance(told, UnavailableError | VerificationError) else None,
        _START,
    ]
    return View("This could not be done", parts, status)
