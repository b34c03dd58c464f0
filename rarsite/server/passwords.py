"""What a password must be like, and how it is kept."""

import secrets
import unicodedata
from collections.abc import Iterable
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError
from zxcvbn import zxcvbn

from rarsite.errors import InputError

SHORTEST, LONGEST = 15, 1000
# zxcvbn takes this many characters, and gives this score from ten billion guesses.
_JUDGED, _STRONG = 72, 4
_HASHER = PasswordHasher()


def check(names: Iterable[str], password: str) -> None:
    """`names` are the person's own, and their trials', which anyone would try."""
    password, remedy = _normal(password), "Four or five unrelated words are easy to remember."
    if not SHORTEST <= len(password) <= LONGEST:
        raise InputError(
            f"The password has {len(password):,} characters, and needs from {SHORTEST} to "
            f"{LONGEST:,}.",
            remedy,
        )
    own = [word for name in ("rarsite", *names) for word in (name, *name.split())]
    if zxcvbn(password[:_JUDGED], [*own])["score"] < _STRONG:
        raise InputError(
            "That password is too easy to guess: it is common, repeats itself, or is made from "
            "your name or the trial's.",
            remedy,
        )


def hash_of(password: str) -> str:
    return _HASHER.hash(_normal(password))


def matches(stored: str | None, password: str) -> bool:
    """With nothing stored it takes just as long."""
    try:
        return _HASHER.verify(stored or _decoy(), _normal(password))
    except (InvalidHashError, VerificationError):
        return False


def _normal(password: str) -> str:
    """Keyboards differ in how they spell an accent."""
    return unicodedata.normalize("NFKC", password)


@cache
def _decoy() -> str:
    return _HASHER.hash(secrets.token_hex(32))
