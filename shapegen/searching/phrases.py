"""The phrases that a search by value understands, for the command and for the site's search box."""

from functools import cache

from ..hints.terms import rows
from ..registry import names
from ..testing.known_values import NAMES, known_values

_SIGNS = {
    "==": ["=", "==", "equals", "equal to", "exactly"],
    "!=": ["!=", "≠", "not", "other than"],
    "<": ["<", "less than", "fewer than", "smaller than", "below", "under"],
    "<=": ["<=", "=<", "≤", "at most", "up to", "no more than"],
    ">": [">", "more than", "greater than", "larger than", "above", "over"],
    ">=": [">=", "=>", "≥", "at least"],
}
_SIGNS_AFTER_NUMBER = {">=": ["+", "or more"], "<=": ["or less", "or fewer"]}


@cache
def phrase_tables() -> dict[str, dict[str, list[str]]]:
    """Each table has the phrases for each of its meanings.

    The meaning of a quantity is a numeric measure, or "degree". That of a property is a formula,
    with N for the number of a numbered one.
    """
    flags = flag_names()
    quantities = {name: [name] for name in (*NAMES, "degree") if name not in flags}
    for phrases, name in rows("quantities"):
        quantities[name] += phrases

    properties = {name: [name] for name in flags}
    numbered_properties = {}
    for phrases, formula in rows("properties"):
        if phrases[0].startswith("N "):
            numbered_properties[formula] = [phrase.removeprefix("N ") for phrase in phrases]
        else:
            properties.setdefault(formula, []).extend(phrases)

    negated_properties = {}
    for formula, phrases in properties.items():
        negated_properties[formula] = [f"non{phrase}" for phrase in phrases]
    return {
        "quantities": quantities,
        "properties": properties,
        "negated_properties": negated_properties,
        "numbered_properties": numbered_properties,
        "signs": _SIGNS,
        "signs_after_number": _SIGNS_AFTER_NUMBER,
    }


@cache
def flag_names() -> list[str]:
    """The measures that a graph has or lacks, unlike those that are numbers.

    No measure declares which it is, so its first stored value decides. A list stands for true: it
    has the parameters of a strongly regular or distance-regular graph.
    """
    first_values = {}
    for shape in names.builtin_names():
        for name, column in known_values(shape).values.items():
            known = [value for value in column if value is not None]
            if known and name not in first_values:
                first_values[name] = known[0]
        if len(first_values) == len(NAMES):
            break
    return [name for name in NAMES if isinstance(first_values.get(name), bool | list)]
