"""Recording the outcomes of a file or a pull, all or none."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, fields
from itertools import islice

import msgspec

from rarsite.design.labels import OUTCOMES, PENDING, Outcome
from rarsite.documents import Document
from rarsite.errors import REASON, InputError, Option
from rarsite.text import MAX_LABEL, clean_text, fold, printable, quoted
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Listed, Open, Reason
from rarsite.trial.core.request import Change, LocalTrial, Request, in_bulk
from rarsite.trial.core.state import State, require
from rarsite.trial.outcomes.projects import Choice, Code, Project, codes_of, require_real_ids
from rarsite.trial.outcomes.reading import MOST_PROBLEMS, OtherReading, OutcomeRow, Reading
from rarsite.trial.outcomes.recording import OutcomeChanged, set_outcome

# A survey's column is titled with its whole question.
LONGEST_TITLE = 2000
MOST_EVENTS = MOST_BLANKS = 100
LARGEST_NUMBER = 999_999_999


class Source(Document):
    file: str
    sha256: str
    sheet: str | None
    id_column: str
    outcome_column: str
    events: tuple[str, ...]
    instance: int | None = None
    blanks: tuple[str, ...] = ()  # words read as "not yet known"
    skipped: int = 0  # rows left out by their review state
    project: Project | None = None
    instances: tuple[int, ...] | None = None  # in place of `instance`, if there are several
    review_column: str | None = None
    complete_only: bool = False
    elsewhere: int = 0  # rows with an outcome at other events or instances


class OutcomeFile(Source):
    rows: tuple[OutcomeRow, ...]
    choices: tuple[Choice, ...] | None = None
    rejected: tuple[str, ...] = ()  # the IDs of the rows that were `skipped`
    unread: tuple[OutcomeRow, ...] = ()
    other_reading: OtherReading | None = None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class ImportedOutcome:
    row: int
    patient: str
    old: str
    new: str


class Import(Source, Change):
    """The counts are of people. `values` counts what the file says, whether new or not.

    `codes`, `absent` and `previous_project` are a pull's. `absent` counts the patients
    for whom it had no row.
    """

    dry_run: bool
    recorded: int
    corrected: int
    unchanged: int
    blank: int
    not_enrolled: int
    values: dict[str, int]
    changes: tuple[ImportedOutcome, ...]
    codes: tuple[Code, ...] | None = None
    absent: int | None = None
    previous_project: Project | None = None
    warnings: tuple[str, ...] = ()


class Imported(Event, frozen=True):
    """Its outcomes follow it. Stored trials hold titles of any length, so replay allows them."""

    kind = "import"
    roles = OutcomeChanged.roles
    listed = Listed.NOWHERE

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

    def words(self) -> str:
        return f"outcomes imported from {self.file}"


class ImportedFrom(Imported, frozen=True):
    """For a pull from REDCap, or a file that was read with an instance or words for a blank."""

    version = 2

    instance: Open[int | None]
    blanks: Concealed[tuple[str, ...]]
    address: Open[str | None]
    project_id: Open[int | None]
    project_title: Open[str | None]

    @property
    def project(self) -> Project | None:
        if self.address is None or self.project_id is None or self.project_title is None:
            return None
        return Project(self.address, self.project_id, self.project_title)

    def check(self, state: State, entry: Entry) -> None:
        super().check(state, entry)
        parts = {self.address, self.project_id, self.project_title}
        require(self.project or parts == {None}, "it names only part of a project")


class ImportedSelectively(ImportedFrom, frozen=True):
    """With several instances, a named review column, or only complete forms."""

    version = 3

    instances: Concealed[tuple[int, ...]]
    review_column: Open[str | None]
    complete_only: Open[bool]


class ImportOutcomesRequest(Request[Import]):
    roles = Imported.roles

    file: OutcomeFile
    reason: str | None = None
    dry_run: bool = False
    # A server of release 0.1 would drop the file's newer keys unseen. It refuses this one.
    needs_newer_server: bool = False
    # Likewise for release 0.2.
    needs_release_0_3: bool = False

    def __post_init__(self) -> None:
        self.needs_newer_server = _needs_version_2(self.file)
        self.needs_release_0_3 = _needs_version_3(self.file) or bool(self.file.other_reading)

    @in_bulk()
    def run(self, trial: LocalTrial) -> Import:
        imported = _described(self.file, self.reason)
        with trial.act(write=not self.dry_run) as act:
            act.check(imported)
            outcome, explained = act.state.design.outcome, self.dry_run or self.reason is not None
            _require_meaningless(self.file.blanks, outcome)
            project, choices = self.file.project, self.file.choices
            last = _last_pull(act) if project else None
            previous = _project_left(last, project, may_move=explained)
            reading = Reading(act.state, self.file.rows)
            if self.file.other_reading:
                reading.require_impossible(self.file.other_reading)
            if project:
                require_real_ids(reading)
            changes = _changes(reading, may_correct=explained)
            if reading.problems:
                raise reading.refusal(imported.file)
            warnings = (
                *self.file.warnings,
                *islice(reading.overlooked(self.file.unread), MOST_PROBLEMS),
                *_other_field(last, imported),
                *islice(reading.disagreements(self.file.rejected), MOST_PROBLEMS),
            )
            # A first pull or a move is recorded even with nothing new, which pins the project.
            if (changes or previous or (project and not last)) and not self.dry_run:
                act.record(imported)
                for change in changes:
                    record = reading.enrolled[fold(change.patient)]
                    set_outcome(
                        act, record, change.new, None if change.old == PENDING else self.reason
                    )
            corrected = sum(change.old != PENDING for change in changes)
            tally = Counter(value for _, value in reading.values.values())
            return Import(
                **act.receipt,
                **{item.name: getattr(self.file, item.name) for item in fields(Source)},
                dry_run=self.dry_run,
                recorded=len(changes) - corrected,
                corrected=corrected,
                unchanged=len(reading.values) - len(changes),
                blank=len((reading.keys & reading.enrolled.keys()) - reading.values.keys()),
                not_enrolled=len(reading.keys - reading.enrolled.keys()),
                values={outcome: tally[outcome] for outcome in OUTCOMES},
                changes=tuple(changes),
                codes=None if choices is None else codes_of(choices, outcome, self.file.blanks),
                absent=len(reading.enrolled.keys() - reading.keys) if project else None,
                previous_project=previous,
                warnings=warnings,
            )


def _require_meaningless(blanks: tuple[str, ...], outcome: Outcome) -> None:
    """Dropping every success, or every failure, would steer the allocation."""
    for word in blanks:
        if meaning := outcome.meaning(word):
            raise InputError(
                f"The design reads {quoted(word)} as {meaning}, so it cannot mean not yet known.",
                "Leave it out of {}.",
                Option("blank"),
            )


def _last_pull(act: Act) -> ImportedFrom | None:
    return next((event for _, event in reversed(act.events(ImportedFrom)) if event.project), None)


def _other_field(last: Imported | None, now: Imported) -> Iterator[str]:
    if last and last.outcome_column != now.outcome_column:
        yield (
            f"This pull reads the field {quoted(now.outcome_column)}, but the last that was "
            "recorded "
            f"read {quoted(last.outcome_column)}. Check which is the trial's outcome."
        )


def _project_left(
    pull: ImportedFrom | None, project: Project | None, *, may_move: bool
) -> Project | None:
    """The project of the last recorded pull, if it is another."""
    last = pull.project if pull else None
    if last is None or project is None or last.same_as(project):
        return None
    if not may_move:
        raise InputError(
            f"Nothing was recorded: this pull is from {project}, but the last was from {last}.",
            "Check the address and the token. If the trial's data have moved, give {}.",
            REASON,
        )
    return last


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


def _needs_version_2(file: Source) -> bool:
    return bool(file.project or file.blanks) or file.instance is not None


def _needs_version_3(file: Source) -> bool:
    return bool(file.instances or file.review_column or file.complete_only)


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
    plain = Imported(
        file=clean_text(file.file, "The file's name"),
        sha256=file.sha256,
        sheet=file.sheet and _title(file.sheet, "The sheet's name", MAX_LABEL),
        id_column=_title(file.id_column, "The title of the column of IDs"),
        outcome_column=_title(file.outcome_column, "The title of the column of outcomes"),
        events=tuple(_title(event, "An event's name", MAX_LABEL) for event in file.events),
        reason=reason,
    )
    if not (_needs_version_2(file) or _needs_version_3(file)):
        return plain
    if len(file.blanks) > MOST_BLANKS:
        raise InputError(
            f"{len(file.blanks):,} words were given for a blank.", f"Give {MOST_BLANKS} or fewer."
        )
    project = file.project
    sourced = ImportedFrom(
        **msgspec.structs.asdict(plain),
        instance=None if file.instance is None else _number(file.instance, "The instance"),
        blanks=tuple(_title(word, "A word for a blank", MAX_LABEL) for word in file.blanks),
        address=clean_text(project.address, "REDCap's address") if project else None,
        project_id=_number(project.id, "The project's ID") if project else None,
        project_title=_title(project.title, "The project's title", MAX_LABEL) if project else None,
    )
    if not _needs_version_3(file):
        return sourced
    if len(file.instances or ()) > MOST_EVENTS:
        raise InputError(
            "Too many instances were chosen.", f"Import {MOST_EVENTS} or fewer at a time."
        )
    return ImportedSelectively(
        **msgspec.structs.asdict(sourced),
        instances=tuple(_number(each, "An instance") for each in file.instances or ()),
        review_column=file.review_column
        and _title(file.review_column, "The review column's title"),
        complete_only=file.complete_only,
    )


def _number(value: int, what: str) -> int:
    if not (isinstance(value, int) and 0 <= value <= LARGEST_NUMBER):
        raise InputError(f"{what} cannot be {quoted(value)}.", "Correct it.")
    return value


def _title(text: str, what: str, limit: int = LONGEST_TITLE) -> str:
    if len(text) > limit:
        raise InputError(
            f"{what} has {len(text):,} characters.", f"Shorten it to {limit:,} or fewer."
        )
    return printable(text)  # a cell may hold a line break
