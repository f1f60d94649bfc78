"""A folder of parts, on any file system of fsspec. A file is written under _work/, and then takes its name."""

import hashlib
import io
import json
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any

from ..errors import ShapegenError

INDEX = "_index.json"
WORK = "_work"
JsonObject = dict[str, Any]


class _Hashing(io.RawIOBase):
    def __init__(self, stream: IO[bytes]) -> None:
        self.stream, self.digest, self.count = stream, hashlib.sha256(), 0

    def writable(self) -> bool:
        return True

    def tell(self) -> int:
        return self.count

    def write(self, data: Any) -> int:
        self.stream.write(data)
        self.digest.update(data)
        self.count += (length := memoryview(data).nbytes)
        return length


class Folder:
    def __init__(self, place: str | os.PathLike[str]) -> None:
        from fsspec.core import url_to_fs

        self.name = os.fspath(place)
        self.is_local = "://" not in self.name or self.name.startswith("file://")
        try:
            self.system, self.root = url_to_fs(
                self.name if "://" in self.name else f"file://{os.path.abspath(place)}"
            )
        except (ImportError, ValueError) as error:
            raise ShapegenError("unwritable-file", f"cannot open {self.name}: {error}") from None
        # What a worker with another working directory is given.
        self.address = self.root if self.is_local else self.name

    def path(self, name: str) -> str:
        return f"{self.root}/{name}"

    def sizes(self, inside: str = "") -> dict[str, int]:
        """Of what is in the folder, or in a folder of it, by name."""
        self.system.invalidate_cache()
        try:
            entries = self.system.ls(self.path(inside).rstrip("/"), detail=True)
        except FileNotFoundError:
            return {}
        except OSError as error:
            raise ShapegenError(
                "unreadable-file", f"cannot list {self.name}: {error.strerror or error}"
            ) from None
        return {
            entry["name"].rstrip("/").rpartition("/")[2]: entry["size"] or 0 for entry in entries
        }

    def read_json(self, name: str) -> JsonObject | None:
        """None if it is missing or damaged."""
        with suppress(OSError, ValueError, RecursionError):
            found = json.loads(self.system.cat_file(self.path(name)))
            return found if isinstance(found, dict) else None
        return None

    def write_json(self, name: str, data: JsonObject) -> None:
        self.write(name, lambda stream: stream.write(json.dumps(data, indent=1).encode() + b"\n"))

    @contextmanager
    def _writing(self, name: str) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            message = f"cannot write {name} in {self.name}: {error.strerror or error}; running again keeps the good parts"
            raise ShapegenError("unwritable-file", message) from None

    def write(self, name: str, fill: Callable[[Any], object]) -> JsonObject:
        partial = self.path(f"{WORK}/{name.rpartition('/')[2]}.{os.urandom(6).hex()}.partial")
        with self._writing(name):
            try:
                self.system.makedirs(self.path(WORK), exist_ok=True)
                with self.system.open(partial, "wb") as stream:
                    fill(hashing := _Hashing(stream))
                # fsspec's own move would take a [ or a * in the folder's name for a pattern.
                (os.replace if self.is_local else self.system.mv)(partial, self.path(name))
            except BaseException:
                self.remove(partial.removeprefix(self.path("")))
                raise
        return {"file": name, "bytes": hashing.count, "sha256": hashing.digest.hexdigest()}

    def remove(self, name: str) -> None:
        with suppress(OSError):
            self.system.rm_file(self.path(name))

    def damage(self, record: JsonObject) -> str | None:
        """How a file departs from its record, or None."""
        try:
            if (size := self.system.size(self.path(record["file"]))) != record["bytes"]:
                return f"it has {size:,} bytes, and should have {record['bytes']:,}"
            digest = hashlib.sha256()
            with self.system.open(self.path(record["file"]), "rb") as stream:
                while block := stream.read(1 << 22):
                    digest.update(block)
        except OSError as error:
            return (
                "it is missing"
                if isinstance(error, FileNotFoundError)
                else f"it cannot be read: {error}"
            )
        return None if digest.hexdigest() == record["sha256"] else "its checksum is wrong"
