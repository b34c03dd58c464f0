"""Choosing a patient's kit, so that neither its code nor a refusal gives the arm away."""

from dataclasses import dataclass

from sqlalchemy import bindparam, func, select

from rarsite.allocation.draw import pick
from rarsite.design import ARMS
from rarsite.errors import InputError, RefusedError
from rarsite.store.tables import kits
from rarsite.text import clean_id, fold, quoted
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.act import Act, AnyRow, altered

LARGEST_RESERVE = 3

# One row for each arm: fetching a row for each kit would slow every enrolment.
_AVAILABLE = (
    select(kits.c.arm, func.aggregate_strings(kits.c.kit, " "), func.max(kits.c.entry))
    .where(kits.c.trial_id == bindparam("trial"), kits.c.site == bindparam("site"))
    .where(kits.c.state == "available")
    .group_by(kits.c.arm)
)


@dataclass(frozen=True)
class Stock:
    """A site's available kits: each arm's codes, and its hidden reserve."""

    codes: dict[str, list[str]]
    reserves: dict[str, int]

    @classmethod
    def at(cls, act: Act, site: str | None) -> "Stock":
        rows = act.connection.execute(_AVAILABLE, {"trial": act.trial_id, "site": site}).all()
        codes = {arm: its_codes.split() for arm, its_codes, _ in rows}
        # Drawn afresh for each shipment, so that one shortage teaches nothing about the next.
        latest = max((entry for _, _, entry in rows), default=0)
        return cls(
            {arm: codes.get(arm, []) for arm in ARMS},
            {arm: 1 + pick(act.seed, f"reserve:{latest}:{arm}", LARGEST_RESERVE) for arm in ARMS},
        )

    @property
    def short(self) -> bool:
        return any(len(self.codes[arm]) <= self.reserves[arm] for arm in ARMS)

    def require_both_arms(self, site: str | None) -> None:
        if self.short:
            raise RefusedError(
                f"{quoted(site)} is short of kits, so this patient was not enrolled. Ask the "
                "pharmacy for more, then repeat the command."
            )

    def draw(self, act: Act, arm: str, label: str) -> str:
        # Sorted here, since databases differ in how they order text.
        return sorted(self.codes[arm])[pick(act.seed, label, len(self.codes[arm]))]


def find_kit(act: Act, kit: str) -> AnyRow:
    code = fold(clean_id(kit, "The kit")).upper()
    row = act.find(kits, kit=code).first()
    if row is None:
        raise InputError(f"There is no kit {quoted(kit)}. Check the code on its label.")
    return row


def dispense(act: Act, kit: str, arm: str, sequence: int) -> str:
    """Give the patient this kit, once the ledger confirms what was packed in it."""
    row = find_kit(act, kit)
    if row.state != "available":
        raise RefusedError(
            f"The kit {row.kit} is {row.state}, so it is not in stock. Check its code."
        )
    packed = payloads.intact(ledger.read_one(act.connection, act.trial_id, row.entry))
    if not isinstance(packed, payloads.KitsCreated) or row.kit not in getattr(packed, arm):
        raise altered("The table of kits")
    act.update(kits, {"kit": row.kit}, state="used", sequence=sequence)
    return str(row.kit)
