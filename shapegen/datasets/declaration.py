"""A dataset's YAML file."""

import os
from pathlib import Path
from typing import NamedTuple

from ..errors import ManifestError, ShapegenError, shorten, suggest
from ..manifest.document import read_document
from ..manifest.schema import check_schema
from ..resources import DATASETS


class Address(NamedTuple):
    """Where an archive is. A checksum belongs to its address, as mirrors hold different packings."""

    url: str
    sha256: str | None = None
    md5: str | None = None
    confirmed: bool = False
    note: str = ""


class Dataset(NamedTuple):
    name: str
    summary: str
    format: str
    directed: bool
    weighted: bool
    order: int
    # The published counts of edges, of which there can be more than one.
    sizes: tuple[int, ...]
    addresses: tuple[Address, ...]
    algorithms: tuple[str, ...] = ()
    credit: str = ""

    @property
    def archive_name(self) -> str:
        return self.name + (".txt.gz" if self.format == "snap" else ".tar.zst")


def names() -> list[str]:
    """The built-in datasets."""
    return sorted((file.stem for file in DATASETS.glob("*.yaml")), key=str.lower)


def info(name: str | os.PathLike[str]) -> Dataset:
    """What is declared about a built-in dataset, or about the one in a YAML file."""
    text = os.fspath(name)
    known = {own.lower(): own for own in names()}
    if not text.lower().endswith((".yaml", ".yml")) and text.lower() not in known:
        raise ShapegenError(
            "unknown-dataset",
            f"unknown dataset '{shorten(text, 80)}'{suggest(text, known.values(), 'datasets')}",
        )
    document = read_document(
        DATASETS / f"{known[text.lower()]}.yaml" if text.lower() in known else Path(text)
    )
    check_schema(document, "dataset")
    if document.faults:
        raise ManifestError(document.faults)
    data = document.data
    return Dataset(
        **{key: data[key] for key in ("name", "summary", "format", "directed", "order")},
        weighted=data.get("weighted", False),
        sizes=tuple(data["size"]) if isinstance(data["size"], list) else (data["size"],),
        addresses=tuple(Address(**address) for address in data["addresses"]),
        algorithms=tuple(data.get("algorithms", ())),
        credit=data.get("credit", ""),
    )
