"""Folders of parts: their readers, their faults, and a real Dask cluster on loopback."""

import csv
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path
from types import SimpleNamespace

import dask.dataframe
import distributed
import duckdb
import fsspec
import numpy as np
import pyarrow.parquet
import pytest
from support import refusal

import shapegen as sg

RECIPE = "rgg(n=140000, radius=0.003, weighted=true)"
LARGE = "erdos-renyi-nm(n=1000000, m=24000000)"


def contents(folder):
    return {
        str(path.relative_to(folder)): path.read_bytes()
        for path in Path(folder).rglob("*")
        if path.is_file()
    }


def wait_for(holds):
    deadline = time.monotonic() + 120
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def test_three_readers_get_the_graph(cli, small_pieces):
    assert cli("build", RECIPE, "-o", "out", "--parts", 3).status == 0
    graph = sg.build(RECIPE)
    rows = np.column_stack([graph.edges, graph.weights])
    for table in (
        pyarrow.parquet.read_table("out").to_pandas(),
        duckdb.sql("select * from 'out/*.parquet'").df(),
        dask.dataframe.read_parquet("out").compute(scheduler="sync"),
    ):
        assert list(table) == ["source", "target", "weight"]
        assert np.array_equal(table.to_numpy(), rows)
    nodes = duckdb.sql("select * from read_parquet('out/_nodes-*')").df()
    assert np.array_equal(nodes, np.column_stack([range(graph.order), *graph.node_data.values()]))
    assert "6 checksums; order" in cli("verify", "out").out


@pytest.mark.parametrize("format", ["edgelist", "csv", "neo4j"])
@pytest.mark.parametrize(
    "recipe", ["weighted(graph=petersen())", "sbm(sizes=[200, 300], p=[[0.3, 0], [0, 0.1]])"]
)
def test_text_parts(cli, small_pieces, format, recipe):
    graph, index = sg.build(recipe), sg.write_parts(recipe, "a [b]*", format=format, parts=4)

    def rows(at, skipped, delimiter):
        texts = (Path("a [b]*", part["files"][at]["file"]).read_text() for part in index["parts"])
        return [
            row
            for text in texts
            for row in csv.reader(text.splitlines()[skipped:], delimiter=delimiter)
        ]

    edges = rows(0, format == "csv", " " if format == "edgelist" else ",")
    assert [[int(end) for end in row[:2]] for row in edges] == graph.edges.tolist()
    assert graph.weights is None or [int(row[-1]) for row in edges] == graph.weights.tolist()
    (column,) = graph.node_data.values()
    assert [(int(row[0]), row[-1]) for row in rows(1, format != "neo4j", ",")] == [
        *enumerate(map(str, column))
    ]
    if format == "neo4j":
        header = Path("a [b]*/_relationships-header.csv").read_text()
        assert (
            header
            == ":START_ID,:END_ID,:TYPE" + ",weight:long" * (graph.weights is not None) + "\n"
        )
    assert cli("verify", "a [b]*").status == 0


def test_parts_are_about_equal_and_free_of_repeats(tmp_path):
    sizes = [part["edges"] for part in sg.write_parts("rmat(scale=19)", tmp_path, parts=4)["parts"]]
    assert max(sizes) < 1.2 * min(sizes)
    distinct = duckdb.execute(
        "select count(distinct (source::bigint << 32) + target) from read_parquet(?)",
        [f"{tmp_path}/*.parquet"],
    )
    assert distinct.fetchone()[0] == sum(sizes)


def test_single_parts_in_any_order_and_repairs_give_the_same_bytes(cli, small_pieces):
    arguments = ["build", RECIPE, "--parts", 4, "-o"]
    cli(*arguments, "whole", "--threads", 1)
    for part in (3, 0, 2, 1):
        assert cli("verify", "jobs").status
        assert cli(*arguments, "jobs", "--part", part).status == 0
    assert contents("jobs") == contents("whole")
    kept = Path("jobs/part-00000.parquet").stat().st_ino
    Path("jobs/part-00001.parquet").unlink()
    os.truncate("jobs/_nodes-00002.pqt", 10)
    (flipped := Path("jobs/part-00003.parquet")).write_bytes(b"x" + flipped.read_bytes()[1:])
    shutil.rmtree("jobs/_work")
    status, out, _ = cli("verify", "jobs")
    assert (
        status,
        [word in out for word in ("is missing", "has 10 bytes", "checksum is wrong")],
    ) == (1, [True] * 3)
    assert cli(*arguments, "jobs").status == 0
    assert (contents("jobs"), Path("jobs/part-00000.parquet").stat().st_ino) == (
        contents("whole"),
        kept,
    )


def test_verify_holds_the_parts_to_the_invariants(cli):
    sg.write_parts("cycle(n=12)", "out", parts=2)
    assert "min_degree" in cli("verify", "out").out
    index = Path("out/_index.json")
    index.write_text(
        index.read_text().replace("cycle(n=12", "star(n=12").replace(", directed=false", "")
    )
    status, out, _ = cli("verify", "out")
    assert (status, "size is wrong" in out, "degrees is wrong" in out) == (1, True, True)
    index.write_text(index.read_text().replace("part-00001", "../secret"))
    assert "damaged" in cli("verify", "out").err


def test_another_output_is_refused(tmp_path):
    sg.write_parts("cycle(n=12)", tmp_path / "out", parts=2)
    before = contents(tmp_path)
    for recipe, options in (
        ("cycle(n=13)", {"parts": 2}),
        ("cycle(n=12)", {}),
        ("cycle(n=12)", {"format": "csv"}),
    ):
        assert refusal(sg.write_parts, recipe, tmp_path / "out", **options).code == "folder-in-use"
    assert refusal(sg.write_parts, "cycle(n=12)", tmp_path).code == "folder-in-use"
    assert contents(tmp_path) == before


