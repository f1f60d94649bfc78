"""Writing the things that users keep. Each function writes in the working folder, and returns what tests expect."""

import gzip
import hashlib
import json
import pickle
import shutil
from pathlib import Path

import shapegen as sg
from shapegen.cli import run

from .pickled import behaviour
from .probes import graph_digest, key_paths, losses_allowed, small_catalogue

WEIGHTED = "weighted(graph=cycle(n=5), distinct=true, seed=3)"

# Under these keys of catalogue.json stand the names of measures, knobs and formulas, which are content and not format.
KEYED_BY_NAMES = ("measures.", "shapes.examples.", "shapes.figures.facts.", "shapes.let.")

OWN_FILES = {
    "gear.yaml": """\
name: my.gear
summary: A ring of 2n nodes, with every other one joined to a hub.
aliases: [cog]
knobs:
  n: {type: int, min: 2, max: 1_000_000, default: 4, sweep: [2, 5], summary: Number of spokes.}
requires:
  - {that: n != 13, code: unlucky, message: a gear does not have 13 spokes}
let:
  ring: 2 * n
build:
  order: ring + 1
  edges:
    - for: {i: range(ring)}
      edge: [i, (i + 1) % ring]
    - for: {i: range(ring)}
      if: i % 2 == 0
      edge: [i, ring]
node_data:
  is_hub: node == ring
invariants:
  order: 2*n + 1
  size: 3*n
  diameter: {is: 4, when: n >= 4}
  max_degree: {min: 3, max: n + 1}
examples:
  - {n: 3}
drawing:
  polar: [0 if node == ring else 1, node / ring]
""",
    "book.yaml": """\
name: my.book
summary: n squares that share one edge.
knobs:
  n: {type: int, min: 1, default: 3, sweep: [1, 4]}
build:
  graph: cartesian(star(n=n + 1), path(n=2))
invariants:
  size: 3*n + 1
""",
    "sparse.yaml": """\
name: my.sparse
summary: A random graph with as many edges as nodes.
seeded: true
law: {summary: All such graphs are equally likely., uniform: false}
knobs:
  n: {type: int, min: 3, default: 6, sweep: [3, 6]}
build:
  function: erdos_renyi:gnm
  args: {n: n, m: n, directed: false}
invariants:
  size: n
""",
    "broom.yaml": """\
name: my.broom
summary: A star, from a builder of the user's own.
knobs:
  n: {type: int, min: 1, default: 4, sweep: [1, 4]}
build:
  function: own_builders:broom
invariants:
  size: n
""",
    "own_builders.py": """\
import shapegen as sg


def broom(n):
    return sg.Graph(n + 1, [(0, leaf) for leaf in range(1, n + 1)])
""",
}

DATASET = """\
name: tiny
summary: A directed triangle.
format: snap
directed: true
order: 3
size: 3
addresses:
  - url: https://example.invalid/tiny.txt.gz
    sha256: {sha256}
"""


def shapegen(*arguments):
    if run(list(arguments)) != 0:
        raise SystemExit(f"shapegen {' '.join(arguments)} failed")


def graph_files(formats):
    plain = sg.build(WEIGHTED)
    with_data = sg.Graph(
        4,
        [(0, 1), (0, 1), (1, 2), (2, 2)],
        directed=True,
        multigraph=True,
        weights=[0.5, -1, 2, 0],
        node_data={"label": ["a", "b & c", "é", "=1"]},
        edge_data={"lanes": [1, 2, 3, 4]},
    )
    Path("files").mkdir()
    files = {"files/ring.txt.gz": "edgelist", "files/ring.graphml.zst": "graphml"}
    for name, format in formats.items():
        if format["is_readable"]:
            extensions = format["extensions"] or [".txt"]
            files[f"files/{name}{extensions[0]}"] = name

    with losses_allowed():
        for file, name in files.items():
            sg.write(plain, file, format=name, lossy=True)
        for name in ("csv", "graphml", "json", "npz", "parquet"):
            file = f"files/with-data.{name}"
            sg.write(with_data, file)
            files[file] = name
        graphs = {file: sg.read(file) for file in files}
    return {
        file: {"digest": graph_digest(graph), "recipe": graph.recipe}
        for file, graph in graphs.items()
    }


