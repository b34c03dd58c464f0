"""What a committee sees in closed session: the trial by arm, as it stood at a look."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from rarsite.design.labels import ARMS
from rarsite.inference.verdict import claim_at, repeated
from rarsite.trial.access.sites import all_sites
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import AboutPatient, Event, Listed
from rarsite.trial.core.replay import Replay
from rarsite.trial.core.state import State
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import Evidence
from rarsite.trial.ledger.audit import AuditEntry, concealed
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.results import ClosedReport, Look
from rarsite.trial.supply.dispensing import recorded_kit
from rarsite.trial.views.conduct import Participant, conduct
from rarsite.trial.views.unblinding import KitUnblinded


def closed_report(
    look: Look, looks: Sequence[tuple[Entry, LookMade]], replay: Replay
) -> ClosedReport:
    course, state = Course.replayed(replay), cast(State, replay.state)
    design, patients = course.design, list(state.everyone())
    pooled = conduct(patients, design, (row.site for row in all_sites(state)), look.made_at)
    control, treatment = (
        conduct([row for row in patients if row.arm == arm], design, pooled.sites, look.made_at)
        for arm in ARMS
    )
    effect = Evidence(course, course.timeline).comparison(
        claim_at(look, design.claim, design.monitoring.spending), {}
    )
    events = (step for step in replay.history if step[1].is_listed(Listed.CLOSED_REPORT))
    return ClosedReport(
        trial=look.trial,
        rehearsal=look.rehearsal,
        look=look,
        looks=tuple(made.judged(design) for _, made in looks),
        design=design.to_stored(),
        size=course.size,
        effect=replace(repeated(effect, design.claim), missing_outcomes=None),
        pooled=pooled,
        control=control,
        treatment=treatment,
        participants=tuple(map(Participant.of, patients)),
        events=tuple(_with_arm(*step, state) for step in events),
    )


def _with_arm(entry: Entry, event: Event, state: State) -> AuditEntry:
    """An unblinded kit's arm, or else that of the entry's patient."""
    shown = concealed(entry, event)
    if isinstance(event, KitUnblinded):
        arm = recorded_kit(state, event.kit).arm
    elif isinstance(event, AboutPatient):
        arm = state.patient(event.sequence).arm
    else:
        return shown
    return replace(shown, details=shown.details | {"arm": state.design.arms.label(arm)})
