"""A trial's design: validated when it is made, and frozen."""

import dataclasses
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from rarsite.design.allocation import Allocation
from rarsite.design.analysis import Analysis
from rarsite.design.checks import check_choice
from rarsite.design.factors import (
    GROUP,
    SITE,
    Factors,
    among,
    declared,
    distinct_texts,
)
from rarsite.design.keys import OPTIONAL, is_set, options_used
from rarsite.design.labels import Arms, Outcome
from rarsite.design.monitoring import Monitoring
from rarsite.errors import InputError
from rarsite.text import MAX_ID, MAX_REASON, clean_text, fold, quoted, suggestion

MOST_CRITERIA = 50
_SECTIONS = {
    "arms": Arms,
    "outcome": Outcome,
    "allocation": Allocation,
    "analysis": Analysis,
    "monitoring": Monitoring,
}


@dataclass(frozen=True, kw_only=True)
class Design:
    """Everything that is fixed before the first patient. It mirrors the design file."""

    name: str
    size: int
    arms: Arms
    outcome: Outcome
    allocation: Allocation = field(default_factory=Allocation)
    analysis: Analysis = field(default_factory=Analysis)
    patient_id_pattern: str | None = None
    blinding: str = "open"
    eligibility: Sequence[str] = field(default=(), metadata=OPTIONAL)
    factors: Factors = field(default_factory=dict, hash=False, metadata=OPTIONAL)
    monitoring: Monitoring = field(default_factory=Monitoring, metadata=OPTIONAL)

    def __post_init__(self) -> None:
        object.__setattr__(self, "name", clean_text(self.name, "name", MAX_ID))
        object.__setattr__(self, "size", self.allocation.check_size(self.size))
        check_choice("blinding", self.blinding, ("open", "double"))
        criteria = distinct_texts("eligibility", self.eligibility, MOST_CRITERIA, MAX_REASON)
        object.__setattr__(self, "eligibility", criteria)
        self._settle_factors()
        self.monitoring.check_with(self.allocation, self.analysis.test)
        self.monitoring.check_size(self.size)
        if self.patient_id_pattern is not None:
            pattern = clean_text(self.patient_id_pattern, "patient_id_pattern")
            try:
                re.compile(pattern)
            except (re.error, OverflowError) as error:
                raise InputError(
                    f"patient_id_pattern is not a regular expression ({error}). Correct it."
                ) from None
            object.__setattr__(self, "patient_id_pattern", pattern)

    def _settle_factors(self) -> None:
        factors = declared(self.factors)
        if fold(self.outcome.name) in map(fold, factors):
            raise InputError(
                "A factor has the outcome's name. A factor is known before allocation: rename it."
            )
        balance = among("balance", self.allocation.balance, (*factors, SITE))
        adjust_for = among("adjust_for", self.analysis.adjust_for, (*factors, SITE, GROUP))
        self.allocation.check_adjustment(adjust_for)
        object.__setattr__(self, "factors", factors)
        object.__setattr__(self, "allocation", replace(self.allocation, balance=balance))
        object.__setattr__(self, "analysis", replace(self.analysis, adjust_for=adjust_for))

    @property
    def uses_later_keys(self) -> bool:
        sections = self, self.allocation, self.analysis
        return self.allocation.target == "equal" or any(map(options_used, sections))

    @property
    def uses_site(self) -> bool:
        return SITE in self.allocation.balance or SITE in self.analysis.adjust_for

    @classmethod
    def from_dict(cls, values: Mapping[str, Any]) -> Self:
        """Build a design from the keys and tables of a design file."""
        keys = _known_keys(cls, values, None)
        for name, section in _SECTIONS.items():
            if name in keys:
                keys[name] = section(**_known_keys(section, keys[name], name))
        return cls(**keys)

    def to_dict(self) -> dict[str, Any]:
        """The inverse of `from_dict`, with every default written out."""
        return dataclasses.asdict(self)

    def to_stored(self) -> dict[str, Any]:
        """The same, less the optional keys that it does not use."""
        return _stored(self)


def _stored(section: Any) -> dict[str, Any]:
    return {
        item.name: _stored(value) if dataclasses.is_dataclass(value) else value
        for item in dataclasses.fields(section)
        if not item.metadata or is_set(section, item)
        for value in [getattr(section, item.name)]
    }


def _known_keys(kind: type, values: object, section: str | None) -> dict[str, Any]:
    place = f"[{section}]" if section else "the design"
    if not isinstance(values, Mapping):
        raise InputError(f"{place} must be a table of keys. See 'rarsite template'.")
    fields = {item.name: item for item in dataclasses.fields(kind)}
    for key in values:
        if key not in fields:
            raise InputError(f"Unknown key {quoted(key)} in {place}.{_key_hint(str(key), fields)}")
    for name, item in fields.items():
        if name not in values and item.default is item.default_factory is dataclasses.MISSING:
            raise InputError(f"The key '{name}' is missing from {place}. Add it.")
    return dict(values)


def _key_hint(key: str, here: Mapping[str, object]) -> str:
    homes = {item.name: "above the first [table]" for item in dataclasses.fields(Design)}
    for name, section in _SECTIONS.items():
        homes = {item.name: f"under [{name}]" for item in dataclasses.fields(section)} | homes
    if key in homes:
        return f" It belongs {homes[key]}."
    return suggestion(key, here) or f" The keys are: {', '.join(here)}."
