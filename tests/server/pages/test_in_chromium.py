"""The pages in a real browser."""

import json
import os
import re
import subprocess
import time
from pathlib import Path

import pytest

from rarsite import create_trial, open_trial
from tests.server.pages.person import Person
from tests.server.pages.reader import (
    EVERYONE,
    PASSWORD,
    PERSONAL,
    PUBLIC,
    RULES,
    C,
    D,
    M,
    O,
    P,
    S,
    asking,
)
from tests.serving import serving
from tests.support import DOSES, RARSITE, make_design


@pytest.mark.deep
@pytest.mark.parametrize(
    "scripts",
    [
        pytest.param(True, id="scripts on"),
        pytest.param(False, id="scripts off", marks=pytest.mark.deep),
    ],
)
def test_a_two_site_double_blind_trial(chromium, tmp_path, scripts):
    keys = {"factors": {"severity": ["mild", "severe"]}, "eligibility": ["Has consented"]}
    design = make_design(blinding="double", **keys)
    with create_trial(design, "t.db") as trial, serving("t.db", tmp_path) as server:
        staff = {}
        for name, role in {"LON": C, "MAN": C, P: P, D: D, O: O}.items():
            trial.add_user(name, role=role, site=trial.add_site(name).site if role == C else None)
            staff[name] = Person(chromium, server.url, scripts).accept(
                trial.invite_user(name).invitation
            )
        holds, kits = {}, {}
        for site in ("LON", "MAN"):
            pharmacist, nurse = staff[P], staff[site]
            pharmacist.go("Make kits")
            pharmacist.fill(shipment=site, control="6", treatment="6")
            pharmacist.tick(site, "Hold them")
            pharmacist.press("Make the kits")
            pharmacist.sees("12 kits")
            holds |= re.findall(r"(K\d{3}-\d{4})\s+(\w+) \(", pharmacist.page.inner_text("table"))
            pharmacist.go("Stock")
            pharmacist.go(f"Release: {site}")
            pharmacist.press("Continue")
            pharmacist.press("Release")
            pharmacist.sees("now in stock")
            nurse.go("Enrol a patient")
            nurse.fill(patient=f"{site}-1")
            nurse.tick("severe", "Has consented")
            nurse.press("Check the answers")
            nurse.page.get_by_role("button", name="Enrol this patient").dblclick()
            kits[site] = nurse.large
            nurse.page.reload()
            nurse.page.go_back()
            assert nurse.large == kits[site]
        assert [(p.patient, p.site, p.kit) for p in trial.patients().patients] == [
            (f"{site}-1", site, kit) for site, kit in kits.items()
        ]
        doctor = staff[O]
        doctor.page.get_by_role("button", name="Sign out").click()
        doctor.page.goto("/unblind")
        doctor.fill(name=O, password=PASSWORD, code=doctor.totp.at(time.time() + 30))
        doctor.press("Sign in")
        doctor.sees("only if the patient's care")
        for person, site, asked in (
            (staff["LON"], "LON", {"patient": "LON-1"}),
            (doctor, "MAN", {"kit": kits["MAN"]}),
        ):
            person.go("Emergency unblinding")
            person.fill(reason="Anaphylaxis", **asked)
            person.press("Continue")
            person.press("Show the treatment")
            assert person.large == holds[kits[site]]
        Path("export.csv").write_text("record_id,Alive\nLON-1,1\nMAN-1,0\n", "utf-8-sig")
        staff[D].go("Import outcomes")
        staff[D].page.set_input_files("#file", "export.csv")
        staff[D].press("See what it would change")
        staff[D].sees("It would be: 2 recorded")
        assert trial.status().pending == 2
        staff[D].press("Record these outcomes")
        staff[D].sees("Imported export.csv")
        assert [p.outcome for p in trial.patients().patients] == ["success", "failure"]
        assert trial.verify().ok
        assert [said for person in staff.values() for said in person.complaints] == []


@pytest.mark.deep
def test_several_arms_from_the_invitations_to_the_final_report(chromium, tmp_path):
    keys = {"arms": DOSES, "size": 20, "monitoring": {"looks": [8]}, "blinding": "double"}
    with create_trial(make_design(**keys), "t.db") as trial, serving("t.db", tmp_path) as server:
        trial.add_site("LON")
        for role in (C, D, P, S):
            trial.add_user(role, role=role, site="LON" if role == C else None, token=False)
        nurse, office, pharmacist, statistician = (
            Person(chromium, server.url).accept(trial.invite_user(role).invitation)
            for role in (C, D, P, S)
        )
        counts = dict.fromkeys(("control", "treatment1", "treatment2", "treatment3"), "12")
        pharmacist.send("Make kits", "Make", tick=["LON", "shelf now"], shipment="A", **counts)
        pharmacist.sees("48 kits")
        statistician.send("Change the size", "Continue", "Change", size="16", reason="Amended")
        statistician.sees("now 16 (was 20)")
        for number in range(10):
            nurse.send("Enrol a patient", "Check", "Enrol this", patient=f"P{number}")
            nurse.sees("is to have the kit")
            if number < 9:
                value = ["Success" if number % 3 else "Failure"]
                office.send("Record an outcome", "Record", tick=value, patient=f"P{number}")
            if number == 7:
                statistician.send("Planned look", "Make the look")
                statistician.sees("Advice for High")
                statistician.inspect("arms")
                statistician.send("Drop a treatment", "Continue", tick=["Low"], reason="Advised")
                statistician.inspect("arms")
                statistician.press("Drop it")
        office.send("Close enrolment", "Continue", "Close", reason="Funding")
        for step in ("first", "second"):
            office.send("Lock the data", "Continue", reason="Lost")
            office.inspect(step)
            office.press("Lock the data")
            office.sees("is now locked")
            if step == "first":
                statistician.send("Unlock the data", "Continue", tick=["mistake"], reason="Early")
                statistician.inspect(step)
                statistician.press("Unlock")
                statistician.sees("1 outcome pending again")
        with statistician.page.expect_download(timeout=60_000) as saved:
            statistician.send("Reports", "Download", tick=["the final report"])
        assert "Dropped early: Low" in Path(saved.value.path()).read_text()
        assert trial.verify().ok


