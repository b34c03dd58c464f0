"""The trial's own words for its arms and its outcome."""

import re
from collections.abc import Sequence
from dataclasses import MISSING
from datetime import timedelta
from functools import cached_property

from rarsite.design.keys import Table, key
from rarsite.errors import InputError
from rarsite.text import clean_text, counted, fold, in_a_row, quoted

MOST_ARMS = 8
_SEVERAL = ("control", *(f"treatment{number}" for number in range(1, MOST_ARMS)))
# Each arm's place in a vector over the arms.
ARM_NUMBERS = {name: number for number, name in enumerate(_SEVERAL)} | {"treatment": 1}
OUTCOMES = ("success", "failure", "missing")
PENDING = "pending"
_LONGEST = timedelta(days=36_500)

# Not three zeros: 1.000 and 1,000 are a thousand somewhere.
_WHOLE_NUMBER = re.compile(r"(-?[0-9]+)[.,]00?")
# As SPSS writes 0. Not part of `_spelling`: a stored design may give these their own meaning.
_BARE_ZEROS = (".0", ".00", ",0", ",00")


def _spelling(word: str) -> str:
    key = fold(word)
    whole = _WHOLE_NUMBER.fullmatch(key)
    return whole[1] if whole else key


def _follow_up(name: str, given: object) -> str:
    found = re.fullmatch(r"([0-9]{1,9}) *(minute|hour|day)s?", fold(str(given)))
    if not (found and timedelta() < _span(words := counted(int(found[1]), found[2])) <= _LONGEST):
        raise InputError(
            f"{name} cannot be {quoted(given)}.",
            'Give a whole number of minutes, hours or days, such as "730 days", above 0 and up to '
            f"{_LONGEST.days:,} days.",
        )
    return words.replace(",", "")


def _span(words: str) -> timedelta:
    number, unit = words.split()
    return timedelta(**{f"{unit.rstrip('s')}s": int(number.replace(",", ""))})


def arm_names(arms: int) -> tuple[str, ...]:
    return ("control", "treatment") if arms == 2 else _SEVERAL[:arms]


def _treatments(name: str, given: object) -> tuple[str, ...]:
    if not isinstance(given, list | tuple):
        raise InputError(f'{name} must be a list of labels, such as ["Low dose", "High dose"].')
    if len(given) == 1:
        raise InputError(f'{name} needs two labels or more. For one, write treatment = "...".')
    if len(given) >= MOST_ARMS:
        raise InputError(
            f"{name} has {len(given):,} labels, and a trial has at most {MOST_ARMS} arms with "
            f"control. Give at most {MOST_ARMS - 1}."
        )
    return tuple(clean_text(label, f"A label in arms.{name}") for label in given)


class Arms(Table):
    """The labels by which people know the arms."""

    control: str = key(MISSING, "The control arm's label.", suggested="Two courses")
    treatment: str | None = key(None, "The treatment arm's label.", suggested="Three courses")
    treatments: Sequence[str] = key(
        (),
        f"In place of treatment: from 2 to {MOST_ARMS - 1} labels, each compared with control.",
        _treatments,
        since=3,
        example=["Low dose", "High dose"],
    )

    def _check_together(self) -> None:
        if self.treatment is None and not self.treatments:
            raise InputError("The key 'treatment' is missing from [arms]. Add it.")
        if self.treatment is not None and self.treatments:
            raise InputError("[arms] has both treatment and treatments. Keep one.")
        for arm in ("control", "treatment")[: 1 if self.treatments else 2]:
            self._settle(arm, clean_text(getattr(self, arm), f"arms.{arm}"))
        for arm, label in self.labels.items():
            if fold(label) in self.names and fold(label) != arm:
                other = "another" if self.treatments else "the other"
                raise InputError(
                    f"arms.{arm} is labelled {quoted(label)}, which is {other} arm's name. "
                    "Swap the labels or choose another."
                )
        if len(set(map(fold, self.labels.values()))) < len(self.names):
            which = "Two" if self.treatments else "Both"
            raise InputError(f"{which} arms have the same label. Give each its own.")

    @cached_property
    def labels(self) -> dict[str, str]:
        """By the arm's name, control first."""
        labels = self.control, *(self.treatments or [str(self.treatment)])
        return dict(zip(arm_names(len(labels)), labels, strict=True))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(self.labels)

    def label(self, arm: str) -> str:
        return self.labels.get(arm, arm)

    def find(self, typed: str) -> str | None:
        """The arm that has this name or label."""
        word = fold(clean_text(typed, "The arm"))
        return next((arm for arm, label in self.labels.items() if word in (arm, fold(label))), None)

    def named(self, typed: str) -> str:
        if arm := self.find(typed):
            return arm
        choices = in_a_row((f"{arm} ({label})" for arm, label in self.labels.items()), "or")
        raise InputError(f"{quoted(typed)} is not an arm.", f"Give {choices}.")


class Outcome(Table):
    """The outcome's name and the spellings of each value. Success is the good result."""

    name: str = key(MISSING, "What is measured.", suggested="Alive at two years")
    success: Sequence[str] = key(
        MISSING,
        "The values that mean the result that is GOOD for the patient, in any letter case. If your "
        'data record a bad event (1 = died), then "1" belongs under failure.',
        suggested=["alive", "1"],
    )
    failure: Sequence[str] = key(MISSING, "Those of the bad result.", suggested=["dead", "0"])
    missing: Sequence[str] = key(
        (), "Optional: those that mean it cannot be obtained.", suggested=["UNK"]
    )
    follow_up: str | None = key(
        None,
        "How long after enrolment the outcome is settled, in minutes, hours or days. Until then it "
        "steers no allocation and no look, so that early deaths cannot outweigh late survivals.",
        _follow_up,
        since=3,
        suggested="730 days",
        words="An outcome counts toward the target and the looks only from {0} after "
        "its patient's enrolment, however early it is recorded. So nothing adapts in the first "
        "{0}.".format,
    )

    def _check_together(self) -> None:
        self._settle("name", clean_text(self.name, "outcome.name"))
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
            self._settle(meaning, words)

    @cached_property
    def follow_up_span(self) -> timedelta | None:
        return _span(self.follow_up) if self.follow_up else None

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
