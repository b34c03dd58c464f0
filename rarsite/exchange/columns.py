"""Finding the header, and in it the columns of IDs, outcomes and events."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice

from rarsite.errors import InputError, Option
from rarsite.exchange.grid import HEADER_WITHIN, Grid, tidy
from rarsite.text import fold, listed, quoted, suggestion

_ID_NAMES = {"id", "usubjid", "subjid", "patid", "recordid", "studyid", "studysubjectid"} | {
    who + what
    for who in ("patient", "participant", "subject")
    for what in ("", "id", "number", "no")
}
_EVENT_NAMES = (
    *("redcapeventname", "eventname", "studyevent", "studyeventname", "studyeventoid"),
    *("reportparent", "surveyparent", "repeatingdataparent", "timepoint"),
    *("visitname", "visit", "visitno", "visitnum", "visitnumber", "avisit", "event"),
)
_INSTANCE_NAMES = ("redcaprepeatinstance", "repeatinstance")
# ODK Central's, in its exports and by OData; SurveyCTO's; and KoboToolbox's.
_KNOWN_REVIEW = re.compile(r"(_*system[./_-])?reviewstate|review_status|_validation_status")
_REVIEW_NAMES = ("reviewstate", "reviewstatus", "validationstatus")
NO_COLUMN = "none"
ID_COLUMN, OUTCOME_COLUMN = Option("id-column"), Option("outcome-column")
EVENT_COLUMN, SHEET = Option("event-column"), Option("sheet")
REVIEW_COLUMN = Option("review-column")
_MOST_CELLS = 200_000
# REDCap's, raw and labelled, and Castor's; but 'Alive at visit#4' is a person's numbering.
_CHECKBOX = re.compile(r"___\w+$|\(choice=.*\)$|^(\w+)#\w.*$|(?<=\w)#[^\W\d].*$", re.DOTALL)
# Qualtrics puts a row of labels under its titles, and then perhaps one of these marks.
_IMPORT_ID = re.compile(r"""\{\s*["']ImportId["']\s*:""")
_LABELS = {
    ("v1", "responseid"),
    ("status", "responsetype"),
    *((own, own) for own in ("responseid", "startdate", "recordeddate")),
}


def plain(title: str) -> str:
    return " ".join(fold(title).split())


def bare(title: str) -> str:
    return re.sub(r"[\W_]", "", fold(title))


def means_something(title: str) -> bool:
    """Whether an import would take a column of this name to mean something."""
    name = bare(title)
    return name in (*_ID_NAMES, *_EVENT_NAMES, *_INSTANCE_NAMES, "outcome") or name.endswith(
        _REVIEW_NAMES
    )


def _words(title: str) -> str:
    """Signs are kept: MRD+ is not MRD-, and 'HbA1c < 7' is not 'HbA1c > 7'."""
    return plain(title.replace("_", " ")).rstrip("?: ")


@dataclass(frozen=True)
class Where:
    """A file's name, and the sheet that was taken if it has others."""

    name: str
    sheet: str | None

    def has(self, problem: str, remedy: str, *parts: str | Option) -> InputError:
        if self.sheet is None:
            return InputError(f"{self.name} has {problem}", remedy, *parts)
        # The other sheets are a remedy too.
        cause = f"{self.name}, on its sheet {quoted(self.sheet)}"
        return InputError(cause, "({} chooses another), has {} " + remedy, SHEET, problem, *parts)


@dataclass(frozen=True)
class Wanted:
    """One of the two columns: the one `named` by the user, or else one with a `usual` name."""

    what: str
    option: Option
    named: str | None
    usual: Callable[[str], bool]

    def places(self, titles: Sequence[str]) -> list[int]:
        if self.named is None:
            return [place for place, title in enumerate(titles) if self.usual(title)]
        for form in (plain, _words):
            key = form(self.named)
            if key and (found := [k for k, title in enumerate(titles) if form(title) == key]):
                return found
        return []

    def only_place(self, titles: Sequence[str], where: Where) -> int:
        places = self.places(titles)
        if len(places) == 1:
            return places[0]
        candidates = [titles[place] for place in places]
        if not places:
            present = [title for title in titles if title]
            problem = (
                f"no obvious column of {self.what}."
                if self.named is None
                else f"no column {quoted(self.named)}.{suggestion(self.named, present)}"
            )
            raise where.has(problem, "Choose with {} from: {}.", self.option, listed(present))
        if len({plain(title) for title in candidates}) == 1:
            raise where.has(
                f"{len(places)} columns headed {quoted(candidates[0])}.",
                "Rename or remove all but the right one.",
            )
        raise where.has(
            f"several columns that could hold the {self.what}: {listed(candidates)}.",
            "Choose with {}.",
            self.option,
        )


@dataclass(frozen=True)
class Header:
    """`row` is the last of its rows.

    The `reviews` can reject a row, and those `like_reviews` cannot. `complete` is the status of
    the outcome's REDCap form.
    """

    grid: Grid
    row: int
    titles: list[str]
    patient: int
    outcome: int
    event: int | None
    instance: int | None
    reviews: tuple[int, ...]
    like_reviews: tuple[int, ...]
    complete: int | None


@dataclass(frozen=True)
class _Candidate:
    found: int
    grid: Grid
    row: int
    titles: list[str]

    @property
    def likeness(self) -> tuple[bool, int, int]:
        filled = sum(map(bool, self.titles))
        return filled > 1, self.found, filled


def find_header(
    grids: Sequence[Grid],
    name: str,
    id_column: str | None,
    outcome_column: str | None,
    outcome: str,
    event_column: str | None,
    review_column: str | None,
) -> Header:
    """The first row that names both columns. Failing that, the likeliest row explains why not."""
    names = {"outcome", _words(outcome)} - {""}
    ids = Wanted("patient IDs", ID_COLUMN, id_column, lambda title: bare(title) in _ID_NAMES)
    outcomes = Wanted(
        "outcomes", OUTCOME_COLUMN, outcome_column, lambda title: _words(title) in names
    )
    candidates, faults = [], []
    for grid in grids:
        searched = 0
        try:
            for row, cells in islice(grid.rows(), HEADER_WITHIN):
                titles = [tidy(cell) for cell in cells]
                found = bool(ids.places(titles)) + bool(outcomes.places(titles))
                candidates.append(_Candidate(found, grid, row, titles))
                searched += len(cells)
                if found == 2 or searched > _MOST_CELLS:
                    break
        except InputError as fault:  # it may only be the wrong delimiter
            faults.append(fault)
    best = max(candidates, key=lambda candidate: candidate.likeness, default=None)
    if faults and not (best and best.found and best.likeness[0]):
        raise faults[0]
    if best is None or not any(best.titles):
        raise InputError(f"{name} is empty. Give a file with a header row and one row per patient.")
    sheets = [c.grid.sheet for c in candidates if c.found == 2 and c.grid.sheet is not None]
    if len(sheets) > 1:
        raise InputError(
            f"{name} has several sheets that could hold the outcomes: {listed(sheets)}.",
            "Choose with {}.",
            SHEET,
        )
    where = Where(name, best.grid.sheet if len(grids) > 1 else None)
    return _header(best, where, ids, outcomes, event_column, review_column)


def _header(
    best: _Candidate,
    where: Where,
    ids: Wanted,
    outcomes: Wanted,
    event_column: str | None,
    review_column: str | None,
) -> Header:
    titles = best.titles
    patient = ids.only_place(titles, where)
    stems = [_CHECKBOX.sub(r"\1", title) if _CHECKBOX.search(title) else "" for title in titles]
    for place in outcomes.places(titles) or outcomes.places(stems):
        if stems[place]:
            raise InputError(
                f"{quoted(titles[place])} is a checkbox, which can export 0 or Unchecked even "
                "when nobody has filled it in. Use a yes/no or radio field as the outcome."
            )
    outcome = outcomes.only_place(titles, where)
    if patient == outcome:
        raise InputError(
            f"{quoted(titles[patient])} cannot hold both the IDs and the outcomes.",
            "Check {} and {}.",
            ID_COLUMN,
            OUTCOME_COLUMN,
        )
    others = ["" if k in (patient, outcome) else bare(t) for k, t in enumerate(titles)]

    def usual(names: Sequence[str]) -> int | None:
        return next((others.index(name) for name in names if name in others), None)

    if event_column is None:
        event = usual(_EVENT_NAMES)
    elif plain(event_column) == NO_COLUMN:
        event = None
    else:
        event = Wanted("events", EVENT_COLUMN, event_column, bool).only_place(titles, where)
    instance = usual(_INSTANCE_NAMES)
    reviews = [
        k for k, title in enumerate(titles) if others[k] and _KNOWN_REVIEW.fullmatch(fold(title))
    ]
    alike = [k for k, title in enumerate(others) if title.endswith(_REVIEW_NAMES)]
    if review_column is not None and plain(review_column) == NO_COLUMN:
        reviews = alike = []
    elif review_column is not None:
        reviews.append(
            Wanted("review states", REVIEW_COLUMN, review_column, bool).only_place(titles, where)
        )
    # REDCap ends each form's columns with its status.
    statuses = (
        k for k, title in enumerate(titles) if re.fullmatch(r"\w+_complete|complete\?", fold(title))
    )
    return Header(
        *(best.grid, _last_row(best), titles, patient, outcome, event, instance),
        reviews=tuple(dict.fromkeys(reviews)),
        like_reviews=tuple(k for k in alike if k not in reviews),
        complete=next((k for k in statuses if k > outcome), None),
    )


def _last_row(best: _Candidate) -> int:
    """Rows under the titles belong to the header only on evidence, or a patient could be lost."""
    under = (row for row in best.grid.rows() if row[0] > best.row and any(row[1]))
    last = best.row
    for place, (number, cells) in enumerate(islice(under, 2)):
        pairs = zip(map(bare, best.titles), map(bare, cells), strict=False)
        labels = place == 0 and not _LABELS.isdisjoint(pairs)
        if labels or all(_IMPORT_ID.match(cell) for cell in cells if cell):
            last = number
    return last
