"""Records the shapegen that Python imports, as the folder of one release. README.md gives the command."""

import json
import shutil
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

import shapegen as sg

from . import stored
from .commands import commands, plugin
from .probes import graph_digest
from .python_names import python_names
from .records import HERE, folder_digest
from .shapes import shapes


def record(folder):
    if folder.exists():
        raise SystemExit(f"{folder.name} is already recorded, and a record is never rewritten")
    # The record takes its name only when it is whole.
    with tempfile.TemporaryDirectory() as draft:
        with chdir(draft):
            write_record()
        shutil.copytree(draft, folder, ignore=shutil.ignore_patterns("__pycache__"))
    folder.chmod(0o755)
    print(f"Recorded {Path(sg.__file__).parent}. Add this line to PINNED in records.py:")
    print(f'    "{folder.name}": "{folder_digest(folder)}",')


def write_record():
    from . import (
        inventory,
    )  # only now, as it imports internal modules, and the tests import this one

    all_shapes = shapes()
    vocabulary = inventory.vocabulary()
    write_json("python", python_names())
    write_json("commands", commands())
    write_json("plugin", plugin())
    write_json("codes", inventory.error_codes())
    write_json("shapes", all_shapes)
    write_json("vocabulary", vocabulary)
    write_json("bindings", inventory.bindings())
    write_json("graphs", graph_digests(all_shapes))

    expected = {
        "files": stored.graph_files(vocabulary["formats"]),
        "parts": stored.parts(),
        "corpus": stored.corpus(),
        "own": stored.own_manifests(),
        "dataset": stored.dataset(),
        "site": stored.site(),
        "pickles": stored.pickles(),
    }
    write_json("stored", expected)


def graph_digests(all_shapes):
    """By recipe: each shape at its default knobs, on each of its streams."""
    digests = {}
    for name, shape in all_shapes.items():
        for stream in shape["streams"]:
            graph = sg.build(name, stream=stream)
            digests[graph.recipe] = graph_digest(graph)
    return digests


def write_json(name, data):
    """One entry a line, which keeps the file small and easy to search."""
    if isinstance(data, dict):
        lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in data.items()]
        text = "{\n" + ",\n".join(lines) + "\n}"
    else:
        text = json.dumps(data, indent=0)
    Path(f"{name}.json").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit("usage: python -m released.record NAME")
    record(HERE / sys.argv[1])
