"""Checks a ledger's chain, replays it, and compares the tables with it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rarsite.allocation.draw import commitment
from rarsite.errors import InputError, VerificationError
from rarsite.store.tables import patients
from rarsite.text import clean_reason, counted, fold, quoted
from rarsite.trial import ledger, payloads
from rarsite.trial.act import Act, Heading
from rarsite.trial.audit import AuditEntry, concealed
from rarsite.trial.ledger import Entry
from rarsite.trial.replay import Objection, Replay, Values, require
from rarsite.trial.results import Result

MOST_PROBLEMS = 50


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
            findings.replay.apply(entry, payload)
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


@dataclass
class Snapshot:
    """A trial as stored. Reading it is brief; checking it needs no transaction."""

    heading: Heading
    trial: Values
    seed: str
    entries: list[Entry]
    patients: list[Values]

    @classmethod
    def take(cls, act: Act) -> "Snapshot":
        entries = ledger.read_all(act.connection, act.trial_id)
        return cls(act.heading, act.row._asdict(), act.stored_seed, entries, act.rows(patients))

    def check(self) -> Findings:
        findings = check_ledger(self.entries, self.seed)
        if findings.complete and findings.replay:
            findings.problems += self._trial_problems(findings.replay)
            findings.problems += self._patient_problems(findings.replay)
        return findings

    def _trial_problems(self, replay: Replay) -> Iterator[Problem]:
        created, count = replay.created, len(self.entries)
        if self.trial["entries"] != count:
            yield Problem(
                count + 1,
                f"The ledger ends at entry {count}, but the trial counts "
                f"{quoted(self.trial['entries'])} entries: its end was removed or added to.",
            )
        founding = {
            "name": replay.design.name,
            "name_key": fold(replay.design.name),
            "design": payloads.canonical(created.design),
            "rule_version": created.rule_version,
            "seed_commitment": created.seed_commitment,
            "rehearsal": created.rehearsal,
        }
        for column in _differing(founding, self.trial):
            yield about_entry(1, f"the table 'trials' gives a different {column}")
        for column in _differing(
            {"state": replay.state, "ever_locked": replay.ever_locked}, self.trial
        ):
            yield Problem(None, f"The table 'trials' disagrees with the ledger on '{column}'.")
        if _differing(vars(replay.counts), self.trial):  # naming the count would name an arm
            yield Problem(None, "The running counts in the table 'trials' are not the ledger's.")

    def _patient_problems(self, replay: Replay) -> Iterator[Problem]:
        stored = {row["sequence"]: row for row in self.patients}
        for expected in replay.patients:
            row = stored.pop(expected["sequence"], None)
            number, patient = expected["entry"], expected["patient"]
            if row is None:
                yield about_entry(number, f"the table 'patients' has no row for {quoted(patient)}")
                continue
            for column in _differing(expected, row):
                outcome_entry = replay.outcome_entries.get(row["sequence"])
                yield about_entry(
                    outcome_entry if outcome_entry and column.startswith("outcome") else number,
                    f"the table 'patients' gives a different {column} for {quoted(patient)}",
                )
        for row in stored.values():
            who = quoted(row["patient"])
            yield Problem(None, f"The table 'patients' holds {who}, whom no entry enrols.")


def _differing(expected: Values, stored: Values) -> list[str]:
    return [column for column, value in expected.items() if stored[column] != value]


def verify_first(
    act: Act, snapshot: Snapshot, what: str, unverified: bool, reason: str | None
) -> Findings:
    """Stop `what` if the trial fails verification, unless that is overridden with a reason."""
    if unverified and reason is None:
        raise InputError("--unverified needs --reason, which is kept in the ledger.")
    findings = snapshot.check()
    if findings.problems:
        first = findings.result(act.heading).problems[0].message
        if not unverified:
            raise VerificationError(
                f"Verification found {counted(len(findings.problems), 'problem')}. {first} Run "
                "'rarsite verify' for the list. To go on regardless, with every result marked, "
                "add --unverified --reason R."
            )
        act.log("unverified", payloads.Overridden(what, first, clean_reason(reason)))
    return findings
