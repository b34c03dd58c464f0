import csv
import io
import re
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.mail.smtp import mailbox
from tests.server.pages.reader import (
    EVERYONE,
    P1,
    RULES,
    WHY,
    YES,
    C,
    D,
    M,
    O,
    P,
    Reader,
    S,
    asking,
    form_of,
    forms_for,
    hidden,
    readers,
    words,
)
from tests.serving import serving, staffed_trial
from tests.support import dump

ONE_LOOK = {"monitoring": {"looks": [1]}}
ASKING = {"factors": {"severity": ["mild", "severe"]}, "eligibility": ["Adult", "Consented"]}
SEVERITY = asking("factor", "severity")
ADULT, CONSENTED = (asking("criterion", each) for each in ASKING["eligibility"])
ANSWERS = P1 | {SEVERITY: "severe", ADULT: "yes", CONSENTED: "yes"}


def beside(reply, field):
    found = re.search(f'id="{field}-error">(.*?)</p>', reply.text, re.S)
    return found[1] if found else ""


@pytest.mark.deep
def test_every_page_with_every_role(server):
    with staffed_trial(server.db, **ONE_LOOK) as (trial, tokens):
        tokens["leaver"] = trial.add_user("leaver", role=C, site="LON").token
        staff = readers(server, tokens)
        trial.revoke_user("leaver")
        outsiders = [
            staff["leaver"],
            Reader(server.url),
            Reader(server.url, cookies={"rarsite": "x"}),
        ]
        outsiders.append(Reader(server.url, headers={"Authorization": f"Bearer {tokens[S]}"}))
        for outsider in outsiders:
            outsider.home = staff["leaver"].home
        trial.enroll("P2", site="LON")
        for path, allowed, form in forms_for(trial.enroll("P1", site="LON").kit):
            head, query = trial.status().ledger_hash, P1 if "check" in path or "rec" in path else {}
            for outsider in outsiders:
                for reply in (outsider.open(path), outsider.send_form(path, form or {})):
                    assert reply.url.path == "/sign-in", path
            for role in EVERYONE:
                reply = staff[role].open(path, **query)
                expected = 403 if role not in allowed else 404 if path == "/not-found" else 200
                assert reply.status_code == expected, (path, role, words(reply))
                assert (f'href="{staff[role].home}/unblind"' in reply.text) == (role in (C, O))
                assert "default-src 'none'" in reply.headers["content-security-policy"]
                assert reply.headers["cache-control"] == "no-store"
                assert not re.search("<script|style=|//", reply.text)
                if role not in allowed:
                    assert staff[role].send_form(path, form or {}).status_code == 403, (path, role)
            for token in ("", staff["MAN"].csrf):
                forged = staff[allowed[0]].send_form(path, (form or {}) | {"csrf": token})
                assert (forged.status_code, "Nothing was done" in forged.text) == (403, True), path
            if path in ("/receipt", "/withdraw", "/flag", "/unblind"):
                assert staff["MAN"].send_form(path, form or P1).status_code == 403, path
            assert trial.status().ledger_hash == head, path
            for role in allowed if form is not None else ():
                reply = staff[role].send_form(path, form)
                assert reply.status_code == 200, (path, words(reply))
        kinds = {entry.kind for entry in trial.audit().entries if entry.login.startswith("token:")}
        assert kinds == {
            *("allocation", "withdraw", "flag", "unblind", "outcome", "amend", "swap", "pause"),
            *("site-close", "look", "kits", "release", "hold", "write-off", "replace"),
            *("planned-look", "stop", "resize", "lock", "unlock"),
        }
        assert "P2" not in words(staff["MAN"].open("/patients"))
        assert trial.verify().ok


