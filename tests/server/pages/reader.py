"""Someone at a browser with no scripts, over real HTTP; and what each page needs to be sent."""

import hashlib
import html
import re
import ssl
import uuid

import httpx
import pyotp

from rarsite.server import sessions
from rarsite.store.database import Database
from rarsite.trial.access.logins import authenticate

# Loading the authorities for each reader would take longer than its test.
_TLS = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
PASSWORD = "correct horse battery staple"
C, D, S, M, P, O = "coordinator", "data-manager", "statistician", "monitor", "pharmacist", "on-call"  # noqa: E741
EVERYONE = C, D, S, M, P, O
# With YES, a reader also presses the button of any confirmation.
WHY, YES, P1 = {"reason": "why"}, {"confirm": "yes"}, {"patient": "P1"}
# Who may use each page, written out from the docs, and in an order in which each form is accepted.
RULES = {
    "/": (EVERYONE, None),
    "/enrol": ([C], {"patient": "P9"}),
    "/enrol/check": ([C], {"patient": "P9"}),
    "/receipt": ([C], None),
    "/patients": ([C, D, S, M], None),
    "/pending": ([D], None),
    "/withdraw": ([C], P1 | WHY),
    "/flag": ([C], P1 | WHY),
    "/unblind": ([C, O], P1 | WHY | YES),
    "/outcome": ([D], P1 | WHY | {"value": "success"}),
    "/import": ([D], {"file": ("o.csv", b"id,outcome\nP2,1\n")}),
    "/amend": ([D], P1 | WHY | {"id": "p1"}),
    "/swap": ([D], P1 | WHY | {"other": "P2"}),
    "/sites": ([D], WHY | {"site": "MAN", "move": "close"}),
    "/pause": ([D], WHY | {"move": "pause"}),
    "/stock": ([P], {}),
    "/kits/make": (
        [P],
        {"shipment": "x", "site": "LON", "control": "2", "treatment": "2", "hold": "yes"},
    ),
    "/kits/release": ([P], {"shipment": "x"}),
    "/kits/hold": ([P], WHY | {"shipment": "x"}),
    "/kits/list": ([P], {"shipment": "x"}),
    "/kits/discard": ([P], WHY | YES | {"shipment": "x"}),
    "/kits/replace": ([P], WHY | YES),
    "/resize": ([S], WHY | {"size": "30"}),
    "/look": ([S], {"offer": "make 1"}),
    "/drop": ([S], WHY | YES | {"arm": "treatment"}),
    "/stop": ([S], WHY | YES),
    "/close": ([D], WHY),
    "/lock": ([D], WHY),
    "/unlock": ([S], WHY | {"undo": "no"}),
    "/audit": ([D, S, M], None),
    "/verify": ([S, M], {}),
    "/reports": (EVERYONE, {"what": "open"}),
    "/not-found": (EVERYONE, None),
}
PUBLIC = "/sign-in", "/sign-out", "/invitation"
PERSONAL = "/accounts", "/me", "/me/password", "/me/app", "/me/recovery"
_HOME = r"/t/[^/]+/\d+"


def forms_for(kit):
    for path, (allowed, form) in RULES.items():
        form = form | {"kit": kit} if path == "/kits/replace" else form
        yield path, allowed, None if form is None else form | YES


def asking(kind, question):
    """The name of a factor's or a criterion's field."""
    return f"{kind}-{hashlib.sha256(question.encode()).hexdigest()[:8]}"


def at(reply):
    """Its page's path, less the trial and the account."""
    return re.sub(_HOME, "", reply.url.path)


def form_of(reply, button=""):
    """The action and the hidden fields of the page's first form with such a button."""
    main = reply.text.partition("<main")[2]
    for action, body in re.findall(r'<form[^>]* action="(.*?)"(.*?)</form>', main, re.S):
        if re.search(f"<button[^>]*>{button}", body):
            return html.unescape(action), _hidden(body)
    raise AssertionError(f"No button {button!r}: {words(reply)}")


def words(reply):
    """The text of a page, less its frame."""
    main = reply.text.partition("<main")[2].partition(">")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", main)).split())


def hidden(reply):
    return form_of(reply)[1]


def _hidden(text):
    found = re.findall(r'type="hidden" name="(.*?)" value="(.*?)"', text)
    return {name: html.unescape(value) for name, value in found}


class Reader(httpx.Client):
    def __init__(self, url, **options):
        defaults = {"trust_env": False, "timeout": 60, "follow_redirects": True, "verify": _TLS}
        super().__init__(base_url=url, **defaults | options)
        self.csrf = self.totp = None
        self.home = ""

    def open(self, path, **query):
        return self._noting(self.get(self._own(path), params=query or None))

    def send_form(self, path, values):
        files = {name: value for name, value in values.items() if isinstance(value, tuple)}
        data = {"csrf": self.csrf, "once": uuid.uuid4().hex}
        data |= {k: v for k, v in values.items() if k not in (*files, *YES)}
        reply = self._noting(self.post(self._own(path), data=data, files=files or None))
        asked = "confirm" in values and "are you sure?</h1>" in reply.text
        return self.send_form(*form_of(reply)) if asked else reply

    def _own(self, path):
        return self.home + path if path.partition("?")[0] in RULES else path

    def _noting(self, reply):
        self.csrf = _hidden(reply.text).get("csrf", self.csrf)
        if home := re.match(_HOME, reply.url.path):
            self.home = home[0]
        return reply

    def accept(self, invitation, **changes):
        page = self.open(f"{invitation}&apart=yes")
        form = hidden(page) | {"password": PASSWORD, "again": PASSWORD}
        if key := re.search(r'class="code">(.*?)<', page.text):
            self.totp = pyotp.TOTP(key[1].replace(" ", ""))
            form["code"] = self.code = self.totp.now()
        return self.send_form("/invitation", form | changes)

    def sign_in(self, trial, name, **changes):
        self.open("/sign-in")
        form = {"trial": trial, "name": name, "password": PASSWORD}
        return self.send_form("/sign-in", form | changes)

    @property
    def signed_in(self):
        return at(self.open("/")) == "/"


def session_keys(db, tokens):
    """Without hashing a password for each, which the tests of signing in do."""
    with Database(db) as database:
        bearers = {role: authenticate(database, token, None) for role, token in tokens.items()}
        with database.transaction(write=True) as connection:
            return {
                role: sessions.start(connection, sessions.person_for(connection, each), "none")
                for role, each in bearers.items()
            }


def readers(server, tokens):
    found = {}
    for role, key in session_keys(server.db, tokens).items():
        found[role] = Reader(server.url, cookies={"rarsite": key})
        found[role].open("/")
    return found
