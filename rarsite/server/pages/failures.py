"""The page for a failure, which says whether the thing was done, not done, or may have been."""

import logging

from rarsite.errors import (
    NOT_KNOWN,
    RarsiteError,
    UnavailableError,
    UncertainError,
    VerificationError,
)
from rarsite.server.pages.forms import Form, error_in_words
from rarsite.server.pages.parts import Link, Links, Text, View, address
from rarsite.server.pages.visit import Sent
from rarsite.server.transport import as_told

RECEIPT = "/receipt"
START = Links([Link("Go to the start", "/")])
_UNBLIND = "To unblind meanwhile, call the pharmacy."
_OUTAGE = "If a patient who is not enrolled cannot wait, follow your trial's outage procedure."
_log = logging.getLogger("uvicorn.error")


def failure(error: Exception, sent: Sent, role: str = "", acted: bool = False) -> View:
    if not isinstance(error, RarsiteError):
        _log.error("A page failed", exc_info=error)
    told, status = as_told(error)
    page, posted = sent.page, sent.posted
    if not (acted or isinstance(told, UnavailableError)):
        outage = isinstance(told, VerificationError) and Text(f"{_OUTAGE} {_UNBLIND}")
        cause = Text(error_in_words(told, role), "warning")
        return View("This could not be done", [cause, outage, START], status)
    if page.path == RECEIPT and "patient" in sent.values:
        title, button = f"{sent.values['patient']} IS enrolled", "Show the receipt"
        advice = (
            "Only the receipt cannot be shown now. Do NOT allocate them in any other way. Try "
            "again, or ask the pharmacy or the trials unit what they were given."
        )
    elif acted:
        title, button = "This was done", "Show the result"
        advice = "Only its result cannot be shown now. The button will not do it again."
    elif posted and isinstance(told, UncertainError):
        title, button = "It is not known whether this was done", "Find out"
        advice = (
            "The button shows the result if it was done, and does it if it was not. Until you "
            f"know, do NOT allocate any patient concerned in another way. {_UNBLIND}"
        )
    elif posted:
        title, button = "This was not done", "Try again"
        advice = (
            "This click did nothing. But if you clicked twice or reloaded, the first may have "
            f"worked: the button finds out, and never does it twice. {_OUTAGE} {_UNBLIND}"
        )
    else:
        title, button = "This page cannot be shown now", "Try again"
        advice = f"Whatever was done before still stands. {_OUTAGE} {_UNBLIND}"
    again: Form | Links = Links([Link(button, address(page.path, **sent.values))])
    if posted and page.roles and not sent.upload:
        again = Form(page.path, button, hidden=sent.values, once=False)
    elif posted or not page.roles:  # whose answers may hold a password
        again = Links([Link(button, page.path)])
    cause = Text(told.cause.removesuffix(NOT_KNOWN), "hint")
    return View(title, [Text(advice, "warning"), again, cause], status)
