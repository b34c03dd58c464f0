"""Choosing a patient's kit, so that neither its code nor a refusal gives the arm away."""

import re
from bisect import bisect_right
from collections.abc import Sequence

from rarsite.allocation.draw import pick
from rarsite.errors import InputError, RefusedError
from rarsite.text import clean_id, fold, quoted
from rarsite.trial.core.records import PACKED, SHELF, SHELVED_FROM, KitRecord
from rarsite.trial.core.state import Objection, State, require

LARGEST_RESERVE = 3


class Stock:
    """The kits that a site can give on one day: each arm's codes, in ASCII order.

    A dropped arm's kits stay, to replace those of its patients, and never make a site short.
    """

    def __init__(self, state: State, site: str | None, day: str) -> None:
        self._state, self._site = state, site
        shelved = list(state.shipments.each(_distinct(state.kits.find(SHELVED_FROM, site))))
        self._latest = max((each.entry for each in shelved if not each.expired(day)), default=0)
        expired = {
            kit
            for each in shelved
            if each.expired(day)
            for kit in state.kits.find(PACKED, each.entry)
        }
        self.codes: dict[str, Sequence[str]] = {}
        for arm in state.design.arms.names:
            shelf = state.kits.find(SHELF, site, arm)
            self.codes[arm] = [kit for kit in shelf if kit not in expired] if expired else shelf

    @property
    def _needed(self) -> list[tuple[str, Sequence[str]]]:
        return [(arm, self.codes[arm]) for arm in self._state.open_arms]

    @property
    def short(self) -> bool:
        return any(
            len(codes) <= LARGEST_RESERVE and len(codes) <= self._reserve(arm)
            for arm, codes in self._needed
        )

    @property
    def low(self) -> bool:
        """Whether it may soon be short, whatever its reserve."""
        return any(len(codes) <= LARGEST_RESERVE + 3 for _, codes in self._needed)

    def _reserve(self, arm: str) -> int:
        # Drawn afresh for each shipment, so that one shortage teaches nothing about the next.
        seed, label = self._state.seed, f"reserve:{self._latest}:{arm}"
        return 1 if seed is None else 1 + pick(seed, label, LARGEST_RESERVE)

    def require_every_arm(self, consequence: str) -> None:
        if self.short:
            raise RefusedError(
                f"{quoted(self._site)} is short of kits, so {consequence}.",
                "Ask the pharmacy for more, then try again.",
            )

    def draw(self, seed: str, arm: str, label: str) -> str:
        return self.codes[arm][pick(seed, label, len(self.codes[arm]))]

    def require_drawn(self, kit: str | None, arm: str, label: str) -> None:
        seed = self._state.seed
        drawn = kit in self.codes[arm] and (seed is None or kit == self.draw(seed, arm, label))
        require(drawn, "its kit is not the one that the seed gives")


def _distinct(ordered: Sequence[int]) -> list[int]:
    found, place = [], 0
    while place < len(ordered):
        found.append(ordered[place])
        place = bisect_right(ordered, ordered[place], place)
    return found


def state_in_words(state: str) -> str:
    return "written off" if state in ("damaged", "discarded", "unblinded") else state


def as_labelled(typed: str) -> str:
    """A kit's code, however its hyphen was typed or left out."""
    code = fold(typed).upper()
    digits = re.fullmatch(r"K([0-9]{3})([0-9]{4})", re.sub(r"[\W_]", "", code))
    return f"K{digits[1]}-{digits[2]}" if digits else code


def typed_kit(state: State, kit: str) -> KitRecord:
    record = state.kits.get(as_labelled(clean_id(kit, "The kit")))
    if record is None:
        raise InputError(f"There is no kit {quoted(kit)}.", "Check the code on its label.")
    return record


def recorded_kit(state: State, kit: str | None) -> KitRecord:
    record = None if kit is None else state.kits.get(kit)
    if record is None:
        raise Objection("its kit had not been made")
    return record


def dispense(state: State, kit: str, sequence: int) -> None:
    if record := state.kits.get(kit):  # else its check has objected, but the patient still counts
        state.kits.change(record, state="used", sequence=sequence, reason=None)
