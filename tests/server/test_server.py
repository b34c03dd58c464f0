import asyncio
import hashlib
import io
import re
import socket
from urllib.parse import urlsplit

import httpx
import pytest

from rarsite import read_outcomes, render_report
from rarsite.documents import to_document
from rarsite.server.app import create_app
from rarsite.store.database import Database
from tests.server.pages import reader
from tests.serving import ROLES, enrol_through_a_crash, fuzz, serving, staffed_trial
from tests.support import dump
from tests.tiers import deep

WHY = {"reason": "why"}
P1 = {"patient": "P1"}
FILE = to_document(read_outcomes(io.BytesIO(b"id,outcome\nP1,1\n")))
# Who may use each route, written out from the docs' table of roles, and a request that it accepts.
RULES = {
    "GET /v1/status": (ROLES, {}),
    "GET /v1/status/report": (ROLES, {}),
    "GET /v1/recruitment": (ROLES, {}),
    "GET /v1/patients": (["coordinator", "data-manager", "statistician", "monitor"], {}),
    "POST /v1/enrolments/check": (["coordinator"], {"patient": "P99", "site": "LON"}),
    "POST /v1/enrolments": (["coordinator"], P1 | {"site": "LON"}),
    "POST /v1/enrolments/receipt": (["coordinator"], P1),
    "POST /v1/withdrawals": (["coordinator"], P1 | WHY),
    "POST /v1/flags": (["coordinator"], P1 | WHY),
    "POST /v1/unblindings": (["coordinator", "on-call"], P1 | WHY),
    "POST /v1/outcomes": (["data-manager"], P1 | {"value": 0}),
    "POST /v1/imports": (["data-manager"], {"file": FILE} | WHY),
    "POST /v1/amendments": (["data-manager"], P1 | WHY | {"new_id": "p1"}),
    "POST /v1/swaps": (["data-manager"], P1 | WHY | {"other": "P2"}),
    "POST /v1/sites/close": (["data-manager"], WHY | {"site": "LON"}),
    "POST /v1/sites/open": (["data-manager"], WHY | {"site": "LON"}),
    "POST /v1/resize": (["statistician"], WHY | {"size": 30}),
    "POST /v1/kits": (
        ["pharmacist"],
        {"site": "LON", "control": 2, "treatment": 2, "hold": True, "shipment": "x"},
    ),
    "POST /v1/kits/release": (["pharmacist"], {"shipment": "x"}),
    "POST /v1/kits/hold": (["pharmacist"], WHY | {"shipment": "x"}),
    "POST /v1/kits/discard": (["pharmacist"], WHY | {"shipment": "x"}),
    "POST /v1/kits/stock": (["pharmacist"], {"unblinded": True}),
    "POST /v1/kits/list": (["pharmacist"], {}),
    "POST /v1/kits/replace": (["pharmacist"], WHY),
    "POST /v1/pause": (["data-manager"], WHY),
    "POST /v1/resume": (["data-manager"], WHY),
    "POST /v1/close": (["data-manager"], WHY),
    "POST /v1/look": (["statistician"], {}),
    "POST /v1/look/report": (["statistician"], {}),
    "POST /v1/stop": (["statistician"], WHY),
    "POST /v1/drop": (["statistician"], WHY | {"arm": "treatment"}),
    "POST /v1/lock": (["data-manager"], WHY),
    "POST /v1/status/unblinded": (["statistician"], {}),
    "POST /v1/audit/unblinded": (["statistician"], {}),
    "POST /v1/export": (["statistician", "data-manager"], {}),
    "POST /v1/archive": (["statistician"], {}),
    "POST /v1/analysis": (["statistician"], {}),
    "POST /v1/report": (["statistician"], {}),
    "POST /v1/unlock": (["statistician"], WHY),
    "GET /v1/audit": (["monitor", "data-manager", "statistician"], {}),
    "GET /v1/verification": (["monitor", "statistician"], {}),
}
ONE_LOOK = {"monitoring": {"looks": [1]}}
PUBLIC = {"GET /health", "GET /openapi.json", "HEAD /openapi.json", "GET /style.css"}


