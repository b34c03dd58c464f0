"""A trial's design: validated when it is made, and frozen."""

import dataclasses
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, Self

from rarsite.design.checks import check_choice, check_number, check_whole
from rarsite.design.factors import (
    GROUP,
    MOST_FACTORS,
    SITE,
    Factors,
    among,
    declared,
    distinct_texts,
)
from rarsite.errors import InputError
from rarsite.text import MAX_ID, MAX_REASON, clean_text, fold, quoted, suggestion

MAX_SIZE = 100_000
MOST_CRITERIA = 50
MOST_LOOKS = 20
ARMS = ("control", "treatment")
OUTCOMES = ("success", "failure", "missing")
PENDING = "pending"
TARGETS = ("rshir-score", "neyman-score", "rshir-wald", "neyman-wald", "complete", "equal")
PROCEDURES = ("erade", "dbcd", "smle")
RERUN_TESTS = ("conditional", "rerandomization")
PRIMARY_TESTS = ("score", *RERUN_TESTS)
SPENDINGS = ("obrien-fleming", "pocock")

# A key that release 0.1 lacks. Stored only if used, so that its clients and checkers still read
# every design that they could run.
_OPTIONAL = {"optional": True}

# Not three zeros: 1.000 and 1,000 are a thousand somewhere.
_WHOLE_NUMBER = re.compile(r"(-?[0-9]+)[.,]00?")
# As SPSS writes 0. Not part of `_spelling`: a stored design may give these their own meaning.
_BARE_ZEROS = (".0", ".00", ",0", ",00")


def check_alpha(alpha: float) -> None:
    check_number("alpha", alpha, 1e-12, 1, ends=False)


def check_reruns(test: str, alpha: float, reruns: int) -> None:
    if test in RERUN_TESTS and 1 / (1 + reruns) > alpha:
        raise InputError(
            f"With {reruns} reruns the {test} test can never reach alpha = {alpha:g}. Raise reruns."
        )


def _spelling(word: str) -> str:
    key = fold(word)
    whole = _WHOLE_NUMBER.fullmatch(key)
    return whole[1] if whole else key


@dataclass(frozen=True, kw_only=True)
class Arms:
    """The labels by which people know the two arms."""

    control: str
    treatment: str

    def __post_init__(self) -> None:
        for arm, other in (ARMS, ARMS[::-1]):
            label = clean_text(getattr(self, arm), f"arms.{arm}")
            if fold(label) == other:
                raise InputError(
                    f"arms.{arm} is labelled {quoted(label)}, which is the other arm's name. "
                    "Swap the labels or choose another."
                )
            object.__setattr__(self, arm, label)
        if fold(self.control) == fold(self.treatment):
            raise InputError("Both arms have the same label. Give each its own.")

    def label(self, arm: str) -> str:
        return {"control": self.control, "treatment": self.treatment}[arm]


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """The outcome's name and the spellings of each value. Success is the good result."""

    name: str
    success: Sequence[str]
    failure: Sequence[str]
    missing: Sequence[str] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "name", clean_text(self.name, "outcome.name"))
        taken = {word: word for word in (*OUTCOMES, PENDING)}
        for meaning in OUTCOMES:
            given = getattr(self, meaning)
            words = tuple(
                clean_text(
                    str(word).lower() if isinstance(word, int) else word,
                    f"A value in outcome.{meaning}",
                )
                for word in (given if isinstance(given, list | tuple) else [given])
            )
            if not words and meaning != "missing":
                raise InputError(f"outcome.{meaning} is empty. List the values that mean it.")
            for word in words:
                first = taken.setdefault(_spelling(word), meaning)
                if first != meaning:
                    raise InputError(
                        f"outcome.{meaning} lists {quoted(word)}, which already means {first}. "
                        "Give each value one meaning."
                    )
            object.__setattr__(self, meaning, words)

    @cached_property
    def _meanings(self) -> dict[str, str]:
        return {
            _spelling(word): meaning
            for meaning in OUTCOMES
            for word in (meaning, *getattr(self, meaning))
        }

    def meaning(self, word: str) -> str | None:
        """`success`, `failure` or `missing`, or None if the design does not know `word`."""
        key = _spelling(word)
        return self._meanings.get(key) or (self._meanings.get("0") if key in _BARE_ZEROS else None)

    def accepted(self) -> str:
        """Every accepted spelling, for a message."""
        return "; ".join(
            f"for {meaning}: " + ", ".join(dict.fromkeys((*getattr(self, meaning), meaning)))
            for meaning in OUTCOMES
        )


