"""`Trial`: each method is one act, in one transaction, and returns only once it is committed."""

from datetime import date
from typing import TYPE_CHECKING, Self

from rarsite.trial.access import accounts, invitations, sites, tokens
from rarsite.trial.analysis import analysing
from rarsite.trial.analysis.results import AnyAnalysis, AnyFinalReport
from rarsite.trial.core.request import Performer
from rarsite.trial.enrolment import corrections, enrolling, swapping
from rarsite.trial.ledger.archive import Archive, ArchiveRequest
from rarsite.trial.ledger.audit import AuditRequest, AuditTrail, AuditUnblindedRequest
from rarsite.trial.ledger.findings import Verification
from rarsite.trial.ledger.verification import VerifyRequest
from rarsite.trial.lifecycle import locking, resizing, states
from rarsite.trial.monitoring import dropping, looking, stopping
from rarsite.trial.monitoring.results import AnyClosedReport, AnyLook
from rarsite.trial.outcomes import importing, recording
from rarsite.trial.supply import holding, replacement, shipments, stock
from rarsite.trial.views import unblinding
from rarsite.trial.views.conduct import OpenReport, StatusReportRequest
from rarsite.trial.views.patients import Export, ExportRequest, PatientList, PatientsRequest
from rarsite.trial.views.recruitment import Recruitment, RecruitmentRequest
from rarsite.trial.views.status import Status, StatusRequest, StatusUnblindedRequest

if TYPE_CHECKING:
    from rarsite.parallel import OnProgress


