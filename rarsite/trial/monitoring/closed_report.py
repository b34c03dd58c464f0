"""What a committee sees in closed session: the trial by arm, as it stood at a look."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from rarsite.inference.results import Comparison, JudgedLook
from rarsite.inference.verdict import claim_at, repeated
from rarsite.trial.access.sites import all_sites
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import AboutPatient, Event, Listed
from rarsite.trial.core.replay import Replay
from rarsite.trial.core.state import State
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import Evidence
from rarsite.trial.ledger.audit import AuditEntry, concealed
from rarsite.trial.lifecycle.drops import Dropped
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.results import (
    AnyClosedReport,
    AnyLook,
    ClosedFacts,
    ClosedReport,
    Look,
    MultiArmClosedReport,
)
from rarsite.trial.supply.dispensing import recorded_kit
from rarsite.trial.views.conduct import Participant, conduct
from rarsite.trial.views.unblinding import KitUnblinded


def closed_report(
    look: AnyLook, looks: Sequence[tuple[Entry, LookMade]], replay: Replay
) -> AnyClosedReport:
    course, state = Course.replayed(replay), cast(State, replay.state)
    design, patients = course.design, list(state.everyone())
    pooled = conduct(patients, design, (row.site for row in all_sites(state)), look.made_at)
    control, *treatments = (
        conduct([row for row in patients if row.arm == arm], design, pooled.sites, look.made_at)
        for arm in design.arms.names
    )
    judged = [made.judged(design) for _, made in looks]
    # A dropped treatment keeps the level of the last look that judged it.
    latest = {arm: each for at_look in judged for arm, each in at_look.items()}
    effects = tuple(
        _effect(Evidence(course, course.timeline, arm), latest.get(arm, look.comparisons[0]))
        for arm in course.treatments
    )
    events = (step for step in replay.history if step[1].is_listed(Listed.CLOSED_REPORT))
    facts = ClosedFacts(
        trial=look.trial,
        rehearsal=look.rehearsal,
        looks=tuple(each for at_look in judged for each in at_look.values()),
        design=design.to_stored(),
        size=course.size,
        pooled=pooled,
        control=control,
        participants=tuple(map(Participant.of, patients)),
        events=tuple(_with_arm(*step, state) for step in events),
    )
    if isinstance(look, Look):
        return ClosedReport(**vars(facts), look=look, effect=effects[0], treatment=treatments[0])
    return MultiArmClosedReport(
        **vars(facts), look=look, effects=effects, treatments=tuple(treatments)
    )


def _effect(evidence: Evidence, look: JudgedLook) -> Comparison:
    design = evidence.course.design
    found = evidence.comparison(claim_at(look, design.claim, design.monitoring.spending), {})
    return replace(repeated(found, design.claim), missing_outcomes=None)


def _with_arm(entry: Entry, event: Event, state: State) -> AuditEntry:
    """The arm of an unblinded kit, of a drop, or of the entry's patient."""
    shown = concealed(entry, event)
    if isinstance(event, KitUnblinded):
        arm = recorded_kit(state, event.kit).arm
    elif isinstance(event, Dropped):
        arm, shown = event.arm, replace(shown, reason=event.reason)
    elif isinstance(event, AboutPatient):
        arm = state.patient(event.sequence).arm
    else:
        return shown
    return replace(shown, details=shown.details | {"arm": state.design.arms.label(arm)})
