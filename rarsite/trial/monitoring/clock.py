"""An entry for the time alone, by which the ledger shows that more patients are due."""

from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Listed
from rarsite.trial.core.roles import STATISTICIAN
from rarsite.trial.core.state import State, require


class TimeNoted(Event, frozen=True):
    kind = "clock"
    roles = STATISTICIAN
    listed = Listed.NOWHERE

    def check(self, state: State, entry: Entry) -> None:
        require(state.design.outcome.follow_up, "it notes the time in a trial with no follow-up")

    def apply(self, state: State, entry: Entry) -> None:
        """Time passes before every entry."""

    def words(self) -> str:
        return "time noted, for a look"
