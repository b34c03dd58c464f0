"""A pull from REDCap gives what its export would, or records nothing and says why."""

import gzip
import json
import re
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from urllib.request import OpenerDirector

import pytest

from rarsite import InputError, create_trial, open_trial, read_outcomes, read_redcap
from rarsite.remote.client import RemoteTrial
from rarsite.remote.redcap import api
from tests.exchange.redcap_stand_in import TOKEN, Reply, as_json, standing_in
from tests.serving import staffed_trial
from tests.support import dump, entries, flat, make_design

DB = "rarsite.db"
EVENT, FORM, INSTANCE = "redcap_event_name", "redcap_repeat_instrument", "redcap_repeat_instance"
VISITS = {"entry_arm_1": ["entry"], "week_1_arm_1": ["follow_up"], "year_2_arm_1": ["follow_up"]}


def record(patient, vital="", **others):
    return {"screening_no": patient, "surname": "Smith", "vital": vital} | others


@pytest.fixture
def redcap(monkeypatch):
    monkeypatch.setenv("RARSITE_REDCAP_TOKEN", TOKEN)
    monkeypatch.setattr(api, "PAUSES", (0, 0))
    records = [record("P1", "1", died="1"), record("P2", "0"), record("P3"), record("S9")]
    with standing_in(records) as running:
        yield running


@pytest.fixture
def pull(cli, redcap):
    """Runs the command on a trial of P1 to P4. A failure must change nothing."""
    with create_trial(make_design(), DB) as trial:
        for number in range(1, 5):
            trial.enroll(f"P{number}")

    def run(options="", code=0):
        before = dump(DB)
        usual = {"--redcap": redcap.url, "--outcome-column": "vital"}
        others = " ".join(f"{name} {value}" for name, value in usual.items() if name not in options)
        ran = cli(f"import {others} {options}", code=code)
        after = dump(DB)
        assert TOKEN.lower() not in f"{ran}{after}".lower()
        assert code == 0 or after == before
        return ran

    return run


def versions():
    return [row["version"] for row in dump(DB)["ledger"] if row["kind"] == "import"]


def test_a_pull_reads_two_fields_and_shows_each_label(pull, redcap):
    redcap.zipped, redcap.project_id = True, "17"
    shown = flat(pull().out)
    assert "Imported REDCap project 17: 2 recorded, 0 corrected, 0 unchanged." in shown
    assert "1 still blank, 1 never enrolled No row: for 1 enrolled patient" in shown
    assert "1 Alive success 0 Dead failure 9 Asked, no answer not in the design UNK Unk" in shown
    common = {"token": TOKEN, "format": "json", "returnFormat": "json"}
    fields = {"fields[0]": "screening_no", "fields[1]": "vital", "fields[2]": "follow_up_complete"}
    assert redcap.requests == [
        common | {"content": "project"},
        common | {"content": "metadata"},
        common | {"content": "record", "type": "flat", "rawOrLabel": "raw"} | fields,
    ]
    with open_trial(DB) as trial:
        assert trial.verify().ok
        (entry,) = trial.audit(kind="import").entries
    project = {"address": redcap.url, "project_id": 17, "project_title": "NAC follow-up"}
    assert project.items() <= entry.details.items()


def test_a_code_that_contradicts_its_label_is_pointed_out(pull):
    ran = pull("--outcome-column died --dry-run --json")
    dead = {"code": "1", "label": "Dead", "meaning": "success", "label_means": "failure"}
    assert ran.json["codes"][0] == dead
    assert "'1' is read as success, but REDCap labels it 'Dead'" in ran.err
    assert "1 Yes success 0 No failure" in flat(pull("--outcome-column well").out)


def test_a_pull_with_nothing_new_or_with_records_missing_writes_nothing(pull, redcap):
    pull()
    before = dump(DB)
    for kept in (4, 1, 0):
        redcap.records, redcap.title = redcap.records[:kept], "Renamed"
        result = pull("--json").json
        assert (result["changed"], result["absent"]) == (False, 4 - min(kept, 3))
    assert dump(DB) == before


