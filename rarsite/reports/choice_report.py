"""The report of a comparison of designs."""

from functools import partial
from typing import Any

from matplotlib.axes import Axes

from rarsite.design.allocation import Allocation
from rarsite.planning.results import Candidate, DesignChoice
from rarsite.reports import choice_words as words
from rarsite.reports.design_words import allocation_in_words
from rarsite.reports.pages import BLUE, GREEN, GREY, ORANGE, PINK, in_percent, plot, render
from rarsite.reports.planning_words import conditions_in_words, method_in_words

_STYLES = {
    "equal": (GREY, "s"),
    "neyman-score": (ORANGE, "P"),
    "rshir-score": (BLUE, "o"),
    "rshir-odds": (GREEN, "^"),
    "bayesian": (PINK, "v"),
}


def render_choice(choice: DesignChoice) -> str:
    among = f" among {choice.size:,} patients" if choice.monitoring else ""
    return render(
        "choice.html",
        choice=choice,
        words=words,
        method=method_in_words(choice),
        conditions=conditions_in_words(choice),
        rule=allocation_in_words(Allocation(**choice.recommended.allocation), len(choice.rates)),
        plot=plot(partial(_trade_off, choice), f"Expected successes{among}", "Power", height=4),
    )


def _trade_off(choice: DesignChoice, axes: Axes) -> None:
    for target, (colour, marker) in _STYLES.items():
        designs = [design for design in choice.designs if design.allocation["target"] == target]
        for test, face in (("rerandomization", "white"), ("score", colour)):
            if some := [design for design in designs if design.test == test]:
                named = test == choice.designs[-1].test
                _points(axes, some, label=target * named, color=colour, fmt=marker, mfc=face)
    _points(axes, [choice.conventional], label="equal, not calibrated", color="black", fmt="x")
    best = choice.recommended
    ring: dict[str, Any] = {"ms": 16, "mfc": "none", "color": "black", "label": "recommended"}
    axes.plot(best.successes_of_size, best.reject, "o", **ring)
    equal = next(design for design in choice.designs if design.test == best.test)
    axes.axhline(equal.reject - choice.loss, color="black", lw=1, ls=":", label="the loss allowed")
    in_percent(axes)


def _points(axes: Axes, designs: list[Candidate], **style: Any) -> None:
    points = ((d.successes_of_size, d.reject, 2 * d.reject_se) for d in designs)
    x, y, errors = zip(*points, strict=True)
    axes.errorbar(x, y, errors, elinewidth=0.8, **style)
