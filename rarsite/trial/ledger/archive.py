"""The whole trial in one document that can be checked without a database."""

from dataclasses import dataclass
from typing import Any

from rarsite.errors import RefusedError
from rarsite.text import optional_reason
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.act import Act, Heading
from rarsite.trial.core.results import Result
from rarsite.trial.ledger.verification import Problem, Verification, about_entry, check_ledger

FORMAT = "rarsite-archive"
VERSION = 1


@dataclass(frozen=True, kw_only=True)
class Archive(Result):
    format: str
    version: int
    design: dict[str, Any]
    seed: str
    ledger: tuple[ledger.Entry, ...]


def archive(act: Act, reason: str | None) -> Archive:
    if act.state != "locked":
        raise RefusedError(
            f"{act.row.name} is {act.state}. The archive holds the seed, so it needs 'rarsite "
            "lock' first. For patient rows, export to a .csv file."
        )
    entries = ledger.read_all(act.connection, act.trial_id)
    entries.append(act.log_look("archive", optional_reason(reason)))
    return Archive(
        **act.heading,
        format=FORMAT,
        version=VERSION,
        design=act.design.to_dict(),
        seed=act.stored_seed,
        ledger=tuple(entries),
    )


def check_archive(archive: Archive, head: str | None) -> Verification:
    findings = check_ledger(archive.ledger, archive.seed)
    findings.require_receipt(head)
    if findings.complete and (replay := findings.replay):
        founding = replay.design.name, replay.created.rehearsal, replay.created.design
        if (archive.trial, archive.rehearsal, archive.design) != founding:
            findings.problems.append(about_entry(1, "the archive gives a different design"))
        _, last = replay.history[-1]
        if not (isinstance(last, payloads.Looked) and last.what == "archive"):
            message = "The ledger does not end with the archive's own export: its end was removed."
            findings.problems.append(Problem(len(archive.ledger) + 1, message))
    return findings.result(Heading(trial=archive.trial, rehearsal=archive.rehearsal))
