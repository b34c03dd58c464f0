"""Each thing that the design must refuse, tried on a new trial of that design."""

import math
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from rarsite.errors import ForbiddenError, InputError, RarsiteError, RefusedError
from rarsite.rehearsal.checks import Check, attempt, equal
from rarsite.rehearsal.running import Rehearsal, Setting
from rarsite.store.database import Database
from rarsite.text import in_a_row
from rarsite.trial.access.logins import authenticate
from rarsite.trial.api import Trial
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.roles import ROLES

_WHY: dict[str, Any] = {"reason": "To see whether it is refused"}
_ELSEWHERE = "EVIDENCE-2"


def refused(
    trial: Trial,
    what: str,
    about: str,
    act: Callable[[], object],
    kind: type[RarsiteError] | None = None,
) -> Check:
    """Its message must hold `about`, or it was refused for some other cause."""

    def run() -> tuple[str, bool]:
        head = trial.status().ledger_hash
        try:
            act()
        except (InputError, RefusedError) as error:
            same = trial.status().ledger_hash == head
            right = same and about in str(error) and isinstance(error, kind or RarsiteError)
            return (
                f"Refused, and {'nothing' if same else 'SOMETHING'} recorded: {error.cause}",
                right,
            )
        return "NOT refused", False

    return attempt(what, "Refused, and nothing recorded", run)


def refusal_checks(setting: Setting, file: Path) -> Iterator[Check]:
    with Rehearsal(setting, file, 0) as rehearsal, Database(file) as database:
        rehearsal.trial.add_site(_ELSEWHERE)
        yield from _of_enrolling(rehearsal)
        yield from _of_roles(rehearsal, database)
        yield from _of_the_course(rehearsal)


def _of_enrolling(rehearsal: Rehearsal) -> Iterator[Check]:
    trial, design, first = rehearsal.trial, rehearsal.design, rehearsal.enrol()
    refuses, new = partial(refused, trial), next(rehearsal.waiting)
    own = rehearsal.answers(rehearsal.patients[0])
    rehearsal.supply(new.site, 5)

    def enrolling(patient: str = new.patient, **changes: Any) -> Callable[[], object]:
        return partial(trial.enroll, patient, **rehearsal.answers(new) | changes)

    def repeat() -> str:
        same = trial.enroll(first.patient, **own).ledger_hash == first.ledger_hash
        return f"{'The first' if same else 'A NEW'} allocation; {trial.status().enrolled} enrolled"

    yield equal("A duplicate enrolment", "The first allocation; 1 enrolled", repeat)
    yield refuses(
        "The same ID at another site", "already enrolled", enrolling(first.patient, site=_ELSEWHERE)
    )
    yield refuses("An unknown site", "no site", enrolling(site="NO SUCH SITE"))
    if design.eligibility:
        yield refuses(
            "A patient who is not confirmed as eligible", "ligib", enrolling(eligible=False)
        )
    for name in design.factors:
        others = {other: level for other, level in new.levels.items() if other != name}
        yield refuses(f"No level of {name}", name, enrolling(factors=others))
        yield refuses(
            f"An unknown level of {name}", name, enrolling(factors=others | {name: "no such level"})
        )
    pattern = design.patient_id_pattern or ".*"
    for odd in [each for each in ("x", "0", "not an ID!") if not re.fullmatch(pattern, each)][:1]:
        yield refuses(f"The ID '{odd}', which does not fit the pattern", "pattern", enrolling(odd))
    if design.blinding == "double":
        yield refuses("A site that has no kits", "short of kits", enrolling(site=_ELSEWHERE))
        yield equal("The arm on a blinded receipt", "None", lambda: first.arm or first.arm_label)
    trial.close_site(new.site, **_WHY)
    yield refuses("An enrolment at a closed site", "is closed", enrolling())
    trial.open_site(new.site, **_WHY)
    trial.pause(**_WHY)
    yield refuses("An enrolment during a pause", "is paused", enrolling())
    trial.resume(**_WHY)


