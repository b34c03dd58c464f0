"""The whole trial in one document that can be checked without a database."""

from copy import deepcopy
from typing import Any

from rarsite.trial.core.act import Heading
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.replay import Problem, about_entry
from rarsite.trial.core.request import LocalTrial, Request, Result
from rarsite.trial.core.witness import stored_seed
from rarsite.trial.ledger.disclosures import Disclosed, log_disclosure
from rarsite.trial.ledger.findings import Findings, Verification
from rarsite.trial.ledger.recomputing import recomputed

FORMAT = "rarsite-archive"
VERSION = 1


class Archive(Result):
    format: str
    version: int
    design: dict[str, Any]
    seed: str
    ledger: tuple[Entry, ...]


class ArchiveRequest(Request[Archive]):
    roles = Disclosed.roles

    reason: str | None = None

    def run(self, trial: LocalTrial) -> Archive:
        with trial.act() as act:
            log_disclosure(act, "archive", self.reason)
            return Archive(
                **act.heading,
                format=FORMAT,
                version=VERSION,
                design=deepcopy(act.state.founding.stored_design),
                seed=stored_seed(act.connection, act.trial_id),
                ledger=tuple(act.ledger()),
            )


def check_archive(archive: Archive, head: str | None) -> Verification:
    findings = Findings(archive.ledger, archive.seed)
    findings.problems += recomputed(findings.replay)
    findings.require_receipt(head)
    if findings.replay.whole and (state := findings.replay.state):
        founding = state.design.name, state.founding.rehearsal, state.founding.stored_design
        if (archive.trial, archive.rehearsal, archive.design) != founding:
            findings.problems.append(about_entry(1, "the archive gives a different design"))
        _, last = findings.replay.history[-1]
        if not (isinstance(last, Disclosed) and last.what == "archive"):
            message = "The ledger does not end with the archive's own export: its end was removed."
            findings.problems.append(Problem(len(archive.ledger) + 1, message))
    return findings.result(Heading(trial=archive.trial, rehearsal=archive.rehearsal))
