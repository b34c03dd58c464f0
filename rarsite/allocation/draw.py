"""The secret seed and everything random that follows from it."""

import hmac
import secrets
from functools import lru_cache


def new_seed() -> str:
    return secrets.token_hex(32)


def secret_bytes(seed: str, label: str) -> bytes:
    """HMAC-SHA256 of `label`. Each use of the seed has a label of its own."""
    mac = _keyed(seed).copy()
    mac.update(label.encode())
    return mac.digest()


@lru_cache(maxsize=1)
def _keyed(seed: str) -> hmac.HMAC:
    """Keying takes longer than a draw, and a replay makes one for every patient."""
    return hmac.new(seed.encode(), digestmod="sha256")


def uniform(seed: str, label: str) -> float:
    """A number in [0, 1) with 53 random bits, which a double holds exactly."""
    return (int.from_bytes(secret_bytes(seed, label)[:8], "big") >> 11) / 2**53


def allocation_draw(seed: str, sequence: int) -> float:
    return uniform(seed, f"allocation:{sequence}")


def pick(seed: str, label: str, choices: int) -> int:
    """An index below `choices`."""
    return int(uniform(seed, label) * choices)


def commitment(seed: str) -> str:
    return secret_bytes(seed, "commitment").hex()
