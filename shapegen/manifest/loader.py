"""A manifest file to a Shape, with every fault of the file."""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ..errors import Place, ShapegenError, suggest
from .document import Keys, read_document
from .knobs import SEED, Knob
from .model import NATIVE, Claim, Drawing, Law, Requirement, Shape, Stream, UniformCase
from .read_build import read_build, read_node_data
from .read_knobs import read_example, read_knob
from .read_page import read_drawing, read_harm, read_peer, read_reference
from .reading import Reading

FORMAT_VERSION = 1
_CLAIM_KEYS = ("is", "min", "max", "mean", "variance", "within")


class Draft(NamedTuple):
    """What could be read of a manifest. The shape is whole only if there are no faults."""

    shape: Shape | None
    faults: list[ShapegenError]
    # Whether every knob and named sub-formula was read, so that the other formulas can be tried.
    can_evaluate: bool = False


def read_manifest(
    path: Path, *, builtin: bool = False, trust_code: bool = False, use_schema: bool = True
) -> Draft:
    try:
        document = read_document(path)
    except ShapegenError as error:
        return Draft(None, [error])
    if document.data is None:
        message = "the file is empty; `shapegen new` writes a manifest to start from"
        return Draft(None, [ShapegenError("missing-key", message, Place(str(path), 1))])
    reading = Reading(document)
    if (version := reading.at("version", default=FORMAT_VERSION)) > FORMAT_VERSION:
        message = f"this is format version {version}, and this shapegen reads up to {FORMAT_VERSION}; upgrade shapegen"
        return Draft(None, [ShapegenError("unknown-version", message, document.place("version"))])
    if use_schema:
        from .schema import check_schema

        check_schema(document)
    if not isinstance(document.data, dict):
        return Draft(None, document.faults)
    shape = _read_shape(reading, builtin, trust_code)
    whole = all(
        len(read) == len(reading.at(key, default={}))
        for key, read in (("knobs", shape.knobs), ("let", shape.lets))
    )
    return Draft(shape, document.faults, whole)


def _read_shape(reading: Reading, builtin: bool, trust_code: bool) -> Shape:
    seeded = reading.at("seeded", default=False)
    knobs: dict[str, Knob] = {}
    for name in reading.at("knobs", default={}):
        reading.check_new_name(("knobs", name))
        reading.names.append(name)
        if knob := reading.part(read_knob, "knobs", name):
            knobs[name] = knob
    parameters = {**knobs, "seed": SEED} if seeded else knobs
    reading.names += ["seed"] if seeded else []
    lets = reading.formulas("let")
    reading.names += reading.at("let", default={})

    streams = {}
    read_stream = partial(_read_stream, parameters=parameters)
    if native := reading.part(read_stream, "build"):
        streams[NATIVE] = native
    for name in reading.at("streams", default={}):
        if not seeded or name == NATIVE:
            reason = (
                "'native' is the stream of `build`"
                if seeded
                else "only a shape with `seeded: true` has streams"
            )
            reading.fault(("streams", name), "bad-value", f"remove the stream '{name}': {reason}")
        elif stream := reading.part(read_stream, "streams", name):
            streams[name] = stream
    node_data = {
        name: reading.part(read_node_data, "node_data", name)
        for name in reading.at("node_data", default={})
    }
    return Shape(
        name=reading.at("name", default=""),
        summary=reading.at("summary", default="").strip(),
        place=reading.document.place("name"),
        description=reading.at("description", default="").strip(),
        aliases=tuple(map(str, reading.at("aliases", default=[]))),
        tags=tuple(reading.at("tags", default=[])),
        knobs=knobs,
        seeded=seeded,
        law=reading.part(partial(_read_law, parameters=parameters), "law")
        if reading.at("law")
        else None,
        requires=reading.parts(_read_requirement, "requires"),
        lets=lets,
        directed=reading.formula("directed"),
        multigraph=reading.formula("multigraph"),
        streams=streams,
        node_data={name: data for name, data in node_data.items() if data},
        invariants=_read_invariants(reading, seeded),
        examples=reading.parts(partial(read_example, knobs=parameters), "examples"),
        references=reading.parts(read_reference, "references"),
        hurts=reading.parts(read_harm, "hurts"),
        drawing=reading.part(partial(read_drawing, parameters=parameters), "drawing") or Drawing(),
        related=tuple(map(str, reading.at("related", default=[]))),
        peers=tuple(
            filter(
                None,
                (
                    reading.part(read_peer, "peers", name)
                    for name in reading.at("peers", default={})
                ),
            )
        ),
        real_path=os.path.realpath(reading.document.file),
        builtin=builtin,
        trust_code=trust_code,
    )


