"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from .errors import Place, ShapegenError

# UTF-32 comes first, as its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def guess_encoding(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    # Our formats begin with an ASCII character, so a zero byte beside it gives UTF-16 away.
    if raw[1:2] == b"\0":
        return "utf-16-le"
    return "utf-16-be" if raw[:1] == b"\0" else "utf-8"


def read_text(path: Path, max_bytes: int) -> str:
    """The text of a file, with no byte-order mark and with \\n for every line end."""
    place = Place(str(path))
    try:
        # Opening a pipe or a device could block for ever.
        if path.exists() and not path.is_file():
            raise ShapegenError("unreadable-file", "this is not a regular file", place)
        with path.open("rb") as file:
            raw = file.read(max_bytes + 1)
    except OSError as error:
        raise ShapegenError(
            "unreadable-file", f"cannot read this file: {error.strerror}", place
        ) from None
    if len(raw) > max_bytes:
        raise ShapegenError(
            "file-too-large", f"the file is larger than the limit of {max_bytes:,} bytes", place
        )
    encoding = guess_encoding(raw)
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        line = raw[: error.start].decode(encoding, "replace").count("\n") + 1
        message = (
            f"byte 0x{raw[error.start]:02X} is not {encoding.upper()} text; save the file as UTF-8"
        )
        raise ShapegenError("bad-encoding", message, Place(str(path), line)) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file to write, which takes its name only once it is complete."""
    try:
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            with path.open("wb") as stream:
                yield stream
            return
        target = Path(os.path.realpath(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_name(f".{target.name[:80]}.{os.urandom(6).hex()}.partial")
        try:
            with partial.open("xb") as stream:
                yield stream
            if target.exists():
                partial.chmod(target.stat().st_mode)
            partial.replace(target)
        finally:
            with suppress(OSError):
                partial.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise ShapegenError(
            "unwritable-file", f"cannot write {path}: {error.strerror or error}"
        ) from None


def write_text(path: Path, text: str) -> None:
    with whole_file(path) as stream:
        stream.write(text.encode())
