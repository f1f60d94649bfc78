"""A shape in words and calls, for the terminal and for the site."""

import json
import math
import shlex
from collections.abc import Mapping
from typing import Any

from .expressions import show
from .manifest.model import Claim, Harm, Reference, Shape
from .registry.chunking import is_streamed


def _as_typed(value: Any) -> Any:
    """A real knob takes a whole number too, which is how a person would write it."""
    if isinstance(value, list):
        return list(map(_as_typed, value))
    return (
        int(value)
        if isinstance(value, float) and value.is_integer() and abs(value) < 1e9
        else value
    )


def python_call(shape: Shape, knobs: Mapping[str, Any]) -> str:
    def literal(value: Any) -> str:
        if isinstance(value, list):
            return f"[{', '.join(map(literal, value))}]"
        return show(value) if isinstance(value, str) else repr(value).replace("inf", 'float("inf")')

    arguments = (f"{name}={literal(_as_typed(value))}" for name, value in knobs.items())
    return f"sg.build({', '.join([show(shape.name), *arguments])})"


def shell_call(shape: Shape, knobs: Mapping[str, Any]) -> str:
    texts = {
        name: value if isinstance(value, str) else show(_as_typed(value)).replace(", ", ",")
        for name, value in knobs.items()
    }
    catalogue = [] if shape.builtin else ["--catalogue", shape.place.file]
    trust = ["--trust-code"] if shape.trust_code else []
    return shlex.join(
        [
            "shapegen",
            "build",
            shape.name,
            *(f"{name}={text}" for name, text in texts.items()),
            *catalogue,
            *trust,
        ]
    )


def citation(reference: Reference) -> str:
    """What follows a reference's title."""
    parts = [", ".join(reference.authors), reference.where, reference.year]
    return "; ".join(str(part) for part in parts if part)


def address(reference: Reference) -> str | None:
    return f"https://doi.org/{reference.doi}" if reference.doi else reference.url


def _texts(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {key: str(value) for key, value in fields.items() if value}


def _claim_record(claim: Claim) -> dict[str, Any]:
    return _texts({"measure": claim.measure, **claim.parts, "when": claim.when, "note": claim.note})


def _harm_record(harm: Harm) -> dict[str, Any]:
    cost = {"is" if harm.is_exact else "min": harm.steps}
    return _texts(
        {
            "algorithm": harm.algorithm,
            "counted": harm.counted,
            **cost,
            "when": harm.when,
            "note": harm.note,
        }
    )


def making(shape: Shape) -> str:
    if is_streamed(shape):
        return "A large graph is made piece by piece, so it may be larger than memory."
    return "The graph is built whole, and then cut into pieces, so it has to fit in memory."


def as_json(data: Any) -> str:
    def finite(value: Any) -> Any:  # JSON has no infinity
        if isinstance(value, dict):
            return {key: finite(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [finite(item) for item in value]
        return str(value) if isinstance(value, float) and not math.isfinite(value) else value

    return json.dumps(finite(data), indent=2)


def record(shape: Shape) -> dict[str, Any]:
    """Plain data, ready for JSON."""
    knobs = [
        {"name": name, "type": knob.type, "default": knob.default, "min": knob.min, "max": knob.max}
        | {"sweep": knob.sweep, "choices": knob.choices, "summary": knob.summary}
        for name, knob in shape.parameters.items()
    ]
    return {
        "name": shape.name,
        "summary": shape.summary,
        "description": shape.description,
        "aliases": shape.aliases,
        "tags": shape.tags,
        "seeded": shape.seeded,
        "streamed": is_streamed(shape),
        "law": {"summary": shape.law.summary, "uniform": str(shape.law.uniform)}
        if shape.law
        else None,
        "streams": list(shape.streams) if shape.seeded else [],
        "knobs": knobs,
        "requires": [
            {"that": str(that), "code": code, "message": message}
            for that, code, message in shape.requirements()
        ],
        "let": {name: str(formula) for name, formula in shape.lets.items()},
        "invariants": [_claim_record(claim) for claim in shape.invariants],
        "hurts": [_harm_record(harm) for harm in shape.hurts],
        "peers": [_texts(peer._asdict()) for peer in shape.peers],
        "related": shape.related,
        "examples": [dict(example.knobs) for example in shape.examples],
        "references": [
            {key: value for key, value in item._asdict().items() if value}
            for item in shape.references
        ],
    }
