"""Runs that are killed or fail midway, here and on a real Dask cluster on loopback."""

import json
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest
from support import refusal

import shapegen as sg

pytestmark = pytest.mark.slow

# Large enough that a run can be caught midway.
LARGE = "erdos-renyi-nm(n=1000000, m=24000000)"


def file_hashes(folder):
    files = [path for path in Path(folder).rglob("*") if path.is_file()]
    return {str(path.relative_to(folder)): hash(path.read_bytes()) for path in files}


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    """The files of a run that nothing interrupted."""
    folder = tmp_path_factory.mktemp("parts")
    sg.write_parts(LARGE, folder, parts=8)
    return file_hashes(folder)


def build_command(folder):
    options = ["--parts", "8", "--threads", "2", "-o", folder]
    return [sys.executable, "-m", "shapegen", "build", LARGE, *options]


def assert_unfinished_and_resumable(folder, undisturbed):
    whole_files = {
        name: value for name, value in file_hashes(folder).items() if "partial" not in name
    }
    assert whole_files.items() < undisturbed.items()
    sg.write_parts(LARGE, folder, parts=8)
    assert file_hashes(folder) == undisturbed


@pytest.mark.parametrize("signal_name", ["SIGKILL", "SIGINT"])
def test_a_run_that_was_cut_off_is_finished(tmp_path, undisturbed, signal_name):
    def heed_interrupts():  # a background job inherits a handler that ignores them
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    def has_begun_the_third_part():
        return any(tmp_path.glob("_work/part-00002*")) or any(tmp_path.glob("part-00002*"))

    with subprocess.Popen(build_command(tmp_path), preexec_fn=heed_interrupts) as process:
        wait_for(has_begun_the_third_part)
        process.send_signal(getattr(signal, signal_name))
    if signal_name == "SIGINT":
        assert not any(tmp_path.rglob("*.partial"))
    assert_unfinished_and_resumable(tmp_path, undisturbed)


def test_a_run_that_filled_the_disk_is_finished(tmp_path, undisturbed):
    sg.write_parts(LARGE, tmp_path, parts=8, part=0)
    # A limit on a file's size makes a write fail midway, as a full disk does.
    limited = ["sh", "-c", 'ulimit -f 4000; exec "$@"', "-", *build_command(tmp_path)]
    done = subprocess.run(limited, capture_output=True, text=True)
    assert done.returncode == 2
    assert "keeps the good parts" in done.stderr
    assert not any(tmp_path.rglob("*.partial"))
    assert_unfinished_and_resumable(tmp_path, undisturbed)


@pytest.fixture(scope="module")
def client():
    import distributed  # slow to import, and the quick tests do without it

    cluster = distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    )
    with cluster, distributed.Client(cluster, set_as_default=False) as client:
        yield client


def test_a_cluster(client, cli, manifest, undisturbed):
    """One test, as starting the workers takes seconds."""
    assert_workers_get_the_users_shapes(client, cli, manifest)
    assert_another_stream_version_is_refused(client)
    assert_a_killed_worker_does_no_harm(client, undisturbed)


def assert_workers_get_the_users_shapes(client, cli, manifest):
    # The user's module has the name of a built-in one, and has to win on the workers too.
    Path("growth.py").write_text(
        "import shapegen\ndef ring(n): return shapegen.build('cycle', n=n)"
    )
    knobs = "knobs: {n: {type: int, min: 3, max: 99, default: 5}}\n"
    manifest(knobs + "build: {function: 'growth:ring'}", "own.ring")
    options = ["-c", ".", "--trust-code", "--parts", 3, "--scheduler", client.scheduler.address]
    for count in (2, 3):  # the workers must not keep the first manifest
        manifest(f"build: {{graph: 'copies(ring(n=7), {count})'}}", "own.rings")
        status, out, err = cli("build", "rings", *options, "-o", f"rings{count}")
        assert (status, out) == (0, f"rings{count} holds {7 * count} edges in 3 parts\n"), err
    index = json.loads(Path("rings3/_index.json").read_text())
    assert list(index["manifests"]) == ["own.ring", "own.rings"]


def assert_another_stream_version_is_refused(client):
    worker = min(client.nthreads())
    client.run(exec, "import shapegen.sampling.rng as s; s.STREAM_VERSION += 1", workers=[worker])
    error = refusal(sg.write_parts, "petersen", "refused", scheduler=client)
    assert error.code == "stream-version"
    assert worker in error.message
    assert not Path("refused").exists()
    client.run(exec, "import shapegen.sampling.rng as s; s.STREAM_VERSION -= 1", workers=[worker])


def assert_a_killed_worker_does_no_harm(client, undisturbed):
    pid = min(client.run(os.getpid).values())

    def kill_midway():
        wait_for(lambda: any(Path("large").glob("part-*")))
        os.kill(pid, signal.SIGKILL)

    killer = threading.Thread(target=kill_midway)
    killer.start()
    sg.write_parts(LARGE, "large", parts=8, scheduler=client)
    killer.join()
    assert pid not in client.run(os.getpid, on_error="ignore").values()
    assert file_hashes("large") == undisturbed
