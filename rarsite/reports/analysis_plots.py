"""The plots of the final report."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from rarsite.design.claim import Question
from rarsite.design.labels import ARM_NUMBERS, arm_names
from rarsite.inference.design_tests import Z_EDGES
from rarsite.inference.results import Comparison, Sensitivity
from rarsite.reports.pages import ARM_STYLES, BLUE, GREY, ORANGE, in_percent, plot
from rarsite.trial.analysis.results import AnyFinalReport
from rarsite.trial.views.conduct import Participant

_ORDER = "Patients, in order of enrolment"
_MOST_CELLS = 60
_MOST_POINTS = 2000
_TIPPING = {
    "control better": "#e8935a",
    "no significant difference": "#eeeeee",
    "treatment better": "#2b7fb8",
}


def trial_plots(report: AnyFinalReport) -> dict[str, str]:
    """Only those for which there are data."""
    plots = {}
    if report.participants:
        plots["share"] = share_plot(report.participants)
    if any(person.outcome in ("success", "failure") for person in report.participants):
        plots["drift"] = plot(partial(_drift, report), _ORDER, "Pooled success rate")
    if report.rerandomization_histogram:
        plots["reruns"] = plot(partial(_reruns, report), "Score statistic Z", "Reruns", height=2.4)
    return plots


def comparison_plots(result: Comparison) -> dict[str, str]:
    plots = {}
    if result.risk_difference.low is not None and not result.arm:
        points = "Percentage points; right of the line favours treatment"
        plots["difference"] = plot(partial(_difference, result), points, "", height=1.0)
        plots["ratios"] = plot(partial(_ratios, result), "Ratio, on a log scale", "", height=1.6)
    if missing := (result.all_outcomes or result).missing_outcomes:
        axes = (f"Successes among {arm}'s missing" for arm in ("control", "treatment"))
        plots["tipping"] = plot(partial(_tipping, result, missing), *axes)
    return plots


def _difference(result: Comparison, axes: Axes) -> None:
    estimate, low, high = (100 * value for value in vars(result.risk_difference).values())
    axes.plot([low, high], [0, 0], color=BLUE, linewidth=2)
    axes.plot(estimate, 0, "s", color=BLUE)
    axes.axvline(0, color="black", linewidth=1)
    margin = 100 * result.line[1]
    _margin(axes, -margin)
    reach = 1.1 * max(abs(low), abs(high), margin)
    axes.set(xlim=(-reach, reach), yticks=[0], yticklabels=["Risk difference"])


def _margin(axes: Axes, place: float, rows: tuple[float, float] = (0, 1)) -> None:
    if place:
        axes.axvline(place, *rows, color=ORANGE, linestyle="--")
        axes.text(
            place, rows[1], " margin", color=ORANGE, va="top", transform=axes.get_xaxis_transform()
        )


def _ratios(result: Comparison, axes: Axes) -> None:
    intervals = result.odds_ratio, result.failure_ratio or result.risk_ratio, result.risk_ratio
    finite = [value for interval in intervals for value in vars(interval).values() if value]
    reach = max([1.5, result.line[0], *finite, *(1 / value for value in finite)]) ** 1.15
    for row, interval in enumerate(intervals):
        ends = [interval.low or 1 / reach, interval.high or reach]
        axes.plot(ends, [row, row], color=BLUE, linewidth=2)
        if interval.estimate:
            axes.plot(interval.estimate, row, "s", color=BLUE)
    axes.axvline(1, color="black", linewidth=1)
    _margin(axes, result.line[0] if result.measure == "ratio" else 0, (0.35, 0.7))
    axes.set(xscale="log", xlim=(1 / reach, reach), ylim=(-0.6, 2.6))
    axes.set(yticks=[0, 1, 2], yticklabels=["Odds ratio", "Ratio of failures", "Risk ratio"])
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if reach < 100 else (1,)))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.xaxis.set_minor_formatter(NullFormatter())


def share_plot(people: Sequence[Participant]) -> str:
    if people and people[0].targets:
        return plot(partial(_shares, people), _ORDER, "Share")
    return plot(partial(_share, people), _ORDER, "Share on treatment")


def _shares(people: Sequence[Participant], axes: Axes) -> None:
    order, thin = np.arange(1, len(people) + 1), slice(None, None, len(people) // _MOST_POINTS + 1)
    targets = np.array([person.targets for person in people]).T
    for arm, target, style in zip(arm_names(len(targets)), targets, ARM_STYLES, strict=False):
        achieved = np.cumsum([person.arm == arm for person in people]) / order
        axes.plot(order[thin], target[thin], color=style["color"], linewidth=0.6, alpha=0.6)
        axes.plot(order[thin], achieved[thin], linewidth=2, label=arm, **style)
    _over_time(axes, len(people))
    axes.set(ylim=(-0.01, min(targets.max() + 0.1, 1.02)))


def _share(people: Sequence[Participant], axes: Axes) -> None:
    order, thin = np.arange(1, len(people) + 1), slice(None, None, len(people) // _MOST_POINTS + 1)
    achieved = np.cumsum([person.arm == "treatment" for person in people]) / order
    targets = [person.target for person in people]
    axes.plot(order[thin], targets[thin], color=ORANGE, linestyle="--", label="target")
    axes.plot(order[thin], achieved[thin], color=BLUE, label="achieved")
    _over_time(axes, len(people))


def _drift(report: AnyFinalReport, axes: Axes) -> None:
    known = np.array(
        [
            (number, person.outcome == "success")
            for number, person in enumerate(report.participants, 1)
            if person.outcome in ("success", "failure")
        ]
    )
    blocks = np.array_split(known, min(max(len(known) // 15, 1), 10))
    middles, rates = np.array([block.mean(axis=0) for block in blocks]).T
    overall = known[:, 1].mean()
    errors = [2 * np.sqrt(overall * (1 - overall) / len(block)) for block in blocks]
    axes.errorbar(middles, rates, errors, color=BLUE, marker="o", label="successive groups")
    axes.axhline(overall, color=GREY, linestyle="--", label="whole trial")
    _over_time(axes, len(report.participants))


def _over_time(axes: Axes, patients: int) -> None:
    axes.set(xlim=(0, patients + 1), ylim=(-0.02, 1.02))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    in_percent(axes)


def _reruns(report: AnyFinalReport, axes: Axes) -> None:
    axes.stairs(report.rerandomization_histogram, Z_EDGES, fill=True, color="#9cc5e0")
    for each in (one for one in report.analysis.comparisons if one.dropped_at is None):
        observed = float(np.clip(each.score.statistic or 0, -6, 6))
        colour = ARM_STYLES[ARM_NUMBERS[each.arm or "treatment"]]["color"]
        axes.axvline(observed, color=colour, label=each.arm or "this trial")
        if not each.sides:
            mirror = None if each.arm else "its mirror image"
            axes.axvline(-observed, color=colour, linestyle=":", label=mirror)


def _tipping(question: Question, missing: Sensitivity, axes: Axes) -> None:
    across, up = (
        np.unique(np.linspace(0, count, _MOST_CELLS).round().astype(int))
        for count in (missing.control_missing, missing.treatment_missing)
    )
    verdicts = np.ones((len(up), len(across)))
    for column, successes in enumerate(across):
        point = missing.tipping_points[successes]
        if point.control_better_up_to is not None:
            verdicts[up <= point.control_better_up_to, column] = 0
        shown_from = point.not_worse_from if question.margin else point.treatment_better_from
        if shown_from is not None:
            verdicts[up >= shown_from, column] = 2
    edges = ([-0.5, *(ticks[1:] + ticks[:-1]) / 2, ticks[-1] + 0.5] for ticks in (across, up))
    colours = ListedColormap(list(_TIPPING.values()))
    axes.pcolormesh(
        *edges, verdicts, cmap=colours, vmin=0, vmax=2, edgecolor="white", linewidth=0.3
    )
    labels = ("", "not shown", "non-inferiority shown") if question.margin else tuple(_TIPPING)
    for label, colour in list(zip(labels, _TIPPING.values(), strict=True))[question.sides :]:
        axes.plot([], [], "s", color=colour, markeredgecolor=GREY, markersize=9, label=label)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
