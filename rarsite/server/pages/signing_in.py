"""The pages that need no session: an invitation, signing in, and signing out."""

import asyncio
import re
from collections.abc import Awaitable, Callable, Iterator, Mapping
from functools import partial
from weakref import WeakValueDictionary

import pyotp
import segno
from sqlalchemy import select
from starlette.concurrency import run_in_threadpool

from rarsite.errors import ForbiddenError, InputError, Option
from rarsite.server import credentials, sessions
from rarsite.server.credentials import Invitation
from rarsite.server.pages.browser import Browser
from rarsite.server.pages.forms import Field, Form
from rarsite.server.pages.parts import Parts, Picture, Redirect, Reply, Text, View, address
from rarsite.server.pages.rendering import Frame
from rarsite.server.pages.visit import Page, Sent
from rarsite.server.transport import deadline_from_now
from rarsite.store.database import Database
from rarsite.store.tables import trials
from rarsite.trial.access import invitations
from rarsite.trial.access.logins import authenticate

SIGN_IN, SIGN_OUT = Page("/sign-in", "Sign in"), Page("/sign-out", "Sign out")
INVITATION = Page(invitations.PATH, "Set up your account")
DEMO = "/demo"
# Each hash takes 64 MB and a core.
_HASHES_AT_ONCE = 2

_WRONG = (
    "Those details are not right. A code works only once, so you may have to wait for the next. If "
    "you have forgotten them, ask the trial's administrator for a new invitation."
)
_TRIAL = Field("trial", "Trial", "Type the trial's name.")
_NAME = Field("name", "User name", "Type your user name.", autocomplete="username")
_password = partial(Field, kind="password")
_code = partial(Field, "code", "Code", autocomplete="one-time-code", numeric=True)
_SIGNING_IN = (
    _NAME,
    _password("password", "Password", "Type your password.", autocomplete="current-password"),
    _code(hint="The six digits in your authenticator app, if you set one up."),
)
_CHOOSING = (
    # In the form, so that a password manager saves it too.
    Field(
        "name",
        "Your user name",
        hint="You will sign in with it.",
        kind="fixed",
        autocomplete="username",
    ),
    _password(
        "password",
        "Choose a password",
        "Choose a password.",
        f"At least {credentials.SHORTEST} characters, of any kind.",
        clean=credentials.checked_password,
        autocomplete="new-password",
    ),
    _password("again", "Type it again", "Type the password again.", autocomplete="new-password"),
)


