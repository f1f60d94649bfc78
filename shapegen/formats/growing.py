"""An array for a reader to fill, when the file's header cannot be trusted for its length."""

import numpy as np

from .. import memory
from ..graph.arrays import Array


class GrowingArray:
    """A dynamic array, resized in place. It holds 32-bit integers until a batch needs more."""

    def __init__(self, *row_shape: int) -> None:
        self.array: Array = np.empty((0, *row_shape), np.int32)
        # The number of rows that are filled.
        self.size = 0

    def add(self, batch: Array) -> None:
        if _fits_32_bits(batch):
            batch = batch.astype(np.int32)
        # NumPy would join unsigned and signed 64-bit integers as reals, which rounds large ids.
        if np.uint64 in (batch.dtype, self.array.dtype):
            dtype = np.dtype(np.uint64)
        else:
            dtype = np.result_type(self.array, batch)
        if dtype != self.array.dtype:
            self.array = self.array[: self.size].astype(dtype)

        end = self.size + len(batch)
        if end > len(self.array):
            memory.require(self.array.nbytes, "reading on")
            self._resize(end + end // 8)
        self.array[self.size : end] = batch
        self.size = end

    def finish(self) -> Array:
        """The rows that were added, in the narrowest type that was needed."""
        self._resize(self.size)
        return self.array

    def numbers(self) -> Array:
        """The rows that were added, as weights are held: 64-bit integers or reals."""
        dtype = np.float64 if self.array.dtype.kind == "f" else np.int64
        return self.finish().astype(dtype, copy=False)

    def _resize(self, rows: int) -> None:
        self.array.resize((rows, *self.array.shape[1:]), refcheck=False)


def _fits_32_bits(batch: Array) -> bool:
    if not len(batch) or batch.dtype.kind != "i":
        return False
    return bool(batch.min() >= -(2**31) and batch.max() < 2**31)
