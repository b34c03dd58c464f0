"""What a committee sees in closed session: the trial by arm, as it stood at a look."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from rarsite.design.labels import ARMS
from rarsite.inference.verdict import repeated, repeated_alpha
from rarsite.trial.access.sites import all_sites
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.replay import Replay
from rarsite.trial.core.state import State
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import Evidence
from rarsite.trial.ledger.audit import AuditEntry, concealed
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.results import ClosedReport, Look
from rarsite.trial.views.conduct import Participant, conduct

_LISTED = ("look", "planned-look", "unblind", "manual", "resize", "restore", "pause", "resume")


def closed_report(
    look: Look, looks: Sequence[tuple[Entry, LookMade]], snapshot: Snapshot
) -> ClosedReport:
    replay = Replay(snapshot.entries[: looks[-1][1].through], snapshot.seed)
    course, state = Course.replayed(replay), cast(State, replay.state)
    design, patients = course.design, course.patients
    pooled = conduct(patients, design, (row.site for row in all_sites(state)), look.made_at)
    control, treatment = (
        conduct([row for row in patients if row.arm == arm], design, pooled.sites, look.made_at)
        for arm in ARMS
    )
    effect = Evidence(course, course.timeline).comparison(repeated_alpha(look), {})
    events = (concealed(entry, event) for entry, event in replay.history if entry.kind in _LISTED)
    return ClosedReport(
        **snapshot.heading,
        look=look,
        looks=tuple(made.judged(design) for _, made in looks),
        design=design.to_stored(),
        size=course.size,
        effect=replace(repeated(effect, design.analysis.alpha), missing_outcomes=None),
        pooled=pooled,
        control=control,
        treatment=treatment,
        participants=tuple(map(Participant.of, patients)),
        events=tuple(_with_arm(e, state) for e in events if e.details.get("what") != "kits"),
    )


def _with_arm(event: AuditEntry, state: State) -> AuditEntry:
    """An unblinded kit's arm, or else that of the entry's patient."""
    details = event.details
    kit = state.kits.get(str(details.get("kit"))) if event.kind == "unblind" else None
    found = kit or state.patients.get(int(details.get("sequence", 0)))
    if found is None:
        return event
    return replace(event, details=details | {"arm": state.design.arms.label(found.arm)})
