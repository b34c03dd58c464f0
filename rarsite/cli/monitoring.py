"""Commands that make the planned looks, and act on them."""

from rarsite.cli.asking import Yes, confirm, should_ask
from rarsite.cli.caller import Caller, Reason, Report
from rarsite.cli.declaring import command
from rarsite.cli.output import paragraph, paragraphs, table
from rarsite.cli.progress import Meter
from rarsite.cli.reporting import show_with_report, write_report
from rarsite.exchange.writing import optional_file
from rarsite.reports import ending_words, look_words
from rarsite.reports.analysis_words import ARM_COLUMNS, arm_rows


@command("look", "Statisticians")
def look(caller: Caller, report: Report = None) -> None:
    """Make the planned look that is due, or else show the last one again. It is logged.

    Its report is the committee's closed one, with results by arm.

    Example: `rarsite look --report closed.html`
    """
    with optional_file(report, ".html", ".htm") as draft, Meter() as meter:
        if draft:
            full = caller.open().look_report(progress=meter)
            write_report(draft, full)
            found = full.look
        else:
            found = caller.open().look(progress=meter)
    lines = [
        *paragraph(look_words.look_in_words(found)),
        "",
        *table(ARM_COLUMNS, arm_rows(found.control, found.treatment)),
        "",
        *table(look_words.COLUMNS, look_words.rows([found])),
        "",
        *paragraphs([look_words.advice_in_words(found), *look_words.cautions(found)]),
    ]
    if found.advice != "continue":
        lines += paragraph("This stops nothing. To stop, run 'rarsite stop --reason ...'.")
    show_with_report(caller, found, lines, report)


@command("stop", "Statisticians")
def stop(caller: Caller, reason: Reason, yes: Yes = False) -> None:
    """End enrolment for good, at any time. Outcomes are still accepted.

    The verdict is the latest look's; with none, nothing is rejected. Only those who may see
    results can read the reason.

    Example: `rarsite stop --reason "The committee advised stopping"`
    """
    trial = caller.open()
    if should_ask(caller, yes) and (effects := ending_words.effects_of_stopping(trial.status())):
        lines = ["Stopping cannot be undone. It will:", *paragraphs(effects, "- ")]
        confirm(lines, "Stop the trial?", "Nothing was changed.")
    change = trial.stop(reason=reason)
    caller.show(change, paragraph(ending_words.stopped_in_words(change)))
