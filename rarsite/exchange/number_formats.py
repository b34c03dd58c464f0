"""A worksheet's number as Excel shows it, as far as that matters for an ID or an outcome."""

import re
from functools import lru_cache
from operator import eq, ge, gt, le, lt, ne

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from rarsite.exchange.grid import Disguised

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS = {"<": lt, "<=": le, "=": eq, "<>": ne, ">=": ge, ">": gt}
_DIGITS = ("0", "#", "General")
_is_date = lru_cache(is_date_format)


def number_text(stored: str, code: str, from_1904: bool) -> str:
    value = float(stored)
    if _is_date(code):
        try:
            return str(from_excel(value, MAC_EPOCH if from_1904 else WINDOWS_EPOCH))
        except (OverflowError, ValueError):
            return "#VALUE!"
    if abs(value) >= 1e15:  # Excel has already lost its last digits
        return f"{value:.14E}"
    if not value.is_integer():
        return str(value)
    digits = str(int(value))
    if not code.strip("0"):
        return digits.zfill(len(code))
    tokens = _with_literals(code)
    shown = _shown(digits, tokens).strip() if tokens and value >= 0 else digits
    return shown if shown.lstrip("0") == digits.lstrip("0") and shown else Disguised(digits, shown)


def hides(code: str, number: float | None, *, zeros_hidden: bool) -> bool:
    """Whether its section for this number, or for text, shows nothing, as in ;;; or 0;-0;;@.

    A sheet's option to hide zeros gives way to a section that is meant for them.
    """
    sections = _sections(code)
    if number is None:
        return len(sections) > 3 and not sections[3][1]
    usual = [(">", 0.0), ("<", 0.0)] if len(sections) > 2 else [(">=", 0.0)] * (len(sections) - 1)
    for place, (own, shown) in enumerate(sections[:3]):
        sign, limit = own or (usual[place] if place < len(usual) else ("", 0.0))
        if not sign or _COMPARISONS[sign](number, limit):
            return not shown or (zeros_hidden and number == 0 and not own and place < 2)
    return False


@lru_cache
def _sections(code: str) -> list[tuple[tuple[str, float] | None, str]]:
    """Each one's condition, and what it shows."""
    sections: list[tuple[tuple[str, float] | None, str]] = [(None, "")]
    for token in _TOKEN.findall(code or "General"):
        condition, shown = sections[-1]
        if token == ";":
            sections.append((None, ""))
        elif found := _CONDITION.fullmatch(token):
            sections[-1] = (found[1], float(found[2])), shown
        elif token[0] not in "[_*":
            sections[-1] = condition, shown + token.removeprefix("\\").strip('" ')
    return sections


@lru_cache
def _with_literals(code: str) -> tuple[str, ...]:
    """The pieces of a format such as "P-"000, or none if it is for plain numbers."""
    tokens = _TOKEN.findall(code)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    tokens = [token for token in tokens if token[0] not in "[_*"]
    plain = {*tokens} <= {*_DIGITS} or {*tokens}.isdisjoint(_DIGITS) or {*tokens} & {*".,%?@"}
    return () if plain else tuple(tokens)


def _shown(digits: str, tokens: tuple[str, ...]) -> str:
    """Digits fill the places from the right, and the first place takes all that are left."""
    first = next(place for place, token in enumerate(tokens) if token in _DIGITS)
    text = ""
    for place, token in reversed(list(enumerate(tokens))):
        if token in _DIGITS:
            cut = 0 if place == first else -1
            text, digits = (digits[cut:] or "0" * (token == "0")) + text, digits[:cut]
        else:
            text = token.removeprefix("\\").strip('"') + text
    return text
