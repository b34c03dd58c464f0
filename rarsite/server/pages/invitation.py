"""An invitation, which sets up a sign-in or adds an account to one."""

from rarsite.errors import ForbiddenError
from rarsite.server import credentials, people, sessions
from rarsite.server.pages import new_secrets
from rarsite.server.pages.forms import Form
from rarsite.server.pages.parts import Link, Links, Parts, Redirect, Reply, Text, View, address
from rarsite.server.pages.signing_in import SIGN_IN
from rarsite.server.pages.visit import Call, Page, open_page
from rarsite.server.people import Invitation
from rarsite.server.sessions import Session
from rarsite.server.transport import reading
from rarsite.trial.access.invitations import PATH


@open_page(Page(PATH, "Set up your account", slow=True))
def invitation(call: Call) -> Reply:
    """Opening the link uses nothing up, for mail scanners open links too."""
    invited = people.invitation(call.database, call.values.get("key", ""))
    if invited is None:
        return _spent(call)
    if call.session and "apart" not in call.values:
        return _join(call, invited, call.session)
    sign_in = address(SIGN_IN.path, next=address(PATH, key=invited.key))
    if "current" in call.values:  # they were adding it to a session that has since ended
        return Redirect(f"{sign_in}&lost=yes")
    bearer, secret = invited.account.bearer, invited.totp_secret
    fields = [
        new_secrets.NAME,
        *new_secrets.password_fields([bearer]),
        *[new_secrets.FIRST_CODE] * bool(secret),
    ]
    values = {**call.values, "name": bearer.account.name}
    form = Form(PATH, "Save and sign in", fields, values, {"key": invited.key, "apart": "yes"})
    if call.posted:
        with form.catching():
            given = form.answers()
            chosen = new_secrets.chosen_password(given), given.get("code", "")
            key = people.accept(call.database, invited, *chosen, call.keys)
            return Redirect(f"{invited.account.home}/", key) if key else _spent(call)
    parts: Parts = [
        Text(f"You are invited to {bearer.words()}."),
        Links([Link("I already sign in here: add it to my sign-in", sign_in)]),
        *(new_secrets.app_to_scan(secret, bearer) if secret else ()),
        form,
        bool(secret) and Text("Afterwards, get recovery codes under “Your sign-in”.", "hint"),
    ]
    return View(call.page.title, parts, form.status, rehearsal=invited.account.rehearsal)


def _join(call: Call, invited: Invitation, session: Session) -> Reply:
    """It takes their password, for a ward's computer may have been left signed in."""
    values = {**call.values, "name": session.accounts[0].bearer.account.name}
    fields = [new_secrets.NAME, new_secrets.CURRENT]
    form = Form(PATH, "Add it to my sign-in", fields, values, {"key": invited.key})
    with form.catching():
        with reading(call.database) as connection:
            people.require_joinable(connection, invited, session.person)
        if call.posted:
            password = form.answers()["current"]
            credentials.require_password(call.database, session.person, password, call.keys)
            joined = people.join(call.database, invited, session.person)
            return Redirect(f"{invited.account.home}/") if joined else _spent(call)
    held = "; ".join(each.bearer.words() for each in session.accounts)
    apart = address(PATH, key=invited.key, apart="yes")
    parts: Parts = [
        Text(f"This invitation is to {invited.account.bearer.words()}."),
        Text(f"You are signed in to {held}."),
        form,
        Links([Link("That is not me: set up a sign-in of my own", apart)]),
    ]
    return View("Add an account", parts, form.status, rehearsal=invited.account.rehearsal)


def _spent(call: Call) -> Reply:
    """If this browser has just used the invitation, this is the second half of a double click."""
    if call.posted and call.session and "current" in call.values:
        return Redirect("/")
    with reading(call.database) as connection:
        person = sessions.just_started(connection, call.keys.key)
    if person and call.posted:
        trying = call.values.get("password", ""), call.values.get("code", ""), call.keys
        if key := credentials.sign_in(call.database, [person], *trying):
            return Redirect("/", key)
    raise ForbiddenError(
        "This invitation has been used, has expired, or was not copied whole.",
        "If you have set your password, sign in. If not, ask the administrator for a new one.",
    )
