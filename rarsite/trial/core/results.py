"""What every result has. The field names are the JSON keys.

A field that defaults to None is left out of JSON while it is None, so a concealed value does
not appear even as a key.
"""

from rarsite.documents import Document

# A field whose column, in a file, comes after those of earlier releases.
APPENDED = {"appended": True}
# A mapping that has a column there for each of its keys.
BY_KEY = {"by key": True}


class Result(Document):
    trial: str
    rehearsal: bool


class Change(Result):
    """`changed` is false when the trial was already as asked, and nothing was written."""

    changed: bool
    ledger_hash: str
