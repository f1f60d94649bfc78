"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from .errors import Place, ShapegenError

# UTF-32 comes first, as its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def guess_encoding(raw: bytes) -> str:
    """The encoding of a text, judged by its first bytes."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    # Our formats begin with an ASCII character, so a zero byte beside it gives UTF-16 away.
    if raw[1:2] == b"\0":
        return "utf-16-le"
    if raw[:1] == b"\0":
        return "utf-16-be"
    return "utf-8"


def read_text(path: Path, max_bytes: int) -> str:
    """The text of a file, with no byte-order mark and with \\n for every line end."""
    raw = _read_bytes(path, max_bytes)
    encoding = guess_encoding(raw)
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        text_before = raw[: error.start].decode(encoding, "replace")
        line = text_before.count("\n") + 1
        bad_byte = raw[error.start]
        message = f"byte 0x{bad_byte:02X} is not {encoding.upper()} text; save the file as UTF-8"
        raise ShapegenError("bad-encoding", message, Place(str(path), line)) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _read_bytes(path: Path, max_bytes: int) -> bytes:
    place = Place(str(path))
    try:
        # Opening a pipe or a device could block for ever.
        if _is_special(path):
            raise ShapegenError("unreadable-file", "this is not a regular file", place)
        with path.open("rb") as file:
            raw = file.read(max_bytes + 1)
    except OSError as error:
        message = f"cannot read this file: {error.strerror}"
        raise ShapegenError("unreadable-file", message, place) from None
    if len(raw) > max_bytes:
        message = f"the file is larger than the limit of {max_bytes:,} bytes"
        raise ShapegenError("file-too-large", message, place)
    return raw


def _is_special(path: Path) -> bool:
    """Whether something other than a regular file is there, such as a pipe or a device."""
    return path.exists() and not path.is_file()


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file to write, which takes its name only once it is complete.

    A pipe or a device cannot be replaced, so it is written directly.
    """
    try:
        if _is_special(path):
            with path.open("wb") as file:
                yield file
        else:
            with _atomic_replacement(path) as file:
                yield file
    except BrokenPipeError:
        raise  # the reader has gone, which is no fault of the file
    except OSError as error:
        message = f"cannot write {path}: {error.strerror or error}"
        raise ShapegenError("unwritable-file", message) from None


@contextmanager
def _atomic_replacement(path: Path) -> Iterator[BinaryIO]:
    """Write a hidden file beside the target, and then rename it over the target."""
    target = Path(os.path.realpath(path))  # a symbolic link stays, and its target is replaced
    target.parent.mkdir(parents=True, exist_ok=True)
    # The name is cut, so that the additions cannot make it too long for the file system.
    partial = target.with_name(f".{target.name[:80]}.{os.urandom(6).hex()}.partial")
    try:
        with partial.open("xb") as file:
            yield file
        if target.exists():
            partial.chmod(target.stat().st_mode)
        partial.replace(target)
    finally:
        with suppress(OSError):
            partial.unlink()


def write_text(path: Path, text: str) -> None:
    """Write a text as UTF-8, whole or not at all."""
    with whole_file(path) as file:
        file.write(text.encode())


def free_name(stem: str, suffix: str) -> Path:
    """A name that no file in this folder has, such as `plot.svg` or `plot-2.svg`."""
    path = Path(stem + suffix)
    count = 1
    while path.exists():
        count += 1
        path = Path(f"{stem}-{count}{suffix}")
    return path
