"""The final report."""

from collections import Counter
from itertools import chain

from rarsite.design.design import Design
from rarsite.inference.results import ArmCounts, Comparison
from rarsite.reports import analysis_words as words
from rarsite.reports import look_words
from rarsite.reports.analysis_methods import final_size, interim_analyses, methods_in_words
from rarsite.reports.analysis_plots import comparison_plots, trial_plots
from rarsite.reports.design_words import design_in_words
from rarsite.reports.look_plots import looks_plot
from rarsite.reports.pages import render
from rarsite.text import counted, in_a_row, minute
from rarsite.trial.analysis.results import AnyFinalReport, Subgroups
from rarsite.trial.enrolment.allocation import AllocatedManually
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.ledger.restores import Restored
from rarsite.trial.lifecycle.drops import Dropped
from rarsite.trial.lifecycle.locking import Unlocked
from rarsite.trial.lifecycle.resizing import Resized
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.views.unblinding import Unblinded


def render_final(report: AnyFinalReport) -> str:
    design, plots, result = Design.from_dict(report.design), trial_plots(report), report.analysis
    looks = [look for each in result.comparisons for look in each.looks or ()]
    looks.sort(key=lambda look: look.look)
    if looks:
        plots["looks"] = looks_plot(looks, design, final_size(report, design))
    return render(
        "analysis_arms.html" if design.arms.treatments else "analysis.html",
        report=report,
        result=result,
        parts=[_part(report, each) for each in result.comparisons],
        looks=looks,
        labels=design.arms.labels,
        words=words,
        made=minute(report.entry.at),
        design=design_in_words(design),
        flow=[_flow(report, design, arm) for arm in design.arms.names],
        plots=plots,
        look_words=look_words,
        sites=_sites(report, design),
        events=[
            (event.number, minute(event.at), event.phrase, event.actor, event.reason or "")
            for event in report.events
            if event.details.get("what") != "kits" and event.kind != LookMade.kind
        ],
        tally=_tally(report),
        methods=methods_in_words(report, design),
    )


def _part(report: AnyFinalReport, result: Comparison) -> dict[str, object]:
    subgroups = [group for group in report.subgroups if group.arm == result.arm]
    baseline = _baseline(result.all_outcomes or result, subgroups)
    return {
        "result": result,
        "plots": comparison_plots(result),
        "subgroups": subgroups,
        "baseline": baseline,
    }


def _sites(report: AnyFinalReport, design: Design) -> tuple[list[str], list[list[str]]]:
    """With many arms, each has one column."""
    several = bool(design.arms.treatments)

    def cells(arm: ArmCounts) -> list[str]:
        patients, successes = f"{arm.patients:,}", f"{arm.successes:,} of {arm.with_outcome:,}"
        return [f"{patients} ({successes})"] if several else [patients, successes]

    titles = (
        [label] if several else [f"On {label}", "Successes"]
        for label in design.arms.labels.values()
    )
    rows = [[row.site or "No site", *chain(*map(cells, row.arms))] for row in report.sites]
    return ["Site", *chain(*titles)], rows


def _baseline(whole: Comparison, subgroups: list[Subgroups]) -> list[tuple[str, ...]]:
    totals = whole.control.patients, whole.treatment.patients
    return [
        (
            f"{group.factor}: {row.level}",
            *(
                f"{arm.patients:,} ({arm.patients / max(total, 1):.0%})"
                for arm, total in zip((row.control, row.treatment), totals, strict=True)
            ),
        )
        for group in subgroups
        for row in group.levels
    ]


def _flow(report: AnyFinalReport, design: Design, arm: str) -> dict[str, object]:
    people = [person for person in report.participants if person.arm == arm]
    analysed = sum(person.outcome in ("success", "failure") for person in people)
    late = report.participants[len(report.participants) - report.uncounted :]
    uncounted = sum(person.arm == arm for person in late)
    return {
        "label": design.arms.label(arm),
        "allocated": len(people),
        "analysed": analysed,
        "missing": len(people) - analysed - uncounted,
        "uncounted": uncounted,
        **{key: sum(getattr(p, key) for p in people) for key in ("manual", "withdrawn", "flagged")},
    }


def _tally(report: AnyFinalReport) -> str:
    kinds = Counter(event.kind for event in report.events)
    interim = interim_analyses(report)
    at_kits = sum(event.details.get("what") == "kits" for event in report.events)
    undone = sum("undo" in event.details for event in report.events)
    of_planned = sum(event.details.get("what") == "planned" for event in report.events)
    planned = any(each.looks for each in report.analysis.comparisons)
    parts = (
        *([counted(kinds[LookMade.kind], "planned look")] if planned else []),
        counted(interim, "interim analysis"),
        counted(kinds[Disclosed.kind] - interim - at_kits - of_planned, "other disclosure"),
        counted(kinds[Unblinded.kind], "emergency unblinding"),
        counted(kinds[AllocatedManually.kind], "manual allocation"),
        counted(kinds[Unlocked.kind] - undone, "unlock"),
        *([f"{counted(undone, 'lock')} undone"] if undone else []),
        *([counted(n, "drop") + " of a treatment"] if (n := kinds[Dropped.kind]) else []),
        *([counted(n, "change") + " of size"] if (n := kinds[Resized.kind]) else []),
        *([counted(n, "restore") + " from a backup"] if (n := kinds[Restored.kind]) else []),
    )
    words = f"Before this report the ledger records {in_a_row(parts)}."
    pharmacy = (
        f" It also records {counted(at_kits, 'disclosure')} of kits' arms, which show no outcomes."
    )
    return words + (pharmacy if at_kits else "")
