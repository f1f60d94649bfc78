"""A file to read: decompressed within bounds, decoded, and cut into numbered lines."""

import codecs
import gzip
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from ..errors import LimitError, Place, ShapegenError, import_extra, warn
from ..files import guess_encoding
from .choices import Choices

BATCH_BYTES = 1 << 20
# Graph files shrink by a factor of 3 to 50. A file that expands by more than this, after some
# grace for small ones, is taken for a decompression bomb.
MAX_EXPANSION = 200
EXPANSION_GRACE = 16 << 20
# The magic bytes of each compression, by its ending.
COMPRESSIONS = {".gz": b"\x1f\x8b", ".zst": b"\x28\xb5\x2f\xfd"}
# Enough for the longest recipe, cut into lines.
MAX_COMMENTS = 500
ENCODING_ADVICE = (
    "save the file as UTF-8, or name its encoding, "
    'such as encoding="cp1252" (--encoding cp1252) for Western European Windows'
)

_HEAD_BYTES = 1 << 16
# A few bytes of zstd can stand for 128 KiB, so the decompressor is fed little at a time.
_ZSTD_FEED_BYTES = 512
# Ctrl-Z, which old editors put at the end of a file.
_END_OF_FILE_MARK = b"\x1a"
_BLANK_LINES = re.compile(r"\s*\n")

# The number of the first of some whole lines, and their text. Each line ends in "\n".
LineBatch = tuple[int, str]


class Source:
    """A file that can be read from its start any number of times. `name` is for messages."""

    def __init__(
        self,
        path: Path,
        name: str,
        max_bytes: int | None = None,
        choices: Choices | None = None,
        encoding: str | None = None,
    ) -> None:
        self.path = path
        self.name = name
        self.max_bytes = max_bytes
        self.choices = choices or Choices()
        self.encoding = encoding

    def error(self, message: str, line: int = 0, code: str = "bad-file") -> ShapegenError:
        """An error to raise about this file. Line 0 stands for the file as a whole."""
        return ShapegenError(code, message, Place(self.name, line))

    def warn(self, message: str, line: int = 0) -> None:
        warn(f"{Place(self.name, line)}: {message}")

    def require_expansion(self, expanded: int, stored: int | None = None) -> None:
        """Refuse to make `expanded` bytes from too few `stored` ones, by default the whole file."""
        if stored is None:
            stored = self.path.stat().st_size
        limit = self.max_bytes or (EXPANSION_GRACE + MAX_EXPANSION * stored)
        if expanded <= limit:
            return
        if self.max_bytes:
            bound = f"max_bytes={limit:,}"
        else:
            bound = f"{MAX_EXPANSION} times its size, as a decompression bomb does"
        raise LimitError(
            "file-too-large",
            f"the file expands to more than {bound}; "
            "if you trust it, raise max_bytes (--max-bytes)",
            Place(self.name),
        )

    @contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        try:
            with self.path.open("rb") as file:
                yield file
        except OSError as error:
            message = f"cannot read this file: {error.strerror or error}"
            raise self.error(message, code="unreadable-file") from None

    def byte_batches(self, size: int = BATCH_BYTES) -> Iterator[bytes]:
        """The bytes, about `size` at a time, decompressed if they begin as gzip or zstd does."""
        with self.opened() as file:
            magic = file.read(4)
            file.seek(0)
            damage: tuple[type[Exception], ...] = (EOFError, gzip.BadGzipFile, zlib.error)
            if magic.startswith(COMPRESSIONS[".gz"]):
                content = _gzip_data(file, size)
            elif magic == COMPRESSIONS[".zst"]:
                content = _zstd_data(file, size)
                damage = (EOFError, import_extra("zstandard", "datasets").ZstdError)
            else:
                content = iter(lambda: file.read(size), b"")
            total = 0
            try:
                for data in content:
                    total += len(data)
                    self.require_expansion(total, stored=file.tell())
                    yield data
            except damage as error:
                raise self.error(f"the compressed data is damaged or cut short ({error})") from None

    def head(self) -> bytes:
        """The start of the content, which is enough to recognise its format by."""
        return next(self.byte_batches(_HEAD_BYTES), b"")

    def text_encoding(self, head: bytes) -> str:
        """A byte-order mark overrides the caller's encoding, as it does in a web browser."""
        detected = guess_encoding(head)
        if detected != "utf-8" or head.startswith(codecs.BOM_UTF8):
            return detected
        return self.encoding or detected

    def utf8_data(self) -> Iterator[bytes]:
        """The text as UTF-8 with no byte-order mark. It may be cut anywhere."""
        content = self.byte_batches(BATCH_BYTES)
        first = next(content, b"")
        encoding = self.text_encoding(first)
        if encoding == "utf-8":
            yield first.removeprefix(codecs.BOM_UTF8)
            yield from content
            return
        decoder = codecs.getincrementaldecoder(encoding)()
        try:
            yield decoder.decode(first).encode()
            for data in content:
                yield decoder.decode(data).encode()
            yield decoder.decode(b"", final=True).encode()
        except UnicodeError:
            message = f"this is not {encoding.upper()} text; {ENCODING_ADVICE}"
            raise self.error(message, code="bad-encoding") from None

    def line_batches(self) -> Iterator[LineBatch]:
        """The text in batches of whole lines."""
        line = 1
        unfinished: list[bytes] = []
        for data in self.utf8_data():
            # A final \r may be half of \r\n, so it waits for what follows.
            cut = max(data.rfind(b"\n"), data.rfind(b"\r", 0, -1)) + 1
            if cut:
                text = self._decoded(b"".join([*unfinished, data[:cut]]), line)
                yield line, text
                line += text.count("\n")
                unfinished = []
            unfinished.append(data[cut:])
        last_line = b"".join(unfinished).removesuffix(_END_OF_FILE_MARK)
        if last_line:
            yield line, self._decoded(last_line.removesuffix(b"\r") + b"\n", line)

    def _decoded(self, data: bytes, first_line: int) -> str:
        if b"\r" in data:
            data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        try:
            return data.decode()
        except UnicodeDecodeError as error:
            message = f"byte 0x{data[error.start]:02X} is not UTF-8 text; {ENCODING_ADVICE}"
            line = first_line + data.count(b"\n", 0, error.start)
            raise self.error(message, line, "bad-encoding") from None

    def lines(self) -> Iterator[tuple[int, str]]:
        """The number and the text of each line, without its end."""
        for first_line, text in self.line_batches():
            yield from enumerate(text.split("\n")[:-1], first_line)


