"""The fields for choosing a password and setting up an authenticator app."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import partial

import pyotp
import segno

from rarsite.errors import InputError, Option
from rarsite.server import passwords
from rarsite.server.pages.forms import Answers, Field
from rarsite.server.pages.parts import Parts, Picture, Text
from rarsite.server.pages.signing_in import CODE
from rarsite.trial.access.logins import Bearer

# In the form, so that a password manager knows whose password it is.
NAME = Field(
    "name", "Your user name", hint="You sign in with it.", kind="fixed", autocomplete="username"
)
CURRENT = Field(
    "current",
    "Your password",
    "Type your password.",
    kind="password",
    autocomplete="current-password",
)
FIRST_CODE = replace(
    CODE,
    if_empty="Type the code that the app shows.",
    hint="The six digits that the app now shows.",
)
_new = partial(Field, kind="password", autocomplete="new-password")


def password_fields(bearers: Iterable[Bearer]) -> list[Field]:
    names = [name for each in bearers for name in (each.account.name, each.trial)]
    hint = f"At least {passwords.SHORTEST} characters, such as four or five unrelated words."
    check = partial(passwords.check, names)
    return [
        _new("password", "Choose a password", "Choose a password.", hint, clean=check),
        _new("again", "Type it again", "Type the password again."),
    ]


def chosen_password(given: Answers) -> str:
    if given["again"] != given["password"]:
        raise InputError("The two differ.", "Repeat it exactly in {}.", Option("again"))
    return given["password"]


def app_to_scan(secret: str, bearer: Bearer) -> Parts:
    # Apps read a colon as the end of the issuer's name.
    name, issuer = (text.replace(":", " ") for text in (bearer.account.name, bearer.trial))
    uri = pyotp.TOTP(secret).provisioning_uri(name, issuer_name=issuer)
    return [
        Text(
            "Scan this with an authenticator app on your phone. "
            "It will give you a code each time you sign in."
        ),
        Picture(segno.make(uri).svg_data_uri(scale=4, light="white"), "QR code for the app"),
        Text("If you cannot scan it, type this key into the app:"),
        Text(" ".join(re.findall("....", secret)), "code"),
    ]