@pytest.fixture
def ask(server):
    with httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client:

        def send(request, token, body=None, **query):
            method, path = request.split()
            headers = {"Authorization": f"Bearer {token}"} if token else {}
            body = body if method == "POST" else None
            return client.request(method, path, headers=headers, json=body, params=query)

        yield send


def requests_for(kit):
    for request, (allowed, body) in RULES.items():
        yield request, allowed, body | {"kit": kit} if request.endswith("replace") else body


def test_every_route_has_a_rule_and_is_described(server, ask):
    with Database(server.db) as database:
        routes = {
            f"{m} {route.path}" for route in create_app(database).routes for m in route.methods
        }
    own = [f"/t/{{trial}}/{{account}}{path}" for path in (*reader.RULES, "", "/{other:path}")]
    pages = {
        f"{m} {path}"
        for path in (*reader.RULES, *own, *reader.PUBLIC, *reader.PERSONAL)
        for m in ("GET", "POST")
    }
    assert routes == set(RULES) | PUBLIC | pages
    paths = ask("GET /openapi.json", None).json()["paths"]
    assert {f"{m.upper()} {path}" for path in paths for m in paths[path]} == {*RULES, "GET /health"}
    assert ask("GET /health", None).json()["ok"] is True


def test_every_route_with_every_kind_of_token(server, ask):
    with (
        staffed_trial(server.db, **ONE_LOOK) as (trial, tokens),
        staffed_trial(server.db) as (_, strangers),
    ):
        name, revoked = trial.status().trial, {}
        for role in ROLES:
            site = "LON" if role == "coordinator" else None
            revoked[role] = trial.add_user("leaver", role=role, site=site).token
            trial.revoke_user("leaver")
        trial.enroll("P2", site="LON")
        for request, allowed, body in requests_for(trial.enroll("P1", site="LON").kit):
            head = trial.status().ledger_hash
            for token in (None, "guess", *revoked.values()):
                assert ask(request, token, body).status_code == 401, request
            for role in ROLES:
                assert ask(request, strangers[role], body, trial=name).status_code == 403, request
                assert name not in ask(request, strangers[role], body).text, request
                if role not in allowed:
                    assert ask(request, tokens[role], body).status_code == 403, (request, role)
            elsewhere = ask(request, tokens["MAN"], body)
            if request == "GET /v1/patients":
                assert elsewhere.json()["patients"] == []
            else:
                assert elsewhere.status_code == (200 if allowed == ROLES else 403), request
            assert trial.status().ledger_hash == head, request
            for role in allowed:
                reply = ask(request, tokens[role], body, trial=name)
                assert (reply.status_code, reply.json().get("trial")) == (200, name), reply.text
        assert trial.verify().ok


def keys_and_values(value):
    if isinstance(value, dict):
        yield from value
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from keys_and_values(item)
    else:
        yield value


BALANCED = {
    "factors": {"severity": ["mild", "severe"]},
    "allocation": {"balance": ["site", "severity"]},
    "analysis": {"reruns": 19, "adjust_for": ["severity"]},
}