@dataclass(frozen=True, kw_only=True)
class Allocation:
    """The settings of the allocation rule; docs/methods.md defines each."""

    target: str = "rshir-score"
    procedure: str = "erade"
    erade_alpha: float = 0.5
    dbcd_gamma: float = 2
    burn_in_per_arm: int = 2
    zero_variance: str = "equal"
    min_share: float = 0
    convention: str = "standard"
    smoothing: float = field(default=0, metadata=_OPTIONAL)
    update_every: int = field(default=1, metadata=_OPTIONAL)
    balance: Sequence[str] = field(default=(), metadata=_OPTIONAL)

    def __post_init__(self) -> None:
        check_choice("target", self.target, TARGETS)
        check_choice("procedure", self.procedure, PROCEDURES)
        check_number("erade_alpha", self.erade_alpha, 0, 1, ends=False)
        check_number("dbcd_gamma", self.dbcd_gamma, 0, 5)
        burn_in = check_whole("burn_in_per_arm", self.burn_in_per_arm, 1, MAX_SIZE // 2)
        object.__setattr__(self, "burn_in_per_arm", burn_in)
        check_choice("zero_variance", self.zero_variance, ("equal", "clamp"))
        check_number("min_share", self.min_share, 0, 0.5)
        check_choice("convention", self.convention, ("standard", "pin2025"))
        check_number("smoothing", self.smoothing, 0, 100)
        if 0 < self.smoothing < 0.001:  # the target could not be solved at such rates
            raise InputError("smoothing is too small to tell from none. Give 0, or 0.001 or more.")
        every = check_whole("update_every", self.update_every, 1, MAX_SIZE)
        object.__setattr__(self, "update_every", every)
        object.__setattr__(
            self, "balance", distinct_texts("balance", self.balance, MOST_FACTORS + 1)
        )
        if self.balance and (self.procedure != "erade" or self.target == "complete"):
            raise InputError(
                "balance needs the procedure erade and a target other than complete. For equal "
                "arms, use the target equal."
            )
        if self.convention == "pin2025" and (self.target == "equal" or _options_used(self)):
            used = ", ".join(_options_used(self)) or "the target equal"
            raise InputError(
                f"The convention pin2025 reproduces the published tables, which lack {used}. "
                "Use the convention standard."
            )

    def check_adjustment(self, adjust_for: Sequence[str]) -> None:
        if adjust_for and self.convention == "pin2025":
            raise InputError(
                "The convention pin2025 has no adjust_for. Use the convention standard."
            )
        if GROUP in map(fold, adjust_for) and self.update_every == 1:
            raise InputError("adjust_for names group, which needs update_every above 1. Set it.")

    def check_size(self, size: int) -> int:
        size = check_whole("size", size, 2, MAX_SIZE)
        if 2 * self.burn_in_per_arm > size:
            raise InputError(
                f"burn_in_per_arm is {self.burn_in_per_arm}, more than half the size of {size}. "
                "Lower it or raise the size."
            )
        return size


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """The primary test, its two-sided level, and the reruns of the design-based tests."""

    test: str = "score"
    alpha: float = 0.05
    reruns: int = 100_000
    adjust_for: Sequence[str] = field(default=(), metadata=_OPTIONAL)

    def __post_init__(self) -> None:
        check_choice("test", self.test, PRIMARY_TESTS)
        check_alpha(self.alpha)
        object.__setattr__(self, "reruns", check_whole("reruns", self.reruns, 1, 10_000_000))
        check_reruns(self.test, self.alpha, self.reruns)
        adjust_for = distinct_texts("adjust_for", self.adjust_for, MOST_FACTORS + 2)
        object.__setattr__(self, "adjust_for", adjust_for)


@dataclass(frozen=True, kw_only=True)
class Monitoring:
    """At how many known outcomes to look, and how to judge. A `futility` of 0 never advises it."""

    looks: Sequence[int] = ()
    spending: str = "obrien-fleming"
    futility: float = 0

    def __post_init__(self) -> None:
        if not isinstance(self.looks, list | tuple):
            raise InputError("looks must be a list of numbers of outcomes, such as [50, 100].")
        if len(self.looks) > MOST_LOOKS:
            raise InputError(f"looks has {len(self.looks):,} items. Give at most {MOST_LOOKS}.")
        what = "Each of looks, a number of known outcomes,"
        looks = tuple(check_whole(what, look, 1, MAX_SIZE - 1) for look in self.looks)
        if any(later <= earlier for earlier, later in pairwise(looks)):
            raise InputError("looks must rise. Put them in order, each once.")
        object.__setattr__(self, "looks", looks)
        check_choice("spending", self.spending, SPENDINGS)
        check_number("futility", self.futility, 0, 0.99)
        if not looks and (self.futility or self.spending != Monitoring.spending):
            raise InputError("spending and futility need looks. Add them, as looks = [50, 100].")

    def check_with(self, allocation: Allocation, test: str) -> None:
        if self.looks and test not in ("score", "rerandomization"):
            raise InputError(
                f"The {test} test has no boundaries for looks. Use score or rerandomization."
            )
        if self.looks and allocation.convention == "pin2025":
            raise InputError("The convention pin2025 has no looks. Use the convention standard.")

    def check_size(self, size: int) -> None:
        if self.looks and self.looks[-1] >= size:
            raise InputError(
                f"The look at {self.looks[-1]:,} outcomes is not below the size of {size:,}. The "
                "final analysis is always the last look, so leave that one out."
            )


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
    eligibility: Sequence[str] = field(default=(), metadata=_OPTIONAL)
    factors: Factors = field(default_factory=dict, hash=False, metadata=_OPTIONAL)
    monitoring: Monitoring = field(default_factory=Monitoring, metadata=_OPTIONAL)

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
        return self.allocation.target == "equal" or any(map(_options_used, sections))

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


def _options_used(section: Any) -> list[str]:
    return [
        item.name
        for item in dataclasses.fields(section)
        if item.metadata and _is_set(section, item)
    ]


def _is_set(section: object, item: dataclasses.Field[Any]) -> bool:
    default = item.default_factory() if callable(item.default_factory) else item.default
    return bool(getattr(section, item.name) != default)


def _stored(section: Any) -> dict[str, Any]:
    return {
        item.name: _stored(value) if dataclasses.is_dataclass(value) else value
        for item in dataclasses.fields(section)
        if not item.metadata or _is_set(section, item)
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
