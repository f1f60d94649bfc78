"""shapegen's pytest plugin. It stands outside the package, so that pytest loads none of that until a test asks."""

from pathlib import Path
from typing import Any

import pytest

_FOLDERS = pytest.StashKey[list[Path]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    about = "a folder or file of shapegen manifests, each of which is verified as a test"
    parser.getgroup("shapegen").addoption(
        "--shapegen-manifests", action="append", metavar="PATH", help=about
    )
    parser.addini("shapegen_manifests", about, type="paths")
    parser.addini(
        "shapegen_trust_code",
        "let those manifests import Python builders",
        type="bool",
        default=False,
    )


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers",
        "shapes(where=None, per_shape=1, effort=1): run with the argument `graph` for each matching recipe",
    )
    given = [Path(path).resolve() for path in config.getoption("shapegen_manifests") or ()]
    usual = [Path(path).resolve() for path in config.getini("shapegen_manifests")]
    if missing := [path for path in (*given, *usual) if not path.exists()]:
        raise pytest.UsageError(f"the shapegen manifests {missing[0]} do not exist")
    config.stash[_FOLDERS] = [*given, *usual]
    config.args += map(
        str, given if config.args_source == pytest.Config.ArgsSource.ARGS else [*given, *usual]
    )


def pytest_generate_tests(metafunc: pytest.Metafunc) -> None:
    if (marker := metafunc.definition.get_closest_marker("shapes")) is not None:
        from .collecting import parametrise

        parametrise(metafunc, metafunc.config.stash[_FOLDERS], *marker.args, **marker.kwargs)


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> Any:
    folders = parent.config.stash[_FOLDERS]
    if file_path.suffix.lower() not in (".yaml", ".yml") or not any(
        map(file_path.resolve().is_relative_to, folders)
    ):
        return None
    from .collecting import ManifestFile

    return ManifestFile.from_parent(parent, path=file_path, folders=folders)
