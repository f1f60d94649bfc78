"""Loading users' manifests."""

import os
from collections.abc import Iterable
from pathlib import Path

from ..errors import ManifestError, Place, ShapegenError
from ..manifest.loader import Draft, read_manifest
from ..manifest.model import Shape
from ..resources import DATASETS
from . import names, own_shapes

AnyPath = str | os.PathLike[str]


def load_shape(path: AnyPath, *, trust_code: bool = False) -> Shape:
    r"""Read and check one manifest, without registering it.

    Args:
        path: The manifest's YAML file.
        trust_code: Whether the manifest may name a Python function of its own. That is imported and
            run.

    Returns:
        The shape. Pass it to `build` in place of a name, or to `register`.

    Raises:
        ManifestError: The file cannot be read, or the manifest is wrong. Its `faults` lists every
            error, each with a place and a code such as `bad-formula` or `untrusted-code`.

    Example:
        >>> import shapegen as sg
        >>> from pathlib import Path
        >>> text = "name: my.vee\nsummary: Two edges.\nbuild: {order: 3, edges: [[0, 1], [0, 2]]}"
        >>> _ = Path("vee.yaml").write_text(text)
        >>> vee = sg.load_shape("vee.yaml")
        >>> sg.build(vee).size
        2
    """
    draft = read_manifest(Path(path), trust_code=trust_code)
    faults = _all_faults(draft)
    if faults:
        raise ManifestError(faults)
    assert draft.shape
    own_shapes.note_read(draft.shape)
    return draft.shape


def load_catalogue(path: AnyPath, *, trust_code: bool = False) -> list[Shape]:
    r"""Read, check and register the manifests in a file or folder.

    They may call each other's shapes. Loading a file again replaces the shape that it gave before.

    Args:
        path: One manifest, or a folder to search at any depth for .yaml and .yml files. Hidden
            files, hidden folders and virtual environments are skipped.
        trust_code: Whether the manifests may name Python functions of their own. Those are imported
            and run.

    Returns:
        The shapes, in the order of their files' paths.

    Raises:
        ManifestError: Some manifests are wrong. The valid ones are still registered, and `faults`
            lists the errors in the others. A name that is taken is `duplicate-shape`, and a folder
            with no manifest is `no-manifests`.

    Example:
        >>> import shapegen as sg
        >>> from pathlib import Path
        >>> Path("shapes").mkdir()
        >>> text = "name: my.vee\nsummary: Two edges.\nbuild: {order: 3, edges: [[0, 1], [0, 2]]}"
        >>> _ = Path("shapes/vee.yaml").write_text(text)
        >>> [shape.name for shape in sg.load_catalogue("shapes")]
        ['my.vee']
        >>> sg.build("vee").size
        2
    """
    loaded, faults = load_files([Path(path)], trust_code)
    if faults:
        raise ManifestError(faults)
    return loaded


def load_files(paths: Iterable[Path], trust_code: bool) -> tuple[list[Shape], list[ShapegenError]]:
    """The shapes that were registered, and the faults of the files that were not."""
    files, faults = _files_by_real_path(paths)
    builtin_names = {os.path.realpath(file): name for name, file in names.builtin_files().items()}
    loaded = []
    with names.lock:
        for earlier in names.registered():
            if earlier.real_path in files:
                names.unregister(earlier.name)

        # All are registered before any is linked, so that the files can call each other's shapes.
        drafts = []
        for real_path, file in files.items():
            drafts.append(_read_and_register(file, builtin_names.get(real_path), trust_code))
        faults_by_draft = [_all_faults(draft) for draft in drafts]

        for draft, draft_faults in zip(drafts, faults_by_draft, strict=True):
            faults += draft_faults
            if draft.shape and not draft_faults:
                loaded.append(draft.shape)
            elif draft.shape in names.registered():
                names.unregister(draft.shape.name)
    return loaded, faults


def _files_by_real_path(paths: Iterable[Path]) -> tuple[dict[str, Path], list[ShapegenError]]:
    """Each manifest under the paths once, and a fault for each folder that has none."""
    files: dict[str, Path] = {}
    faults = []
    for path in paths:
        found = manifest_files(path)
        if not found:
            message = "there is no .yaml or .yml file in it"
            faults.append(ShapegenError("no-manifests", message, Place(str(path))))
        for file in found:
            files.setdefault(os.path.realpath(file), file)
    return files, faults


def _read_and_register(file: Path, builtin_name: str | None, trust_code: bool) -> Draft:
    """A built-in manifest is checked too, but gives the shape that is registered already."""
    draft = read_manifest(file, builtin=builtin_name is not None, trust_code=trust_code)
    if draft.faults:
        return draft
    try:
        if builtin_name is not None:
            return draft._replace(shape=names.adopt_builtin(builtin_name, draft.shape))
        if draft.shape:
            names.register(draft.shape)
    except ManifestError as error:
        draft.faults.extend(error.faults)
    except ShapegenError as error:
        draft.faults.append(error)
    return draft


def _all_faults(draft: Draft) -> list[ShapegenError]:
    """The faults of a manifest's text and of its links, each once, in the order of their lines."""
    from .linking import link_faults  # building a built-in shape has no need of it

    faults = list(draft.faults)
    if draft.shape:
        faults += link_faults(draft.shape, draft.can_evaluate)
    distinct = {str(fault): fault for fault in faults}
    return sorted(distinct.values(), key=_line_and_message)


def _line_and_message(fault: ShapegenError) -> tuple[int, str]:
    line = fault.place.line if fault.place else 0
    return line, fault.message


def manifest_files(path: Path) -> list[Path]:
    """The manifests under a folder, sorted. Any other path is taken for a manifest itself."""
    if not path.is_dir():
        return [path]
    found = []
    for folder, subfolders, files in os.walk(path):
        if Path(folder).resolve() == DATASETS:
            continue
        subfolders[:] = [name for name in subfolders if _may_hold_shapes(Path(folder, name))]
        for name in files:
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith("."):
                found.append(Path(folder, name))
    return sorted(found)


def _may_hold_shapes(folder: Path) -> bool:
    """Hidden folders and virtual environments hold YAML files that are not the user's shapes."""
    return not folder.name.startswith(".") and not (folder / "pyvenv.cfg").exists()
