"""The final report's paragraph on methods."""

from collections.abc import Iterator

from rarsite.design.design import Design
from rarsite.design.keys import sentences
from rarsite.reports import analysis_words as words
from rarsite.reports.design_words import allocation_in_words, claim_in_words
from rarsite.reports.look_methods import look_methods
from rarsite.text import counted, in_a_row
from rarsite.trial.analysis.results import AnyFinalReport
from rarsite.trial.evidence.evidence import rerun_tests
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.lifecycle.drops import Dropped
from rarsite.trial.lifecycle.resizing import Resized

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


def interim_analyses(report: AnyFinalReport) -> int:
    return sum(
        e.kind == Disclosed.kind and e.details.get("what") == "interim" for e in report.events
    )


def final_size(report: AnyFinalReport, design: Design) -> int:
    return int(
        next((e.new for e in report.events[::-1] if e.kind == Resized.kind), 0) or design.size
    )


def methods_in_words(report: AnyFinalReport, design: Design) -> str:
    result, analysis, enrolled = report.analysis, design.analysis, len(report.participants)
    manual, interim = (
        sum(person.manual for person in report.participants),
        interim_analyses(report),
    )
    tests, last = (
        ("score", *rerun_tests(design.claim)),
        max(result.comparisons, key=lambda each: each.dropped_at is None),
    )
    secondary = "; and ".join(
        text for name, text in _TESTS.items() if name in tests and name != analysis.test
    )
    resized = [event for event in report.events if event.kind == Resized.kind]
    size, levels = final_size(report, design), set(map(words.level, result.comparisons))
    kind = f"{words.level(last)} " * (len(levels) == 1) + "unadjusted " * bool(analysis.adjust_for)
    adjusted = "All the tests used Mantel and Haenszel's statistic"
    if analysis.margin:
        adjusted = "The test used Miettinen and Nurminen's statistic"
    said = (
        f"In this {'double-blind' if design.blinding == 'double' else 'open'} trial, {enrolled:,} "
        f"of {size:,} planned patients were allocated to "
        f"{in_a_row(design.arms.labels.values(), 'or')} with rarsite {report.software['rarsite']}.",
        *(
            f"On {event.at[:10]} the size was amended from {event.old} to {event.new}, "
            f"{'after a' if event.details.get('after_look') == 'yes' else 'before any'} "
            "disclosure of results."
            for event in resized
        ),
        allocation_in_words(design.allocation, len(design.arms.names)),
        design.allocation.target.endswith("-score")
        and "The target is that of Pin, Villar and Rosenberger (2025).",
        manual
        and f"The reruns hold fixed {counted(manual, 'allocation')} made outside the system.",
        f"The outcome was '{design.outcome.name}'. Patients were analysed in the arm to which they "
        "were allocated, including any who withdrew, were enrolled in error or had the wrong "
        "treatment.",
        any((each.all_outcomes or each).missing_outcomes for each in result.comparisons)
        and "Patients without an outcome were left out of the main analysis; their influence was "
        "assessed by best-case, worst-case and tipping-point analyses with the score test.",
        result.stopped
        and not last.looks
        and "The trial was stopped with no look made, so the planned test was not applied.",
        "The primary test, fixed in the design, was "
        f"{_TESTS[analysis.test] if not analysis.margin else _AT_A_MARGIN}, "
        f"{claim_in_words(design.claim, analysis.test)}.",
        *_multiplicity(report, design),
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
        and "conditional" in tests
        and "The conditional test shuffled outcomes only among patients alike in all that was "
        "balanced or adjusted for.",
        f"The {kind}intervals "
        "invert the score test (Mee's for the risk "
        "difference, Koopman's for the ratios of successes and of failures); they are large-sample "
        "intervals that make no allowance for adaptive allocation.",
        len(levels) > 1
        and "Their levels were "
        f"{in_a_row(f'{words.level(c)} for {c.treatment.label}' for c in result.comparisons)}.",
        *look_methods(report, design),
        interim and f"No adjustment was made for {counted(interim, 'interim analysis')}.",
    )
    return " ".join(sentence for sentence in said if sentence)


def _multiplicity(report: AnyFinalReport, design: Design) -> Iterator[str]:
    if not design.arms.treatments:
        return
    level = "a calibrated level" if design.analysis.nominal_alpha else "an equal part of alpha"
    yield (
        "Each treatment was compared with the shared control, and none with another. To allow for "
        f"their number, the score tests and the intervals had {level}."
    )
    if not design.analysis.margin:
        yield (
            "The re-randomization test ranked each statistic among the reruns' greatest. It is "
            "exact when no arm differs, and no more is claimed for it."
        )
    for event in report.events:
        if event.kind == Dropped.kind:
            look, label = event.details["look"], design.arms.label(str(event.details["arm"]))
            yield (
                f"On {event.at[:10]}, after {event.details['enrolled']} patients, {event.actor} "
                f"dropped {label} (“{event.reason}”). It was compared only with the controls "
                "enrolled before then, and "
                + (
                    f"look {look} is its verdict."
                    if look
                    else "with no look made it was not tested."
                )
            )
