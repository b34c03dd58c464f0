"""A half-run double-blind rehearsal, served on loopback with a sign-in link for each role."""

import secrets
import sys
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from rarsite.allocation.draw import pick, uniform
from rarsite.cli.caller import Caller
from rarsite.cli.output import labelled, paragraph
from rarsite.design.allocation import Allocation
from rarsite.design.analysis import Analysis
from rarsite.design.design import Design
from rarsite.design.labels import Arms, Outcome
from rarsite.design.monitoring import Monitoring
from rarsite.server import running
from rarsite.server.app import create_app
from rarsite.server.pages.signing_in import DEMO
from rarsite.store.database import Database
from rarsite.trial.api import Trial
from rarsite.trial.core.roles import ROLES
from rarsite.trial.opening import create_trial

_SEED, _SITES, _DELAY = "walkthrough", ("NORTH", "SOUTH"), 4
_RATES = {"control": 0.6, "treatment": 0.8}
_DESIGN = Design(
    name="DEMO",
    size=80,
    blinding="double",
    arms=Arms(control="Placebo", treatment="Study drug"),
    outcome=Outcome(name="Recovered by day 28", success=["yes", "1"], failure=["no", "0"]),
    eligibility=["Aged 18 or over", "Has given written consent"],
    factors={"Severity": ["mild", "severe"]},
    allocation=Allocation(smoothing=8, balance=["site", "Severity"]),
    analysis=Analysis(adjust_for=["Severity"], nominal_alpha=0.039),
    monitoring=Monitoring(looks=[36, 60]),
)


def serve_demo(caller: Caller, file: Path, port: int) -> None:
    """The links live only in this process, so no other trial or server can have them."""
    with create_trial(_DESIGN, file, seed=_SEED, user="demo") as trial:
        _run_half(trial)
        tokens = {
            role: trial.add_user(
                role, role=role, site=_SITES[0] if role == "coordinator" else None
            ).token
            for role in ROLES
        }
    keys = {role: secrets.token_hex(12) for role in ROLES}

    def announce(url: str) -> None:
        links = {role: f"{url}{DEMO.path}?key={key}" for role, key in keys.items()}
        story = (
            "A double-blind rehearsal is half run, with invented patients. Open a link in a "
            "browser on this computer; another link changes your role. Ctrl-C stops it."
        )
        shown = {"rehearsal": True, "url": url, "links": links, "database": str(file)}
        caller.show(shown, [*paragraph(story), "", *labelled(list(links.items())), ""])
        sys.stdout.flush()

    with Database(file) as database, suppress(KeyboardInterrupt):
        app = create_app(database, {keys[role]: str(tokens[role]) for role in ROLES})
        running.serve(database, "127.0.0.1", port, None, None, announce, app)


def _run_half(trial: Trial) -> None:
    arms: dict[str, str] = {}
    waiting = []
    for site in _SITES:
        trial.add_site(site)
        expires = date.today() + timedelta(days=365)
        made = trial.create_kits(
            site, control=40, treatment=40, shipment=f"{site}-1", lot="L1", expires=expires
        )
        arms |= {kit.kit: kit.arm for kit in made.kits}
    for number in range(1, _DESIGN.size // 2 + 1):
        site = _SITES[pick(_SEED, f"demo-site:{number}", 2)]
        severity = _DESIGN.factors["Severity"][pick(_SEED, f"demo-level:{number}", 2)]
        enrolment = trial.enroll(
            f"{site[0]}-{number:03}", site=site, factors={"Severity": severity}, eligible=True
        )
        recovered = uniform(_SEED, f"demo-outcome:{number}") < _RATES[arms[str(enrolment.kit)]]
        waiting.append((enrolment.patient, int(recovered)))
        if len(waiting) > _DELAY:
            trial.record_outcome(*waiting.pop(0))
