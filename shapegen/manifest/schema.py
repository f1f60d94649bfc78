"""Checking a document against the JSON Schema, in words that say what to change.

Where a part of the schema has our own keyword "x-hint", that text is the message for a value that
departs from it. Each `error` here is a jsonschema.ValidationError.
"""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from ..errors import ShapegenError, shorten
from ..expressions import show
from ..hints import hint as hint_by_meaning
from ..resources import SCHEMAS
from .document import Document, Keys, is_within
from .key_hints import word_hint

_TYPE_WORDS = {
    "object": "a mapping of keys to values",
    "array": "a list",
    "string": "text",
    "integer": "a whole number",
    "number": "a number",
    "boolean": "true or false",
    "null": "empty",
}


class _Fault(NamedTuple):
    keys: Keys
    code: str
    message: str


@cache
def named_schema(name: str) -> dict[str, Any]:
    return dict(json.loads((SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8")))


def shape_schema() -> dict[str, Any]:
    return named_schema("shape")


def measure_descriptions() -> dict[str, str]:
    """The measures that a manifest can name, each with its meaning."""
    fields = shape_schema()["properties"]["invariants"]["properties"]
    return {name: field["description"] for name, field in fields.items()}


@cache
def schema_validator(name: str) -> Any:
    # Importing jsonschema takes longer than the rest of a small build.
    from jsonschema import Draft202012Validator

    return Draft202012Validator(named_schema(name))


def check_schema(document: Document, name: str = "shape") -> None:
    """Add a fault for each departure from the schema."""
    already_reported = set(document.broken)
    errors = list(schema_validator(name).iter_errors(document.data))
    # A misspelt key is also a missing one, and one message will do.
    with_unknown_keys = {
        tuple(error.absolute_path) for error in errors if error.validator == "additionalProperties"
    }
    for error in errors:
        keys = tuple(error.absolute_path)
        if any(is_within(keys, reported) for reported in already_reported):
            continue
        for fault in _explain(error, keys, has_unknown_keys=keys in with_unknown_keys):
            place = document.place(*fault.keys)
            document.faults.append(ShapegenError(fault.code, fault.message, place))
            document.broken.add(fault.keys)
            if fault.code in ("unknown-key", "unknown-measure"):
                document.unknown.add(fault.keys)


def _explain(error: Any, keys: Keys, has_unknown_keys: bool) -> Iterator[_Fault]:
    """The faults that one error of the validator stands for. There may be none, or several."""
    label = _label(keys)
    given = error.instance
    if error.validator == "additionalProperties":
        yield from _unknown_keys(error, keys)
    elif error.validator == "required" and "x-hint" not in error.schema:
        yield from _missing_keys(error, keys, has_unknown_keys)
    elif "propertyNames" in error.schema_path:
        message = f"{_describe(given)} cannot be a name in {label}: {error.schema['x-hint']}"
        yield _Fault((*keys, given), "bad-name", message)
    elif error.validator == "enum":
        hint = word_hint(str(given), [str(one) for one in error.validator_value], "choices")
        yield _Fault(keys, "bad-value", f"{label} cannot be {_describe(given)}{hint}")
    elif "x-hint" in error.schema:
        if has_unknown_keys and error.validator in ("anyOf", "oneOf"):
            return  # a misspelt key is the likely reason why no alternative fits
        subject = label if isinstance(given, dict) else f"{label} is {_describe(given)}"
        yield _Fault(keys, "bad-value", f"{subject}: {error.schema['x-hint']}")
    elif error.validator == "type":
        yield _wrong_type(error, keys)
    else:
        yield _Fault(keys, "bad-value", f"{label}: {shorten(error.message)}")


def _unknown_keys(error: Any, keys: Keys) -> Iterator[_Fault]:
    given = error.instance
    known = error.schema["properties"]
    for key in given.keys() - known.keys():
        if keys == ("invariants",):
            code = "unknown-measure"
            noun = "measure"
            hint = hint_by_meaning(key, "measure")
        else:
            code = "unknown-key"
            noun = "key"
            hint = word_hint(key, known, "keys")
        # In {summary: Rows, at least one}, YAML takes "at least one" for a key without a value.
        if given[key] is None and not _names_near_match(hint):
            hint = (
                "; if this is the rest of a text or formula that contains a comma, "
                "put all of it in quotes"
            )
        message = f"unknown {noun} '{shorten(key, 60)}' in {_label(keys)}{hint}"
        yield _Fault((*keys, key), code, message)


def _missing_keys(error: Any, keys: Keys, has_unknown_keys: bool) -> Iterator[_Fault]:
    given = error.instance
    properties = error.schema.get("properties", {})
    for key in error.validator_value:
        if key in given:
            continue
        unknown = given.keys() - properties.keys() if has_unknown_keys else ()
        if any(_names_near_match(word_hint(other, [key], "keys")) for other in unknown):
            continue  # it is there but misspelt, and is reported as an unknown key
        about = properties.get(key, {}).get("description", "")
        message = f"{_label(keys)} needs the key '{key}'. {about}".strip()
        yield _Fault((*keys, key), "missing-key", message)


def _wrong_type(error: Any, keys: Keys) -> _Fault:
    allowed = error.validator_value
    type_names = [allowed] if isinstance(allowed, str) else allowed
    wanted = " or ".join(_TYPE_WORDS[name] for name in type_names)
    message = f"{_label(keys)} must be {wanted}, not {_describe(error.instance)}"
    if allowed == "string" and isinstance(error.instance, int | float):
        message += "; put it in quotes"
    if keys[-1:] == ("for",):
        message += "; write each loop as variable: values, as in `for: {i: range(n)}`"
    return _Fault(keys, "bad-value", message)


def _names_near_match(hint: str) -> bool:
    """Whether a hint from `word_hint` names one close match, and not just all the known names."""
    return "did you mean" in hint


def _label(keys: Keys) -> str:
    """The keys as a message spells them, such as build.edges[0]."""
    spelt = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys)
    return shorten(spelt.lstrip("."), 80) or "the manifest"


def _describe(value: Any) -> str:
    if isinstance(value, dict):
        return "a mapping"
    if value is None:
        return "empty"
    return shorten(show(value), 60)
