"""No part of an event or a request can be forgotten."""

import ast
import inspect
import pkgutil
import re
import subprocess
import sys
from importlib import import_module

import pytest

import rarsite.trial
from rarsite import RefusedError, Trial
from rarsite.errors import Option
from rarsite.remote.routes import ROUTES
from rarsite.server.description import summary
from rarsite.trial.core.event import KINDS, Event, fields_marked
from rarsite.trial.core.records import SHAPES
from rarsite.trial.core.request import Request
from rarsite.trial.core.roles import ROLES
from tests.support import ROOT

for module in pkgutil.walk_packages(rarsite.trial.__path__, "rarsite.trial."):
    import_module(module.name)


def leaves(base):
    below = [leaf for kind in base.__subclasses__() for leaf in leaves(kind)]
    return below or [base]


EVENTS = list(dict.fromkeys([*leaves(Event), *KINDS.values()]))


@pytest.mark.parametrize("event", EVENTS, ids=lambda event: event.__name__)
def test_an_event_has_every_part(event):
    assert KINDS[event.kind, event.version] is event
    assert set(event.roles) <= set(ROLES)
    assert event.check is not Event.check
    assert event.apply is not Event.apply
    assert event.words is not Event.words
    assert not any(
        re.search(rf"self\.{name}\b", inspect.getsource(event.words))
        for name in fields_marked(event, "concealed")
    )
    marked = fields_marked(event, "open") + fields_marked(event, "concealed")
    assert sorted(marked) == sorted(event.__struct_fields__)
    assert f"`{event.kind}`" in (ROOT / "docs" / "ledger.md").read_text()


def test_importing_any_part_of_the_trial_registers_every_event():
    script = "from rarsite.trial.core.event import KINDS; print(sorted(KINDS))"
    assert (
        subprocess.check_output([sys.executable, "-c", script], text=True) == f"{sorted(KINDS)}\n"
    )


@pytest.mark.parametrize("asked", leaves(Request), ids=lambda request: request.__name__)
def test_a_request_has_a_method_and_a_route_if_any_role_may_make_it(asked):
    assert f"{asked.__name__}(" in inspect.getsource(Trial)
    assert bool(asked.roles) == (asked in ROUTES)
    assert summary(asked) or not asked.roles


def test_a_record_holds_its_whole_row():
    for shape in SHAPES:
        assert {*shape.columns, "trial_id"} == set(shape.table.columns.keys())


def test_no_message_of_a_trial_spells_out_the_command_line():
    found = []
    for path in (ROOT / "rarsite" / "trial").rglob("*.py"):
        tree = ast.parse(path.read_text())
        commands = [n for n in ast.walk(tree) if isinstance(n, ast.Call)]
        exempt = {id(a) for n in commands if ast.unparse(n.func) == "Command" for a in n.args}
        texts = [n for n in ast.walk(tree) if isinstance(n, ast.Constant) and id(n) not in exempt]
        found += [n.value for n in texts if re.search(r"--[a-z]|'rarsite ", str(n.value))]
    assert found == []


def test_a_page_can_word_a_remedy_for_itself(trial):
    trial.enroll("{P10}")
    trial.amend("{P10}", new_id="P01", reason="digits swapped")
    with pytest.raises(RefusedError, match="someone else, use --distinct") as refusal:
        trial.enroll("{P10}")
    assert Option("distinct") in refusal.value.parts
    assert refusal.value.worded(lambda control: f"<{control.name}>") == (
        "A patient was enrolled as '{P10}', and their ID was later corrected. <patients> has the "
        "new one. If this is someone else, use <distinct>."
    )
