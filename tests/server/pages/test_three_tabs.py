"""A nurse with three tabs open in Chromium, in two trials whose patients have the same IDs."""

from contextlib import ExitStack
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.relay import relaying
from tests.server.pages.person import Person
from tests.server.pages.reader import PASSWORD
from tests.serving import serving, staffed_trial
from tests.support import sql

pytestmark = pytest.mark.deep


@pytest.fixture
def ward(chromium, postgres, tmp_path):
    """Her tabs are `a` and `b` at LON, and `man` in the trial A."""
    db = postgres.new_database()
    with ExitStack() as stack:
        one, two = (
            stack.enter_context(staffed_trial(db, name=name, factors={factor: ["yes", "no"]}))[0]
            for name, factor in (("A", "Ventilated"), ("B", "Diabetic"))
        )
        one.enroll("N-035", site="LON", factors={"Ventilated": "no"})
        two.enroll("N-035", site="LON", factors={"Diabetic": "no"})
        relay = stack.enter_context(relaying(db))
        url = stack.enter_context(serving(relay.db, tmp_path)).url

        def invited(trial, name):
            return trial.invite_user(name, password_only=True).invitation

        def person(role, trial=one):
            return Person(chromium, url).accept(invited(trial, f"the {role}"))

        a = person("coordinator")
        b, man = (
            a.new_tab().join(invited(two, "the coordinator")),
            a.new_tab().join(invited(one, "north")),
        )
        yield SimpleNamespace(
            one=one, two=two, a=a, b=b, man=man, person=person, db=db, relay=relay
        )


def enrolled(trial):
    return [(each.patient, each.site, each.factors) for each in trial.patients().patients[1:]]


def test_each_tab_acts_on_its_own_trial_and_site(ward):
    tabs = ward.a, ward.b, ward.man
    for number, tab in enumerate(tabs):
        tab.send("Enrol a patient", "Check", tick=["yes"], patient=f"P{number}")
    assert [tab.page.inner_text(".trial") for tab in tabs] == ["A at LON", "B at LON", "A at MAN"]
    colour = "bar => getComputedStyle(bar).backgroundColor"
    assert len({tab.page.locator(".bar").evaluate(colour) for tab in tabs}) == 3
    answers = ward.a.page.url.partition("?")[2]
    for tab in tabs:
        tab.page.reload()
        tab.press("Enrol this patient")
    yes = {"Ventilated": "yes"}
    assert enrolled(ward.one) == [("P0", "LON", yes), ("P2", "MAN", yes)]
    assert enrolled(ward.two) == [("P1", "LON", {"Diabetic": "yes"})]
    ward.b.page.goto(f"{ward.b.home}/enrol/check?{answers}")
    ward.b.sees("Diabetic: Choose one")
    ward.b.page.goto("/unblind?patient=N-035")
    ward.b.sees("Emergency unblinding: in which trial?")
    ward.b.inspect("tabs")
    ward.a.send("Emergency unblinding", "Continue", patient="N-035", reason="Rash")
    ward.b.page.goto(f"{ward.two.invite_user('north', password_only=True).invitation}")
    ward.b.go("That is not me: set up a sign-in of my own")
    ward.b.accept(ward.b.page.url)
    ward.a.press("Show the treatment")
    ward.a.sees("belongs to an account that is not among yours")
    assert [len(trial.audit(kind="unblind").entries) for trial in (ward.one, ward.two)] == [0, 0]


def test_a_reload_repeats_nothing(ward):
    office = ward.person("data-manager")
    ward.a.send("Emergency unblinding", "Continue", "Show", patient="N-035", reason="Rash")
    arm = ward.a.large
    for _ in range(2):
        ward.a.page.reload()
        ward.a.sees("already DONE")
    ward.a.inspect("again")
    assert (ward.a.large, len(ward.one.audit(kind="unblind").entries)) == (arm, 1)
    office.send("Pause or resume", "Continue", "Pause", tick=["Pause it"], reason="Review")
    ward.one.resume(reason="Cleared")
    office.page.reload()
    office.send("Record an outcome", "Record", tick=["Success"], patient="N-035", reason="Typed")
    ward.one.record_outcome("N-035", 0, reason="Died")
    office.page.reload()
    office.sees("already DONE")
    assert (ward.one.status().state, ward.one.patients().patients[0].outcome) == ("open", "failure")


