"""Every route, and who may use it. Both the server and the client are built from this list."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from rarsite.exchange.reading import MB
from rarsite.trial.access.accounts import ROLES
from rarsite.trial.core import results
from rarsite.trial.disclosure.analysis_results import FinalReport, TrialAnalysis
from rarsite.trial.ledger.archive import Archive
from rarsite.trial.ledger.audit import AuditTrail
from rarsite.trial.ledger.verification import Verification
from rarsite.trial.outcomes.importing import Import
from rarsite.trial.supply import kits

BODY_LIMIT = 64_000
# How long a client waits for an answer.
SECONDS, SLOW_SECONDS = 30, 3600

COORDINATOR, DATA_MANAGER, STATISTICIAN, MONITOR, PHARMACIST = ((role,) for role in ROLES)


@dataclass(frozen=True)
class Route:
    """Calls the `Trial` method `act`. A client may set only the `arguments` listed."""

    request: str
    roles: tuple[str, ...]
    act: str
    arguments: str
    result: type
    fixed: Mapping[str, Any] = field(default_factory=dict)
    body_limit: int = BODY_LIMIT
    slow: bool = False

    @property
    def method(self) -> str:
        return self.request.split()[0]

    @property
    def path(self) -> str:
        return f"/v1{self.request.split()[1]}"


_CONCEALED, _UNBLINDED = {"unblinded": False}, {"unblinded": True}
_MARK = "patient reason undo"
_FILTERS = "patient actor kind"

# fmt: off
ROUTES = (
    Route("GET /status", ROLES, "status", "", results.Status, _CONCEALED),
    Route("GET /patients", COORDINATOR + DATA_MANAGER, "patients", "pending", results.PatientList),

    Route("POST /enrolments", COORDINATOR, "enroll", "patient site distinct", results.Enrolment),
    Route("POST /withdrawals", COORDINATOR, "withdraw", _MARK, results.PatientChange),
    Route("POST /flags", COORDINATOR, "flag", _MARK, results.PatientChange),
    Route("POST /unblindings", COORDINATOR, "unblind", "patient reason", results.Unblinding),

    Route("POST /outcomes", DATA_MANAGER, "record_outcome", "patient value reason",
          results.RecordedOutcome),
    Route("POST /imports", DATA_MANAGER, "import_outcomes", "file reason dry_run", Import,
          body_limit=100 * MB, slow=True),
    Route("POST /amendments", DATA_MANAGER, "amend", "patient reason new_id site distinct",
          results.PatientChange),
    Route("POST /pause", DATA_MANAGER, "pause", "reason", results.StateChange),
    Route("POST /resume", DATA_MANAGER, "resume", "reason", results.StateChange),
    Route("POST /close", DATA_MANAGER, "close_enrolment", "reason", results.StateChange),
    Route("POST /lock", DATA_MANAGER, "lock", "reason unverified", results.StateChange, slow=True),

    Route("POST /unlock", STATISTICIAN, "unlock", "reason", results.StateChange),
    Route("POST /status/unblinded", STATISTICIAN, "status", "reason", results.Status, _UNBLINDED),
    Route("POST /audit/unblinded", STATISTICIAN, "audit", f"{_FILTERS} reason", AuditTrail,
          _UNBLINDED, slow=True),
    Route("POST /export", STATISTICIAN, "export", "unblinded reason", results.Export, slow=True),
    Route("POST /archive", STATISTICIAN, "archive", "reason", Archive, slow=True),
    Route("POST /analysis", STATISTICIAN, "analyze", "interim reason unverified", TrialAnalysis,
          slow=True),
    Route("POST /report", STATISTICIAN, "final_report", "reason unverified", FinalReport,
          slow=True),

    Route("GET /audit", MONITOR, "audit", _FILTERS, AuditTrail, _CONCEALED, slow=True),
    Route("GET /verification", MONITOR, "verify", "head", Verification, slow=True),

    Route("POST /kits", PHARMACIST, "create_kits", "site control treatment shipment hold",
          kits.Shipment),
    Route("POST /kits/release", PHARMACIST, "release_kits", "shipment", kits.ShipmentChange),
    Route("POST /kits/stock", PHARMACIST, "kit_stock", "unblinded reason", kits.KitStock),
    Route("POST /kits/list", PHARMACIST, "list_kits", "site reason", kits.KitList),
    Route("POST /kits/replace", PHARMACIST, "replace_kit", "kit reason", kits.Replacement),
)
# fmt: on
