"""Matching a file's rows with the trial's patients, without guessing."""

import re
import shlex
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rarsite.design.labels import Outcome
from rarsite.errors import REASON, Command, InputError, Option
from rarsite.text import counted, fold, quoted
from rarsite.trial.core.slips import id_suggestion
from rarsite.trial.core.state import State

MOST_PROBLEMS = 10_000
BLANK = Option("blank")
# A suggestion tries every enrolled ID, so they stop after this many comparisons.
_COMPARISONS = 200_000

_NUMBER = re.compile(r"[0-9]{1,64}([.,][0-9]{1,64})?(e[+-]?[0-9]{1,3})?")
# In English, and where German, French, Spanish, Italian, Portuguese or Dutch differ.
_MONTH = (
    "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    "|mrz|mai|okt|dez|avr|ene|abr|ago|dic|gen|mag|giu|lug|set|ott|fev|out|mrt|mei)"
)
# A date or a rounded number that Excel put in place of an ID.
_MANGLED = re.compile(
    r"[0-9.,]+e\+[0-9]+|[0-9]{4}-[0-9]{2}-[0-9]{2} 00:00:00"
    rf"|[0-9]{{1,2}}-{_MONTH}|{_MONTH}-[0-9]{{2}}"
    r"|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{2,4}"
)
_KEEP_AS_TEXT = "Export the file again without opening it in Excel, or format the IDs as text"


@dataclass(frozen=True, slots=True)
class OutcomeRow:
    """`boolean` marks a worksheet's TRUE or FALSE cell; `fault` is why the row is unreadable.

    `shown` is the ID as a number format displays it, where that is more than its digits.
    """

    row: int
    patient: str
    value: str
    boolean: bool = False
    fault: str | None = None
    shown: str | None = None


@dataclass(frozen=True)
class OtherReading:
    """A file's IDs and values if its first column holds row names. `words` name both readings."""

    rows: tuple[tuple[str, str], ...]
    words: str
    untitled: bool

    def refusal(self) -> InputError:
        remedy = "Write it with row.names = FALSE. If the titles are right, "
        if self.untitled:
            return InputError(self.words, f"{remedy}add a title after the last one.")
        return InputError(self.words, remedy + "name the IDs' column with {}.", Option("id-column"))


