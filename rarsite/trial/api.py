"""`Trial`: each method is one act, in one transaction, and returns only once it is committed."""

from contextlib import AbstractContextManager
from dataclasses import replace
from typing import TYPE_CHECKING, Self

from rarsite.store.database import Database
from rarsite.trial.access import accounts, sites
from rarsite.trial.core.act import Act, Actor, acting
from rarsite.trial.core.results import (
    Enrolment,
    Export,
    PatientChange,
    PatientList,
    RecordedOutcome,
    StateChange,
    Status,
    Unblinding,
)
from rarsite.trial.disclosure import views
from rarsite.trial.enrolment import allocation as enrolment
from rarsite.trial.enrolment import corrections
from rarsite.trial.ledger import archive, audit
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.trial.ledger.verification import UNPROTECTED, Verification
from rarsite.trial.lifecycle import states
from rarsite.trial.outcomes import importing
from rarsite.trial.outcomes import recording as outcomes
from rarsite.trial.supply import kits

# The analysis brings SciPy and multiprocessing, which an enrolment must not wait for.
if TYPE_CHECKING:
    from rarsite.parallel import Progress
    from rarsite.trial.disclosure.analysis import Disclosure
    from rarsite.trial.disclosure.analysis_results import FinalReport, TrialAnalysis


