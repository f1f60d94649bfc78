"""Folders of parts: their formats, their readers, repairs, and what is refused."""

import csv
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import duckdb
import fsspec
import numpy as np
import pyarrow.parquet
import pytest
from support import refusal

import shapegen as sg

RECIPE = "rgg(n=140000, radius=0.003, weighted=true)"


def contents(folder):
    return {
        str(path.relative_to(folder)): path.read_bytes()
        for path in Path(folder).rglob("*")
        if path.is_file()
    }


@pytest.mark.slow
def test_three_readers_get_the_graph(cli, small_chunks):
    import dask.dataframe  # slow to import, and the quick tests do without it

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


@pytest.mark.slow
@pytest.mark.parametrize("format", ["edgelist", "csv", "neo4j"])
@pytest.mark.parametrize(
    "recipe", ["weighted(graph=petersen())", "sbm(sizes=[200, 300], p=[[0.3, 0], [0, 0.1]])"]
)
def test_text_parts(cli, small_chunks, format, recipe):
    graph = sg.build(recipe)
    index = sg.write_parts(recipe, "a [b]*", format=format, parts=4)

    def read_rows(which_file, has_titles, delimiter):
        rows = []
        for part in index["parts"]:
            lines = Path("a [b]*", part["files"][which_file]["file"]).read_text().splitlines()
            rows.extend(csv.reader(lines[1:] if has_titles else lines, delimiter=delimiter))
        return rows

    delimiter = " " if format == "edgelist" else ","
    edges = read_rows(0, has_titles=format == "csv", delimiter=delimiter)
    assert [[int(row[0]), int(row[1])] for row in edges] == graph.edges.tolist()
    if graph.weights is not None:
        assert [int(row[-1]) for row in edges] == graph.weights.tolist()

    nodes = read_rows(1, has_titles=format != "neo4j", delimiter=",")
    (column,) = graph.node_data.values()
    assert [(int(row[0]), row[-1]) for row in nodes] == list(enumerate(map(str, column)))

    if format == "neo4j":
        weight = "" if graph.weights is None else ",weight:long"
        header = Path("a [b]*/_relationships-header.csv").read_text()
        assert header == f":START_ID,:END_ID,:TYPE{weight}\n"
    assert cli("verify", "a [b]*").status == 0


@pytest.mark.slow
def test_parts_are_about_equal_and_free_of_repeats(tmp_path):
    sizes = [part["edges"] for part in sg.write_parts("rmat(scale=19)", tmp_path, parts=4)["parts"]]
    assert max(sizes) < 1.2 * min(sizes)
    distinct = duckdb.execute(
        "select count(distinct (source::bigint << 32) + target) from read_parquet(?)",
        [f"{tmp_path}/*.parquet"],
    )
    assert distinct.fetchone()[0] == sum(sizes)


@pytest.mark.slow
def test_single_parts_in_any_order_and_repairs_give_the_same_bytes(cli, small_chunks):
    arguments = ["build", RECIPE, "--parts", 4, "-o"]
    cli(*arguments, "whole", "--threads", 1)
    for part in (3, 0, 2, 1):
        assert cli("verify", "jobs").status
        assert cli(*arguments, "jobs", "--part", part).status == 0
    assert contents("jobs") == contents("whole")
    kept = Path("jobs/part-00000.parquet").stat().st_ino
    Path("jobs/part-00001.parquet").unlink()
    os.truncate("jobs/_nodes-00002.pqt", 10)
    altered = Path("jobs/part-00003.parquet")
    altered.write_bytes(b"x" + altered.read_bytes()[1:])
    shutil.rmtree("jobs/_work")
    status, out, _ = cli("verify", "jobs")
    assert status == 1
    for problem in ("is missing", "has 10 bytes", "checksum is wrong"):
        assert problem in out

    assert cli(*arguments, "jobs").status == 0
    assert contents("jobs") == contents("whole")
    assert Path("jobs/part-00000.parquet").stat().st_ino == kept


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


@pytest.mark.slow
def test_estimates_and_too_little_disk(cli, monkeypatch, small_chunks):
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
    # pytest has redirected the output into a file.
    assert "out-of-disk" in cli("build", "rmat", "scale=14").err
    assert os.listdir() == ["g.txt"]
