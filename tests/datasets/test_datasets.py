"""The real download code, against a server on loopback with archives that are made here."""

import gzip
import hashlib
import io
import json
import math
import sys
import tarfile
import threading
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import zstandard
from jsonschema import Draft202012Validator
from support import refusal

import shapegen as sg
from shapegen import datasets
from shapegen.manifest.schema import named_schema

SNAP = gzip.compress(
    b"# Directed graph (each unordered pair of nodes is saved once)\n5\t90\r\n90\t5\r\n7\t7\r\n",
    mtime=0,
)
MEMBERS = {
    "tiny.v": "2\n4\n9\n",
    "tiny.e": "2 4 0.5\n",
    "inner/tiny.properties": "graph.tiny.directed = false\ngraph.tiny.edge-properties.names = weight\n"
    "graph.tiny.bfs.source-vertex = 4\n",
    "tiny-BFS": "9 9223372036854775807\n2 1\n4 0\n",
    "tiny-SSSP": "2 5e-01\n4 0.0\n9 infinity\n",
}
TINY = {
    "format": "graphalytics",
    "directed": False,
    "weighted": True,
    "size": 1,
    "algorithms": ["BFS", "SSSP"],
}


def tar_of(members, links=()):
    output = io.BytesIO()
    with tarfile.open(fileobj=output, mode="w") as archive:
        for name, target in links:
            archive.addfile(link(name, target))
        for name, text in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(text)
            archive.addfile(member, io.BytesIO(text.encode()))
    return zstandard.compress(output.getvalue())


