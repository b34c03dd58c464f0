"""Signing in and out."""

import re
from collections.abc import Mapping

from sqlalchemy import select

from rarsite.errors import ForbiddenError
from rarsite.server import credentials, sessions
from rarsite.server.pages.forms import Field, Form
from rarsite.server.pages.parts import Link, Links, Parts, Redirect, Reply, Text, View, address
from rarsite.server.pages.visit import Call, Page, open_page
from rarsite.server.transport import deadline_from_now, reading, writing
from rarsite.store.tables import trials
from rarsite.trial.access.logins import authenticate

SIGN_IN, SIGN_OUT = Page("/sign-in", "Sign in", slow=True), Page("/sign-out", "Sign out")
DEMO = Page("/demo", "Rehearsal")

_WRONG = (
    "Those details are not right. A code works only once, so you may have to wait for the next. If "
    "you have forgotten them, ask the trial's administrator for a new invitation."
)
_LOST = (
    "You had been signed out, so your last click DID NOTHING. But if you clicked twice or "
    "reloaded, the first click may have worked. Sign in to find out, and to carry on."
)
_ANOTHER = "That page belongs to an account that is not among yours. To open it, sign in with that."
_NAME = Field("name", "User name", "Type your user name.", autocomplete="username")
_PASSWORD = Field(
    "password", "Password", "Type your password.", kind="password", autocomplete="current-password"
)
CODE = Field(
    "code",
    "Code",
    hint="The six digits in your authenticator app, if you set one up.",
    autocomplete="one-time-code",
    numeric=True,
)
_RECOVERY = Field("code", "Recovery code", hint="One from your list. Each works once.")
_TRIAL = Field("trial", "Trial", hint="Optional. It helps if others have the same user name.")


@open_page(SIGN_IN)
def sign_in(call: Call) -> Reply:
    # Only a path on this server, or a link could send someone elsewhere once they trust it.
    back, recovering = call.values.get("next", ""), call.values.get("recovery", "")
    back = back if re.fullmatch(r"/(\w[!-~]*)?", back, re.ASCII) else "/"
    if call.session and call.session.account_at(back) and not call.posted:
        return Redirect(back)  # another tab has signed in meanwhile
    with reading(call.database) as connection:
        every = connection.scalars(select(trials.c.id)).all()
    fields = [
        _NAME,
        _PASSWORD,
        _RECOVERY if recovering else CODE,
        *[_TRIAL] * (len(every) > 1),
    ]
    kept = {name: value for name, value in call.values.items() if name != "code"}
    form = Form(
        SIGN_IN.path, "Sign in", fields, kept, {"next": back, "recovery": recovering}, once=False
    )
    if call.posted:
        with form.catching():
            given = form.answers()
            named = credentials.people_named(call.database, given.get("trial"), given["name"])
            trying = given["password"], call.values.get("code", ""), call.keys
            if key := credentials.sign_in(call.database, named, *trying):
                return Redirect(back, key)
            form.status, form.problem = 401, _WRONG
    another = call.session is not None and back.startswith("/t/")
    lost_phone = Link("Lost your phone?", address(SIGN_IN.path, next=back, recovery="yes"))
    parts: Parts = [
        another and Text(f"Nothing was done. {_ANOTHER}", "warning"),
        "lost" in call.values and not another and Text(_LOST, "warning"),
        form,
        not recovering and Links([lost_phone]),
    ]
    return View(SIGN_IN.title, parts, form.status)


@open_page(SIGN_OUT)
def sign_out(call: Call) -> Reply:
    if call.session is None:
        return Redirect(SIGN_IN.path)
    if not call.posted:
        return View(SIGN_OUT.title, [Form(SIGN_OUT.path, "Sign out")])
    sessions.end(call.database, call.keys.key)
    return Redirect(SIGN_IN.path, sessions.new_key())


def demo(tokens: Mapping[str, str], call: Call) -> Reply:
    token = tokens.get(call.values.get("key", ""), "")
    bearer = authenticate(call.database, token, deadline_from_now())
    if bearer is None:
        raise ForbiddenError("This is not a link of this demo.", "Copy it again, whole.")
    with writing(call.database) as connection:
        person = sessions.person_for(connection, bearer)
        return Redirect("/", sessions.start(connection, person, call.keys.key))
