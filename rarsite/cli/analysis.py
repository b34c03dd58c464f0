"""Commands that give results."""

from rarsite.cli.results_text import arms_table
from rarsite.cli.session import Session


def analyze(session: Session) -> None:
    """Run the final analysis of a locked trial.

    Example: `rarsite analyze`
    """
    with session.open() as trial:
        result = trial.analyze()
    session.show(result, [result.conclusion, *arms_table(result.control, result.treatment)])
