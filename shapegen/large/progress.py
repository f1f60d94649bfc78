"""Telling a caller how many edges have been written."""

from collections.abc import Callable, Iterable, Iterator

from ..engine.chunks import Chunk

# Called with the number of edges written since its last call. It may raise to stop the writing.
Progress = Callable[[int], None]


def no_progress(edges: int) -> None:
    """The `Progress` for when nobody is watching."""


def reporting(chunks: Iterable[Chunk], progress: Progress) -> Iterator[Chunk]:
    """Yield the chunks, and report each once the consumer is done with it."""
    for chunk in chunks:
        yield chunk
        progress(len(chunk.edges))
