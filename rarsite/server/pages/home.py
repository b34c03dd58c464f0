"""Where everyone lands: the trial's progress, pooled over arms."""

from collections.abc import Sequence
from datetime import datetime

from rarsite.reports.look_words import follow_up_in_words, schedule_in_words, state_in_words
from rarsite.server.pages.forms import Form
from rarsite.server.pages.parts import Chart, Facts, Heading, Reply, Text, View
from rarsite.server.pages.subjects import hindrance
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.core.entries import is_time
from rarsite.trial.core.roles import ROLES
from rarsite.trial.enrolment.enrolling import EnrollRequest
from rarsite.trial.views.recruitment import Enrolled
from rarsite.trial.views.status import StatusRequest


@page("/", "Progress", StatusRequest.roles, "status", menu=True)
def home(visit: Visit) -> Reply:
    now, points = visit.trial.status(), visit.trial.recruitment().points
    schedule = schedule_in_words(now)
    facts = [
        ("Enrolled", f"{now.enrolled:,} of {now.size:,}"),
        ("Outcome", now.outcome_name),
        ("Known", f"{now.with_outcome:,}"),
        ("Pending", f"{now.pending:,}"),
        *([("Follow-up", due)] if (due := follow_up_in_words(now)) else []),
        ("Missing", f"{now.missing:,}"),
        ("Withdrawn", f"{now.withdrawn:,}"),
        ("Flagged", f"{now.flagged:,}"),
        *([("Committee", schedule)] if schedule else []),
    ]
    points = tuple(point for point in points if is_time(point.at))
    return View(
        visit.page.title,
        [
            Text(state_in_words(now), "done" if now.state == "open" else "warning"),
            now.state == "open" and visit.may(EnrollRequest.roles) and hindrance(visit),
            Facts(facts),
            Heading("Recruitment"),
            _chart(points, now.size) if points else Text("Nobody has been enrolled yet."),
            Form(
                "/reports",
                "Download the open report",
                hidden={"what": "open"},
                style="quiet",
                once=False,
            ),
        ],
    )


def _chart(points: Sequence[Enrolled], size: int) -> Chart:
    times = [datetime.fromisoformat(point.at).timestamp() for point in points]
    start, span = min(times), max(max(times) - min(times), 1e-6)
    line = [((at - start) / span, p.enrolled / size) for at, p in zip(times, points, strict=True)]
    first, last = points[0].at[:10], points[-1].at[:10]
    words = f"From {first} to {last}, enrolment rose to {points[-1].enrolled:,} of {size:,}."
    return Chart(words, [(0, 0), *line], first, last, f"{size:,}")


@page("/not-found", "There is no such page", ROLES)
def not_found(visit: Visit) -> Reply:
    return View(visit.page.title, [Text("Check the address, or choose from the menu.")], 404)
