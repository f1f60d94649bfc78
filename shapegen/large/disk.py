"""Refusing an output that would not fit on its disk, before any of it is written."""

import os
import shutil
import stat
from pathlib import Path
from typing import IO

from ..errors import LimitError
from ..memory import show_bytes


def require_space_in(folder: Path, needed: int) -> None:
    """The folder need not exist yet. Its nearest ancestor that does is then on the same disk."""
    existing = folder.absolute()
    while not existing.is_dir() and existing != existing.parent:
        existing = existing.parent
    _require_free(needed, shutil.disk_usage(existing).free, str(existing))


def require_space_behind(output: IO[bytes], needed: int) -> None:
    """For standard output that is redirected into a file. A pipe or a terminal has no limit."""
    if not hasattr(os, "fstatvfs"):
        return
    if stat.S_ISREG(os.fstat(output.fileno()).st_mode):
        disk = os.fstatvfs(output.fileno())
        _require_free(needed, disk.f_bavail * disk.f_frsize, "its disk")


def _require_free(needed: int, free: int, where: str) -> None:
    if needed > free:
        raise LimitError(
            "out-of-disk",
            f"the output would take about {show_bytes(needed)}, "
            f"and {where} has {show_bytes(free)} free",
        )
