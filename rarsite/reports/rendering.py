"""Any of a trial's three reports as HTML."""

from rarsite.reports.analysis_report import render_final
from rarsite.reports.committee_reports import render_closed, render_open
from rarsite.trial.analysis.results import AnyFinalReport
from rarsite.trial.monitoring.results import AnyClosedReport, ClosedFacts
from rarsite.trial.views.conduct import OpenReport


def render_report(report: AnyFinalReport | AnyClosedReport | OpenReport) -> str:
    """The report as one self-contained HTML page."""
    if isinstance(report, OpenReport):
        return render_open(report)
    return render_closed(report) if isinstance(report, ClosedFacts) else render_final(report)
