"""A folder of parts, on any file system of fsspec.

A file is written under a temporary name in _work/ and then renamed, so one that has its final name
is whole.
"""

import hashlib
import io
import json
import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import IO, Any, TypedDict

from ..errors import ShapegenError

INDEX = "_index.json"
WORK = "_work"
PARTIAL_ENDING = ".partial"
_BYTES_PER_READ = 1 << 22

JsonObject = dict[str, Any]


class FileRecord(TypedDict):
    """What a receipt or the index says of one file."""

    file: str
    bytes: int
    sha256: str


class _HashingWriter(io.RawIOBase):
    """Passes bytes on to a file, and keeps their number and their SHA-256 digest."""

    def __init__(self, output: IO[bytes]) -> None:
        self.output = output
        self.digest = hashlib.sha256()
        self.bytes_written = 0

    def writable(self) -> bool:
        return True

    def tell(self) -> int:
        return self.bytes_written

    def write(self, data: Any) -> int:
        self.output.write(data)
        self.digest.update(data)
        length = memoryview(data).nbytes
        self.bytes_written += length
        return length


class Folder:
    """A local path or an fsspec URL. Its methods take names relative to it.

    Attributes:
        name: The folder as the user gave it, for messages.
        system: Its fsspec file system.
        root: Its absolute path in that file system.
        address: What names it for a worker, which may have another working directory.
    """

    def __init__(self, place: str | os.PathLike[str]) -> None:
        from fsspec.core import url_to_fs

        self.name = os.fspath(place)
        try:
            url = self.name if "://" in self.name else f"file://{os.path.abspath(place)}"
            self.system, self.root = url_to_fs(url)
        except (ImportError, ValueError) as error:
            raise ShapegenError("unwritable-file", f"cannot open {self.name}: {error}") from None
        self.is_local = url.startswith("file://")
        self.address = self.root if self.is_local else self.name

    def path(self, name: str) -> str:
        return f"{self.root}/{name}"

    def sizes(self, subfolder: str = "") -> dict[str, int]:
        """The bytes of each entry, by its name. A folder that does not exist has none."""
        self.system.invalidate_cache()
        try:
            entries = self.system.ls(self.path(subfolder).rstrip("/"), detail=True)
        except FileNotFoundError:
            return {}
        except OSError as error:
            raise ShapegenError(
                "unreadable-file", f"cannot list {self.name}: {error.strerror or error}"
            ) from None
        return {base_name(entry["name"]): entry["size"] or 0 for entry in entries}

    def read_json(self, name: str) -> JsonObject | None:
        """The object in a JSON file, or None if the file is missing or damaged."""
        try:
            found = json.loads(self.system.cat_file(self.path(name)))
        except (OSError, ValueError, RecursionError):
            return None
        return found if isinstance(found, dict) else None

    def write_json(self, name: str, data: Mapping[str, Any]) -> None:
        self.write_bytes(name, json.dumps(data, indent=1).encode() + b"\n")

    def write_bytes(self, name: str, data: bytes) -> FileRecord:
        return self.write(name, lambda output: output.write(data))

    def write(self, name: str, fill: Callable[[Any], object]) -> FileRecord:
        """Write a file whole or not at all. `fill` is given the open file to write to."""
        try:
            return self._write_and_rename(name, fill)
        except OSError as error:
            raise ShapegenError(
                "unwritable-file",
                f"cannot write {name} in {self.name}: {error.strerror or error}; "
                "running again keeps the good parts",
            ) from None

    def _write_and_rename(self, name: str, fill: Callable[[Any], object]) -> FileRecord:
        # The random tag keeps apart two processes that write the same file.
        partial = f"{WORK}/{base_name(name)}.{os.urandom(6).hex()}{PARTIAL_ENDING}"
        try:
            self.system.makedirs(self.path(WORK), exist_ok=True)
            with self.system.open(self.path(partial), "wb") as output:
                writer = _HashingWriter(output)
                fill(writer)
            if self.is_local:
                # fsspec's own move would take a [ or a * in the folder's name for a pattern.
                os.replace(self.path(partial), self.path(name))
            else:
                self.system.mv(self.path(partial), self.path(name))
        except BaseException:
            self.remove(partial)
            raise
        return {"file": name, "bytes": writer.bytes_written, "sha256": writer.digest.hexdigest()}

    def remove(self, name: str) -> None:
        """Remove a file if that is possible."""
        with suppress(OSError):
            self.system.rm_file(self.path(name))

    def damage(self, record: FileRecord) -> str | None:
        """How a file differs from its record, in words, or None if it does not."""
        path = self.path(record["file"])
        try:
            size = self.system.size(path)
            if size != record["bytes"]:
                return f"it has {size:,} bytes, and should have {record['bytes']:,}"
            checksum = self._sha256(path)
        except FileNotFoundError:
            return "it is missing"
        except OSError as error:
            return f"it cannot be read: {error}"
        if checksum != record["sha256"]:
            return "its checksum is wrong"
        return None

    def _sha256(self, path: str) -> str:
        digest = hashlib.sha256()
        with self.system.open(path, "rb") as file:
            while data := file.read(_BYTES_PER_READ):
                digest.update(data)
        return digest.hexdigest()


def base_name(path: str) -> str:
    """The last component of a path. Those of fsspec have forward slashes on every platform."""
    return path.rstrip("/").rpartition("/")[2]