@pytest.mark.slow
@pytest.mark.parametrize("design", [{}, BALANCED], ids=["plain", "balanced"])
def test_blinded_roles_can_get_nothing_that_gives_an_arm(server, ask, design):
    levels = {"factors": {"severity": "mild"}} if design else {}
    logged = len(server.log.read_text())
    with staffed_trial(server.db, kits=6, **design, **ONE_LOOK) as (trial, tokens):
        blinded = [
            tokens[role] for role in ("coordinator", "MAN", "data-manager", "monitor", "on-call")
        ]
        replies = []
        for number in range(1, 13):  # until the site runs short
            patient = {"patient": f"P{number}"}
            replies.append(ask("POST /v1/enrolments", blinded[0], patient | levels))
            replies.append(ask("POST /v1/outcomes", blinded[2], patient | {"value": number % 2}))
        assert "short of kits" in replies[-2].text
        trial.enroll_manually("M1", "treatment", site="MAN", reason="outage", **levels)
        for manual in ("control", "treatment"):
            guess = {"patient": "M1", "manual": manual}
            replies.append(ask("POST /v1/enrolments/check", blinded[1], guess))
            assert replies[-1].status_code == 403
        # So that the blinded audit has every kind of entry to show.
        trial.unblind(kit=trial.list_kits(site="MAN").kits[0].kit, reason="r")
        trial.create_kits("LON", control=1, treatment=1, lot="L1", expires="2999-01-01")
        for request, allowed, body in requests_for(replies[0].json()["kit"]):
            if request == "POST /v1/stop":
                body = {"reason": "For benefit"}
            privileged = ask(request, tokens[allowed[0]], body)
            if allowed[0] == "pharmacist":
                assert not {"outcome", "success", "failure"} & set(
                    keys_and_values(privileged.json())
                )
            for token in blinded * (request != "POST /v1/unblindings"):
                replies.append(ask(request, token, body))
                replies.append(ask(request, token, body | {"unblinded": True}))
                replies.append(ask(request, token, body, unblinded="true"))
        trial_id = next(
            t["id"] for t in dump(server.db)["trials"] if t["name"] == trial.status().trial
        )
        stored = {
            name: [r for r in rows if r.get("trial_id") == trial_id]
            for name, rows in dump(server.db).items()
        }

    seen = "".join(reply.text + str(reply.headers.values()) for reply in replies)
    seen += server.log.read_text()[logged:]
    assert "POST /v1/enrolments" in seen
    assert sum(reply.status_code == 200 for reply in replies) > 30
    assert not re.search("control|treatment|Placebo|Drug", seen)
    assert {"planned-look", "stop"} <= {row["kind"] for row in stored["ledger"]}
    assert '"kind":"planned-look"' in seen
    assert not re.search("continue|benefit|harm\\b|futil|advice|boundary|statistic\\b", seen)
    secrets = [stored["seeds"][0]["seed"], *tokens.values(), *(r["salt"] for r in stored["ledger"])]
    assert [secret for secret in secrets if secret in seen] == []
    parts = [part for reply in replies for part in keys_and_values(reply.json())]
    assert not any(isinstance(part, float) for part in parts)
    concealed = {"arm", "arm_label", "probability", "target", "draw", "seed", "salt", "payload"}
    assert not (concealed | {"n0", "n1", "m0", "m1", "s0", "s1"}) & set(parts)
    assert not {"subgroups", "levels", "tallies", "unadjusted"} & set(parts)
    assert ("mild" in parts, bool(stored["tallies"])) == (bool(design), bool(design))

    # Even someone who guesses a whole payload lacks its salt, which is new for each entry.
    assert len({bytes.fromhex(row["salt"]) for row in stored["ledger"]}) == len(stored["ledger"])
    for row in stored["ledger"]:
        known = "\n".join(
            str(row[key])
            for key in ("version", "number", "at", "actor", "login", "kind", "previous")
        )
        guesses = (f"{known}\n{salt}\n{row['payload']}" for salt in (row["salt"], ""))
        right, unsalted = (hashlib.sha256(guess.encode()).hexdigest() for guess in guesses)
        assert (len(row["salt"]), right in seen, unsalted in seen) == (32, True, False)


