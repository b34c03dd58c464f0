"""Choosing a patient's kit, so that neither its code nor a refusal gives the arm away."""

from collections.abc import Sequence

from rarsite.allocation.draw import pick
from rarsite.design import ARMS
from rarsite.errors import InputError, RefusedError
from rarsite.text import clean_id, fold, quoted
from rarsite.trial.core.records import SHELF, SHELVED_FROM, KitRecord
from rarsite.trial.core.state import Objection, State, require

LARGEST_RESERVE = 3


class Stock:
    """A site's available kits: each arm's codes, in ASCII order."""

    def __init__(self, state: State, site: str | None) -> None:
        self._state, self._site = state, site
        self.codes: dict[str, Sequence[str]] = {
            arm: state.kits.find(SHELF, site, arm) for arm in ARMS
        }

    @property
    def short(self) -> bool:
        return any(
            len(codes) <= LARGEST_RESERVE and len(codes) <= self._reserve(arm)
            for arm, codes in self.codes.items()
        )

    def _reserve(self, arm: str) -> int:
        # Drawn afresh for each shipment, so that one shortage teaches nothing about the next.
        latest = max(self._state.kits.find(SHELVED_FROM, self._site), default=0)
        seed = self._state.seed
        return 1 if seed is None else 1 + pick(seed, f"reserve:{latest}:{arm}", LARGEST_RESERVE)

    def require_both_arms(self) -> None:
        if self.short:
            raise RefusedError(
                f"{quoted(self._site)} is short of kits, so this patient was not enrolled.",
                "Ask the pharmacy for more, then try again.",
            )

    def draw(self, seed: str, arm: str, label: str) -> str:
        return self.codes[arm][pick(seed, label, len(self.codes[arm]))]

    def require_drawn(self, kit: str | None, arm: str, label: str) -> None:
        seed = self._state.seed
        drawn = kit in self.codes[arm] if seed is None else kit == self.draw(seed, arm, label)
        require(drawn, "its kit is not the one that the seed gives")


def typed_kit(state: State, kit: str) -> KitRecord:
    record = state.kits.get(fold(clean_id(kit, "The kit")).upper())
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
        state.kits.change(record, state="used", sequence=sequence)
