"""The final report."""

from collections import Counter

from rarsite.design.design import Design
from rarsite.design.keys import sentences
from rarsite.design.labels import ARMS
from rarsite.inference.results import ArmCounts
from rarsite.reports import analysis_words as words
from rarsite.reports import look_words
from rarsite.reports.analysis_plots import analysis_plots
from rarsite.reports.design_words import allocation_in_words, claim_in_words, design_in_words
from rarsite.reports.look_methods import look_methods
from rarsite.reports.look_plots import looks_plot
from rarsite.reports.pages import render
from rarsite.text import counted, in_a_row, minute
from rarsite.trial.analysis.results import FinalReport
from rarsite.trial.enrolment.allocation import AllocatedManually
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.ledger.restores import Restored
from rarsite.trial.lifecycle.locking import Unlocked
from rarsite.trial.lifecycle.resizing import Resized
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.views.unblinding import Unblinded

_TESTS = {
    "score": "the score test with the pooled variance, referred to the normal distribution",
    "conditional": (
        "the conditional test, which reruns the allocation rule along the recorded order of "
        "events with the final outcomes shuffled among the patients who have one"
    ),
    "rerandomization": (
        "the re-randomization test, which reruns the allocation rule along the recorded order of "
        "events with every outcome and correction left in place"
    ),
}
_AT_A_MARGIN = "Farrington and Manning's score test"


def render_final(report: FinalReport) -> str:
    design, plots = Design.from_dict(report.design), analysis_plots(report)
    if looks := report.analysis.looks:
        plots["looks"] = looks_plot(looks, design, _size(report, design))
    return render(
        "analysis.html",
        report=report,
        result=report.analysis,
        words=words,
        made=minute(report.entry.at),
        design=design_in_words(design),
        flow=[_flow(report, design, arm) for arm in ARMS],
        plots=plots,
        look_words=look_words,
        sites=[
            (row.site or "No site", *_cells(row.control), *_cells(row.treatment))
            for row in report.sites
        ],
        events=[
            (event.number, minute(event.at), event.phrase, event.actor, event.reason or "")
            for event in report.events
            if event.details.get("what") != "kits" and event.kind != LookMade.kind
        ],
        baseline=_baseline(report),
        tally=_tally(report),
        methods=_methods(report, design),
    )


def _cells(arm: ArmCounts) -> tuple[str, str]:
    return f"{arm.patients:,}", f"{arm.successes:,} of {arm.with_outcome:,}"


def _baseline(report: FinalReport) -> list[tuple[str, ...]]:
    whole = report.analysis.all_outcomes or report.analysis
    totals = whole.control.patients, whole.treatment.patients
    return [
        (
            f"{group.factor}: {row.level}",
            *(
                f"{arm.patients:,} ({arm.patients / max(total, 1):.0%})"
                for arm, total in zip((row.control, row.treatment), totals, strict=True)
            ),
        )
        for group in report.subgroups
        for row in group.levels
    ]


def _flow(report: FinalReport, design: Design, arm: str) -> dict[str, object]:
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


def _tally(report: FinalReport) -> str:
    kinds = Counter(event.kind for event in report.events)
    interim = _interim_analyses(report)
    at_kits = sum(event.details.get("what") == "kits" for event in report.events)
    undone = sum("undo" in event.details for event in report.events)
    of_planned = sum(event.details.get("what") == "planned" for event in report.events)
    planned = bool(report.analysis.looks)
    parts = (
        *([counted(kinds[LookMade.kind], "planned look")] if planned else []),
        counted(interim, "interim analysis"),
        counted(kinds[Disclosed.kind] - interim - at_kits - of_planned, "other disclosure"),
        counted(kinds[Unblinded.kind], "emergency unblinding"),
        counted(kinds[AllocatedManually.kind], "manual allocation"),
        counted(kinds[Unlocked.kind] - undone, "unlock"),
        *([f"{counted(undone, 'lock')} undone"] if undone else []),
        *([counted(n, "change") + " of size"] if (n := kinds[Resized.kind]) else []),
        *([counted(n, "restore") + " from a backup"] if (n := kinds[Restored.kind]) else []),
    )
    words = f"Before this report the ledger records {in_a_row(parts)}."
    pharmacy = (
        f" It also records {counted(at_kits, 'disclosure')} of kits' arms, which show no outcomes."
    )
    return words + (pharmacy if at_kits else "")


