"""The part of the plugin that needs shapegen."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from shapegen import ManifestError, Shape, ShapegenError
from shapegen.registry.catalogues import load_files
from shapegen.testing.search import matching
from shapegen.testing.pool.conditions import nothing_matches
from shapegen.verify.harness import verify_shape

_LOADED = pytest.StashKey[tuple[list[Shape], list[ShapegenError]]]()


def _loaded(config: pytest.Config, folders: list[Path]) -> tuple[list[Shape], list[ShapegenError]]:
    """All at once, as one manifest may build on another."""
    if _LOADED not in config.stash:
        shapes, errors = (
            load_files(folders, config.getini("shapegen_trust_code")) if folders else ([], [])
        )
        faults = [
            fault
            for error in errors
            for fault in (error.faults if isinstance(error, ManifestError) else [error])
        ]
        config.stash[_LOADED] = shapes, faults
    return config.stash[_LOADED]


def parametrise(
    metafunc: pytest.Metafunc,
    folders: list[Path],
    where: str | None = None,
    per_shape: int | None = 1,
    effort: int = 1,
) -> None:
    _loaded(metafunc.config, folders)
    if not (found := matching(where, per_shape, effort)):
        raise nothing_matches(where)
    metafunc.parametrize(
        "graph", [item.graph for item in found], ids=[item.recipe for item in found]
    )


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
        shapes, faults = _loaded(self.config, self.folders)
        path = self.path.resolve()
        if (
            shape := next((shape for shape in shapes if Path(shape.real_path) == path), None)
        ) is None:
            own = [
                fault
                for fault in faults
                if fault.place and Path(fault.place.file).resolve() == path
            ]
            pytest.fail(
                "\n".join(map(str, own or faults)) or "this file was not loaded as a manifest",
                pytrace=False,
            )
        if not (report := verify_shape(shape)).passed:
            pytest.fail(report.problems(), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, f"the invariants of {self.path.name}"
