"""The archive as a JSON file; docs/ledger.md has the format."""

import os
from pathlib import Path

import msgspec

from rarsite.errors import Command, InputError
from rarsite.exchange.reading import MB, decode_text, read_bytes
from rarsite.text import printable
from rarsite.trial.ledger.archive import FORMAT, VERSION, Archive, check_archive
from rarsite.trial.ledger.findings import Verification

LIMIT = 1000 * MB


class _Label(msgspec.Struct):
    format: object = None
    version: object = None


def write_archive(path: Path, archive: Archive) -> None:
    path.write_bytes(msgspec.json.format(msgspec.json.encode(archive), indent=1) + b"\n")


def verify_archive(path: str | os.PathLike[str], *, head: str | None = None) -> Verification:
    """Check an archive's chain and replay its allocations, with no database."""
    text = decode_text(read_bytes(Path(path), LIMIT), str(path))
    remedy = "Use the file as {} wrote it.", Command("export", "FILE.json")
    try:
        label = msgspec.json.decode(text, type=_Label)
        if label.format != FORMAT:
            raise InputError(f"{path} is not a rarsite archive.", *remedy)
        if not isinstance(label.version, int):
            raise InputError(f"{path} has no format version.", *remedy)
        if label.version != VERSION:
            raise InputError(f"{path} is in a later archive format. Install a newer rarsite.")
        archive = msgspec.json.decode(text, type=Archive)
    except (msgspec.DecodeError, RecursionError) as error:
        cause = printable(str(error))
        raise InputError(f"{path} is not a whole rarsite archive ({cause}).", *remedy) from None
    return check_archive(archive, head)
