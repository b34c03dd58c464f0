"""The record of each disclosure of arms, or of results by arm."""

from typing import Literal

from rarsite.errors import REASON, Command, InputError, Option, RefusedError
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Listed, Open, Reason
from rarsite.trial.core.roles import PHARMACIST, STATISTICIAN, Roles
from rarsite.trial.core.state import State, require

Disclosable = Literal[
    "status", "export", "audit", "planned", "interim", "analysis", "report", "archive", "kits"
]
_NAMES = {
    "planned": "planned look shown",
    "interim": "interim analysis",
    "analysis": "final analysis",
    "report": "final report",
}


class Disclosed(Event, frozen=True):
    kind = "look"
    roles = STATISTICIAN
    listed = Listed.EVERYWHERE

    what: Open[Disclosable]
    reason: Open[Reason | None]

    @property
    def shows_results(self) -> bool:
        return self.what != "kits"  # the pharmacy sees no outcomes

    def allowed(self) -> Roles:
        return PHARMACIST if self.what == "kits" else self.roles

    def check(self, state: State, entry: Entry) -> None:
        if self.what == "kits":
            require(state.design.blinding == "double", "it shows kits in an open trial")
        if self.what == "planned":
            require(state.progress.planned_look, "it shows a planned look that had not been made")
        if self.what == "interim" and self.reason is None:
            raise InputError(
                "An interim analysis needs a reason, which the final report will list.",
                "Give {}.",
                REASON,
            )
        if self.what == "archive" and state.progress.state != "locked":
            raise RefusedError(
                f"{state.design.name} is {state.progress.state}, and the archive holds the seed.",
                "It needs {} first. For patient rows, export to a .csv file.",
                Command("lock"),
            )
        if self.what in ("analysis", "report") and state.progress.state != "locked":
            raise RefusedError(
                f"{state.design.name} is {state.progress.state}, so it has no final analysis.",
                "That needs {} first. For a data monitoring committee, use {} with {}.",
                Command("lock"),
                Option("interim"),
                REASON,
            )

    def apply(self, state: State, entry: Entry) -> None:
        if self.shows_results:
            state.progress.last_disclosure = entry.number

    def words(self) -> str:
        return _NAMES.get(self.what, f"unblinded {self.what}")

    def is_listed(self, where: Listed) -> bool:
        # An analysis lists no final one, so that repeating it gives the same result.
        repeats = where is Listed.ANALYSIS and self.what in ("analysis", "report")
        return where is Listed.FINAL_REPORT or (self.shows_results and not repeats)


def log_disclosure(act: Act, what: Disclosable, reason: str | None) -> Entry:
    return act.record(Disclosed(what, reason))
