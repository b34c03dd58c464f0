"""Invented patients, the same ones every time."""

import random
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count

from rstr.xeger import Xeger

from rarsite.allocation.draw import pick, uniform
from rarsite.design.design import Design
from rarsite.errors import InputError
from rarsite.text import clean_id, fold

SEED = "walkthrough"
_TRIES = 2000


@dataclass
class Invented:
    """It has a success if `luck` is below its arm's rate. The rest is what happened to it.

    `known_from` is the number of patients who had been enrolled when its outcome was recorded.
    """

    patient: str
    site: str
    levels: dict[str, str]
    luck: float
    at: str = ""
    arm: int = 0
    success: bool = False
    known_from: int | None = None


def invent(design: Design, sites: Sequence[str]) -> Iterator[Invented]:
    for number, patient in enumerate(_ids(design.patient_id_pattern), 1):
        levels = {
            name: levels[pick(SEED, f"demo-level:{number}:{name}", len(levels))]
            for name, levels in design.factors.items()
        }
        luck = uniform(SEED, f"demo-outcome:{number}")
        yield Invented(patient, sites[number % len(sites)], levels, luck)


def _ids(pattern: str | None) -> Iterator[str]:
    maker, used = Xeger(random.Random(SEED), star_plus_limit=8), set[str]()
    for number in count(1):
        patient = f"P{number:03}"
        if pattern and not (re.fullmatch(pattern, patient) and fold(patient) not in used):
            patient = _matching(pattern, maker, used)
        used.add(fold(patient))
        yield patient


def _matching(pattern: str, maker: Xeger, used: set[str]) -> str:
    for _ in range(_TRIES):
        with suppress(InputError, KeyError):  # the second for syntax that rstr lacks
            patient = clean_id(maker.xeger(pattern))
            if fold(patient) not in used and re.fullmatch(pattern, patient):
                return patient
    raise InputError(
        f"After {len(used):,} IDs, no more could be invented that match {pattern}.",
        "Check that patient_id_pattern has room for the whole trial, or rehearse without it.",
    )