class Reading:
    """What the rows say of each enrolled patient, and everything that is wrong with them."""

    def __init__(self, state: State, rows: Sequence[OutcomeRow]) -> None:
        self.outcome = state.design.outcome
        self.enrolled = {record.patient_key: record for record in state.everyone()}
        self.keys = {fold(row.patient) for row in rows} - {""}
        self.values: dict[str, tuple[int, str]] = {}
        self.problems: list[tuple[int, str]] = []
        self.unknown_values = self.unexplained = False
        self._suggestions = max(_COMPARISONS // (len(self.enrolled) + 100), 1)
        self._by_number: dict[Decimal | None, list[str]] = defaultdict(list)
        for key in self.enrolled:
            if (number := _as_number(key)) is not None:
                self._by_number[number].append(key)
        for row in rows:
            if row.fault:
                self.problems.append((row.row, row.fault))
            else:
                self._read(row)

    def require_impossible(self, other: OtherReading) -> None:
        """It is possible if half of its outcomes make sense, or with none, most of its IDs."""
        answered = [(patient, value) for patient, value in other.rows if value not in ("", "NA")]
        if answered:
            sound = sum(
                bool(fold(p) in self.enrolled and self.outcome.meaning(v)) for p, v in answered
            )
            possible = 2 * sound >= len(answered)
        else:
            possible = 2 * sum(fold(p) in self.enrolled for p, _ in other.rows) > len(other.rows)
        if possible:
            raise other.refusal()

    def overlooked(self, unread: Iterable[OutcomeRow]) -> Iterator[str]:
        """What was not read as a row, for the reason in its `fault`, yet could be an outcome."""
        for row in unread:
            key, meaning = fold(row.patient), self.outcome.meaning(row.value)
            if meaning and key in self.enrolled and self.values.get(key, (0, None))[1] != meaning:
                yield (
                    f"Not taken: row {row.row} seems to give {quoted(row.patient)} "
                    f"{quoted(row.value)}, but {row.fault}."
                )

    def disagreements(self, rejected: Iterable[str]) -> Iterator[str]:
        """Those who have an outcome on record, and none in the file. None is erased."""
        refused = set(map(fold, rejected))
        without = (self.keys | refused) - self.values.keys()
        for key, record in self.enrolled.items():
            if key in without and record.outcome in ("success", "failure"):
                undo = Command("outcome", f"{shlex.quote(record.patient)} pending {REASON} ...")
                yield (
                    f"{quoted(record.patient)} is {'rejected' if key in refused else 'blank'} "
                    "here, "
                    f"but has a {record.outcome} on record, which stays. If it is wrong, take it "
                    f"back by recording the outcome as pending: {undo}."
                )

    def refusal(self, name: str) -> InputError:
        problems = self.problems
        lines = [f"Nothing was recorded: {name} has {counted(len(problems), 'problem')}."]
        for row, fault in sorted(problems)[:MOST_PROBLEMS]:
            lines.append(f"Row {row}: {fault}{'' if fault.endswith(('.', '?')) else '.'}")
        if len(problems) > MOST_PROBLEMS:
            lines.append(f"The other {len(problems) - MOST_PROBLEMS:,} are not listed.")
        remedies = {}
        if self.unknown_values:
            lines.append(
                f"The design accepts, {self.outcome.accepted()}. A blank cell means not yet known."
            )
            remedies[BLANK] = "If a word such as NA means that too, name it with {}."
        if self.unexplained:
            remedies[REASON] = "To correct outcomes, give {}."
        return InputError("\n".join(lines), " ".join(remedies.values()), *remedies)

    def _read(self, row: OutcomeRow) -> None:
        key = fold(row.patient)
        faults = [self._id_fault(row, key)]
        value = _meaning(self.outcome, row) if row.value else None
        if row.value and value is None:
            self.unknown_values = True
            faults.append(f"{quoted(row.value)} is not a value of the outcome")
        if value and not faults[0]:
            first_row, first = self.values.setdefault(key, (row.row, value))
            if first != value:
                faults.append(
                    f"{quoted(row.patient)} has {value} here but {first} in row {first_row}. "
                    "Correct one of them"
                )
        self.problems += [(row.row, fault) for fault in faults if fault]

    def _id_fault(self, row: OutcomeRow, key: str) -> str | None:
        if not key:
            return "it has an outcome but no patient ID" if row.value else None
        if row.shown and (
            fold(row.shown) in self.enrolled or (row.value and key not in self.enrolled)
        ):
            return (
                f"the cell shows {quoted(row.shown)} through a number format, but holds "
                f"{quoted(row.patient)}. Save the sheet as CSV, which keeps what is shown, or type "
                "the IDs as text"
            )
        # A lookalike that the file also lists as itself cannot be the one that this row means.
        for other in self._by_number.get(_as_number(key), ()):
            if other != key and other not in self.keys and not self._intact(key):
                return (
                    f"the file says {quoted(row.patient)} and the trial has "
                    f"{quoted(self.enrolled[other].patient)}. Excel drops leading zeros and "
                    f"rewrites numbers, so this is not guessed. {_KEEP_AS_TEXT}"
                )
        if key in self.enrolled or not row.value:
            return None
        unknown = f"{quoted(row.patient)} has an outcome but is not enrolled."
        self._suggestions -= 1
        if self._suggestions >= 0:
            unknown += id_suggestion(key, (patient.patient for patient in self.enrolled.values()))
        if _MANGLED.fullmatch(key):
            unknown += f" Excel may have turned the ID into a date or a number. {_KEEP_AS_TEXT}"
        return unknown

    def _intact(self, key: str) -> bool:
        """An enrolled ID with leading zeros has not been through Excel, so it means itself."""
        return key in self.enrolled and key.startswith("0") and key != "0"


def _meaning(outcome: Outcome, row: OutcomeRow) -> str | None:
    if row.boolean and not (outcome.meaning("true") or outcome.meaning("false")):
        # To Excel, TRUE is 1 and FALSE is 0. That helps only if the design uses both.
        one, zero = outcome.meaning("1"), outcome.meaning("0")
        if {one, zero} == {"success", "failure"}:
            return one if fold(row.value) == "true" else zero
    return outcome.meaning(row.value)


def _as_number(key: str) -> Decimal | None:
    """What a spreadsheet makes of a folded ID."""
    return Decimal(key.replace(",", ".")) if _NUMBER.fullmatch(key) else None