class Trial:
    """A live trial. Get one from `create_trial` or `open_trial`, and use it in a `with` block."""

    def __init__(self, database: Database, trial_id: int, actor: Actor) -> None:
        self._database = database
        self._trial_id = trial_id
        self._actor = actor

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._database.close()

    def _act(self, *, write: bool = True) -> AbstractContextManager[Act]:
        return acting(self._database, self._trial_id, self._actor, write=write)

    def enroll(self, patient: str, *, site: str | None = None, distinct: bool = False) -> Enrolment:
        """Allocate a patient. Repeating it returns the first allocation and uses no draw."""
        with self._act() as act:
            return enrolment.enroll(act, patient, site, distinct)

    def enroll_manually(
        self,
        patient: str,
        arm: str,
        *,
        reason: str,
        site: str | None = None,
        distinct: bool = False,
    ) -> Enrolment:
        """Record an allocation made outside the system. `arm` may be the given kit's code."""
        with self._act() as act:
            return enrolment.enroll_manually(act, patient, site, arm, reason, distinct)

    def record_outcome(
        self, patient: str, value: str | int, *, reason: str | None = None
    ) -> RecordedOutcome:
        """Record an outcome. Changing one, or taking it back with `pending`, needs a reason."""
        with self._act() as act:
            return outcomes.record_outcome(act, patient, value, reason)

    def import_outcomes(
        self, file: importing.OutcomeFile, *, reason: str | None = None, dry_run: bool = False
    ) -> importing.Import:
        """Record what `read_outcomes` read, all or none. Changing an outcome needs a reason."""
        with self._act(write=not dry_run) as act:
            return importing.import_outcomes(act, file, reason, dry_run)

    def amend(
        self,
        patient: str,
        *,
        reason: str,
        new_id: str | None = None,
        site: str | None = None,
        distinct: bool = False,
    ) -> PatientChange:
        """Correct a mistyped ID or site. The arm stays."""
        with self._act() as act:
            return corrections.amend(act, patient, new_id, site, reason, distinct)

    def withdraw(self, patient: str, *, reason: str, undo: bool = False) -> PatientChange:
        """Note a withdrawal. The patient keeps the arm and stays in the analysis."""
        with self._act() as act:
            return corrections.mark(act, "withdraw", patient, reason, undo)

    def flag(self, patient: str, *, reason: str, undo: bool = False) -> PatientChange:
        """Note an enrolment in error. The patient keeps the arm and stays in the analysis."""
        with self._act() as act:
            return corrections.mark(act, "flag", patient, reason, undo)

    def status(self, *, unblinded: bool = False, reason: str | None = None) -> Status:
        """Progress, pooled over arms. `unblinded` adds the results by arm and is logged."""
        with self._act(write=unblinded) as act:
            return views.status(act, unblinded, reason)

    def patients(self, *, pending: bool = False) -> PatientList:
        """The patients, without arms. `pending` keeps those awaiting an outcome, by site."""
        with self._act(write=False) as act:
            return views.list_patients(act, pending)

    def export(self, *, unblinded: bool = False, reason: str | None = None) -> Export:
        """One row per patient. `unblinded` adds arms and probabilities and is logged."""
        with self._act(write=unblinded) as act:
            return views.export(act, unblinded, reason)

    def pause(self, *, reason: str) -> StateChange:
        """Stop enrolment for a while."""
        with self._act() as act:
            return states.move(act, "pause", reason)

    def resume(self, *, reason: str) -> StateChange:
        """Reopen a paused trial, or a closed one that has room and was never locked."""
        with self._act() as act:
            return states.move(act, "resume", reason)

    def close_enrolment(self, *, reason: str) -> StateChange:
        """End enrolment early. Outcomes are still accepted."""
        with self._act() as act:
            return states.move(act, "close", reason)

    def lock(self, *, reason: str | None = None, unverified: bool = False) -> StateChange:
        """Verify a closed trial and freeze its data. A reason declares pending outcomes missing."""
        with self._act() as act:
            return states.lock(act, reason, unverified)

    def unlock(self, *, reason: str) -> StateChange:
        """Let a locked trial's data be corrected. Enrolment stays closed."""
        with self._act() as act:
            return states.move(act, "unlock", reason)

    def analyze(
        self,
        *,
        interim: bool = False,
        reason: str | None = None,
        unverified: bool = False,
        workers: int | None = None,
        progress: "Progress | None" = None,
    ) -> "TrialAnalysis":
        """A locked trial's final analysis, or with a reason an `interim` look. It is logged."""
        from rarsite.parallel import Crew

        with Crew(workers, progress=progress) as crew:
            look = self._disclose("interim" if interim else "analysis", reason, unverified)
            return look.interim() if interim else look.final(crew)[0]

    def final_report(
        self,
        *,
        reason: str | None = None,
        unverified: bool = False,
        workers: int | None = None,
        progress: "Progress | None" = None,
    ) -> "FinalReport":
        """The final analysis and all else that `render_report` needs. It is logged."""
        from rarsite.parallel import Crew

        with Crew(workers, progress=progress) as crew:
            return self._disclose("report", reason, unverified).report(crew)

    def _disclose(self, what: str, reason: str | None, unverified: bool) -> "Disclosure":
        from rarsite.trial.disclosure.analysis import disclose

        with self._act() as act:
            return disclose(act, what, reason, unverified)

    def verify(self, *, head: str | None = None) -> Verification:
        """Replay the ledger and compare the tables. `head` is a receipt that must be in it."""
        with self._act(write=False) as act:
            snapshot = Snapshot.take(act)
            protected = self._database.is_append_only(act.connection)
        findings = snapshot.check()
        findings.require_receipt(head)
        return replace(
            findings.result(snapshot.heading), warnings=() if protected else (UNPROTECTED,)
        )

    def audit(
        self,
        *,
        patient: str | None = None,
        actor: str | None = None,
        kind: str | None = None,
        unblinded: bool = False,
        reason: str | None = None,
    ) -> audit.AuditTrail:
        """Who did what, when and why. `unblinded` adds the whole payloads and is logged."""
        with self._act(write=unblinded) as act:
            return audit.audit(act, patient, actor, kind, unblinded, reason)

    def archive(self, *, reason: str | None = None) -> archive.Archive:
        """A locked trial's design, ledger and seed. It is logged."""
        with self._act() as act:
            return archive.archive(act, reason)

    def unblind(self, patient: str, *, reason: str) -> Unblinding:
        """Disclose one patient's arm, in an emergency. It is logged and reported."""
        with self._act() as act:
            return views.unblind(act, patient, reason)

    def add_site(self, site: str) -> sites.SiteChange:
        """Register a site. Once there is one, every enrolment must name a registered site."""
        with self._act() as act:
            return sites.add_site(act, site)

    def list_sites(self) -> sites.SiteList:
        """The registered sites."""
        with self._act(write=False) as act:
            return sites.list_sites(act)

    def add_user(self, name: str, *, role: str, site: str | None = None) -> accounts.UserChange:
        """Open an account on the server. The result holds its token, which is not stored."""
        with self._act() as act:
            return accounts.add_user(act, name, role, site)

    def revoke_user(self, name: str, *, reason: str | None = None) -> accounts.UserChange:
        """Make an account's token useless, at once."""
        with self._act() as act:
            return accounts.revoke_user(act, name, reason)

    def list_users(self) -> accounts.UserList:
        """The accounts, revoked ones included."""
        with self._act(write=False) as act:
            return accounts.list_users(act)

    def create_kits(
        self,
        site: str,
        *,
        control: int,
        treatment: int,
        shipment: str | None = None,
        hold: bool = False,
    ) -> kits.Shipment:
        """Make kits with random codes. Repeating a named `shipment` makes no more."""
        with self._act() as act:
            return kits.create_kits(act, site, control, treatment, shipment, hold)

    def release_kits(self, shipment: str) -> kits.ShipmentChange:
        """Put a held shipment into its site's stock."""
        with self._act() as act:
            return kits.release_kits(act, shipment)

    def kit_stock(self, *, unblinded: bool = False, reason: str | None = None) -> kits.KitStock:
        """Each site's stock. `unblinded` splits it by arm and is logged."""
        with self._act(write=unblinded) as act:
            return kits.kit_stock(act, unblinded, reason)

    def list_kits(self, *, site: str | None = None, reason: str | None = None) -> kits.KitList:
        """The kits, with their arms. It is logged."""
        with self._act() as act:
            return kits.list_kits(act, site, reason)

    def replace_kit(self, kit: str, *, reason: str) -> kits.Replacement:
        """Write off a damaged kit. Its patient, if it has one, gets another of the same arm."""
        with self._act() as act:
            return kits.replace_kit(act, kit, reason)
