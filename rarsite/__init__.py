"""Response-adaptive randomization for clinical trials with a binary outcome.

The names in `__all__` are the public API; docs/library.md describes them.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from rarsite.design.allocation import Allocation
from rarsite.design.analysis import Analysis
from rarsite.design.design import Design
from rarsite.design.labels import Arms, Outcome
from rarsite.design.monitoring import Monitoring
from rarsite.errors import (
    InputError,
    RarsiteError,
    RefusedError,
    UnavailableError,
    UncertainError,
    VerificationError,
)
from rarsite.version import __version__

# Loaded on first use, so that each command imports only what it needs.
_HOMES = {
    "Plan": "planning.plan",
    "Trial": "trial.api",
    "analyze_counts": "inference.comparison",
    "calibrate": "planning.calibration",
    "compare": "planning.comparing",
    "create_trial": "trial.opening",
    "open_trial": "trial.opening",
    "read_design": "exchange.design_file",
    "render_report": "reports.rendering",
    "read_outcomes": "exchange.outcome_file",
    "read_redcap": "remote.redcap.pulling",
    "sample_size": "planning.sizing",
    "simulate": "planning.simulation",
    "verify_archive": "exchange.archive_file",
}

if TYPE_CHECKING:
    from rarsite.exchange.archive_file import verify_archive
    from rarsite.exchange.design_file import read_design
    from rarsite.exchange.outcome_file import read_outcomes
    from rarsite.inference.comparison import analyze_counts
    from rarsite.planning.calibration import calibrate
    from rarsite.planning.comparing import compare
    from rarsite.planning.plan import Plan
    from rarsite.planning.simulation import simulate
    from rarsite.planning.sizing import sample_size
    from rarsite.remote.redcap.pulling import read_redcap
    from rarsite.reports.rendering import render_report
    from rarsite.trial.api import Trial
    from rarsite.trial.opening import create_trial, open_trial
else:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'rarsite' has no attribute {name!r}")
        return getattr(import_module(f"rarsite.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__


__all__ = [
    "Allocation",
    "Analysis",
    "Arms",
    "Design",
    "InputError",
    "Monitoring",
    "Outcome",
    "Plan",
    "RarsiteError",
    "RefusedError",
    "Trial",
    "UnavailableError",
    "UncertainError",
    "VerificationError",
    "__version__",
    "analyze_counts",
    "calibrate",
    "compare",
    "create_trial",
    "open_trial",
    "read_design",
    "read_outcomes",
    "read_redcap",
    "render_report",
    "sample_size",
    "simulate",
    "verify_archive",
]
