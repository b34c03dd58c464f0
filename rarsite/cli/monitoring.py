"""Commands that make the planned looks, and act on them."""

from typing import Annotated

from rarsite.cli.asking import Yes, confirm, should_ask
from rarsite.cli.caller import Caller, Reason, Report
from rarsite.cli.declaring import command
from rarsite.cli.options import argument
from rarsite.cli.output import paragraph, paragraphs, table
from rarsite.cli.progress import Meter
from rarsite.cli.reporting import show_with_report, write_report
from rarsite.exchange.writing import optional_file
from rarsite.reports import ending_words, look_words
from rarsite.reports.analysis_words import ARM_COLUMNS, arm_rows

_STOP, _DROP = "run 'rarsite stop --reason ...'", "run 'rarsite drop ARM --reason ...'"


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
        *table(ARM_COLUMNS, arm_rows(*found.arms)),
        "",
        *table(look_words.columns(found.comparisons), look_words.rows(found.comparisons)),
        "",
        *paragraphs(map(look_words.advice_in_words, found.comparisons)),
        *paragraphs([*look_words.cautions(found), look_words.next_step(found, _STOP, _DROP)]),
    ]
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


@command("drop", "Statisticians")
def drop(
    caller: Caller,
    arm: Annotated[str, argument("ARM", "The treatment's label, or its name, such as treatment2.")],
    reason: Reason,
    yes: Yes = False,
) -> None:
    """Give one of several treatments no more patients, for good. Its outcomes are still accepted.

    Its verdict is the latest look's. Only those who may see results can read which it was, and why.

    Example: `rarsite drop "Low dose" --reason "The committee advised dropping it"`
    """
    trial = caller.open()
    if (
        should_ask(caller, yes)
        and not (planned := trial.drop(arm, reason=reason, dry_run=True)).already
    ):
        effects = paragraphs(ending_words.effects_of_dropping(planned), "- ")
        question = f"Drop {planned.arm_label}?"
        confirm(["A drop cannot be undone. It will:", *effects], question, "Nothing was changed.")
    change = trial.drop(arm, reason=reason)
    caller.show(change, paragraph(ending_words.dropped_in_words(change)))
