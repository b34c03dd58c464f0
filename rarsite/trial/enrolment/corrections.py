"""Notes and corrections on a patient. None of them changes the arm."""

from rarsite.errors import InputError, RefusedError
from rarsite.text import clean_id, clean_reason, quoted
from rarsite.trial.access.sites import known_site
from rarsite.trial.core.act import Act
from rarsite.trial.core.guards import confirm_patients
from rarsite.trial.core.payloads import MARK_COLUMNS, Amended, Identity, Marked
from rarsite.trial.core.results import PatientChange
from rarsite.trial.enrolment.allocation import check_new_id


def mark(act: Act, kind: str, patient: str, reason: str, undo: bool) -> PatientChange:
    reason = clean_reason(reason)
    act.require_unlocked()
    row = act.patient(patient)
    column = MARK_COLUMNS[kind]
    old, new = getattr(row, column) is not None, not undo
    if new != old:
        confirm_patients(act, [row])
        act.log(kind, Marked(row.sequence, row.patient, old, new, reason))
        act.update_patient(row.sequence, **{column: reason if new else None})
    return _result(act, row.patient, changed=new != old)


def amend(
    act: Act, patient: str, new_id: str | None, site: str | None, reason: str, distinct: bool
) -> PatientChange:
    reason = clean_reason(reason)
    if new_id is None and site is None:
        raise InputError("Say what to correct: give --id, --site or both.")
    act.require_unlocked()
    row = act.patient(patient)
    old = Identity(row.patient, row.site)
    new = Identity(
        old.patient if new_id is None else clean_id(new_id, "The new ID"),
        old.site if site is None else known_site(act, clean_id(site, "The site")),
    )
    if new.patient != old.patient:
        holder = act.find_patient(new.patient)
        if holder is not None and holder.sequence != row.sequence:
            raise RefusedError(
                f"{quoted(new.patient)} is another patient's ID. If one person was enrolled "
                "twice, mark the second enrolment with 'rarsite flag'."
            )
        check_new_id(act, new.patient, distinct, row.sequence)
    if new != old:
        confirm_patients(act, [row])
        act.log("amend", Amended(row.sequence, new.patient, old, new, reason))
        act.update_patient(row.sequence, **new.as_row())
    return _result(act, new.patient, changed=new != old)


def _result(act: Act, patient: str, *, changed: bool) -> PatientChange:
    row = act.patient(patient)
    return PatientChange(
        **act.heading,
        changed=changed,
        ledger_hash=act.head,
        patient=row.patient,
        site=row.site,
        kit=row.kit,
        withdrawn=row.withdrawn_reason is not None,
        flagged=row.flagged_reason is not None,
    )