@pytest.mark.parametrize(
    ("words", "passing", "title", "button"),
    [
        ((b"INSERT INTO patients",), False, "This was not done", "Try again"),
        ((b"INSERT INTO patients", b"COMMIT"), True, "It is not known whether", "Find out"),
        ((b"INSERT INTO patients", b"COMMIT", b"BEGIN"), False, "P1 IS enrolled", None),
    ],
)
def test_a_failure_says_whether_the_patient_was_enrolled(ward, words, passing, title, button):
    ward.a.send("Enrol a patient", "Check", tick=["yes"], patient="P1")
    ward.relay.spring(*words, passing=passing, cutting=True)
    ward.a.press("Enrol this patient")
    ward.a.sees(title)
    ward.a.inspect(f"failure-{len(words)}")
    assert len(enrolled(ward.one)) == ("outage" not in ward.a.page.inner_text("main"))
    if button:
        ward.a.press(button)
    else:
        ward.a.go("Show the receipt")
    assert (ward.a.large, len(enrolled(ward.one))) == (ward.one.receipt("P1").kit, 1)


def test_a_confirmation_shows_the_thing_itself(ward):
    made, office, pharmacy = (
        ward.one.receipt("N-035"),
        *map(ward.person, ("data-manager", "pharmacist")),
    )
    ward.a.send("Emergency unblinding", "Continue", patient="NOPE-9", reason="Rash")
    ward.a.sees("No patient 'NOPE-9'")
    pharmacy.send("Replace a kit", "Continue", kit="banana", reason="Broken")
    pharmacy.sees("There is no kit 'banana'")
    ward.one.record_outcome("N-035", 1)
    ward.one.enroll("M-1", site="MAN", factors={"Ventilated": "no"})
    head = ward.one.status().ledger_hash
    ward.a.go("Patients")
    ward.a.send("Withdraw: N-035", "Continue", reason="Moved")
    office.send("Record an outcome", "Record", tick=["Failure"], patient="N-035", reason="Died")
    (swapping := office.new_tab()).page.goto(f"{office.home}/swap?patient=N-035&other=M-1&reason=x")
    swapping.press("Continue")
    for tab in (ward.a, office, swapping):
        for fact in ("are you sure?", "LON", made.enrolled_at[:10], made.kit):
            tab.sees(fact)
        tab.inspect("sure")
    office.send("Pause or resume", "Continue", tick=["Pause it"], reason="Review")
    office.sees("2 of 20 patients")
    assert ward.one.status().ledger_hash == head


def test_a_receipt_warns_of_a_held_kit_and_the_pharmacist_learns_whom_to_call(ward):
    pharmacy, kit = ward.person("pharmacist"), ward.one.receipt("N-035").kit
    for tab in (ward.a, ward.b):
        tab.send("Patients")
        tab.go("Receipt: N-035")
    pharmacy.go("Stock")
    pharmacy.send("Hold: S1", "Continue", "Hold", reason="Fridge")
    pharmacy.sees(f"Call LON now: N-035 has {kit}")
    for tab in (ward.a, ward.b):
        tab.page.reload()
    ward.a.sees(f"DO NOT GIVE the kit {kit}")
    ward.a.inspect("held")
    assert (ward.a.large, ward.b.large) == ("Call the pharmacy", ward.two.receipt("N-035").kit)


def test_an_id_like_another_is_asked_about(ward):
    ward.man.send("Enrol a patient", "Check", tick=["yes"], patient="N035")
    ward.man.sees("very like the enrolled ID of another site")
    ward.a.send("Enrol a patient", "Check", tick=["yes"], patient="N035")
    ward.a.sees("very like the enrolled 'N-035'")
    ward.a.inspect("alike")
    assert enrolled(ward.one) == []
    ward.a.page.get_by_role("checkbox", name="a different person").check()
    ward.a.press("Check")
    ward.a.press("Enrol this patient")
    ward.a.sees("N035 is to have the kit")


def test_a_time_out_keeps_the_answers_and_what_bars_enrolment_shows_first(ward):
    kit = ward.two.receipt("N-035").kit
    ward.a.send("Enrol a patient", "Check", tick=["yes"], patient="P1")
    ward.b.send("Emergency unblinding", kit=kit.replace("-", ""), reason="Rash")
    sql(ward.db, "UPDATE sessions SET seen_at = '2000'")
    ward.b.press("Continue")
    ward.a.press("Enrol this patient")
    ward.a.sees("DID NOTHING")
    ward.a.fill(name="north", password=PASSWORD)
    ward.a.press("Sign in")
    ward.a.press("Enrol this patient")
    assert enrolled(ward.one) == [("P1", "LON", {"Ventilated": "yes"})]
    ward.b.page.reload()
    expect(ward.b.page.locator("#reason")).to_have_value("Rash")
    ward.b.press("Continue")
    ward.b.sees(f"Kit{kit}")
    doctor = ward.person("on-call")
    doctor.send("Emergency unblinding", "Continue", patient="N-36", reason="Rash")
    doctor.sees("with the site, or give “Or the kit's code”")
    ward.two.pause(reason="Review")
    ward.one.hold_kits("S2", reason="Fridge")
    for tab, why in ((ward.b, "B is paused"), (ward.man, "short of kits")):
        tab.go("Enrol a patient")
        tab.sees(why)
        assert tab.page.locator("#patient").count() == 0
