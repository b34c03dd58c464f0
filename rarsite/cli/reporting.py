"""What the commands with a --report of a trial share."""

from pathlib import Path

from rarsite.cli.caller import Caller
from rarsite.documents import to_document
from rarsite.trial.analysis.results import AnyFinalReport
from rarsite.trial.monitoring.results import AnyClosedReport
from rarsite.trial.views.conduct import OpenReport


def write_report(draft: Path, report: AnyFinalReport | AnyClosedReport | OpenReport) -> None:
    from rarsite.reports.rendering import render_report  # Matplotlib is slow to import

    draft.write_text(render_report(report), encoding="utf-8")


def show_with_report(caller: Caller, result: object, lines: list[str], file: Path | None) -> None:
    if file is None:
        caller.show(result, lines)
    else:
        caller.show(to_document(result) | {"report": str(file)}, [*lines, "", f"Wrote {file}."])
