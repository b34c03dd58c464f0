"""The sentences that state a result. None may claim more than was shown."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from rarsite.inference.results import ArmCounts, Comparison
from rarsite.inference.statistics import ordinarily_worse, z_statistic
from rarsite.text import counted, in_a_row, p_in_words


def conclusion_in_words(result: Comparison, outcome_name: str | None) -> str:
    pvalue = getattr(result, result.primary).pvalue
    if pvalue is None:
        arms = result.control, result.treatment
        empty = " and ".join(arm.label for arm in arms if not arm.with_outcome)
        return f"There is no test and no estimate, because there are no outcomes on {empty}."
    level = result.level if result.primary == "score" else result.alpha
    grounds = "one-sided " * bool(result.sides) + p_in_words(pvalue, level)
    if level != result.alpha:
        grounds += f", against a nominal level of {level:.3g}"
    return verdict_in_words(result, outcome_name, grounds)


def verdict_in_words(result: Comparison, outcome_name: str | None, grounds: str) -> str:
    control, treatment = result.control, result.treatment
    first, second = (control, treatment) if result.better == "control" else (treatment, control)
    of_outcome = f" for '{outcome_name}'" if outcome_name else ""
    within = f" adjusted for {' and '.join(result.adjusted_for)}" if result.adjusted_for else ""
    evidence = (
        f"the success rate{of_outcome} was {first.rate:.1%} against {second.rate:.1%} "
        f"({result.primary} test{within}, {grounds})."
    )
    if result.margin and result.reject:
        better = " At the same level, it also did better." * bool(result.better)
        return (
            f"Compared with {control.label}, {treatment.label} is not worse "
            f"{result.by_the_margin}: {evidence}{better}"
        )
    if result.margin:
        return (
            f"Non-inferiority was not shown. Compared with {control.label}, {treatment.label} may "
            f"be worse {result.by_the_margin}: {evidence}"
        )
    if result.better:
        harm = " The treatment was harmful: it did worse than control." * (first is control)
        return f"{first.label} did better than {second.label}: {evidence}{harm}"
    finding = (
        f"No benefit of {treatment.label} over {control.label} was shown"
        if result.sides
        else f"{treatment.label} and {control.label} did not differ significantly"
    )
    return f"{finding}: {evidence} This does not show that they are equally good."


def halt_in_words(found: Comparison) -> str:
    dropped = found.dropped_at is not None
    return f"{found.treatment.label} was dropped" if dropped else "The trial was stopped"


def summary_in_words(comparisons: Sequence[Comparison], outcome_name: str) -> str:
    """Of several treatments. Each comparison has its own conclusion too."""
    first, findings = comparisons[0], defaultdict(list)
    named = (
        *((finding_in_words(each), each) for each in comparisons),
        *(("Dropped early", each) for each in comparisons if each.dropped_at is not None),
        *((f"CAUTION, {brief}", each) for each in comparisons for brief in each.cautions or ()),
    )
    for finding, each in named:
        findings[finding].append(each.treatment.label)
    said = [
        f"{len(comparisons)} treatments were each compared with {first.control.label} for "
        f"'{outcome_name}', at a {first.sidedness} level of {100 * first.alpha:g}% over all.",
        *(f"{finding}: {'; '.join(labels)}." for finding, labels in findings.items()),
    ]
    return " ".join((*said, "The treatments were not compared with each other."))


def finding_in_words(result: Comparison) -> str:
    if result.better:
        return "Did better" if result.better == "treatment" else "Did WORSE"
    no_boundary = result.looks and result.looks[-1].boundary is None
    if (
        no_boundary
        or result.score.statistic is None
        or getattr(result, result.primary).reject is None
    ):
        return "Not tested"
    if result.margin:
        return f"{'Not' if result.reject else 'May be'} worse {result.by_the_margin}"
    return "No benefit shown" if result.sides else "No difference shown"


def harm_in_words(control: ArmCounts, treatment: ArmCounts) -> str:
    return (
        f"CAUTION: on all the outcomes, the ordinary 95% interval shows {treatment.label} to be "
        f"worse, with {treatment.rate:.1%} successes against {control.rate:.1%}."
    )


def rates_in_words(result: Comparison, outcome_name: str) -> str:
    control, treatment = result.control, result.treatment
    return (
        f"The success rate for '{outcome_name}' was {treatment.rate:.1%} on {treatment.label} and "
        f"{control.rate:.1%} on {control.label}."
    )


def failures_in_words(failures: Mapping[str, int], arms: Sequence[ArmCounts]) -> str:
    each = (
        f"{count:,} among {counted(arm.patients, 'patient')} on {arm.label}"
        for count, arm in zip(failures.values(), arms, strict=True)
    )
    return f"Every failure recorded so far, due or not: {in_a_row(each)}."


def shows_harm(control: ArmCounts, treatment: ArmCounts) -> bool:
    """Whatever the trial tests, and unadjusted."""
    counts = control.with_outcome, treatment.with_outcome, control.successes, treatment.successes
    return ordinarily_worse(float(z_statistic("score", *counts)))
