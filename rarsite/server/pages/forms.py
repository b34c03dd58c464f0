"""Forms: each error goes beside its field, and what was typed is kept."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

from rarsite.errors import (
    Command,
    InputError,
    Option,
    RarsiteError,
    RefusedError,
    UnknownTokenError,
)
from rarsite.server.pages.parts import Part, Parts, Reply, View
from rarsite.server.pages.visit import PAGES, Page, Visit
from rarsite.server.transport import status_of
from rarsite.text import clean_id, clean_reason
from rarsite.trial.access.logins import hashed
from rarsite.trial.core.roles import a_holder_of

Answers = dict[str, str]
_MOST_RADIOS = 6
_CHANGED = "Nothing was done, because this has CHANGED since you saw it. Check it again."


@dataclass(frozen=True)
class Field:
    """Its `name` is that of the option which a remedy would name.

    It must be filled in unless `if_empty` is None. One that is `on_demand` appears only once a
    remedy has named it. A tick counts only with its `value`, which can tie it to what it is about.
    """

    name: str
    label: str
    if_empty: str | None = None
    hint: str = ""
    kind: Literal["text", "fixed", "lines", "password", "tick", "choice", "list", "file"] = "text"
    choices: Mapping[str, str] = field(default_factory=dict)
    clean: Callable[[str], object] = str
    autocomplete: str = "off"
    numeric: bool = False
    on_demand: bool = False
    group: str = ""
    value: str = "yes"


def choice(
    name: str, label: str, choices: Iterable[str], if_empty: str | None = None, hint: str = ""
) -> Field:
    """Radio buttons cannot be cleared, so an optional choice is a list."""
    labels = dict(choices) if isinstance(choices, Mapping) else {each: each for each in choices}
    radios = if_empty is not None and len(labels) <= _MOST_RADIOS
    return Field(name, label, if_empty, hint, "choice" if radios else "list", labels)


PATIENT = Field("patient", "Patient ID", "Type the patient's ID.", clean=clean_id)
REASON = Field(
    "reason",
    "Reason",
    "Say why.",
    "It is kept for good, and others read it. Never name a treatment or a person.",
    clean=clean_reason,
)
DISTINCT = Field("distinct", "This is a different person", kind="tick", on_demand=True)


@dataclass
class Form(Part):
    """A `problem` belongs to no one field. With no `fields`, a form is only its button.

    It acts only `once`, unless it gives a download, and so stays on the screen to be used again.
    """

    action: str
    button: str
    fields: Sequence[Field] = ()
    values: Mapping[str, str] = field(default_factory=dict)
    hidden: Mapping[str, str] = field(default_factory=dict)
    method: Literal["get", "post"] = "post"
    style: Literal["main", "danger", "quiet"] = "main"
    once: bool = True
    errors: dict[str, str] = field(default_factory=dict)
    problem: str | None = None
    status: int = 200
    _named: set[str] = field(default_factory=set)

    @property
    def shown(self) -> list[Field]:
        asked = self._named | {name for name, value in self.values.items() if value}
        return [each for each in self.fields if not each.on_demand or each.name in asked]

    def answers(self) -> Answers:
        """What was given, if each field is right in itself."""
        found = {}
        for each in self.fields:
            typed = self.values.get(each.name, "")
            typed = typed if each.kind == "password" else typed.strip()
            if each.kind == "tick" and typed != each.value:
                typed = ""
            try:
                if not typed and each.if_empty is not None:
                    raise InputError(each.if_empty)
                if typed and each.choices and typed not in each.choices:
                    raise InputError("Choose one of those shown.")
                if typed:
                    each.clean(typed)
                    found[each.name] = typed
            except InputError as error:
                self.errors[each.name] = str(error)
        if self.errors:
            raise InputError
        return found

    @contextmanager
    def catching(self, subject: str | None = None, role: str = "") -> Iterator[None]:
        """Bad input that names no field is put beside the `subject`, or else the first field."""
        try:
            yield
        except UnknownTokenError:
            raise
        except (InputError, RefusedError) as error:
            self.status = status_of(error)
            if self.errors:
                return
            names = [each.name for each in self.fields]
            named = [p.name for p in error.parts if isinstance(p, Option) and p.name in names]
            self._named.update(named)
            if isinstance(error, InputError) or self.status == 403:
                named += [subject] if subject else names
            if named:
                self.errors[named[0]] = error_in_words(error, role, self.fields)
            else:
                self.problem = error_in_words(error, role, self.fields)


def error_in_words(error: RarsiteError, role: str, fields: Sequence[Field] = ()) -> str:
    """With fields and pages in place of the command line's options and commands."""
    labels = {each.name: f"“{each.label}”" for each in fields}
    pages = {name: _named_for(role, page) for page in PAGES for name in page.commands}

    def control(part: Option | Command) -> str:
        own = labels if isinstance(part, Option) else {}
        return own.get(part.name) or pages.get(part.name) or str(part)

    return error.worded(control)


def _named_for(role: str, page: Page) -> str:
    if not role or role in page.roles:
        return f"“{page.title}”"
    return f"“{page.title}” (a page for {' or '.join(map(a_holder_of, page.roles))})"


def digest(shown: Parts) -> str:
    """A hint may change without making a form out of date."""
    binding = [part for part in shown if part and getattr(part, "tone", "") != "hint"]
    return hashed(repr(binding))[:32]


def form_page(
    visit: Visit,
    fields: Sequence[Field],
    button: str,
    do: Callable[[Answers], Reply],
    *,
    before: Parts = (),
    confirm: Callable[[Answers], Parts] | None = None,
    first_button: str = "Continue",
    subject: str | None = None,
    once: bool = True,
) -> Reply:
    """The form, or what it does.

    `confirm` looks up what the answers concern. Unless it has nothing to show, that and the button
    come in between, and the act is made only if it would still show the same.
    """
    path, title, values = visit.page.path, visit.page.title, visit.values
    form = Form(path, first_button if confirm else button, fields, values, once=once)
    if visit.posted and values.get("step") != "change":
        with form.catching(subject, visit.role):
            answers = form.answers()
            look_up = confirm or (lambda _: [])
            seen = digest(shown := look_up(answers))
            if values.get("seen", digest([])) == seen:
                visit.submission.still_as_shown = lambda: digest(look_up(answers)) == seen
                return do(answers)
            go = Form(path, button, hidden=answers | {"seen": seen}, style="danger")
            back = Form(path, "Go back", hidden=answers | {"step": "change"}, style="quiet")
            asking = View(f"{title}: are you sure?", [*shown, go, back])
            return asking.after(_CHANGED, 409) if "seen" in values else asking
    return View(title, [*before, form], form.status)
