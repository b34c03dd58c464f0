"""Turns what a page returns into a response."""

import re
import secrets
from dataclasses import dataclass
from functools import partial
from importlib.resources import files

from starlette.responses import HTMLResponse, RedirectResponse, Response

from rarsite.reports.templating import templates_of
from rarsite.server.pages.forms import Form
from rarsite.server.pages.parts import Download, Link, Parts, Redirect, Reply, View
from rarsite.server.pages.visit import PAGES
from rarsite.server.sessions import Account, Session
from rarsite.server.transport import HEADERS
from rarsite.text import printable

PAGE_HEADERS = HEADERS | {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; "
        "frame-ancestors 'none'; base-uri 'none'"
    ),
    "Referrer-Policy": "no-referrer",  # an address can hold an ID or an invitation
    "X-Accel-Buffering": "no",  # or nginx would hold back a page that is still at work
}
STYLE = files(__package__).joinpath("style.css").read_bytes()
LATER = "<!--later-->"
EMERGENCY = "/unblind"
_COLOURS = 6  # as many as style.css has

_TEMPLATES = templates_of("rarsite.server.pages")
_TEMPLATES.filters["kind"] = lambda part: type(part).__name__.lower()
_TEMPLATES.filters["lines"] = lambda text: list(map(printable, text.splitlines()))


@dataclass
class Frame:
    """What surrounds every page. `csrf` goes into each form that is posted.

    The pages name each other by their bare paths, and the frame puts its `home` before those.
    """

    path: str
    csrf: str
    home: str = ""
    session: Session | None = None
    account: Account | None = None
    only_rehearsals: bool = False

    def link(self, href: str) -> str:
        own = any(page.path == href.partition("?")[0] for page in PAGES)
        return self.home + href if own else href

    def _render(self, template: str, **values: object) -> str:
        tools = {"link": self.link, "new_name": partial(secrets.token_hex, 16)}
        return _TEMPLATES.get_template(template).render(vars(self) | tools | values)

    def html(self, view: View) -> str:
        bearer, accounts = (
            self.account and self.account.bearer,
            self.session and self.session.accounts,
        )
        own = [page for page in PAGES if bearer and bearer.account.role in page.roles]
        forms = [part for part in view.parts if isinstance(part, Form)]
        return self._render(
            "layout.html",
            view=view,
            bearer=bearer,
            rehearsal=self.account.rehearsal
            if self.account
            else view.rehearsal or self.only_rehearsals,
            colour=accounts.index(self.account) % _COLOURS if accounts and self.account else 0,
            menu=[Link(page.title, page.path) for page in own if page.menu],
            emergency=next((page for page in own if page.path == EMERGENCY), None),
            faulty=next((form for form in forms if form.errors or form.problem), None),
        )

    def fragment(self, parts: Parts) -> str:
        return self._render("later.html", parts=parts)

    def response(self, reply: Reply) -> Response:
        if isinstance(reply, Redirect):
            return RedirectResponse(self.link(reply.to), 303, PAGE_HEADERS)
        if isinstance(reply, Download):
            name = re.sub(r"[^\w.-]+", "_", reply.name, flags=re.ASCII)
            saved = {"Content-Disposition": f'attachment; filename="{name}"'}
            return Response(reply.content, 200, PAGE_HEADERS | saved, "application/octet-stream")
        return HTMLResponse(self.html(reply), reply.status, PAGE_HEADERS)
