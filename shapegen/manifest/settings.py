"""Settings: well-known knob values that answer to a name of their own, such as `nauru` or `K5`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..errors import KnobError
from ..expressions import Scope, plain
from .document import Keys
from .knobs import Knob, find_knob
from .model import Setting, Shape
from .read_knobs import read_example
from .reading import Reading

# In a setting's name, `{n}` stands for the digits of the knob n.
_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_DIGITS = r"(\d{1,30})"


def read_setting(reading: Reading, keys: Keys, knobs: Mapping[str, Knob]) -> Setting:
    name = reading.at(*keys, "name")
    for placeholder in _PLACEHOLDER.findall(name):
        if find_knob(knobs, placeholder).type != "int":
            message = f"{{{placeholder}}} in a setting's name must be a knob of type int"
            reading.fault((*keys, "name"), "bad-name", message)

    takes = {}
    for own_name, default in reading.at(*keys, "takes", default={}).items():
        takes[own_name] = Knob(own_name, "int", default=default, min=0)
    values: Mapping[str, Any] = {}
    formulas = {}
    if takes:
        for knob_name in reading.at(*keys, "knobs", default={}):
            find_knob(knobs, knob_name)
            formula = reading.formula(*keys, "knobs", knob_name, extra=takes)
            if formula and formula.tree.names.issubset(takes):
                formulas[knob_name] = formula
            elif formula:
                message = f"this formula can use only the names under `takes`: {', '.join(takes)}"
                reading.fault((*keys, "knobs", knob_name), "unknown-name", message)
    elif reading.at(*keys, "knobs"):
        values = read_example(reading, (*keys, "knobs"), knobs).knobs
    return Setting(name, values, takes, formulas, reading.document.place(*keys))


def is_pattern(name: str) -> bool:
    return _PLACEHOLDER.search(name) is not None


def knobs_in_name(setting_name: str, wanted: str) -> dict[str, int] | None:
    """The knobs that a name spells, if it is this setting's. `K_{3,3}` and `k3,3` are `K3,3`."""
    if not is_pattern(setting_name):
        return {} if setting_name.replace("_", "-") == wanted else None
    # The pieces are text and knob names in turn.
    pieces = _PLACEHOLDER.split(setting_name)
    pattern = _DIGITS.join(re.escape(_bare(text)) for text in pieces[::2])
    found = re.fullmatch(pattern, _bare(wanted), re.IGNORECASE | re.ASCII)
    if found is None:
        return None
    return dict(zip(pieces[1::2], map(int, found.groups()), strict=True))


def _bare(text: str) -> str:
    return re.sub(r"[-_{} ]", "", text)


def at_setting(shape: Shape, setting: Setting, from_name: Mapping[str, int]) -> Shape:
    """The shape with the setting's values as its defaults."""
    defaults = {**expanded(setting, {}), **setting.knobs, **from_name}
    knobs = dict(shape.knobs)
    for name, value in defaults.items():
        knobs[name] = replace(knobs[name], default=knobs[name].accept(value))
    return replace(shape, knobs=knobs, setting=setting)


def expanded(setting: Setting, given: Mapping[str, Any]) -> dict[str, Any]:
    """The given knobs, with those that the setting takes turned into the shape's own."""
    taken = {}
    for name, knob in setting.takes.items():
        taken[name] = knob.accept(given.get(name, knob.default))
    knobs = {name: value for name, value in given.items() if name not in taken}
    for name, formula in setting.formulas.items():
        if name in knobs:
            message = f"{setting.name} sets {name} itself; give {', '.join(setting.takes)}"
            raise KnobError("unknown-knob", message)
        knobs[name] = plain(formula.evaluate(Scope(taken, {})))
    return knobs
