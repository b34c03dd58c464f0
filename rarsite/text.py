"""How users' text is checked, compared and quoted."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

from rarsite.errors import InputError

MAX_ID = 64
MAX_LABEL = 200
MAX_REASON = 2000
FORMULA_STARTS = ("=", "+", "-", "@")

# Controls, line separators, surrogates, non-characters, and the marks that reorder a display.
UNSAFE = "\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff"
_UNSAFE = re.compile(f"[{UNSAFE}]")
_RUNS = re.compile(r"[^\W\d_]+|[^\D0]\d*|0(?!\d)")


def fold(text: str) -> str:
    """The form in which IDs and words are compared: normalised, case-folded and trimmed."""
    if text.isascii():
        return text.strip().lower()
    return unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", text).casefold()).strip()


def runs_of(key: str) -> str:
    """A folded ID's runs of letters, and its numbers: 'n-035' and 'n35' both give 'n 35'."""
    return " ".join(_RUNS.findall(key))


def printable(text: str) -> str:
    """`text` with everything that could drive a terminal spelled out."""
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], text)


def without_passwords(text: str) -> str:
    """A URL typed in the wrong place gets quoted back, and it may hold a password."""
    text = re.sub(r"(:/+[^\s:/@]*:)\S*@", r"\1***@", text)
    return re.sub(r"(?i)(password=)[^\s&]+", r"\1***", text)


def quoted(value: object) -> str:
    """Any value, short and safe enough for a message."""
    text = without_passwords(str(value)[:1000])
    return f"'{printable(text[:80])}{'...' if len(text) > 80 else ''}'"


def listed(values: Iterable[object], most: int = 60) -> str:
    items = list(values)
    more = f" and {len(items) - most:,} more" if len(items) > most else ""
    return ", ".join(map(quoted, items[:most])) + more


def in_a_row(words: Iterable[str], joint: str = "and") -> str:
    """As in 'a, b and c'."""
    *others, last = words
    return f"{', '.join(others)} {joint} {last}" if others else last


def counted(number: int, noun: str) -> str:
    plural = f"{noun[:-2]}es" if noun.endswith("is") else f"{noun}s"
    return f"{number:,} {noun if number == 1 else plural}"


def minute(time: str) -> str:
    return f"{time[:10]} {time[11:16]} UTC"


def p_in_words(pvalue: float, alpha: float) -> str:
    """Three digits, or as many as it takes to show which side of `alpha` it is on."""
    shown = (f"{pvalue:.{digits}g}" for digits in range(3, 18))
    text = next(text for text in shown if (float(text) <= alpha) == (pvalue <= alpha))
    return "p < 1e-300" if pvalue < 1e-300 else f"p = {text}"


def suggestion(word: str, known: Iterable[str]) -> str:
    """' Did you mean ...?', or nothing when no known word is near. Not for patients' IDs."""
    by_key = {fold(candidate): candidate for candidate in known}
    nearest = difflib.get_close_matches(fold(word)[:MAX_LABEL], by_key, n=1)
    return f" Did you mean {quoted(by_key[nearest[0]])}?" if nearest else ""


def clean_text(value: object, what: str, limit: int = MAX_LABEL) -> str:
    """One trimmed, non-empty line of at most `limit` characters."""
    if not isinstance(value, str):
        raise InputError(f"{what} must be text, not {quoted(value)}. Put it in quotes.")
    text = value.strip()
    if not text:
        raise InputError(f"{what} is empty. Give a value.")
    if len(text) > limit:
        raise InputError(f"{what} has {len(text):,} characters. Shorten it to {limit:,} or fewer.")
    if _UNSAFE.search(text):
        raise InputError(
            f"{what} {quoted(text)} contains a control character or a line break. Retype it."
        )
    return text


def clean_id(value: object, what: str = "The patient ID") -> str:
    """An identifier that looks the same wherever it is shown, a spreadsheet included."""
    text = clean_text(value, what, MAX_ID)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
        hidden = next((char for char in text if unicodedata.category(char) == "Cf"), None)
        if hidden:
            raise InputError(
                f"{what} {quoted(text)} contains the invisible character U+{ord(hidden):04X}. "
                "Type it instead of pasting it."
            )
    if fold(text).startswith(FORMULA_STARTS):
        raise InputError(
            f"{what} {quoted(text)} starts with =, +, - or @, which a spreadsheet would read as "
            "a formula. Start it with a letter or a digit."
        )
    return text


def clean_reason(value: object) -> str:
    return clean_text(value, "The reason", MAX_REASON)


def optional_reason(value: object) -> str | None:
    return None if value is None else clean_reason(value)
