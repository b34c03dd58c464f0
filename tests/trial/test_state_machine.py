"""Random sequences of every act, against a model that is a few dictionaries.

An act may follow a stray edit. It must then do just what the model says, or else fail verification
and write nothing. Either way the trial must verify once the edit is undone.
"""

import io
import random
from contextlib import ExitStack, nullcontext
from functools import wraps

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from rarsite import InputError, RefusedError, Trial, VerificationError, create_trial, read_outcomes
from rarsite.allocation.draw import allocation_draw
from rarsite.rehearsal.plain_rule import plain_arm, plain_chances, plain_probability
from rarsite.trial.core import seals
from rarsite.trial.core.replay import Replay
from tests.stray import Tables
from tests.support import drop_triggers, make_design
from tests.tiers import deep

SIZE = 6
# For the kits' codes, which decide the row that an edit hits. An example must repeat itself.
CODES = random.Random()
ids = st.sampled_from(["A", "b", "B", "C", "D", "E", "F", "G"])
sites = st.sampled_from(["X", "X", "X", "Y"])
reasons = st.sampled_from([None, "why"])


def expect(error):
    return pytest.raises(error) if error else nullcontext()


def act(**strategies):
    """A rule that is run, now and then, between a stray edit and its undoing."""

    def decorate(method):
        @wraps(method)
        def run(self, data, **arguments):
            if not (self.careless and data.draw(st.booleans())):
                return method(self, **arguments)
            table, undo = self.tables.edit(data.draw)
            self.sealed &= table not in ("seals", "ledger")
            honest, self.trial = self.trial, Trial(Watched(self.trial._place, self.tables))
            try:
                method(self, **arguments)
            except VerificationError:
                assert table != "seals"
            finally:
                self.trial = honest
                undo()
            return None

        return rule(data=st.data(), **strategies)(run)

    return decorate


class Watched:
    def __init__(self, place, tables):
        self.place, self.tables = place, tables

    def perform(self, *request):
        before = self.tables.rows()
        try:
            return self.place.perform(*request)
        except VerificationError:
            assert self.tables.rows() == before
            raise