@pytest.mark.deep
def test_each_role_can_download_only_its_own_files(server):
    offers = {"open": EVERYONE, "audit": (D, S, M), "patients.csv": (D, S), "patients.xlsx": (D, S)}
    offers |= dict.fromkeys(("unblinded", "closed", "final", "archive"), (S,))
    with staffed_trial(server.db, **ONE_LOOK) as (trial, tokens):
        staff, kit = readers(server, tokens), trial.enroll("P1", site="LON").kit
        trial.record_outcome("P1", 1)
        for what, advice in (("closed", "Make it first"), ("final", "no final analysis")):
            assert advice in words(staff[S].send_form("/reports", {"what": what}))
        trial.look()
        trial.close_enrolment(reason="r")
        trial.lock()
        for what, allowed in offers.items():
            for role in EVERYONE:
                reply = staff[role].send_form("/reports", {"what": what})
                assert ("content-disposition" in reply.headers) == (role in allowed), (what, role)
        (row,) = csv.DictReader(
            io.StringIO(staff[S].send_form("/reports", {"what": "unblinded"}).text)
        )
        assert row["arm"] == trial.unblind("P1", reason="r").arm
        packed = staff[P].send_form("/kits/list", {"shipment": "S1", "file": ".csv"})
        assert re.search(f"{kit},LON,S1,{row['arm']},", packed.text)


def test_no_page_or_mail_gives_an_arm_or_advice_to_a_blinded_role(tmp_path):
    keys = {"monitoring": {"looks": [8], "spending": "pocock"}, "allocation": {"target": "equal"}}
    with (
        staffed_trial("t.db", kits=12, **keys) as (trial, tokens),
        mailbox() as box,
        serving("t.db", tmp_path, *box.options) as server,
    ):
        for role in EVERYONE:
            trial.set_email(f"the {role}", f"{role}@example.org")
        staff, seen = readers(server, tokens), []
        for number in range(1, 13):
            seen.append(staff[C].send_form("/enrol/check", {"patient": f"P{number}"}))
        for row in trial.export(unblinded=True).patients:
            trial.record_outcome(row.patient, int(row.arm == "treatment"))
        assert "Drug" in staff[P].open("/kits/make").text
        assert re.search(
            "Drug|Placebo", staff[O].send_form("/unblind", P1 | YES | {"reason": "SECRET"}).text
        )
        box.wait_for(12 + 2 + 1 + 1)  # the enrolments, the unblinding, the look and the low stock
        for path, allowed, form in forms_for(trial.receipt("P1").kit):
            if path in ("/drop", "/stop"):
                form = form | {"reason": "For benefit"}
            if allowed[0] in (P, S):
                shown = staff[allowed[0]].send_form(path, form)
                assert ("BENEFIT" in shown.text) == (path == "/look")
                assert allowed[0] == S or not re.search("success|failure", shown.text)
            for role in (C, "MAN", D, M, O):
                seen += [staff[role].open(path), staff[role].open(path, unblinded="true", **P1)]
                if path != "/unblind":
                    seen.append(staff[role].send_form(path, (form or {}) | {"unblinded": "true"}))
        for what in ("audit", "patients.csv", "unblinded", "closed", "final", "archive"):
            seen += [staff[role].send_form("/reports", {"what": what}) for role in (C, D, M, O)]
        assert trial.status().stopped
    mail = "".join(str(each["Subject"]) + each.get_content() for each in box.messages)
    text = "".join(re.sub('"data:.*?"', "", reply.text) for reply in seen)
    text += server.log.read_text() + mail
    assert sum(reply.status_code == 200 for reply in seen) > 80
    assert ("planned-look" in text, "SECRET" in text, "SECRET" in mail) == (True, True, False)
    assert not re.findall(
        r"(?i)drug|placebo|\bcontrol\b|\(treatment|benefit|boundary|>treatment", text
    )
    stored = dump("t.db")
    secrets = [stored["seeds"][0]["seed"], *(row["salt"] for row in stored["ledger"])]
    assert [secret for secret in secrets if secret in text] == []


