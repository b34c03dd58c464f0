"""Each page: check the connection, the session, the account and the form, then wait for a turn."""

from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from urllib.parse import quote

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from rarsite.errors import InputError, RarsiteError, UnknownTokenError
from rarsite.remote.routes import BODY_LIMIT
from rarsite.server import guesses, sessions
from rarsite.server.pages.browser import Browser
from rarsite.server.pages.choosing import choose
from rarsite.server.pages.failures import START, failure
from rarsite.server.pages.parts import Heading, Parts, Redirect, Reply, View, address
from rarsite.server.pages.rendering import LATER, PAGE_HEADERS, STYLE, Frame
from rarsite.server.pages.signing_in import DEMO, SIGN_IN, demo
from rarsite.server.pages.submissions import AlreadyActedError, OutdatedError, Submission
from rarsite.server.pages.visit import OPEN_PAGES, PAGES, Call, Handler, Page, Sent, Visit
from rarsite.server.queues import Lanes, Queues
from rarsite.server.sessions import Session
from rarsite.server.transport import Endpoint, deadline_from_now, route_for
from rarsite.store.database import Database
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.roles import require_role

# In the order of the menu.
_MODULES = (
    *("home", "enrolling", "patients", "emergency", "outcomes", "uploading", "pausing"),
    *("pharmacy", "looks", "ending", "record", "downloads", "invitation", "own_sign_in"),
)
_HOME = "/t/{trial}/{account}"
# Of an address that carries answers through signing in. A proxy may refuse a longer one.
_LONGEST_ADDRESS = 2500
_STALE = (
    "Nothing was done, because that form was out of date or came from another site. If you meant "
    "it, check it and send it again. Cookies must be allowed."
)
_OUTDATED = (
    "Nothing was done, because that form had been sent before, or what it showed has changed. If "
    "you still mean it, check it and send it again."
)
_LOST = "You had been signed out, so your last click did nothing. Check this, and carry on."


@dataclass
class _Exchange:
    """One request, and what is known of it so far."""

    browser: Browser
    frame: Frame
    sent: Sent
    visit: Visit | None = None

    def failed(self, error: Exception) -> View:
        if self.visit is None:
            return failure(error, self.sent)
        return failure(error, self.sent, self.visit.role, self.visit.submission.acted)


def page_routes(database: Database, queues: Queues, demo_keys: Mapping[str, str]) -> list[Route]:
    for name in _MODULES:
        import_module(f"{__package__}.{name}")
    opening = partial(_open, database, Lanes())
    own = partial(_of_an_account, database, queues)
    public = OPEN_PAGES | ({DEMO: partial(demo, demo_keys)} if demo_keys else {})
    public |= dict.fromkeys(PAGES, choose)
    not_found = next(page for page in PAGES if page.path == "/not-found")
    endpoints = {
        **{page.path: _endpoint(page, partial(opening, each)) for page, each in public.items()},
        **{_HOME + page.path: _endpoint(page, own) for page in PAGES},
        _HOME: _endpoint(next(iter(PAGES)), own),
        _HOME + "/{other:path}": _endpoint(not_found, own),
    }
    return [
        *(route_for(path, endpoint, "GET", "POST") for path, endpoint in endpoints.items()),
        route_for("/style.css", lambda _: Response(STYLE, 200, PAGE_HEADERS, "text/css"), "GET"),
    ]


def _endpoint(page: Page, answer: Callable[[_Exchange], Awaitable[Reply | Response]]) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        browser = Browser(request)
        home = _HOME.format_map(request.path_params) if request.path_params else ""
        frame = Frame(page.path, browser.csrf, quote(home))
        exchange = _Exchange(browser, frame, Sent(page, False, {}, None))
        try:
            browser.require_privacy()
        except RarsiteError as error:
            return frame.response(exchange.failed(error))
        try:
            reply = await answer(exchange)
        except UnknownTokenError:
            reply = await _to_sign_in(exchange)
        except Exception as error:
            await _read_if_small(exchange)
            reply = exchange.failed(error)
        if browser.stale and isinstance(reply, View):
            reply = reply.after(_STALE, 403)
        response = reply if isinstance(reply, Response) else frame.response(reply)
        if isinstance(reply, Redirect) and reply.key:
            browser.keep(response, reply.key)
            browser.keep_mark(response)
        elif not browser.had_key and request.method == "GET":
            browser.keep(response, browser.key)
        return response

    return endpoint


async def _resume(database: Database, exchange: _Exchange) -> Session | None:
    frame = exchange.frame
    path = f"{frame.home}/"
    frame.session = await run_in_threadpool(sessions.resume, database, exchange.browser.key, path)
    frame.account = frame.session and frame.session.account_at(path)
    return frame.session


