"""Commands that give people access to a trial: the server, sites and accounts."""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from rarsite.checks import check_whole
from rarsite.cli.declaring import command
from rarsite.cli.output import labelled, table, tell
from rarsite.cli.session import LOCAL_SETTINGS, OptionalReason, Reason, Session
from rarsite.errors import InputError, UnavailableError
from rarsite.remote.client import is_loopback
from rarsite.store.database import Database
from rarsite.trial.core.roles import ROLES

Site = Annotated[str, typer.Argument(metavar="CODE", help="Such as LON.")]
Name = Annotated[str, typer.Argument(metavar="NAME", help="The name that the ledger records.")]


@command("serve", "Administrators", ("db",))
def serve(
    session: Session,
    host: Annotated[str, typer.Option(metavar="H", help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(metavar="P", help="The port; 0 picks a free one.")] = 8000,
    certificate: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A PEM certificate, to serve HTTPS.")
    ] = None,
    key: Annotated[Path | None, typer.Option(metavar="FILE", help="Its private key.")] = None,
) -> None:
    """Serve the database's trials over HTTP, to people who have a token.

    Example: `rarsite serve --port 8000`
    """
    check_whole("--port", port, 0, 65_535)
    if key and not certificate:
        raise InputError("--key needs --certificate.")
    try:
        from rarsite.server import running
    except ImportError:
        raise UnavailableError(
            "Serving needs the 'server' extra. In the checkout, run: pip install \".[server]\""
        ) from None

    def announce(url: str) -> None:
        session.show({"url": url}, [f"Serving on {url}"])
        sys.stdout.flush()
        if not certificate and not is_loopback(host):
            tell("Warning: this is plain HTTP. Let only a proxy that adds TLS reach this address.")

    with Database(session.database) as database, suppress(KeyboardInterrupt):
        running.serve(database, host, port, certificate, key, announce)


@command("site add", "Administrators", LOCAL_SETTINGS)
def add_site(session: Session, code: Site) -> None:
    """Register a site. From the first one on, an unknown site is refused.

    Example: `rarsite site add LON`
    """
    with session.open() as trial:
        change = trial.add_site(code)
    state = "now" if change.changed else "already"
    session.show(change, [f"{change.site} is {state} a site of {change.trial}."])


@command("site list", "Administrators", LOCAL_SETTINGS)
def list_sites(session: Session) -> None:
    """List the registered sites.

    Example: `rarsite site list`
    """
    with session.open() as trial:
        found = trial.list_sites()
    lines = [f"{site} (closed)" if site in found.closed else site for site in found.sites]
    session.show(found, lines or [f"{found.trial} has no registered sites."])


@command("site close", "Data managers")
def close_site(session: Session, code: Site, reason: Reason) -> None:
    """Stop enrolment at one site. It can still unblind, and raises no stock warning.

    Example: `rarsite site close LON --reason "Investigator left"`
    """
    with session.open() as trial:
        change = trial.close_site(code, reason=reason)
    session.show(change, [f"{change.site} is {'now' if change.changed else 'already'} closed."])


@command("site open", "Data managers")
def open_site(session: Session, code: Site, reason: Reason) -> None:
    """Let a closed site enrol again.

    Example: `rarsite site open LON --reason "New investigator trained"`
    """
    with session.open() as trial:
        change = trial.open_site(code, reason=reason)
    session.show(change, [f"{change.site} is {'now' if change.changed else 'already'} open."])


@command("user add", "Administrators", LOCAL_SETTINGS)
def add_user(
    session: Session,
    name: Name,
    role: Annotated[
        str, typer.Option("--role", metavar="ROLE", help=f"One of: {', '.join(ROLES)}.")
    ],
    site: Annotated[
        list[str] | None, typer.Option(metavar="CODE", help="A coordinator's one site.")
    ] = None,
) -> None:
    """Open an account on the server, and show its token once.

    Example: `rarsite user add lon-nurse --role coordinator --site LON`
    """
    if site and len(site) > 1:
        raise InputError(
            "An account has one site, and --site was given more than once. Open an account for "
            "each site, or for unblinding at any site use --role on-call."
        )
    with session.open() as trial:
        user = trial.add_user(name, role=role, site=site[0] if site else None)
    place = f" at {user.site}" if user.site else ""
    lines = [
        f"Added {user.name} to {user.trial} as {user.role}{place}.",
        *labelled([("Token", str(user.token))]),
        "Give it to them privately. It is not stored, and cannot be shown again.",
    ]
    session.show(user, lines)


@command("user list", "Administrators", LOCAL_SETTINGS)
def list_users(session: Session) -> None:
    """List the accounts.

    Example: `rarsite user list`
    """
    with session.open() as trial:
        found = trial.list_users()
    rows = [(u.name, u.role, u.site, "revoked" if u.revoked else "active") for u in found.users]
    session.show(found, table(("Name", "Role", "Site", "State"), rows))


@command("user revoke", "Administrators", LOCAL_SETTINGS)
def revoke_user(session: Session, name: Name, reason: OptionalReason = None) -> None:
    """End an account. Its token stops working at once.

    Example: `rarsite user revoke lon-nurse --reason "Left the trial"`
    """
    with session.open() as trial:
        user = trial.revoke_user(name, reason=reason)
    session.show(user, [f"{user.name} is {'now' if user.changed else 'already'} revoked."])