def link(name, target):
    member = tarfile.TarInfo(name)
    member.type, member.linkname = tarfile.SYMTYPE, target
    return member


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests += 1
        status, body, promised = self.server.answers[self.path]
        self.server.gate.wait(30)
        self.send_response(status)
        if promised is not None:
            self.send_header("Content-Length", str(promised))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch, tmp_path):
    monkeypatch.setenv("SHAPEGEN_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        running.answers = {}
        running.requests = 0
        running.gate = threading.Barrier(1)
        threading.Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        yield running
        running.shutdown()


@pytest.fixture
def declare(server, tmp_path):
    """Declares the dataset `tiny`, with an address for each (status, body, promised length, checksum)."""

    def write(*answers, **fields):
        addresses = []
        for place, (*answer, checksum) in enumerate(answers):
            server.answers[f"/{place}"] = answer
            addresses.append({"url": f"http://127.0.0.1:{server.server_port}/{place}", **checksum})
        data = {
            "name": "tiny",
            "summary": "x",
            "format": "snap",
            "directed": True,
            "order": 3,
            "size": 3,
            **fields,
        }
        (tmp_path / "tiny.yaml").write_text(json.dumps({**data, "addresses": addresses}))
        return tmp_path / "tiny.yaml"

    return write


def good(body, algorithm="sha256"):
    return 200, body, len(body), {algorithm: hashlib.new(algorithm, body).hexdigest()}


def cached(tmp_path):
    return sorted(
        path.relative_to(tmp_path / "cache").as_posix() for path in (tmp_path / "cache").rglob("*")
    )


def test_the_built_in_declarations():
    Draft202012Validator.check_schema(named_schema("dataset"))
    found = {name: datasets.info(name) for name in datasets.names()}
    assert [item.name for item in found.values()] == [
        "cit-HepPh",
        "cit-Patents",
        "dota-league",
        "kgs",
        "soc-LiveJournal1",
        "web-Google",
    ]
    assert [name for name, item in found.items() if item.weighted and not item.directed] == [
        "dota-league",
        "kgs",
    ]
    assert (len(found["kgs"].algorithms), "SSSP" in found["cit-Patents"].algorithms) == (6, False)
    assert "did you mean 'web-Google'" in str(refusal(datasets.info, "web-gogle"))


def test_a_snap_dataset_is_fetched_once(declare, server):
    name = declare(good(SNAP))
    for _ in range(2):
        assert datasets.load(name) == sg.Graph(
            3, [(0, 2), (2, 0), (1, 1)], directed=True, node_data={"id": [5, 7, 90]}
        )
    assert (server.requests, datasets.path(name).read_bytes()) == (1, SNAP)
    datasets.path(name).write_bytes(SNAP[:-3])
    assert (datasets.load(name).size, server.requests) == (3, 2)


def test_a_graphalytics_dataset_with_its_references(declare):
    name = declare(good(tar_of(MEMBERS), "md5"), **TINY)
    assert datasets.load(name) == sg.Graph(3, [(0, 1)], weights=[0.5], node_data={"id": [2, 4, 9]})
    assert datasets.reference(name, "bfs").tolist() == [1, 0, 2**63 - 1]
    assert datasets.reference(name, "SSSP").tolist() == [0.5, 0, math.inf]
    assert datasets.properties(name)["bfs.source-vertex"] == "4"
    for algorithm in ("PR", "DFS"):
        assert refusal(datasets.reference, name, algorithm).code == "unknown-algorithm"


STAGE = rb'{"code":409,"error":"File is offline","stage":"https:\/\/example.org\/api\/objects\/cwi\/7\/stage\/1"}'


@pytest.mark.parametrize(
    ("answer", "code", "words"),
    [
        ((404, b"", 0, {}), "offline", "404"),
        ((200, SNAP[:20], len(SNAP), {}), "offline", "IncompleteRead"),
        ((200, SNAP[:20], None, {}), "bad-file", "cut short"),
        (
            (200, SNAP, len(SNAP), {"sha256": "0" * 63 + "a"}),
            "checksum-mismatch",
            "000a is expected",
        ),
        (
            good(gzip.compress(b"1 2\n")),
            "count-mismatch",
            "this archive has 2 nodes and 1 directed edges",
        ),
        (
            (409, STAGE, len(STAGE), {}),
            "staging",
            "POST to https://example.org/api/objects/cwi/7/stage/1",
        ),
        ((409, b"<html>", 6, {}), "staging", "ask the repository"),
    ],
)
def test_a_failed_download_says_why_and_leaves_nothing(declare, tmp_path, answer, code, words):
    error = refusal(datasets.load, declare(answer))
    assert error.code == code
    assert words in str(error)
    assert cached(tmp_path) == []
    assert datasets.load(declare(answer, good(SNAP))).size == 3


def test_a_server_that_is_gone(declare, server):
    name = declare(good(SNAP))
    server.shutdown()
    server.server_close()
    assert refusal(datasets.fetch, name).code == "offline"


def test_two_downloads_at_once(declare, server, tmp_path):
    name = declare(good(tar_of(MEMBERS)), **TINY)
    server.gate = threading.Barrier(3)
    with ThreadPoolExecutor(3) as pool:
        assert [graph.size for graph in pool.map(datasets.load, [name] * 3)] == [1] * 3
    assert len(cached(tmp_path)) == 3 + len(MEMBERS)


def test_members_cannot_leave_their_folder(declare, tmp_path):
    outside = tmp_path / "outside"
    members = {**MEMBERS, "../../../../outside": "x", str(outside): "x", "../../../tiny-WCC": "x"}
    datasets.fetch(
        declare(
            good(tar_of(members, [("tiny.e", str(outside)), ("tiny-PR", str(outside))])), **TINY
        )
    )
    assert sorted(path.name for path in tmp_path.iterdir()) == ["cache", "tiny.yaml"]
    assert [name for name in cached(tmp_path) if not name.startswith("tiny/files/")] == [
        "tiny",
        "tiny/files",
        "tiny/tiny.tar.zst",
    ]
    assert not any(path.is_symlink() for path in tmp_path.rglob("*"))


def test_an_archive_at_hand_and_the_commands(declare, server, cli, tmp_path):
    name = declare(good(SNAP))
    (tmp_path / "mine.gz").write_bytes(SNAP + b"\0")
    assert cli("dataset", "path", name).status == 1
    assert "[checksum-mismatch]" in cli("dataset", "fetch", name, "--archive", "mine.gz").err
    (tmp_path / "mine.gz").write_bytes(SNAP)
    assert cli("dataset", "fetch", name, "--archive", "mine.gz") == cli("dataset", "path", name)
    assert (datasets.load(name).size, server.requests) == (3, 0)
    assert "875,713 nodes" in cli("dataset", "list").out


def test_a_progress_bar_on_a_terminal(declare, monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True, raising=False)
    datasets.fetch(declare(good(SNAP)))
    assert f"{len(SNAP)}/{len(SNAP)} bytes" in capsys.readouterr().err
