"""The REDCap project that outcomes were pulled from, and what its codes mean to the design."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from rarsite.design.labels import PENDING, Outcome
from rarsite.errors import InputError
from rarsite.text import fold, quoted
from rarsite.trial.outcomes.reading import Reading

API_ENDING = re.compile(r"(/redcap_v[0-9.]+)?/api(/index\.php)?/?$", re.IGNORECASE)
_HASH = re.compile("[0-9a-f]{32}")


def usual_address(address: str) -> str:
    """One API answers at several, and a versioned folder's changes at each upgrade."""
    return API_ENDING.sub("/api/", address)


@dataclass(frozen=True)
class Project:
    address: str
    id: int
    title: str

    def __str__(self) -> str:
        return f"{quoted(self.title)} (project {self.id} at {self.address})"

    def same_as(self, other: "Project") -> bool:
        """A title can be edited."""
        return (usual_address(self.address), self.id) == (usual_address(other.address), other.id)


@dataclass(frozen=True)
class Choice:
    code: str
    label: str


@dataclass(frozen=True)
class Code(Choice):
    """`meaning` is null if the design lacks the code. `label_means` is set if the two disagree."""

    meaning: str | None
    label_means: str | None = None


def codes_of(
    choices: Iterable[Choice], outcome: Outcome, blanks: Iterable[str]
) -> tuple[Code, ...]:
    unknown_yet, codes = set(map(fold, blanks)), []
    for choice in choices:
        meaning = PENDING if fold(choice.code) in unknown_yet else outcome.meaning(choice.code)
        by_label = outcome.meaning(choice.label)
        disagree = meaning not in (None, PENDING, by_label)
        codes.append(Code(choice.code, choice.label, meaning, by_label if disagree else None))
    return tuple(codes)


def require_real_ids(reading: Reading) -> None:
    strangers = reading.enrolled and reading.keys and reading.keys.isdisjoint(reading.enrolled)
    if strangers and all(map(_HASH.fullmatch, reading.keys)):
        raise InputError(
            "REDCap sent hashes in place of the IDs, as it does for a de-identified export.",
            "Give the token's user the Full Data Set export right.",
        )
