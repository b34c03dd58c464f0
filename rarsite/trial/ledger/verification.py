"""Checks a ledger's chain and replays it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rarsite.allocation.draw import commitment
from rarsite.errors import InputError
from rarsite.text import quoted
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.act import Heading
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.replay import Objection, Replay, require
from rarsite.trial.core.replay_steps import apply
from rarsite.trial.core.results import Result
from rarsite.trial.ledger.audit import AuditEntry, concealed

MOST_PROBLEMS = 50
UNPROTECTED = (
    "The triggers that keep the ledger append-only have been removed. Find out why; a backup "
    "restored to a new database has them again."
)


@dataclass(frozen=True)
class Problem:
    """`entry` is the ledger entry concerned, if there is one."""

    entry: int | None
    message: str


@dataclass(frozen=True, kw_only=True)
class Verification(Result):
    ok: bool
    entries: int
    head: str
    allocations: int
    manual: tuple[AuditEntry, ...]
    problems: tuple[Problem, ...]
    warnings: tuple[str, ...] = ()


@dataclass
class Findings:
    """`replay` got through the whole ledger only if `complete`."""

    entries: Sequence[Entry]
    problems: list[Problem]
    replay: Replay | None = None
    complete: bool = False

    def require_receipt(self, head: str | None) -> None:
        if head is None:
            return
        start = head.strip().lower()
        if not re.fullmatch("[0-9a-f]{16,64}", start):
            raise InputError(
                f"{quoted(head)} is not a receipt. Give its 64 hex digits, or the first 16 or more."
            )
        if not any(str(entry.hash).startswith(start) for entry in self.entries):
            message = (
                "The receipt is not in the ledger. Unless it was mistyped or is another trial's, "
                "the ledger was cut short, rewritten, or restored from an older backup."
            )
            self.problems.append(Problem(None, message))

    def result(self, heading: Heading) -> Verification:
        history = self.replay.history if self.replay else []
        ordered = sorted(self.problems, key=lambda problem: problem.entry or float("inf"))
        return Verification(
            **heading,
            ok=not ordered,
            entries=len(self.entries),
            head=str(self.entries[-1].hash) if self.entries else ledger.GENESIS,
            allocations=len(self.replay.patients) if self.replay else 0,
            manual=tuple(concealed(*step) for step in history if step[0].kind == "manual"),
            problems=tuple(ordered[:MOST_PROBLEMS]),
        )


def about_entry(number: int, objection: object) -> Problem:
    return Problem(number, f"Entry {number}: {objection}.")


def check_ledger(entries: Sequence[Entry], seed: str) -> Findings:
    findings = Findings(entries, list(_chain_problems(entries)))
    number = 1
    try:
        require(entries, "it is missing, for the ledger is empty")
        for number, entry in enumerate(entries, 1):
            if entry.number != number:  # the chain's check has said so, and more would mislead
                break
            payload = payloads.decode(entry.kind, entry.payload)
            if payload is None or entry.version != ledger.FORMAT_VERSION:
                raise Objection("this release cannot read it")
            findings.replay = findings.replay or _begin(payload, seed, findings.problems)
            apply(findings.replay, entry, payload)
        else:
            findings.complete = True
    except Objection as objection:
        findings.problems.append(about_entry(number, objection))
    if findings.replay:
        findings.problems += [
            about_entry(number, "its target or probability is not the one that the rule gives")
            for number in findings.replay.departures_from_the_rule()
        ]
    return findings


def _begin(first: payloads.Payload, seed: str, problems: list[Problem]) -> Replay:
    if not isinstance(first, payloads.Created):
        raise Objection("it does not create the trial")
    if commitment(seed) == first.seed_commitment:
        return Replay(first, seed)
    problems.append(about_entry(1, "the stored seed is not the one that it commits to"))
    return Replay(first, None)


def _chain_problems(entries: Sequence[Entry]) -> Iterator[Problem]:
    previous, due = ledger.GENESIS, 1
    for entry in entries:
        if entry.number != due:
            yield about_entry(due, f"it is missing; {quoted(entry.number)} stands in its place")
        elif entry.previous != previous:
            yield about_entry(due, "it does not link to the entry before it")
        due = entry.number if isinstance(entry.number, int) else due
        if entry.hash != entry.computed_hash():
            yield about_entry(due, "it was changed after it was written, for its hash does not fit")
        previous, due = entry.hash, due + 1
