"""Jobs that meet in one folder, interrupts at awkward moments, and folders that mix two graphs."""

import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import fsspec
import pytest
from support import refusal

import shapegen as sg
from shapegen.large import on_threads, plan, run

# The command, made to wait for a line of input before its first call of one function. So
# real processes meet at the worst moment every time.
PAUSED_COMMAND = """
import importlib, sys, threading
from shapegen.cli import main

module_name, function_name = sys.argv.pop(1).split(":")
module = importlib.import_module(module_name)
original = getattr(module, function_name)

gate = threading.Lock()
has_paused = False

def paused(*arguments):
    global has_paused
    with gate:  # other threads wait too, or they would go on writing during the pause
        if not has_paused:
            has_paused = True
            print("paused", flush=True)
            sys.stdin.readline()
    return original(*arguments)

setattr(module, function_name, paused)
main()
"""
BEFORE_CLAIMING = "shapegen.large.run:claim"
WITH_A_PARTIAL_FILE = "shapegen.large.parts:write_edges"


def recipe(seed):
    return f"gnm(n=60, m=200, seed={seed})"


def paused_job(where, seed, *options):
    arguments = ["build", recipe(seed), "-o", "out", "-f", "csv", "--parts", "2", *options]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    job = subprocess.Popen(
        [sys.executable, "-c", PAUSED_COMMAND, where, *arguments], text=True, **pipes
    )
    assert job.stdout.readline() == "paused\n"
    return job


def finish(*jobs):
    """Let the jobs go on at once. Gives the status and the standard error of each."""
    for job in jobs:
        job.stdin.write("\n")
        job.stdin.flush()
    errors = [job.communicate(timeout=120)[1] for job in jobs]
    return [(job.returncode, error) for job, error in zip(jobs, errors, strict=True)]


def write(seed, folder="out", **options):
    return sg.write_parts(recipe(seed), folder, format="csv", parts=2, **options)


def contents(folder):
    files = [path for path in Path(folder).rglob("*") if path.is_file()]
    return {path.relative_to(folder): path.read_bytes() for path in files}


@pytest.mark.slow
def test_of_two_plans_that_both_found_the_folder_empty_one_wins(cli):
    jobs = [paused_job(BEFORE_CLAIMING, seed, "--part", str(seed)) for seed in (0, 1)]
    outcomes = finish(*jobs)
    statuses = [status for status, _ in outcomes]
    assert sorted(statuses) == [0, 2]
    assert "[folder-in-use]" in outcomes[statuses.index(2)][1]

    winner = statuses.index(0)
    write(winner, part=1 - winner)
    write(winner, "alone")
    assert contents("out") == contents("alone")


@pytest.mark.slow
@pytest.mark.parametrize("part", [0, None])
def test_a_part_that_another_job_finishes_first(cli, part):
    slower = paused_job(WITH_A_PARTIAL_FILE, 0, "--part", "0")
    assert any(Path("out").rglob("*.partial"))
    write(0, part=part)
    assert finish(slower) == [(0, "")]

    write(0)
    write(0, "alone")
    assert contents("out") == contents("alone")


@pytest.mark.slow
def test_a_job_stops_when_its_folder_has_gone_to_another_plan(cli):
    earlier = paused_job("shapegen.large.on_threads:make_part", 0)
    shutil.rmtree("out")
    write(1)
    before = contents("out")
    [(status, error)] = finish(earlier)
    assert (status, "[folder-in-use]" in error) == (2, True)
    assert contents("out") == before


def test_a_plan_that_a_kill_left_empty_is_replaced(cli, monkeypatch):
    monkeypatch.setattr(plan, "_REREADS", 2)
    Path("out/_work").mkdir(parents=True)
    Path("out/_work/plan.json").touch()
    assert write(0) == write(0, "alone")
    assert contents("out") == contents("alone")


def mix_in_part_1(source, target):
    for name in ("part-00001.csv", "_work/receipt-00001.json"):
        shutil.copy(Path(source, name), Path(target, name))


def test_parts_of_two_plans_get_no_index(cli):
    write(1, "other")
    write(0, part=0)
    mix_in_part_1("other", "out")
    assert refusal(write, 0, part=0).code == "folder-in-use"
    assert not Path("out/_index.json").exists()
    assert write(0, part=1) == write(0, "alone")


