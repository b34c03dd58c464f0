"""The command that allocates a patient."""

from typing import Annotated, Any

from rarsite.cli.asking import Yes, at_a_terminal, confirm
from rarsite.cli.caller import Caller, Distinct, OptionalReason, PatientId
from rarsite.cli.declaring import command
from rarsite.cli.options import option, switch
from rarsite.cli.output import REHEARSAL, labelled
from rarsite.cli.questions import Levels, ask_criteria, ask_level, pairs
from rarsite.errors import InputError
from rarsite.reports.patient_words import receipt_facts, receipt_notes
from rarsite.text import without_passwords
from rarsite.trial.enrolment.enrolling import Enrolment, EnrolmentCheck


@command("enroll", "Coordinators")
@command("enrol", None)
def enroll(
    caller: Caller,
    patient: PatientId,
    site: Annotated[str | None, option("S", "The enrolling site.")] = None,
    factor: Levels = None,
    eligible: Annotated[
        bool, switch("--eligible", "The patient meets all of the design's criteria.")
    ] = False,
    yes: Yes = False,
    distinct: Distinct = False,
    manual: Annotated[
        str | None,
        option("ARM", "The arm, or kit's code, given outside the system; needs --reason."),
    ] = None,
    reason: OptionalReason = None,
) -> None:
    """Allocate a patient to an arm. Also spelled enrol.

    If you are unsure whether it went through, repeat it: the first allocation comes back.

    Example: `rarsite enroll LON-001 --site LON`
    """
    if (manual is None) != (reason is None):
        raise InputError("--manual and --reason go together. Give both, or neither.")
    levels = pairs("--factor", factor)
    trial = caller.open()
    if not yes and at_a_terminal():
        checked = trial.check_enrolment(
            patient, site=site, distinct=distinct, manual=manual, factors=levels or None
        )
        if not checked.repeated:
            if checked.warnings:
                same = "Nobody was enrolled. For their receipt, use their ID exactly."
                confirm(checked.warnings, "Is this a DIFFERENT person?", same)
                distinct = True
            levels = checked.factors
            if not caller.json:
                levels |= {
                    name: ask_level(name, each) for name, each in checked.missing_factors.items()
                }
                ask_criteria(() if eligible else checked.eligibility)
                eligible = eligible or bool(checked.eligibility)
            _confirm(caller, checked, manual, levels)
    given: dict[str, Any] = {"factors": levels or None, "eligible": eligible}
    if manual is not None and reason is not None:
        enrolment = trial.enroll_manually(
            patient, manual, site=site, reason=reason, distinct=distinct, **given
        )
    else:
        enrolment = trial.enroll(patient, site=site, distinct=distinct, **given)
    caller.show(enrolment, _receipt(enrolment))


def _confirm(
    caller: Caller, checked: EnrolmentCheck, manual: str | None, levels: dict[str, str]
) -> None:
    place = ("Server", caller.server) if caller.server else ("Database", caller.database)
    facts = [
        (place[0], without_passwords(place[1])),
        ("Account", checked.account),
        ("Trial", checked.trial),
        ("Patient", checked.patient),
        ("Site", checked.site or "none"),
        *levels.items(),
        *([("Manual", manual)] if manual else []),
    ]
    lines = [*([REHEARSAL] if checked.rehearsal else []), *labelled(facts)]
    confirm(
        lines, "An allocation cannot be taken back. Enrol this patient?", "Nobody was enrolled."
    )


def _receipt(enrolment: Enrolment) -> list[str]:
    opening = (
        f"REPEAT: {enrolment.patient} was already enrolled. This is the first allocation."
        if enrolment.repeated
        else f"Enrolled {enrolment.patient} in {enrolment.trial}."
    )
    facts = [
        ("Arm", f"{enrolment.arm_label} ({enrolment.arm})")
        if enrolment.arm
        else ("Kit", enrolment.kit or "none"),
        *receipt_facts(enrolment),
    ]
    return [opening, *labelled(facts), *receipt_notes(enrolment)]
