"""A trial as rebuilt from its ledger alone. An impossible entry raises an objection.

No objection may quote an arm, a count, a probability or a draw: anyone may run `verify`.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from rarsite.allocation.rule import RULE_VERSION, next_allocation
from rarsite.design import Design
from rarsite.errors import InputError
from rarsite.trial.core import payloads
from rarsite.trial.core.counts import Counts
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.payloads import Payload

# Wide enough that another platform or a tuned solver never fails an honest trial.
TOLERANCE = 1e-9

Values = dict[str, Any]


class Objection(Exception):
    """What is wrong with an entry."""


def require(condition: object, objection: str) -> None:
    if not condition:
        raise Objection(objection)


class Replay:
    """Its rows mirror the tables. Without a `seed`, draws go unchecked."""

    def __init__(self, created: payloads.Created, seed: str | None) -> None:
        require(created.rule_version == RULE_VERSION, "it names a rule that this release lacks")
        try:
            self.design = Design.from_dict(created.design)
        except InputError:
            raise Objection("it does not hold a valid design") from None
        self.created = created
        self.seed = seed
        self.state = "open"
        self.ever_locked = False
        self.counts = Counts()
        self.patients: list[Values] = []
        self.keys: set[str] = set()
        self.sites: dict[str, Values] = {}
        self.accounts: dict[int, Values] = {}
        self.kits: dict[str, Values] = {}
        # The available kits' codes, in order, by site and arm.
        self.shelves: dict[tuple[str, str], list[str]] = defaultdict(list)
        self.history: list[tuple[Entry, Payload]] = []

    def patient(self, sequence: int, patient: str) -> Values:
        require(1 <= sequence <= len(self.patients), "its patient had not been enrolled")
        row = self.patients[sequence - 1]
        require(row["patient"] == patient, "its patient's ID and number do not belong together")
        return row

    def changeable(self, sequence: int, patient: str) -> Values:
        require(self.state != "locked", "it changes data while the trial was locked")
        return self.patient(sequence, patient)

    def departures_from_the_rule(self) -> Iterator[int]:
        """The entries whose target or probability is not the rule's, found in one call of it."""
        made = [(e.number, a) for e, a in self.history if isinstance(a, payloads.Allocated)]
        if made:
            columns = np.array(
                [
                    (a.n0 + a.n1, a.n1, a.m0, a.m1, a.s0, a.s1, a.target, a.probability)
                    for _, a in made
                ]
            ).T
            expected = next_allocation(self.design.allocation, self.design.size, *columns[:6])
            wrong = (np.abs(columns[6:] - np.array(expected)) > TOLERANCE).any(axis=0)
            yield from (made[place][0] for place in np.flatnonzero(wrong))