def test_another_project_needs_a_reason_once(pull, redcap, cli):
    pull()
    Path("a.csv").write_text("id,outcome\nP4,1\n")
    cli("import a.csv")
    redcap.project_id = 18
    assert "but the last was from 'NAC follow-up' (project 17 at" in pull(code=2).err
    assert "The change of project will need --reason." in pull("--dry-run").out
    assert pull("--reason Moved --json").json["previous_project"]["id"] == 17
    assert not pull("--json").json["changed"]
    assert versions() == [2, 1, 2]
    with standing_in([], project_id=18) as elsewhere:
        assert "--reason" in pull(f"--redcap {elsewhere.url}", code=2).err


def test_one_bad_record_stops_the_whole_pull(pull, redcap):
    redcap.records[2]["vital"] = "9"
    assert "Row 4: '9' is not a value of the outcome" in pull(code=2).err
    assert pull("--blank 9 --json").json["codes"][2]["meaning"] == "pending"
    assert entries(DB, "import")[0]["blanks"] == ["9"]
    assert "reads '0' as failure" in pull("--blank 9 --blank 0", code=2).err
    redcap.records[0]["vital"] = "0"
    assert "needs a reason" in pull("--blank 9", code=2).err


def test_events_and_instances_are_read_as_in_a_file(pull, redcap, cli):
    redcap.forms = VISITS
    redcap.records = [
        record(patient, value, **{EVENT: event, FORM: "follow_up" * bool(n), INSTANCE: n})
        for patient, value, event, n in [
            ("P1", "", "entry_arm_1", ""),
            ("P1", "1", "week_1_arm_1", 1),
            ("P1", "1", "year_2_arm_1", 1),
            ("P1", "0", "year_2_arm_1", 2),
            ("P2", "1", "year_2_arm_1", 2),
        ]
    ]
    Path("a.csv").write_text(redcap.as_csv("screening_no", "vital"))
    pull("--event year_2_arm_1", code=2)
    options = "--event year_2_arm_1 --instance 2 --json"
    pulled = pull(f"{options} --dry-run").json
    read = cli(f"import a.csv --id-column screening_no --outcome-column vital {options}").json
    same = read.keys() - {"file", "sha256", "dry_run", "changed", "ledger_hash"}
    assert {key: pulled[key] for key in same} == {key: read[key] for key in same}
    assert [change["new"] for change in read["changes"]] == ["failure", "success"]
    assert (versions(), entries(DB, "import")[0]["instance"]) == ([2], 2)


def test_the_only_visit_so_far_does_not_pass_for_the_outcome(pull, redcap):
    redcap.forms, redcap.records = VISITS, [record("P1", "1", **{EVENT: "week_1_arm_1"})]
    assert "several events" in pull(code=2).err
    assert "no event 'entry_arm_1' that collects" in pull("--event entry_arm_1", code=2).err
    assert pull("--event year_2_arm_1 --json").json["recorded"] == 0
    redcap.records = []
    assert not pull("--event year_2_arm_1 --instance 2 --json").json["changed"]


def test_the_ids_may_be_in_another_field(pull, redcap):
    redcap.records = [record("1", "0", trial_no="P3")]
    assert pull("--id-column trial_no --json").json["changes"][0]["patient"] == "P3"


def test_a_wrong_option_is_refused_before_any_record_is_asked_for(pull, redcap, cli, monkeypatch):
    for options, cause in [
        ("--outcome-column signs", "is a checkbox"),
        ("--outcome-column signs___1", "is a checkbox"),
        ("--outcome-column vitals", "Did you mean 'vital'?"),
        ("--sheet A", "no sheets"),
        ("a.csv", "either a FILE or --redcap"),
        (f"--redcap {redcap.url}?token={TOKEN}", "must look like"),
        (f"--redcap {redcap.url}{TOKEN}/api/", "must look like"),
        (f"--redcap {redcap.url.removesuffix('api/')}", "must look like"),
    ]:
        assert cause in pull(options, code=2).err
    assert "either a FILE" in cli("import", code=2).err
    assert "needs --outcome-column" in cli(f"import --redcap {redcap.url}", code=2).err
    monkeypatch.setenv("RARSITE_REDCAP_TOKEN", "F" * 32)
    assert "F" * 32 not in (said := pull(code=2).err)
    assert "API Export right" in said
    monkeypatch.delenv("RARSITE_REDCAP_TOKEN")
    assert "RARSITE_REDCAP_TOKEN is not set" in pull(code=2).err
    assert "record" not in [form["content"] for form in redcap.requests]


