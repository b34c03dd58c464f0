"""Every route. Both the server and the client are built from this list."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, get_args, get_type_hints

import msgspec

from rarsite.exchange.reading import MB
from rarsite.trial.access import sites
from rarsite.trial.analysis import analysing
from rarsite.trial.core.request import Request
from rarsite.trial.enrolment import corrections, enrolling, swapping
from rarsite.trial.ledger import archive, audit, verification
from rarsite.trial.lifecycle import locking, resizing, states
from rarsite.trial.monitoring import dropping, looking, stopping
from rarsite.trial.outcomes import importing, recording
from rarsite.trial.supply import holding, replacement, shipments, stock
from rarsite.trial.views import conduct, patients, recruitment, status, unblinding

BODY_LIMIT = 64_000
# How long a client waits for an answer.
SECONDS, SLOW_SECONDS = 30, 3600


@dataclass(frozen=True)
class Route:
    """The `request` says what a client may send, who may send it, and what comes back."""

    method: Literal["GET", "POST"]
    path: str
    request: type[Request[Any]]
    slow: bool = False
    body_limit: int = BODY_LIMIT

    @cached_property
    def results(self) -> tuple[type, ...]:
        """Some have one form for two arms, and another for several."""
        result = get_type_hints(self.request.run)["return"]
        return get_args(result) or (result,)

    def decoded(self, body: bytes) -> object:
        for result in self.results[:-1]:
            with suppress(msgspec.ValidationError):
                return msgspec.json.decode(body, type=result)
        return msgspec.json.decode(body, type=self.results[-1])


_ALL = (
    Route("GET", "/v1/status", status.StatusRequest),
    Route("GET", "/v1/status/report", conduct.StatusReportRequest, slow=True),
    Route("GET", "/v1/recruitment", recruitment.RecruitmentRequest),
    Route("GET", "/v1/patients", patients.PatientsRequest),
    Route("POST", "/v1/enrolments", enrolling.EnrollRequest),
    Route("POST", "/v1/enrolments/check", enrolling.CheckEnrolmentRequest),
    Route("POST", "/v1/enrolments/receipt", enrolling.ReceiptRequest),
    Route("POST", "/v1/withdrawals", corrections.WithdrawRequest),
    Route("POST", "/v1/flags", corrections.FlagRequest),
    Route("POST", "/v1/unblindings", unblinding.UnblindRequest),
    Route("POST", "/v1/outcomes", recording.RecordOutcomeRequest),
    Route("POST", "/v1/imports", importing.ImportOutcomesRequest, slow=True, body_limit=100 * MB),
    Route("POST", "/v1/amendments", corrections.AmendRequest),
    Route("POST", "/v1/swaps", swapping.SwapIdsRequest),
    Route("POST", "/v1/sites/close", sites.CloseSiteRequest),
    Route("POST", "/v1/sites/open", sites.OpenSiteRequest),
    Route("POST", "/v1/pause", states.PauseRequest),
    Route("POST", "/v1/resume", states.ResumeRequest),
    Route("POST", "/v1/close", states.CloseEnrolmentRequest),
    Route("POST", "/v1/lock", locking.LockRequest, slow=True),
    Route("POST", "/v1/unlock", locking.UnlockRequest, slow=True),
    Route("POST", "/v1/resize", resizing.ResizeRequest),
    Route("POST", "/v1/look", looking.LookRequest, slow=True),
    Route("POST", "/v1/look/report", looking.LookReportRequest, slow=True),
    Route("POST", "/v1/stop", stopping.StopRequest),
    Route("POST", "/v1/drop", dropping.DropRequest),
    Route("POST", "/v1/status/unblinded", status.StatusUnblindedRequest),
    Route("POST", "/v1/audit/unblinded", audit.AuditUnblindedRequest, slow=True),
    Route("POST", "/v1/export", patients.ExportRequest, slow=True),
    Route("POST", "/v1/archive", archive.ArchiveRequest, slow=True),
    Route("POST", "/v1/analysis", analysing.AnalyzeRequest, slow=True),
    Route("POST", "/v1/report", analysing.FinalReportRequest, slow=True),
    Route("GET", "/v1/audit", audit.AuditRequest, slow=True),
    Route("GET", "/v1/verification", verification.VerifyRequest, slow=True),
    Route("POST", "/v1/kits", shipments.CreateKitsRequest),
    Route("POST", "/v1/kits/release", holding.ReleaseKitsRequest),
    Route("POST", "/v1/kits/hold", holding.HoldKitsRequest),
    Route("POST", "/v1/kits/discard", holding.DiscardKitsRequest),
    Route("POST", "/v1/kits/stock", stock.KitStockRequest),
    Route("POST", "/v1/kits/list", stock.ListKitsRequest),
    Route("POST", "/v1/kits/replace", replacement.ReplaceKitRequest),
)
ROUTES = {route.request: route for route in _ALL}
