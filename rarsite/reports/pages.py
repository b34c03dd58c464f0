"""Self-contained HTML pages and the plots inside them."""

import base64
import io
import threading
from collections.abc import Callable
from typing import Any

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from rarsite.reports.templating import templates_of

# Told apart with any colour vision; the line styles do the same in black and white.
BLUE, ORANGE, GREEN, PINK, GREY = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555"

# One for each arm, control first.
ARM_STYLES: tuple[dict[str, Any], ...] = tuple(
    {"color": colour, "linestyle": line}
    for colour, line in zip(
        (BLUE, ORANGE, GREEN, PINK, GREY, "#e69f00", "#56b4e9", "black"),
        ("-", "--", "-.", ":") * 2,
        strict=True,
    )
)

_STYLE = {
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e6e6e6",
    "legend.frameon": False,
    "svg.hashsalt": "rarsite",
}

# Matplotlib's settings are global, and a server draws in several threads.
_ONE_AT_A_TIME = threading.Lock()
_TEMPLATES = templates_of("rarsite.reports")


def render(template: str, **values: object) -> str:
    return _TEMPLATES.get_template(template).render(values)


def plot(draw: Callable[[Axes], None], x: str, y: str, *, height: float = 2.9) -> str:
    """An SVG as a data URI. Users' labels go in captions, where any script can be shown."""
    with _ONE_AT_A_TIME, rc_context(_STYLE):  # type: ignore[arg-type]
        figure = Figure(figsize=(7, height), layout="constrained" if y else None)
        if not y:  # named rows get a fixed margin, so that stacked plots line up
            figure.subplots_adjust(left=0.16, right=0.98, bottom=0.45 / height, top=0.98)
        axes = figure.add_subplot(xlabel=x, ylabel=y)
        draw(axes)
        if axes.get_legend_handles_labels()[0]:
            figure.legend(loc="outside upper center", ncols=4)
        svg = io.BytesIO()
        figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    return f"data:image/svg+xml;base64,{base64.b64encode(svg.getvalue()).decode()}"


def in_percent(axes: Axes) -> None:
    axes.yaxis.set_major_formatter(PercentFormatter(1))
