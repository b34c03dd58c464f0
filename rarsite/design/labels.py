"""The trial's own words for its arms and its outcome."""

import re
from collections.abc import Sequence
from dataclasses import MISSING
from datetime import timedelta
from functools import cached_property

from rarsite.design.keys import Table, key
from rarsite.errors import InputError
from rarsite.text import clean_text, counted, fold, quoted

ARMS = ("control", "treatment")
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


class Arms(Table):
    """The labels by which people know the two arms."""

    control: str = key(MISSING, "The control arm's label.", suggested="Two courses")
    treatment: str = key(MISSING, "The treatment arm's label.", suggested="Three courses")

    def _check_together(self) -> None:
        for arm, other in (ARMS, ARMS[::-1]):
            label = clean_text(getattr(self, arm), f"arms.{arm}")
            if fold(label) == other:
                raise InputError(
                    f"arms.{arm} is labelled {quoted(label)}, which is the other arm's name. "
                    "Swap the labels or choose another."
                )
            self._settle(arm, label)
        if fold(self.control) == fold(self.treatment):
            raise InputError("Both arms have the same label. Give each its own.")

    def label(self, arm: str) -> str:
        return {"control": self.control, "treatment": self.treatment}[arm]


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
