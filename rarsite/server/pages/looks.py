"""Making the look that is due, and acting on it."""

from dataclasses import replace

from rarsite.errors import RefusedError
from rarsite.reports import ending_words
from rarsite.reports import look_words as words
from rarsite.reports.analysis_words import ARM_COLUMNS, arm_rows
from rarsite.server.pages.forms import REASON, Answers, Form, choice, form_page
from rarsite.server.pages.parts import Link, Links, Parts, Reply, Table, Text, View
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.monitoring.dropping import DropRequest
from rarsite.trial.monitoring.looking import LookRequest
from rarsite.trial.monitoring.stopping import StopRequest
from rarsite.trial.views.status import Status

_REASON = replace(REASON, hint="It is kept for good. Only a statistician can read it.")


def _offer(now: Status) -> str:
    """A page that offered one look must not make or show another."""
    return f"make {now.due_look}" if now.look_due else f"show {now.latest_look}"


@page("/look", "Planned look", LookRequest.roles, "look", menu=True, slow=True)
def look(visit: Visit) -> Reply:
    now, ends = visit.trial.status(), [Link("Stop the trial", "/stop")]
    ends += [Link("Drop a treatment", "/drop")] * bool(visit.design.arms.treatments)

    def made() -> Parts:
        visit.submission.still_as_shown = lambda: _offer(visit.trial.status()) == _offer(now)
        found = visit.trial.look(workers=1)
        return [
            Text(words.look_in_words(found), "warning"),
            *(
                Text(
                    words.advice_in_words(each), "done" if each.advice == "continue" else "warning"
                )
                for each in found.comparisons
            ),
            *(Text(caution, "warning") for caution in words.cautions(found)),
            Table("The look", words.columns(found.comparisons), words.rows(found.comparisons)),
            Table("By arm", ARM_COLUMNS, arm_rows(*found.arms)),
            Form("/reports", "Download the closed report", hidden={"what": "closed"}, once=False),
            not now.stopped and Text("This is advice only. To go on, do nothing."),
            not now.stopped and Links(ends),
        ]

    possible = bool(now.look_due or now.latest_look)
    offer = {"offer": _offer(now)}
    if visit.posted and possible and visit.values.get("offer") == offer["offer"]:
        return View(visit.page.title, [], later=made)
    button = "Make the look" if now.look_due else f"Show look {now.latest_look} again"
    parts: Parts = [
        Text(words.schedule_in_words(now) or "This trial's design plans no looks."),
        possible and Text("It shows results by arm, and is recorded with your name.", "warning"),
        possible and Form("/look", button, hidden=offer),
        not now.stopped and Links(ends),
    ]
    return View(visit.page.title, parts, 409 if visit.posted else 200)


@page("/stop", "Stop the trial", StopRequest.roles, "stop")
def stop(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        effects = ending_words.effects_of_stopping(now := visit.trial.status())
        warning = Text(f"Stopping {now.trial} cannot be undone.", "warning")
        return [warning, *(Text(f"It will {effect}.") for effect in effects)] if effects else []

    def do(given: Answers) -> Reply:
        change = visit.trial.stop(reason=given["reason"])
        return visit.done(ending_words.stopped_in_words(change))

    return form_page(visit, [_REASON], "Stop the trial for good", do, confirm=confirm)


@page("/drop", "Drop a treatment", DropRequest.roles, "drop")
def drop(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        planned = visit.trial.drop(given["arm"], reason=given["reason"], dry_run=True)
        if planned.already:
            raise RefusedError(ending_words.dropped_in_words(planned))
        effects = (Text(f"It will {each}.") for each in ending_words.effects_of_dropping(planned))
        return [
            Text(planned.arm_label, "large"),
            Text("A drop cannot be undone.", "warning"),
            *effects,
        ]

    def do(given: Answers) -> Reply:
        change = visit.trial.drop(given["arm"], reason=given["reason"])
        return visit.done(ending_words.dropped_in_words(change))

    treatments = dict(list(visit.design.arms.labels.items())[1:])
    fields = [choice("arm", "Treatment", treatments, "Choose the treatment."), _REASON]
    return form_page(visit, fields, "Drop it for good", do, confirm=confirm)
