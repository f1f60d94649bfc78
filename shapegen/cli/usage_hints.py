"""What to tell a user about a word or a flag that is neither a knob nor an option."""

import re
import shlex
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches

import click

from ..errors import KnobError
from ..expressions import show
from ..manifest.knobs import Knob
from ..manifest.model import Shape
from ..registry.recipes import spell_value
from . import vocabulary

# Shapes that give any graph what a missing knob was meant to: the name, and what it does.
_WRAPPERS = {
    "weighted": ("weighted", "To give its edges random weights"),
    "weights": ("weighted", "To give its edges random weights"),
    "shuffled": ("shuffled", "To number its nodes at random"),
    "shuffle": ("shuffled", "To number its nodes at random"),
    "seed": ("shuffled", "It is not random. To number its nodes at random"),
    "connected": ("connected-draw", "To draw again until the graph is connected"),
    "coordinates": ("with-coordinates", "To give its nodes coordinates"),
}
# Options that people expect. Each has an option that marks the commands it applies to, and advice.
_EXPECTED_OPTIONS = (
    (("weight", "weights"), "--columns", "name the column with --columns weight=TITLE"),
    (("source", "target"), "--columns", "name the columns with --columns SOURCE,TARGET"),
    (("sep", "separator", "delimiter"), "--columns", "the separator is detected"),
    (("simple", "simplify", "dedupe", "dedup", "unique"), "--merge", "use --merge first"),
    (("split", "train", "test"), "--balance", "write one file, then shuffle and split its lines"),
)
# difflib's similarity from which a flag counts as a mistyped option.
_NEAR = 0.7


def knob_rows(shape: Shape) -> list[tuple[str, str]]:
    """Each knob's name and description, in the order that bare values fill them."""
    rows = []
    for name, knob in shape.parameters.items():
        default = show(knob.default)
        rows.append((name, f"{knob.summary} Accepts {knob.accepted()}; the default is {default}."))
    return rows


def refuse_with_a_way(shape: Shape, name: str, known: Mapping[str, str]) -> None:
    """Refuse a knob that the shape lacks, if there is another way to get what it asks for."""
    if shape.setting and not shape.setting.takes:
        known = {**_setting_texts(shape), **known}
    shape_name = shape.short_name if shape.builtin else shape.name
    if shape.setting and shape.setting.takes:
        shape_name = shape.setting.name
    recipe = shlex.quote(recipe_text(shape_name, known))
    if not shape.builtin:
        recipe += f" --catalogue {shlex.quote(shape.place.file)}"

    if name == "directed":
        lines = _ways_to_direct(shape, recipe)
    elif name in ("count", "samples") and shape.seeded:
        lines = ["To draw many graphs:", f"  `shapegen sample {recipe} --count 100`"]
    elif name in _WRAPPERS and (name != "connected" or shape.seeded):
        wrapper, purpose = _WRAPPERS[name]
        lines = [f"{purpose}:", f"  `shapegen build {wrapper} {recipe}`"]
    else:
        return
    headline = f"{shape.name}: unknown knob '{name}'."
    raise KnobError("unknown-knob", f"{headline} " + "\n".join(lines))


def _setting_texts(shape: Shape) -> dict[str, str]:
    return {name: spell_value(knob.default) for name, knob in shape.knobs.items()}


def recipe_text(name: str, texts: Mapping[str, str]) -> str:
    """A recipe from the texts of its knobs. In a recipe, a list needs its brackets."""
    items = []
    for knob, text in texts.items():
        is_bare_list = re.match(r"[-.\d][^(\[]*,", text) is not None
        items.append(f"{knob}=[{text}]" if is_bare_list else f"{knob}={text}")
    return f"{name}({', '.join(items)})" if items else name


