"""The first entry of every ledger."""

from typing import Any

from rarsite.allocation.settings import RULES
from rarsite.design.design import Design
from rarsite.errors import InputError
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import KINDS, Concealed, Event, Listed, Open, decode
from rarsite.trial.core.roles import ADMINISTRATOR
from rarsite.trial.core.state import Founding, Objection, State, require


class Created(Event, frozen=True):
    kind = "create"
    roles = ADMINISTRATOR
    listed = Listed.NOWHERE

    design: Concealed[dict[str, Any]]
    rule_version: Concealed[int]
    seed_commitment: Open[str]
    rehearsal: Concealed[bool]

    def check(self, state: State, entry: Entry) -> None:
        require(entry.number == 1, "it creates the trial a second time")

    def apply(self, state: State, entry: Entry) -> None:
        """A state begins from `founding`."""

    def founding(self) -> Founding:
        require(self.rule_version in RULES, "it names a rule that this release lacks")
        try:
            design = Design.from_dict(self.design)
        except InputError:
            raise Objection("it does not hold a valid design") from None
        return Founding(
            design, self.design, self.rule_version, self.seed_commitment, self.rehearsal
        )

    def words(self) -> str:
        return "trial created"


def is_newer(entry: Entry) -> bool:
    """Whether the entry is whole, yet of a kind, a version or a rule that this release lacks."""
    if (entry.kind, entry.version) not in KINDS:
        return entry.intact
    created = decode(entry) if entry.kind == Created.kind else None
    return isinstance(created, Created) and created.rule_version not in RULES and entry.intact
