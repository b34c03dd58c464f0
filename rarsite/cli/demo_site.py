"""A half-run rehearsal, served on loopback with a sign-in link for each role."""

import secrets
import sys
from contextlib import suppress
from pathlib import Path

from rarsite.cli.caller import Caller
from rarsite.cli.output import labelled, paragraph
from rarsite.cli.progress import Meter
from rarsite.rehearsal.running import Setting, half_run
from rarsite.server import running
from rarsite.server.app import create_app
from rarsite.server.pages.signing_in import DEMO
from rarsite.store.database import Database
from rarsite.trial.core.roles import ROLES


def serve_demo(caller: Caller, setting: Setting, file: Path, port: int) -> None:
    """The links live only in this process, so no other trial or server can have them."""
    with Meter() as meter, half_run(setting, file, meter) as rehearsal:
        tokens = {
            role: rehearsal.trial.add_user(
                role, role=role, site=setting.sites[0] if role == "coordinator" else None
            ).token
            for role in ROLES
        }
    keys = {role: secrets.token_hex(12) for role in ROLES}

    def announce(url: str) -> None:
        links = {role: f"{url}{DEMO.path}?key={key}" for role, key in keys.items()}
        story = (
            f"A rehearsal of {setting.design.name} is half run, with invented patients. Open a "
            "link in a "
            "browser on this computer; another link changes your role. Ctrl-C stops it."
        )
        shown = {"rehearsal": True, "url": url, "links": links, "database": str(file)}
        caller.show(shown, [*paragraph(story), "", *labelled(list(links.items())), ""])
        sys.stdout.flush()

    with Database(file) as database, suppress(KeyboardInterrupt):
        app = create_app(database, {keys[role]: str(tokens[role]) for role in ROLES})
        running.serve(database, "127.0.0.1", port, None, None, announce, app)
