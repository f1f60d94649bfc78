"""`shapegen docs DIR TARGET`, which renders only some shapes."""

import pytest

VEE = "build: {order: 3, edges: [[0, 1], [0, 2]]}\ninvariants: {size: 2}"


@pytest.mark.slow
def test_a_preview_has_only_the_named_shape(cli, manifest, tmp_path):
    outcome = cli("docs", "preview", str(manifest(VEE)))
    assert outcome.status == 0
    assert outcome.out == "Rendered 1 shape. Open preview/shapes/own.shape.html\n"
    assert [page.name for page in tmp_path.glob("preview/shapes/*")] == ["own.shape.html"]
    assert '"own.shape()"' in (tmp_path / "preview/search/values.js").read_text()


def test_a_faulty_manifest_renders_nothing(cli, manifest, tmp_path):
    outcome = cli("docs", "preview", str(manifest("build: {order: n}")))
    assert outcome.status == 2
    assert "unknown name 'n'" in outcome.err
    assert not (tmp_path / "preview").exists()


def test_a_manifest_in_place_of_the_folder_gets_the_right_command(cli, manifest):
    manifest(VEE)
    outcome = cli("docs", "shape.yaml")
    assert outcome.status == 2
    assert "`shapegen docs preview shape.yaml`" in outcome.err