def _read_requirement(reading: Reading, keys: Keys) -> Requirement | None:
    data, that = reading.at(*keys), reading.formula(*keys, "that")
    return (
        Requirement(that, data.get("code", "requirement-not-met"), data.get("message", "").strip())
        if that
        else None
    )


def _read_stream(reading: Reading, keys: Keys, parameters: Mapping[str, Knob]) -> Stream | None:
    waives, stated = reading.at(*keys, "waives", default={}), reading.at("invariants", default={})
    for measure in waives.keys() - stated.keys() - {"uniform"}:
        message = (
            f"there is no invariant '{measure}' to waive{suggest(measure, stated, 'invariants')}"
        )
        reading.fault((*keys, "waives", measure), "unknown-measure", message)
    requires = reading.parts(_read_requirement, *keys, "requires")
    examples = reading.parts(partial(read_example, knobs=parameters), *keys, "examples")
    build = read_build(reading, keys)
    summary, may_refuse = (
        reading.at(*keys, "summary", default=""),
        reading.at(*keys, "may_refuse", default={}),
    )
    return Stream(build, requires, waives, summary, examples, may_refuse) if build else None


def _read_law(reading: Reading, keys: Keys, parameters: Mapping[str, Knob]) -> Law | None:
    def read_trial(reading: Reading, keys: Keys) -> UniformCase:
        knobs, place = read_example(reading, (*keys, "knobs"), parameters)
        return UniformCase(knobs, reading.at(*keys)["graphs"], place)

    if "seed" not in parameters:
        raise ShapegenError("bad-value", "only a shape with `seeded: true` has a law")
    uniform, trials = reading.formula(*keys, "uniform"), reading.parts(read_trial, *keys, "trials")
    return Law(reading.at(*keys)["summary"].strip(), uniform, trials) if uniform else None


def _read_invariants(reading: Reading, seeded: bool) -> tuple[Claim, ...]:
    claims: list[Claim] = []
    for measure, data in reading.at("invariants", default={}).items():
        if isinstance(data, list) and any(isinstance(item, dict) for item in data):
            claims += reading.parts(_read_claim, "invariants", measure)
        elif claim := reading.part(_read_claim, "invariants", measure):
            claims.append(claim)
    for claim in claims:
        if claim.is_statistical and not seeded:
            message = (
                f"a mean of {claim.measure} needs `seeded: true`; for a fixed shape, write `is`"
            )
            reading.document.faults.append(ShapegenError("bad-value", message, claim.place))
    return tuple(claims)


def _read_claim(reading: Reading, keys: Keys) -> Claim | None:
    data, measure, place = reading.at(*keys), str(keys[1]), reading.document.place(*keys)
    if not isinstance(data, dict):
        formula = reading.formula(*keys)
        return Claim(measure, {"is": formula}, None, "", place) if formula else None
    parts = {key: reading.formula(*keys, key) for key in _CLAIM_KEYS if key in data}
    when = reading.formula(*keys, "when")
    if not parts or None in parts.values() or (when is None and "when" in data):
        return None
    return Claim(
        measure,
        {key: part for key, part in parts.items() if part},
        when,
        data.get("note", ""),
        place,
    )
