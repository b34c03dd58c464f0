"""A whole rehearsal trial with invented patients, through the real store and allocator."""

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from rarsite.allocation.draw import uniform
from rarsite.cli.analysis import comparison_lines
from rarsite.cli.caller import Caller
from rarsite.cli.declaring import command
from rarsite.cli.options import option, switch
from rarsite.cli.output import paragraph
from rarsite.cli.progress import Meter
from rarsite.cli.serving import require_server
from rarsite.design.checks import check_whole
from rarsite.documents import to_document
from rarsite.errors import InputError
from rarsite.exchange.template import template_design
from rarsite.reports.rendering import render_report
from rarsite.trial.api import Trial
from rarsite.trial.opening import create_trial

# It gives a typical trial: the design expects 26 patients on control and 54 successes.
SEED = "walkthrough"
RATES = {"control": 0.635, "treatment": 0.893}
DELAY = 3


@command("demo", "Statisticians", ())
def demo(
    caller: Caller,
    serve: Annotated[
        bool, switch("--serve", "Instead, open a half-run one to try in a browser.")
    ] = False,
    port: Annotated[int | None, option("P", "The port for --serve. Default: a free one.")] = None,
) -> None:
    """Run a whole rehearsal trial with invented patients, in a new temporary folder.

    Example: `rarsite demo`
    """
    if serve:
        port = check_whole("--port", port or 0, 0, 65_535)
        require_server()
        from rarsite.cli.demo_site import serve_demo

        serve_demo(caller, _new_database(), port)
        return
    if port is not None:
        raise InputError("--port goes with --serve. Add that, or leave it out.")
    design, database = template_design(), _new_database()
    design = replace(design, name="DEMO", outcome=replace(design.outcome, follow_up=None))
    with create_trial(design, database, seed=SEED) as trial, Meter() as meter:
        _run_patients(trial, design.size)
        trial.lock()
        full = trial.final_report(progress=meter)
    report = database.with_name("report.html")
    report.write_text(render_report(full), encoding="utf-8")
    one_verdict = replace(
        full.analysis.comparisons[0], conditional=None, rerandomization=None, disagreement=None
    )
    story = (
        f"Enrolled {design.size} invented patients, whose true chance of success was "
        f"{RATES['control']:.1%} on {design.arms.control} and {RATES['treatment']:.1%} on "
        f"{design.arms.treatment}. Each outcome arrived {DELAY} enrolments late. Then the trial "
        "was locked and analysed."
    )
    lines = [
        *paragraph(story),
        "",
        *comparison_lines(one_verdict),
        "",
        f"The report is {report}",
        "It also has two other tests, as a sensitivity check.",
        f"Look around: rarsite audit --db {database}",
    ]
    caller.show(
        to_document(full.analysis) | {"database": str(database), "report": str(report)}, lines
    )


def _new_database() -> Path:
    return Path(tempfile.mkdtemp(prefix="rarsite-demo-")) / "demo.db"


def _run_patients(trial: Trial, size: int) -> None:
    waiting = []
    for number in range(1, size + 1):
        enrolment = trial.enroll(f"P{number:03}", site=("NORTH", "SOUTH")[number % 2])
        alive = uniform(SEED, f"demo-outcome:{number}") < RATES[str(enrolment.arm)]
        waiting.append((enrolment.patient, "alive" if alive else "dead"))
        if len(waiting) > DELAY:
            trial.record_outcome(*waiting.pop(0))
    for patient, outcome in waiting:
        trial.record_outcome(patient, outcome)
