"""Taking a user's manifests to another process."""

import hashlib
import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from ..errors import ManifestError
from ..manifest.model import FunctionBuild, Shape
from ..registry import names
from ..registry.catalogues import load_files

# A worker keeps the files for as long as it runs, as a builder's module is read on first use.
_UNPACKED: "list[tempfile.TemporaryDirectory[str]]" = []


class Parcel(NamedTuple):
    name: str
    manifest: bytes
    # The builders' modules that stand beside the manifest, by their path from there.
    modules: dict[str, bytes]
    trust_code: bool

    def digest(self) -> str:
        return hashlib.sha256(self.manifest + b"".join(self.modules.values())).hexdigest()


def _parcel(shape: Shape) -> Parcel:
    plans = (stream.build for stream in shape.streams.values())
    paths = (
        plan.function.partition(":")[0].replace(".", "/") + ".py"
        for plan in plans
        if isinstance(plan, FunctionBuild)
    )
    folder = Path(shape.real_path).parent
    modules = {
        path: (folder / path).read_bytes()
        for path in paths
        if shape.trust_code and (folder / path).is_file()
    }
    return Parcel(shape.name, Path(shape.real_path).read_bytes(), modules, shape.trust_code)


def parcels_for(recipe: str) -> list[Parcel]:
    """The user's shapes that a recipe may build: those that it names, those that they name, and so on."""
    found: dict[str, Parcel] = {}
    texts = [recipe]
    for text in texts:
        words = set(re.findall(r"\w+", text.replace("-", "_")))
        for shape in names.registered():
            own = {name.replace("-", "_") for name in (shape.short_name, *shape.aliases)}
            if shape.name not in found and own & words:
                found[shape.name] = _parcel(shape)
                texts.append(found[shape.name].manifest.decode(errors="ignore").replace("\0", ""))
    return [found[name] for name in sorted(found)]


def unpack(parcels: list[Parcel]) -> None:
    """Register these shapes, in place of any others of their names."""
    with names.lock:
        present = {
            shape.name: shape for shape in names.registered() if Path(shape.real_path).is_file()
        }
        if all(
            parcel.name in present and _parcel(present[parcel.name]) == parcel for parcel in parcels
        ):
            return
        _UNPACKED.append(area := tempfile.TemporaryDirectory(prefix="shapegen-"))
        for parcel in parcels:
            if any(shape.name == parcel.name for shape in names.registered()):
                names.unregister(parcel.name)
            for path, data in {"shape.yaml": parcel.manifest, **parcel.modules}.items():
                (file := Path(area.name, parcel.name, path)).parent.mkdir(
                    parents=True, exist_ok=True
                )
                file.write_bytes(data)
        # Each was accepted by the client as it is, so only a trusted one can name code.
        if faults := load_files([Path(area.name)], any(parcel.trust_code for parcel in parcels))[1]:
            raise ManifestError(faults)
