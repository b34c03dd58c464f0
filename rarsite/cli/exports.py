"""Commands that write the trial to a file."""

from pathlib import Path
from typing import Annotated

import typer

from rarsite.cli.session import OptionalReason, Session, Unblinded
from rarsite.exchange.tables_out import write_export
from rarsite.exchange.writing import new_file, require_suffix
from rarsite.text import counted


def export(
    session: Session,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A .csv file.")],
    unblinded: Unblinded = False,
    reason: OptionalReason = None,
) -> None:
    """Write one row per patient.

    Example: `rarsite export patients.csv`
    """
    require_suffix(file, ".csv")
    with new_file(file) as draft, session.open() as trial:
        rows = trial.export(unblinded=unblinded, reason=reason)
        write_export(draft, rows)
    count = len(rows.patients)
    arms = "with their arms. This look has been logged" if unblinded else "without arms"
    session.show(
        {"trial": rows.trial, "rehearsal": rows.rehearsal, "file": str(file), "patients": count},
        [f"Wrote {counted(count, 'patient')} to {file}, {arms}."],
    )
