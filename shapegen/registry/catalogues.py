"""Loading users' manifests."""

import os
from collections.abc import Iterable
from pathlib import Path

from ..errors import ManifestError, Place, ShapegenError
from ..manifest.loader import Draft, read_manifest
from ..manifest.model import Shape
from ..resources import DATASETS
from . import names

AnyPath = str | os.PathLike[str]


def load_shape(path: AnyPath, *, trust_code: bool = False) -> Shape:
    """Read and check one manifest, without registering it. A ManifestError holds all of its faults."""
    draft = read_manifest(Path(path), trust_code=trust_code)
    if faults := all_faults(draft):
        raise ManifestError(faults)
    assert draft.shape
    return draft.shape


def load_catalogue(path: AnyPath, *, trust_code: bool = False) -> list[Shape]:
    """Register the manifest in a file, or every .yaml and .yml file under a folder, and return their shapes.

    The sound manifests are registered even if others are not; a ManifestError then holds the faults of all the
    others. Loading a file again replaces the shape that it gave before. A manifest that names a Python function of
    its own is refused unless `trust_code` is true.
    """
    loaded, faults = load_files([Path(path)], trust_code)
    if faults:
        raise ManifestError(faults)
    return loaded


def all_faults(draft: Draft) -> list[ShapegenError]:
    from .linking import link_faults

    faults = draft.faults + (link_faults(draft.shape, draft.can_evaluate) if draft.shape else [])
    distinct = {str(fault): fault for fault in faults}
    return sorted(
        distinct.values(), key=lambda fault: (fault.place.line if fault.place else 0, fault.message)
    )


def manifest_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = []
    for folder, subfolders, files in os.walk(path):
        if Path(folder).resolve() == DATASETS:
            continue
        # Hidden folders and virtual environments hold YAML files that are not the user's shapes.
        subfolders[:] = [
            name
            for name in subfolders
            if not name.startswith(".") and not Path(folder, name, "pyvenv.cfg").exists()
        ]
        found += [
            Path(folder, name)
            for name in files
            if name.lower().endswith((".yaml", ".yml")) and name[0] != "."
        ]
    return sorted(found)


def load_files(paths: Iterable[Path], trust_code: bool) -> tuple[list[Shape], list[ShapegenError]]:
    """The shapes that were registered, and the faults of the files that were not."""
    files: dict[str, Path] = {}
    faults = []
    for path in paths:
        if not (found := manifest_files(path)):
            faults.append(
                ShapegenError(
                    "no-manifests", "there is no .yaml or .yml file in it", Place(str(path))
                )
            )
        for file in found:
            files.setdefault(os.path.realpath(file), file)
    builtin = {os.path.realpath(file): name for name, file in names.builtin_files().items()}
    loaded: list[Shape] = []
    drafts = []
    with names.lock:
        for earlier in names.registered():
            if earlier.real_path in files:
                names.unregister(earlier.name)
        for real_path, file in files.items():
            draft = read_manifest(file, builtin=real_path in builtin, trust_code=trust_code)
            try:
                if real_path in builtin:
                    draft = (
                        draft._replace(shape=names.shape(builtin[real_path]))
                        if not draft.faults
                        else draft
                    )
                elif draft.shape and not draft.faults:
                    names.register(
                        draft.shape
                    )  # now, so that the files can call each other's shapes
            except ShapegenError as error:
                draft.faults.extend(error.faults if isinstance(error, ManifestError) else [error])
            drafts.append(draft)
        outcomes = [(draft, all_faults(draft)) for draft in drafts]
        for draft, found_faults in outcomes:
            faults += found_faults
            if draft.shape and not found_faults:
                loaded.append(draft.shape)
            elif draft.shape in names.registered():
                names.unregister(draft.shape.name)
    return loaded, faults
