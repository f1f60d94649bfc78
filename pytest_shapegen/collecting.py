"""The part of the plugin that needs shapegen."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pytest

from shapegen import ManifestError, Shape, ShapegenError
from shapegen.registry.catalogues import load_files
from shapegen.testing.pool.conditions import nothing_matches
from shapegen.testing.search import matching
from shapegen.verify.harness import verify_shape


class _Loaded(NamedTuple):
    shapes: list[Shape]
    faults: list[ShapegenError]


_LOADED = pytest.StashKey[_Loaded]()


def _load(config: pytest.Config, folders: list[Path]) -> _Loaded:
    """All the manifests at once, as one may build on another."""
    if _LOADED not in config.stash:
        shapes, errors = load_files(folders, config.getini("shapegen_trust_code"))
        faults = []
        for error in errors:
            if isinstance(error, ManifestError):
                faults += error.faults
            else:
                faults.append(error)
        config.stash[_LOADED] = _Loaded(shapes, faults)
    return config.stash[_LOADED]


def parametrise(
    metafunc: pytest.Metafunc,
    folders: list[Path],
    where: str | None = None,
    per_shape: int | None = 1,
    effort: int = 1,
) -> None:
    _load(metafunc.config, folders)
    specimens = matching(where, per_shape, effort)
    if not specimens:
        raise nothing_matches(where)
    graphs = [specimen.graph for specimen in specimens]
    metafunc.parametrize("graph", graphs, ids=[specimen.recipe for specimen in specimens])


class ManifestFile(pytest.File):
    def __init__(self, *, folders: list[Path], **arguments: Any) -> None:
        super().__init__(**arguments)
        self.folders = folders

    def collect(self) -> Iterator[pytest.Item]:
        yield Invariants.from_parent(self, name="invariants", folders=self.folders)


class Invariants(pytest.Item):
    def __init__(self, *, folders: list[Path], **arguments: Any) -> None:
        super().__init__(**arguments)
        self.folders = folders

    def runtest(self) -> None:
        loaded = _load(self.config, self.folders)
        for shape in loaded.shapes:
            if Path(shape.real_path) == self.path.resolve():
                report = verify_shape(shape)
                if not report.passed:
                    pytest.fail(report.problems(), pytrace=False)
                return
        pytest.fail(self._why_not_loaded(loaded.faults), pytrace=False)

    def _why_not_loaded(self, faults: list[ShapegenError]) -> str:
        own_faults = []
        for fault in faults:
            if fault.place and Path(fault.place.file).resolve() == self.path.resolve():
                own_faults.append(fault)
        lines = [str(fault) for fault in own_faults or faults]
        return "\n".join(lines) or "this file was not loaded as a manifest"

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, f"the invariants of {self.path.name}"
