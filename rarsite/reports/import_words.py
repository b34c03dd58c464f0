"""What an import did or would do, for the terminal and the pages alike."""

from collections.abc import Iterable

from rarsite.trial.outcomes.importing import Import, ImportedOutcome

CHANGE_COLUMNS = ("Row", "Patient", "From", "To")


def summary_of(result: Import) -> str:
    opening = (
        "Dry run, so nothing was changed. It would be"
        if result.dry_run
        else f"Imported {result.file}"
    )
    return (
        f"{opening}: {result.recorded:,} recorded, {result.corrected:,} corrected, "
        f"{result.unchanged:,} unchanged."
    )


def facts_of(result: Import) -> list[tuple[str, str]]:
    pairs = [
        ("Sheet", result.sheet or ""),
        ("Columns", f"IDs from '{result.id_column}', outcomes from '{result.outcome_column}'"),
        ("Events", ", ".join(result.events)),
        ("Read as", ", ".join(f"{count:,} {value}" for value, count in result.values.items())),
        ("Skipped", f"{result.blank:,} still blank, {result.not_enrolled:,} never enrolled"),
    ]
    return [pair for pair in pairs if pair[1]]


def change_rows(changes: Iterable[ImportedOutcome]) -> list[tuple[str, ...]]:
    return [(str(change.row), change.patient, change.old, change.new) for change in changes]
