"""Pages of patients and of the audit trail, running counts, recruitment and shipments' stock."""

from itertools import product
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from sqlalchemy import select

from rarsite import InputError, RefusedError, create_trial, open_trial
from rarsite.remote.client import RemoteTrial
from rarsite.store.database import Database
from rarsite.store.searching import BLOCK, SUBJECT, WHO_AND_KIND
from rarsite.store.tables import metadata
from rarsite.trial.enrolment.enrolling import allocation
from rarsite.trial.outcomes.recording import set_outcome
from rarsite.upkeep.backups import backup, restore
from tests.support import drop_triggers, make_design, run_patients, sql, stock
from tests.tiers import deep

STEMS = "P", "p%", "P_", "Éa", "Straße", "P-"


def paged(ask, field, limit, **filters):
    found, start = [], None
    while True:
        page = ask(start=start, limit=limit, **filters)
        found += getattr(page, field)
        if (start := page.next_start) is None:
            assert len(getattr(page, field)) <= limit
            return found
        assert len(getattr(page, field)) == limit


@pytest.mark.slow
def test_pages_of_patients_add_up_to_the_filtered_list(db):
    people = [
        (n, f"{STEMS[n % 6]}{n}", "Rare" if n in (2, 512) else ("LON", "lon", None, "Ö")[n % 4])
        for n in range(1, 1101)
    ]
    pending = {n for n, _, _ in people if n % 5 == 0 or 505 < n < 515}
    with create_trial(make_design(size=1100), db, seed="s") as trial:
        assert trial.patients(limit=5).patients == trial.recruitment().points == ()
        with trial._place.act() as act:
            for n, name, site in people:
                act.record(allocation(act, name, site, None, ({}, False)))
                if n not in pending:
                    set_outcome(act, act.state.patient(n), "success", None)

        @settings(max_examples=deep(15, 40), suppress_health_check=list(HealthCheck))
        @given(
            st.booleans(),
            st.sampled_from([None, " ", *STEMS, "éA5", "STRASSE1", "p10", "%", "_", "p6 "]),
            st.sampled_from([None, "Lon", "rare", "ö", "nowhere"]),
            st.sampled_from([1, 2, 7, 1000]),
        )
        def check(waiting, search, site, pages):
            expected = [
                n
                for n, name, at in people
                if name.casefold().startswith((search or "").strip().casefold())
                and (site is None or site.lower() == (at or "").lower())
                and (n in pending or not waiting)
            ]
            asked = {"pending": waiting, "search": search, "site": site}
            limit = min(len(expected) // min(pages, 12) or 1, 1000)
            found = paged(trial.patients, "patients", limit, **asked)
            assert [each.sequence for each in found] == expected[:: 1 if waiting else -1]
            assert sorted(each.sequence for each in trial.patients(**asked).patients) == expected

        check()
        times = {each.sequence: each.enrolled_at for each in trial.patients().patients}
        points = {point.enrolled: point.at for point in trial.recruitment().points}
        assert (len(points), min(points), max(points)) == (60, 1, 1100)
        assert points.items() <= times.items()
        assert {b - a for a, b in zip(points, list(points)[1:], strict=False)} == {18, 19}


def test_a_kits_code_finds_its_patient_within_the_other_filters(blinded):
    stock(blinded)
    kit = blinded.enroll("A", site="LON").kit
    blinded.enroll("B", site="LON")
    for limit in (None, 5):
        (found,) = blinded.patients(search=kit.lower(), limit=limit).patients
        assert found.patient == "A"
        assert not blinded.patients(search=kit[:-1], limit=limit).patients
        assert not blinded.patients(search=kit, site="MAN", limit=limit).patients


@pytest.mark.deep
def test_a_coordinator_pages_through_their_own_site_alone(server):
    with create_trial(make_design(name="Paged"), server.db, seed="s") as trial:
        trial.add_site("LON")
        trial.add_site("MAN")
        run_patients(trial, 7)
        token = trial.add_user("nurse", role="coordinator", site="LON").token
    nurse = RemoteTrial(server.url, token, None)
    assert [each.patient for each in paged(nurse.patients, "patients", 2)] == ["P6", "P4", "P2"]
    assert not nurse.patients(search="P1", limit=2).patients
    assert [point.enrolled for point in nurse.recruitment().points] == [1, 2, 3, 4, 5, 6, 7]
    with pytest.raises(RefusedError, match="account is for the site 'LON'"):
        nurse.patients(site="MAN", limit=2)


@pytest.mark.parametrize(
    "asked", [{"limit": 0}, {"limit": 1001}, {"start": 3}, {"start": 2**31, "limit": 1}]
)
def test_an_impossible_page_is_refused(asked):
    with create_trial(make_design(), "t.db") as trial:
        for ask in (trial.patients, trial.audit):
            with pytest.raises(InputError):
                ask(**asked)


def test_pages_of_the_audit_trail_add_up_to_the_whole_even_after_a_restore(db, new_db):
    design = make_design(factors={"sequence": ["7", "8"]})
    with create_trial(design, db, seed="s", user="Ann") as trial:
        for name in "ABCD":
            trial.enroll(name, factors={"sequence": "7"})
            trial.record_outcome(name, 1)
    with open_trial(db, user="Émile") as trial:
        trial.amend("A", new_id="E", factors={"sequence": "8"}, reason='"sequence":3')
        trial.swap_ids("B", "E", reason="mixed up")
        trial.enroll("A", distinct=True, factors={"sequence": "8"})
        trial.record_outcome("B", 0, reason="misread")
        trial.withdraw("C", reason="moved")
        login = trial.audit().entries[0].login
    backup(db, Path("copy.db"))
    restore(Path("copy.db"), restored := new_db(), unverified=False, reason=None, user="ann")
    with open_trial(restored) as trial:
        for patient, actor, kind in product(
            (None, *"aBCE"), (None, "ANN", "émile", login, "nobody"), (None, "outcome")
        ):
            asked = {"patient": patient, "actor": actor, "kind": kind}
            whole = trial.audit(**asked).entries
            assert paged(trial.audit, "entries", 4, **asked) == list(whole[::-1])
        with pytest.raises(InputError, match="No patient 'Z'"):
            trial.audit(patient="Z", limit=4)
        (look,) = trial.audit(unblinded=True, reason="inspection", limit=1).entries
        assert (look.kind, look.reason) == ("look", "inspection")


def test_a_page_of_the_audit_trail_survives_an_unreadable_payload(trial, db):
    run_patients(trial, 2)
    drop_triggers(db)
    sql(db, """UPDATE ledger SET payload = '{"sequence":x' WHERE number = 3""")
    assert "problem" in trial.audit(start=3, limit=1).entries[0].details
    assert [each.number for each in trial.audit(patient="P1", limit=9).entries] == [2]


@pytest.mark.parametrize(
    ("table", "expression"), [("patients", BLOCK), ("ledger", WHO_AND_KIND), ("ledger", SUBJECT)]
)
def test_sqlite_has_an_index_on_each_expression(table, expression):
    """Alembic can compare these with the migration only on PostgreSQL."""
    create_trial(make_design(), "t.db").__exit__()
    with Database("t.db") as database, database.transaction(write=False) as connection:
        query = select(expression).select_from(metadata.tables[table]).order_by(expression)
        plan = connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {query.compile(connection)}").all()
        names = connection.exec_driver_sql("SELECT name FROM sqlite_master").scalars().all()
    assert ["INDEX" in step.detail for step in plan] == [True]
    assert {index.name for index in metadata.tables[table].indexes} <= set(names)


def test_the_status_counts_follow_each_change_and_its_undoing(trial):
    for name in "ABCD":
        trial.enroll(name)
        trial.record_outcome(name, "UNK")
        trial.withdraw(name, reason="left")
        trial.flag(name, reason="ineligible")
    trial.record_outcome("A", "pending", reason="found")
    trial.record_outcome("B", 1, reason="found")
    trial.withdraw("A", reason="came back", undo=True)
    now = trial.status()
    assert (now.with_outcome, now.pending, now.missing) == (1, 1, 2)
    assert (now.withdrawn, now.flagged) == (3, 4)
    assert trial.verify().ok


def test_the_stock_lists_the_shipments_that_have_unused_kits(blinded, clock):
    clock("2030-01-01")
    stock(blinded, shipment="old", lot="L1", expires="2030-01-31")
    held = stock(blinded, "MAN", 2, 3, shipment="held", hold=True)
    stock(blinded, shipment="gone")
    blinded.discard_kits("gone", reason="flood")
    blinded.enroll("A", site="LON")

    def shipments():
        return [tuple(vars(each).values()) for each in blinded.kit_stock().shipments]

    waiting = "held", "MAN", None, None, 0, 5, 0
    assert shipments() == [("old", "LON", "L1", "2030-01-31", 19, 0, 0), waiting]
    clock("2030-02-01")
    assert shipments() == [("old", "LON", "L1", "2030-01-31", 0, 0, 19), waiting]
    assert {kit.kit: kit.arm for kit in blinded.list_kits(shipment="HELD").kits} == held
    with pytest.raises(InputError, match="no shipment 'other'"):
        blinded.list_kits(shipment="other")
