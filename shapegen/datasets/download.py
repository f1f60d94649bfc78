"""Getting one archive from one address, and checking it."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import ShapegenError, import_extra, shorten
from .declaration import Address

if TYPE_CHECKING:
    from requests import Response
    from rich.progress import Progress

TIMEOUT_SECONDS = 30
_BYTES_PER_READ = 1 << 16
# The HTTP status with which a repository says that a file is on tape, and has to be staged first.
_ON_TAPE = 409


def download(address: Address, target: Path) -> None:
    """Save what is at an address, or raise `offline` or `staging`."""
    pooch = import_extra("pooch", "datasets")
    requests = import_extra("requests", "datasets")
    with _progress_bar(target.name) as bar:
        downloader = pooch.HTTPDownloader(
            progressbar=bar or False,
            chunk_size=_BYTES_PER_READ,
            timeout=TIMEOUT_SECONDS,
            # A server that compresses on the way would change the bytes that the checksum is of.
            headers={"Accept-Encoding": "identity"},
        )
        try:
            downloader(address.url, str(target), None)
        except requests.RequestException as error:
            if error.response is not None and error.response.status_code == _ON_TAPE:
                raise _staging_error(address, error.response) from None
            message = f"cannot fetch {address.url}: {shorten(str(error))}"
            raise ShapegenError("offline", message) from None


def _staging_error(address: Address, response: "Response") -> ShapegenError:
    """The form of the response's body is not known for sure, so it is only searched for a hint."""
    start_of_body = next(response.iter_content(_BYTES_PER_READ), b"")
    text = start_of_body.decode(errors="replace").replace("\\/", "/")  # JSON may escape slashes
    staging_url = re.search(r"https?://[\w./:%-]+/stage/\w+", text)
    advice = f"POST to {staging_url[0]}" if staging_url else "ask the repository to stage it"
    message = f"{address.url} is on tape (HTTP 409); {advice}, and try again in a few minutes"
    return ShapegenError("staging", message)


def checksum_problem(archive: Path, address: Address) -> str | None:
    """How an archive departs from an address's checksum. None if it matches, or there is none."""
    if address.sha256:
        algorithm = "sha256"
        expected = address.sha256
    elif address.md5 is not None:
        algorithm = "md5"
        expected = address.md5
    else:
        return None
    found = import_extra("pooch", "datasets").file_hash(str(archive), algorithm)
    if found == expected:
        return None
    return f"its {algorithm} is {found}, and {expected} is expected"


class _ProgressBar:
    """A rich progress bar, with the methods that pooch calls on tqdm's."""

    def __init__(self, progress: "Progress", name: str) -> None:
        self._progress = progress
        self._task = progress.add_task(name, total=None)
        self.total = 0  # pooch sets it, and leaves 0 if the server gives no length

    def update(self, count: int) -> None:
        self._progress.update(self._task, total=self.total or None, advance=count)

    def reset(self) -> None:
        self._progress.reset(self._task)

    def close(self) -> None:
        self._progress.refresh()


@contextmanager
def _progress_bar(name: str) -> Iterator[_ProgressBar | None]:
    """A bar on standard error, or None if that is no terminal."""
    if not sys.stderr.isatty():
        yield None
        return

    from rich import console, progress

    with progress.Progress(
        "{task.description}",
        progress.BarColumn(),
        progress.DownloadColumn(),
        progress.TransferSpeedColumn(),
        progress.TimeRemainingColumn(),
        console=console.Console(stderr=True),
    ) as display:
        yield _ProgressBar(display, name)