def forget_plans(folder):
    """Make a folder as the first release wrote it."""
    for path in [*Path(folder).glob("_work/receipt*"), Path(folder, "_index.json")]:
        data = json.loads(path.read_text())
        for receipt in data.get("parts", [data]):
            del receipt["plan"]
        path.write_text(json.dumps(data))


@pytest.mark.parametrize("names_plans", [True, False])
def test_verify_tells_a_mixed_folder_and_a_build_mends_it(cli, names_plans):
    index = write(0)
    index["parts"][1] = write(1, "other")["parts"][1]
    mix_in_part_1("other", "out")
    Path("out/_index.json").write_text(json.dumps(index))
    if not names_plans:
        forget_plans("out")

    status, out, _ = cli("verify", "out")
    assert status == 1
    assert "part-00001.csv: it belongs to another output" in out
    assert "part-00000" not in out

    kept = Path("out/part-00000.csv").stat().st_ino
    assert write(0)["parts"][1] == write(0, "alone")["parts"][1]
    assert Path("out/part-00000.csv").stat().st_ino == kept
    assert cli("verify", "out").status == 0


@pytest.mark.parametrize("format", ["parquet", "edgelist", "csv", "neo4j"])
@pytest.mark.parametrize(
    "graph", ["weighted(graph=petersen())", "rgg(n=30, radius=0.4, weighted=true)", "path(n=2)"]
)
def test_sound_parts_that_name_no_plan_verify(cli, graph, format):
    sg.write_parts(graph, "out", format=format, parts=3)
    forget_plans("out")
    assert cli("verify", "out").status == 0


def test_verify_tells_parts_that_are_out_of_place_or_left_out(cli):
    index = write(0)
    index["parts"] = index["parts"][1:]
    Path("out/_index.json").write_text(json.dumps(index))
    out = cli("verify", "out").out
    assert "lists 1 of 2 parts" in out
    assert "part-00001.csv: the index lists it as part 0" in out


def test_an_interrupt_while_the_thread_starts_stops_the_parts(cli, monkeypatch):
    threads = []

    class InterruptedThread(threading.Thread):
        def start(self):
            threads.append(self)
            raise KeyboardInterrupt

    monkeypatch.setattr(on_threads, "threading", SimpleNamespace(Thread=InterruptedThread))
    with pytest.raises(KeyboardInterrupt):
        write(0)
    threads[0].run()  # as the system would, a moment later
    assert list(contents("out")) == [Path("_work/plan.json")]


def test_an_interrupt_that_a_finalizer_swallows_still_stops_the_parts(cli, monkeypatch):
    def claim_and_lose_an_interrupt(*arguments):
        plan.claim(*arguments)
        with suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(run, "claim", claim_and_lose_an_interrupt)
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert cli("build", recipe(0), "-o", "out", "--parts", 2).status == 130
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, inherited)
    assert list(contents("out")) == [Path("_work/plan.json")]


@pytest.mark.parametrize(
    "name", ["a::b", "a::b1", "x::/y", "g[1]", "*", "a?b#c", "{a,b}", "~", "a%20b", "s3:g"]
)
@pytest.mark.parametrize("prefix", ["", "file://"])
def test_a_local_folder_is_the_one_named(cli, tmp_path, name, prefix):
    place = f"{prefix}{tmp_path}/{name}" if prefix else name
    index = write(0, place)
    assert os.listdir() == [Path(name).parts[0]]
    assert json.loads(Path(name, "_index.json").read_text()) == index
    assert cli("verify", place).status == 0


def test_the_parent_of_a_link_is_that_of_its_target(cli):
    Path("far/inner").mkdir(parents=True)
    Path("link").symlink_to("far/inner")
    write(0, "link/../out")
    assert Path("far/out/_index.json").exists()


def test_names_in_a_url(cli):
    memory = fsspec.filesystem("memory")
    for name in ("names/g1", "names/g[1]", "names/g*"):
        index = write(0, f"memory://{name}")
        assert json.loads(memory.cat_file(f"{name}/_index.json")) == index
        assert cli("verify", f"memory://{name}").status == 0
    assert refusal(write, 0, "memory://names/a::b1").code == "unwritable-file"
    assert not memory.exists("names/a")
    assert "no folder of parts" in cli("verify", "memory://names/none").err
    memory.rm("names", recursive=True)


def test_a_file_is_no_folder(cli):
    Path("out").touch()
    assert refusal(write, 0).code == "folder-in-use"