def test_plain_http_is_only_for_loopback(redcap, monkeypatch):
    monkeypatch.setattr("rarsite.remote.client.is_loopback", lambda host: False)
    with pytest.raises(InputError, match="token was not sent"):
        read_redcap(redcap.url, TOKEN, outcome_column="vital")
    assert redcap.requests == []


def test_a_bad_reply_records_nothing_and_gives_its_cause(pull, redcap, monkeypatch):
    monkeypatch.setattr(api, "MAX_BYTES", 50_000)
    sound = as_json(redcap.export(["screening_no", "vital"])).body
    escaped = "".join(f"\\u{ord(char):04x}" for char in TOKEN)
    for content, reply, code, cause in [
        ("project", Reply(301, b"", {"Location": f"{redcap.url}?t={TOKEN}"}), 2, "/api/?t=***'"),
        ("project", Reply(404, b"<html>"), 2, "API Playground"),
        ("project", Reply(501), 2, "HTTP 501"),
        ("project", as_json({"error": f"No {TOKEN.lower()}"}, 401), 2, "'No ***'"),
        ("project", Reply(400, f'{{"error": "No {escaped}"}}'.encode()), 2, "'No ***'"),
        ("project", Reply(403, b"Your IP address is banned"), 5, "is banned"),
        ("project", Reply(429), 5, "HTTP 429"),
        ("project", Reply(0, f"{TOKEN}\r\n".encode()), 5, "No whole answer"),
        ("project", as_json({"project_title": "T"}), 5, "wrong shape"),
        ("metadata", as_json([]), 5, "no fields"),
        ("record", Reply(0), 5, "closed connection"),
        ("record", Reply(), 5, "with nothing (HTTP 200)"),
        ("record", Reply(200, b"MySQL server has gone away"), 5, "has gone away"),
        ("record", Reply(200, b"\n<!DOCTYPE html>"), 5, "a web page"),
        ("record", as_json({"error": "Out of memory"}), 5, "ran out of memory"),
        ("record", Reply(200, sound[:-1], {"Content-Length": len(sound)}), 5, "cut short"),
        ("record", Reply(200, gzip.compress(sound)[:-4]), 5, "cut short"),
        ("record", Reply(200, b"[" * 40_000), 5, "cut short"),
        ("record", as_json([record("P1", [])]), 5, "wrong shape"),
        ("record", as_json([record("P1", "1"), {"screening_no": "P2"}]), 5, "some records"),
        ("record", as_json([record("P1", TOKEN)]), 2, "'***' is not a value"),
        ("record", Reply(200, sound + b" " * 50_000), 2, "larger than the limit"),
        ("record", Reply(200, gzip.compress(sound + b" " * 50_000)), 2, "larger than the limit"),
    ]:
        redcap.faults, redcap.requests = {content: [reply]}, []
        assert cause in pull(code=code).err
        assert [form["content"] for form in redcap.requests].count(content) == 1


def test_missing_rights_are_named(pull, redcap):
    for name in ("vital", "screening_no"):
        redcap.withheld = (name,)
        assert f"REDCap left out '{name}'" in pull(code=2).err
    redcap.withheld, redcap.hashed = (), True
    assert "hashes in place of the IDs" in pull(code=2).err


def test_a_passing_failure_is_tried_three_times(pull, redcap):
    redcap.faults = {"project": [Reply(status, b"<html>") for status in (408, 500, 502, 503, 504)]}
    assert "a web page (HTTP 502)" in pull(code=5).err
    assert len(redcap.requests) == 3
    redcap.title = f"Echo {TOKEN}"
    assert pull(f"--redcap {redcap.url.rstrip('/')} --json").json["project"]["title"] == "Echo ***"


@pytest.mark.parametrize(("limit", "pause"), [("SILENT_SECONDS", 30), ("REPLY_SECONDS", 0.01)])
def test_a_silent_or_dripping_reply_times_out(pull, redcap, monkeypatch, limit, pause):
    monkeypatch.setattr(api, limit, 0.05)
    redcap.faults = {"project": [Reply(200, b" " * 3000, pause=pause)]}
    assert "timed out" in pull(code=5).err


