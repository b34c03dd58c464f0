"""What is said of one patient, for the terminal and the pages alike."""

from rarsite.design.factors import in_words
from rarsite.text import counted, minute
from rarsite.trial.enrolment.corrections import PatientChange
from rarsite.trial.enrolment.enrolling import Enrolment
from rarsite.trial.enrolment.swapping import Swap
from rarsite.trial.outcomes.recording import RecordedOutcome
from rarsite.trial.views.patients import Patient
from rarsite.trial.views.unblinding import Unblinding

PATIENT_COLUMNS = ("Patient", "Site", "Enrolled", "Outcome", "Notes")
SWAP_COLUMNS = ("Number", "Patient", "Site", "Kit", "Outcome")
CHECK_OUTCOMES = "Check that each outcome is now beside the right ID, and correct it if not."


def receipt_facts(enrolment: Enrolment) -> list[tuple[str, str]]:
    return [
        ("Site", enrolment.site or "none"),
        *(enrolment.factors or {}).items(),
        ("Number", f"{enrolment.sequence}{', allocated manually' if enrolment.manual else ''}"),
        ("Time", minute(enrolment.enrolled_at)),
        ("Receipt", enrolment.ledger_hash),
    ]


def receipt_notes(enrolment: Enrolment, *, differs: bool = False) -> list[str]:
    notes = (
        *enrolment.warnings,
        (differs or enrolment.factors_differ)
        and "The levels that you gave DIFFER from these. If this is a new patient, check the ID. "
        "If the record is wrong, ask the data manager to correct it.",
        enrolment.first_kit and f"The pharmacy has replaced the first kit, {enrolment.first_kit}.",
        enrolment.withdrawn and "This patient has WITHDRAWN.",
        enrolment.flagged
        and "This patient is FLAGGED, as enrolled in error or given the wrong kit.",
    )
    return [note for note in notes if note]


def patient_row(patient: Patient) -> tuple[str, ...]:
    when = minute(patient.enrolled_at)
    return patient.patient, patient.site or "", when, _outcome_of(patient), _notes_on(patient)


def _outcome_of(patient: Patient) -> str:
    if patient.due_at:
        return f"{'OVERDUE since' if patient.overdue else 'not due until'} {minute(patient.due_at)}"
    days = patient.days_pending
    return patient.outcome + ("" if days is None else f" for {counted(days, 'day')}")


def _notes_on(patient: Patient) -> str:
    marks = [mark for mark in ("withdrawn", "flagged") if getattr(patient, mark)]
    notes = (patient.factors and in_words(patient.factors), patient.kit and f"kit {patient.kit}")
    return ", ".join([*(note for note in notes if note), *marks])


def recorded_in_words(result: RecordedOutcome) -> str:
    if not result.changed:
        ending = ", as already recorded"
    else:
        ending = "" if result.previous == "pending" else f" (was {result.previous})"
    return f"{result.patient}, {result.outcome_name}: {result.outcome}{ending}."


def change_in_words(change: PatientChange) -> str:
    facts = [
        f"site {change.site}" if change.site else "no site",
        *([in_words(change.factors)] if change.factors else []),
        "withdrawn" if change.withdrawn else "not withdrawn",
        "flagged" if change.flagged else "not flagged",
    ]
    opening = "Recorded." if change.changed else "Nothing to change."
    return f"{opening} {change.patient}: {', '.join(facts)}. The allocation stands."


def amendment_notes(change: PatientChange, *, levels: bool, site: bool) -> list[str]:
    notes = (
        *(change.warnings or ()),
        levels and "Allocation and analysis keep the levels that were given at enrolment.",
        site
        and change.kit
        and f"If the kit {change.kit} is not at {change.site}, ask the pharmacy to replace it.",
    )
    return [note for note in notes if note]


def swap_in_words(swap: Swap) -> str:
    if swap.changed:
        return "Exchanged the IDs. Each enrolment keeps its arm, kit, site and outcome:"
    return "These IDs were already exchanged. To exchange them back, give another reason."


def swap_rows(swap: Swap) -> list[tuple[str, ...]]:
    return [
        (str(p.sequence), p.patient, p.site or "", p.kit or "", p.outcome or "pending")
        for p in swap.patients
    ]


def unblinding_warning(found: Unblinding) -> str | None:
    flag = found.flagged_reason
    return flag and f"WARNING: they may not have had what was allocated. Flagged: {flag}"


def unblinding_in_words(found: Unblinding, other_kit: str, *, by_kit: bool) -> list[str]:
    """`other_kit` says how to ask about another kit."""
    if by_kit:
        said = [
            f"The kit {found.kit} holds {found.arm_label} ({found.arm}).",
            f"It was allocated to {found.patient or 'nobody'}.",
            found.written_off
            and "It is now written off. If it is still on the shelf, take it away.",
        ]
    else:
        said = [
            f"{found.patient} was allocated {found.arm_label} ({found.arm}).",
            *(
                f"Their earlier kit, {former.kit}, held the same and was replaced: {former.reason}"
                for former in found.former_kits
            ),
            found.kit
            and f"Check that their kit is {found.kit}. If they took another, it may hold "
            f"another treatment: {other_kit}",
        ]
    ending = "This has been logged. Tell only those who need it to treat the patient."
    return [*(text for text in said if isinstance(text, str)), ending]