async def _open(
    database: Database, lanes: Lanes, handler: Callable[[Call], Reply], exchange: _Exchange
) -> Reply:
    browser, page = exchange.browser, exchange.sent.page
    session = await _resume(database, exchange)
    frame = exchange.frame
    frame.only_rehearsals = await run_in_threadpool(sessions.only_rehearsals, database, session)
    if page.roles:  # an address that names no account is never trusted with answers
        exchange.sent = Sent(page, browser.request.method == "POST", {}, None)
    else:
        exchange.sent = await browser.sent(page)
    call = Call(**vars(exchange.sent), database=database, keys=browser.keys, session=session)
    if page.roles or not (page.slow and call.posted):
        return await run_in_threadpool(handler, call)
    known = await run_in_threadpool(guesses.is_known, database, browser.keys.mark)
    async with lanes.turn(browser.keys.mark if known else browser.address, deadline_from_now()):
        return await run_in_threadpool(handler, call)


async def _of_an_account(
    database: Database, queues: Queues, exchange: _Exchange
) -> Response | Reply:
    browser, frame, page = exchange.browser, exchange.frame, exchange.sent.page
    deadline = deadline_from_now(slow=page.slow)
    # Who is asking comes first, so that a stranger's large body is never read.
    await _resume(database, exchange)
    if frame.account is None:
        raise UnknownTokenError
    bearer = frame.account.bearer
    require_role(bearer.account.role, page.roles)
    exchange.sent = sent = await browser.sent(page)
    submission = Submission(database, frame.home, sent.values.get("once", ""), page.repeatable)
    place = LocalTrial(database, bearer.trial_id, bearer.actor, deadline, watcher=submission)
    exchange.visit = visit = Visit(**vars(sent), place=place, submission=submission)
    if earlier := await run_in_threadpool(submission.earlier, page.path):
        browser.stale = False
        return View(page.title, earlier)
    turn = partial(queues.turn, bearer.trial_id, deadline, write=sent.posted)
    async with turn(slow=page.slow and sent.posted):
        reply = await run_in_threadpool(_once, visit, PAGES[page])
    if browser.stale and not isinstance(reply, View):
        return View("Please try again", [START])
    if not (isinstance(reply, View) and reply.later):
        return reply

    async def in_two(later: Callable[[], Parts], html: str) -> AsyncIterator[str]:
        first, _, last = html.partition(LATER)
        yield first
        try:
            async with turn(slow=True):
                rest = await run_in_threadpool(_once, visit, lambda _: View("", later()))
        except Exception as error:
            failed = exchange.failed(error)
            rest = replace(failed, parts=[Heading(failed.title), *failed.parts])
        yield frame.fragment(rest.parts if isinstance(rest, View) else []) + last

    return StreamingResponse(in_two(reply.later, frame.html(reply)), 200, PAGE_HEADERS, "text/html")


def _once(visit: Visit, handler: Handler) -> Reply:
    page, submission = visit.page, visit.submission
    try:
        reply = handler(visit)
    except AlreadyActedError:
        return View(page.title, submission.earlier(page.path) or [START])
    except OutdatedError:
        reply = PAGES[page](replace(visit, posted=False))
        reply = reply.after(_OUTDATED, 409) if isinstance(reply, View) else reply
    if isinstance(reply, View) and not visit.posted:
        return reply.after(_LOST, reply.status) if "lost" in visit.values else reply
    if isinstance(reply, View) and not reply.later:
        submission.answered(reply.parts)
    return reply


async def _read_if_small(exchange: _Exchange) -> None:
    """For a request that ended before it was read."""
    if exchange.visit is None and exchange.frame.home:
        page = exchange.sent.page
        with suppress(InputError, RuntimeError):  # the second if its body was partly read
            sent = await exchange.browser.sent(page._replace(body_limit=BODY_LIMIT))
            exchange.sent = replace(sent, page=page)


async def _to_sign_in(exchange: _Exchange) -> Redirect:
    """And then back, with the answers."""
    await _read_if_small(exchange)
    path, lost = (
        exchange.frame.link(exchange.sent.page.path),
        exchange.browser.request.method == "POST",
    )
    values = exchange.sent.values if exchange.frame.home else {}
    kept = {name: text for name, text in values.items() if name not in ("seen", "step")}
    kept |= {"lost": "yes"} if lost else {}
    while len(address(path, **kept)) > _LONGEST_ADDRESS and kept:
        del kept[max(kept, key=lambda name: len(name + kept[name]))]
    return Redirect(address(SIGN_IN.path, next=address(path, **kept), lost="yes" * lost))