def parts():
    recipe = "gnp(n=30, p=0.2, seed=5)"
    sg.write_parts(recipe, "parts/finished", parts=2)
    sg.write_parts(recipe, "parts/half-finished", format="edgelist", parts=2, part=0)
    index = sg.write_parts(recipe, "parts/undisturbed", format="edgelist", parts=2)
    shutil.rmtree("parts/undisturbed")
    return {"recipe": recipe, "index": index}


def corpus():
    options = [
        "--format",
        "graph6",
        "--where",
        "order == 3",
        "--answer",
        "diameter",
        "--answer",
        "distances",
    ]
    with small_catalogue():
        shapegen("corpus", "corpus", *options)
    return {"options": options}


def own_manifests():
    Path("own").mkdir()
    for name, text in OWN_FILES.items():
        Path("own", name).write_text(text, encoding="utf-8")
    shapegen("goldens", "--catalogue", "own", "--trust-code", "--dir", "goldens", "--update")
    names = [f"my.{path.stem}" for path in sorted(Path("own").glob("*.yaml"))]
    for name in names:
        sg.unregister(name)
    return names


def dataset():
    Path("dataset").mkdir()
    archive = gzip.compress(b"# Directed graph\n10 20\n20 30\n30 10\n", mtime=0)
    Path("dataset/tiny.txt.gz").write_bytes(archive)
    declaration = DATASET.format(sha256=hashlib.sha256(archive).hexdigest())
    Path("dataset/tiny.yaml").write_text(declaration, encoding="utf-8")
    graph = sg.datasets.load(
        "dataset/tiny.yaml", cache="dataset/cache", archive="dataset/tiny.txt.gz"
    )
    return {"digest": graph_digest(graph)}


def site():
    """Keeps the ledger and two files: one that a run without my.gear replaces, and one that it removes."""
    with small_catalogue():
        shapegen("docs", "whole-site", "--catalogue", "own/gear.yaml")
    sg.unregister("my.gear")
    stale = next(Path("whole-site/manifests").glob("*gear*")).relative_to("whole-site")
    for name in (".shapegen-site", "index.html", stale):
        Path("site", name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(Path("whole-site", name), Path("site", name))
    shutil.rmtree("whole-site")

    with small_catalogue():
        shapegen("docs", "whole-site")
    catalogue = json.loads(Path("whole-site/catalogue.json").read_bytes())
    shutil.rmtree("whole-site")
    keys = [key for key in sorted(key_paths(catalogue)) if not key.startswith(KEYED_BY_NAMES)]
    return {"stale": stale.as_posix(), "catalogue_keys": keys}


def pickles():
    objects = {
        "graph-built": sg.build(WEIGHTED),
        "graph-read": sg.read("files/graphml.graphml"),
        "graph-hostile": sg.adversarial.apply(
            sg.build("path", n=8), sg.adversarial.Mix(times=True, floats=True)
        ),
        "adjlist": with_edges(sg.AdjList(directed=True, multigraph=True, max_shard_capacity=50)),
        "adjlist-simple": with_edges(sg.AdjList()),
        "property-graph": with_properties(with_edges(sg.PropertyGraph(multigraph=True))),
    }
    Path("pickles").mkdir()
    expected = {}
    for name, original in objects.items():
        file = f"pickles/{name}.pickle"
        Path(file).write_bytes(pickle.dumps(original))
        expected[file] = behaviour(original)
    return expected


def with_edges(graph):
    graph.add_edge("a", "b", 1.5)
    second = graph.add_edge("a", "b", 2)
    graph.add_edge("a", "b", 3)
    graph.add_edge("b", 7, 4)
    graph.add_edge(7, 7, 5)
    graph.add_edge(("x", 1), "a", 6)
    graph.add_edge(7, "a", 7)
    graph.add_node("isolated")
    graph.remove_edge(7, "a")
    if graph.multigraph:
        graph.remove_edge("a", "b", handle=second)
    return graph


def with_properties(graph):
    for label in ("City", "Port", "Removed"):
        graph.add_label("a", label)
    graph.remove_label("a", "Removed")
    graph.add_label("b", "Town")
    graph.set_node_property("a", "people", 700)
    graph.set_node_property("b", "removed", True)
    graph.set_node_property("b", "removed", None)
    graph.set_edge_property("a", "b", "lanes", 2)
    graph.set_edge_property("a", "b", "lanes", 4, handle=0)
    graph.set_edge_property(7, "b", "slope", -3, one_way=True)
    return graph
