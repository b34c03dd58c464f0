"""Lists that are filtered, and shown a page at a time."""

from collections.abc import Callable, Sequence

from rarsite.errors import InputError
from rarsite.server.pages.forms import Answers, Field, Form
from rarsite.server.pages.parts import Link, Links, Parts, Table, Text, View, address
from rarsite.server.pages.visit import Visit

PER_PAGE = 50
# From the filters and the place to start: the table, and where the next page starts.
Fetch = Callable[[Answers, int | None], tuple[Table, int | None]]


def listing(visit: Visit, filters: Sequence[Field], fetch: Fetch, nothing: str) -> View:
    path, start = visit.page.path, visit.values.get("start", "")
    form = Form(path, "Search", filters, visit.values, method="get", style="quiet")
    found: Parts = []
    with form.catching(role=visit.role):
        if start and not (start.isascii() and start.isdecimal() and len(start) < 10):
            raise InputError("There is no such page of this list.", "Search again.")
        answers = form.answers()
        table, following = fetch(answers, int(start) if start else None)
        links = [
            *([Link("First page", address(path, **answers))] if start else []),
            *([Link("Next page", address(path, **answers, start=following))] if following else []),
        ]
        found = [table if table.rows else Text(nothing), bool(links) and Links(links)]
    return View(visit.page.title, [form, *found], form.status)
