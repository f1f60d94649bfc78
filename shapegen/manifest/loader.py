"""A manifest file to a Shape, with every fault of the file."""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ..errors import Place, ShapegenError, nearest_spelling, suggest
from .document import Keys, read_document
from .key_hints import meant_word
from .knobs import SEED, Knob
from .model import NATIVE, Drawing, Requirement, Shape, Stream
from .read_build import read_build, read_node_data
from .read_claims import read_invariants, read_law
from .read_knobs import read_example, read_knobs
from .read_page import read_drawing, read_harm, read_peers, read_reference
from .reading import Reading
from .settings import read_setting

FORMAT_VERSION = 1


class Draft(NamedTuple):
    """What could be read of a manifest. The shape is whole only if there are no faults."""

    shape: Shape | None
    faults: list[ShapegenError]
    # Whether every knob and named sub-formula was read, so that the other formulas can be tried.
    can_evaluate: bool = False


def read_manifest(
    path: Path, *, builtin: bool = False, trust_code: bool = False, use_schema: bool = True
) -> Draft:
    """Read a manifest as far as its faults allow. They are returned, and not raised."""
    try:
        document = read_document(path)
    except ShapegenError as error:
        return Draft(None, [error])
    if document.data is None:
        message = "the file is empty; `shapegen new` writes a manifest to start from"
        return Draft(None, [ShapegenError("missing-key", message, Place(str(path), 1))])

    reading = Reading(document)
    version = reading.at("version", default=FORMAT_VERSION)
    if version > FORMAT_VERSION:
        message = (
            f"this is format version {version}, and this shapegen reads up to {FORMAT_VERSION}; "
            "upgrade shapegen"
        )
        return Draft(None, [ShapegenError("unknown-version", message, document.place("version"))])
    if use_schema:
        from .schema import check_schema

        check_schema(document)
    if not isinstance(document.data, dict):
        return Draft(None, document.faults)

    reading.stray_names = _stray_names(reading)
    shape = _read_shape(reading, builtin, trust_code)
    if reading.stray_names:
        # Without its knobs the shape cannot be tried, and each example would seem wrong.
        return Draft(None, [fault for fault in document.faults if fault.code != "unknown-knob"])
    has_all_knobs = len(shape.knobs) == len(reading.at("knobs", default={}))
    has_all_lets = len(shape.lets) == len(reading.at("let", default={}))
    return Draft(shape, document.faults, can_evaluate=has_all_knobs and has_all_lets)


def _stray_names(reading: Reading) -> list[str]:
    """The names under an unknown key that was meant to be `knobs` or `let`."""
    defining_keys = ("knobs", "let")
    found: list[str] = []
    for keys in reading.document.unknown:
        word = str(keys[0])
        is_meant = meant_word(word, defining_keys) or nearest_spelling(word, defining_keys)
        if len(keys) == 1 and is_meant:
            found += reading.at(*keys, default={})
    return sorted(found)


def _read_shape(reading: Reading, builtin: bool, trust_code: bool) -> Shape:
    # The names come first, as every other formula may read them.
    knobs = read_knobs(reading)
    parameters = dict(knobs)
    seeded = reading.at("seeded", default=False)
    if seeded:
        parameters["seed"] = SEED
        reading.names.append("seed")
    lets = reading.formulas("let")
    reading.names.extend(reading.at("let", default={}))

    streams = _read_streams(reading, parameters, seeded)
    node_data = read_node_data(reading, "node_data")
    coordinates = read_node_data(reading, "coordinates")
    law = None
    if reading.at("law"):
        law = reading.attempt(partial(read_law, parameters=parameters), "law")
    drawing_reader = partial(read_drawing, parameters=parameters)
    return Shape(
        name=reading.at("name", default=""),
        summary=reading.at("summary", default="").strip(),
        place=reading.document.place("name"),
        description=reading.at("description", default="").strip(),
        aliases=tuple(map(str, reading.at("aliases", default=[]))),
        tags=tuple(reading.at("tags", default=[])),
        knobs=knobs,
        seeded=seeded,
        law=law,
        requires=reading.attempt_each(_read_requirement, "requires"),
        lets=lets,
        directed=reading.formula("directed"),
        multigraph=reading.formula("multigraph"),
        streams=streams,
        node_data=node_data,
        coordinates=coordinates,
        invariants=read_invariants(reading, seeded),
        examples=reading.attempt_each(partial(read_example, knobs=parameters), "examples"),
        references=reading.attempt_each(read_reference, "references"),
        hurts=reading.attempt_each(read_harm, "hurts"),
        drawing=reading.attempt(drawing_reader, "drawing") or Drawing(),
        related=tuple(map(str, reading.at("related", default=[]))),
        peers=read_peers(reading),
        real_path=os.path.realpath(reading.document.file),
        builtin=builtin,
        trust_code=trust_code,
        settings=reading.attempt_each(partial(read_setting, knobs=knobs), "settings"),
    )


def _read_requirement(reading: Reading, keys: Keys) -> Requirement | None:
    that = reading.formula(*keys, "that")
    if that is None:
        return None
    data = reading.at(*keys)
    code = data.get("code", "requirement-not-met")
    return Requirement(that, code, data.get("message", "").strip())


def _read_streams(
    reading: Reading, parameters: Mapping[str, Knob], seeded: bool
) -> dict[str, Stream]:
    """The native stream from `build`, and the others from `streams`."""
    read_stream = partial(_read_stream, parameters=parameters)
    streams = {}
    native = reading.attempt(read_stream, "build")
    if native:
        streams[NATIVE] = native
    for name in reading.at("streams", default={}):
        if not seeded:
            _refuse_stream(reading, name, "only a shape with `seeded: true` has streams")
        elif name == NATIVE:
            _refuse_stream(reading, name, "the name 'native' is reserved for the main `build`")
        else:
            stream = reading.attempt(read_stream, "streams", name)
            if stream:
                streams[name] = stream
    return streams


def _refuse_stream(reading: Reading, name: str, reason: str) -> None:
    reading.fault(("streams", name), "bad-value", f"remove the stream '{name}': {reason}")


def _read_stream(reading: Reading, keys: Keys, parameters: Mapping[str, Knob]) -> Stream | None:
    waives = reading.at(*keys, "waives", default={})
    stated = reading.at("invariants", default={})
    # A stream may also waive "uniform", which the law states.
    for measure in waives.keys() - stated.keys() - {"uniform"}:
        hint = suggest(measure, stated, "invariants")
        message = f"there is no invariant '{measure}' to waive{hint}"
        reading.fault((*keys, "waives", measure), "unknown-measure", message)
    requires = reading.attempt_each(_read_requirement, *keys, "requires")
    examples = reading.attempt_each(partial(read_example, knobs=parameters), *keys, "examples")
    build = read_build(reading, keys)
    if build is None:
        return None
    return Stream(
        build=build,
        requires=requires,
        waives=waives,
        summary=reading.at(*keys, "summary", default=""),
        examples=examples,
        may_refuse=reading.at(*keys, "may_refuse", default={}),
    )