def _of_roles(rehearsal: Rehearsal, database: Database) -> Iterator[Check]:
    trial, first = rehearsal.trial, rehearsal.patients[0]

    def account(name: str, role: str, site: str | None) -> Trial:
        token = str(trial.add_user(name, role=role, site=site).token)
        if (bearer := authenticate(database, token, math.inf)) is None:
            raise RefusedError("A new token was not accepted.")
        return Trial(LocalTrial(database, bearer.trial_id, bearer.actor))

    staff = {
        role: account(role, role, first.site if role == "coordinator" else None) for role in ROLES
    }
    # From the manual, and not from the code that enforces it.
    acts: dict[str, tuple[tuple[str, ...], Callable[[Trial], object]]] = {
        "Enrolling": (
            ("coordinator",),
            lambda t: t.enroll(first.patient, **rehearsal.answers(first)),
        ),
        "Recording an outcome": (
            ("data-manager",),
            lambda t: t.record_outcome(first.patient, "missing"),
        ),
        "Emergency unblinding": (
            ("coordinator", "on-call"),
            lambda t: t.unblind(first.patient, **_WHY),
        ),
        "Exporting the arms": (("statistician",), lambda t: t.export(unblinded=True)),
        "Results by arm": (("statistician",), lambda t: t.status(unblinded=True)),
        "Stopping the trial": (("statistician",), lambda t: t.stop(**_WHY)),
        "Locking the data": (("data-manager",), lambda t: t.lock()),
        "Listing the kits' arms": (("pharmacist",), lambda t: t.list_kits()),
    }
    for what, (allowed, act) in acts.items():
        tries = {
            role: refused(trial, role, "may not", partial(act, staff[role]), ForbiddenError)
            for role in ROLES
            if role not in allowed
        }
        failed = [f"{role}: {each.seen}" for role, each in tries.items() if not each.passed]
        expected = f"Refused to {in_a_row(tries)}"
        yield Check(
            what=f"{what}, in a wrong role",
            expected=expected,
            seen="; ".join(failed) or expected,
            passed=not failed,
        )
    stranger = account("another coordinator", "coordinator", _ELSEWHERE)
    unblinding = partial(Trial.unblind, patient=first.patient, **_WHY)
    yield refused(
        trial, "Unblinding another site's patient", "your site", partial(unblinding, stranger)
    )
    trial.revoke_user("on-call")
    yield refused(
        trial, "Unblinding by a revoked account", "revoked", partial(unblinding, staff["on-call"])
    )


def _of_the_course(rehearsal: Rehearsal) -> Iterator[Check]:
    trial, design, first = rehearsal.trial, rehearsal.design, rehearsal.patients[0].patient
    refuses, recording = partial(refused, trial), partial(trial.record_outcome, first)
    yield refuses(
        "An outcome that the design does not list",
        "not a value",
        partial(recording, "no such value"),
    )
    yield refuses(
        "An outcome for nobody",
        "No patient",
        partial(trial.record_outcome, "NO SUCH ID", "success"),
    )
    if design.monitoring.looks:
        yield refuses("A look before it is due", "look", trial.look)
    recording("success")
    yield refuses("A correction with no reason", "already has", partial(recording, "failure"))
    yield refuses("The final analysis before the lock", "lock", trial.analyze)
    if design.arms.treatments:
        yield refuses(
            "Dropping control", "cannot be dropped", partial(trial.drop, "control", **_WHY)
        )
        trial.drop("treatment1", **_WHY)
        rehearsal.enrol()
        chance = (trial.export(unblinded=True).patients[-1].probabilities or {}).get("treatment1")
        yield equal("The next patient's chance of a dropped arm", "0.0", lambda: chance)
    trial.close_enrolment(**_WHY)
    trial.lock(**_WHY)
    yield refuses("A correction after the lock", "is locked", partial(recording, "failure", **_WHY))
    late = next(rehearsal.waiting)
    yield refuses(
        "An enrolment after the lock",
        "not enrolled",
        partial(trial.enroll, late.patient, **rehearsal.answers(late)),
    )
