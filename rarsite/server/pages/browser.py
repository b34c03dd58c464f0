"""What a browser sends: its cookie, its forms, and the proof that a form is one of ours."""

import hmac
import re
from collections.abc import AsyncGenerator
from urllib.parse import parse_qsl

from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request
from starlette.responses import Response

from rarsite.errors import ForbiddenError, InputError
from rarsite.remote.client import is_loopback
from rarsite.server.credentials import Keys
from rarsite.server.guesses import KNOWN_FOR
from rarsite.server.pages.visit import Page, Sent, Upload
from rarsite.server.sessions import new_key
from rarsite.server.transport import read_body

_MOST_FIELDS = 200
_PLAIN = re.compile(r'proto="?http\b', re.IGNORECASE)


class Browser:
    """Its `key` is a session's, or until it has signed in a random one that only guards forms."""

    def __init__(self, request: Request) -> None:
        self.request, headers = request, request.headers
        self.address = request.client.host if request.client else ""
        # A proxy on this machine is loopback too. What any proxy says can only count against it.
        proxied = any("forwarded" in name or name in ("via", "x-real-ip") for name in headers)
        said = f"{headers.get('forwarded', '')};proto={headers.get('x-forwarded-proto', '')}"
        hosts = self.address, request.url.hostname or ""
        self._local = all(map(is_loopback, hosts)) and not proxied
        self._secure = request.url.scheme == "https" and not _PLAIN.search(said)
        # With this prefix, no neighbouring host can plant the cookie.
        self._cookie = "__Host-rarsite" if self._secure else "rarsite"
        self.stale = False
        self.had_key = bool(request.cookies.get(self._cookie))
        self.key = request.cookies.get(self._cookie) or new_key()
        self.keys = Keys(self.key, request.cookies.get(f"{self._cookie}-browser") or new_key())

    @property
    def csrf(self) -> str:
        return hmac.digest(self.key.encode(errors="replace"), b"form", "sha256").hex()

    def require_privacy(self) -> None:
        if not (self._local or self._secure):
            raise ForbiddenError(
                "This connection is not encrypted, so you cannot sign in over it.",
                "Use the address that starts with https://. If you did, tell the administrator "
                "that the proxy must send X-Forwarded-Proto.",
            )

    def keep(self, response: Response, key: str) -> None:
        response.set_cookie(self._cookie, key, secure=self._secure, httponly=True, samesite="lax")

    def keep_mark(self, response: Response) -> None:
        name, age = f"{self._cookie}-browser", int(KNOWN_FOR.total_seconds())
        response.set_cookie(name, self.keys.mark, age, secure=self._secure, httponly=True)

    async def sent(self, page: Page) -> Sent:
        """A form without our proof is `stale`, and counts as not posted."""
        if self.request.method != "POST":
            return Sent(page, False, dict(self.request.query_params), None)
        try:
            values, upload = await self._form(page.body_limit)
        except (MultiPartException, ValueError):
            raise InputError("The form arrived damaged.", "Go back and send it again.") from None
        self.stale = not hmac.compare_digest(values.pop("csrf", "").encode(), self.csrf.encode())
        return Sent(page, not self.stale, values, upload)

    async def _form(self, limit: int) -> tuple[dict[str, str], Upload | None]:
        body, headers = await read_body(self.request, limit), self.request.headers
        if not headers.get("content-type", "").startswith("multipart/"):
            return dict(parse_qsl(body.decode(), max_num_fields=_MOST_FIELDS)), None

        async def whole() -> AsyncGenerator[bytes, None]:
            yield body

        parser = MultiPartParser(headers, whole(), max_files=1, max_fields=_MOST_FIELDS)
        values, upload = {}, None
        for name, value in (await parser.parse()).multi_items():
            if isinstance(value, str):
                values[name] = value
                continue
            if value.filename:
                values[name], upload = value.filename, Upload(value.filename, await value.read())
            await value.close()
        return values, upload
