"""Verifying a folder of parts: its checksums, and the invariants that one pass over the edges can compute."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from .. import memory
from ..engine.chunks import Chunk
from ..errors import ShapegenError, shorten
from ..graph import Graph
from ..manifest.schema import schema_validator
from ..measures import MEASURES, Tally
from ..measures.view import View
from ..parallel import ordered_map
from ..registry import recipes
from ..registry.building import prepare
from ..verify.claims import Unchecked, check_claim
from .encoding import read_edges
from .folder import INDEX, WORK, Folder, JsonObject
from .run import VERSION

# Degrees need two counters for each node, and are left out if those would take much of the memory.
_BYTES_FOR_DEGREES = 128


class Outcome(NamedTuple):
    folder: str
    files: int
    edges: int
    measures: list[str]
    problems: list[str]


def holds_parts(place: str) -> bool:
    with suppress(ShapegenError):
        return bool({INDEX, WORK} & Folder(place).sizes().keys())
    return False


def _index(folder: Folder) -> JsonObject | None:
    if (index := folder.read_json(INDEX)) is None:
        return None
    if isinstance(version := index.get("shapegen_parts"), int) and version > VERSION:
        raise ShapegenError(
            "unknown-version", f"{folder.name} is of format version {version}; upgrade shapegen"
        )
    if error := next(schema_validator("parts").iter_errors(index), None):
        raise ShapegenError(
            "bad-file", f"{folder.name}/{INDEX} is damaged: {shorten(error.message)}"
        )
    return index


def _tallied(index: JsonObject, pieces: Iterable[Chunk], with_degrees: bool) -> View:
    """A view that has no edges, but has the tallies that the measures of one pass read."""
    view, extremes = View(Graph(0, directed=index["directed"])), []
    view.order, view.loops = index["order"], 0
    view.out_degrees, view.in_degrees = np.zeros((2, view.order if with_degrees else 0), np.int64)
    for edges, weights in pieces:
        if len(edges) and not 0 <= edges.min() <= edges.max() < view.order:
            raise ValueError("an edge has an end that is no node")
        view.size += len(edges)
        view.loops += int(np.count_nonzero(edges[:, 0] == edges[:, 1]))
        extremes += [weights.min(), weights.max()] if weights is not None and len(weights) else []
        for counts, ends in (
            zip((view.out_degrees, view.in_degrees), edges.T, strict=True) if with_degrees else ()
        ):
            np.add.at(counts, ends, 1)
    view.weights = np.array(extremes) if index["weighted"] else None
    return view


def verify_folder(place: str) -> Outcome:
    folder = Folder(place)
    if (index := _index(folder)) is None:
        return Outcome(
            place,
            0,
            0,
            [],
            [f"{INDEX} is missing or damaged; run the same build again to finish it"],
        )
    files = [*index["headers"], *(record for part in index["parts"] for record in part["files"])]
    damage = zip(files, ordered_map(folder.damage, files), strict=True)
    problems = [
        f"{record['file']}: {what}; the same build redoes it" for record, what in damage if what
    ]
    if problems:
        return Outcome(place, len(files), 0, [], problems)

    def pieces() -> Iterator[Chunk]:
        for part in index["parts"]:
            with folder.system.open(folder.path(part["files"][0]["file"]), "rb") as stream:
                yield from read_edges(stream, index["format"], index["weighted"])

    call = None if recipes.is_literal(index["recipe"]) else prepare(index["recipe"], {})
    claims = (
        [claim for claim in call.shape.claims(call.stream) if not claim.is_statistical]
        if call
        else []
    )
    with_degrees = any(MEASURES[claim.measure].one_pass is Tally.DEGREES for claim in claims)
    with_degrees &= _BYTES_FOR_DEGREES * index["order"] < memory.available()
    try:
        view = _tallied(index, pieces(), with_degrees)
    except (OSError, TypeError, ValueError) as error:
        return Outcome(
            place,
            len(files),
            0,
            [],
            [f"a part is not a table of this graph's edges: {shorten(str(error))}"],
        )
    if view.size != index["size"]:
        problems.append(
            f"the index counts {index['size']:,} edges, and the parts hold {view.size:,}"
        )
    tallies = (Tally.COUNTS, Tally.DEGREES) if with_degrees else (Tally.COUNTS,)
    checked = []
    for claim in claims:
        with suppress(Unchecked):
            if call and MEASURES[claim.measure].one_pass in tallies:
                problems += map(str, filter(None, [check_claim(claim, call, view)]))
                checked.append(claim.measure)
    return Outcome(place, len(files), view.size, list(dict.fromkeys(checked)), problems)
