"""Commands that give results."""

from rarsite.cli.results_text import arms_table
from rarsite.cli.session import OptionalReason, Session, Unverified


def analyze(
    session: Session, unverified: Unverified = False, reason: OptionalReason = None
) -> None:
    """Run the final analysis of a locked trial.

    Example: `rarsite analyze`
    """
    with session.open() as trial:
        result = trial.analyze(unverified=unverified, reason=reason)
    session.show(result, [result.conclusion, *arms_table(result.control, result.treatment)])
