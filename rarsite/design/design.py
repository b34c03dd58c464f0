"""A trial's design: validated when it is made, and frozen."""

import dataclasses
import re
from collections.abc import Mapping, Sequence
from dataclasses import MISSING, replace
from functools import cached_property, partial
from typing import Any, Self, TypeVar

from msgspec import Meta

from rarsite.design.allocation import Allocation
from rarsite.design.analysis import Analysis
from rarsite.design.claim import Claim
from rarsite.design.factors import GROUP, SITE, Factors, among, declared, distinct_texts
from rarsite.design.keys import MAX_SIZE, Key, Table, key, keys_of, later_keys, stored
from rarsite.design.labels import Arms, Outcome
from rarsite.design.monitoring import Monitoring
from rarsite.errors import InputError
from rarsite.text import MAX_ID, MAX_REASON, clean_text, fold, quoted, suggestion

T = TypeVar("T")

MOST_CRITERIA = 50


def _pattern(name: str, given: object) -> str:
    pattern = clean_text(given, name)
    try:
        re.compile(pattern)
    except (re.error, OverflowError) as error:
        raise InputError(f"{name} is not a regular expression ({error}). Correct it.") from None
    return pattern


class Design(Table):
    """Everything that is fixed before the first patient. It mirrors the design file."""

    name: str = key(MISSING, "The trial's name.", suggested="NAC-2")
    size: int = key(MISSING, "Planned patients.", Meta(ge=2, le=MAX_SIZE), suggested=68)
    arms: Arms = key(MISSING, "The names by which people know the arms.")
    outcome: Outcome = key(MISSING, "One result for each patient, good or bad.")
    allocation: Allocation = key(Allocation, "Optional. 'rarsite compare' helps to choose.")
    analysis: Analysis = key(Analysis, "Optional.")
    patient_id_pattern: str | None = key(
        None, "A regular expression for each whole ID.", _pattern, example="[A-Z]{3}-[0-9]{3}"
    )
    blinding: str = key(
        "open", "Whether coordinators get an arm, or a kit.", ("open", "double"), example="open"
    )
    eligibility: Sequence[str] = key(
        (),
        "Criteria that each enrolment must confirm.",
        partial(distinct_texts, most=MOST_CRITERIA, limit=MAX_REASON),
        since=2,
        example=["Aged 18 or over", "Has given written consent"],
    )
    factors: Factors = key(
        dict,
        "Known before allocation, and given at each enrolment.",
        since=2,
        example={"severity": ["mild", "severe"]},
    )
    monitoring: Monitoring = key(Monitoring, "To be able to stop early.", since=2)

    def _check_together(self) -> None:
        self._settle("name", clean_text(self.name, "name", MAX_ID))
        arms = len(self.arms.names)
        self.allocation.check_arms(arms)
        self.check_size(self.size)
        self.analysis.check_test(self.analysis.test, arms)
        self._settle_factors()
        self.monitoring.check_with(self.allocation, self.analysis.test, arms)
        self.monitoring.check_size(self.size)
        self.allocation.check_convention(later_keys(self, 2))

    def _settle_factors(self) -> None:
        factors = declared(self.factors)
        if fold(self.outcome.name) in map(fold, factors):
            raise InputError(
                "A factor has the outcome's name. A factor is known before allocation: rename it."
            )
        balance = among("balance", self.allocation.balance, (*factors, SITE))
        adjust_for = among("adjust_for", self.analysis.adjust_for, (*factors, SITE, GROUP))
        self.allocation.check_adjustment(adjust_for)
        self._settle("factors", factors)
        self._settle("allocation", replace(self.allocation, balance=balance))
        self._settle("analysis", replace(self.analysis, adjust_for=adjust_for))

    def check_size(self, size: int) -> int:
        return self.allocation.check_size(size, len(self.arms.names))

    @cached_property
    def claim(self) -> Claim:
        return self.analysis.claim_among(len(self.arms.names))

    @property
    def uses_site(self) -> bool:
        return SITE in self.allocation.balance or SITE in self.analysis.adjust_for

    @classmethod
    def from_dict(cls, values: Mapping[str, Any]) -> Self:
        """Build a design from the keys and tables of a design file."""
        return _decoded(cls, values, "the design")

    def to_dict(self) -> dict[str, Any]:
        """The inverse of `from_dict`, with every default written out."""
        return dataclasses.asdict(self)

    def to_stored(self) -> dict[str, Any]:
        """The same, less the later keys that it does not use."""
        return stored(self)


def _decoded(table: type[T], values: object, place: str) -> T:
    if not isinstance(values, Mapping):
        raise InputError(f"{place} must be a table of keys. See 'rarsite template'.")
    keys, given = keys_of(table), dict(values)
    for name in values:
        if name not in keys:
            raise InputError(f"Unknown key {quoted(name)} in {place}.{_hint(str(name), keys)}")
    for name, each in keys.items():
        if name not in given and each.default is MISSING:
            raise InputError(f"The key '{name}' is missing from {place}. Add it.")
        if name in given and each.is_table:
            given[name] = _decoded(each.type, given[name], f"[{name}]")
    return table(**given)


def _hint(name: str, here: Mapping[str, Key]) -> str:
    if name in keys_of(Design):
        return " It belongs above the first [table]."
    for table in keys_of(Design).values():
        if table.is_table and name in keys_of(table.type):
            return f" It belongs under [{table.name}]."
    return suggestion(name, here) or f" The keys are: {', '.join(here)}."
