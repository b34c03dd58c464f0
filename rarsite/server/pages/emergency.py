"""Emergency unblinding, which is one click from every page."""

from dataclasses import replace
from functools import partial

from rarsite.errors import InputError
from rarsite.reports.patient_words import unblinding_in_words, unblinding_warning
from rarsite.server.pages.forms import PATIENT, REASON, Answers, Field, form_page
from rarsite.server.pages.parts import Parts, Reply, Text, View
from rarsite.server.pages.rendering import EMERGENCY
from rarsite.server.pages.subjects import kit_facts, patient_facts
from rarsite.server.pages.visit import Visit, page
from rarsite.text import clean_id
from rarsite.trial.views.unblinding import UnblindRequest, kit_to_unblind, patient_to_unblind

_KIT = Field(
    "kit",
    "Or the kit's code",
    hint="Use this instead if they may have taken another kit than their own.",
    clean=partial(clean_id, what="The kit"),
)
_FIELDS = replace(PATIENT, if_empty=None), _KIT, REASON


@page(EMERGENCY, "Emergency unblinding", UnblindRequest.roles, "unblind")
def unblind(visit: Visit) -> Reply:
    def confirm(given: Answers) -> Parts:
        if ("patient" in given) == ("kit" in given):
            raise InputError("Give the patient's ID or the kit's code, and not both.")
        with visit.looking() as act:
            if "kit" in given:
                facts = kit_facts(act, *kit_to_unblind(act, given["kit"]))
            else:
                facts = patient_facts(act, patient_to_unblind(act, given["patient"]))
        warning = "This cannot be taken back. It is recorded with your name, and reported."
        return [facts, Text(f"Your reason: {given['reason']}"), Text(warning, "warning")]

    def do(given: Answers) -> Reply:
        found = visit.trial.unblind(
            given.get("patient"), kit=given.get("kit"), reason=given["reason"]
        )
        other_kit = "unblind that kit instead, by its code."
        said = unblinding_in_words(found, other_kit, by_kit="kit" in given)
        warning = unblinding_warning(found)
        title = f"Unblinded: {found.kit if 'kit' in given else found.patient}"
        return View(
            title,
            [
                Text(warning, "warning") if warning else None,
                Text(found.arm_label, "large"),
                *map(Text, said),
            ],
        )

    before = [Text("Use this only if the patient's care depends on knowing their treatment.")]
    subject = "kit" if visit.values.get("kit", "").strip() else "patient"
    return form_page(
        visit, _FIELDS, "Show the treatment", do, before=before, confirm=confirm, subject=subject
    )
