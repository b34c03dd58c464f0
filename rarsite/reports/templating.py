"""How templates are filled, for the reports and the server's pages alike."""

import jinja2


def templates_of(package: str) -> jinja2.Environment:
    """Those in its `templates/` folder. Text is escaped, and a missing value is an error."""
    return jinja2.Environment(
        loader=jinja2.PackageLoader(package),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
