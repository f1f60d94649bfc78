"""Where a name in a code span, or a file of the repository, is found in the site."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ..resources import CATALOGUE, DOCS, SCHEMAS
from .api import Module, public_modules
from .manual import manual_pages
from .pages import Page

_IMAGE_SUFFIXES = (".png", ".jpg", ".svg")
# A name, perhaps with the arguments of a call.
_NAME_OR_CALL = re.compile(r"([\w.-]+)(\(.*\))?")


def shipped_files() -> dict[str, Path]:
    """The files that are copied into the site as they are, by their paths there."""
    files = {f"schemas/{file.name}": file for file in sorted(SCHEMAS.glob("*.json"))}
    for file in sorted(CATALOGUE.glob("*.txt")):
        files[f"catalogue/{file.name}"] = file
    for file in sorted(DOCS.rglob("*")):
        if file.suffix in _IMAGE_SUFFIXES:
            files[f"manual/{file.relative_to(DOCS).as_posix()}"] = file
    return files


class Links:
    """The targets of one site. Each is a path from its root, and None where it has no such page."""

    def __init__(self, pages: Sequence[Page]) -> None:
        builtin = [page for page in pages if page.shape.builtin]
        self._files = {f"docs/{source}": page.path for source, page in manual_pages().items()}
        for path in shipped_files():
            self._files[re.sub("^manual/", "docs/", path)] = path
        for page in builtin:
            self._files[page.source] = f"{page.path}#manifest"
        self._names = _shape_paths(builtin) | _api_paths()

    def of_file(self, path: str) -> str | None:
        """For a path from the root of the repository."""
        return self._files.get(path)

    def of_code(self, code: str) -> str | None:
        """For a code span that can only mean one shape, or one name of the library."""
        found = _NAME_OR_CALL.fullmatch(code)
        return self._names.get(found.group(1)) if found else None

    def of_code_in_docstring(self, module: Module, code: str) -> str | None:
        """There the module's own names, and the package's classes, go without a prefix."""
        if code in module.parameter_names:
            return None
        own = self.of_code(f"{module.name}.{code}")
        if code[:1].isupper():
            return own or self.of_code(f"shapegen.{code}")
        return own or self.of_code(code)


def _shape_paths(pages: Sequence[Page]) -> dict[str, str]:
    """A name of one word, such as `path` or `line`, often means something else, so it is left."""
    uses = Counter(page.shape.short_name for page in pages)
    paths = {}
    for page in pages:
        paths[page.shape.name] = page.path
        short_name = page.shape.short_name
        if "-" in short_name and uses[short_name] == 1:
            paths[short_name] = page.path
    return paths


def _api_paths() -> dict[str, str]:
    """By the qualified names: `shapegen.build`, `sg.build` and `Graph.csr`, but not `build`."""
    paths = {}
    for module in public_modules():
        if "." in module.name:
            paths[module.name] = module.path
        for entry in module.all_entries():
            path = f"{module.path}#{entry.name}"
            full_name = f"{module.name}.{entry.name}"
            paths[full_name] = path
            paths[full_name.replace("shapegen", "sg", 1)] = path
            if "." in entry.name:
                paths[entry.name] = path
    return paths
