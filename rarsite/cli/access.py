"""Commands that give people access to a trial: sites and accounts."""

from typing import Annotated

import typer

from rarsite.cli.caller import LOCAL_SETTINGS, Caller, OptionalReason, Reason
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option, switch
from rarsite.cli.output import labelled, paragraph, paragraphs, table, tell
from rarsite.documents import to_document
from rarsite.errors import InputError
from rarsite.reports.change_words import now_or_already, site_change_in_words
from rarsite.text import fold, minute
from rarsite.trial.access.accounts import INVITATION_LASTS, User
from rarsite.trial.core.roles import ROLES

Site = Annotated[str, argument("CODE", "Such as LON.")]
Name = Annotated[str, argument("NAME", "The name that the ledger records.")]


Expires = Annotated[str | None, option("DATE", "The token's last day, as YYYY-MM-DD, in UTC.")]
_WORTH_TELLING = 10
_KEEP_THE_TOKEN = (
    "Hand over the token privately: it needs no password or code. It is not stored, and cannot be "
    "shown again."
)


@command("site add", "Administrators", LOCAL_SETTINGS)
def add_site(caller: Caller, code: Site) -> None:
    """Register a site. From the first one on, an unknown site is refused.

    Example: `rarsite site add LON`
    """
    change = caller.open().add_site(code)
    state = now_or_already(change.changed)
    caller.show(change, [f"{change.site} is {state} a site of {change.trial}."])


@command("site list", "Administrators", LOCAL_SETTINGS)
def list_sites(caller: Caller) -> None:
    """List the registered sites.

    Example: `rarsite site list`
    """
    found = caller.open().list_sites()
    lines = [f"{site} (closed)" if site in found.closed else site for site in found.sites]
    caller.show(found, lines or [f"{found.trial} has no registered sites."])


@command("site close", "Data managers")
def close_site(caller: Caller, code: Site, reason: Reason) -> None:
    """Stop enrolment at one site. It can still unblind, and raises no stock warning.

    Example: `rarsite site close LON --reason "Investigator left"`
    """
    change = caller.open().close_site(code, reason=reason)
    caller.show(change, [site_change_in_words(change)])


@command("site open", "Data managers")
def open_site(caller: Caller, code: Site, reason: Reason) -> None:
    """Let a closed site enrol again.

    Example: `rarsite site open LON --reason "New investigator trained"`
    """
    change = caller.open().open_site(code, reason=reason)
    caller.show(change, [site_change_in_words(change)])


@command("user add", "Administrators", LOCAL_SETTINGS)
def add_user(
    caller: Caller,
    name: Name,
    role: Annotated[
        str, typer.Option("--role", metavar="ROLE", help=f"One of: {', '.join(ROLES)}.")
    ],
    site: Annotated[list[str] | None, option("CODE", "A coordinator's one site.")] = None,
    email: Annotated[str | None, option("ADDRESS", "Where the server sends them e-mail.")] = None,
    expires: Expires = None,
    no_token: Annotated[
        bool, switch("--no-token", "For a person, who will sign in from a browser.")
    ] = False,
) -> None:
    """Open an account on the server. A token, for a program, is shown once.

    Example: `rarsite user add lon-nurse --role coordinator --site LON --no-token`
    """
    if site and len(site) > 1:
        raise InputError(
            "An account has one site, and --site was given more than once. Open an account for "
            "each site, or for unblinding at any site use --role on-call."
        )
    user = caller.open().add_user(
        name,
        role=role,
        site=site[0] if site else None,
        email=email,
        expires=expires,
        token=not no_token,
    )
    place = f" at {user.site}" if user.site else ""
    details = ("Token", user.token), ("Last day", user.expires), ("E-mail", user.email)
    lines = [
        f"Added {user.name} to {user.trial} as {user.role}{place}.",
        *labelled([(label, text) for label, text in details if text]),
        *(paragraph(_KEEP_THE_TOKEN) if user.token else ()),
        "To let them sign in from a browser, use 'rarsite user invite'.",
    ]
    caller.show(to_document(user) | {"token": user.token}, lines)


