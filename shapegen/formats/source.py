"""A file to read: decompressed within bounds, decoded, and cut into lines that know their numbers."""

import codecs
import gzip
import re
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from ..errors import LimitError, Place, ShapegenError, import_extra, warn
from ..files import guess_encoding

BLOCK_BYTES = 1 << 20
# Graph files shrink by a factor of 3 to 50. Beyond this, with some grace for small ones, a file is taken for a bomb.
MAX_EXPANSION = 200
EXPANSION_GRACE = 16 << 20
COMPRESSIONS = {".gz": b"\x1f\x8b", ".zst": b"\x28\xb5\x2f\xfd"}
_BLANK_LINES = re.compile(r"\s*\n")


class Source:
    def __init__(self, path: Path, name: str, max_bytes: int | None = None) -> None:
        self.path = path
        self.name = name
        self.max_bytes = max_bytes

    def error(self, message: str, line: int = 0, code: str = "bad-file") -> ShapegenError:
        return ShapegenError(code, message, Place(self.name, line))

    def warn(self, message: str, line: int = 0) -> None:
        warn(f"{Place(self.name, line)}: {message}")

    def require_expansion(self, expanded: int, stored: int) -> None:
        if expanded > (limit := self.max_bytes or EXPANSION_GRACE + MAX_EXPANSION * stored):
            why = (
                f"max_bytes={limit:,}"
                if self.max_bytes
                else f"{MAX_EXPANSION} times its size, as a decompression bomb does"
            )
            message = f"the file expands to more than {why}; if you trust it, raise max_bytes (--max-bytes)"
            raise LimitError("file-too-large", message, Place(self.name))

    @contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        try:
            with self.path.open("rb") as file:
                yield file
        except OSError as error:
            raise self.error(
                f"cannot read this file: {error.strerror or error}", code="unreadable-file"
            ) from None

    def raw_blocks(self, size: int = BLOCK_BYTES) -> Iterator[bytes]:
        """The bytes, decompressed if they begin as gzip or zstd does."""
        with self.opened() as file, ExitStack() as stack:
            start = file.read(4)
            file.seek(0)
            damage: tuple[type[Exception], ...] = (EOFError, gzip.BadGzipFile, zlib.error)
            if start.startswith(COMPRESSIONS[".gz"]):
                unpacked = stack.enter_context(gzip.GzipFile(fileobj=file))
                blocks = iter(lambda: unpacked.read(size), b"")
            elif start == COMPRESSIONS[".zst"]:
                zstandard = import_extra("zstandard", "datasets")
                blocks, damage = (
                    _zstd_blocks(zstandard, file, size),
                    (EOFError, zstandard.ZstdError),
                )
            else:
                blocks = iter(lambda: file.read(size), b"")
            total = 0
            try:
                for block in blocks:
                    total += len(block)
                    self.require_expansion(total, file.tell())
                    yield block
            except damage as error:
                raise self.error(f"the compressed data is damaged or cut short ({error})") from None

    def head(self) -> bytes:
        return next(self.raw_blocks(1 << 16), b"")

    def utf8_blocks(self) -> Iterator[bytes]:
        """The text as UTF-8 with no byte-order mark, in blocks that may end anywhere."""
        blocks = self.raw_blocks()
        first = next(blocks, b"")
        if (encoding := guess_encoding(first)) == "utf-8":
            yield first.removeprefix(codecs.BOM_UTF8)
            yield from blocks
            return
        decoder = codecs.getincrementaldecoder(encoding)()
        try:
            yield decoder.decode(first).encode()
            yield from (decoder.decode(block).encode() for block in blocks)
            yield decoder.decode(b"", final=True).encode()
        except UnicodeError:
            raise self.error(
                f"this is not {encoding.upper()} text; save it as UTF-8", code="bad-encoding"
            ) from None

    def blocks(self) -> Iterator[tuple[int, str]]:
        """Whole lines, each ended by \\n, with the number of the first."""
        number = 1
        held: list[bytes] = []
        for block in self.utf8_blocks():
            # A final \r may be half of a line end, so it waits for the next block.
            cut = max(block.rfind(b"\n"), block.rfind(b"\r", 0, -1)) + 1
            if cut:
                text = self._decoded(b"".join([*held, block[:cut]]), number)
                yield number, text
                number, held = number + text.count("\n"), []
            held.append(block[cut:])
        if rest := b"".join(held).removesuffix(
            b"\x1a"
        ):  # which old editors put at the end of a file
            yield number, self._decoded(rest.removesuffix(b"\r") + b"\n", number)

    def _decoded(self, data: bytes, number: int) -> str:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data
        try:
            return data.decode()
        except UnicodeDecodeError as error:
            message = f"byte 0x{data[error.start]:02X} is not UTF-8 text; save the file as UTF-8"
            raise self.error(
                message, number + data.count(b"\n", 0, error.start), "bad-encoding"
            ) from None

    def lines(self) -> Iterator[tuple[int, str]]:
        for first, text in self.blocks():
            yield from enumerate(text.split("\n")[:-1], first)


def _zstd_blocks(zstandard: Any, file: IO[bytes], size: int) -> Iterator[bytes]:
    """zstandard's own reader takes a file that is cut short for a whole one, so the frames are followed here."""
    frame, parts, held = None, [], 0
    # A few bytes can stand for 128 KiB, so the input is fed in small bites.
    for data in iter(lambda: file.read(512), b""):
        while data:
            frame = frame or zstandard.ZstdDecompressor().decompressobj()
            parts.append(frame.decompress(data))
            held += len(parts[-1])
            frame, data = (None, frame.unused_data) if frame.eof else (frame, b"")
        if held >= size:
            yield b"".join(parts)
            parts, held = [], 0
    if frame is not None:
        raise EOFError("the last frame has no end")
    yield b"".join(parts)


class Lines:
    """The lines of a source: a header one at a time, and then the rest in blocks."""

    def __init__(self, source: Source) -> None:
        self._blocks = source.blocks()
        self._text, self._at, self.number = "", 0, 1

    def peek(self) -> str | None:
        if self._at == len(self._text):
            (self.number, self._text), self._at = next(self._blocks, (self.number, "")), 0
        return self._text[self._at : self._text.index("\n", self._at)] if self._text else None

    def skip(self) -> None:
        self._at, self.number = self._text.index("\n", self._at) + 1, self.number + 1

    def comments(self, marks: tuple[str, ...]) -> list[str]:
        """Pass over blank lines and comments, and return the first hundred comments."""
        found: list[str] = []
        while (line := self.peek()) is not None and (
            not line.strip() or line.lstrip().startswith(marks)
        ):
            found += [line.strip()] if line.strip() and len(found) < 100 else []
            blanks = _BLANK_LINES.match(self._text, self._at)
            if blanks:  # all at once, as there may be millions
                self._at, self.number = blanks.end(), self.number + blanks[0].count("\n")
            else:
                self.skip()
        return found

    def ahead(self, count: int) -> list[str]:
        """Some of the lines that come next, without passing over them."""
        return self._text[self._at : self._at + 200 * count].split("\n")[:-1][:count]

    def rest(self) -> Iterator[tuple[int, str]]:
        if self._at < len(self._text):
            yield self.number, self._text[self._at :]
        yield from self._blocks
