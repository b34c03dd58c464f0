"""The entries that could be on a page of the audit trail, found without reading the rest."""

from typing import TypeVar

from sqlalchemy import ColumnElement, bindparam, select

from rarsite.store.searching import SUBJECT, WHO_AND_KIND, distinct
from rarsite.store.tables import ledger, patients
from rarsite.text import fold
from rarsite.trial.core import entries
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import KINDS, Renaming, decode
from rarsite.trial.core.paging import Paging

T = TypeVar("T")


def about_holders(act: Act, key: str) -> list[Entry]:
    """At least every entry about anyone who has or had the folded ID `key`."""
    connection, trial_id = act.connection, act.trial_id
    now = patients.c.trial_id == trial_id, patients.c.patient_key == key
    holders = set(connection.scalars(select(patients.c.sequence).where(*now)))
    kinds = {kind for (kind, _), event in KINDS.items() if issubclass(event, Renaming)}
    shared = []  # the index knows only the first of an entry's patients
    for entry in (e for kind in kinds for e in entries.read_kind(connection, trial_id, kind)):
        former = event.former_ids() if isinstance(event := decode(entry), Renaming) else {}
        if key in map(fold, former.values()):
            holders.update(former)
        shared += [entry] * (len(former) > 1)
    about = ledger.c.trial_id == trial_id, SUBJECT.in_([str(holder) for holder in holders])
    numbers = connection.scalars(select(ledger.c.number).where(*about)).all()
    return entries.read_some(connection, trial_id, numbers) + shared


def latest(act: Act, page: Paging, actor: str | None, kind: str | None) -> list[Entry]:
    """The page's entries and one more, by this actor or login and of this kind."""
    if actor is not None:
        keys = {key: key.split("\t") for key in distinct(act.connection, ledger, WHO_AND_KIND)}
        wanted = [
            key
            for key, (*who, what) in keys.items()
            if kind in (None, what) and fold(actor) in map(fold, who)
        ]
        numbers = _newest(act, page, WHO_AND_KIND, wanted)
    elif kind is not None:
        numbers = _newest(act, page, ledger.c.kind, [kind])
    else:
        numbers = _newest(act, page, ledger.c.trial_id, [act.trial_id])
    return entries.read_some(act.connection, act.trial_id, numbers)


def _newest(act: Act, page: Paging, leading: ColumnElement[T], values: list[T]) -> list[int]:
    # Asked for one value, PostgreSQL may go back through the whole ledger in search of it.
    # Asked for two in order, it must use the index that they lead.
    value = bindparam("value", type_=leading.type)
    query = (
        select(ledger.c.number)
        .where(leading.in_([value, value]), ledger.c.trial_id == act.trial_id)
        .where(ledger.c.number <= page.start)
        .order_by(leading.desc(), ledger.c.number.desc())
        .limit(page.limit + 1)
    )
    found = [n for each in values for n in act.connection.scalars(query, {"value": each}).all()]
    return sorted(found)[-page.limit - 1 :]
