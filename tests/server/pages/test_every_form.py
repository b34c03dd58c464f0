"""Each form that acts: sent twice, after a time-out, and after a change of account."""

import re
from concurrent.futures import ThreadPoolExecutor

from tests.server.pages.reader import (
    P1,
    WHY,
    YES,
    C,
    D,
    O,
    P,
    Reader,
    at,
    form_of,
    forms_for,
    hidden,
    readers,
    session_keys,
    words,
)
from tests.serving import staffed_trial
from tests.support import DOSES

READING = "/enrol", "/verify", "/reports"
SEVERAL = {"arms": DOSES, "monitoring": {"looks": [1]}, "size": 24}


def last_step(reader, path, form):
    """What the browser sends at the click that acts."""
    form = {name: value for name, value in form.items() if name not in YES}
    if path in ("/enrol/check", "/outcome", "/stock", "/kits/make", "/kits/list", "/look"):
        return form | {"csrf": reader.csrf, "once": f"first of {path}"}
    return hidden(reader.send_form(path, form))


def test_every_form_acts_once_and_only_for_its_own_account(server):
    with (
        staffed_trial(server.db, **SEVERAL) as (trial, tokens),
        staffed_trial(server.db, **SEVERAL) as (twin, twins),
    ):
        for each in (twin, trial):
            kit = [each.enroll(patient, site="LON") for patient in ("P2", "P1")][1].kit
        staff, untouched, walked = readers(server, tokens), twin.status().ledger_hash, []
        more = {
            "/kits/make": {f"treatment{k}": "2" for k in (1, 2, 3)},
            "/drop": {"arm": "treatment1"},
        }
        forms = {path: (roles[0], form) for path, roles, form in forms_for(kit) if form is not None}
        order = sorted(forms, key=lambda path: {"/stop": 1, "/lock": 2, "/unlock": 3}.get(path, 0))
        for path in (path for path in order if path not in READING):
            (role, form), head = forms[path], trial.status().ledger_hash
            reader = staff[role]
            sent = last_step(reader, path, form | more.get(path, {}))
            keys = [session_keys(server.db, each)[role] for each in (twins, tokens)]
            for key, page in ((keys[0], "/sign-in"), ("timed out", "/sign-in"), (keys[1], path)):
                other = Reader(server.url, cookies={"rarsite": key})
                reply = other.send_form(reader.home + path, sent)
                assert (
                    at(reply),
                    "othing was done" in reply.text or "DID NOTHING" in reply.text,
                ) == (
                    page,
                    True,
                ), (path, key)
                if key == "timed out" and "reason" in sent:
                    assert "reason=why" in hidden(reply)["next"]
            assert "did not say which trial" in words(reader.post(path, data=sent))
            assert trial.status().ledger_hash == head, path
            assert reader.send_form(path, sent).status_code == 200, path
            assert head != (head := trial.status().ledger_hash), path
            again = words(reader.send_form(path, sent))
            assert re.search("already DONE.*showed then|already enrolled", again), path
            assert trial.status().ledger_hash == head, path
            walked.append(path)
        assert (len(walked), twin.status().ledger_hash) == (24, untouched)
        assert trial.verify().ok


def test_clicks_that_race_unblind_once_and_each_sees_the_treatment(server):
    with staffed_trial(server.db) as (trial, tokens), ThreadPoolExecutor(4) as pool:
        trial.enroll("P1", site="LON")
        doctor = readers(server, tokens)[O]
        sure = form_of(doctor.send_form("/unblind", P1 | WHY))
        shown = list(pool.map(lambda _: words(doctor.send_form(*sure)), range(4)))
        assert all(re.search("was allocated (Drug|Placebo)", each) for each in shown)
        assert len(trial.audit(kind="unblind").entries) == 1


def test_a_form_acts_only_on_the_state_that_it_showed(server):
    with staffed_trial(server.db) as (trial, tokens):
        staff = readers(server, tokens)
        for patient in ("P1", "P2"):
            trial.record_outcome(trial.enroll(patient, site="LON").patient, 1)
        unblinding = form_of(staff[O].send_form("/unblind", P1 | WHY))
        correction = form_of(staff[D].send_form("/outcome", P1 | WHY | {"value": "failure"}))
        trial.swap_ids("P1", "P2", reason="Mixed up")
        head = trial.status().ledger_hash
        assert "has CHANGED" in words(staff[O].send_form(*unblinding))
        assert "has CHANGED" in words(staff[D].send_form(*correction))
        assert trial.status().ledger_hash == head


def test_a_form_that_was_refused_does_not_act_at_a_later_reload(server):
    with staffed_trial(server.db) as (trial, tokens):
        staff = readers(server, tokens)
        early = P1 | {"value": "failure", "once": "early"}
        assert staff[D].send_form("/outcome", early).status_code == 400
        check = form_of(staff[C].send_form("/enrol", {"patient": "P2"}))
        trial.enroll("P1", site="LON")
        trial.pause(reason="r")
        assert staff[C].send_form(*check).status_code == 409
        trial.resume(reason="r")
        for reply in (staff[D].send_form("/outcome", early), staff[C].send_form(*check)):
            assert "had been sent before" in words(reply)
        assert (trial.status().enrolled, trial.status().pending) == (1, 1)


def test_a_released_address_leads_to_an_empty_page(server):
    with staffed_trial(server.db) as (_, tokens):
        nurse = readers(server, tokens)[C]
        for old, new in (("/enrol/check", "/enrol"), ("/receipt", "/patients"), ("/flag", "/flag")):
            reply = nurse.get(f"{old}?patient=P7&factor-0=yes")
            assert (reply.url.path, "P7" in reply.text) == (nurse.home + new, False)


def test_a_remedy_says_whose_page_it_names(server):
    with staffed_trial(server.db) as (trial, tokens):
        staff = readers(server, tokens)
        said = words(staff[O].send_form("/unblind", P1 | WHY))
        assert ("with the site" in said, "“Patients”" in said) == (True, False)
        trial.pause(reason="r")
        assert "“Pause or resume” (a page for a data-manager)" in words(staff[C].open("/enrol"))


def test_an_old_tab_lifts_no_later_pause_or_hold(server):
    with staffed_trial(server.db) as (trial, tokens):
        staff, kit = readers(server, tokens), trial.enroll("P1", site="LON").kit
        trial.pause(reason="Holiday")
        trial.hold_kits("S1", reason="In transit")
        resuming = form_of(staff[D].send_form("/pause", WHY | {"move": "resume"}))
        releasing = form_of(staff[P].send_form("/kits/release", {"shipment": "S1"}))
        trial.resume(reason="Back")
        trial.pause(reason="SAFETY")
        trial.release_kits("S1")
        trial.hold_kits("S1", reason="RECALL")
        assert re.search("has CHANGED.*SAFETY", words(staff[D].send_form(*resuming)))
        assert re.search("has CHANGED.*RECALL", words(staff[P].send_form(*releasing)))
        assert f"Call LON now: P1 has {kit}" in words(staff[P].open("/stock"))


def test_an_emergency_is_helped_with_a_near_miss(server):
    with staffed_trial(server.db) as (trial, tokens):
        doctor, kit = readers(server, tokens)[O], trial.enroll("N-035", site="LON").kit
        for typed, said in (("N35", "like the enrolled 'N-035'"), (kit, "That is a kit's code")):
            assert said in words(doctor.send_form("/unblind", WHY | {"patient": typed}))
