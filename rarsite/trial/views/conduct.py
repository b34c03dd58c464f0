"""How a trial is being run, for its committee's open report. It holds no result and no ID."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from rarsite.design.design import Design
from rarsite.documents import Document
from rarsite.text import fold
from rarsite.trial.access.sites import all_sites
from rarsite.trial.core.records import PATIENTS, PatientRecord
from rarsite.trial.core.request import LocalTrial, Request, Result, in_bulk
from rarsite.trial.core.roles import ROLES
from rarsite.trial.views.patients import days_since, readable_levels
from rarsite.trial.views.status import Status, pooled

# Each with the first day that belongs to it.
_AGES = {"Under a week": 0, "7 to 29 days": 7, "30 to 89 days": 30, "90 days or more": 90}


class Headcount(Document):
    enrolled: int
    with_outcome: int
    pending: int
    missing: int
    withdrawn: int
    flagged: int
    last_enrolled: str | None


class Conduct(Document):
    """`recruitment` has the patients enrolled on each day. A patient with no site is under ''."""

    total: Headcount
    recruitment: dict[str, int]
    sites: dict[str, Headcount]
    factors: dict[str, dict[str, int]]
    pending_by_age: dict[str, int]


@dataclass(frozen=True)
class Participant:
    arm: str
    target: float
    outcome: str | None
    withdrawn: bool
    flagged: bool
    manual: bool
    targets: tuple[float, ...] | None = None

    @classmethod
    def of(cls, row: PatientRecord) -> "Participant":
        marks = row.withdrawn_reason is not None, row.flagged_reason is not None
        targets = tuple(row.target_by_arm) if row.targets else None
        return cls(row.arm, row.target, row.outcome, *marks, row.manual, targets)


class OpenReport(Result):
    at: str
    status: Status
    conduct: Conduct


class StatusReportRequest(Request[OpenReport]):
    roles = ROLES

    @in_bulk()
    def run(self, trial: LocalTrial) -> OpenReport:
        with trial.act(write=False) as act:
            act.tolerate_edits()  # as for the status
            status, design = pooled(act), act.state.design
            sites = [row.site for row in all_sites(act.state)]
            patients = list(PATIENTS.as_stored(act.connection, act.trial_id).values())
        found = conduct(patients, design, sites, act.at)
        return OpenReport(**act.heading, at=act.at, status=status, conduct=found)


def conduct(
    patients: Sequence[PatientRecord], design: Design, sites: Iterable[str], at: str
) -> Conduct:
    """`sites` are listed even if they have enrolled nobody."""
    names, at_site = {fold(site): site for site in sites}, defaultdict(list)
    for patient in patients:
        site = str(patient.site or "")
        at_site[names.setdefault(fold(site), site)].append(patient)
    levels = Counter(pair for row in patients for pair in (readable_levels(row) or {}).items())
    now = datetime.fromisoformat(at)
    waits = [days_since(row.enrolled_at, now) or 0 for row in patients if not row.outcome]
    ages = Counter(max(first for first in _AGES.values() if first <= days) for days in waits)
    return Conduct(
        total=_headcount(patients),
        recruitment=dict(sorted(Counter(str(row.enrolled_at)[:10] for row in patients).items())),
        sites={site: _headcount(at_site[site]) for site in sorted(names.values(), key=fold)},
        factors={
            name: {level: levels[name, level] for level in each}
            for name, each in design.factors.items()
        },
        pending_by_age={age: ages[first] for age, first in _AGES.items()},
    )


def _headcount(patients: Sequence[PatientRecord]) -> Headcount:
    outcomes = Counter(row.outcome for row in patients)
    return Headcount(
        enrolled=len(patients),
        with_outcome=outcomes["success"] + outcomes["failure"],
        pending=outcomes[None],
        missing=outcomes["missing"],
        withdrawn=sum(row.withdrawn_reason is not None for row in patients),
        flagged=sum(row.flagged_reason is not None for row in patients),
        last_enrolled=max((str(row.enrolled_at)[:10] for row in patients), default=None),
    )
