"""Asking REDCap's API. No reply is trusted, and the token leaves only in a request's body."""

import json
import re
import time
import urllib.request
import zlib
from http.client import HTTPException, HTTPResponse
from typing import NamedTuple, TypeVar
from urllib.parse import urlencode, urlsplit

import msgspec

from rarsite.errors import InputError, Option, RarsiteError, UnavailableError
from rarsite.exchange.grid import MAX_BYTES
from rarsite.exchange.reading import MB
from rarsite.remote.client import cause_and_remedy, checked_address, opener_for
from rarsite.text import printable, quoted
from rarsite.trial.outcomes.projects import API_ENDING

T = TypeVar("T")

ADDRESS = Option("redcap")
# How long REDCap may be silent, and how long one reply may take.
SILENT_SECONDS, REPLY_SECONDS = 120.0, 600.0
# Before each retry. They are few, because REDCap bans an address that asks too often.
PAUSES: tuple[float, ...] = 1, 4

_PASSING = 408, 500, 502, 503, 504
_OF_RIGHTS = re.compile("token|permission|privilege|right", re.IGNORECASE)
# REDCap's own words, and PHP's.
_NO_MEMORY = re.compile("out of (server )?memory|allowed memory size", re.IGNORECASE)
_LATER = "Nothing was recorded. Try again later, or ask REDCap's administrator."
_RIGHTS = "Check RARSITE_REDCAP_TOKEN, and that its user has the API Export right."
_PLAYGROUND = "Give {} the address that the project's API Playground shows."


class _Reply(NamedTuple):
    status: int
    location: str
    text: str


class Api:
    def __init__(self, url: str, token: str | None) -> None:
        self._token = (token or "").strip()
        if not re.fullmatch("[0-9A-Za-z]{32}", self._token):
            raise InputError(
                "RARSITE_REDCAP_TOKEN is not set, or is not a token.",
                "Set it to the 32 characters on the project's API page in REDCap.",
            )
        self._echo = re.compile(self._token, re.IGNORECASE)
        malformed = InputError(
            "REDCap's address must look like https://redcap.example.org/api/, with no token, user "
            "name, password or query.",
            _PLAYGROUND,
            ADDRESS,
        )
        if self._echo.search(url):
            raise malformed
        parts = urlsplit(checked_address(url, malformed))
        if not API_ENDING.search(parts.path):
            raise malformed
        # One spelling, for the address is half of a project's identity.
        host = parts.netloc.lower().removesuffix(":443" if parts.scheme == "https" else ":80")
        self.address = f"{parts.scheme}://{host}{parts.path}"
        self.address += "/" * (not parts.path.lower().endswith(".php"))
        self._opener = opener_for(self.address)

    def export(self, content: str, shape: type[T], **arguments: str) -> T:
        """With no `action` and no `data`, a request can only read."""
        form = {"token": self._token, "content": content, "format": "json", "returnFormat": "json"}
        body = urlencode(form | arguments).encode()
        reply = self._post(body)
        for pause in PAUSES:
            if reply.status not in _PASSING or _NO_MEMORY.search(reply.text):
                break
            time.sleep(pause)
            reply = self._post(body)
        value = self._parsed(reply.text)
        if reply.status == 200:
            try:
                return msgspec.convert(value, shape)
            except (msgspec.ValidationError, ValueError):
                pass
        raise self._failure(content, reply, value)

    def _post(self, body: bytes) -> _Reply:
        headers = {"Accept": "application/json", "Accept-Encoding": "gzip", "User-Agent": "rarsite"}
        request = urllib.request.Request(self.address, body, headers)
        try:
            with self._opener.open(request, timeout=SILENT_SECONDS) as reply:
                text = _body(reply).decode("utf-8-sig", "replace")
                location = reply.headers.get("Location", "")
                return _Reply(reply.status, self._hidden(location), self._hidden(text))
        except (OSError, HTTPException, zlib.error) as error:
            cause, remedy = cause_and_remedy(error, _LATER)
        why = _excerpt(self._hidden(str(cause)))
        raise UnavailableError(f"No whole answer came from {self.address} ({why}).", remedy)

    def _hidden(self, text: str) -> str:
        """REDCap and proxies quote a request in their errors."""
        return self._echo.sub("***", text)

    def _parsed(self, text: str) -> object:
        try:
            value = json.loads(text, strict=False)
            # Once more, in case escapes spelled the token.
            return json.loads(self._hidden(json.dumps(value))) if "\\u00" in text else value
        except (ValueError, RecursionError):
            return None

    def _failure(self, content: str, reply: _Reply, value: object) -> RarsiteError:
        status = reply.status
        said = value.get("error") if isinstance(value, dict) else None
        if _NO_MEMORY.search(reply.text):
            return UnavailableError(
                f"REDCap's server ran out of memory while exporting its {content} (HTTP {status}), "
                "so it was not asked again.",
                "Nothing was recorded. Export the IDs and the outcome to a file and import that, "
                "and tell REDCap's administrator.",
            )
        if 300 <= status < 400:
            return InputError(
                f"{self.address} redirects to '{_excerpt(reply.location)}', and the token was not "
                "sent there.",
                "If that is REDCap's API, give it to {}.",
                ADDRESS,
            )
        # With 200 it may as well be a fault of its own.
        refused = status in (400, 401, 403) or (status == 200 and _OF_RIGHTS.search(str(said)))
        if said is not None and refused:
            cause = f"REDCap refused to export its {content} (HTTP {status}): '{_excerpt(said)}'."
            return InputError(cause, _RIGHTS)
        what = _described(reply.text) if said is None else f"'{_excerpt(said)}'"
        cause = f"{self.address} answered a request for its {content} with {what} (HTTP {status})."
        if status in (404, 405, 501):
            return InputError(cause, _PLAYGROUND, ADDRESS)
        return UnavailableError(cause, _LATER)


def _body(reply: HTTPResponse) -> bytes:
    deadline, data = time.monotonic() + REPLY_SECONDS, bytearray()
    while len(data) <= MAX_BYTES and (part := reply.read1(MB)):
        data += part
        if time.monotonic() > deadline:
            raise TimeoutError("timed out")
    if len(data) <= MAX_BYTES and data.startswith(b"\x1f\x8b"):
        unpacking = zlib.decompressobj(wbits=31)
        data = bytearray(unpacking.decompress(data, MAX_BYTES + 1))
        if len(data) <= MAX_BYTES and not unpacking.eof:
            raise zlib.error("it was cut short")
    if len(data) > MAX_BYTES:
        raise InputError(
            f"REDCap's reply is larger than the limit of {MAX_BYTES // MB:,} MB.",
            "Export the IDs and the outcome to a file, and import that.",
        )
    return bytes(data)


def _described(text: str) -> str:
    """Records are never quoted."""
    start = text.lstrip()[:1]
    if start in ("[", "{"):
        return "JSON that is cut short or of the wrong shape"
    return {"": "nothing", "<": "a web page"}.get(start) or f"the text {quoted(text.strip())}"


def _excerpt(value: object) -> str:
    return printable(" ".join(str(value)[:300].split()))
