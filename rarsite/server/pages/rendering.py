"""Turns what a page returns into a response."""

import re
from dataclasses import dataclass
from importlib.resources import files

from starlette.responses import HTMLResponse, RedirectResponse, Response

from rarsite.reports.templating import templates_of
from rarsite.server.pages.forms import Form
from rarsite.server.pages.parts import Download, Link, Parts, Redirect, Reply, View
from rarsite.server.pages.visit import PAGES
from rarsite.server.transport import HEADERS
from rarsite.text import printable
from rarsite.trial.access.logins import Bearer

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

_TEMPLATES = templates_of("rarsite.server.pages")
_TEMPLATES.filters["kind"] = lambda part: type(part).__name__.lower()
_TEMPLATES.filters["lines"] = lambda text: list(map(printable, text.splitlines()))


@dataclass
class Frame:
    """What surrounds every page. `csrf` goes into each form that is posted."""

    path: str
    csrf: str
    bearer: Bearer | None = None
    rehearsal: bool = False

    def html(self, view: View) -> str:
        own = [page for page in PAGES if self.bearer and self.bearer.account.role in page.roles]
        forms = [part for part in view.parts if isinstance(part, Form)]
        return _TEMPLATES.get_template("layout.html").render(
            vars(self),
            view=view,
            menu=[Link(page.title, page.path) for page in own if page.menu],
            emergency=next((page for page in own if page.path == EMERGENCY), None),
            faulty=next((form for form in forms if form.errors or form.problem), None),
        )

    def fragment(self, parts: Parts) -> str:
        return _TEMPLATES.get_template("later.html").render(vars(self), parts=parts)

    def response(self, reply: Reply) -> Response:
        if isinstance(reply, Redirect):
            return RedirectResponse(reply.to, 303, PAGE_HEADERS)
        if isinstance(reply, Download):
            name = re.sub(r"[^\w.-]+", "_", reply.name, flags=re.ASCII)
            saved = {"Content-Disposition": f'attachment; filename="{name}"'}
            return Response(reply.content, 200, PAGE_HEADERS | saved, "application/octet-stream")
        return HTMLResponse(self.html(reply), reply.status, PAGE_HEADERS)
