"""A comparison of designs as sentences and rows, for the terminal and the report alike."""

from rarsite.design.monitoring import Monitoring
from rarsite.planning.cautions import percent
from rarsite.planning.results import Candidate, DesignChoice
from rarsite.reports.calibration_words import covered_in_words
from rarsite.reports.design_words import claim_in_words, looks_in_words
from rarsite.reports.planning_looks import STOPPING_COLUMNS, Table, stopping_cells
from rarsite.reports.planning_words import rates_in_words


def columns(choice: DesignChoice) -> tuple[str, ...]:
    successes = f"Successes of {choice.size:,}" if choice.monitoring else "Successes"
    better = "On the best treatment" if choice.treatments else "On the better arm"
    return "Design", "Test", "Power", better, successes, "Covered", "Within the loss"


def test_name(design: Candidate) -> str:
    return f"{design.test} at {design.nominal_alpha:g}" if design.nominal_alpha else design.test


def rows(choice: DesignChoice) -> list[tuple[str, ...]]:
    def verdict(design: Candidate) -> str:
        if design is choice.conventional:
            return ""
        if design == choice.recommended:
            return "RECOMMENDED"
        return ("yes" if design.within_loss else "no") + ", but favours the worse arm" * (
            design.favours_worse_arm and design.within_loss
        )

    return [
        (
            design.name,
            test_name(design),
            percent(design.reject, design.reject_se),
            percent(
                design.share if choice.p1 >= choice.p0 or choice.treatments else 1 - design.share
            ),
            f"{design.successes_of_size:.1f}",
            percent(design.coverage_under_drift),
            verdict(design),
        )
        for design in (*choice.designs, choice.conventional)
    ]


def legend(choice: DesignChoice) -> str:
    tests = {design.test for design in choice.designs}
    words = ["The re-randomization test holds its level by construction, under any drift."] * (
        "rerandomization" in tests
    )
    if "score" in tests:
        words.append(
            "A score test at a calibrated level holds it for stated conditions: "
            f"{covered_in_words(choice)}. Only the levels of equal allocation and of the "
            "recommended design come from the full search."
        )
    words.append(
        "Covered is how often the interval for the difference holds the truth if the rates drift "
        f"by {choice.coverage_drift:g}, up or down, whichever is worse."
    )
    return " ".join(words)


def stopping_table(choice: DesignChoice, monitoring: Monitoring) -> Table:
    return ("Design", "Test", "Successes in the trial", *STOPPING_COLUMNS), [
        (
            design.name,
            test_name(design),
            f"{design.successes:.1f}",
            *stopping_cells(design, monitoring),
        )
        for design in (*choice.designs, choice.conventional)
    ]


def question_in_words(choice: DesignChoice) -> str:
    whose = " for the best treatment" * bool(choice.treatments)
    return (
        f"For {choice.size:,} patients, success rates of {choice.p0:g} on control and "
        f"{rates_in_words(choice.rates[1:])} on treatment, and a test that is "
        f"{claim_in_words(choice)}. A design "
        f"is within the loss if it is 95% sure to have at most {100 * choice.loss:g} points less "
        f"power{whose} than equal allocation under the same test."
    )


def ranking_in_words(choice: DesignChoice) -> list[str]:
    """Nothing, for a trial without looks."""
    if not choice.monitoring:
        return []
    shown = "within the margin" if choice.margin else "better"
    return [
        looks_in_words(choice.monitoring, choice.claim, choice.recommended.test),
        "A design that stops later has more successes merely by enrolling more. So the designs are "
        f"ranked by the successes of all {choice.size:,} patients, where those who come after a "
        f"stop get a treatment that the trial showed to be {shown}, or else control.",
    ]


def price_in_words(choice: DesignChoice) -> str:
    usual = choice.conventional
    words = (
        "The trial that you would otherwise run, equal allocation with the plain score test, has a "
        f"power of {percent(usual.reject)} against the recommended design's "
        f"{percent(choice.recommended.reject)}."
    )
    if worst := usual.worst_type_one:
        ignored = " if no trial stops for futility" if usual.futility_by_look else ""
        words += (
            f" Its type-I error is at worst {percent(worst.value, worst.se)}{ignored}, where the "
            "recommended design holds the level."
        )
    return words
