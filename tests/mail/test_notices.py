"""Who is told what, and how often."""

import re

from tests.mail.staff import addressed_trial
from tests.support import followed_for, run_patients, stock

UNBLINDING = [(role, "T: emergency unblinding") for role in ("monitor", "statistician")]


def test_enrolments_and_unblindings_reach_their_roles_without_arm_or_reason(box, start):
    with addressed_trial(blinding="double") as trial:
        poll = start()
        kit = trial.enroll("P1", site="lon").kit
        trial.enroll_manually("P2", "treatment", site="MAN", reason="Zebra")
        trial.add_user("late", role="coordinator", site="LON", email="late@example.org")
        poll()
        assert "Patient P1 was enrolled at LON." in box.messages[0].get_content()
        assert box.take() == [("LON", "T: enrolment at LON"), ("MAN", "T: enrolment at MAN")]
        spare = next(iter(stock(trial)))
        for asked, told in (
            ({"patient": "P1"}, "Patient P1"),
            ({"kit": kit}, "A kit of patient P1"),
            ({"kit": spare}, f"Kit {spare}"),
        ):
            trial.unblind(**asked, reason="Zebra")
            poll()
            assert box.messages[0].get_content().startswith(f"{told} was unblinded")
            assert box.take() == UNBLINDING
    assert not re.search(rb"(?i)zebra|placebo|drug|control|treatment|rehearsal", b"".join(box.raw))


def test_a_rehearsal_is_marked(box, start):
    with addressed_trial(seed="s") as trial:
        poll = start()
        trial.enroll("P1", site="LON")
        poll()
    assert box.messages[0].get_content().startswith("REHEARSAL")
    assert box.take() == [("LON", "[REHEARSAL] T: enrolment at LON")]


def test_low_stock_is_told_once_each_time_that_it_happens(db, box, start):
    low = [("pharmacist", "T: LON is low on kits")]
    with addressed_trial(db, blinding="double") as trial:
        poll = start(db)
        stock(trial, control=5, treatment=5, shipment="small")
        for _ in range(2):
            poll()
            assert box.take() == []
            trial.hold_kits("LON", reason="Too warm")
            poll()
            assert box.take() == low
            stock(trial, "MAN")
            start(db)()
            assert box.take() == []
            trial.release_kits("LON")
        for shipment in ("LON", "small", "MAN"):
            trial.hold_kits(shipment, reason="Recalled")
        poll()
        assert box.take() == [("pharmacist", "T: LON is short of kits")]


def test_expiry_is_noticed_as_days_pass_but_not_at_a_closed_site(box, start, clock):
    clock("2040-01-01")
    with addressed_trial(blinding="double") as trial:
        for site in ("LON", "MAN"):
            stock(trial, site, expires="2040-03-31")
        trial.close_site("MAN", reason="Left")
    poll = start()
    for day, words in (
        ("02-29", []),
        ("03-01", ["expiring"]),
        ("03-31", []),
        ("04-01", ["expired"]),
        ("04-02", []),
    ):
        clock(f"2040-{day}")
        poll()
        assert box.take() == [("pharmacist", f"T: {word} kits at LON") for word in words]


def test_each_look_is_told_once_and_to_an_address_given_later(box, start):
    with addressed_trial(monitoring={"looks": [6, 10]}) as trial:
        for name in ("LON", "MAN", "statistician"):
            trial.set_email(name, None)
        poll = start()
        run_patients(trial, 6)
        poll()
        trial.set_email("statistician", "new@example.org")
        poll()
        assert box.take() == [("new", "T: look 1 is due")]
        run_patients(trial, 1, start=6)
        poll()
        assert box.take() == []
        run_patients(trial, 3, start=7)
        poll()
        assert box.take() == [("new", "T: look 2 is due")]


def test_users_text_adds_no_header(box, start):
    site = "Zürich =?utf-8?q?=0D=0ABcc:_x@example.org?="
    with addressed_trial() as trial:
        trial.add_site(site)
        trial.add_user("z", role="coordinator", site=site, email="z@example.org")
        poll = start()
        trial.enroll("Pé1", site=site)
        poll()
    (message,) = box.messages
    assert "Bcc" not in message
    assert message["Subject"] == f"T: enrolment at {site.replace('=?', '= ?')}"
    assert f"Patient Pé1 was enrolled at {site}." in message.get_content()


def test_a_look_that_falls_due_with_no_act_is_told(box, start, hours):
    with addressed_trial(monitoring={"looks": [2]}, outcome=followed_for("3 hours")) as trial:
        run_patients(trial, 2)
        poll = start()
        poll()
        box.take()
        poll()
        assert box.take() == []
        hours(3)
        poll()
        assert box.take() == [("statistician", "T: look 1 is due")]
