"""A calibrated level in words."""

from rarsite.planning.cautions import percent, whose_rate
from rarsite.planning.plan import best_of
from rarsite.planning.results import Calibration, DesignChoice, Scenario
from rarsite.reports.planning_words import rates_in_words, settings_in_words


def covered_in_words(found: Calibration | DesignChoice) -> str:
    low, high = found.range
    drift = "no drift"
    if found.guard:
        drift += f" or one of ±4p(1 - p) × {found.guard:g}, where p is that rate"
    if found.drift:
        drift += f", or of {found.drift:+g} as far as it fits"
    futility = found.monitoring and found.monitoring.futility
    return (
        f"success rates on control from {low:.3g} to {high:.3g}, with {drift}"
        f"{'; futility advice followed or ignored' if futility else ''}"
    )


def scope_in_words(found: Calibration) -> str:
    return f"The level is computed for {covered_in_words(found)}. It may not hold beyond that."


def _power(scenario: Scenario) -> float:
    """The best treatment's, unless it has nothing to show."""
    if scenario.is_null(scenario.p0, scenario.p1):
        return scenario.false_rejection
    return scenario.reject_by_arm[best_of(scenario.rates) - 1]


def calibration_in_words(found: Calibration) -> list[tuple[str, str]]:
    worst = found.worst_type_one
    drift = f"a drift of {worst.drift:+.3f}" if worst.drift else "no drift"
    powers = zip(found.scenarios, found.uncalibrated, strict=True)
    return [
        ("nominal_alpha", f"{found.level:g}, for a {found.sidedness} alpha of {found.alpha:g}"),
        (
            "Worst error",
            f"{percent(worst.value, worst.se, 2)}, when {whose_rate(found)} is {worst.rate:.3f}, "
            f"with {drift}. Without calibration it reaches "
            f"{percent(found.uncalibrated_type_one)}.",
        ),
        *(
            (
                "Error" if now.is_null(now.p0, now.p1) else "Power",
                f"{percent(_power(now))} at rates {rates_in_words(now.rates)}; "
                f"{percent(_power(before))} without calibration",
            )
            for now, before in powers
        ),
        ("Covers", scope_in_words(found)),
        ("Design", f"{found.design['target']}. {settings_in_words(found)}"),
        (
            "Method",
            f"The worst cases were confirmed with {found.trials:,} fresh trials each, seed "
            f"{found.seed}, rarsite {found.version}.",
        ),
    ]
