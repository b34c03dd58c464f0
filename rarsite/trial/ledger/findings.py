"""What checking a ledger finds: its chain, its replay and its receipts."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rarsite.errors import InputError
from rarsite.text import counted, minute, quoted
from rarsite.trial.core.act import Heading
from rarsite.trial.core.entries import GENESIS, Entry
from rarsite.trial.core.replay import Problem, Replay, about_entry
from rarsite.trial.core.request import Result
from rarsite.trial.ledger.audit import AuditEntry, concealed
from rarsite.trial.ledger.restores import Restored

MOST_PROBLEMS = 50


class Verification(Result):
    ok: bool
    entries: int
    head: str
    allocations: int
    manual: tuple[AuditEntry, ...]
    problems: tuple[Problem, ...]
    warnings: tuple[str, ...] = ()


class Findings:
    def __init__(self, entries: Sequence[Entry], seed: str) -> None:
        self.entries, self.replay = entries, Replay(entries, seed)
        self.problems = list(_chain_problems(entries))
        if self.replay.wrong_seed:
            self.problems.append(
                about_entry(1, "the stored seed is not the one that it commits to")
            )
        self.problems += self.replay.objections
        self._echoes: set[Problem] = set()

    def add_from_tables(self, problems: Iterable[Problem]) -> None:
        """If the ledger itself is at fault, these probably follow from that, and come last."""
        found = list(problems)
        self._echoes.update(found if self.problems else ())
        self.problems += found

    def require_receipt(self, head: str | None) -> None:
        if head is None:
            return
        start = receipt_start(head)
        if not any(str(entry.hash).startswith(start) for entry in self.entries):
            self.problems.append(Problem(None, f"The receipt is not in the ledger. {self._why()}"))

    def _why(self) -> str:
        gaps = [
            f"from {minute(event.backup_ends)} to {minute(str(entry.at))} (entry {entry.number})"
            for entry, event in self.replay.history
            if isinstance(event, Restored)
        ]
        if not gaps:
            return (
                "Unless it was mistyped or is another trial's, the ledger was cut short, "
                "rewritten, or restored from an older backup."
            )
        return (
            "The trial was restored from a backup, which lost whatever was done "
            f"{', and '.join(gaps)}. "
            "If the receipt is from then, see that its patient was recorded again, and give the "
            "site the new receipt. If not, it was mistyped, or the ledger was rewritten."
        )

    def ordered(self) -> list[Problem]:
        return sorted(self.problems, key=lambda p: (p in self._echoes, p.entry or float("inf")))

    def failure(self) -> str:
        found = counted(len(self.problems), "problem")
        return f"Verification found {found}. {self.ordered()[0].message}"

    def result(self, heading: Heading) -> Verification:
        state = self.replay.state
        manual = (
            {row.entry for row in state.patients.records.values() if row.manual} if state else ()
        )
        return Verification(
            **heading,
            ok=not self.problems,
            entries=len(self.entries),
            head=str(self.entries[-1].hash) if self.entries else GENESIS,
            allocations=state.progress.enrolled if state else 0,
            manual=tuple(
                concealed(*step) for step in self.replay.history if step[0].number in manual
            ),
            problems=_selection(self.ordered()),
        )


def receipt_start(head: str) -> str:
    start = head.strip().lower()
    if not re.fullmatch("[0-9a-f]{16,64}", start):
        raise InputError(
            f"{quoted(head)} is not a receipt.", "Give its 64 hex digits, or the first 16 or more."
        )
    return start


def _selection(ordered: list[Problem]) -> tuple[Problem, ...]:
    """The earliest, but one of each sort first: a fault that echoes must not hide a later one."""
    first: dict[str, int] = {}
    for place, problem in enumerate(ordered):
        first.setdefault(re.sub(r"'.*'|\d+", "", problem.message), place)
    chosen = list(dict.fromkeys((*first.values(), *range(len(ordered)))))[:MOST_PROBLEMS]
    return tuple(ordered[place] for place in sorted(chosen))


def _chain_problems(entries: Sequence[Entry]) -> Iterator[Problem]:
    previous, due = GENESIS, 1
    for entry in entries:
        if entry.number != due:
            yield about_entry(due, f"it is missing; {quoted(entry.number)} stands in its place")
        elif entry.previous != previous:
            yield about_entry(due, "it does not link to the entry before it")
        due = entry.number if isinstance(entry.number, int) else due
        if entry.hash != entry.computed_hash():
            yield about_entry(due, "it was changed after it was written, for its hash does not fit")
        previous, due = entry.hash, due + 1