@command("user token", "Administrators", LOCAL_SETTINGS)
def change_token(
    caller: Caller,
    name: Name,
    end: Annotated[bool, switch("--end", "End it, and make no new one.")] = False,
    expires: Expires = None,
) -> None:
    """Replace an account's token, or end it. Its last day stays, and so does signing in.

    Example: `rarsite user token lon-nurse --end`
    """
    user = caller.open().change_token(name, end=end, expires=expires)
    lines = [f"{user.name} {now_or_already(user.changed)} has no token."]
    if user.token:
        details = labelled([("Token", user.token), ("Last day", user.expires or "none")])
        lines = [
            f"Any earlier token of {user.name} has ended.",
            *details,
            *paragraph(_KEEP_THE_TOKEN),
        ]
    caller.show(user, lines)


@command("user invite", "Administrators", LOCAL_SETTINGS)
def invite_user(
    caller: Caller,
    name: Name,
    password_only: Annotated[
        bool, switch("--password-only", "Ask for no second factor. This is logged.")
    ] = False,
) -> None:
    """Make a link that sets up signing in from a browser. It also resets a lost password.

    Example: `rarsite user invite lon-nurse`
    """
    user = caller.open().invite_user(name, password_only=password_only)
    factors = "a password only" if password_only else "a password and an authenticator app"
    advice = (
        "Put it after the server's address, and give them that link privately. It works once, for "
        f"{INVITATION_LASTS.total_seconds() / 3600:.0f} hours. No earlier invitation, password "
        "or session opens this account now."
    )
    others = (
        f"Their old password still opens {'; '.join(user.other_accounts or ())}. If it was lost or "
        "stolen, invite those too."
    )
    token = (
        "This account also has a LIVE TOKEN, which needs no password or code. Unless a program "
        "uses it, end it with 'rarsite user token NAME --end'."
    )
    lines = [
        f"Invited {user.name} to sign in to {user.trial}, with {factors}.",
        *labelled([("Path", str(user.invitation))]),
        *paragraphs([advice, bool(user.other_accounts) and others, user.has_token and token]),
    ]
    caller.show(user, lines)


@command("user email", "Administrators", LOCAL_SETTINGS)
def set_email(
    caller: Caller,
    name: Name,
    address: Annotated[str, argument("ADDRESS", "Or 'none', to remove it.")],
) -> None:
    """Set or remove the address at which an account gets e-mail.

    Example: `rarsite user email lon-nurse nurse@example.org`
    """
    user = caller.open().set_email(name, None if fold(address) == "none" else address)
    gets = f"e-mail at {user.email}" if user.email else "no e-mail"
    caller.show(user, [f"{user.name} {now_or_already(user.changed)} gets {gets}."])


@command("user list", "Administrators", LOCAL_SETTINGS)
def list_users(caller: Caller) -> None:
    """List the accounts, with how each signs in and when it was last used.

    Example: `rarsite user list`
    """
    found = caller.open().list_users()
    header = "Name", "Role", "Site", "State", "Sign-in", "E-mail", "Token", "Last used"
    caller.show(found, table(header, map(_row, found.users)))
    for user in found.users:
        if user.failed_sign_ins >= _WORTH_TELLING:
            tell(
                f"Warning: {user.name} has {user.failed_sign_ins} failed sign-ins in the last hour."
            )


def _row(user: User) -> tuple[str | None, ...]:
    state = "revoked" if user.revoked else "active"
    used = minute(user.last_used) if user.last_used else None
    token = f"live until {user.expires}" if user.expires else "live"
    token = token if user.has_token else "none"
    return user.name, user.role, user.site, state, user.sign_in, user.email, token, used


@command("user revoke", "Administrators", LOCAL_SETTINGS)
def revoke_user(caller: Caller, name: Name, reason: OptionalReason = None) -> None:
    """End an account. Its token, password and sessions stop working at once.

    Example: `rarsite user revoke lon-nurse --reason "Left the trial"`
    """
    user = caller.open().revoke_user(name, reason=reason)
    caller.show(user, [f"{user.name} is {now_or_already(user.changed)} revoked."])
