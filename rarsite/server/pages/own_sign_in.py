"""A person's own sign-in: their password, their app and their recovery codes."""

import re
from collections.abc import Callable, Sequence

import pyotp

from rarsite.errors import RefusedError
from rarsite.server import credentials, people
from rarsite.server.pages import new_secrets
from rarsite.server.pages.choosing import signed_in
from rarsite.server.pages.forms import Answers, Field, Form
from rarsite.server.pages.parts import Facts, Link, Links, Parts, Reply, Text, View
from rarsite.server.pages.visit import Call, Page, open_page

_PASSWORD = Page("/me/password", "Change your password", slow=True)
_APP = Page("/me/app", "Set up a new authenticator app", slow=True)
_CODES = Page("/me/recovery", "Get new recovery codes", slow=True)
_BACK = Links([Link("Back to your sign-in", "/me")])
_SIGNED_OUT = "Every other browser has been signed out."


@open_page(Page("/me", "Your sign-in"))
def overview(call: Call) -> Reply:
    session = signed_in(call)
    own = people.sign_in_of(call.database, session.person)
    facts = [
        *(("Account", each.bearer.words()) for each in session.accounts),
        ("Phone app", "Set up" if own.has_app else "None"),
        *[("Recovery codes left", str(own.codes_left))] * own.has_app,
        ("Failed sign-ins in the last hour", str(own.failures)),
    ]
    pages = _PASSWORD, _APP, *[_CODES] * own.has_app
    return View(
        call.page.title, [Facts(facts), Links([Link(page.title, page.path) for page in pages])]
    )


def _change(
    call: Call,
    before: Parts,
    fields: Sequence[Field],
    do: Callable[[str, Answers], Parts],
    **hidden: str,
) -> Reply:
    person = signed_in(call).person
    version = people.sign_in_of(call.database, person).version
    fields = [new_secrets.NAME, new_secrets.CURRENT, *fields]
    values = {**call.values, "name": signed_in(call).accounts[0].bearer.account.name}
    form = Form(call.page.path, "Save", fields, values, hidden | {"seen": version}, once=False)
    if call.posted:
        with form.catching():
            if call.values.get("seen") != version:
                raise RefusedError(
                    "Your sign-in has changed since this form was opened, perhaps by this very "
                    "form. Nothing more was done."
                )
            given = form.answers()
            credentials.require_password(call.database, person, given["current"], call.keys)
            return View(call.page.title, [*do(person, given), _BACK])
    return View(call.page.title, [*before, form], form.status)


@open_page(_PASSWORD)
def password(call: Call) -> Reply:
    def do(person: str, given: Answers) -> Parts:
        people.change_password(call.database, person, new_secrets.chosen_password(given), call.keys)
        return [Text(f"Your password is changed. {_SIGNED_OUT}", "done")]

    bearers = (each.bearer for each in signed_in(call).accounts)
    return _change(call, [], new_secrets.password_fields(bearers), do)


@open_page(_APP)
def app(call: Call) -> Reply:
    def do(person: str, given: Answers) -> Parts:
        people.change_app(call.database, person, secret, given["code"], call.keys)
        return [Text(f"Only the new app's codes work now. {_SIGNED_OUT}", "done")]

    # Never from an address, by which someone else could choose it.
    kept = call.values.get("secret", "") if call.posted else ""
    secret = kept if re.fullmatch("[A-Z2-7]{32}", kept) else pyotp.random_base32()
    scan = new_secrets.app_to_scan(secret, signed_in(call).accounts[0].bearer)
    return _change(call, scan, [new_secrets.FIRST_CODE], do, secret=secret)


@open_page(_CODES)
def recovery(call: Call) -> Reply:
    def do(person: str, given: Answers) -> Parts:
        codes = people.new_recovery_codes(call.database, person)
        advice = "Print these now, and keep them apart from your phone. They are not shown again."
        return [Text(advice, "warning"), Text("\n".join(codes), "code")]

    about = "Each takes the place of your app's code once. Any earlier ones will stop working."
    return _change(call, [Text(about)], [], do)
