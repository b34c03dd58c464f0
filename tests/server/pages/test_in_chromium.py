"""The pages in a real browser. Set RARSITE_SCREENSHOTS to a folder to keep a picture of each."""

import json
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

import pyotp
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from rarsite import create_trial, open_trial
from tests.server.pages.reader import EVERYONE, PASSWORD, PUBLIC, RULES, C, D, M, O, P, S
from tests.serving import serving
from tests.support import RARSITE, make_design

SCREENSHOTS = os.environ.get("RARSITE_SCREENSHOTS")
WCAG = {"runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}}
PHONE, DESKTOP = {"width": 320, "height": 640}, {"width": 1200, "height": 700}


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if path is None:
        pytest.skip("Install Chromium, as 'chromium' on the PATH, to test the pages in a browser.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=["--disable-quic"])
        yield browser
        browser.close()


@pytest.fixture
def chromium(browser):
    yield browser
    for context in browser.contexts:
        context.close()


class Person:
    def __init__(self, browser, url, scripts=True):
        self.page = browser.new_context(base_url=url, java_script_enabled=scripts).new_page()
        self.complaints = []
        self.page.on("console", lambda said: self.complaints.append(said.text))

    def go(self, link):
        self.page.get_by_role("link", name=link, exact=True).first.click()

    def press(self, button):
        self.page.get_by_role("main").get_by_role("button", name=button).first.click()

    def fill(self, **boxes):
        for name, text in boxes.items():
            self.page.locator(f"#{name}").fill(text)

    def tick(self, *labels):
        for label in labels:
            self.page.get_by_label(label).check()

    def sees(self, text):
        expect(self.page.get_by_role("main")).to_contain_text(text, timeout=60_000)

    @property
    def large(self):
        return self.page.locator(".large").inner_text()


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
            person = staff[name] = Person(chromium, server.url, scripts)
            person.page.goto(trial.invite_user(name).invitation)
            totp = pyotp.TOTP(person.page.locator(".code").inner_text().replace(" ", ""))
            person.fill(password=PASSWORD, again=PASSWORD, code=totp.now())
            person.press("Save and sign in")
            person.sees("T is open")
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
        doctor.fill(name=O, password=PASSWORD, code=totp.at(time.time() + 30))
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
    person, axe, seen = Person(chromium, demo["url"]), Axe(), []
    page = person.page

    def check(*presses):
        """This page, and the one after each button."""
        page.wait_for_load_state()
        seen.append(path := re.sub(r"http://[^/]+|\?.*", "", page.url))
        assert "REHEARSAL" in page.inner_text("header"), path
        assert axe.run(page, options=WCAG).response["violations"] == [], path
        for size in (PHONE, DESKTOP):
            page.set_viewport_size(size)
            assert page.evaluate("document.documentElement.scrollWidth") <= size["width"], path
            if SCREENSHOTS:
                name = f"{size['width']}-{len(seen):02}{path.replace('/', '-')}.png"
                page.screenshot(path=Path(SCREENSHOTS, name), full_page=True)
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
    answers = "patient=N-100&factor-0=mild&criterion-0=yes&criterion-1=yes"
    kits = "site=NORTH&control=3&treatment=3&hold=yes"
    tour = {
        None: {"/sign-in": ["Sign in"], invitation: ["Save"], "/invitation": []},
        C: {
            "/": [],
            "/enrol": ["Check"],
            f"/enrol/check?{answers}": ["Enrol this"],
            "/patients": [],
            f"/withdraw?patient={own}&reason=Moved": ["Record"],
            "/flag": [],
            f"/unblind?patient={own}&reason=Anaphylaxis": ["Continue", "Show"],
            "/audit": [],
            "/nothing": [],
            "/sign-out": [],
        },
        P: {
            "/stock": ["Split"],
            f"/kits/make?shipment=N-2&{kits}": ["Make"],
            "/kits/release?shipment=N-2": ["Release"],
            "/kits/hold": [],
            "/kits/discard?shipment=N-2&reason=Fridge": ["Continue"],
            "/kits/replace": [],
            "/kits/list": [],
        },
        S: {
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
            f"/swap?patient=N-100&other={own}&reason=Slip": ["Exchange"],
            "/pause": [],
            "/sites": [],
            "/import": [],
        },
    }
    for role, stops in tour.items():
        if role:
            page.goto(demo["links"][role])
        for path, presses in stops.items():
            page.goto(path)
            check(*presses)
    Path("late.csv").write_text(f"id,outcome\n{first.patient},missing\n")
    page.set_input_files("#file", "late.csv")
    person.press("See what")
    check()
    assert set(seen) == {*RULES, *PUBLIC}
    assert [said for said in person.complaints if "status of 40" not in said] == []
