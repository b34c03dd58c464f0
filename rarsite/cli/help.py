"""The help pages. Typer's own name Python types, and cut words short on a narrow terminal."""

from collections.abc import Iterator
from typing import Any

from typer.core import TyperCommand, TyperGroup

from rarsite.cli.options import refuse_two_values
from rarsite.cli.output import defined, paragraph


class PlainCommand(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if any(each.name == "user" for each in self.params):  # so it may record something
            refuse_two_values(self.params, args)
        return super().parse_args(ctx, args)

    def get_help(self, ctx: Any) -> str:
        return _page(self, ctx)


class PlainGroup(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return _page(self, ctx)


def _page(command: TyperCommand | TyperGroup, context: Any) -> str:
    parameters: list[Any] = command.get_params(context)
    arguments = [each for each in parameters if each.param_type_name == "argument"]
    usage = [context.command_path, "[OPTIONS]"]
    usage += [_term(each) if each.required else f"[{_term(each)}]" for each in arguments]
    panels: dict[str, list[tuple[str, str]]] = {"Arguments": [], "Options": []}
    for each in parameters:
        if not each.hidden:
            title = each.rich_help_panel or ("Arguments" if each in arguments else "Options")
            panels.setdefault(title, []).append((_term(each), " ".join(_meaning(each))))
    if isinstance(command, TyperGroup):
        usage.append("COMMAND")
        members: dict[str, Any] = dict(command.commands)
        for name, each in members.items():
            if not each.hidden:
                title = each.rich_help_panel or "Commands"
                panels.setdefault(title, []).append((name, _paragraphs(each.help)[0]))
    blocks = [
        paragraph(" ".join(usage), "Usage: "),
        *map(paragraph, _paragraphs(command.help)),
        *([f"{title}:", *defined(rows)] for title, rows in panels.items() if rows),
    ]
    return "\n\n".join("\n".join(block) for block in blocks)


def _paragraphs(text: str | None) -> list[str]:
    # The backticks are for the manual's page of commands.
    return [" ".join(part.split()) for part in (text or "").replace("`", "").split("\n\n")]


def _term(parameter: Any) -> str:
    value = parameter.metavar or parameter.name.upper()
    if parameter.param_type_name == "argument":
        return str(value)
    names = ", ".join([*parameter.opts, *parameter.secondary_opts])
    return names if parameter.is_flag else f"{names} {value}"


def _meaning(parameter: Any) -> Iterator[str]:
    yield from _paragraphs(parameter.help)
    if parameter.required and parameter.param_type_name == "option":
        yield "Required."
    elif parameter.default is not None and parameter.default is not False:
        yield f"Default: {parameter.default}."
    if parameter.envvar:
        yield f"Variable: {parameter.envvar}."
