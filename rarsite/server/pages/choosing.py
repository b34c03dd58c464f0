"""Choosing among one's accounts. An address that names none of them leads here."""

from rarsite.errors import UnknownTokenError
from rarsite.server.pages.parts import Link, Parts, Redirect, Reply, Table, Text, View
from rarsite.server.pages.rendering import EMERGENCY
from rarsite.server.pages.visit import PAGES, Call, Page, open_page
from rarsite.server.sessions import Account, Session

ACCOUNTS = Page("/accounts", "Your trials")
_UNNAMED = "Nothing was done, because that form did not say which trial it was for. Start it again."


def signed_in(call: Call) -> Session:
    if call.session is None:
        raise UnknownTokenError
    return call.session


@open_page(ACCOUNTS)
def accounts(call: Call) -> Reply:
    return View(ACCOUNTS.title, _choices(signed_in(call).accounts, "/"))


def choose(call: Call) -> Reply:
    """The same page, empty, of the only account; or a choice of those that may open it."""
    own, page = signed_in(call).accounts, call.page
    if len(own) == 1 and not call.posted:
        return Redirect(own[0].home + page.path)
    able = [each for each in own if each.bearer.account.role in page.roles]
    title = ACCOUNTS.title if page.path == "/" or not able else f"{page.title}: in which trial?"
    view = View(title, _choices(able or own, page.path if able else "/"))
    return view.after(_UNNAMED, 409) if call.posted else view


def _choices(own: list[Account], path: str) -> Parts:
    unblinders = next(page.roles for page in PAGES if page.path == EMERGENCY)
    rows: list[list[str | list[Link]]] = []
    for each in own:
        account, links = each.bearer.account, [Link("Open", each.home + path)]
        if path == "/" and account.role in unblinders:
            links.append(Link("Emergency unblinding", each.home + EMERGENCY))
        place = f" at {account.site}" if account.site else ""
        trial = f"{each.bearer.trial}{place}{' (REHEARSAL)' * each.rehearsal}"
        rows.append([trial, f"{account.name} ({account.role.replace('-', ' ')})", links])
    hint = "Each can stay open in a tab of its own. To add one, open its invitation."
    return [Table("Your accounts", ("Trial", "As", "Actions"), rows), Text(hint, "hint")]
