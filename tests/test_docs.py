"""The docs stay true: their examples run, their links lead somewhere, the reference is current."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import rarsite
from tests import references
from tests.support import ROOT, flat, make_design

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)


def has_examples(page):
    return any(kind in ("console", "python") for kind, _, _ in BLOCK.findall(page.read_text()))


@pytest.mark.slow
@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.name)
def test_the_examples_run_and_print_what_is_shown(page, cli):
    """A page's blocks run in order, in one empty folder. In output, `...` stands for anything."""
    for kind, file, body in BLOCK.findall(page.read_text()):
        if file:
            Path(file).write_text(body)
        elif kind == "python":
            exec(body, {})
        elif kind == "console":
            for example in re.split(r"^\$ ", body.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
                line, _, shown = example.partition("\n")
                ran = cli(line.removeprefix("rarsite "), code=None)
                assert (ran.code != 0) == shown.startswith("Error:"), (line, ran)
                pattern = ".*".join(re.escape(flat(part)) for part in shown.split("..."))
                assert re.search(pattern, flat(ran.out + ran.err)), f"{line}\n{ran.out}{ran.err}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_named_tests_exist(page):
    text = page.read_text()
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        linked = (page.parent / target if target else page).read_text(errors="replace")
        headings = re.findall(r"^#+ (.*)", linked, re.MULTILINE)
        slugs = [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in headings]
        assert not anchor or anchor in slugs, (target, anchor)
    for file, name in re.findall(r"`(test_\w+\.py)(?:::(\w+))?`", text):
        (found,) = (ROOT / "tests").rglob(file)
        assert f"def {name}" in found.read_text(), (file, name)


def test_the_references_are_current():
    for path, text in references.pages():
        assert path.read_text() == text, "Run: python -m tests.references"


def test_each_commands_help_has_an_example_that_parses():
    for _, name, command in references.commands():
        examples = re.findall(f"`rarsite {name}(.*?)`", command.help)
        assert examples, name
        for example in examples:
            command.make_context(name, shlex.split(example))


def test_the_library_page_names_the_whole_public_api():
    text = (ROOT / "docs" / "library.md").read_text()
    methods = [name for name in vars(rarsite.Trial) if not name.startswith("_")]
    for name in rarsite.__all__:
        assert getattr(rarsite, name)
    assert [name for name in (*rarsite.__all__, *methods) if f"`{name}" not in text] == []


@pytest.mark.deep
def test_the_act_that_the_architecture_page_adds_works():
    """In a process of its own, for defining an event registers it for good."""
    (example,) = re.findall(r"```py\n(.*?)```", (ROOT / "docs/architecture.md").read_text(), re.S)
    rarsite.create_trial(make_design()).__exit__()
    use = """
import rarsite
with rarsite.open_trial() as trial:
    trial.add_site("LON")
    trial._place.perform(VisitRequest("lon", "Routine"))
    print(trial.verify().ok, trial.audit(kind="visit").entries[0].details)
    trial.close_enrolment(reason="Done")
    trial.lock()
    print("monitoring visit to LON" in rarsite.render_report(trial.final_report()))
"""
    shown = subprocess.check_output([sys.executable, "-c", example + use], text=True)
    assert shown == "True {'site': 'LON'}\nTrue\n"
    with rarsite.open_trial() as trial, pytest.raises(rarsite.UnavailableError, match="newer"):
        trial.enroll("P1", site="LON")
