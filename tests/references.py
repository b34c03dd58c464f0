"""Writes the manual's lists of commands and of keys from the code: python -m tests.references"""

from dataclasses import MISSING

import typer

from rarsite import Design
from rarsite.cli.commands import build_app, declared
from rarsite.design.keys import keys_of
from tests.support import ROOT

MARK = "<!-- Written from the code by: python -m tests.references -->\n"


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


def command_sections():
    parts, last = [], None
    for panel, name, command in commands():
        if panel != last:
            parts.append(f"## {panel}\n")
        parts.append(section(name, command))
        last = panel
    return "\n".join(parts)


def key_rows(table, heading=""):
    for key in keys_of(table).values():
        if key.is_table:
            continue
        name = f"[{key.name}]" if isinstance(key.default, dict) else f"{heading}{key.name}"
        default = "none" if key.default in (None, (), {}) else f"`{key.default}`"
        shown = "**required**" if key.default is MISSING else default
        yield f"| `{name}` | {shown} | {key.described} |\n"
        heading = ""
    for key in keys_of(table).values():
        yield from key_rows(key.type, f"[{key.name}] ") if key.is_table else ()


def pages():
    """Each page's path, and the text that it should have."""
    keys = "| Key | Default | Meaning |\n|---|---|---|\n" + "".join(key_rows(Design))
    for name, text in (("commands.md", command_sections()), ("design-file.md", keys)):
        path = ROOT / "docs" / name
        yield path, path.read_text().partition(MARK)[0] + MARK + "\n" + text


if __name__ == "__main__":
    for path, text in pages():
        path.write_text(text)
