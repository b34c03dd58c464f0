"""The report of a comparison of designs."""

from functools import partial

from matplotlib.axes import Axes

from rarsite.design.allocation import Allocation
from rarsite.planning.results import Candidate, DesignChoice
from rarsite.reports import choice_words as words
from rarsite.reports.design_words import allocation_in_words
from rarsite.reports.pages import BLUE, GREEN, GREY, ORANGE, PINK, in_percent, plot, render
from rarsite.reports.planning_words import conditions_in_words, method_in_words

_GROUP_STYLES = ((BLUE, "o"), (GREEN, "^"), (PINK, "v"))


def render_choice(choice: DesignChoice) -> str:
    among = f" among {choice.size:,} patients" if choice.monitoring else ""
    return render(
        "choice.html",
        choice=choice,
        words=words,
        method=method_in_words(choice),
        conditions=conditions_in_words(choice),
        rule=allocation_in_words(Allocation(**choice.recommended.allocation)),
        plot=plot(partial(_trade_off, choice), f"Expected successes{among}", "Power", height=4),
    )


def _trade_off(choice: DesignChoice, axes: Axes) -> None:
    equal, neyman, *others = choice.designs
    _points(axes, [equal], "equal", GREY, "s")
    _points(axes, [choice.conventional], "equal, score test", GREY, "D")
    _points(axes, [neyman], "neyman-score", ORANGE, "P")
    groups = dict.fromkeys(design.allocation["update_every"] for design in others)
    for every, style in zip(groups, _GROUP_STYLES, strict=False):
        designs = [design for design in others if design.allocation["update_every"] == every]
        _points(axes, designs, f"rshir-score, every {every}", *style)
        for design in designs:
            place, label = (
                (design.successes_of_size, design.reject),
                f"{design.allocation['smoothing']:g}",
            )
            axes.annotate(label, place, xytext=(5, 3), textcoords="offset points", color=style[0])
    best = choice.recommended
    axes.plot(
        best.successes_of_size,
        best.reject,
        "o",
        ms=16,
        mfc="none",
        color="black",
        label="recommended",
    )
    axes.axhline(equal.reject - choice.loss, color="black", lw=1, ls=":", label="the loss allowed")
    in_percent(axes)


def _points(axes: Axes, designs: list[Candidate], label: str, colour: str, marker: str) -> None:
    points = ((d.successes_of_size, d.reject, 2 * d.reject_se) for d in designs)
    x, y, errors = zip(*points, strict=True)
    axes.errorbar(x, y, errors, fmt=marker, color=colour, elinewidth=0.8, label=label)
