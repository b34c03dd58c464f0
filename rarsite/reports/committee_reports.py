"""The two reports for a monitoring committee: the open one, pooled, and the closed one, by arm."""

from collections.abc import Mapping

from rarsite.design.design import Design
from rarsite.reports import analysis_words, look_words
from rarsite.reports.analysis_plots import share_plot
from rarsite.reports.design_words import looks_in_words
from rarsite.reports.look_plots import looks_plot, recruitment_plot
from rarsite.reports.pages import render
from rarsite.text import minute
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.results import AnyClosedReport
from rarsite.trial.views.conduct import Conduct, Headcount, OpenReport
from rarsite.trial.views.unblinding import Unblinded

Table = tuple[tuple[str, ...], list[tuple[str, ...]]]
_COUNTS = {
    "enrolled": "Enrolled",
    "with_outcome": "Outcome known",
    "pending": "Pending",
    "missing": "Missing",
    "withdrawn": "Withdrawn",
    "flagged": "Flagged",
}


def render_open(report: OpenReport) -> str:
    conduct = report.conduct
    return render(
        "open.html",
        report=report,
        made=minute(report.at),
        state=look_words.state_in_words(report.status),
        schedule=look_words.schedule_in_words(report.status),
        follow_up=look_words.follow_up_in_words(report.status),
        recruitment=recruitment_plot({"all sites": conduct.recruitment}, report.at),
        **_tables({"Patients": conduct}),
    )


def render_closed(report: AnyClosedReport) -> str:
    design, look = Design.from_dict(report.design), report.look
    conducts, labels = (report.control, *report.treatments), design.arms.labels
    arms = dict(zip(labels.values(), conducts, strict=True))
    recruitment = {arm: each.recruitment for arm, each in zip(labels, conducts, strict=True)}
    return render(
        "closed.html",
        report=report,
        look=look,
        labels=labels,
        words=analysis_words,
        look_words=look_words,
        made=minute(look.made_at),
        rules=looks_in_words(design.monitoring, design.claim, design.analysis.test),
        looks=looks_plot(report.looks, design, report.size),
        share=share_plot(report.participants),
        recruitment=recruitment_plot(recruitment, look.made_at),
        unblindings=sum(event.kind == Unblinded.kind for event in report.events),
        events=[
            (e.number, minute(e.at), e.phrase, e.details.get("arm", ""), e.actor, e.reason or "")
            for e in report.events
            if e.kind != LookMade.kind
        ],
        **_tables(arms),
    )


def _tables(columns: Mapping[str, Conduct]) -> dict[str, Table]:
    """One column for the whole trial, or one for each arm."""
    each, first = list(columns.values()), next(iter(columns.values()))

    def share(count: int, conduct: Conduct) -> str:
        return f"{count:,} ({count / max(conduct.total.enrolled, 1):.0%})"

    def joined(counts: list[Headcount], name: str) -> str:
        return " / ".join(f"{getattr(count, name):,}" for count in counts)

    totals = [
        (title, *(f"{getattr(c.total, name):,}" for c in each)) for name, title in _COUNTS.items()
    ]
    sites = [
        (
            site or "No site",
            *(joined(counts, name) for name in _COUNTS),
            max(count.last_enrolled or "" for count in counts) or "never",
        )
        for site in first.sites
        for counts in [[c.sites[site] for c in each]]
    ]
    factors = [
        (f"{name}: {level}", *(share(c.factors[name][level], c) for c in each))
        for name, levels in first.factors.items()
        for level in levels
    ]
    ages = [(age, *(f"{c.pending_by_age[age]:,}" for c in each)) for age in first.pending_by_age]
    return {
        "totals": (("Follow-up", *columns), totals),
        "sites": (("Site", *_COUNTS.values(), "Last enrolled"), sites),
        "factors": (("Level", *columns), factors),
        "ages": (("Since enrolment", *columns), ages),
    }
