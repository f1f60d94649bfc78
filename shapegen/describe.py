"""A shape in words and calls, for the terminal and for the site."""

import shlex
from collections.abc import Mapping
from typing import Any

from .expressions import show
from .manifest.model import Claim, Reference, Shape
from .registry.piecewise import is_streamed


def python_call(shape: Shape, knobs: Mapping[str, Any]) -> str:
    def literal(value: Any) -> str:
        if isinstance(value, list):
            return f"[{', '.join(map(literal, value))}]"
        return show(value) if isinstance(value, str) else repr(value).replace("inf", 'float("inf")')

    return f"sg.build({', '.join([show(shape.name), *(f'{name}={literal(value)}' for name, value in knobs.items())])})"


def shell_call(shape: Shape, knobs: Mapping[str, Any]) -> str:
    texts = {name: value if isinstance(value, str) else show(value).replace(", ", ",") for name, value in knobs.items()}
    catalogue = [] if shape.builtin else ["--catalogue", shape.place.file]
    trust = ["--trust-code"] if shape.trust_code else []
    return shlex.join(
        ["shapegen", "build", shape.name, *(f"{name}={text}" for name, text in texts.items()), *catalogue, *trust]
    )


def citation(reference: Reference) -> str:
    """What follows a reference's title."""
    parts = [", ".join(reference.authors), reference.where, reference.year]
    return "; ".join(str(part) for part in parts if part)


def address(reference: Reference) -> str | None:
    return f"https://doi.org/{reference.doi}" if reference.doi else reference.url


def _claim_record(claim: Claim) -> dict[str, str]:
    extras = {"when": claim.when, "note": claim.note}
    return {key: str(value) for key, value in {"measure": claim.measure, **claim.parts, **extras}.items() if value}


def making(shape: Shape) -> str:
    if is_streamed(shape):
        return "A large graph is made piece by piece, so it may be larger than memory."
    return "The graph is built whole, and then cut into pieces, so it has to fit in memory."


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
        "law": {"summary": shape.law.summary, "uniform": str(shape.law.uniform)} if shape.law else None,
        "streams": list(shape.streams) if shape.seeded else [],
        "knobs": knobs,
        "requires": [
            {"that": str(that), "code": code, "message": message} for that, code, message in shape.requirements()
        ],
        "let": {name: str(formula) for name, formula in shape.lets.items()},
        "invariants": [_claim_record(claim) for claim in shape.invariants],
        "examples": [dict(example.knobs) for example in shape.examples],
        "references": [{key: value for key, value in item._asdict().items() if value} for item in shape.references],
    }
