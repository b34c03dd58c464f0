"""A stored trial, compared with what its ledger says that it should be."""

from collections.abc import Iterator
from dataclasses import dataclass

from rarsite.errors import InputError, VerificationError
from rarsite.store.tables import accounts, kits, patients, sites
from rarsite.text import clean_reason, counted, fold, quoted
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.act import Act, Heading
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.replay import Replay, Values
from rarsite.trial.ledger.verification import Findings, Problem, about_entry, check_ledger


@dataclass
class Snapshot:
    """A trial as stored. Reading it is brief; checking it needs no transaction."""

    heading: Heading
    trial: Values
    seed: str
    entries: list[Entry]
    patients: list[Values]
    others: dict[str, list[Values]]

    @classmethod
    def take(cls, act: Act) -> "Snapshot":
        entries = ledger.read_all(act.connection, act.trial_id)
        others = {table.name: act.rows(table) for table in (sites, accounts, kits)}
        return cls(
            act.heading, act.row._asdict(), act.stored_seed, entries, act.rows(patients), others
        )

    def check(self) -> Findings:
        findings = check_ledger(self.entries, self.seed)
        if findings.complete and findings.replay:
            findings.problems += self._trial_problems(findings.replay)
            findings.problems += self._patient_problems(findings.replay)
            findings.problems += self._other_problems(findings.replay)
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
                outcome_entry = expected["outcome_entry"]
                yield about_entry(
                    outcome_entry if outcome_entry and column.startswith("outcome") else number,
                    f"the table 'patients' gives a different {column} for {quoted(patient)}",
                )
        for row in stored.values():
            who = quoted(row["patient"])
            yield Problem(None, f"The table 'patients' holds {who}, whom no entry enrols.")

    def _other_problems(self, replay: Replay) -> Iterator[Problem]:
        for table, key in (("sites", "site_key"), ("accounts", "entry"), ("kits", "kit")):
            expected: dict[object, Values] = getattr(replay, table)
            stored = {row[key]: row for row in self.others[table]}
            for name, row in (stored | expected).items():
                if name not in stored or name not in expected or _differing(row, stored[name]):
                    which = quoted(row.get("name", name))
                    message = f"The table '{table}' disagrees with the ledger about {which}."
                    yield Problem(expected.get(name, {}).get("entry"), message)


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
