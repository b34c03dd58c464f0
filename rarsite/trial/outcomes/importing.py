"""Recording a file's outcomes, all or none."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import ClassVar

from rarsite.design import OUTCOMES, PENDING
from rarsite.errors import InputError
from rarsite.text import MAX_LABEL, clean_text, fold, optional_reason, printable, quoted
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Open, Reason
from rarsite.trial.core.request import LocalTrial, Request, in_bulk
from rarsite.trial.core.results import Change
from rarsite.trial.core.roles import Roles
from rarsite.trial.core.state import State
from rarsite.trial.outcomes.reading import OutcomeRow, Reading
from rarsite.trial.outcomes.recording import OutcomeChanged, set_outcome

# A survey's column is titled with its whole question.
LONGEST_TITLE = 2000
MOST_EVENTS = 100


@dataclass(frozen=True, kw_only=True)
class Source:
    file: str
    sha256: str
    sheet: str | None
    id_column: str
    outcome_column: str
    events: tuple[str, ...]
    instance: int | None = None
    blanks: tuple[str, ...] = ()  # words read as "not yet known"
    skipped: int = 0  # rows left out by their review state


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


class Imported(Event, frozen=True):
    """Its outcomes follow it. Stored trials hold titles of any length, so replay allows them."""

    kind: ClassVar[str] = "import"
    roles: ClassVar[Roles] = OutcomeChanged.roles

    file: Open[str]
    sha256: Open[str]
    sheet: Concealed[str | None]
    id_column: Concealed[str]
    outcome_column: Open[str]
    events: Concealed[tuple[str, ...]]
    reason: Open[Reason | None]

    def check(self, state: State, entry: Entry) -> None:
        state.require_unlocked()

    def apply(self, state: State, entry: Entry) -> None:
        """It is only a note."""


class ImportOutcomesRequest(Request[Import]):
    """Record what `read_outcomes` read, all or none. Changing an outcome needs a reason."""

    roles: ClassVar[Roles] = Imported.roles

    file: OutcomeFile
    reason: str | None = None
    dry_run: bool = False

    @in_bulk()
    def run(self, trial: LocalTrial) -> Import:
        reason = optional_reason(self.reason)
        imported = _described(self.file, reason)
        with trial.act(write=not self.dry_run) as act:
            act.check(imported)
            reading = Reading(act.state, self.file.rows)
            changes = _changes(reading, may_correct=self.dry_run or reason is not None)
            if reading.problems:
                raise reading.refusal(imported.file)
            if changes and not self.dry_run:
                act.record(imported)
                for change in changes:
                    record = reading.enrolled[fold(change.patient)]
                    set_outcome(act, record, change.new, None if change.old == PENDING else reason)
            corrected = sum(change.old != PENDING for change in changes)
            tally = Counter(value for _, value in reading.values.values())
            return Import(
                **act.receipt,
                **{key: value for key, value in vars(self.file).items() if key != "rows"},
                dry_run=self.dry_run,
                recorded=len(changes) - corrected,
                corrected=corrected,
                unchanged=len(reading.values) - len(changes),
                blank=len((reading.keys & reading.enrolled.keys()) - reading.values.keys()),
                not_enrolled=len(reading.keys - reading.enrolled.keys()),
                values={outcome: tally[outcome] for outcome in OUTCOMES},
                changes=tuple(changes),
            )


def _changes(reading: Reading, *, may_correct: bool) -> list[ImportedOutcome]:
    changes = []
    for key, (row, new) in reading.values.items():
        record = reading.enrolled[key]
        old = record.outcome or PENDING
        if new != old:
            changes.append(ImportedOutcome(row, record.patient, old, new))
            if old != PENDING and not may_correct:
                change = f"{quoted(record.patient)} would change from {old} to {new}"
                reading.problems.append((row, f"{change}, which needs a reason"))
                reading.unexplained = True
    return changes


def _described(file: Source, reason: str | None) -> Imported:
    """The entry for this file. All of its text comes from outside, and stays for ever."""
    if not (isinstance(file.sha256, str) and re.fullmatch("[0-9a-fA-F]{64}", file.sha256)):
        raise InputError(
            f"The file's hash {quoted(file.sha256)} is not a SHA-256.", "Give its 64 hex digits."
        )
    if len(file.events) > MOST_EVENTS:
        raise InputError(
            f"{len(file.events):,} events were chosen.", f"Import {MOST_EVENTS} or fewer at a time."
        )
    return Imported(
        file=clean_text(file.file, "The file's name"),
        sha256=file.sha256,
        sheet=file.sheet and _title(file.sheet, "The sheet's name", MAX_LABEL),
        id_column=_title(file.id_column, "The title of the column of IDs"),
        outcome_column=_title(file.outcome_column, "The title of the column of outcomes"),
        events=tuple(_title(event, "An event's name", MAX_LABEL) for event in file.events),
        reason=reason,
    )


def _title(text: str, what: str, limit: int = LONGEST_TITLE) -> str:
    if len(text) > limit:
        raise InputError(
            f"{what} has {len(text):,} characters.", f"Shorten it to {limit:,} or fewer."
        )
    return printable(text)  # a cell may hold a line break