class Model(RuleBasedStateMachine):
    def __init__(self, db, name, careless):
        super().__init__()
        self.careless, self.sealed, self.has_account = careless, True, False
        self.db, self.name, self.opened = db, name, ExitStack()

    @initialize(
        blinding=st.sampled_from(["open", "double"]),
        seed=st.text("abcdef", min_size=1),
        balanced=st.booleans(),
        several=st.booleans(),
    )
    def create(self, blinding, seed, balanced, several):
        # Under this rule the size in force decides the target.
        rule = {"burn_in_per_arm": 1, "target": "neyman-score", "zero_variance": "clamp"}
        rule["zero_variance"] = "equal" if several else "clamp"
        arms = {"arms": {"control": "A", "treatments": ["B", "C", "D"]}} if several else {}
        rule["balance"] = ["site", "age"] if balanced else []
        factors = {"age": ["young", "old"]} if balanced else {}
        CODES.seed(seed)
        self.design = make_design(
            name=self.name, size=SIZE, allocation=rule, blinding=blinding, factors=factors, **arms
        )
        self.trial = self.opened.enter_context(create_trial(self.design, self.db, seed=seed))
        self.tables = Tables(self.trial._place.database, self.trial._place.trial_id)
        self.seed, self.arms, self.dropped = seed, self.design.arms.names, set()
        self.state, self.ever_locked, self.patients, self.looks = "open", False, [], 0
        self.contents, self.size, self.closed, self.out_of_stock = {}, SIZE, set(), set()
        self.undoable = self.undone = self.ended_for_good = False
        for site in "XY":
            self.trial.add_site(site)
            if self.design.blinding == "double":
                self.restock(site, 25)

    def restock(self, site, each=1):
        shipment = self.trial.create_kits(site, arms=dict.fromkeys(self.arms, each), hold=True)
        self.contents |= {kit.kit: kit.arm for kit in shipment.kits}
        self.trial.release_kits(shipment.shipment)
        return shipment.kits[0].kit

    def teardown(self):
        self.opened.close()

    def find(self, patient):
        return next((row for row in self.patients if row["id"].lower() == patient.lower()), None)

    def change_error(self, row):
        return RefusedError if self.state == "locked" else None if row else InputError

    def drawn_arm(self, given):
        def count(arm, *outcomes):
            return sum(row["arm"] == arm and row["outcome"] in outcomes for row in self.patients)

        j, arms = len(self.patients), self.arms
        n1 = sum(row["arm"] == "treatment" for row in self.patients)
        known = [count(arm, "success", "failure") for arm in arms]
        successes = [count(arm, "success") for arm in arms]
        alike = [row["arm"] for row in self.patients for _ in row["given"] & given]
        if len(arms) > 2:
            n = [sum(row["arm"] == arm for row in self.patients) for arm in arms]
            counts = n, known, successes, list(map(alike.count, arms)), self.dropped
            chances = plain_chances(self.design.allocation, self.size, *counts)
            return arms[plain_arm(chances, allocation_draw(self.seed, j + 1))]
        counts = j, n1, *known, *successes, len(alike), alike.count("treatment")
        pi = plain_probability(self.design.allocation, self.size, *counts)
        return arms[allocation_draw(self.seed, j + 1) < pi]

    @act(patients=st.lists(ids, min_size=1, max_size=3), site=sites)
    def enroll(self, patients, site):
        for patient in patients:
            self._allocate(patient, site, None)

    @act(patient=ids, site=sites, manual=st.integers(0, 3))
    def allocate(self, patient, site, manual):
        self._allocate(patient, site, self.arms[manual % len(self.arms)])

    @precondition(lambda self: len(self.arms) > 2)
    @act(arm=st.integers(0, 2))  # so that one treatment is always left
    def drop(self, arm):
        settled = sum(row["outcome"] != "pending" for row in self.patients)
        over = arm not in self.dropped and (self.ever_locked or settled >= self.size)
        with expect(RefusedError if arm and over else None if arm else InputError):
            assert self.trial.drop(self.arms[arm], reason="why").changed == (
                arm not in self.dropped
            )
            self.dropped.add(arm)

    def _allocate(self, patient, site, manual):
        row = self.find(patient)
        factors = {"age": "old" if patient in "ACF" else "young"} if self.design.factors else {}
        given = {site, *factors.values()} if factors else set()
        if row:
            allowed = row["site"] == site and manual in (None, row["arm"])
            allowed &= not (manual and self.contents and not row["manual"])
        else:
            enrolling = not self.ever_locked if manual else self.state == "open"
            enrolling &= bool(manual) or site not in self.closed
            allowed = enrolling and len(self.patients) < self.size
        with expect(None if allowed else RefusedError):
            if manual:
                receipt = self.trial.enroll_manually(
                    patient, manual, site=site, reason="why", distinct=True, factors=factors
                )
            else:
                receipt = self.trial.enroll(patient, site=site, distinct=True, factors=factors)
            assert receipt.repeated == bool(row)
            if not row:
                row = {
                    "id": patient,
                    "site": site,
                    "arm": manual or self.drawn_arm(given),
                    "given": given,
                    "manual": manual,
                }
                self.patients.append(row | {"outcome": "pending", "withdraw": False, "flag": False})
                self.state = "closed" if len(self.patients) == self.size else self.state
            if self.contents:
                assert receipt.kit not in self.out_of_stock
                assert (receipt.arm, self.contents.get(receipt.kit, row["arm"])) == (
                    None,
                    row["arm"],
                )
            else:
                assert receipt.arm == row["arm"]

    @act(
        patient=ids,
        value=st.sampled_from(["success", "failure", "missing", "pending"]),
        reason=reasons,
    )
    def outcome(self, patient, value, reason):
        row = self.find(patient)
        unexplained = row and row["outcome"] not in ("pending", value) and not reason
        with expect(self.change_error(row) or (InputError if unexplained else None)):
            self.trial.record_outcome(patient, value, reason=reason)
            self.set_outcome(row, value)

    def set_outcome(self, row, value):
        if row["outcome"] != value:
            row.update(outcome=value, declared=False)

    @act(patient=ids, kind=st.sampled_from(["withdraw", "flag"]), undo=st.booleans())
    def mark(self, patient, kind, undo):
        row = self.find(patient)
        with expect(self.change_error(row)):
            getattr(self.trial, kind)(patient, reason="why", undo=undo)
            row[kind] = not undo

    @act(patient=ids, new_id=ids, site=sites)
    def amend(self, patient, new_id, site):
        row = self.find(patient)
        taken = self.find(new_id) not in (None, row)
        with expect(self.change_error(row) or (RefusedError if taken else None)):
            factors = {"age": "old"} if self.design.factors else None
            self.trial.amend(patient, new_id=new_id, site=site, factors=factors, reason="why")
            row.update(id=new_id, site=site)

    @act(move=st.sampled_from(["resume", "pause", "close_enrolment", "unlock"]))
    def move(self, move):
        reopens = self.state != "locked" and not self.ever_locked and len(self.patients) < self.size
        allowed, end = {
            "pause": (self.state in ("open", "paused"), "paused"),
            "resume": (reopens, "open"),
            "close_enrolment": (self.state != "locked", "closed"),
            "unlock": (self.ever_locked, "closed"),
        }[move]
        with expect(None if allowed else RefusedError):
            getattr(self.trial, move)(reason="why")
            self.state = end

    @act(reason=reasons)
    def lock(self, reason):
        pending = [row for row in self.patients if row["outcome"] == "pending"]
        allowed = self.state in ("closed", "locked") and (reason or not pending)
        with expect(None if allowed else RefusedError):
            self.trial.lock(reason=reason)
            if self.state != "locked":
                self.undoable, self.undone = True, False
            self.state, self.ever_locked = "locked", True
            for row in pending:
                row.update(outcome="missing", declared=True)

    @act()
    def undo_the_lock(self):
        with expect(None if self.undoable or self.undone else RefusedError):
            self.trial.unlock(undo=True, reason="why")
            if self.undoable:
                self.state, self.ever_locked = "closed", self.ended_for_good
                self.undoable, self.undone = False, True
                for row in self.patients:
                    if row.pop("declared", False):
                        row["outcome"] = "pending"

    @act(size=st.integers(2, 8))
    def resize(self, size):
        refused = size != self.size and (self.ever_locked or size < len(self.patients))
        with expect(InputError if size < len(self.arms) else RefusedError if refused else None):
            self.trial.resize(size, reason="why")
            if size != self.size and size == len(self.patients):
                self.state = "closed"
            self.size = size

    @act(site=sites, close=st.booleans())
    def close_or_open_a_site(self, site, close):
        (self.trial.close_site if close else self.trial.open_site)(site, reason="why")
        self.closed = self.closed | {site} if close else self.closed - {site}

    @act(one=st.integers(0, 7), other=st.integers(0, 7), reason=st.uuids())
    def swap(self, one, other, reason):
        if one < other < len(self.patients):
            one, other = self.patients[one], self.patients[other]
            with expect(self.change_error(one)):
                if self.trial.swap_ids(one["id"], other["id"], reason=str(reason)).changed:
                    one["id"], other["id"] = other["id"], one["id"]

    @precondition(lambda self: self.contents)
    @act(site=sites, how=st.sampled_from(["hold_kits", "discard_kits", "unblind"]))
    def take_kits_out_of_stock(self, site, how):
        made = self.trial.create_kits(site, each=4, lot="L", expires="2999-01-01")
        self.contents |= {kit.kit: kit.arm for kit in made.kits}
        if how == "unblind":
            assert self.trial.unblind(kit=made.kits[0].kit, reason="why").arm == made.kits[0].arm
        else:
            getattr(self.trial, how)(made.shipment, reason="why")
        self.out_of_stock |= {kit.kit for kit in made.kits[: 1 if how == "unblind" else None]}

    @act(what=st.sampled_from(["analyze", "archive", "status", "export", "audit"]))
    def look(self, what):
        final = what in ("analyze", "archive")
        with expect(RefusedError if final and self.state != "locked" else None):
            getattr(self.trial, what)(**({} if final else {"unblinded": True}))
            self.looks += 1
            self.undoable, self.ended_for_good = False, self.ever_locked
            for row in self.patients:
                row["declared"] = False

    @act(patient=ids, value=st.sampled_from(["success", "failure", ""]), reason=reasons)
    def import_row(self, patient, value, reason):
        row = self.find(patient)
        wrong = value and (not row or (row["outcome"] not in ("pending", value) and not reason))
        file = read_outcomes(io.BytesIO(f"id,outcome\n{patient},{value}".encode()))
        with expect(RefusedError if self.state == "locked" else InputError if wrong else None):
            self.trial.import_outcomes(file, reason=reason)
            if value:
                self.set_outcome(row, value)

    @act(patient=ids)
    def unblind(self, patient):
        row = self.find(patient)
        with expect(None if row else InputError):
            assert self.trial.unblind(patient, reason="why").arm == row["arm"]

    @act(site=sites)
    def open_or_revoke_an_account(self, site):
        if self.has_account:
            assert self.trial.revoke_user("nurse").revoked
        else:
            self.trial.add_user("nurse", role="coordinator", site=site)
        self.has_account = not self.has_account

    @act(site=sites)
    def add_a_site_again(self, site):
        assert not self.trial.add_site(site).changed

    @precondition(lambda self: self.contents and self.state != "locked")
    @act(place=st.integers(0, SIZE), site=sites)
    def restock_and_replace_a_kit(self, place, site):
        given = [row.kit for row in self.trial.patients().patients if row.kit]
        spare = self.restock(site)
        old = given[place] if place < len(given) else spare
        new = self.trial.replace_kit(old, reason="why").kit
        assert new not in self.out_of_stock
        assert self.contents.get(new) == (self.contents[old] if old in given else None)

    @invariant()
    def the_trial_is_the_model_and_verifies(self):
        assert (self.trial.status().state, self.trial.status().size) == (self.state, self.size)
        assert [
            (row.patient, row.site, row.outcome, row.withdrawn, row.flagged)
            for row in self.trial.patients().patients
        ] == [
            (row["id"], row["site"], row["outcome"], row["withdraw"], row["flag"])
            for row in self.patients
        ]
        assert len(self.trial.audit(kind="look").entries) == self.looks
        assert self.trial.verify().problems == ()

    @precondition(lambda self: self.sealed)
    @invariant()
    def no_act_will_need_to_replay(self):
        with self.trial._place.act(write=False) as act:
            needed = seals.of_everything(Replay(act.ledger(), self.seed).state)
        stored = {row["name"]: row["digest"] for row in self.tables.rows("seals")["seals"]}
        assert seals.End.sealed_in(stored.pop("end")).hash == act.head
        assert stored == {name: digest for name, digest in needed if digest}


@pytest.mark.slow
@pytest.mark.parametrize("careless", [False, True], ids=["honest", "stray edits"])
def test_any_sequence_of_acts_matches_the_model(db, careless, monkeypatch):
    monkeypatch.setattr("secrets.randbelow", CODES.randrange)
    create_trial(make_design(), db).__exit__()
    if careless:
        drop_triggers(db)
    names = (f"T{number}" for number in range(100_000))
    run_state_machine_as_test(
        lambda: Model(db, next(names), careless),
        settings=settings(max_examples=deep(5, 25), stateful_step_count=50),
    )
