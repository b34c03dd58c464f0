"""A rehearsal with invented patients: of the template's design, or of one's own."""

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from rarsite.cli.analysis import result_lines
from rarsite.cli.caller import Caller
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option, switch
from rarsite.cli.output import paragraph
from rarsite.cli.plan_options import parse_rates
from rarsite.cli.progress import Meter
from rarsite.cli.reporting import write_report
from rarsite.cli.serving import require_server
from rarsite.design.allocation import Allocation
from rarsite.design.analysis import Analysis
from rarsite.design.checks import check_whole
from rarsite.design.design import Design
from rarsite.design.labels import Arms, Outcome
from rarsite.design.monitoring import Monitoring
from rarsite.documents import to_document
from rarsite.errors import InputError, VerificationError
from rarsite.exchange.design_file import read_design
from rarsite.exchange.template import template_design
from rarsite.exchange.writing import optional_file
from rarsite.rehearsal.checks import attempt
from rarsite.rehearsal.running import Rehearsal, Setting, whole
from rarsite.text import counted, in_a_row
from rarsite.trial.analysis.results import AnyAnalysis, TrialAnalysis

# With these the template's design expects 26 patients on control and 54 successes.
_RATES = 0.635, 0.893
_TO_SERVE = Design(
    name="DEMO",
    size=80,
    blinding="double",
    arms=Arms(control="Placebo", treatment="Study drug"),
    outcome=Outcome(name="Recovered by day 28", success=["yes", "1"], failure=["no", "0"]),
    eligibility=["Aged 18 or over", "Has given written consent"],
    factors={"Severity": ["mild", "severe"]},
    allocation=Allocation(smoothing=8, balance=["site", "Severity"]),
    analysis=Analysis(adjust_for=["Severity"], nominal_alpha=0.039),
    monitoring=Monitoring(looks=[36, 60]),
)


@command("demo", "Statisticians", ())
def demo(
    caller: Caller,
    design: Annotated[Path | None, argument("DESIGN", "Your own design; needs --rates.")] = None,
    rates: Annotated[
        str | None, option("P0,P1", "The invented patients' chances of success on each arm.")
    ] = None,
    site: Annotated[
        list[str] | None, option("CODE", "A site, in place of two invented ones; may be repeated.")
    ] = None,
    evidence: Annotated[
        Path | None, option("FILE", "Check this installation, and write a .html page of it.")
    ] = None,
    serve: Annotated[
        bool, switch("--serve", "Open a half-run one, to train on in a browser.")
    ] = False,
    port: Annotated[int | None, option("P", "The port for --serve. Default: a free one.")] = None,
) -> None:
    """Run a whole rehearsal trial with invented patients, in a new temporary folder.

    It never touches a real trial. A check of --evidence that fails gives the exit code 4.

    Example: `rarsite demo`
    """
    if port is not None and not serve:
        raise InputError("--port goes with --serve. Add that, or leave it out.")
    if design and rates is None:
        raise InputError(
            "Your own design needs --rates, such as --rates 0.6,0.8, with one for each arm."
        )
    own, usual = (_TO_SERVE, (0.6, 0.8)) if serve else (_template(), _RATES)
    setting = Setting(
        read_design(design) if design else own, parse_rates(rates) if rates else usual, site or ()
    )
    if not serve:
        caller.show(*_rehearse(setting, evidence))
        return
    port = check_whole("--port", port or 0, 0, 65_535)
    require_server()
    from rarsite.cli.demo_site import serve_demo

    if evidence:
        _rehearse(setting, evidence)
    serve_demo(caller, setting, _new_database(), port)


def _template() -> Design:
    design = template_design()
    return replace(design, name="DEMO", outcome=replace(design.outcome, follow_up=None))


def _new_database() -> Path:
    return Path(tempfile.mkdtemp(prefix="rarsite-demo-")) / "demo.db"


def _rehearse(setting: Setting, page: Path | None) -> tuple[dict[str, object], list[str]]:
    results: list[AnyAnalysis] = []
    with (
        optional_file(page, ".html", ".htm") as draft,
        whole(setting, _new_database()) as rehearsal,
        Meter() as meter,
    ):
        report = rehearsal.file.with_name("report.html")

        def run() -> tuple[str, bool]:
            rehearsal.run_to_the_lock(meter)
            write_report(report, full := rehearsal.trial.final_report(progress=meter))
            results.append(full.analysis)
            return f"A final report. {full.analysis.conclusion}", True

        if draft:
            from rarsite.rehearsal.evidence import gather, render_evidence

            found = gather(rehearsal, attempt("The trial runs to its end", "A final report", run))
            draft.write_text(render_evidence(found, rehearsal, _story(rehearsal)), encoding="utf-8")
        else:
            run()
    if draft and (failures := found.failures):
        first = failures[0]
        raise VerificationError(
            f"{counted(len(failures), 'check')} FAILED. The first: {first.what}. Expected: "
            f"{first.expected}. Seen: {first.seen}.",
            f"{page} has them all.",
        )
    shown = to_document(results[0]) | {"database": str(rehearsal.file), "report": str(report)}
    lines = [
        *paragraph(_story(rehearsal)),
        "",
        *result_lines(_one_verdict(results[0])),
        "",
        f"The report is {report}",
        *["It also has other tests, as a sensitivity check."]
        * (not setting.design.analysis.margin),
        f"Look around: rarsite audit --db {rehearsal.file}",
    ]
    if draft:
        shown["evidence"] = {"file": str(page), "checks": len(found.checks)}
        lines.append(f"All {len(found.checks):,} checks passed. The evidence is {page}")
    return shown, lines


def _one_verdict(result: AnyAnalysis) -> AnyAnalysis:
    if not isinstance(result, TrialAnalysis) or result.primary != "score":
        return result
    return replace(result, conditional=None, rerandomization=None, disagreement=None)


def _story(rehearsal: Rehearsal) -> str:
    setting, labels = rehearsal.setting, rehearsal.design.arms.labels.values()
    rates = (f"{rate:.1%} on {label}" for rate, label in zip(setting.rates, labels, strict=True))
    late = f"{counted(setting.delay, 'enrolment')} late"
    if follow_up := rehearsal.design.outcome.follow_up:
        late = f"after the follow-up of {follow_up}, which on the rehearsal's clock was {late}"
    opening = (
        f"Enrolled {len(rehearsal.patients):,} invented patients at {in_a_row(setting.sites)}, "
        "whose "
        f"true chance of success was {in_a_row(rates)}. Each outcome arrived {late}."
    )
    return " ".join((opening, *rehearsal.news))
