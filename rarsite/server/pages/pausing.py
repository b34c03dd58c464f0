"""Pausing and resuming enrolment, everywhere or at one site."""

from rarsite.reports.change_words import site_change_in_words, state_change_in_words
from rarsite.reports.look_words import state_in_words
from rarsite.server.pages.forms import REASON, Answers, choice, form_page
from rarsite.server.pages.parts import Facts, Link, Links, Parts, Reply, Table, Text, View
from rarsite.server.pages.subjects import since, standing_of
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.access.sites import CloseSiteRequest, SiteClosed, is_closed
from rarsite.trial.lifecycle.states import PauseRequest

_CHOOSE = "Choose what to do."


@page("/pause", "Pause or resume", PauseRequest.roles, "pause", "resume", menu=True)
def pause(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        if visit.trial.status().state == {"pause": "paused", "resume": "open"}[given["move"]]:
            return []
        return [*standing_of(visit), Text(f"{moves[given['move']]}?", "warning")]

    def do(given: Answers) -> Reply:
        move = visit.trial.pause if given["move"] == "pause" else visit.trial.resume
        return visit.done(state_change_in_words(move(reason=given["reason"])))

    moves = {"pause": "Pause it at every site", "resume": "Resume it at every open site"}
    before = [Text(state_in_words(visit.trial.status())), Text("A pause still accepts outcomes.")]
    fields = [choice("move", "Enrolment", moves, _CHOOSE), REASON]
    button = f"{visit.values.get('move', '').capitalize()} enrolment"
    return form_page(visit, fields, button, do, before=before, confirm=confirm)


@page("/sites", "Sites", CloseSiteRequest.roles, "site close", "site open", menu=True)
def sites(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        with visit.looking() as act:
            now = "closed" if is_closed(act.state, given["site"]) else "open"
            facts = [("Trial", act.heading["trial"]), ("Site", given["site"]), ("It is now", now)]
            facts += since(act, SiteClosed, site=given["site"]) if now == "closed" else []
        return [Facts(facts)]

    def do(given: Answers) -> Reply:
        move = visit.trial.close_site if given["move"] == "close" else visit.trial.open_site
        change = move(given["site"], reason=given["reason"])
        return visit.done(site_change_in_words(change), Links([Link("All sites", "/sites")]))

    rows = [(each.site, "closed" if each.closed else "open") for each in visit.sites]
    if not rows:
        return View(visit.page.title, [Text("There are none. The administrator adds them.")])
    moves = {"close": "Close the site", "open": "Open it again"}
    fields = [
        choice("site", "Site", (site for site, _ in rows), "Choose the site."),
        choice("move", "Enrolment", moves, _CHOOSE, "A closed site can still unblind."),
        REASON,
    ]
    before = [Table("The trial's sites", ("Site", "Enrolment"), rows)]
    button = moves.get(visit.values.get("move", ""), "")
    return form_page(visit, fields, button, do, before=before, confirm=confirm)
