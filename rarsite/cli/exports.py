"""Commands that write the trial to a file."""

from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller, OptionalReason, Unblinded
from rarsite.cli.declaring import command
from rarsite.cli.options import argument
from rarsite.exchange.archive_file import write_archive
from rarsite.exchange.tables_out import write_records
from rarsite.exchange.writing import new_file, require_suffix
from rarsite.text import counted
from rarsite.trial.views.patients import ExportedPatient

LOGGED = "This has been logged."


@command("export", "Statisticians")
def export(
    caller: Caller,
    file: Annotated[Path, argument("FILE", "Patients as .csv or .xlsx, or a .json archive.")],
    unblinded: Unblinded = False,
    reason: OptionalReason = None,
) -> None:
    """Write one row per patient, or a locked trial's whole archive.

    Example: `rarsite export patients.csv`
    """
    if require_suffix(file, ".csv", ".xlsx", ".json") == ".json":
        _export_archive(caller, file, reason)
        return
    with new_file(file) as draft:
        rows = caller.open().export(unblinded=unblinded, reason=reason)
        write_records(
            draft, ExportedPatient, rows.patients, unblinded=unblinded, rehearsal=rows.rehearsal
        )
    count = len(rows.patients)
    arms = f"with their arms. {LOGGED}" if unblinded else "without arms."
    caller.show(
        {"trial": rows.trial, "rehearsal": rows.rehearsal, "file": str(file), "patients": count},
        [f"Wrote {counted(count, 'patient')} to {file}, {arms}"],
    )


def _export_archive(caller: Caller, file: Path, reason: str | None) -> None:
    with new_file(file) as draft:
        archive = caller.open().archive(reason=reason)
        write_archive(draft, archive)
    head = archive.ledger[-1].hash
    caller.show(
        {"trial": archive.trial, "rehearsal": archive.rehearsal, "file": str(file), "head": head},
        [f"Wrote the design, the ledger and the seed to {file}. {LOGGED}", f"Receipt: {head}"],
    )