def test_markup_in_every_text_field_stays_text(server):
    bad = "<b>'\"&x"
    design = {
        "name": f"T{bad}",
        "arms": {"control": f"C{bad}", "treatment": f"D{bad}"},
        "outcome": {"name": bad, "success": [f"s{bad}"], "failure": [f"f{bad}"]},
        "factors": {f"F{bad}": [bad, "other"]},
        "eligibility": [bad],
    }
    with staffed_trial(server.db, **design, **ONE_LOOK) as (trial, tokens):
        trial.add_site(bad)
        tokens["odd"] = trial.add_user(bad, role=C, site=bad).token
        staff, pages = readers(server, tokens), []
        made = RULES["/kits/make"][1] | {"shipment": bad, "site": bad, "lot": bad, "hold": "no"}
        pages.append(staff[P].send_form("/kits/make", made | {"control": "9", "treatment": "9"}))
        answers = {
            "patient": bad,
            asking("factor", f"F{bad}"): bad,
            asking("criterion", bad): "yes",
        }
        pages += [staff["odd"].send_form(path, answers) for path in ("/enrol", "/enrol/check")]
        pages.append(
            staff[D].send_form(
                "/import", {"file": ("<b>.csv", f"id,outcome\n{bad},s{bad}".encode())}
            )
        )
        pages.append(staff[D].send_form("/import", hidden(pages[-1])))
        assert [page.status_code for page in pages] == [200] * 5
        pages.append(Reader(server.url).open(trial.invite_user("north").invitation))
        pages.append(Reader(server.url).sign_in(bad, bad, password=bad, code=bad, next=bad))
        for path, (allowed, _) in RULES.items():
            reader = staff["odd" if allowed[0] == C else allowed[0]]
            empty = reader.open(path)
            names = set(re.findall(r'<(?:input|select|textarea)[^>]* name="(.*?)"', empty.text))
            typed = dict.fromkeys(names - {"csrf", "once"}, bad)
            pages += [empty, reader.open(path, **typed | {"patient": bad, "start": bad})]
            steps = {}, YES, YES | {"undo": "", "kit": ""}
            pages += [reader.send_form(path, typed | step) for step in steps]
        assert {"withdraw", "unblind", "hold"} <= {e.kind for e in trial.audit().entries}
    assert [page.url.path for page in pages if page.status_code >= 500] == []
    assert all("&lt;b&gt;&#39;&#34;&amp;x" in page.text for page in pages)
    assert [page.url.path for page in pages if "<b>'" in page.text or "<b>." in page.text] == []


def test_errors_stand_beside_their_fields_and_the_answers_are_kept(server):
    with staffed_trial(server.db, **ASKING, patient_id_pattern="P?[0-9]+") as (trial, tokens):
        nurse = readers(server, tokens)[C]
        reply = nurse.send_form("/enrol", {"patient": "=1", CONSENTED: "yes"})
        assert [bool(beside(reply, name)) for name in ANSWERS] == [True, True, True, False]
        assert re.search(f'value="=1".*name="{CONSENTED}" value="yes" checked', reply.text, re.S)
        assert "pattern" in beside(nurse.send_form("/enrol", ANSWERS | {"patient": "X"}), "patient")
        assert nurse.send_form("/enrol/check", ANSWERS | {ADULT: ""}).status_code == 400
        assert trial.status().enrolled == 0
        nurse.send_form("/enrol/check", ANSWERS | {"patient": "7"})
        alike = nurse.send_form("/enrol", ANSWERS | {"patient": "007"})
        assert "use “This is a different person”" in beside(alike, "distinct")
        tick = {"distinct": re.search('name="distinct"[^>]* value="(.*?)"', alike.text)[1]}
        assert beside(nurse.send_form("/enrol", ANSWERS | tick | {"patient": "07"}), "distinct")
        checking = nurse.send_form("/enrol", ANSWERS | tick | {"patient": "007"})
        assert "similar ID" in words(checking)
        nurse.send_form("/enrol/check", hidden(checking))
        again = nurse.send_form("/enrol", ANSWERS | {"patient": "007"})
        assert "already enrolled" in beside(again, "patient")
        assert trial.receipt("007").kit not in again.text
        trial.amend("007", new_id="700", reason="Typo")
        assert beside(nurse.send_form("/enrol/check", hidden(checking)), "distinct")
        assert trial.status().enrolled == 2
        trial.pause(reason="r")
        assert "reopen it with “Pause or resume”" in words(nurse.send_form("/enrol", ANSWERS))


