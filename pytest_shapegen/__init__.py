"""shapegen's pytest plugin.

It stands outside the package, so that pytest imports none of that until a test asks for it.
"""

from pathlib import Path

import pytest

_FOLDERS = pytest.StashKey[list[Path]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    about = "a folder or file of shapegen manifests, each of which is verified as a test"
    group = parser.getgroup("shapegen")
    group.addoption("--shapegen-manifests", action="append", metavar="PATH", help=about)
    parser.addini("shapegen_manifests", about, type="paths")
    about = "let those manifests import Python builders"
    parser.addini("shapegen_trust_code", about, type="bool", default=False)


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers",
        "shapes(where=None, per_shape=1, effort=1): "
        "run with the argument `graph` for each matching recipe",
    )
    from_options = [Path(path).resolve() for path in config.getoption("shapegen_manifests") or ()]
    from_settings = [Path(path).resolve() for path in config.getini("shapegen_manifests")]
    folders = from_options + from_settings
    for path in folders:
        if not path.exists():
            raise pytest.UsageError(f"the shapegen manifests {path} do not exist")
    config.stash[_FOLDERS] = folders
    # A user who names tests to run gets those alone, and not the manifests of the settings too.
    names_tests = config.args_source == pytest.Config.ArgsSource.ARGS
    collected = from_options if names_tests else folders
    config.args += [str(path) for path in collected]


def pytest_generate_tests(metafunc: pytest.Metafunc) -> None:
    marker = metafunc.definition.get_closest_marker("shapes")
    if marker is None:
        return
    from .collecting import parametrise

    parametrise(metafunc, metafunc.config.stash[_FOLDERS], *marker.args, **marker.kwargs)


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.File | None:
    if file_path.suffix.lower() not in (".yaml", ".yml"):
        return None
    folders = parent.config.stash[_FOLDERS]
    if not any(file_path.resolve().is_relative_to(folder) for folder in folders):
        return None
    from .collecting import ManifestFile

    return ManifestFile.from_parent(parent, path=file_path, folders=folders)
