"""The records themselves never change."""

import shutil

import pytest

from .record import record
from .records import HERE, PINNED, folder_digest


def test_every_record_is_pinned():
    folders = {path.parent.name for path in HERE.glob("*/python.json")}
    assert folders
    assert folders == set(PINNED)


@pytest.mark.parametrize("release", PINNED)
def test_a_record_matches_its_digest(release):
    assert folder_digest(HERE / release) == PINNED[release]


@pytest.mark.parametrize("release", PINNED)
def test_an_edit_changes_the_digest(release, tmp_path):
    copy = shutil.copytree(HERE / release, tmp_path / "copy")
    (copy / "codes.json").write_text("[]\n")
    assert folder_digest(copy) != PINNED[release]


def test_the_recorder_refuses_to_overwrite(tmp_path):
    with pytest.raises(SystemExit, match="already recorded"):
        record(tmp_path)
    assert list(tmp_path.iterdir()) == []