def test_clicks_back_and_reloads_enrol_once(server):
    with staffed_trial(server.db, **ASKING) as (trial, tokens), ThreadPoolExecutor(4) as pool:
        nurse = readers(server, tokens)[C]
        checking = nurse.send_form("/enrol", ANSWERS)
        assert ("severity severe" in words(checking), trial.status().enrolled) == (True, 0)
        receipts = list(
            pool.map(lambda _: nurse.send_form("/enrol/check", hidden(checking)), range(4))
        )
        receipts += [nurse.open(str(checking.url)), nurse.open(str(receipts[0].url))]
        kit = trial.receipt("P1").kit
        assert all(f'class="large">{kit}<' in receipt.text for receipt in receipts)
        assert sum("already enrolled" not in receipt.text for receipt in receipts[:5]) == 1
        assert "DIFFER" in nurse.send_form("/enrol/check", ANSWERS | {SEVERITY: "mild"}).text
        assert (trial.status().enrolled, trial.receipt("P1").factors) == (1, {"severity": "severe"})


def test_an_open_trials_receipt_names_the_arm(server):
    with staffed_trial(server.db, blinding="open") as (trial, tokens):
        receipt = readers(server, tokens)[C].send_form("/enrol/check", P1)
        assert f'class="large">{trial.receipt("P1").arm_label}<' in receipt.text


def test_unblinding_needs_a_reason_and_a_confirmation(server):
    with staffed_trial(server.db) as (trial, tokens):
        doctor, kit = readers(server, tokens)[O], trial.list_kits().kits[0]
        assert beside(doctor.send_form("/unblind", {"kit": kit.kit} | YES), "reason")
        assert "not both" in words(doctor.send_form("/unblind", P1 | WHY | {"kit": kit.kit}))
        assert "no kit" in beside(doctor.send_form("/unblind", WHY | YES | {"kit": "K1"}), "kit")
        sure = doctor.send_form("/unblind", WHY | {"kit": kit.kit})
        doctor.open("/unblind", **hidden(sure))
        assert (kit.arm_label in sure.text, trial.audit(kind="unblind").entries) == (False, ())
        assert f'value="{kit.kit}"' in doctor.send_form(*form_of(sure, "Go back")).text
        stale = doctor.send_form("/unblind", hidden(sure) | {"csrf": "old"})
        assert (f'value="{kit.kit}"' in stale.text, kit.arm_label in stale.text) == (True, False)
        sure = doctor.send_form("/unblind", WHY | {"kit": kit.kit})
        shown = words(doctor.send_form(*form_of(sure)))
        assert re.search(f"{kit.kit} holds {kit.arm_label}.*take it away", shown)


def test_a_page_that_offered_an_old_look_makes_no_new_one(server):
    with staffed_trial(server.db, monitoring={"looks": [1, 2]}) as (trial, tokens):
        statistician = readers(server, tokens)[S]
        trial.record_outcome(trial.enroll("P1", site="LON").patient, 1)
        trial.look()
        again = hidden(statistician.open("/look"))
        trial.record_outcome(trial.enroll("P2", site="LON").patient, 1)
        assert "Make the look" in words(statistician.send_form("/look", again))
        assert trial.status().latest_look == 1


