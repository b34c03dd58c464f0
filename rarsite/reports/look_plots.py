"""The plots of a trial's looks and of its recruitment."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date, timedelta
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.ticker import MaxNLocator

from rarsite.design.design import Design
from rarsite.design.labels import ARM_NUMBERS
from rarsite.inference.judge import Judge
from rarsite.inference.results import JudgedLook
from rarsite.reports.pages import ARM_STYLES, GREY, ORANGE, plot

_REACH = 8.0


def looks_plot(looks: Sequence[JudgedLook], design: Design, size: int) -> str:
    return plot(partial(_looks, looks, design, size), "Known outcomes", "Statistic Z", height=3.3)


def _looks(judged: Sequence[JudgedLook], design: Design, size: int, axes: Axes) -> None:
    # The treatments share each look's boundary.
    looks = sorted({look.look: look for look in judged}.values(), key=lambda look: look.look)
    edge = "black" if design.arms.treatments else ORANGE
    known = [look.outcomes for look in looks]
    limits = np.array([np.inf if look.boundary is None else look.boundary for look in looks])
    later, bounds = _to_come(looks, design, size)
    z = [look.statistic for look in judged]
    finite = [limit for limit in (*limits, *bounds) if limit <= _REACH]
    reach = 1.15 * max([3, *finite, *map(abs, z)])
    for side in (1, -1)[: design.claim.tails]:
        labels = ("boundary", "later ones, roughly") if side == 1 else (None, None)
        axes.plot(known, side * limits, "s-", color=edge, label=labels[0])
        if later:
            across, up = [known[-1], *later], side * np.array([limits[-1], *bounds])
            axes.plot(across, up, "s:", color=edge, mfc="white", zorder=1, label=labels[1])
        words = "favours treatment" if side == 1 else "favours control"
        words = "within the margin" if design.claim.margin else words
        axes.text(0.01 * size, 0.9 * side * reach, words, color=GREY, va="center")
    for arm in dict.fromkeys(look.arm for look in judged):
        path = [(0, 0), *((look.outcomes, look.statistic) for look in judged if look.arm == arm)]
        style = ARM_STYLES[ARM_NUMBERS[arm] if arm else 0]
        axes.plot(
            *zip(*path, strict=True),
            marker="o",
            markevery=slice(1, None),
            label=arm or "this trial",
            **style,
        )
    axes.axhline(0, color="black", linewidth=0.8)
    axes.set(xlim=(0, 1.03 * size), ylim=(-reach, reach))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))


def _to_come(
    looks: Sequence[JudgedLook], design: Design, size: int
) -> tuple[list[int], list[float]]:
    """The score test's boundaries for the rest of the plan."""
    if looks[-1].advice is None:
        return [], []
    rest, z = Judge(design.monitoring, design.claim, size), np.zeros(1)
    for look in looks:
        rest.interim(look.outcomes, z)
    later, bounds = zip(*rest.to_come(), strict=True)
    return list(later), list(bounds)


def recruitment_plot(series: Mapping[str, Mapping[str, int]], until: str) -> str:
    """Each series has the patients enrolled on each day."""
    return plot(partial(_recruitment, series, until), "Day (UTC)", "Patients enrolled")


def _recruitment(series: Mapping[str, Mapping[str, int]], until: str, axes: Axes) -> None:
    last = date.fromisoformat(until[:10])
    read = {label: _by_date(days) for label, days in series.items()}
    first = min(last, *(min(days, default=last) for days in read.values())) - timedelta(1)
    for (label, days), style in zip(read.items(), ARM_STYLES, strict=False):
        across = np.array([first, *days, max([last, *days]) + timedelta(1)], "datetime64[D]")
        totals = np.cumsum([0, *days.values(), 0])
        axes.step(across, totals, where="post", label=label, **style)
    # At least a week, or the ticks would be hours.
    start = min(first, last - timedelta(6))
    axes.set(xlim=(start, last + timedelta(1)), ylim=(0, None))
    axes.xaxis.set_major_locator(locator := AutoDateLocator())  # type: ignore[no-untyped-call]
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))  # type: ignore[no-untyped-call]
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))


def _by_date(days: Mapping[str, int]) -> dict[date, int]:
    found = {}
    for day, count in days.items():
        with suppress(ValueError):  # an edited time is for `verify` to report
            found[date.fromisoformat(day)] = count
    return found
