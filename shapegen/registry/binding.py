"""Finding the Python function that a manifest names."""

import importlib
import importlib.util
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, get_args

from ..engine.chunks import ChunkPlan
from ..errors import ShapegenError, suggest
from ..manifest.model import FunctionBuild, Shape
from ..models.bindings import BINDINGS, Builders


def resolve(build: FunctionBuild, shape: Shape) -> Callable[..., Any]:
    """The function behind `module:name`.

    With `trust_code`, a module beside the manifest comes first, then the table of built-in builders, and then an
    installed module. Without it there is only the table, so an untrusted name never imports anything.
    """
    module_name, _, name = build.function.partition(":")
    builders: dict[str, Callable[..., Any]] = {}
    if module_name in BINDINGS:
        builders |= _builtin_builders(module_name)
    elif not shape.trust_code:
        raise _untrusted(module_name, build)
    if shape.trust_code:
        builders |= _user_builders(module_name, build, Path(shape.real_path).parent)
    if name not in builders:
        message = f"{module_name} has no builder '{name}'{suggest(name, builders, 'builders')}"
        raise ShapegenError("unknown-builder", message, build.place)
    return builders[name]


def gives_chunks(build: FunctionBuild, shape: Shape) -> bool:
    """Whether it is a built-in builder that can return its graph as chunks, as its signature says."""
    module_name, _, name = build.function.partition(":")
    if module_name not in BINDINGS:
        return False
    function = resolve(build, shape)
    if function is not _builtin_builders(module_name).get(name):
        return False
    returned = function.__annotations__["return"]
    return returned is ChunkPlan or ChunkPlan in get_args(returned)


@cache
def _builtin_builders(module_name: str) -> Builders:
    return BINDINGS[module_name]()


def _untrusted(module_name: str, build: FunctionBuild) -> ShapegenError:
    hint = suggest(module_name, BINDINGS)
    if "did you mean" not in hint:
        hint = "."
    message = (
        f"'{module_name}' is not one of shapegen's modules of builders{hint} "
        "Your own code is imported only with --trust-code, or trust_code=True"
    )
    return ShapegenError("untrusted-code", message, build.place)


def _user_builders(
    module_name: str, build: FunctionBuild, folder: Path
) -> dict[str, Callable[..., Any]]:
    """The functions of the module beside the manifest, or else of an installed module that is not in the table."""
    path = folder.joinpath(*module_name.split(".")).with_suffix(".py")
    try:
        if path.is_file():
            module = _module_at(path.resolve(), path.stat().st_mtime_ns)
        elif module_name in BINDINGS:
            return {}
        else:
            module = importlib.import_module(module_name)
    except Exception as error:
        raise ShapegenError(
            "unknown-builder", f"cannot import '{module_name}': {error!r}", build.place
        ) from error
    return {name: value for name, value in vars(module).items() if callable(value)}


@cache
def _module_at(path: Path, version: int) -> ModuleType:
    # The name is unique, so two catalogues can each have a builders.py.
    name = f"_shapegen_user_{abs(hash((path, version)))}_{path.stem}"
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec and spec.loader
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