class SignInPages:
    def __init__(self, database: Database, demo_keys: Mapping[str, str]) -> None:
        self._database, self._demo_keys = database, demo_keys
        self._hashing = asyncio.Semaphore(_HASHES_AT_ONCE)
        self._address_locks: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()

    def answerers(self) -> Iterator[tuple[str, Callable[[Browser, Frame], Awaitable[Reply]]]]:
        yield SIGN_IN.path, self._sign_in
        yield SIGN_OUT.path, self._sign_out
        yield INVITATION.path, self._invitation
        if self._demo_keys:
            yield DEMO, self._demo

    async def _sign_in(self, browser: Browser, frame: Frame) -> Reply:
        rehearsals = await run_in_threadpool(self._rehearsals)
        frame.rehearsal, sent = all(rehearsals), await browser.sent(SIGN_IN)
        fields = (_TRIAL, *_SIGNING_IN) if len(rehearsals) > 1 else _SIGNING_IN
        # Only a path on this server, or a link could send someone elsewhere once they trust it.
        back = sent.values.get("next", "")
        back = back if re.fullmatch(r"/(\w[!-~]*)?", back, re.ASCII) else "/"
        kept = {name: value for name, value in sent.values.items() if name != "code"}
        form = Form(SIGN_IN.path, "Sign in", fields, kept, {"next": back})
        if sent.posted:
            with form.catching():
                given = form.answers()
                if key := await self._try_password(
                    browser, given.get("trial"), given["name"], sent.values
                ):
                    return await self._enter(browser, key, back)
                form.status, form.problem = 401, _WRONG
        lost = "You had been signed out, so your last click DID NOTHING. Sign in, and try again."
        parts: Parts = ["lost" in sent.values and Text(lost, "warning"), form]
        return View(SIGN_IN.title, parts, form.status)

    async def _sign_out(self, browser: Browser, frame: Frame) -> Reply:
        session = await run_in_threadpool(sessions.resume, self._database, browser.key)
        if session is None:
            return Redirect(SIGN_IN.path)
        frame.bearer, frame.rehearsal = session
        if not (await browser.sent(SIGN_OUT)).posted:
            return View(SIGN_OUT.title, [Form(SIGN_OUT.path, "Sign out")])
        to = address(SIGN_IN.path, trial=session.bearer.trial)
        return await self._enter(browser, sessions.new_key(), to)

    async def _invitation(self, browser: Browser, frame: Frame) -> Reply:
        """Opening the link uses nothing up, for mail scanners open links too."""
        sent = await browser.sent(INVITATION)
        secret = sent.values.get("key", "")
        invited = await run_in_threadpool(credentials.invitation, self._database, secret)
        if invited is None:
            frame.rehearsal = all(await run_in_threadpool(self._rehearsals))
            return await self._invitation_spent(browser, sent)
        frame.rehearsal = invited.rehearsal
        code = _code("Type the code that the app shows.", "The six digits that the app now shows.")
        fields = (*_CHOOSING, code) if invited.totp_secret else _CHOOSING
        values = {**sent.values, "name": invited.bearer.account.name}
        form = Form(INVITATION.path, "Save and sign in", fields, values, {"key": secret})
        if sent.posted:
            with form.catching():
                given = form.answers()
                if given["again"] != given["password"]:
                    raise InputError("The two differ.", "Repeat it exactly in {}.", Option("again"))
                chosen = secret, invited, given["password"], given.get("code", ""), browser.key
                accepting = partial(credentials.accept, self._database, *chosen)
                if key := await self._hash(browser, accepting):
                    return await self._enter(browser, key, "/")
                return await self._invitation_spent(browser, sent)
        return View(INVITATION.title, [*_welcome(invited), form], form.status)

    async def _invitation_spent(self, browser: Browser, sent: Sent) -> Redirect:
        """If this browser has just used the invitation, its second click is a sign-in."""
        own = await run_in_threadpool(sessions.just_started, self._database, browser.key)
        if own and sent.posted:
            key = await self._try_password(browser, own.trial, own.account.name, sent.values)
            if key:
                return await self._enter(browser, key, "/")
        raise ForbiddenError(
            "This invitation has been used, has expired, or was not copied whole.",
            "If you have set your password, sign in. If not, ask the administrator for a new one.",
        )

    async def _try_password(
        self, browser: Browser, trial: str | None, name: str, given: Mapping[str, str]
    ) -> str | None:
        await asyncio.sleep(await run_in_threadpool(credentials.pause_for, self._database, name))
        trying = trial, name, given.get("password", ""), given.get("code", ""), browser.key
        return await self._hash(browser, partial(credentials.sign_in, self._database, *trying))

    async def _demo(self, browser: Browser, frame: Frame) -> Reply:
        def start() -> str:
            token = self._demo_keys.get(browser.request.query_params.get("key", ""), "")
            bearer = authenticate(self._database, token, deadline_from_now())
            if bearer is None:
                raise ForbiddenError("This is not a link of this demo.", "Copy it again, whole.")
            with self._database.transaction(write=True) as connection:
                return sessions.start(connection, bearer, browser.key)

        frame.rehearsal = True
        return await self._enter(browser, await run_in_threadpool(start), "/")

    async def _enter(self, browser: Browser, key: str, to: str) -> Redirect:
        """The browser's earlier key ends, so nobody who knew it shares the new session."""
        await run_in_threadpool(sessions.end, self._database, browser.key)
        return Redirect(to, key)

    async def _hash(self, browser: Browser, work: Callable[[], str | None]) -> str | None:
        """Each address has one try at a time, so a flood from one cannot crowd out the rest."""
        async with self._address_locks.setdefault(browser.address, asyncio.Lock()), self._hashing:
            return await run_in_threadpool(work)

    def _rehearsals(self) -> list[bool]:
        with self._database.transaction(write=False, deadline=deadline_from_now()) as connection:
            return list(connection.scalars(select(trials.c.rehearsal)))


def _welcome(invited: Invitation) -> Parts:
    bearer, secret = invited.bearer, invited.totp_secret
    invited_to = Text(f"You are invited to the trial {bearer.trial}.")
    if secret is None:
        return [invited_to]
    # Apps read a colon as the end of the issuer's name.
    name, issuer = (text.replace(":", " ") for text in (bearer.account.name, bearer.trial))
    uri = pyotp.TOTP(secret).provisioning_uri(name, issuer_name=issuer)
    return [
        invited_to,
        Text(
            "Scan this with an authenticator app on your phone. "
            "It will give you a code each time you sign in."
        ),
        Picture(segno.make(uri).svg_data_uri(scale=4, light="white"), "QR code for the app"),
        Text("If you cannot scan it, type this key into the app:"),
        Text(" ".join(re.findall("....", secret)), "code"),
    ]
