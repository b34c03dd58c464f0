"""Recording a file's outcomes, all or none."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from rarsite.design import OUTCOMES, PENDING, Outcome
from rarsite.errors import InputError
from rarsite.store.tables import patients
from rarsite.text import clean_text, counted, fold, optional_reason, quoted, suggestion
from rarsite.trial.core.act import Act, AnyRow
from rarsite.trial.core.guards import confirm_patients
from rarsite.trial.core.payloads import Imported
from rarsite.trial.core.results import Change
from rarsite.trial.enrolment.lookalikes import KEEP_AS_TEXT, as_number, looks_mangled
from rarsite.trial.outcomes.recording import write_outcomes

MOST_PROBLEMS = 10_000
# Finding the nearest ID is slow, so it stops after this many comparisons.
_COMPARISONS = 200_000


@dataclass(frozen=True, slots=True)
class OutcomeRow:
    """`boolean` marks a worksheet's TRUE or FALSE cell; `fault` is why the row is unreadable."""

    row: int
    patient: str
    value: str
    boolean: bool = False
    fault: str | None = None


@dataclass(frozen=True, kw_only=True)
class Source:
    file: str
    sha256: str
    sheet: str | None
    id_column: str
    outcome_column: str
    events: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class OutcomeFile(Source):
    rows: tuple[OutcomeRow, ...]


@dataclass(frozen=True)
class ImportedOutcome:
    row: int
    patient: str
    old: str
    new: str


@dataclass(frozen=True, kw_only=True)
class Import(Source, Change):
    """The counts are of people. `values` counts what the file says, whether new or not."""

    dry_run: bool
    recorded: int
    corrected: int
    unchanged: int
    blank: int
    not_enrolled: int
    values: dict[str, int]
    changes: tuple[ImportedOutcome, ...]


def import_outcomes(act: Act, file: OutcomeFile, reason: str | None, dry_run: bool) -> Import:
    reason = optional_reason(reason)
    name, digest = clean_text(file.file, "The file's name"), clean_text(file.sha256, "Its hash", 64)
    act.require_unlocked()
    reading = _Reading(act, file.rows)
    changes = []
    for key, (row, new) in reading.values.items():
        patient = reading.enrolled[key]
        old = patient.outcome or PENDING
        if new != old:
            changes.append(ImportedOutcome(row, patient.patient, old, new))
            if old != PENDING and reason is None and not dry_run:
                change = f"{quoted(patient.patient)} would change from {old} to {new}"
                reading.problems.append((row, f"{change}, which needs --reason"))
    if reading.problems:
        raise _refusal(name, reading.problems, reading.outcome if reading.unknown_values else None)
    corrected = sum(change.old != PENDING for change in changes)
    if changes and not dry_run:
        confirm_patients(act, [reading.enrolled[fold(c.patient)] for c in changes], whole=True)
        columns = file.id_column, file.outcome_column
        act.log("import", Imported(name, digest, file.sheet, *columns, file.events, reason))
        write_outcomes(
            act,
            [
                (reading.enrolled[fold(c.patient)], c.new, None if c.old == PENDING else reason)
                for c in changes
            ],
        )
    tally = Counter(value for _, value in reading.values.values())
    return Import(
        **act.heading,
        **{key: value for key, value in vars(file).items() if key != "rows"},
        changed=bool(changes) and not dry_run,
        ledger_hash=act.head,
        dry_run=dry_run,
        recorded=len(changes) - corrected,
        corrected=corrected,
        unchanged=len(reading.values) - len(changes),
        blank=len((reading.keys & reading.enrolled.keys()) - reading.values.keys()),
        not_enrolled=len(reading.keys - reading.enrolled.keys()),
        values={outcome: tally[outcome] for outcome in OUTCOMES},
        changes=tuple(changes),
    )


class _Reading:
    """What the rows say of each enrolled patient, and everything that is wrong with them."""

    def __init__(self, act: Act, rows: Sequence[OutcomeRow]) -> None:
        self.outcome = act.design.outcome
        found = act.connection.execute(act.select(patients))
        self.enrolled: dict[str, AnyRow] = {row.patient_key: row for row in found}
        self.keys = {fold(row.patient) for row in rows} - {""}
        self.values: dict[str, tuple[int, str]] = {}
        self.problems: list[tuple[int, str]] = []
        self.unknown_values = False
        self._suggestions = max(_COMPARISONS // (len(self.enrolled) + 100), 1)
        self._by_number: dict[Decimal | None, list[str]] = defaultdict(list)
        for key in self.enrolled:
            if (number := as_number(key)) is not None:
                self._by_number[number].append(key)
        for row in rows:
            if row.fault:
                self.problems.append((row.row, row.fault))
            else:
                self._read(row)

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
        # A lookalike that the file also lists as itself cannot be the one that this row means.
        for other in self._by_number.get(as_number(key), ()):
            if other != key and other not in self.keys and not self._intact(key):
                return (
                    f"the file says {quoted(row.patient)} and the trial has "
                    f"{quoted(self.enrolled[other].patient)}. Excel drops leading zeros and "
                    f"rewrites numbers, so this is not guessed. {KEEP_AS_TEXT}"
                )
        if key in self.enrolled or not row.value:
            return None
        unknown = f"{quoted(row.patient)} has an outcome but is not enrolled."
        self._suggestions -= 1
        if self._suggestions >= 0:
            unknown += suggestion(key, (patient.patient for patient in self.enrolled.values()))
        if looks_mangled(key):
            unknown += f" Excel may have turned the ID into a date or a number. {KEEP_AS_TEXT}"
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


def _refusal(name: str, problems: list[tuple[int, str]], outcome: Outcome | None) -> InputError:
    lines = [f"Nothing was recorded: {name} has {counted(len(problems), 'problem')}."]
    for row, fault in sorted(problems)[:MOST_PROBLEMS]:
        lines.append(f"Row {row}: {fault}{'' if fault.endswith(('.', '?')) else '.'}")
    if len(problems) > MOST_PROBLEMS:
        lines.append(f"The other {len(problems) - MOST_PROBLEMS:,} are not listed.")
    if outcome:
        lines.append(f"The design accepts, {outcome.accepted()}. A blank cell means not yet known.")
    return InputError("\n".join(lines))
