"""What each release wrote can still be read, resumed, rewritten and unpickled."""

import json
import pickle
import shutil
from pathlib import Path

import pytest

import shapegen as sg

from .pickled import behaviour
from .probes import graph_digest, key_paths, losses_allowed, small_catalogue
from .records import HERE, PINNED, recorded


@pytest.fixture(params=PINNED)
def expected(request, tmp_path, monkeypatch):
    """What the release said of its stored things. The working folder is a copy of them."""
    shutil.copytree(HERE / request.param, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return recorded(request.param, "stored")


def succeeded(outcome):
    assert outcome.status == 0, outcome.out + outcome.err
    return outcome.out


def test_graph_files_are_read(expected):
    for file, then in expected["files"].items():
        with losses_allowed():
            graph = sg.read(file)
        assert {"digest": graph_digest(graph), "recipe": graph.recipe} == then, file


def test_finished_parts_verify(expected, cli):
    assert "2 checksums" in succeeded(cli("verify", "parts/finished"))


def test_half_finished_parts_are_resumed(expected, cli):
    then = expected["parts"]["index"]
    [first_part] = Path("parts/half-finished").glob("part-*")
    written_at = first_part.stat().st_mtime_ns

    index = sg.write_parts(
        expected["parts"]["recipe"], "parts/half-finished", format="edgelist", parts=2
    )

    assert first_part.stat().st_mtime_ns == written_at
    assert key_paths(index) >= key_paths(then)
    assert digests_of_parts(index) == digests_of_parts(then)
    succeeded(cli("verify", "parts/half-finished"))


def digests_of_parts(index):
    return [file["sha256"] for part in index["parts"] for file in part["files"]]


@pytest.mark.slow
def test_a_corpus_is_written_again(expected, cli):
    then = json.loads(Path("corpus/index.json").read_bytes())
    with small_catalogue():
        succeeded(cli("corpus", "corpus", *expected["corpus"]["options"]))
    now = json.loads(Path("corpus/index.json").read_bytes())

    assert key_paths(now) >= key_paths(then)
    entries = {entry["file"]: entry for entry in now["graphs"]}
    for entry in then["graphs"]:
        assert entry.items() <= entries[entry["file"]].items()


def test_own_manifests_verify_and_match_their_goldens(expected, cli):
    options = ["--catalogue", "own", "--trust-code"]
    succeeded(cli("verify", *expected["own"], *options))
    succeeded(cli("goldens", *expected["own"], *options, "--dir", "goldens"))


def test_a_declared_dataset_loads_and_is_found_in_its_cache(expected):
    fresh = sg.datasets.load("dataset/tiny.yaml", cache="new-cache", archive="dataset/tiny.txt.gz")
    assert graph_digest(fresh) == expected["dataset"]["digest"]
    # The old cache is only looked into, as loading from one that is no longer found would start a download.
    assert sg.datasets.path("dataset/tiny.yaml", cache="dataset/cache").is_file()


@pytest.mark.slow
def test_a_site_is_rendered_again_with_the_keys_of_its_catalogue(expected, cli):
    old_front_page = Path("site/index.html").read_bytes()
    with small_catalogue():
        succeeded(cli("docs", "site"))

    assert Path("site/index.html").read_bytes() != old_front_page
    assert not Path("site", expected["site"]["stale"]).exists()
    keys = key_paths(json.loads(Path("site/catalogue.json").read_bytes()))
    assert set(expected["site"]["catalogue_keys"]) - keys == set()


def test_pickles_load_and_work(expected):
    for file, then in expected["pickles"].items():
        loaded = pickle.loads(Path(file).read_bytes())
        pickled_again = pickle.loads(pickle.dumps(loaded))
        assert behaviour(loaded) == then, file
        assert behaviour(pickled_again) == then, file
