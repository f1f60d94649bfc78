"""What several test modules share."""

import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import strategies as st

import shapegen as sg

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the folder of upstream material is not beside the project"
)


def refusal(function, *arguments, **named):
    """The error that a call must raise."""
    with pytest.raises(sg.ShapegenError) as caught:
        function(*arguments, **named)
    return caught.value


def edge_set(edges, directed=False):
    """Sorted pairs, with the lower end first unless directed. Repeats stay."""
    pairs = edges.tolist() if hasattr(edges, "tolist") else edges
    return sorted(tuple(pair if directed else sorted(pair)) for pair in pairs)


def python(*arguments, **options):
    """The output of a new Python process, which must succeed."""
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@st.composite
def small_graphs(draw, max_order=7, directed=None, simple=False):
    """Any small graph: from no nodes up, sparse to dense, and unless `simple` with loops and parallel edges."""
    order = draw(st.integers(0, max_order))
    directed = draw(st.booleans()) if directed is None else directed
    pairs = [(u, v) for u in range(order) for v in range(order) if (u != v if directed else u < v)]
    density = draw(st.integers(1, 5))
    edges = [pair for pair in pairs if draw(st.integers(0, 5)) < density]
    if order and not simple and draw(st.booleans()):
        edges += draw(st.lists(st.tuples(st.integers(0, order - 1), st.integers(0, order - 1)), max_size=3))
    return sg.Graph(order, edges, directed=directed, multigraph=not simple)
