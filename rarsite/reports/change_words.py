"""What an act changed, or found already so, for the terminal and the pages alike."""

from rarsite.trial.access.sites import SiteChange
from rarsite.trial.lifecycle.states import StateChange


def now_or_already(changed: bool) -> str:
    return "now" if changed else "already"


def state_change_in_words(change: StateChange) -> str:
    return f"{change.trial} is {now_or_already(change.changed)} {change.state}."


def site_change_in_words(change: SiteChange) -> str:
    state = "closed" if change.closed else "open"
    return f"{change.site} is {now_or_already(change.changed)} {state}."