def test_an_import_records_only_what_was_shown(server):
    with staffed_trial(server.db) as (trial, tokens):
        office = readers(server, tokens)[D]
        for patient in ("P1", "P2"):
            trial.enroll(patient, site="LON")
        file = {"file": ("export.csv", b"id;visit;done\r\nP1;a;0\r\nP1;b;1\r\nP2;b;0\r\n")}
        assert "“Column of outcomes”" in beside(office.send_form("/import", file), "outcome-column")
        file["outcome-column"] = "done"
        assert "“Visits to take”" in beside(office.send_form("/import", file), "event")
        preview = office.send_form("/import", file | {"event": "b\r\n"})
        assert ("P1 pending success" in words(preview), trial.status().pending) == (True, 2)
        trial.record_outcome("P2", 1)
        stale = office.send_form("/import", hidden(preview) | WHY)
        assert (stale.status_code, "P2 success failure" in words(stale)) == (409, True)
        assert beside(office.send_form("/import", hidden(stale)), "reason")
        assert trial.status().pending == 1
        again = office.send_form("/import", hidden(stale))
        for before in ("Outcomes imported", "already DONE"):
            said = words(office.send_form("/import", hidden(again) | WHY))
            assert re.search(f"{before}.*1 recorded, 1 corrected", said)
        assert [e.details["file"] for e in trial.audit(kind="import").entries] == ["export.csv"]
        assert office.send_form("/import", {"rows": "AAAA"}).status_code == 400


@pytest.mark.parametrize("path", ["/patients", "/pending", "/audit?kind=allocation"])
def test_a_list_can_be_paged_through_and_searched(server, path):
    with staffed_trial(server.db, size=60, blinding="open") as (trial, tokens):
        everyone = [trial.enroll(f"ID{number:02}", site="LON").patient for number in range(55)]
        office = readers(server, tokens)[D]
        first = office.open(path)
        following = re.search(r'href="([^"]*)">Next page', first.text)[1]
        second = office.open(following.replace("&amp;", "&"))
        found = [re.findall(r"ID\d\d", words(reply)) for reply in (first, second)]
        assert (len(found[0]), "Next page" in second.text) == (50, False)
        assert found[0] + found[1] == everyone[:: 1 if path == "/pending" else -1]
        searched = office.open(path.partition("?")[0], search="id07", patient="id07")
        assert re.findall(r"ID\d\d", words(searched)) == ["ID07"]


@pytest.mark.deep
def test_long_work_holds_up_neither_its_page_nor_other_people(server):
    slow = {
        "analysis": {"test": "rerandomization", "reruns": 3_000_000},
        "monitoring": {"looks": [15]},
    }
    with staffed_trial(server.db, **slow) as (trial, tokens):
        staff = readers(server, tokens)
        for number in range(15):
            trial.record_outcome(trial.enroll(f"P{number}", site="LON").patient, number % 2)
        with staff[S].stream(
            "POST", f"{staff[S].home}/look", data={"csrf": staff[S].csrf, "offer": "make 1"}
        ) as reply:
            chunks = reply.iter_text()
            first = next(chunks)
            assert ("Working on it" in first, "Advice" in first) == (True, False)
            assert staff[C].send_form("/enrol/check", {"patient": "NEW"}).status_code == 200
            assert "Advice" in "".join(chunks)


@pytest.mark.deep
def test_a_busy_database_is_still_read_and_a_wrong_address_gets_a_page(tmp_path):
    with staffed_trial("t.db") as (_, tokens), serving("t.db", tmp_path) as server:
        nurse = readers(server, tokens)[C]
        with closing(sqlite3.connect("t.db", isolation_level=None)) as other:
            other.execute(
                "UPDATE sessions SET seen_at = strftime('%Y-%m-%dT%H:%M:%fZ', 'now', '-5 minutes')"
            )
            other.execute("BEGIN IMMEDIATE")
            assert nurse.signed_in
        lost = nurse.get("/enrl", headers={"Accept": "text/html"})
        assert (lost.status_code, f'href="{nurse.home}/unblind"' in lost.text) == (404, True)
        assert nurse.get("/demo?key=x").status_code == 404