def test_through_a_server_the_client_pulls(server, redcap, cli, monkeypatch):
    sent, send = [], OpenerDirector.open

    def watched(opener, request, **options):
        if request.full_url.startswith(f"{server.url}/v1/imports"):
            assert TOKEN not in f"{request.full_url}{request.headers}{request.data}"
            sent.append(json.loads(request.data))
        return send(opener, request, **options)

    monkeypatch.setattr(OpenerDirector, "open", watched)
    with staffed_trial(server.db, blinding="open") as (trial, tokens):
        for patient in ("P1", "P2"):
            trial.enroll(patient, site="LON")
        monkeypatch.setenv("RARSITE_TOKEN", tokens["data-manager"])
        line = f"import --server {server.url} --redcap {redcap.url} --outcome-column vital --json"
        result = cli(line).json
        assert (result["recorded"], result["codes"][0]["label"]) == (2, "Alive")
        redcap.project_id = 18
        assert "project 17" in cli(line, code=2).json["error"]["message"]
        file = replace(read_outcomes(BytesIO(b"id,outcome\nP1,1\n")), skipped=2)
        assert RemoteTrial(server.url, tokens["data-manager"], None).import_outcomes(file).skipped
        assert trial.verify().ok
    # An older server refuses what it would not record, and still takes a plain file.
    assert [set(body) - {"file"} for body in sent] == [{"needs_newer_server"}] * 2 + [set()]


@pytest.mark.parametrize("field", ["alive_calc", "alive_text", "alive_default"])
def test_a_field_that_fills_itself_is_taken_only_from_complete_forms(pull, redcap, field):
    redcap.records = [
        record(f"P{n}", **{field: "0", "follow_up_complete": status})
        for n, status in enumerate("201", 1)
    ]
    done = pull(f"--outcome-column {field} --json").json
    assert [each["patient"] for each in done["changes"]] == ["P1"]
    assert "complete: row 3 ('P2'), row 4 ('P3')." in done["warnings"][1]
    redcap.withheld = ("follow_up_complete",)
    assert "left out 'follow_up_complete'" in pull(f"--outcome-column {field}", code=2).err


def test_an_outcome_on_an_incomplete_form_is_warned_of_or_waits(pull, redcap):
    redcap.records[1]["follow_up_complete"] = "1"
    assert "unverified: row 3 ('P2'). To wait" in flat(pull("--dry-run").err)
    assert pull("--complete-only --json").json["recorded"] == 1
    assert (versions(), entries(DB, "import")[0]["complete_only"]) == ([3], True)


def test_the_first_real_pull_pins_the_project_though_it_records_nothing(pull, redcap):
    redcap.records = []
    pull("--dry-run")
    assert (versions(), pull().err, versions()) == ([], "", [2])
    assert "but the last that was recorded read 'vital'" in flat(pull("--outcome-column well").err)
    redcap.project_id, redcap.in_production = 18, 0
    assert "project 17" in pull(code=2).err
    assert "not in production" in flat(pull("--dry-run").err)


def test_null_is_blank_and_each_address_of_the_api_is_one_project(pull, redcap):
    redcap.records[2]["vital"] = None
    root = redcap.url.removesuffix("/api/")
    for path in ("/redcap_v14.1.2/API/", "/api/index.php", "/API", "/redcap_v15.0.0/API/index.php"):
        done = pull(f"--redcap {root}{path} --json").json
        assert (done["project"]["address"], done["blank"]) == (redcap.url, 1)
        assert redcap.paths[-1].startswith(path)
    assert versions() == [2]


@pytest.mark.parametrize(
    "reply",
    [
        as_json(
            {"error": "REDCap ran out of server memory. The request cannot be processed."}, 500
        ),
        Reply(503, b"<b>Fatal error</b>: Allowed memory size of 134217728 bytes exhausted"),
    ],
)
def test_a_server_that_is_out_of_memory_is_named_and_not_asked_again(pull, redcap, reply):
    redcap.faults = {"record": [reply]}
    assert re.search("ran out of memory.*to a file", flat(pull(code=5).err))
    assert [form["content"] for form in redcap.requests].count("record") == 1
