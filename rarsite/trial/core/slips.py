"""Which patient a mistyped ID was meant for.

IDs are consecutive, so one that is merely similar is usually another person's. One character in
place of another is therefore never taken for a slip.
"""

import re
from collections.abc import Iterable

from rarsite.text import MAX_ID, fold, quoted

_SEPARATORS = re.compile(r"[\s\-_./\\,:\u2010-\u2015\u2212]+")
_PARTS = re.compile(r"[0-9]+|[^0-9 ]")


def id_suggestion(typed: str, known: Iterable[str]) -> str:
    """' Did you mean ...?' if a slip leads to `typed` from just one known ID, or else nothing."""
    wanted = fold(typed)
    if len(wanted) > 2 * MAX_ID:
        return ""
    forms = _forms(wanted)
    keys = {patient: fold(patient) for patient in known}
    fits = [patient for patient, key in keys.items() if not forms.isdisjoint(_forms(key))]
    fits = fits or [patient for patient, key in keys.items() if _one_slip_apart(wanted, key)]
    return f" Did you mean {quoted(fits[0])}?" if len(fits) == 1 else ""


def _forms(key: str) -> set[str | tuple[str, ...]]:
    """What is left when separators, leading zeros and O for 0 are disregarded."""
    spaced = _SEPARATORS.sub(" ", key)
    zeroed = spaced.replace("o", "0")
    # Unpadded numbers stay apart, or 1-12 would be the same as 11-2.
    return {zeroed.replace(" ", ""), *map(_unpadded, {spaced, zeroed})}


def _unpadded(text: str) -> tuple[str, ...]:
    return tuple(part.lstrip("0") for part in _PARTS.findall(text))


def _one_slip_apart(first: str, second: str) -> bool:
    """Two neighbours swapped, or one character doubled, added or dropped."""
    same = 0
    while same < min(len(first), len(second)) and first[same] == second[same]:
        same += 1
    short, long = sorted((first[same:], second[same:]), key=len)
    return short in (long[1:], long[:2][::-1] + long[2:])
