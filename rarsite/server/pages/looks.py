"""Making the look that is due, and stopping the trial."""

from dataclasses import replace

from rarsite.reports import ending_words
from rarsite.reports import look_words as words
from rarsite.reports.analysis_words import ARM_COLUMNS, arm_rows
from rarsite.server.pages.forms import REASON, Answers, Form, form_page
from rarsite.server.pages.parts import Link, Links, Parts, Reply, Table, Text, View
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.monitoring.looking import LookRequest
from rarsite.trial.monitoring.stopping import StopRequest


@page("/look", "Planned look", LookRequest.roles, "look", menu=True, slow=True)
def look(visit: Visit) -> Reply:
    now = visit.trial.status()

    def made() -> Parts:
        found = visit.trial.look(workers=1)
        return [
            Text(words.look_in_words(found), "warning"),
            Text(words.advice_in_words(found), "done" if found.advice == "continue" else "warning"),
            *(Text(caution, "warning") for caution in words.cautions(found)),
            Table("The look", words.COLUMNS, words.rows([found])),
            Table("By arm", ARM_COLUMNS, arm_rows(found.control, found.treatment)),
            Form("/reports", "Download the closed report", hidden={"what": "closed"}),
            not now.stopped and Text("This is advice only. To go on, do nothing."),
            not now.stopped and Links([Link("Stop the trial", "/stop")]),
        ]

    possible = bool(now.look_due or now.latest_look)
    # A page that offered to show a look again must not make a new one.
    offer = {"offer": "make" if now.look_due else "show"}
    if visit.posted and possible and visit.values.get("offer") == offer["offer"]:
        return View(visit.page.title, [], later=made)
    button = "Make the look" if now.look_due else f"Show look {now.latest_look} again"
    parts: Parts = [
        Text(words.schedule_in_words(now) or "This trial's design plans no looks."),
        possible and Text("It shows results by arm, and is recorded with your name.", "warning"),
        possible and Form("/look", button, hidden=offer),
        not now.stopped and Links([Link("Stop the trial", "/stop")]),
    ]
    return View(visit.page.title, parts, 409 if visit.posted else 200)


@page("/stop", "Stop the trial", StopRequest.roles, "stop")
def stop(visit: Visit) -> Reply:
    effects = ending_words.effects_of_stopping(visit.trial.status())

    def confirm(given: Answers) -> Parts:
        warning = Text("Stopping cannot be undone.", "warning")
        return [warning, *(Text(f"It will {effect}.") for effect in effects)]

    def do(given: Answers) -> Reply:
        change = visit.trial.stop(reason=given["reason"])
        return visit.done(ending_words.stopped_in_words(change))

    reason = replace(REASON, hint="It is kept for good. Only a statistician can read it.")
    return form_page(
        visit, [reason], "Stop the trial for good", do, confirm=confirm if effects else None
    )
