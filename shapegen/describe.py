"""A shape as text, as calls to copy and as JSON, for the terminal and for the site."""

import json
import math
import shlex
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from .expressions import show
from .manifest.knobs import Knob
from .manifest.model import Claim, Reference, Shape, WorstCase
from .registry.chunking import is_streamed

if TYPE_CHECKING:
    from .datasets.declaration import Dataset

# A whole float below this is shown without its ".0".
_PLAIN_INTEGER_LIMIT = 1e9


def python_call(shape: Shape, knobs: Mapping[str, Any]) -> str:
    """The `sg.build` call that builds a shape at these knobs."""
    arguments = [show(shape.name)]
    for name, value in knobs.items():
        arguments.append(f"{name}={_python_literal(_as_typed(value))}")
    return f"sg.build({', '.join(arguments)})"


def shell_call(shape: Shape, knobs: Mapping[str, Any]) -> str:
    """The `shapegen build` command that builds a shape at these knobs, quoted for a shell."""
    words = ["shapegen", "build", shape.name]
    for name, value in knobs.items():
        words.append(f"{name}={_shell_literal(value)}")
    if not shape.builtin:
        words += ["--catalogue", shape.place.file]
    if shape.trust_code:
        words.append("--trust-code")
    return shlex.join(words)


def _as_typed(value: Any) -> Any:
    """A value as a person would type it: 2 for 2.0, since a real knob takes integers too."""
    if isinstance(value, list):
        return [_as_typed(item) for item in value]
    if isinstance(value, float) and value.is_integer() and abs(value) < _PLAIN_INTEGER_LIMIT:
        return int(value)
    return value


def _python_literal(value: Any) -> str:
    if isinstance(value, list):
        items = ", ".join(_python_literal(item) for item in value)
        return f"[{items}]"
    if isinstance(value, str):
        return show(value)
    return repr(value).replace("inf", 'float("inf")')


def _shell_literal(value: Any) -> str:
    if isinstance(value, str):
        return value
    return show(_as_typed(value)).replace(", ", ",")


def citation(reference: Reference) -> str:
    """The authors, venue and year that follow a reference's title."""
    fields = [", ".join(reference.authors), reference.where, reference.year]
    return "; ".join(str(field) for field in fields if field)


def address(reference: Reference) -> str | None:
    """The URL of a reference. Its DOI is preferred."""
    if reference.doi:
        return f"https://doi.org/{reference.doi}"
    return reference.url


def memory_note(shape: Shape) -> str:
    """A sentence that says whether a shape's graph has to fit in memory."""
    if is_streamed(shape):
        return "A large graph is made chunk by chunk, so it may be larger than memory."
    return "The graph is built whole, and then cut into chunks, so it has to fit in memory."


def as_json(data: Any) -> str:
    """Indented JSON. It has no infinity or NaN, so those become strings."""
    return json.dumps(_spell_non_finite(data), indent=2)


def _spell_non_finite(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _spell_non_finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_spell_non_finite(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value


def record(shape: Shape) -> dict[str, Any]:
    """A shape as plain data, ready for `as_json`."""
    law = None
    if shape.law:
        law = {"summary": shape.law.summary, "uniform": str(shape.law.uniform)}
    requirements = [
        {"that": str(requirement.that), "code": requirement.code, "message": requirement.message}
        for requirement in shape.requirements()
    ]
    return {
        "name": shape.name,
        "summary": shape.summary,
        "description": shape.description,
        "aliases": shape.aliases,
        "tags": shape.tags,
        "seeded": shape.seeded,
        "streamed": is_streamed(shape),
        "law": law,
        "streams": list(shape.streams) if shape.seeded else [],
        "knobs": [_knob_record(name, knob) for name, knob in shape.parameters.items()],
        "requires": requirements,
        "let": {name: str(formula) for name, formula in shape.lets.items()},
        "invariants": [_claim_record(claim) for claim in shape.invariants],
        "hurts": [_harm_record(harm) for harm in shape.hurts],
        "peers": [_filled_as_text(peer._asdict()) for peer in shape.peers],
        "related": shape.related,
        "examples": [dict(example.knobs) for example in shape.examples],
        "references": [_filled(reference._asdict()) for reference in shape.references],
    }


def dataset_record(dataset: "Dataset") -> dict[str, Any]:
    """A published dataset's declaration as plain data, ready for `as_json`."""
    fields = dataset._asdict()
    fields["addresses"] = [entry._asdict() for entry in dataset.addresses]
    return fields


def _knob_record(name: str, knob: Knob) -> dict[str, Any]:
    return {
        "name": name,
        "type": knob.type,
        "default": knob.default,
        "min": knob.min,
        "max": knob.max,
        "sweep": knob.sweep,
        "choices": knob.choices,
        "summary": knob.summary,
    }


def _claim_record(claim: Claim) -> dict[str, Any]:
    fields = {"measure": claim.measure, **claim.parts, "when": claim.when, "note": claim.note}
    record: dict[str, Any] = _filled_as_text(fields)
    if claim.conjecture:
        record["conjecture"] = True
    return record


def _harm_record(harm: WorstCase) -> dict[str, str]:
    steps_key = "is" if harm.is_exact else "min"
    fields = {
        "algorithm": harm.algorithm,
        "counted": harm.counted,
        steps_key: harm.steps,
        "when": harm.when,
        "note": harm.note,
    }
    return _filled_as_text(fields)


def _filled(fields: Mapping[str, Any]) -> dict[str, Any]:
    """The fields that are not empty."""
    return {key: value for key, value in fields.items() if value}


def _filled_as_text(fields: Mapping[str, Any]) -> dict[str, str]:
    return {key: str(value) for key, value in _filled(fields).items()}
