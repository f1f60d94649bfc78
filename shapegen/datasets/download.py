"""Getting one archive from one address, and checking it."""

import re
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ..errors import ShapegenError, import_extra, shorten
from .declaration import Address

TIMEOUT_SECONDS = 30


class _Bar:
    """A rich progress bar, with the methods that pooch calls on tqdm's."""

    def __init__(self, progress: Any, name: str) -> None:
        self.progress, self.task, self.total = progress, progress.add_task(name, total=None), 0

    def update(self, count: int) -> None:
        self.progress.update(self.task, total=self.total or None, advance=count)

    def reset(self) -> None:
        self.progress.reset(self.task)

    def close(self) -> None:
        self.progress.refresh()


def download(address: Address, target: Path) -> None:
    pooch, requests = import_extra("pooch", "datasets"), import_extra("requests", "datasets")
    with ExitStack() as stack:
        bar = None
        if sys.stderr.isatty():
            from rich import console, progress

            columns = (
                progress.DownloadColumn(),
                progress.TransferSpeedColumn(),
                progress.TimeRemainingColumn(),
            )
            shown = progress.Progress(
                "{task.description}",
                progress.BarColumn(),
                *columns,
                console=console.Console(stderr=True),
            )
            bar = _Bar(stack.enter_context(shown), target.name)
        # A server that compresses on the way would change the bytes that the checksum is of.
        options = {"timeout": TIMEOUT_SECONDS, "headers": {"Accept-Encoding": "identity"}}
        try:
            pooch.HTTPDownloader(progressbar=bar or False, chunk_size=1 << 16, **options)(
                address.url, str(target), None
            )
        except requests.RequestException as error:
            if error.response is None or error.response.status_code != 409:
                raise ShapegenError(
                    "offline", f"cannot fetch {address.url}: {shorten(str(error))}"
                ) from None
            raise _staging(address, error.response) from None


def _staging(address: Address, response: Any) -> ShapegenError:
    """The status alone decides, as the body's form is not known for sure."""
    body = next(response.iter_content(1 << 16), b"").decode(errors="replace").replace("\\/", "/")
    stage = re.search(r"https?://[\w./:%-]+/stage/\w+", body)
    how = f"POST to {stage[0]}" if stage else "ask the repository to stage it"
    return ShapegenError(
        "staging", f"{address.url} is on tape (HTTP 409); {how}, and try again in a few minutes"
    )


def mismatch(archive: Path, address: Address) -> str | None:
    """How an archive departs from an address's checksum. None if it does not, or if there is no checksum."""
    algorithm, expected = ("sha256", address.sha256) if address.sha256 else ("md5", address.md5)
    if expected is None:
        return None
    found = import_extra("pooch", "datasets").file_hash(str(archive), algorithm)
    return None if found == expected else f"its {algorithm} is {found}, and {expected} is expected"
