"""A dataset's YAML file."""

import os
from pathlib import Path
from typing import NamedTuple

from ..errors import ManifestError, ShapegenError, shorten, suggest
from ..manifest.document import read_document
from ..manifest.schema import check_schema
from ..resources import DATASETS


class Address(NamedTuple):
    """Where an archive is. Each address has its own checksum, as mirrors pack it differently."""

    url: str
    sha256: str | None = None
    md5: str | None = None
    confirmed: bool = False
    note: str = ""


class Dataset(NamedTuple):
    """What is declared about a dataset. Its `format` is `snap` or `graphalytics`."""

    name: str
    summary: str
    format: str
    directed: bool
    weighted: bool
    order: int
    # The published counts of edges, of which there can be more than one.
    sizes: tuple[int, ...]
    addresses: tuple[Address, ...]
    # The Graphalytics algorithms that it has reference outputs for.
    algorithms: tuple[str, ...] = ()
    credit: str = ""

    @property
    def archive_name(self) -> str:
        """The name of its archive in the cache."""
        extension = ".txt.gz" if self.format == "snap" else ".tar.zst"
        return self.name + extension


def names() -> list[str]:
    """List the built-in datasets.

    Returns:
        Their names, in alphabetical order.

    Example:
        >>> import shapegen as sg
        >>> "web-Google" in sg.datasets.names()
        True
    """
    return sorted((file.stem for file in DATASETS.glob("*.yaml")), key=str.lower)


def info(name: str | os.PathLike[str]) -> Dataset:
    """Describe a dataset without fetching it.

    Args:
        name: A built-in dataset, in upper or lower case, or the path of a dataset's YAML file.

    Returns:
        A named tuple with `name`, `summary`, `format`, `directed`, `weighted`, `order`, `sizes`
        (the published counts of edges), `addresses`, `algorithms` and `credit`.

    Raises:
        ShapegenError: `unknown-dataset`.
        ManifestError: If the YAML file is faulty.

    Example:
        >>> import shapegen as sg
        >>> dataset = sg.datasets.info("web-Google")
        >>> dataset.order, dataset.directed
        (875713, True)
    """
    document = read_document(_declaration_file(os.fspath(name)))
    check_schema(document, "dataset")
    if document.faults:
        raise ManifestError(document.faults)
    data = document.data
    sizes = data["size"] if isinstance(data["size"], list) else [data["size"]]
    return Dataset(
        name=data["name"],
        summary=data["summary"],
        format=data["format"],
        directed=data["directed"],
        weighted=data.get("weighted", False),
        order=data["order"],
        sizes=tuple(sizes),
        addresses=tuple(Address(**address) for address in data["addresses"]),
        algorithms=tuple(data.get("algorithms", ())),
        credit=data.get("credit", ""),
    )


def _declaration_file(name: str) -> Path:
    built_in = names()
    for known in built_in:
        if known.lower() == name.lower():
            return DATASETS / f"{known}.yaml"
    if name.lower().endswith((".yaml", ".yml")):
        return Path(name)
    hint = suggest(name, built_in, "datasets")
    raise ShapegenError("unknown-dataset", f"unknown dataset '{shorten(name, 80)}'{hint}")
