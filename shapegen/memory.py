"""Refusing work that cannot fit in memory, before it starts."""

import os
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from .errors import LimitError, show_count

# Asking the system costs more than a small build does.
_ALWAYS_FITS = 32 << 20
# For a system that does not say what it has: no process can address more.
_ADDRESS_SPACE = 1 << 47


def available() -> int:
    """The bytes that this process can still get: the least that the machine, its container and its limits allow."""
    bounds = [_ADDRESS_SPACE]
    with suppress(AttributeError, OSError, ValueError):
        bounds.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(OSError, IndexError, ValueError):
        bounds.append(_field("/proc/meminfo", "MemAvailable:"))
    for limit in ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"):
        with suppress(OSError, IndexError, ValueError):
            bounds.append(int(Path(limit).read_text()) - _field("/proc/self/status", "VmRSS:"))
    with suppress(ImportError, OSError, IndexError, ValueError):
        import resource

        soft_limit = resource.getrlimit(resource.RLIMIT_AS)[0]
        if soft_limit != resource.RLIM_INFINITY:
            bounds.append(soft_limit - _field("/proc/self/status", "VmSize:"))
    return max(0, min(bounds))


def _field(file: str, name: str) -> int:
    return int(Path(file).read_text().split(name)[1].split()[0]) * 1024


def require(needed: int, what: str) -> None:
    """Raise `out-of-memory` unless `needed` bytes are there for `what`, a noun phrase."""
    if needed > _ALWAYS_FITS and needed > (free := available()):
        raise LimitError(
            "out-of-memory",
            f"{what} would need about {show_bytes(needed)} of memory, and {show_bytes(free)} is available",
        )


@cache
def keep_freed_memory() -> None:
    """Stop glibc from returning each block's working arrays to the system, which can triple the time of a build.

    It keeps as much freed memory as twice the largest mapping that it has seen freed. This one is never touched.
    """
    np.empty(24 << 20, np.uint8)


def show_bytes(count: int) -> str:
    for power, unit in enumerate(("bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB")):
        if count < 1024 ** (power + 1):
            return f"{count / 1024**power:.1f} {unit}"
    return f"{show_count(count)} bytes"