def _gzip_data(file: IO[bytes], size: int) -> Iterator[bytes]:
    with gzip.GzipFile(fileobj=file) as unpacked:
        yield from iter(lambda: unpacked.read(size), b"")


def _zstd_data(file: IO[bytes], size: int) -> Iterator[bytes]:
    """Follows the frames by hand, as zstandard's reader takes a truncated file for a whole one."""
    zstandard = import_extra("zstandard", "datasets")
    frame = None
    unpacked: list[bytes] = []
    unpacked_bytes = 0
    for packed in iter(lambda: file.read(_ZSTD_FEED_BYTES), b""):
        while packed:
            if frame is None:
                frame = zstandard.ZstdDecompressor().decompressobj()
            unpacked.append(frame.decompress(packed))
            unpacked_bytes += len(unpacked[-1])
            if not frame.eof:
                break
            packed = frame.unused_data
            frame = None
        if unpacked_bytes >= size:
            yield b"".join(unpacked)
            unpacked = []
            unpacked_bytes = 0
    if frame is not None:
        raise EOFError("the last frame has no end")
    yield b"".join(unpacked)


class Lines:
    """A cursor over a source: a header is taken a line at a time, and then the rest in batches."""

    def __init__(self, source: Source) -> None:
        # The number of the line that the cursor is at.
        self.number = 1
        self._batches = source.line_batches()
        # The current batch, and where in it that line begins.
        self._text = ""
        self._start = 0

    def peek(self) -> str | None:
        """The current line, or None at the end of the file."""
        if self._start == len(self._text):
            self.number, self._text = next(self._batches, (self.number, ""))
            self._start = 0
        if not self._text:
            return None
        end = self._text.index("\n", self._start)
        return self._text[self._start : end]

    def fields(self) -> list[str]:
        """The words of the current line."""
        return (self.peek() or "").split()

    def skip(self) -> None:
        """Pass over the line that `peek` gave."""
        self._start = self._text.index("\n", self._start) + 1
        self.number += 1

    def comments(self, marks: tuple[str, ...]) -> list[str]:
        """Pass over blank lines and comments, and return the first MAX_COMMENTS comments."""
        found: list[str] = []
        while True:
            line = self.peek()
            if line is None:
                return found
            line = line.strip()
            if not line:
                self._skip_blank_lines()
            elif line.startswith(marks):
                if len(found) < MAX_COMMENTS:
                    found.append(line)
                self.skip()
            else:
                return found

    def _skip_blank_lines(self) -> None:
        """All at once, as there may be millions."""
        blanks = _BLANK_LINES.match(self._text, self._start)
        assert blanks
        self._start = blanks.end()
        self.number += blanks[0].count("\n")

    def rest(self) -> Iterator[LineBatch]:
        """The current line and all that follow."""
        if self._start < len(self._text):
            yield self.number, self._text[self._start :]
        yield from self._batches
