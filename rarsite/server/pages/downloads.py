"""Reports and exports, as files. The page stays in use while one is being made."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rarsite.errors import Command, RefusedError
from rarsite.exchange.archive_file import write_archive
from rarsite.server.pages.files import download_of, file_name, table_file
from rarsite.server.pages.forms import Answers, choice, form_page
from rarsite.server.pages.parts import Download, Reply, Text
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.analysis.results import AnyFinalReport
from rarsite.trial.api import Trial
from rarsite.trial.core.roles import Roles
from rarsite.trial.ledger.audit import AuditEntry, AuditRequest
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.monitoring.results import AnyClosedReport
from rarsite.trial.views.conduct import OpenReport, StatusReportRequest
from rarsite.trial.views.patients import ExportedPatient, ExportRequest


def _report(report: AnyFinalReport | AnyClosedReport | OpenReport, name: str) -> Download:
    from rarsite.reports.rendering import render_report  # Matplotlib is slow to import

    return Download(file_name(report, f"{name}.html"), render_report(report).encode())


def _closed(trial: Trial) -> Download:
    if trial.status().look_due:  # a download must not make a look by the way
        raise RefusedError("A new look is due.", "Make it first, with {}.", Command("look"))
    report = trial.look_report(workers=1)
    return _report(report, f"CONFIDENTIAL-look-{report.look.look}")


def _final(trial: Trial) -> Download:
    if (now := trial.status()).state != "locked":
        raise RefusedError(
            f"{now.trial} is {now.state}, so it has no final analysis.",
            "The data manager must first lock it.",
        )
    return _report(trial.final_report(workers=1), "final-report")


def _patients(trial: Trial, suffix: str, unblinded: bool) -> Download:
    found, name = trial.export(unblinded=unblinded), f"{'UNBLINDED-' * unblinded}patients{suffix}"
    return table_file(found, name, ExportedPatient, found.patients, unblinded=unblinded)


def _audit(trial: Trial) -> Download:
    found = trial.audit()
    return table_file(found, "audit.csv", AuditEntry, found.entries, unblinded=False)


def _archive(trial: Trial) -> Download:
    archive = trial.archive()
    return download_of(
        file_name(archive, "archive.json"), lambda path: write_archive(path, archive)
    )


class _Offer(NamedTuple):
    label: str
    roles: Roles
    make: Callable[[Trial], Download]


_OFFERS = {
    "open": _Offer(
        "The open report: recruitment and follow-up, pooled",
        StatusReportRequest.roles,
        lambda trial: _report(trial.status_report(), "open-report"),
    ),
    "audit": _Offer("The audit trail, as .csv", AuditRequest.roles, _audit),
    **{
        f"patients{suffix}": _Offer(
            f"The patients, without arms, as {suffix}",
            ExportRequest.roles,
            partial(_patients, suffix=suffix, unblinded=False),
        )
        for suffix in (".csv", ".xlsx")
    },
    "unblinded": _Offer(
        "UNBLINDED: the patients with their arms, as .csv",
        Disclosed.roles,
        partial(_patients, suffix=".csv", unblinded=True),
    ),
    "closed": _Offer("UNBLINDED: the closed report of the latest look", Disclosed.roles, _closed),
    "final": _Offer(
        "UNBLINDED: the final report, once the data are locked",
        Disclosed.roles,
        _final,
    ),
    "archive": _Offer(
        "UNBLINDED: the archive, once the data are locked", Disclosed.roles, _archive
    ),
}


@page("/reports", "Reports", StatusReportRequest.roles, "analyze", "export", menu=True, slow=True)
def reports(visit: Visit) -> Reply:
    def do(given: Answers) -> Reply:
        return _OFFERS[given["what"]].make(visit.trial)

    offered = {key: offer.label for key, offer in _OFFERS.items() if visit.may(offer.roles)}
    about = "A file can take a minute to make. Meanwhile you can work in another tab."
    if visit.may(Disclosed.roles):
        about += " Each unblinded one is recorded with your name."
    field = replace(choice("what", "File", offered, "Choose a file."), kind="choice")
    return form_page(visit, [field], "Download", do, before=[Text(about)], once=False)