def _interim_analyses(report: FinalReport) -> int:
    return sum(
        e.kind == Disclosed.kind and e.details.get("what") == "interim" for e in report.events
    )


def _size(report: FinalReport, design: Design) -> int:
    return int(
        next((e.new for e in report.events[::-1] if e.kind == Resized.kind), 0) or design.size
    )


def _methods(report: FinalReport, design: Design) -> str:
    result, analysis, enrolled = report.analysis, design.analysis, len(report.participants)
    manual, interim = (
        sum(person.manual for person in report.participants),
        _interim_analyses(report),
    )
    secondary = "; and ".join(text for name, text in _TESTS.items() if name != analysis.test)
    resized = [event for event in report.events if event.kind == Resized.kind]
    size = _size(report, design)
    adjusted = "All three tests used Mantel and Haenszel's statistic"
    if analysis.margin:
        adjusted = "The test used Miettinen and Nurminen's statistic"
    said = (
        f"In this {'double-blind' if design.blinding == 'double' else 'open'} trial, {enrolled:,} "
        f"of {size:,} planned patients were allocated to {design.arms.control} or "
        f"{design.arms.treatment} with rarsite {report.software['rarsite']}.",
        *(
            f"On {event.at[:10]} the size was amended from {event.old} to {event.new}, "
            f"{'after a' if event.details.get('after_look') == 'yes' else 'before any'} "
            "disclosure of results."
            for event in resized
        ),
        allocation_in_words(design.allocation),
        design.allocation.target.endswith("-score")
        and "The target is that of Pin, Villar and Rosenberger (2025).",
        manual
        and f"The reruns hold fixed {counted(manual, 'allocation')} made outside the system.",
        f"The outcome was '{design.outcome.name}'. Patients were analysed in the arm to which they "
        "were allocated, including any who withdrew, were enrolled in error or had the wrong "
        "treatment.",
        (result.all_outcomes or result).missing_outcomes
        and "Patients without an outcome were left out of the main analysis; their influence was "
        "assessed by best-case, worst-case and tipping-point analyses with the score test.",
        result.stopped
        and not result.looks
        and "The trial was stopped with no look made, so the planned test was not applied.",
        "The primary test, fixed in the design, was "
        f"{_TESTS[analysis.test] if not analysis.margin else _AT_A_MARGIN}, "
        f"{claim_in_words(design.claim)}.",
        analysis.nominal_alpha
        and "A calibrated level holds for the size, rule and conditions that it was computed for, "
        "which the protocol should state, and not under any drift.",
        not analysis.margin and f"Secondary tests, as a sensitivity check, were {secondary}.",
        *sentences(design.outcome),
        *sentences(analysis),
        not analysis.margin
        and f"The design fixed {analysis.reruns:,} reruns for each design-based test.",
        bool(analysis.adjust_for)
        and f"{adjusted}, over the strata of "
        f"{' and '.join(analysis.adjust_for)} as given at enrolment. The adjusted effects are "
        "Mantel and Haenszel's, with large-sample intervals by the variances of Sato, of Greenland "
        "and Robins, and of Robins, Breslow and Greenland.",
        bool(analysis.adjust_for and analysis.margin)
        and "But the interval on the margin's scale inverts the adjusted test.",
        bool(analysis.adjust_for or design.allocation.balance)
        and not analysis.margin
        and "The conditional test shuffled outcomes only among patients alike in all that was "
        "balanced or adjusted for.",
        f"The {words.level(result)} {'unadjusted ' if analysis.adjust_for else ''}intervals "
        "invert the score test (Mee's for the risk "
        "difference, Koopman's for the ratios of successes and of failures); they are large-sample "
        "intervals that make no allowance for adaptive allocation.",
        *look_methods(report, design),
        interim and f"No adjustment was made for {counted(interim, 'interim analysis')}.",
    )
    return " ".join(sentence for sentence in said if sentence)