def test_all_that_a_blinded_role_gets_is_the_same_whatever_the_advice(server, ask):
    seen = {}
    for advice in ("continue", "benefit", "harm", "futility"):
        looks = {"looks": [10], "spending": "pocock", "futility": 0.5 * (advice == "futility")}
        with staffed_trial(server.db, monitoring=looks, allocation={"target": "equal"}) as staffed:
            (trial, tokens), logged = staffed, len(server.log.read_text())
            patients = [trial.enroll(f"P{n}", site="LON").patient for n in range(10)]
            good = {"benefit": "treatment", "harm": "control"}.get(advice)
            for row in trial.export(unblinded=True).patients:
                trial.record_outcome(row.patient, int(row.arm == good))
            assert ask("POST /v1/look", tokens["statistician"]).json()["advice"] == advice
            ask("POST /v1/stop", tokens["statistician"], {"reason": advice})
            texts = [
                ask(request, tokens[role], body).text
                for role in ROLES
                if role != "statistician"
                for request, body in [
                    *((r, {}) for r in RULES if r.startswith("GET") or "look" in r),
                    ("POST /v1/enrolments", {"patient": "NEW"}),
                    ("POST /v1/resume", WHY),
                ]
            ]
            page = render_report(trial.status_report())
            texts += [re.sub('"data:.*?"', "", page), server.log.read_text()[logged:]]
            own = "|".join([trial.status().trial, *patients])
        # What differs between any two trials: names, hashes, times, kits, ports and outcomes.
        noise = rf"{own}|[0-9a-f]{{64}}|[-0-9T]{{10,}}[ :0-9.]*|K\d+-\d+|:\d+ - |success|failure"
        seen[advice] = re.sub(noise, "", "".join(texts))
    assert "has been stopped" in seen["harm"]
    assert seen["continue"] == seen["benefit"] == seen["harm"] == seen["futility"]


def test_only_its_own_site_and_whoever_is_on_call_can_unblind_a_kit(server, ask):
    with staffed_trial(server.db) as (trial, tokens):
        kit = trial.list_kits(site="LON").kits[0]
        trial.close_site("LON", reason="r")
        for role in (*ROLES, "MAN"):
            reply = ask("POST /v1/unblindings", tokens[role], WHY | {"kit": kit.kit})
            expected = (200, kit.arm) if role in ("coordinator", "on-call") else (403, None)
            assert (reply.status_code, reply.json().get("arm")) == expected, role
        assert trial.verify().ok


def test_a_coordinator_at_the_right_site_gets_advice_that_they_can_follow(server, ask):
    with staffed_trial(server.db) as (trial, tokens):
        kit = ask("POST /v1/enrolments", tokens["MAN"], P1).json()["kit"]
        for request, body in (("POST /v1/enrolments", P1), ("POST /v1/flags", P1 | WHY)):
            advice = ask(request, tokens["coordinator"], body).json()["error"]["message"]
            assert ("ask the data manager" in advice, "--site" in advice) == (True, False)
        trial.amend("P1", site="LON", reason="wrong token")
        assert ask("POST /v1/enrolments", tokens["coordinator"], P1).json()["kit"] == kit


def test_a_coordinator_sees_and_acts_at_their_own_site_under_their_own_name(server, ask):
    with staffed_trial(server.db) as (trial, tokens):
        assert (
            ask("POST /v1/enrolments", tokens["MAN"], {"patient": "SECRET-1"}).json()["site"]
            == "MAN"
        )
        own = tokens["coordinator"]
        assert ask("POST /v1/enrolments", own, {"patient": "SECRET-1"}).status_code == 409
        assert "SECRET-1" not in ask("POST /v1/flags", own, {"patient": "SECRET-2"} | WHY).text
        assert ask("POST /v1/enrolments", own, P1 | {"actor": "north"}).status_code == 400
        (entry,) = trial.audit(kind="allocation").entries
        assert (entry.actor, entry.login) == ("north", "token:coordinator")


