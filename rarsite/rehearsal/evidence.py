"""The page of evidence, from checks that are run as it is made."""

import hashlib
import platform
import sqlite3
import tempfile
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from rarsite.documents import Document
from rarsite.rehearsal.checks import Check, attempt
from rarsite.rehearsal.recomputing import allocation_checks
from rarsite.rehearsal.record_checks import record_checks
from rarsite.rehearsal.references import reference_checks
from rarsite.rehearsal.refusals import refusal_checks
from rarsite.rehearsal.running import Rehearsal
from rarsite.reports.design_words import design_in_words
from rarsite.reports.pages import render
from rarsite.text import minute
from rarsite.trial.core import entries
from rarsite.version import __version__

_LIBRARIES = "numpy", "scipy", "numba", "sqlalchemy", "alembic", "msgspec"
# Of the allocations, all of which are checked; and of the failures at the top.
MOST_LISTED, MOST_AT_THE_TOP = 1000, 20


class Evidence(Document):
    references: list[Check]
    allocations: list[Check]
    refusals: list[Check]
    record: list[Check]

    @property
    def checks(self) -> list[Check]:
        return [*self.references, *self.refusals, *self.record, *self.allocations]

    @property
    def failures(self) -> list[Check]:
        return [each for each in self.checks if not each.passed]


def gather(rehearsal: Rehearsal, finished: Check) -> Evidence:
    """`finished` says whether the rehearsal reached its final report."""
    with tempfile.TemporaryDirectory() as folder:
        return Evidence(
            references=_all(reference_checks()),
            allocations=_all(allocation_checks(rehearsal)),
            refusals=_all(refusal_checks(rehearsal.setting, Path(folder, "refusals.db"))),
            record=[finished, *_all(record_checks(rehearsal, Path(folder)))],
        )


def _all(checks: Iterable[Check]) -> list[Check]:
    """If they break off, that is a failure too."""
    made: list[Check] = []

    def run() -> tuple[str, bool]:
        for check in checks:
            made.append(check)
        return "", True

    whole = attempt("The rest of these checks", "They can be made", run)
    return made if whole.passed else [*made, whole]


def render_evidence(evidence: Evidence, rehearsal: Rehearsal, story: str) -> str:
    design = rehearsal.design
    software = [
        ("rarsite", __version__),
        ("Python", f"{platform.python_implementation()} {platform.python_version()}"),
        ("Platform", platform.platform()),
        ("Computer", platform.node()),
        ("Database", f"SQLite {sqlite3.sqlite_version}, in a scratch file"),
        ("Libraries", ", ".join(f"{name} {version(name)}" for name in _LIBRARIES)),
    ]
    digest = hashlib.sha256(entries.canonical(design.to_stored()).encode()).hexdigest()
    return render(
        "evidence.html",
        evidence=evidence,
        name=design.name,
        made=minute(entries.now()),
        software=software,
        design=design_in_words(design),
        digest=digest,
        story=story,
        most_listed=MOST_LISTED,
        most_at_the_top=MOST_AT_THE_TOP,
    )
