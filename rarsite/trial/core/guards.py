"""Quick checks of the rows that an act relies on, against the entries that wrote them.

`verify` finds an edited row later. But an allocation made from one cannot be taken back, and an
entry written from one would be wrong for ever.
"""

from collections.abc import Sequence

from sqlalchemy import bindparam, func, select

from rarsite.design import PENDING
from rarsite.store.tables import patients
from rarsite.text import quoted
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.act import Act, AnyRow, altered
from rarsite.trial.core.counts import Counts
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.payloads import intact

_OWN = patients.c.trial_id == bindparam("trial")
_EVERYONE = select(func.count()).where(_OWN).scalar_subquery()
_COUNT_AND_LAST_ENTRY = select(
    _EVERYONE,
    select(patients.c.entry)
    .where(_OWN, patients.c.sequence == bindparam("last"))
    .scalar_subquery(),
)


def amendments(act: Act) -> list[payloads.Amended]:
    entries = ledger.read_kind(act.connection, act.trial_id, "amend")
    return [found for found in map(intact, entries) if isinstance(found, payloads.Amended)]


def confirm_patients(act: Act, rows: Sequence[AnyRow], *, whole: bool = False) -> dict[int, Entry]:
    """Check each patient's ID and arm, and if `whole` their outcome. Returns the entries read."""
    numbers = [row.entry for row in rows]
    numbers += [row.outcome_entry for row in rows if whole and row.outcome_entry]
    entries = ledger.read_numbered(act.connection, act.trial_id, numbers)
    renamed = {change.sequence: change.new.patient for change in amendments(act)}
    for row in rows:
        made, last = (intact(entries.get(number)) for number in (row.entry, row.outcome_entry))
        outcome = last.new if isinstance(last, payloads.OutcomeChanged) else PENDING
        if (
            not isinstance(made, payloads.Allocated)
            or (made.sequence, made.arm) != (row.sequence, row.arm)
            or renamed.get(made.sequence, made.patient) != row.patient
            or (whole and outcome != (row.outcome or PENDING))
        ):
            raise altered(f"The record of {quoted(row.patient)}")
    return entries


def allocation_entry(act: Act, row: AnyRow) -> Entry:
    """The entry that allocated this patient. An arm is never shown on the row's word alone."""
    return confirm_patients(act, [row])[row.entry]


def confirm_counts(act: Act) -> None:
    """Check the running counts and the state, by replaying from the last allocation."""
    fault = altered("The trial's state or count of patients")
    asked = {"trial": act.trial_id, "last": act.counts.enrolled}
    enrolled, last = act.connection.execute(_COUNT_AND_LAST_ENTRY, asked).one()
    since = act.entries_since(last or 0)
    counts, state = Counts(), act.state
    changes: list[payloads.OutcomeChanged] = []
    for entry in since:
        payload = intact(entry)
        if isinstance(payload, payloads.Allocated):
            counts, changes = payload.counts_before(), []
            counts.allocate(payload.arm)
        elif isinstance(payload, payloads.OutcomeChanged):
            changes.append(payload)
        elif isinstance(payload, payloads.Moved):
            if payload.new == "locked":
                raise fault
            state = payload.new
    if changes:
        query = select(patients.c.sequence, patients.c.arm).where(act.own(patients))
        if len(changes) <= ledger.AT_ONCE:
            query = query.where(patients.c.sequence.in_([c.sequence for c in changes]))
        arms = dict(act.connection.execute(query).all())
        for change in changes:
            counts.change_outcome(arms.get(change.sequence, ""), change.old, change.new)
    if (counts, counts.enrolled, state) != (act.counts, enrolled, act.state):
        raise fault
