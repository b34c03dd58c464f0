"""A trial's patients, as a list and as an export."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import field
from datetime import datetime, timedelta

from rarsite.design.factors import SITE
from rarsite.design.labels import PENDING, Arms
from rarsite.documents import Document
from rarsite.errors import VerificationError
from rarsite.text import clean_text, fold
from rarsite.trial.access.sites import acting_site
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import after
from rarsite.trial.core.paging import Paging
from rarsite.trial.core.records import PATIENTS, PatientRecord
from rarsite.trial.core.request import BY_KEY, LocalTrial, Request, Result
from rarsite.trial.core.roles import COORDINATOR, DATA_MANAGER, MONITOR, STATISTICIAN
from rarsite.trial.enrolment.corrections import Amended, LevelsCorrected
from rarsite.trial.ledger.disclosures import Disclosed, log_disclosure
from rarsite.trial.views.patient_search import Wanted


class Patient(Document):
    """With a follow-up, a pending outcome has `due_at`, and is `overdue` from then on."""

    sequence: int
    patient: str
    site: str | None
    enrolled_at: str
    outcome: str
    withdrawn: bool
    flagged: bool
    kit: str | None = None
    days_pending: int | None = None
    factors: dict[str, str] | None = None
    due_at: str | None = None
    overdue: bool | None = None


class PatientList(Result):
    """`next_start` is the `start` of the next page, if there is one."""

    patients: tuple[Patient, ...]
    next_start: int | None = None


class ExportedPatient(Document):
    """`enrolled_as` are the site and levels given at enrolment, if the design uses any.

    Several treatments have `target` and `probability` together, and then each arm has its own.
    """

    sequence: int
    patient: str
    site: str | None
    enrolled_at: str
    outcome: str | None
    outcome_at: str | None
    manual: bool
    kit: str | None
    withdrawn_reason: str | None
    flagged_reason: str | None
    arm: str | None = None
    arm_label: str | None = None
    target: float | None = None
    probability: float | None = None
    factors: dict[str, str] | None = field(default=None, metadata=BY_KEY)
    enrolled_as: dict[str, str] | None = field(default=None, metadata=BY_KEY)
    targets: dict[str, float] | None = field(default=None, metadata=BY_KEY)
    probabilities: dict[str, float] | None = field(default=None, metadata=BY_KEY)


class Export(Result):
    unblinded: bool
    patients: tuple[ExportedPatient, ...]


class PatientsRequest(Request[PatientList]):
    roles = COORDINATOR + DATA_MANAGER + STATISTICIAN + MONITOR

    pending: bool = False
    search: str | None = None
    site: str | None = None
    start: int | None = None
    limit: int | None = None

    def run(self, trial: LocalTrial) -> PatientList:
        page, next_start = Paging.asked(self.start, self.limit, rising=self.pending), None
        search = clean_text(self.search, "The search") if str(self.search or "").strip() else ""
        with trial.act(write=False) as act:
            wanted = Wanted.of(act, self.pending, acting_site(act, self.site), search)
            if page:
                records, next_start = wanted.on(page, act)
            else:
                everyone = PATIENTS.as_stored(act.connection, act.trial_id).values()
                records = list(filter(wanted.holds, everyone))
                if self.pending:
                    records.sort(key=lambda record: fold(record.site or ""))
            span = None
            with suppress(VerificationError):  # a damaged trial's patients can still be listed
                span = act.state.design.outcome.follow_up_span
            listed = tuple(_listed(record, act.at, span) for record in records)
            return PatientList(**act.heading, patients=listed, next_start=next_start)


class ExportRequest(Request[Export]):
    roles = Disclosed.roles + DATA_MANAGER

    unblinded: bool = False
    reason: str | None = None

    def run(self, trial: LocalTrial) -> Export:
        with trial.act(write=self.unblinded) as act:
            if self.unblinded:
                log_disclosure(act, "export", self.reason)
            arms = act.state.design.arms if self.unblinded else None
            first = _as_enrolled(act)
            rows = tuple(_exported(record, arms, first(record)) for record in act.state.everyone())
            return Export(**act.heading, unblinded=self.unblinded, patients=rows)


def _listed(record: PatientRecord, at: str, follow_up: timedelta | None) -> Patient:
    today = datetime.fromisoformat(at)
    due_at = after(record.enrolled_at, follow_up) if follow_up and not record.outcome else None
    return Patient(
        sequence=record.sequence,
        patient=record.patient,
        site=record.site,
        enrolled_at=record.enrolled_at,
        outcome=record.outcome or PENDING,
        withdrawn=record.withdrawn_reason is not None,
        flagged=record.flagged_reason is not None,
        kit=record.kit,
        days_pending=None if record.outcome else days_since(record.enrolled_at, today),
        factors=readable_levels(record),
        due_at=due_at,
        overdue=due_at <= at if due_at else None,
    )


def readable_levels(record: PatientRecord) -> dict[str, str] | None:
    try:
        return record.levels
    except (TypeError, ValueError):  # an edited row is for `verify` to report
        return None


def _as_enrolled(act: Act) -> Callable[[PatientRecord], dict[str, str] | None]:
    design = act.state.design
    # The earliest correction holds the first value, so it is read last.
    sites = {change.sequence: change.old.site for _, change in act.events(Amended)[::-1]}
    levels = {change.sequence: change.old for _, change in act.events(LevelsCorrected)[::-1]}

    def first(record: PatientRecord) -> dict[str, str] | None:
        site = {SITE: sites.get(record.sequence, record.site) or ""} if design.uses_site else {}
        return site | levels.get(record.sequence, record.levels or {}) or None

    return first


def days_since(since: str, until: datetime) -> int | None:
    try:
        return max((until - datetime.fromisoformat(since)).days, 0)
    except (TypeError, ValueError):  # an edited time is for `verify` to report
        return None


def _exported(
    record: PatientRecord, arms: Arms | None, first: dict[str, str] | None
) -> ExportedPatient:
    return ExportedPatient(
        sequence=record.sequence,
        patient=record.patient,
        site=record.site,
        enrolled_at=record.enrolled_at,
        outcome=record.outcome,
        outcome_at=record.outcome_at,
        manual=record.manual,
        kit=record.kit,
        withdrawn_reason=record.withdrawn_reason,
        flagged_reason=record.flagged_reason,
        arm=record.arm if arms else None,
        arm_label=arms.label(record.arm) if arms else None,
        target=record.target if arms else None,
        probability=record.probability if arms else None,
        factors=record.levels,
        enrolled_as=first,
        targets=_by_name(arms, record.targets),
        probabilities=_by_name(arms, record.probabilities),
    )


def _by_name(arms: Arms | None, shares: str | None) -> dict[str, float] | None:
    return dict(zip(arms.names, json.loads(shares), strict=False)) if arms and shares else None
