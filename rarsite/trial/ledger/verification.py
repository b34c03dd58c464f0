"""Verifying a trial, and going on although it fails."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from rarsite.errors import REASON, Command, InputError, Option, VerificationError
from rarsite.trial.core.act import Act, require_standing, trial_row
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Listed, Open, Reason
from rarsite.trial.core.replay import Problem
from rarsite.trial.core.request import LocalTrial, Request, in_bulk
from rarsite.trial.core.roles import DATA_MANAGER, MONITOR, STATISTICIAN
from rarsite.trial.core.state import State
from rarsite.trial.ledger.findings import Findings, Verification
from rarsite.trial.ledger.recomputing import recomputed
from rarsite.trial.ledger.snapshot import Snapshot

Verified = Literal["lock", "interim", "analysis", "report", "restore"]

UNPROTECTED = (
    "The triggers that keep the ledger append-only have been removed. Find out why; a backup "
    "restored to a new database has them again."
)


class Overridden(Event, frozen=True):
    kind = "unverified"
    roles = DATA_MANAGER + STATISTICIAN
    listed = Listed.WITH_THE_RESULT

    what: Open[Verified]
    problem: Open[str]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        """The problem may since have been put right, so replay cannot look for it."""

    def apply(self, state: State, entry: Entry) -> None:
        """It is only a note."""

    def words(self) -> str:
        return f"{self.what} despite failed verification"


class VerifyRequest(Request[Verification]):
    roles = MONITOR + STATISTICIAN

    head: str | None = None

    @in_bulk()
    def run(self, trial: LocalTrial) -> Verification:
        # No act: whatever would stop one is for this to report.
        with trial.database.transaction(write=False, deadline=trial.deadline) as connection:
            snapshot = Snapshot.take(connection, trial_row(connection, trial.trial_id, lock=False))
            protected = trial.database.is_append_only(connection)
        findings = snapshot.check()
        findings.problems += recomputed(findings.replay, trial.workers)
        if findings.replay.whole and findings.replay.state:
            require_standing(trial.actor, findings.replay.state)
        findings.require_receipt(self.head)
        return replace(
            findings.result(snapshot.heading), warnings=() if protected else (UNPROTECTED,)
        )


def allow_override(act: Act, unverified: bool) -> None:
    """If verification is to be overridden, an edited row gives way to the ledger."""
    if unverified:
        act.tolerate_edits()


def verify_first(
    act: Act, what: Verified, unverified: bool, reason: str | None, slow: Sequence[Problem]
) -> tuple[Snapshot, Findings]:
    """Stop `what` if the trial fails verification, unless that is overridden with a reason.

    `slow` is what `recompute_first` found.
    """
    if unverified and reason is None:
        cause = "An override is kept in the ledger, with its reason."
        raise InputError(cause, "{} needs {}.", Option("unverified"), REASON)
    snapshot = Snapshot.take(act.connection, act.row)
    findings = snapshot.check()
    findings.problems += slow
    if findings.problems:
        if not unverified or reason is None:
            raise VerificationError(
                findings.failure(),
                "Run {} for the list. To go on regardless, with every result marked, use {} with "
                "{}.",
                Command("verify"),
                Option("unverified"),
                REASON,
            )
        act.record(Overridden(what, findings.ordered()[0].message, reason))
    return snapshot, findings
