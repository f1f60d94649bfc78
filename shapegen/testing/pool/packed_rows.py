"""The layout that goldens/pool.txt and goldens/values.txt share.

Each line has a name, a digest of the source that the row was made from, and the row's contents,
compressed by zlib and written in base 64. The files are caches, so a fault is never an error.
"""

import base64
import zlib
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple


class PackedRow(NamedTuple):
    digest: str
    text: str

    def line(self, name: str) -> str:
        return f"{name} {self.digest} {self.text}\n"


def pack(source: bytes, contents: bytes) -> PackedRow:
    return PackedRow(_digest(source), base64.b64encode(zlib.compress(contents, level=9)).decode())


def unpack(row: PackedRow | None, source: bytes) -> bytes | None:
    """The contents, or None if the row is missing, damaged, or made from another source."""
    if row is None or row.digest != _digest(source):
        return None
    try:
        return zlib.decompress(base64.b64decode(row.text))
    except (ValueError, zlib.error):
        return None


def read_rows(file: Path) -> dict[str, PackedRow]:
    rows = {}
    with suppress(OSError):
        for line in file.read_text(encoding="ascii", errors="replace").splitlines():
            words = line.split(" ")
            if len(words) == 3:
                name, digest, text = words
                rows[name] = PackedRow(digest, text)
    return rows


def _digest(source: bytes) -> str:
    return f"{zlib.crc32(source):08x}"
