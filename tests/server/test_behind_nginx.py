"""The manual's own nginx block, with TLS, on loopback."""

import os
import re
import shutil
import socket
import ssl
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
import trustme

from tests.server.pages.reader import Reader, at
from tests.serving import serving, staffed_trial

MANUAL = Path(__file__).parents[2] / "docs" / "server.md"


@contextmanager
def nginx(folder, upstream):
    program = shutil.which("nginx", path=f"{os.environ['PATH']}:/usr/sbin")
    if program is None:
        pytest.skip("Install nginx to test the manual's configuration.")
    authority, trusting = trustme.CA(), ssl.create_default_context()
    authority.configure_trust(trusting)
    both = authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem
    for name in ("fullchain.pem", "key.pem"):
        both.write_to_path(folder / name)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    block = re.search(r"```nginx\n(.*?)```", MANUAL.read_text(), re.S)[1]
    for old, new in (
        ("listen 443", f"listen 127.0.0.1:{port}"),
        ("/etc/rarsite", str(folder)),
        ("http://127.0.0.1:8000", upstream),
    ):
        assert old in block
        block = block.replace(old, new)
    kinds = "client_body", "proxy", "fastcgi", "uwsgi", "scgi"
    own = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    own += f"access_log {folder}/nginx.log;"
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; error_log {folder}/nginx.log info;"
        f"events {{}} http {{ {own} {block} }}"
    )
    command = [program, "-e", folder / "nginx.log", "-c", folder / "nginx.conf"]
    with subprocess.Popen(command) as process:
        try:
            while not (folder / "pid").exists():
                assert process.poll() is None
                time.sleep(0.02)
            yield f"https://127.0.0.1:{port}", trusting
        finally:
            process.terminate()


@pytest.mark.deep
def test_the_manuals_block_signs_in_limits_the_rate_and_logs_no_secret(tmp_path, monkeypatch):
    monkeypatch.setenv("FORWARDED_ALLOW_IPS", "192.0.2.1")
    with (
        staffed_trial("t.db") as (trial, tokens),
        serving("t.db", tmp_path) as server,
        nginx(tmp_path, server.url) as (url, trusting),
        Reader(url, verify=trusting) as nurse,
    ):
        assert at(nurse.accept(trial.invite_user("north").invitation)) == "/"
        assert "__Host-rarsite" in nurse.cookies
        flood = {
            nurse.get("/sign-in", headers={"X-Forwarded-Proto": "http"}).status_code
            for _ in range(150)
        }
        assert flood == {200, 429}
        assert at(nurse.send_form("/enrol/check", {"patient": "P1"})) == "/receipt"
        assert nurse.get(
            "/v1/status", headers={"Authorization": f"Bearer {tokens['MAN']}"}
        ).is_success
        plain = {"X-Forwarded-For": "192.0.2.7", "X-Forwarded-Proto": "http"}
        assert Reader(server.url, headers=plain).open("/sign-in").status_code == 403
        server.process.kill()
        server.process.wait()
        secret = trial.invite_user("north").invitation
        assert nurse.get(secret).status_code in (429, 502)
        assert nurse.get(f"{nurse.home}/receipt?patient=P1").status_code == 502
    log = (tmp_path / "nginx.log").read_text()
    assert (secret[-64:] in log, "patient=" in log) == (False, False)