def _ways_to_direct(shape: Shape, recipe: str) -> list[str]:
    if shape.directed is not None and str(shape.directed).lower() != "false":
        return [
            "To drop the direction of its edges:",
            f"  `shapegen build {recipe} | shapegen convert - - --undirected`",
        ]
    return [
        "It is undirected. To make each edge two arcs, or to give each a random direction:",
        f"  `shapegen build {recipe} | shapegen convert - - --directed`",
        f"  `shapegen build random-orientation {recipe}`",
    ]


def _own_flags() -> list[str]:
    context = click.get_current_context(silent=True)
    if context is None:
        return []
    flags = []
    for parameter in context.command.get_params(context):
        flags += [*parameter.opts, *parameter.secondary_opts]
    return [flag for flag in flags if flag.startswith("--")]


def no_such_option(word: str) -> click.UsageError:
    flag = word.partition("=")[0]
    for names, own_flag, advice in _EXPECTED_OPTIONS:
        if flag.lstrip("-") in names and own_flag in _own_flags():
            return click.UsageError(f"there is no option {flag}; {advice}")
    return click.NoSuchOption(flag, possibilities=get_close_matches(flag, _own_flags()))


def with_pointer_to_options(error: KnobError) -> KnobError:
    """An unknown flag may have been meant as an option, and not as a knob."""
    command = click.get_current_context().command_path
    return KnobError(error.code, f"{error.message}. `{command} --help` lists the other options")


def refuse_mistyped_option(word: str, name: str, knobs: Iterable[str]) -> None:
    """Refuse a flag that was meant as one of the command's own options, and not as a knob."""
    flags = {flag.removeprefix("--").replace("-", "_"): flag for flag in _own_flags()}
    if name in _WRAPPERS or name.endswith("directed") or len(name) == 1:
        return
    if any(name in names and own in flags.values() for names, own, _ in _EXPECTED_OPTIONS):
        raise no_such_option(word)
    if "format" in flags and (name == "to" or vocabulary.find_format(name)):
        wanted = "FORMAT" if name == "to" else name
        raise click.UsageError(f"there is no option {word}; for that format, use --format {wanted}")
    nearest = get_close_matches(name, [*flags, *knobs], n=1, cutoff=_NEAR)
    abbreviated = [flag for flag in flags if flag.startswith(name)]
    for candidate in nearest or abbreviated:
        if candidate in flags:
            raise click.NoSuchOption(word.partition("=")[0], possibilities=[flags[candidate]])


def refuse_digit_after_switch(flag: str, rest: Sequence[str]) -> None:
    """In `--directed 0`, the digit could be the switch's value or the next knob's."""
    if rest and rest[0] in ("0", "1"):
        opposite = "--undirected" if flag == "--directed" else f"--no-{flag.lstrip('-')}"
        raise click.UsageError(
            f"`{flag} {rest[0]}` is ambiguous; write {flag} or {opposite} without a value, "
            f"or put {rest[0]} before {flag} if it is the value of another knob"
        )


def stray_value(shape: Shape, word: str, next_knob: Knob | None, order: Sequence[str]) -> str:
    """Why a bare word is no knob's value, and what may have been meant."""
    flags = _own_flags()
    if "--format" in flags and vocabulary.find_format(word):
        return f"unexpected '{word}'; for that format, use --format {word}"
    if "--output" in flags and vocabulary.has_format_ending(word):
        return f"unexpected '{word}'; to write that file, use -o {shlex.quote(word)}"
    if vocabulary.find_measure(word):
        return f"unexpected '{word}'; `shapegen facts` and `shapegen measure` take measures"
    if word in shape.parameters:
        return f"the knob {word} needs a value, as in {word}=VALUE or --{word} VALUE"
    if not shape.parameters:
        return f"unexpected '{word}'; this shape has no knobs"

    problem = f"'{word}' is one value too many"
    if next_knob:
        problem = f"'{word}' is in the place of {next_knob.name}, which is {next_knob.accepted()}"
    if not order:
        return f"{problem}; every knob has its value"
    return f"{problem}; give values in the order {', '.join(order)}, or as name=value"