def test_any_file_system():
    index = sg.write_parts("petersen", "memory://shapegen-test", format="edgelist", parts=2)
    assert (
        fsspec.filesystem("memory").cat_file("shapegen-test/part-00001.txt").count(b"\n")
        == index["parts"][1]["edges"]
    )


def test_estimates_and_too_little_disk(cli, monkeypatch, small_pieces):
    out = cli("build", "gnm", "n=50000", "m=400000", "--dry-run").out
    cli("build", "gnm", "n=50000", "m=400000", "-o", "g.txt")
    assert out.split()[:2] == ["edges", "400,000"]
    assert float(out.split()[4]) * 2**20 == pytest.approx(Path("g.txt").stat().st_size, rel=0.1)
    assert "built whole" in cli("build", "barabasi-albert", "n=10**9", "--dry-run").out
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=10**9))
    for options in (
        ["-o", "out", "--parts", 9],
        ["-o", "out/"],
        ["-o", "big.txt"],
        ["-o", "big.txt.gz"],
    ):
        assert "out-of-disk" in cli("build", "rmat", "scale=30", *options).err
    monkeypatch.setattr(os, "fstatvfs", lambda _: SimpleNamespace(f_bavail=1, f_frsize=4096))
    assert (
        "out-of-disk" in cli("build", "rmat", "scale=14").err
    )  # pytest has redirected the output into a file
    assert os.listdir() == ["g.txt"]


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    sg.write_parts(LARGE, folder := tmp_path_factory.mktemp("parts"), parts=8)
    return {name: hash(data) for name, data in contents(folder).items()}


def assert_sound(folder, undisturbed, is_complete):
    found = {
        name: hash(data)
        for name, data in contents(folder).items()
        if is_complete or "partial" not in name
    }
    assert found.items() <= undisturbed.items()
    assert (found == undisturbed) == is_complete


@pytest.mark.parametrize("fault", ["SIGKILL", "SIGINT", "full disk"])
def test_a_run_that_was_cut_off_is_finished(tmp_path, undisturbed, fault):
    command = [
        sys.executable,
        "-m",
        "shapegen",
        "build",
        LARGE,
        "--parts",
        "8",
        "--threads",
        "2",
        "-o",
        tmp_path,
    ]
    if fault == "full disk":  # a limit on a file's size makes a write fail midway, as that does
        sg.write_parts(LARGE, tmp_path, parts=8, part=0)
        done = subprocess.run(
            ["sh", "-c", 'ulimit -f 4000; exec "$@"', "-", *command], capture_output=True, text=True
        )
        assert (done.returncode, "keeps the good parts" in done.stderr) == (2, True)
    else:
        with subprocess.Popen(
            command, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
        ) as process:
            wait_for(
                lambda: (
                    any(tmp_path.glob("_work/part-00002*"))
                    or (tmp_path / "part-00002.parquet").exists()
                )
            )
            process.send_signal(getattr(signal, fault))
    assert fault == "SIGKILL" or not any(tmp_path.rglob("*.partial"))
    assert_sound(tmp_path, undisturbed, is_complete=False)
    sg.write_parts(LARGE, tmp_path, parts=8)
    assert_sound(tmp_path, undisturbed, is_complete=True)


@pytest.fixture(scope="module")
def client():
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "worker_dashboard_address": "127.0.0.1:0",
    }
    with (
        distributed.LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
            **options,
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


def test_a_cluster(client, cli, manifest, undisturbed):
    """One test, as starting the workers takes seconds."""
    Path("own.py").write_text("import shapegen\ndef ring(n): return shapegen.build('cycle', n=n)")
    manifest(
        "knobs: {n: {type: int, min: 3, max: 99, default: 5}}\nbuild: {function: 'own:ring'}",
        "own.ring",
    )
    for count in (2, 3):  # the workers must not keep the first
        manifest(f"build: {{graph: 'copies(ring(n=7), {count})'}}", "own.rings")
        options = ["-c", ".", "--trust-code", "--parts", 3, "--scheduler", client.scheduler.address]
        status, out, err = cli("build", "rings", *options, "-o", f"rings{count}")
        assert (status, out) == (0, f"rings{count} holds {7 * count} edges in 3 parts\n"), err
    assert list(json.loads(Path("rings3/_index.json").read_text())["manifests"]) == [
        "own.ring",
        "own.rings",
    ]

    worker, pid = next(iter(client.run(os.getpid).items()))
    client.run(exec, "import shapegen.sampling.rng as s; s.STREAM_VERSION += 1", workers=[worker])
    error = refusal(sg.write_parts, "petersen", "refused", scheduler=client)
    assert (error.code, worker in error.message, Path("refused").exists()) == (
        "stream-version",
        True,
        False,
    )
    client.run(exec, "import shapegen.sampling.rng as s; s.STREAM_VERSION -= 1", workers=[worker])

    def kill_midway():
        wait_for(lambda: any(Path("large").glob("part-*")))
        os.kill(pid, signal.SIGKILL)

    (killer := threading.Thread(target=kill_midway)).start()
    sg.write_parts(LARGE, "large", parts=8, scheduler=client)
    killer.join()
    assert pid not in client.run(os.getpid, on_error="ignore").values()
    assert_sound("large", undisturbed, is_complete=True)