@pytest.fixture
def demo():
    command = [*RARSITE, "demo", "--serve", "--json"]
    environment = os.environ | {"TMPDIR": os.getcwd()}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield json.loads("".join(iter(process.stdout.readline, "}\n")) + "}")
        finally:
            process.terminate()


def test_enrolment_by_keyboard_alone(chromium, demo):
    page = Person(chromium, demo["url"], scripts=False).page
    page.goto(demo["links"][C])

    def reach(target):
        for _ in range(25):
            page.keyboard.press("Tab")
            if target.and_(page.locator(":focus")).count():
                return
        raise AssertionError(f"Tab never reaches {target}")

    def enter():
        with page.expect_navigation():
            page.keyboard.press("Enter")

    reach(page.get_by_role("link", name="Enrol a patient"))
    enter()
    reach(page.get_by_label("Patient ID"))
    page.keyboard.type("N-100")
    for key in ("Tab", "ArrowDown", "Tab", "Space", "Tab", "Space"):
        page.keyboard.press(key)
    enter()
    reach(page.get_by_role("button", name="Enrol this patient"))
    enter()
    with open_trial(demo["database"]) as trial:
        made = trial.receipt("N-100")
    assert (page.inner_text(".large"), made.factors) == (made.kit, {"Severity": "severe"})


@pytest.mark.deep
def test_every_page_meets_wcag_fits_a_phone_and_is_marked_as_a_rehearsal(chromium, demo):
    person, seen = Person(chromium, demo["url"]), []
    page = person.page

    def check(*presses):
        """This page, and the one after each button."""
        seen.append(path := person.inspect(f"{len(seen):02}"))
        assert "REHEARSAL" in page.inner_text("header"), path
        if presses:
            person.press(presses[0])
            check(*presses[1:])

    with open_trial(demo["database"]) as trial:
        trial.add_user("newcomer", role=M)
        invitation, (first, *_) = (
            trial.invite_user("newcomer").invitation,
            trial.patients().patients,
        )
        own = next(p for p in trial.patients().patients if p.site == "NORTH").patient
    assert tuple(demo["links"]) == EVERYONE
    answers = f"patient=N-100&{asking('factor', 'Severity')}=mild"
    for criterion in ("Aged 18 or over", "Has given written consent"):
        answers += f"&{asking('criterion', criterion)}=yes"
    kits = "site=NORTH&control=3&treatment=3&hold=yes"
    tour = {
        None: {"/sign-in": ["Sign in"], invitation: ["Save"], "/invitation": []},
        C: {
            "/": [],
            "/enrol": ["Check"],
            f"/enrol/check?{answers}": ["Enrol this"],
            "/patients": [],
            f"/withdraw?patient={own}&reason=Moved": ["Continue", "Record"],
            "/flag": [],
            f"/unblind?patient={own}&reason=Anaphylaxis": ["Continue", "Show"],
            "/audit": [],
            "/nothing": [],
            "/sign-out": [],
            **{path: [] for path in PERSONAL},
            invitation: [],
        },
        P: {
            "/stock": ["Split"],
            f"/kits/make?shipment=N-2&{kits}": ["Make"],
            "/kits/release?shipment=N-2": ["Continue", "Release"],
            "/kits/hold": [],
            "/kits/discard?shipment=N-2&reason=Fridge": ["Continue"],
            "/kits/replace": [],
            "/kits/list": [],
        },
        S: {
            "/resize?size=90&reason=Amendment": ["Continue"],
            "/unlock": [],
            "/look": ["Make the look"],
            "/stop?reason=Advised": ["Continue"],
            "/reports": [],
            "/drop?arm=treatment&reason=Advised": ["Continue"],
        },
        M: {"/audit": [], "/verify": ["Verify"]},
        D: {
            "/pending": [],
            "/outcome": [],
            "/amend": [],
            f"/swap?patient=N-100&other={own}&reason=Slip": ["Continue", "Exchange"],
            "/pause?move=pause&reason=Review": ["Continue"],
            "/close?reason=Funding": ["Continue"],
            "/lock": [],
            "/sites": [],
            "/import": [],
        },
    }
    for role, stops in tour.items():
        if role:
            page.goto(demo["links"][role])
            home = person.home
        for path, presses in stops.items():
            own_page = role and path.partition("?")[0] in RULES
            page.goto(home + path if own_page else path)
            check(*presses)
    Path("late.csv").write_text(f"id,outcome\n{first.patient},missing\n")
    page.set_input_files("#file", "late.csv")
    person.press("See what")
    check()
    assert set(seen) == {*RULES, *PUBLIC, *PERSONAL}
    assert [said for said in person.complaints if "status of 40" not in said] == []
