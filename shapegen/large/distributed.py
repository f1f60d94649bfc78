"""Running parts on Dask distributed. Only the plan goes to a worker, and only a receipt comes back."""

import json
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from ..errors import ShapegenError, import_extra, shorten
from ..registry.building import thread_limit
from ..registry.chunking import ChunkedGraph, piecewise
from ..sampling import rng
from .folder import Folder, JsonObject
from .parts import make_part
from .shipping import Parcel, unpack
from .single import Progress

_CONNECT_SECONDS = 10
_WORKER_SECONDS = 120
_planning = threading.Lock()


@lru_cache(maxsize=1)
def _graph(recipe: str, _manifests: str) -> ChunkedGraph:
    return piecewise(recipe, {})


def _stream_version() -> int:
    return rng.STREAM_VERSION


def _require_version(found: int, wanted: int, worker: str) -> None:
    if found != wanted:
        message = f"{worker} has stream version {found}, and this run has {wanted}; install the same shapegen on all"
        raise ShapegenError("stream-version", message)


def _work(index: int, address: str, plan: JsonObject, parcels: list[Parcel]) -> JsonObject:
    _require_version(
        _stream_version(), plan["stream_version"], "a worker"
    )  # it may have joined after the start
    with thread_limit(1):  # Dask has its own threads
        with _planning:
            unpack(parcels)
            graph = _graph(plan["recipe"], json.dumps(plan["manifests"]))
        return make_part(graph, Folder(address), plan, index, lambda _: None)


@contextmanager
def connected(scheduler: Any) -> Iterator[Any]:
    """A Client with at least one worker, all of our stream version. One that is given stays open."""
    distributed = import_extra("distributed", "cluster")
    try:
        is_given = isinstance(scheduler, distributed.Client)
        client = (
            scheduler
            if is_given
            else distributed.Client(scheduler, timeout=_CONNECT_SECONDS, set_as_default=False)
        )
    except (OSError, TypeError, ValueError) as error:
        raise ShapegenError(
            "no-scheduler", f"cannot reach the scheduler {scheduler}: {shorten(str(error))}"
        ) from None
    try:
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
            versions = client.run(_stream_version)
        except TimeoutError:
            raise ShapegenError(
                "no-scheduler", f"no worker joined the scheduler in {_WORKER_SECONDS} s"
            ) from None
        except ImportError as error:
            raise ShapegenError(
                "stream-version", f"a worker lacks this version of shapegen: {error}"
            ) from None
        for worker, version in versions.items():
            _require_version(version, _stream_version(), f"the worker {worker}")
        yield client
    finally:
        if not is_given:
            client.close()


def run_parts(
    client: Any,
    folder: Folder,
    plan: JsonObject,
    parcels: list[Parcel],
    indices: Sequence[int],
    progress: Progress,
) -> None:
    distributed = import_extra("distributed", "cluster")
    futures = client.map(
        _work, indices, address=folder.address, plan=plan, parcels=parcels, pure=False
    )
    pending, idle_seconds = set(futures), 0
    try:
        while pending:
            try:
                with client.as_current():
                    done, pending = distributed.wait(
                        pending, timeout=1, return_when="FIRST_COMPLETED"
                    )
            except TimeoutError:
                idle_seconds = 0 if client.nthreads() else idle_seconds + 1
                if idle_seconds > _WORKER_SECONDS:
                    raise OSError(f"it has had no worker for {_WORKER_SECONDS} s") from None
                continue
            for future in done:
                progress(future.result()["edges"])
    except ShapegenError:
        raise
    except Exception as error:
        message = (
            f"the cluster failed: {shorten(repr(error), 400)}; running again keeps the good parts"
        )
        raise ShapegenError("cluster-failed", message) from error
    finally:
        if client.status == "running":
            client.cancel(futures)
