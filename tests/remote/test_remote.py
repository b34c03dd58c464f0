import json
import re
import socket
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
import trustme

from rarsite import InputError
from rarsite.remote.client import RemoteTrial
from tests.serving import serving, staffed_trial

WALK = [
    *(("coordinator", f"enroll P{number} --site LON") for number in (1, 2, 3, 4, 4, 5, 6)),
    ("coordinator", "enroll =x --site LON"),
    ("coordinator", "withdraw P1 --reason 'é <b>'"),
    ("coordinator", "flag P2 --reason r"),
    ("coordinator", "unblind P3 --reason r"),
    ("coordinator", "patients --pending"),
    ("data-manager", "outcome P1 0"),
    ("data-manager", "outcome P1 1"),
    ("data-manager", "outcome P9 1"),
    ("data-manager", "import bad.csv"),
    ("data-manager", "import good.csv --dry-run"),
    ("data-manager", "import good.csv"),
    ("data-manager", "amend P6 --id P7 --reason r"),
    ("data-manager", "amend P4 --swap P5 --reason r"),
    ("data-manager", "site close MAN --reason r"),
    ("data-manager", "site open MAN --reason r"),
    ("data-manager", "export out.csv"),
    ("on-call", "unblind P2 --reason r"),
    ("statistician", "resize 30 --reason r"),
    ("pharmacist", "kits hold S2 --reason r"),
    ("pharmacist", "kits discard S2 --reason r"),
    ("data-manager", "pause --reason r"),
    ("coordinator", "enroll P8 --site LON"),
    ("data-manager", "resume --reason r"),
    ("monitor", "status"),
    ("statistician", "status --unblinded"),
    ("statistician", "analyze"),
    ("statistician", "analyze --interim --reason r"),
    ("data-manager", "close --reason r"),
    ("data-manager", "lock"),
    ("data-manager", "lock --reason r"),
    ("statistician", "unlock --undo --reason r"),
    ("data-manager", "lock --reason r"),
    ("statistician", "analyze --report out.html"),
    ("statistician", "export out.csv --unblinded"),
    ("statistician", "export out.json"),
    ("statistician", "unlock --reason r"),
    ("pharmacist", "kits status --unblinded"),
    ("pharmacist", "kits list --site LON"),
    ("pharmacist", "kits replace K0 --reason r"),
    ("statistician", "audit --unblinded --kind outcome"),
    ("monitor", "audit --patient P7 --csv out.csv"),
    ("monitor", "audit"),
    ("monitor", "verify"),
    ("monitor", "verify --head 0123456789abcdef"),
]


def steady(text):
    """Without what must differ between two runs: hashes, salts, times, the login and progress."""
    text = re.sub(r"(?m)^(Compiling|Rerunning) .*\n", "", text)
    text = re.sub(r"\b([0-9a-f]{32}){1,2}\b|\d{4}-\d\d-\d\d[T ][\d:.]+", "_", text)
    return re.sub(r"token:[a-z-]+|the-login", "_", text)


@pytest.mark.slow
@pytest.mark.parametrize(("blinding", "form"), [("double", ""), ("double", "--json"), ("open", "")])
def test_commands_give_the_same_output_through_a_server(cli, server, monkeypatch, blinding, form):
    Path("good.csv").write_text("id,outcome\nP2,1\nP3,0\nP4,1\nP5,1\n")
    Path("bad.csv").write_text("id,outcome\nP2,yes\nP33,0\n")
    monkeypatch.setenv("LOGNAME", "the-login")
    with staffed_trial(server.db, blinding=blinding) as (trial, tokens):
        monkeypatch.setenv("RARSITE_TRIAL", trial.status().trial)
    cli("backup twin.db --db", server.db)
    monkeypatch.setenv("RARSITE_SERVER", server.url)

    def result(line, *options):
        ran = cli(f"{line} {form}", *options, code=None)
        files = [path.read_text() for path in sorted(Path().glob("out.*"))]
        return ran.code, [steady(text) for text in (ran.out, ran.err, *files)]

    codes = set()
    for role, line in WALK:
        monkeypatch.setenv("RARSITE_TOKEN", tokens[role])
        local = result(line, "--db", "twin.db", "--user", f"the {role}")
        assert result(line, "--user", "an impostor") == local, line
        codes.add(local[0])
    assert codes == {0, 2, 3, 4}
    cli("verify --archive out.json")


