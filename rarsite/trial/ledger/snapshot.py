"""A stored trial, compared with what its ledger says that it should be."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

from sqlalchemy import Connection

from rarsite.text import quoted
from rarsite.trial.core import entries
from rarsite.trial.core.act import Heading, heading_of
from rarsite.trial.core.counts import COLUMNS
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.records import PATIENTS, SHAPES, PatientRecord
from rarsite.trial.core.register import Register, Shape
from rarsite.trial.core.replay import Problem, about_entry
from rarsite.trial.core.state import State
from rarsite.trial.core.witness import stored_seed
from rarsite.trial.ledger.findings import Findings


@dataclass
class Snapshot:
    """A trial as stored. Reading it is brief; checking it needs no transaction."""

    trial: dict[str, Any]
    seed: str
    entries: list[Entry]
    tables: dict[Shape[Any, Any], dict[Any, Any]]

    @classmethod
    def take(cls, connection: Connection, trial: dict[str, Any]) -> "Snapshot":
        tables = {shape: shape.as_stored(connection, trial["id"]) for shape in SHAPES}
        ledger = entries.read_all(connection, trial["id"])
        return cls(trial, stored_seed(connection, trial["id"]), ledger, tables)

    @property
    def heading(self) -> Heading:
        return heading_of(self.trial)

    @property
    def patients(self) -> list[PatientRecord]:
        return list(self.tables[PATIENTS].values())

    def check(self) -> Findings:
        findings = Findings(self.entries, self.seed)
        if findings.replay.whole and (state := findings.replay.state):
            others = map(self._table_problems, state.registers)
            findings.add_from_tables(chain(self._trial_problems(state), *others))
        return findings

    def _trial_problems(self, state: State) -> Iterator[Problem]:
        count = len(self.entries)
        if self.trial["entries"] != count:
            yield Problem(
                count + 1,
                f"The ledger ends at entry {count}, but the trial counts "
                f"{quoted(self.trial['entries'])} entries: its end was removed or added to.",
            )
        wrong = [column for column, value in state.as_row().items() if self.trial[column] != value]
        founding, counts = state.founding.as_row(), COLUMNS
        for column in wrong:
            if column in founding:
                yield about_entry(1, f"the table 'trials' gives a different {column}")
            elif column not in counts:
                yield Problem(None, f"The table 'trials' disagrees with the ledger on '{column}'.")
        if set(counts).intersection(wrong):  # naming the count would name an arm
            yield Problem(None, "The running counts in the table 'trials' are not the ledger's.")

    def _table_problems(self, register: Register[Any, Any]) -> Iterator[Problem]:
        shape, stored = register.shape, self.tables[register.shape]
        if stored == register.records:
            return
        for key, either in (stored | register.records).items():
            true, row = register.records.get(key), stored.get(key)
            if true == row:
                continue
            if shape is PATIENTS:
                yield from _patient_problems(true, row)
            else:
                which = quoted(getattr(either, "name", key))
                message = f"The table '{shape.table.name}' disagrees with the ledger about {which}."
                yield Problem(getattr(true, "entry", None), message)


def _patient_problems(true: PatientRecord | None, row: PatientRecord | None) -> Iterator[Problem]:
    if true is None:
        who = quoted(row and row.patient)
        yield Problem(None, f"The table 'patients' holds {who}, whom no entry enrols.")
    elif row is None:
        yield about_entry(true.entry, f"the table 'patients' has no row for {quoted(true.patient)}")
    else:
        for column in PATIENTS.differing(true, row):
            yield about_entry(
                (column.startswith("outcome") and true.outcome_entry) or true.entry,
                f"the table 'patients' gives a different {column} for {quoted(true.patient)}",
            )
