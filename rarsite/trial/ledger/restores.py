"""The trace that a restore leaves."""

from rarsite.text import minute
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Listed, Open, Reason
from rarsite.trial.core.roles import ADMINISTRATOR
from rarsite.trial.core.state import State


class Restored(Event, frozen=True):
    """Whatever was done between `backup_ends` and this entry is not in the ledger."""

    kind = "restore"
    roles = ADMINISTRATOR
    listed = Listed.EVERYWHERE

    file: Open[Reason]
    backup_ends: Open[Reason]
    reason: Open[Reason | None]

    def check(self, state: State, entry: Entry) -> None:
        """Any trial can be restored, in any state."""

    def apply(self, state: State, entry: Entry) -> None:
        if state.progress.ever_locked:  # what was lost may include the results and the seed
            state.progress.last_disclosure = entry.number

    def words(self) -> str:
        return f"restore from a backup that ended {minute(self.backup_ends)}"
