"""Compiled kernels, for users who have the extra `fast` (Numba).

A kernel is a plain function of numbers and arrays, marked with `@kernel`. It may call other
kernels. `compiled(loop, seconds)` gives its compiled form, or None, and then the caller uses its
own plain Python or NumPy path.

`seconds` is a rough estimate of the time that compiled code would save. Both paths must give the
same result, so a kernel keeps its integers within 63 bits, and uses only exactly rounded
operations on reals. Compiled code checks no index, and does not see Ctrl-C: a caller gives it
about a tenth of a second of work at a time.
"""

import os
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from types import FunctionType
from typing import Any, TypeVar, cast

import numpy as np

from . import memory
from .collector import collector_paused

Function = TypeVar("Function", bound=Callable[..., Any])

# About what it takes to import Numba and load a kernel from the disk, and to compile one anew.
_LOAD_SECONDS = 0.7
_COMPILE_SECONDS = 5.0
# What it takes to call one that is loaded.
_CALL_SECONDS = 3e-4
# LLVM ends the process if it runs out of memory.
_COMPILER_BYTES = 1 << 30

_KERNELS: set[Callable[..., Any]] = set()
_LOADED: dict[Callable[..., Any], "_Compiled"] = {}


def kernel(function: Function) -> Function:
    """Mark a function as one that Numba can compile. It stays the same plain function."""
    _KERNELS.add(function)
    return function


def compiled(function: Function, seconds: float) -> Function | None:
    """The compiled kernel, or None if Numba is absent, is turned off, or would not pay."""
    if seconds < (_CALL_SECONDS if function in _LOADED else _LOAD_SECONDS):
        return None
    if os.environ.get("SHAPEGEN_FAST") == "0":
        return None
    if function not in _LOADED:
        if memory.available() < _COMPILER_BYTES or _numba() is None:
            return None
        loaded = _Compiled(function)
        if not loaded.is_cached and seconds < _COMPILE_SECONDS:
            return None
        _LOADED[function] = loaded
    if _LOADED[function].is_broken:
        return None
    return cast(Function, _LOADED[function])


def _run_plain(function: Callable[..., Any], *arguments: Any) -> Any:
    return function(*map(_as_plain, arguments))


def _as_plain(argument: Any) -> Any:
    """Arrays go in as memoryviews, whose items are Python's own numbers and far quicker to use."""
    if type(argument) is np.ndarray:
        return argument.data
    if type(argument) is tuple:
        return tuple(map(_as_plain, argument))
    return argument


@cache
def _numba() -> Any:
    """The module, or None. A broken install can raise anything."""
    with suppress(Exception), warnings.catch_warnings(action="ignore"), collector_paused():
        import numba
        import numba.extending

        if not vars(numba.config)["DISABLE_JIT"]:
            return numba
    return None


class _Compiled:
    """A kernel that is compiled, or read from the disk, for each new list of argument types."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        self.is_broken = False
        self._ready: dict[tuple[Any, ...], Callable[..., Any]] = {}
        self._cached_dispatcher = None
        with suppress(Exception):  # no folder may be writable, or there may be no source file
            self._cached_dispatcher = _dispatcher(_named_by_sources(function), on_disk=True)
        self.is_cached = self._cached_dispatcher is not None

    def __call__(self, *arguments: Any) -> Any:
        types = tuple(map(_numba().typeof, arguments))
        if types not in self._ready:
            with warnings.catch_warnings(action="ignore"), collector_paused():
                self._ready[types] = self._compile(types)
        return self._ready[types](*arguments)

    def _compile(self, types: tuple[Any, ...]) -> Any:
        """This comes before the kernel runs, so a failure leaves the arguments as they were."""
        if self._cached_dispatcher is not None:
            with suppress(Exception):  # the disk may be full, or a cached file damaged
                self._cached_dispatcher.compile(types)
                return self._cached_dispatcher
            with suppress(Exception):
                self._cached_dispatcher.recompile()  # which empties the cache, for the next process
        with suppress(Exception):
            dispatcher = _dispatcher(self.function, on_disk=False)
            dispatcher.compile(types)
            return dispatcher
        self.is_broken = True
        return partial(_run_plain, self.function)


def _dispatcher(function: Callable[..., Any], on_disk: bool) -> Any:
    for helper in _called_kernels(function):
        _make_callable_from_kernels(helper)
    return _numba().njit(cache=on_disk, nogil=True)(function)


@cache
def _make_callable_from_kernels(function: Callable[..., Any]) -> None:
    _numba().extending.register_jitable(forceinline=True)(function)


def _called_kernels(function: Callable[..., Any]) -> list[Callable[..., Any]]:
    """The kernels that this one calls by their bare names, directly or through others."""
    found = [function]
    for caller in found:  # which grows
        for name in caller.__code__.co_names:
            value = caller.__globals__.get(name)
            if isinstance(value, FunctionType) and value in _KERNELS and value not in found:
                found.append(value)
    return found[1:]


def _named_by_sources(function: Callable[..., Any]) -> Callable[..., Any]:
    """A copy whose name holds a digest of all the files that go into its compiled code.

    Numba's cache goes by the name, and by itself notices changes to the kernel's own file only.
    """
    import hashlib

    digest = hashlib.blake2b(digest_size=6)
    for each in [function, *_called_kernels(function)]:
        with open(each.__code__.co_filename, "rb") as source:
            digest.update(source.read())
    copy = FunctionType(function.__code__, function.__globals__)
    copy.__qualname__ = f"{function.__name__}_{digest.hexdigest()}"
    return copy
