"""One line of evidence: what was expected, what was seen, and whether they agree."""

from collections.abc import Callable

from rarsite.documents import Document
from rarsite.errors import RarsiteError


class Check(Document):
    what: str
    expected: str
    seen: str
    passed: bool
    source: str = ""


def attempt(
    what: str, expected: str, run: Callable[[], tuple[str, bool]], source: str = ""
) -> Check:
    """`run` says what it saw, and whether that is right. Whatever it raises is a failure."""
    try:
        seen, passed = run()
    except Exception as error:
        named = "" if isinstance(error, RarsiteError) else f"{type(error).__name__}: "
        seen, passed = f"An error. {named}{error}", False
    return Check(what=what, expected=expected, seen=seen, passed=passed, source=source)


def equal(what: str, expected: str, run: Callable[[], object], source: str = "") -> Check:
    return attempt(what, expected, lambda: (seen := str(run()), seen == expected), source)