def test_what_stays_local(cli, server, monkeypatch):
    with staffed_trial(server.db) as (_, tokens):
        monkeypatch.setenv("RARSITE_SERVER", server.url)
        assert "RARSITE_TOKEN" in cli("status", code=2).err
        monkeypatch.setenv("RARSITE_TOKEN", tokens["coordinator"])
        assert "direct access" in cli("enroll P1 --manual control --reason r", code=3).err
        assert "may not do this" in cli("status --unblinded", code=3).err
        for line in ("user add x --role statistician", "site add X", "backup b.db", "upgrade"):
            assert "There is no database" in cli(line, code=5).err
        cli("status --db a.db --server", server.url, code=2)
        Path("long.csv").write_text("id,outcome\n" + "P1,1\n" * 60_000)
        assert "may not do this" in cli("import long.csv", code=3).err
        monkeypatch.delenv("RARSITE_SERVER")
        assert "RARSITE_SERVER is not" in cli("status", code=2).err


def test_the_client_needs_no_server_extra(server, monkeypatch):
    script = "import sys; sys.modules.update(uvicorn=None, starlette=None); "
    script += "from rarsite.__main__ import run; run()"
    with staffed_trial(server.db) as (_, tokens):
        monkeypatch.setenv("RARSITE_TOKEN", tokens["coordinator"])
        command = [sys.executable, "-c", script, "enroll", "P1", "--yes", "--json"]
        assert "kit" in json.loads(subprocess.check_output([*command, "--server", server.url]))
    ran = subprocess.run([sys.executable, "-c", script, "serve"], capture_output=True, text=True)
    assert (ran.returncode, "'server' extra" in ran.stderr) == (5, True)


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("http://trials.invalid", "plain HTTP"),
        ("HTTP://localhost.invalid:8000", "plain HTTP"),
        ("http://127.0.0.1.invalid", "plain HTTP"),
        ("http://127.0.0.1@trials.invalid", "must look like"),
        ("trials.invalid", "must look like"),
        ("https://trials.invalid:port", "must look like"),
        ("", "must look like"),
    ],
)
def test_an_unsafe_address_is_refused_before_any_request(address, message):
    with pytest.raises(InputError, match=message):
        RemoteTrial(address, "token", None)


def test_a_time_out_says_whether_repeating_is_safe(cli, monkeypatch):
    monkeypatch.setattr("rarsite.remote.client.SECONDS", 0.1)
    monkeypatch.setenv("RARSITE_TOKEN", "token")
    with socket.create_server(("127.0.0.1", 0)) as silent:
        monkeypatch.setenv("RARSITE_SERVER", f"http://127.0.0.1:{silent.getsockname()[1]}")
        assert re.search("timed out.*repeating the command is safe", cli("enroll P1", code=5).err)
        assert "before you repeat" in cli("kits create --site A --per-arm 5", code=5).err


def test_the_token_follows_no_redirect_and_no_proxy(cli, monkeypatch):
    asked = []

    class Redirector(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(307)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Redirector) as other:
        thread = threading.Thread(target=other.serve_forever, args=[0.01])
        thread.start()
        url = f"http://127.0.0.1:{other.server_port}"
        for name, value in {"http_proxy": url, "no_proxy": "", "RARSITE_TOKEN": "token"}.items():
            monkeypatch.setenv(name, value)
        ran = cli("status --server", url, code=None)
        other.shutdown()
        thread.join()
    assert (ran.code, asked) == (5, ["/v1/status"])
    assert "HTTP 307" in ran.err


def test_https_checks_the_certificate(cli, tmp_path, monkeypatch):
    authority = trustme.CA()
    authority.cert_pem.write_to_path("authority.pem")
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path("server.pem")
    with (
        staffed_trial("t.db") as (_, tokens),
        serving("t.db", tmp_path, "--certificate", "server.pem") as server,
    ):
        monkeypatch.setenv("RARSITE_TOKEN", tokens["monitor"])
        assert "SSL_CERT_FILE" in cli("status --server", server.url, code=5).err
        monkeypatch.setenv("SSL_CERT_FILE", "authority.pem")
        assert "is open" in cli("status --server", server.url).out