class Trial:
    """A live trial. Get one from `create_trial` or `open_trial`, and use it in a `with` block."""

    def __init__(self, place: Performer) -> None:
        self._place = place

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._place.close()

    def enroll(
        self,
        patient: str,
        *,
        site: str | None = None,
        distinct: bool = False,
        factors: dict[str, str] | None = None,
        eligible: bool = False,
    ) -> enrolling.Enrolment:
        """Allocate a patient. Repeating it returns the first allocation and uses no draw."""
        return self._place.perform(
            enrolling.EnrollRequest(patient, site, distinct, factors, eligible)
        )

    def enroll_manually(
        self,
        patient: str,
        arm: str,
        *,
        reason: str,
        site: str | None = None,
        distinct: bool = False,
        factors: dict[str, str] | None = None,
        eligible: bool = False,
    ) -> enrolling.Enrolment:
        """Record an allocation made outside the system. `arm` may be the given kit's code."""
        return self._place.perform(
            enrolling.EnrollManuallyRequest(patient, arm, reason, site, distinct, factors, eligible)
        )

    def check_enrolment(
        self,
        patient: str,
        *,
        site: str | None = None,
        distinct: bool = False,
        manual: str | None = None,
        factors: dict[str, str] | None = None,
    ) -> enrolling.EnrolmentCheck:
        """Raise what enrolling would, and say what is still to be asked. Nothing changes."""
        return self._place.perform(
            enrolling.CheckEnrolmentRequest(patient, site, distinct, manual, factors)
        )

    def receipt(self, patient: str) -> enrolling.Enrolment:
        """What an enrolled patient was given. It never allocates."""
        return self._place.perform(enrolling.ReceiptRequest(patient))

    def record_outcome(
        self, patient: str, value: str | int, *, reason: str | None = None
    ) -> recording.RecordedOutcome:
        """Record an outcome. Changing one, or taking it back with `pending`, needs a reason."""
        return self._place.perform(recording.RecordOutcomeRequest(patient, value, reason))

    def import_outcomes(
        self, file: importing.OutcomeFile, *, reason: str | None = None, dry_run: bool = False
    ) -> importing.Import:
        """Record what `read_outcomes` read, all or none. Changing an outcome needs a reason."""
        return self._place.perform(importing.ImportOutcomesRequest(file, reason, dry_run))

    def amend(
        self,
        patient: str,
        *,
        reason: str,
        new_id: str | None = None,
        site: str | None = None,
        distinct: bool = False,
        factors: dict[str, str] | None = None,
    ) -> corrections.PatientChange:
        """Correct a mistyped ID, site or level. The arm stays."""
        return self._place.perform(
            corrections.AmendRequest(patient, reason, new_id, site, distinct, factors)
        )

    def swap_ids(self, patient: str, other: str, *, reason: str) -> swapping.Swap:
        """Exchange two patients' IDs. Each enrolment keeps its arm, kit, site and outcome."""
        return self._place.perform(swapping.SwapIdsRequest(patient, other, reason))

    def withdraw(
        self, patient: str, *, reason: str, undo: bool = False
    ) -> corrections.PatientChange:
        """Note a withdrawal. The patient keeps the arm and stays in the analysis."""
        return self._place.perform(corrections.WithdrawRequest(patient, reason, undo))

    def flag(self, patient: str, *, reason: str, undo: bool = False) -> corrections.PatientChange:
        """Note an enrolment in error. The patient keeps the arm and stays in the analysis."""
        return self._place.perform(corrections.FlagRequest(patient, reason, undo))

    def status(self, *, unblinded: bool = False, reason: str | None = None) -> Status:
        """Progress, pooled over arms. `unblinded` adds the results by arm and is logged."""
        return self._place.perform(StatusUnblindedRequest(reason) if unblinded else StatusRequest())

    def status_report(self) -> OpenReport:
        """The committee's open report, for `render_report`. It is pooled over arms."""
        return self._place.perform(StatusReportRequest())

    def recruitment(self) -> Recruitment:
        """When the first patient, the last, and up to 58 evenly between them were enrolled."""
        return self._place.perform(RecruitmentRequest())

    def patients(
        self,
        *,
        pending: bool = False,
        search: str | None = None,
        site: str | None = None,
        start: int | None = None,
        limit: int | None = None,
    ) -> PatientList:
        """The patients, without arms. `pending` keeps those awaiting an outcome, by site.

        `search` is the start of an ID, or a kit's code. With a `limit` it is one page: the newest
        first, or the oldest if `pending`. Its `next_start` is the `start` of the next.
        """
        return self._place.perform(PatientsRequest(pending, search, site, start, limit))

    def export(self, *, unblinded: bool = False, reason: str | None = None) -> Export:
        """One row per patient. `unblinded` adds arms and probabilities and is logged."""
        return self._place.perform(ExportRequest(unblinded, reason))

    def pause(self, *, reason: str) -> states.StateChange:
        """Stop enrolment for a while."""
        return self._place.perform(states.PauseRequest(reason))

    def resume(self, *, reason: str) -> states.StateChange:
        """Reopen a paused trial, or a closed one that has room and was never locked."""
        return self._place.perform(states.ResumeRequest(reason))

    def close_enrolment(self, *, reason: str, independent: bool = False) -> states.StateChange:
        """End enrolment early. `independent` attests that nobody who decided saw results by arm."""
        return self._place.perform(states.CloseEnrolmentRequest(reason, independent))

    def lock(
        self, *, reason: str | None = None, unverified: bool = False, independent: bool = False
    ) -> states.StateChange:
        """Verify a closed trial and freeze its data. A reason declares pending outcomes missing."""
        return self._place.perform(locking.LockRequest(reason, unverified, independent))

    def unlock(self, *, reason: str, undo: bool = False) -> states.StateChange:
        """Let a locked trial's data be corrected. `undo` takes the lock back whole."""
        return self._place.perform(locking.UnlockRequest(reason, undo))

    def resize(self, size: int, *, reason: str) -> resizing.SizeChange:
        """Amend the size, until a planned look or the lock. A closed trial stays closed."""
        return self._place.perform(resizing.ResizeRequest(size, reason))

    def look(self, *, workers: int | None = None, progress: "OnProgress | None" = None) -> AnyLook:
        """Make the planned look that is due, or else show the last one again. It is logged."""
        return self._place.perform(looking.LookRequest(), workers, progress)

    def look_report(
        self, *, workers: int | None = None, progress: "OnProgress | None" = None
    ) -> AnyClosedReport:
        """The same look as the committee's closed report, for `render_report`. It is logged."""
        return self._place.perform(looking.LookReportRequest(), workers, progress)

    def stop(self, *, reason: str) -> states.StateChange:
        """End enrolment for good. The verdict is the latest look's, if there was one."""
        return self._place.perform(stopping.StopRequest(reason))

    def drop(self, arm: str, *, reason: str, dry_run: bool = False) -> dropping.Drop:
        """Give a treatment no more patients, for good. Its verdict is the latest look's."""
        return self._place.perform(dropping.DropRequest(arm, reason, dry_run))

    def analyze(
        self,
        *,
        interim: bool = False,
        reason: str | None = None,
        unverified: bool = False,
        workers: int | None = None,
        progress: "OnProgress | None" = None,
    ) -> AnyAnalysis:
        """A locked trial's final analysis, or with a reason an `interim` analysis. It is logged."""
        return self._place.perform(
            analysing.AnalyzeRequest(interim, reason, unverified), workers, progress
        )

    def final_report(
        self,
        *,
        reason: str | None = None,
        unverified: bool = False,
        workers: int | None = None,
        progress: "OnProgress | None" = None,
    ) -> AnyFinalReport:
        """The final analysis and all else that `render_report` needs. It is logged."""
        return self._place.perform(
            analysing.FinalReportRequest(reason, unverified), workers, progress
        )

    def verify(self, *, head: str | None = None) -> Verification:
        """Replay the ledger and compare the tables. `head` is a receipt that must be in it."""
        return self._place.perform(VerifyRequest(head))

    def audit(
        self,
        *,
        patient: str | None = None,
        actor: str | None = None,
        kind: str | None = None,
        unblinded: bool = False,
        reason: str | None = None,
        start: int | None = None,
        limit: int | None = None,
    ) -> AuditTrail:
        """Who did what, when and why. `unblinded` adds the whole payloads and is logged.

        With a `limit` it is one page, the newest first. Its `next_start` is the next one's `start`.
        """
        return self._place.perform(
            AuditUnblindedRequest(patient, actor, kind, start, limit, reason)
            if unblinded
            else AuditRequest(patient, actor, kind, start, limit)
        )

    def archive(self, *, reason: str | None = None) -> Archive:
        """A locked trial's design, ledger and seed. It is logged."""
        return self._place.perform(ArchiveRequest(reason))

    def unblind(
        self, patient: str | None = None, *, reason: str, kit: str | None = None
    ) -> unblinding.Unblinding:
        """Disclose one patient's arm or one kit's, in an emergency. It is logged and reported."""
        return self._place.perform(unblinding.UnblindRequest(reason, patient, kit))

    def add_site(self, site: str) -> sites.SiteChange:
        """Register a site. Once there is one, every enrolment must name a registered site."""
        return self._place.perform(sites.AddSiteRequest(site))

    def close_site(self, site: str, *, reason: str) -> sites.SiteChange:
        """Stop enrolment at one site. Everything else goes on there, unblinding included."""
        return self._place.perform(sites.CloseSiteRequest(site, reason))

    def open_site(self, site: str, *, reason: str) -> sites.SiteChange:
        """Let a closed site enrol again."""
        return self._place.perform(sites.OpenSiteRequest(site, reason))

    def list_sites(self) -> sites.SiteList:
        """The registered sites."""
        return self._place.perform(sites.ListSitesRequest())

    def add_user(
        self,
        name: str,
        *,
        role: str,
        site: str | None = None,
        email: str | None = None,
        expires: str | date | None = None,
        token: bool = True,
    ) -> accounts.UserChange:
        """Open an account on the server. The result holds its token, which is never stored."""
        day = None if expires is None else str(expires)
        return self._place.perform(accounts.AddUserRequest(name, role, site, email, day, token))

    def change_token(
        self, name: str, *, end: bool = False, expires: str | date | None = None
    ) -> accounts.UserChange:
        """Replace an account's token, or `end` it. Signing in is not affected."""
        day = None if expires is None else str(expires)
        return self._place.perform(tokens.ChangeTokenRequest(name, end, day))

    def invite_user(self, name: str, *, password_only: bool = False) -> accounts.UserChange:
        """A link that sets up signing in, once. Any earlier password and session stop working."""
        return self._place.perform(invitations.InviteUserRequest(name, password_only))

    def set_email(self, name: str, email: str | None) -> accounts.UserChange:
        """Change or remove the address at which an account is told of what concerns it."""
        return self._place.perform(accounts.SetEmailRequest(name, email))

    def revoke_user(self, name: str, *, reason: str | None = None) -> accounts.UserChange:
        """End an account's token and sessions, at once."""
        return self._place.perform(accounts.RevokeUserRequest(name, reason))

    def list_users(self) -> accounts.UserList:
        """The accounts, revoked ones included."""
        return self._place.perform(accounts.ListUsersRequest())

    def create_kits(
        self,
        site: str,
        *,
        control: int | None = None,
        treatment: int | None = None,
        each: int | None = None,
        arms: dict[str, int] | None = None,
        shipment: str | None = None,
        hold: bool = False,
        lot: str | None = None,
        expires: str | date | None = None,
    ) -> shipments.Shipment:
        """Make kits with random codes. Repeating a named `shipment` makes no more."""
        day = None if expires is None else str(expires)
        return self._place.perform(
            shipments.CreateKitsRequest(
                site, control, treatment, shipment, hold, lot, day, each, arms
            )
        )

    def release_kits(self, shipment: str) -> holding.ShipmentChange:
        """Put a held shipment into its site's stock."""
        return self._place.perform(holding.ReleaseKitsRequest(shipment))

    def hold_kits(self, shipment: str, *, reason: str) -> holding.ShipmentChange:
        """Take a shipment's unused kits out of stock, until it is released."""
        return self._place.perform(holding.HoldKitsRequest(shipment, reason))

    def discard_kits(self, shipment: str, *, reason: str) -> holding.ShipmentChange:
        """Write off a shipment's unused kits, for good."""
        return self._place.perform(holding.DiscardKitsRequest(shipment, reason))

    def kit_stock(self, *, unblinded: bool = False, reason: str | None = None) -> stock.KitStock:
        """Each site's stock. `unblinded` splits it by arm and is logged."""
        return self._place.perform(stock.KitStockRequest(unblinded, reason))

    def list_kits(
        self, *, site: str | None = None, reason: str | None = None, shipment: str | None = None
    ) -> stock.KitList:
        """The kits, with their arms. It is logged."""
        return self._place.perform(stock.ListKitsRequest(site, reason, shipment))

    def replace_kit(self, kit: str, *, reason: str) -> replacement.Replacement:
        """Write off a damaged kit. Its patient, if it has one, gets another of the same arm."""
        return self._place.perform(replacement.ReplaceKitRequest(kit, reason))
