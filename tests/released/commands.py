"""Today's commands with their arguments and flags, and what the pytest plugin adds to pytest."""

from unittest.mock import MagicMock

import click

import pytest_shapegen
from shapegen.cli import command


def commands(parent=command, name="shapegen"):
    """Each command under its whole name, such as `shapegen dataset fetch`."""
    context = click.Context(parent, **command.context_settings)
    arguments = []
    flags = {}
    for parameter in parent.get_params(context):
        if isinstance(parameter, click.Argument):
            arguments.append({"required": parameter.required, "count": parameter.nargs})
            continue
        for flag in parameter.opts + parameter.secondary_opts:
            flags[flag] = describe_option(parameter)

    found = {name: {"arguments": arguments, "flags": flags}}
    if isinstance(parent, click.Group):
        for child in parent.list_commands(context):
            found.update(commands(parent.get_command(context, child), f"{name} {child}"))
    return found


def describe_option(option):
    description = {
        "takes_value": not option.is_flag,
        "repeats": option.multiple,
        "required": option.required,
    }
    # Versions of click differ in how they mark a missing default.
    if not option.is_flag and isinstance(option.default, str | int | float):
        description["default"] = option.default
    return description


def plugin():
    """The plugin's options, ini keys and markers, as its hooks declare them."""
    parser = MagicMock()
    parser.getgroup.return_value = parser
    pytest_shapegen.pytest_addoption(parser)

    marker_lines = []
    config = MagicMock(args=[], stash={})
    config.getoption.return_value = []
    config.getini.return_value = []
    config.addinivalue_line = lambda _key, line: marker_lines.append(line)
    pytest_shapegen.pytest_configure(config)

    found = []
    for call in parser.addoption.call_args_list:
        for flag in call.args:
            found.append(f"option {flag}")
    for call in parser.addini.call_args_list:
        found.append(f"ini key {call.args[0]} of type {call.kwargs.get('type')}")
    for line in marker_lines:
        name, _, rest = line.partition("(")
        found.append(f"marker {name}")
        for position, argument in enumerate(rest.partition(")")[0].split(", ")):
            found.append(f"marker {name}, argument {position}: {argument}")
    return found
