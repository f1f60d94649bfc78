"""Checking a document against the JSON Schema, in words that say what to change."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from ..errors import ShapegenError, shorten, suggest
from ..expressions import show
from ..resources import SCHEMAS
from .document import Document, Keys

_TYPE_WORDS = {
    "object": "a mapping of keys to values",
    "array": "a list",
    "string": "text",
    "integer": "a whole number",
    "number": "a number",
    "boolean": "true or false",
    "null": "empty",
}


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
        if any(keys[: len(known)] == known for known in already_reported):
            continue
        for at, code, message in _explain(error, keys, keys in with_unknown_keys):
            document.faults.append(ShapegenError(code, message, document.place(*at)))
            document.broken.add(at)
            document.unknown.update([at] if code.startswith("unknown") else [])


def _label(keys: Keys) -> str:
    spelt = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys)
    return shorten(spelt.lstrip("."), 80) or "the manifest"


def _explain(error: Any, keys: Keys, has_unknown_keys: bool) -> Iterator[tuple[Keys, str, str]]:
    label, rule, given = _label(keys), error.validator_value, error.instance
    shown = (
        "a mapping"
        if isinstance(given, dict)
        else "empty"
        if given is None
        else shorten(show(given), 60)
    )
    if error.validator == "additionalProperties":
        known = error.schema["properties"]
        noun = "measure" if keys == ("invariants",) else "key"
        for key in given.keys() - known.keys():
            hint = suggest(key, known, f"{noun}s") or "; docs/measures.md lists them" * (
                noun == "measure"
            )
            if given[key] is None and "did you mean" not in hint:
                hint = "; if this is the rest of a text or formula that holds a comma, put the whole in quotes"
            yield (
                (*keys, key),
                f"unknown-{noun}",
                f"unknown {noun} '{shorten(key, 60)}' in {label}{hint}",
            )
    elif error.validator == "required" and "x-hint" not in error.schema:
        for key in rule:
            misspelt = has_unknown_keys and any(
                "did you mean" in suggest(other, [key]) for other in given
            )
            if key not in given and not misspelt:
                about = error.schema.get("properties", {}).get(key, {}).get("description", "")
                yield (*keys, key), "missing-key", f"{label} needs the key '{key}'. {about}".strip()
    elif "propertyNames" in error.schema_path:
        yield (
            (*keys, given),
            "bad-name",
            f"{shown} cannot be a name in {label}: {error.schema['x-hint']}",
        )
    elif error.validator == "enum":
        yield (
            keys,
            "bad-value",
            f"{label} cannot be {shown}{suggest(str(given), map(str, rule), 'choices')}",
        )
    elif "x-hint" in error.schema:
        if not (has_unknown_keys and error.validator in ("anyOf", "oneOf")):
            yield (
                keys,
                "bad-value",
                f"{label}{'' if isinstance(given, dict) else ' is ' + shown}: {error.schema['x-hint']}",
            )
    elif error.validator == "type":
        wanted = " or ".join(
            _TYPE_WORDS[name] for name in ([rule] if isinstance(rule, str) else rule)
        )
        hint = "; put it in quotes" if rule == "string" and isinstance(given, int | float) else ""
        yield keys, "bad-value", f"{label} must be {wanted}, not {shown}{hint}"
    else:
        yield keys, "bad-value", f"{label}: {shorten(error.message)}"
