"""A stand-in for REDCap's API on loopback, written from what its client libraries have met."""

import csv
import gzip
import hashlib
import io
import json
import re
import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl

TOKEN = "0123456789ABCDEF0123456789ABCDEF"


def described(name, form, kind, choices="", annotation=""):
    return {
        "field_name": name,
        "form_name": form,
        "field_type": kind,
        "select_choices_or_calculations": choices,
        "field_annotation": annotation,
        "identifier": "y" * (name == "surname"),
    }


FIELDS = [
    described("screening_no", "entry", "text"),
    described("surname", "entry", "text"),
    described("trial_no", "entry", "text"),
    described("vital", "follow_up", "radio", "1, <b>Alive</b> | 0, Dead | 9, Asked, no answer"),
    described("died", "follow_up", "dropdown", "1, Dead | 0, Alive"),
    described("well", "follow_up", "yesno"),
    described("signs", "follow_up", "checkbox", "1, Fever | 2, Rash"),
    described("alive_calc", "follow_up", "calc", "if([vital]='1',1,0)"),
    described("alive_text", "follow_up", "text", annotation="@CALCTEXT(if([vital]='1',1,0))"),
    described("alive_default", "follow_up", "yesno", annotation="@READONLY @DEFAULT='0'"),
]


@dataclass
class Reply:
    status: int = 200
    body: bytes = b""
    headers: dict = field(default_factory=dict)
    # Seconds before each byte.
    pause: float = 0


def as_json(value, status=200):
    return Reply(status, json.dumps(value).encode())


@dataclass
class Redcap:
    """`forms` are each event's. `faults` holds, by content, replies to give before sound ones."""

    records: list
    project_id: object = 17
    title: str = "NAC follow-up"
    forms: dict = field(default_factory=dict)
    withheld: tuple = ()
    hashed: bool = False
    zipped: bool = False
    faults: dict = field(default_factory=dict)
    requests: list = field(default_factory=list)
    paths: list = field(default_factory=list)
    in_production: object = "1"
    url: str = ""

    def answer(self, path, form):
        self.requests.append(form)
        self.paths.append(path)
        if not re.fullmatch(r"(/redcap_v[\d.]+)?/(api|API)/(index\.php)?", path):
            return Reply(501, b"<html>Not Implemented</html>")
        if form.get("token") != TOKEN:
            return as_json({"error": f"You do not have permissions to use the API: {form}"}, 403)
        if waiting := self.faults.get(form["content"]):
            return waiting.pop(0)
        reply = getattr(self, f"_{form['content'].lower()}")(form)
        if self.zipped:
            return Reply(reply.status, gzip.compress(reply.body), {"Content-Encoding": "gzip"})
        return reply

    def export(self, names):
        """Every row has every field, and the event and repeat columns come only with the ID."""
        own = dict.fromkeys(key for row in self.records for key in row if key.startswith("redcap_"))
        names = [names[0], *own, *names[1:]] if names[0] == FIELDS[0]["field_name"] else names
        names = [name for name in names if name not in self.withheld]
        return [
            {name: row.get(name, "2" * name.endswith("_complete")) for name in names}
            for row in self.records
        ]

    def as_csv(self, *names):
        rows, text = self.export(names), io.StringIO()
        csv.writer(text).writerows([rows[0], *(row.values() for row in rows)])
        return text.getvalue()

    def _project(self, form):
        return as_json(
            {
                "project_id": self.project_id,
                "project_title": self.title,
                "in_production": self.in_production,
                "is_longitudinal": type(self.project_id)(int(bool(self.forms))),
                "missing_data_codes": "UNK, Unknown",
            }
        )

    def _metadata(self, form):
        return as_json(FIELDS)

    def _formeventmapping(self, form):
        if not self.forms:
            return as_json({"error": "You cannot export form/event mappings"}, 400)
        pairs = [(event, name) for event, names in self.forms.items() for name in names]
        return as_json([{"arm_num": 1, "unique_event_name": e, "form": f} for e, f in pairs])

    def _record(self, form):
        names = [value for key, value in form.items() if key.startswith("fields[")]
        known = {name for f in FIELDS for name in (f["field_name"], f"{f['form_name']}_complete")}
        if unknown := set(names) - known:
            return as_json({"error": f"These fields are not valid: {unknown}"}, 400)
        rows = self.export(names)
        for row in rows if self.hashed else ():
            row[names[0]] = hashlib.md5(row[names[0]].encode()).hexdigest()
        return as_json(rows)


@contextmanager
def standing_in(records, **settings):
    redcap, over = Redcap(records, **settings), threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
            reply = redcap.answer(self.path, form)
            with suppress(OSError):  # the client may have given up
                if reply.status:  # or else the body is all that is sent
                    self.send_response(reply.status)
                    for header in ({"Content-Length": len(reply.body)} | reply.headers).items():
                        self.send_header(*header)
                    self.end_headers()
                for part in [bytes([b]) for b in reply.body] if reply.pause else [reply.body]:
                    over.wait(reply.pause)
                    self.wfile.write(part)

        def log_message(self, *_):
            """The tests read standard error."""

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        redcap.url = f"http://127.0.0.1:{server.server_port}/api/"
        threading.Thread(target=server.serve_forever, args=(0.005,), daemon=True).start()
        try:
            yield redcap
        finally:
            over.set()
            server.shutdown()
