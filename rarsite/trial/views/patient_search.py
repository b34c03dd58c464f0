"""Which patients a list holds, and how to find a page of them without reading the rest."""

from dataclasses import dataclass

from sqlalchemy import ColumnElement, Integer, cast, func, select

from rarsite.store.searching import BLOCK, BLOCK_SIZE, distinct, starts_with
from rarsite.store.tables import kits, patients
from rarsite.text import fold
from rarsite.trial.core.act import Act
from rarsite.trial.core.paging import Paging
from rarsite.trial.core.records import PATIENTS, PatientRecord
from rarsite.trial.supply.dispensing import as_labelled


@dataclass(frozen=True)
class Wanted:
    """`site` and `prefix` are folded. `holder` was given the kit whose code is the prefix."""

    pending: bool
    site: str | None
    prefix: str
    holder: int | None

    @classmethod
    def of(cls, act: Act, pending: bool, site: str | None, search: str) -> "Wanted":
        prefix, holder = fold(search), None
        if prefix:
            kit = kits.c.trial_id == act.trial_id, kits.c.kit == as_labelled(prefix)
            holder = act.connection.scalar(select(kits.c.sequence).where(*kit))
        return cls(pending, site and fold(site), prefix, holder)

    def holds(self, record: PatientRecord) -> bool:
        return (
            not (self.pending and record.outcome)
            and (self.site is None or self.site == fold(str(record.site or "")))
            and (str(record.patient_key).startswith(self.prefix) or record.sequence == self.holder)
        )

    def on(self, page: Paging, act: Act) -> tuple[list[PatientRecord], int | None]:
        """The page's patients, and the start of the next."""
        held = _stored(act, [self.holder]) if self.holder else {}
        by_kit = [sequence for sequence, record in held.items() if self.holds(record)]
        sequences, next_start = page.cut(by_kit + _nearest(act, self._conditions(act), page))
        records = _stored(act, sequences)
        return [records[sequence] for sequence in sequences], next_start

    def _conditions(self, act: Act) -> list[ColumnElement[bool]]:
        # Even with no prefix, or SQLite may prefer to read the whole primary key.
        named = starts_with(act.connection, patients.c.patient_key, self.prefix)
        conditions = [patients.c.trial_id == act.trial_id, named]
        if self.pending:
            conditions.append(patients.c.outcome.is_(None))
        if self.site is not None:
            # Until a trial registers its sites, each may be spelled in several ways.
            every = distinct(act.connection, patients, patients.c.site)
            conditions.append(patients.c.site.in_([s for s in every if fold(s) == self.site]))
        return conditions


def _stored(act: Act, sequences: list[int]) -> dict[int, PatientRecord]:
    return PATIENTS.as_stored(act.connection, act.trial_id, sequences)


def _nearest(act: Act, conditions: list[ColumnElement[bool]], page: Paging) -> list[int]:
    """The matches in as many blocks as it takes to overfill the page.

    No index is in order of both ID and sequence. So ours are in order of ID within each block of
    consecutive patients, and a block without a match costs one step.
    """
    own = patients.c.trial_id == act.trial_id
    newest = act.connection.scalar(select(func.max(patients.c.sequence)).where(own))
    low, high = page.span
    high = min(high, newest or 0)
    lowest, highest = low // BLOCK_SIZE, high // BLOCK_SIZE
    first, step = (lowest, 1) if page.rising else (highest, -1)
    # The sum keeps the database from choosing the primary key, and reading every row in the span.
    matching = *conditions, (patients.c.sequence + 0).between(low, high)

    # Each row has a block, its matches, and those of the blocks before it.
    origin = {"block": first - step, "here": 0, "earlier": 0}
    walk = select(*(cast(n, Integer).label(name) for name, n in origin.items())).cte(recursive=True)
    block, so_far = walk.c.block + step, walk.c.earlier + walk.c.here
    here = select(cast(func.count(), Integer)).where(*matching, block == BLOCK).correlate(walk)
    walk = walk.union_all(
        select(block, here.scalar_subquery(), so_far).where(
            so_far <= page.limit, block.between(lowest, highest)
        )
    )
    blocks = act.connection.scalars(select(walk.c.block).where(walk.c.here > 0)).all()
    found = select(patients.c.sequence).where(*matching, BLOCK.in_(blocks))
    return list(act.connection.scalars(found).all())
