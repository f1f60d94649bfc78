"""Finding the Python function that a manifest names."""

import importlib
import importlib.util
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, get_args

from ..errors import ShapegenError, suggest
from ..manifest.model import FunctionBuild, Shape
from .chunked import Chunked

_HERE = Path(__file__).parent


def resolve(build: FunctionBuild, shape: Shape) -> Callable[..., Any]:
    module_name, _, name = build.function.partition(":")
    if (module := _own_module(module_name)) is not None:
        known = {function.__name__: function for function in getattr(module, "BUILDERS", ())}
    elif shape.trust_code:
        module = _user_module(module_name, build, Path(shape.real_path).parent)
        known = {key: value for key, value in vars(module).items() if callable(value)}
    else:
        own = (".".join(path.relative_to(_HERE).with_suffix("").parts) for path in _HERE.rglob("[a-z]*.py"))
        near = suggest(module_name, own)
        message = f"'{module_name}' is not a module of shapegen.builders{near if 'mean' in near else '.'} "
        message += "Your own code is imported only with --trust-code, or trust_code=True"
        raise ShapegenError("untrusted-code", message, build.place)
    if name not in known:
        message = f"{module_name} has no builder '{name}'{suggest(name, known, 'builders')}"
        raise ShapegenError("unknown-builder", message, build.place)
    function: Callable[..., Any] = known[name]
    return function


def gives_chunks(build: FunctionBuild) -> bool:
    """Whether it is a builder of ours that can return its graph as chunks, as its signature says."""
    module_name, _, name = build.function.partition(":")
    returned = getattr(getattr(_own_module(module_name), name, None), "__annotations__", {}).get("return")
    return Chunked in (returned, *get_args(returned))


@cache
def _own_module(name: str) -> ModuleType | None:
    # Looking for the file first means that nothing else is ever imported by an untrusted name.
    exists = _HERE.joinpath(*name.split(".")).with_suffix(".py").is_file()
    return importlib.import_module(f"{__package__}.{name}") if exists else None


def _user_module(name: str, build: FunctionBuild, folder: Path) -> ModuleType:
    """The module beside the manifest if there is one, and otherwise the installed one."""
    path = folder.joinpath(*name.split(".")).with_suffix(".py")
    try:
        return _module_at(path.resolve(), path.stat().st_mtime_ns) if path.is_file() else importlib.import_module(name)
    except Exception as error:
        raise ShapegenError("unknown-builder", f"cannot import '{name}': {error!r}", build.place) from error


@cache
def _module_at(path: Path, version: int) -> ModuleType:
    # The name is unique, so two catalogues can each have a builders.py.
    name = f"_shapegen_user_{abs(hash((path, version)))}_{path.stem}"
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec and spec.loader
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
