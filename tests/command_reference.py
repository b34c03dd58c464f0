"""Writes docs/commands.md from the commands themselves: python -m tests.command_reference"""

import typer

from rarsite.cli.commands import build_app, declared
from tests.support import ROOT

PAGE = ROOT / "docs" / "commands.md"
MARK = "<!-- Written from the commands by: python -m tests.command_reference -->\n"


def commands():
    """Each command's panel, full name and definition."""
    group = typer.main.get_command(build_app())
    for entry in declared():
        command = group
        for word in entry.name.split():
            command = command.commands[word]
        if entry.panel:
            yield entry.panel, entry.name, command


def section(name, command):
    rows, usage, settings = [], [], []
    for parameter in command.params:
        if parameter.rich_help_panel == "Settings":
            settings.append(f"`{parameter.opts[0]}`")
            continue
        option = parameter.param_type_name == "option"
        words = [parameter.opts[0]] if option else []
        shown = " ".join(words + ([parameter.metavar] if parameter.metavar else []))
        if parameter.required or not option:
            usage.append(shown if parameter.required else f"[{shown}]")
        default = parameter.default
        stated = "" if default is None or default is False else f" Default: {default}."
        rows.append(f"| `{shown}` | {parameter.help}{stated} |\n")
    table = "| Argument | Meaning |\n|---|---|\n" + "".join(rows) + "\n" if rows else ""
    title = " ".join([name, *usage])
    return f"### {title}\n\n{command.help}\n\n{table}Settings: {', '.join(settings)}.\n"


def page():
    parts, last = [], None
    for panel, name, command in commands():
        if panel != last:
            parts.append(f"## {panel}\n")
        parts.append(section(name, command))
        last = panel
    return PAGE.read_text().partition(MARK)[0] + MARK + "\n" + "\n".join(parts)


if __name__ == "__main__":
    PAGE.write_text(page())
