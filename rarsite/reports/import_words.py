"""What an import did or would do, for the terminal and the pages alike."""

from collections.abc import Iterable

from rarsite.text import counted, listed, quoted
from rarsite.trial.outcomes.importing import Import, ImportedOutcome
from rarsite.trial.outcomes.projects import Code

CHANGE_COLUMNS = ("Row", "Patient", "From", "To")
CODE_COLUMNS = ("Code", "REDCap's label", "Read as")


def import_in_words(result: Import) -> str:
    opening = (
        "Dry run, so nothing was changed. It would be"
        if result.dry_run
        else f"Imported {result.file}"
    )
    return (
        f"{opening}: {result.recorded:,} recorded, {result.corrected:,} corrected, "
        f"{result.unchanged:,} unchanged."
    )


def import_facts(result: Import) -> list[tuple[str, str]]:
    skipped = f"{result.blank:,} still blank, {result.not_enrolled:,} never enrolled"
    if result.skipped:
        skipped += f", {counted(result.skipped, 'row')} by review state"
    if result.elsewhere:
        skipped += f", {counted(result.elsewhere, 'outcome')} at other events or repeats"
    instances = result.instances or filter(None, [result.instance])
    pairs = [
        ("Project", str(result.project or "")),
        ("Last time", str(result.previous_project or "")),
        ("Sheet", result.sheet or ""),
        ("Columns", f"IDs from '{result.id_column}', outcomes from '{result.outcome_column}'"),
        ("Events", ", ".join(result.events)),
        ("Instance", ", ".join(map(str, instances))),
        ("As blank", listed(result.blanks)),
        ("Read as", ", ".join(f"{count:,} {value}" for value, count in result.values.items())),
        ("Skipped", skipped),
        ("No row", f"for {counted(result.absent, 'enrolled patient')}" if result.absent else ""),
    ]
    return [pair for pair in pairs if pair[1]]


def code_rows(codes: Iterable[Code]) -> list[tuple[str, ...]]:
    return [(code.code, code.label, code.meaning or "not in the design") for code in codes]


def code_warnings(codes: Iterable[Code]) -> list[str]:
    return [
        f"Warning: the code {quoted(code.code)} is read as {code.meaning}, but REDCap labels it "
        f"{quoted(code.label)}, which the design lists as {code.label_means}. Tell the "
        "statistician."
        for code in codes
        if code.label_means
    ]


def change_rows(changes: Iterable[ImportedOutcome]) -> list[tuple[str, ...]]:
    return [(str(change.row), change.patient, change.old, change.new) for change in changes]
