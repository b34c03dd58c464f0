"""What an act changed, or found already so, for the terminal and the pages alike."""

from collections.abc import Iterator

from rarsite.text import counted
from rarsite.trial.access.sites import SiteChange
from rarsite.trial.lifecycle.resizing import AFTER_A_DISCLOSURE, SizeChange
from rarsite.trial.lifecycle.states import StateChange


def now_or_already(changed: bool) -> str:
    return "now" if changed else "already"


def state_change_in_words(change: StateChange) -> str:
    return f"{change.trial} is {now_or_already(change.changed)} {change.state}."


def site_change_in_words(change: SiteChange) -> str:
    state = "closed" if change.closed else "open"
    return f"{change.site} is {now_or_already(change.changed)} {state}."


def state_notes(change: StateChange, resume: str) -> Iterator[str]:
    """`resume` says how to."""
    yield state_change_in_words(change)
    if change.declared_missing:
        yield f"{counted(change.declared_missing, 'pending outcome')} declared missing."
    if change.changed and change.pending_again is not None:
        yield f"The lock is undone, with {counted(change.pending_again, 'outcome')} pending again."
    if change.may_resume and change.state == "closed":
        yield resume


def resized_in_words(change: SizeChange, resume: str) -> Iterator[str]:
    was = f" (was {change.previous:,})" * change.changed
    size = f"{now_or_already(change.changed)} {change.size:,}{was}"
    yield f"The size of {change.trial} is {size}. It is {change.state}."
    if change.state == "closed" and change.enrolled < change.size:
        yield resume
    if change.changed and change.after_look:
        yield AFTER_A_DISCLOSURE
    yield from change.warnings
