"""Results as files to download."""

import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from rarsite.exchange.tables_out import write_records
from rarsite.server.pages.parts import Download
from rarsite.trial.core.request import Result


def file_name(result: Result, ending: str) -> str:
    return f"{result.trial}{'-REHEARSAL' * result.rehearsal}-{ending}"


def download_of(name: str, write: Callable[[Path], None]) -> Download:
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, "file").with_suffix(Path(name).suffix))
        return Download(name, path.read_bytes())


def table_file(
    result: Result, ending: str, kind: type, records: Sequence[object], *, unblinded: bool
) -> Download:
    def write(path: Path) -> None:
        write_records(path, kind, records, unblinded=unblinded, rehearsal=result.rehearsal)

    return download_of(file_name(result, ending), write)
