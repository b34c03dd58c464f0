"""Commands that make the planned looks, and act on them."""

from rarsite.cli.asking import Yes, confirm, should_ask
from rarsite.cli.declaring import command
from rarsite.cli.output import paragraph, table
from rarsite.cli.progress import Meter
from rarsite.cli.reporting import show_with_report, write_report
from rarsite.cli.session import Reason, Report, Session
from rarsite.exchange.writing import optional_file
from rarsite.reports import look_words
from rarsite.reports.analysis_words import ARM_COLUMNS, arm_rows
from rarsite.text import minute
from rarsite.trial.disclosure.status import Status


@command("look", "Statisticians")
def look(session: Session, report: Report = None) -> None:
    """Make the planned look that is due, or else show the last one again. It is logged.

    Its report is the committee's closed one, with results by arm.

    Example: `rarsite look --report closed.html`
    """
    with optional_file(report, ".html", ".htm") as draft, session.open() as trial, Meter() as meter:
        if draft:
            full = trial.look_report(progress=meter)
            write_report(draft, full)
            found = full.look
        else:
            found = trial.look(progress=meter)
    within = f", adjusted for {' and '.join(found.adjusted_for)}" if found.adjusted_for else ""
    opening = (
        f"UNBLINDED, and logged. Look {found.look} of {found.planned} at '{found.outcome_name}', "
        f"made {minute(found.made_at)} by {found.made_by}, with the {found.test} test{within}."
    )
    lines = [
        *paragraph(opening),
        "",
        *table(ARM_COLUMNS, arm_rows(found.control, found.treatment)),
        "",
        *table(look_words.COLUMNS, look_words.rows([found])),
        "",
        *paragraph(look_words.advice_in_words(found)),
    ]
    if found.advice != "continue":
        lines += paragraph("This stops nothing. To stop, run 'rarsite stop --reason ...'.")
    show_with_report(session, found, lines, report)


@command("stop", "Statisticians")
def stop(session: Session, reason: Reason, yes: Yes = False) -> None:
    """End enrolment for good, on the strength of the latest look. Outcomes are still accepted.

    Only those who may see results can read the reason.

    Example: `rarsite stop --reason "The committee advised stopping"`
    """
    with session.open() as trial:
        if should_ask(session, yes):
            now = trial.status()
            if now.latest_look and not now.stopped and now.state != "locked":
                confirm(_effects(now), "Stop the trial?", "Nothing was changed.")
        change = trial.stop(reason=reason)
    when = "is now" if change.changed else "was already"
    line = (
        f"{change.trial} {when} stopped, after look {change.stopped_at_look}. Tell the sites that "
        "enrolment has ended, and not why. Outcomes are accepted until the lock."
    )
    session.show(change, paragraph(line))


def _effects(now: Status) -> list[str]:
    effects = (
        f"end enrolment FOR GOOD at every site, at {now.enrolled:,} of {now.size:,} patients",
        f"make look {now.latest_look} the trial's verdict; unless it crossed, nothing is rejected",
        now.look_due and "give up the NEWER LOOK that is due, which 'rarsite look' would make",
    )
    lines = (line for effect in effects if effect for line in paragraph(effect, "- "))
    return [f"Stopping {now.trial} cannot be undone. It will:", *lines]