@pytest.mark.parametrize(
    ("body", "query"),
    [(P1 | {"value": True}, {}), (P1 | {"value": 1}, {"reason": "x"}), ([], {}), (P1, {})],
)
def test_a_malformed_request_is_never_half_understood(server, ask, body, query):
    with staffed_trial(server.db) as (trial, tokens):
        trial.enroll("P1", site="LON")
        reply = ask("POST /v1/outcomes", tokens["data-manager"], body, **query)
        assert (reply.status_code, reply.json()["error"]["code"]) == (400, "bad_input")
        assert trial.status().pending == 1


@pytest.mark.parametrize(
    ("known", "rest", "status"),
    [
        (True, b"Content-Length: 999999999\r\n\r\n", b"413"),
        (True, b"Transfer-Encoding: chunked\r\n\r\nffff\r\n" + b" " * 0xFFFF + b"\r\n", b"413"),
        (False, b"Content-Length: 5000\r\n\r\n", b"401"),
    ],
    ids=["declared", "chunked", "stranger"],
)
def test_a_body_is_refused_before_it_has_all_arrived(server, known, rest, status):
    with staffed_trial(server.db) as (_, tokens), socket.socket() as connection:
        connection.settimeout(30)
        connection.connect(("127.0.0.1", urlsplit(server.url).port))
        token = tokens["coordinator"] if known else "guess"
        head = f"POST /v1/enrolments HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {token}\r\n"
        connection.sendall(head.encode() + rest)
        assert connection.recv(100).split()[1] == status


def test_a_request_in_flight_does_not_outlive_its_token(server):
    with staffed_trial(server.db) as (trial, tokens), socket.socket() as connection:
        connection.settimeout(30)
        connection.connect(("127.0.0.1", urlsplit(server.url).port))
        head = "POST /v1/status/unblinded HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\n"
        head += f"Authorization: Bearer {tokens['statistician']}\r\nContent-Length: 2\r\n\r\n"
        connection.sendall(head.encode())
        assert connection.recv(100).split()[1] == b"100"  # so the token has been accepted
        trial.revoke_user("the statistician")
        connection.sendall(b"{}")
        assert connection.recv(100).split()[1] == b"401"


def test_a_request_that_waited_too_long_allocates_nobody(monkeypatch):
    monkeypatch.setattr("rarsite.server.transport.SECONDS", 0)
    with staffed_trial("t.db") as (trial, tokens), Database("t.db") as database:
        transport = httpx.ASGITransport(create_app(database))
        client = httpx.AsyncClient(transport=transport, base_url="http://localhost")
        headers = {"Authorization": f"Bearer {tokens['coordinator']}"}
        reply = asyncio.run(client.post("/v1/enrolments", json=P1, headers=headers))
        assert (reply.status_code, trial.status().enrolled) == (503, 0)


@pytest.mark.deep
def test_two_servers_share_a_database_and_one_is_killed(postgres, tmp_path):
    enrol_through_a_crash(postgres.new_database(), tmp_path, 150)


@pytest.mark.deep
def test_a_server_outlives_its_database(postgres, tmp_path):
    db = postgres.new_database()
    with staffed_trial(db), serving(db, tmp_path) as server:
        postgres.server.stop()
        try:
            down = httpx.get(f"{server.url}/health", trust_env=False)
        finally:
            postgres.server.start()
        assert (down.status_code, "postgres" in down.text) == (503, False)
        assert httpx.get(f"{server.url}/health", trust_env=False).status_code == 200


def test_serve_says_why_it_cannot_start(cli, server):
    assert "no database" in cli("serve", code=5).err
    port = urlsplit(server.url).port
    assert "Cannot listen" in cli(f"serve --port {port} --db", server.db, code=5).err
    assert "PEM" in cli("serve --port 0 --certificate absent --db", server.db, code=2).err


@pytest.mark.deep
@pytest.mark.parametrize("role", deep(["coordinator"], ROLES))
def test_schemathesis_finds_no_server_error(server, role):
    assert fuzz(server, role, examples=10) > 10
