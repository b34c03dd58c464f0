"""The design file."""

import os
import re
import tomllib
from collections.abc import Iterable
from pathlib import Path

import tomli_w

from rarsite.design.design import Design
from rarsite.errors import Command, InputError
from rarsite.exchange.reading import MB, decode_text, read_bytes, require_plain_code_page
from rarsite.text import quoted

TEMPLATE = """\
# A rarsite design. It is frozen when the trial is created.

name = "NAC-2"
size = 68                       # planned number of patients, at most 100000
# patient_id_pattern = "[A-Z]{3}-[0-9]{3}"   # a regular expression that every ID must match
# blinding = "open"             # or "double": coordinators get a kit's code, and no arm
# eligibility = ["Aged 18 or over", "Has given written consent"]   # confirmed at each enrolment

# [factors]                     # known before allocation, and given at each enrolment
# severity = ["mild", "severe"]

[arms]                          # the names by which people know the arms
control = "Two courses"
treatment = "Three courses"

[outcome]
name = "Alive at two years"
# Success is the result that is GOOD for the patient. If your data record a bad event
# (1 = died), then "1" belongs under failure. Letter case does not matter.
success = ["alive", "1"]
failure = ["dead", "0"]
missing = ["UNK"]               # optional: known to be unobtainable

[allocation]                    # optional; these are the defaults
target = "rshir-score"          # or "neyman-score", "equal", "complete"
procedure = "erade"             # or "dbcd", "smle"
erade_alpha = 0.5               # above 0, below 1; larger is less predictable
dbcd_gamma = 2                  # 0 to 5; used by "dbcd"
burn_in_per_arm = 2             # patients per arm before adaptation starts
zero_variance = "equal"         # aim at 50% while an arm's outcomes are all alike; or "clamp"
min_share = 0                   # 0 to 0.5; neither arm's target goes below it
convention = "standard"         # "pin2025" reproduces the published tables
# A calmer rule keeps more power under the rerandomization test. 'rarsite compare' chooses these.
# smoothing = 0                 # 0 to 100; added to each arm's successes and failures
# update_every = 1              # the target changes only after this many patients
# balance = ["site", "severity"]   # keep the share on treatment alike at each site and level

[analysis]                      # optional; these are the defaults
test = "score"                  # the primary test: or "conditional", "rerandomization"
alpha = 0.05                    # two-sided
reruns = 100000                 # for the conditional and re-randomization tests
# adjust_for = ["severity"]     # factors, "site" or "group"

# [monitoring]                  # to be able to stop early
# looks = [23, 46]              # look once this many outcomes are known; at most 20 looks
# spending = "obrien-fleming"   # or "pocock", which stops sooner and costs more power
# futility = 0.1                # advise stopping below this conditional power; 0 never does
"""


def read_design(path: str | os.PathLike[str]) -> Design:
    """Read and validate a TOML design file."""
    path = Path(path)
    data = read_bytes(path, MB)
    require_plain_code_page(data, str(path))
    text = decode_text(data, str(path))
    try:
        return Design.from_dict(tomllib.loads(text))
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid TOML: {error}.", *_hint(text, str(error))) from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def design_text(design: Design, remarks: Iterable[str]) -> str:
    """A design file that `read_design` reads back as this design."""
    keys = {key: value for key, value in design.to_stored().items() if value is not None}
    return "".join(f"# {remark}\n" for remark in remarks) + "\n" + tomli_w.dumps(keys)


def _hint(text: str, message: str) -> tuple[str, *tuple[Command, ...]]:
    place = re.search(r"at line (\d+)", message)
    if place is None:
        return "Compare it with the file that {} writes.", Command("template")
    line = text.split("\n")[int(place[1]) - 1]
    if re.search("[“”‘’„]", line):
        remedy = 'Replace its curly quotes with straight ones (").'
    elif re.search("[\xa0\u200b\u202f\ufeff]", line):
        remedy = "It holds a non-breaking or invisible space; retype it."
    elif "\\" in line:
        remedy = "Put text that holds a backslash in single quotes."
    else:
        remedy = "Write key = value, with text in quotes and a point in decimals."
    return (f"The line is {quoted(line.strip())}. {remedy}",)
