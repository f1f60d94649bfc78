"""`shapegen verify --sample`, and the progress that long commands show."""

import json
from collections import Counter
from itertools import count
from types import SimpleNamespace

import pytest

import shapegen as sg
from shapegen.cli.progress import progress_bar, with_progress
from shapegen.verify.sample import sample_of

NAMES = ["path", "cycle", "star", "wheel", "complete", "petersen", "k1", "k2", "empty"]


def test_the_families_take_turns_whatever_the_order():
    shapes = [sg.shape(name) for name in NAMES]
    five = sample_of(shapes, 5)
    assert Counter(shape.family for shape in five) == {"classic": 2, "specials": 1, "trivial": 2}
    assert sample_of(shapes[::-1], 5) == five[::-1]
    assert set(sample_of(shapes, 3)) < set(five)
    assert sample_of(shapes, 100) == shapes


@pytest.mark.slow
def test_the_command_says_that_it_took_a_sample(cli):
    outcome = cli("verify", "k1", "k2", "empty", "--sample", "2")
    assert outcome.out.count("ok  ") == 2
    assert outcome.out.endswith("This was a sample: 2 of 3 shapes.\n")
    record = json.loads(cli("verify", "k1", "k2", "--sample", "1", "--json").out)
    assert (len(record["shapes"]), record["sampled_from"]) == (1, 2)
    assert "sample" not in cli("verify", "k1", "--sample", "2").out
    assert cli("verify", "--sample", "0").status == 2


def test_a_log_gets_an_announcement_and_then_a_line_now_and_again(capfd, monkeypatch):
    seconds = count(step=0.5)
    monkeypatch.setattr("shapegen.cli.progress.time", SimpleNamespace(monotonic=seconds.__next__))
    assert list(with_progress(range(3), "Verifying")) == [0, 1, 2]
    assert capfd.readouterr() == ("", "")
    assert list(with_progress(range(30), "Verifying")) == list(range(30))
    assert capfd.readouterr() == ("", "Verifying 30 shapes ...\nVerifying: 20 of 30 shapes done\n")


def test_a_long_check_leaves_lines_in_a_log(capfd, monkeypatch):
    seconds = count(step=1)
    monkeypatch.setattr("shapegen.cli.progress.time", SimpleNamespace(monotonic=seconds.__next__))
    with progress_bar("Checking size") as progress:
        for done in range(25):
            progress(done, 15 if done < 15 else None)
    assert capfd.readouterr() == ("", "Checking size: 9 of 15 done\nChecking size: 19 done\n")
