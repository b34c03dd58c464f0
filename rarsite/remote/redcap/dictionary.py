"""What a project says of itself: its settings, its fields and their codes."""

import html
import re
from collections.abc import Sequence
from typing import Annotated

import msgspec

from rarsite.errors import InputError, Option
from rarsite.text import MAX_LABEL, fold, listed, printable, quoted, suggestion
from rarsite.trial.outcomes.projects import Choice

_FIXED = {"yesno": "1, Yes | 0, No", "truefalse": "1, True | 0, False"}
_FILLING = re.compile("@(CALCTEXT|CALCDATE|DEFAULT|SETVALUE|PREFILL)", re.IGNORECASE)
_TAG = re.compile(r"</?[a-z]+(\s[^<>]*)?/?>", re.IGNORECASE)


class Settings(msgspec.Struct):
    """REDCap gives a number as a number or as text."""

    project_id: int | Annotated[str, msgspec.Meta(pattern=r"\A[0-9]{1,9}\Z")]
    project_title: str
    is_longitudinal: bool | int | str
    missing_data_codes: str | None = None
    in_production: bool | int | str | None = None

    @property
    def has_events(self) -> bool:
        return self.is_longitudinal not in (0, "0", "")


class Field(msgspec.Struct):
    field_name: str
    form_name: str
    field_type: str
    select_choices_or_calculations: str | None = None
    field_annotation: str | None = None

    @property
    def fills_itself(self) -> bool:
        """Whether it can hold a value that nobody entered."""
        return self.field_type == "calc" or bool(_FILLING.search(self.field_annotation or ""))


class FormAtEvent(msgspec.Struct):
    unique_event_name: str
    form: str


def field_named(fields: Sequence[Field], name: str, option: Option) -> Field:
    by_name = {fold(field.field_name): field for field in fields}
    stem = by_name.get(fold(name).partition("___")[0])
    field = by_name.get(fold(name), stem if stem and stem.field_type == "checkbox" else None)
    if field is None:
        raise InputError(
            f"The REDCap project has no field {quoted(name)}.{suggestion(name, by_name)}",
            "Give {} a variable's name, from: {}.",
            option,
            listed(by_name),
        )
    if field.field_type == "checkbox":
        raise InputError(
            f"{quoted(field.field_name)} is a checkbox, which exports 0 even when nobody has "
            "filled it in.",
            "Give {} another field. The outcome should be a yes/no or radio field.",
            option,
        )
    return field


def choices_of(field: Field, settings: Settings) -> tuple[Choice, ...]:
    """The field's own codes, then those that the project allows in any field for missing data."""
    own = _FIXED.get(field.field_type, "")
    if field.field_type in ("radio", "dropdown"):
        own = field.select_choices_or_calculations or ""
    labels: dict[str, str] = {}
    for choice in re.split(r"\||\n|\\n", f"{own}|{settings.missing_data_codes or ''}"):
        code, _, label = choice.partition(",")
        if code.strip():
            labels.setdefault(one_line(code), one_line(html.unescape(_TAG.sub(" ", label))))
    return tuple(Choice(code, label) for code, label in labels.items())


def one_line(text: str) -> str:
    return printable(" ".join(text.split()))[:MAX_LABEL]
