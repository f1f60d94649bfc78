"""The site's files. test_browser.py uses them as a visitor does."""

import json
import os
import re
import shlex

import jsonschema
import pytest
from site_support import Page, assert_links_are_sound
from support import ROOT, python, refusal

import shapegen as sg
from shapegen.drawing import can_draw
from shapegen.expressions.typeset import typeset_name
from shapegen.measures import MEASURES
from shapegen.models.common import caveats
from shapegen.registry.names import builtin_names
from shapegen.site import render_site
from shapegen.verify.case_counts import counts_of
from shapegen.verify.harness import verify_shape


def exported(folder):
    shapes = json.loads((folder / "catalogue.json").read_text())["shapes"]
    return {shape["name"]: shape for shape in shapes}


def read_files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


@pytest.mark.slow
def test_the_whole_site(cli, tmp_path):
    """One test, as rendering takes many seconds."""
    rendering = cli("docs", "site")
    assert rendering.status == 0
    # Standard error has the progress, and no warning.
    assert {line.split()[0].rstrip(":") for line in rendering.err.splitlines()} == {
        "Describing",
        "Drawing",
    }
    folder = (tmp_path / "site").resolve()
    pages = {path: Page(path) for path in folder.rglob("*.html")}
    assert_links_are_sound(pages)
    assert all(folder / "measures" / f"{name}.html" in pages for name in MEASURES)
    assert all(name in pages[folder / "datasets.html"].text for name in sg.datasets.names())
    schema = json.loads((ROOT / "schemas/catalogue.schema.json").read_text())
    jsonschema.validate(json.loads((folder / "catalogue.json").read_text()), schema)

    assert_measure_pages_define_their_names(folder)

    records = exported(folder)
    for shape in sg.shapes():
        record = records[shape.name]
        page = pages[folder / record["page"]]
        assert record["page"] in pages[folder / "index.html"].values("href")
        assert all(invariant["checked"] for invariant in record["invariants"])
        assert_page_shows_the_manifest(page, shape)
        html = (folder / record["page"]).read_text("utf-8")
        assert_names_are_defined(html, shape, in_a_table=shape.parameters)
        if is_one_graph_too_large_to_draw(shape):
            assert record["figures"] == []
        else:
            assert_page_gives_its_picture(page, record["figures"][0], folder, cli)


def is_one_graph_too_large_to_draw(shape):
    if shape.knobs:
        return False
    facts = sg.facts(shape)
    return not can_draw(facts["order"], facts["size"])


def assert_measure_pages_define_their_names(folder):
    row = re.compile(
        r'<tr><th scope="row"><a href="../shapes/([^"]+).html#invariants">(.*?)</tr>', re.S
    )
    pairs = set()
    for measure in MEASURES:
        for name, html in row.findall((folder / f"measures/{measure}.html").read_text("utf-8")):
            assert_names_are_defined(html, sg.shape(name))
            pairs.add((name, measure))
    assert pairs == {(one.name, claim.measure) for one in sg.shapes() for claim in one.invariants}


def assert_names_are_defined(html, shape, in_a_table=()):
    """Each name that the typeset formulas show has a definition, unless a loop may bind it."""
    for name in (*shape.parameters, *shape.lets):
        typeset = typeset_name(name)
        symbol = typeset.removeprefix("<math>").removesuffix("</math>")
        # A letter with a subscript is another name.
        is_shown = re.search(f"(?<!<msub>){re.escape(symbol)}", html)
        if is_shown and name not in in_a_table and f"<dt>{typeset}</dt>" not in html:
            assert f"for {name} in" in manifest_text(shape), (shape.name, name)


def manifest_text(shape):
    return (ROOT / "catalogue" / shape.family / f"{shape.short_name}.yaml").read_text("utf-8")


def assert_page_shows_the_manifest(page, shape):
    titles = [reference.title for reference in shape.references]
    peer_calls = [peer.call for peer in shape.peers]
    for text in (shape.summary, *shape.knobs, *titles, *peer_calls):
        assert text in page.text, shape.name
    assert ("plot" in page.values("class")) == shape.seeded, shape.name
    assert page.samples[-1] == manifest_text(shape)


def assert_page_gives_its_picture(page, figure, folder, cli):
    """The calls to paste, and the download, give the graph of the picture."""
    for drawing in (*page.values("d"), (folder / figure["picture"]).read_text("utf-8")):
        assert not re.search(r"\bnan\b", drawing), figure["recipe"]

    program, command = page.samples[:2]
    variables = {}
    with caveats.muted():  # an example may be one that its model warns of
        exec(program, variables)
    graph = variables["g"]
    assert graph.recipe == figure["recipe"]
    _shapegen, *arguments = shlex.split(command)
    assert f"recipe: {figure['recipe']}\n" in cli(*arguments).out
    assert sg.read(folder / figure["graphml"]).edges.tolist() == graph.edges.tolist()


@pytest.mark.slow
@pytest.mark.usefixtures("only_the_catalogue")
def test_the_filters_follow_the_invariants(tmp_path):
    records = exported(
        render_site(map(sg.shape, ["grid", "complete", "petersen", "gnp"]), tmp_path).parent
    )
    assert records["structured.grid"]["properties"] == [
        "connected",
        "bipartite",
        "planar",
        "triangle-free",
    ]
    assert {"regular", "chordal", "hamiltonian"} <= {*records["classic.complete"]["properties"]}
    assert "planar" not in records["classic.complete"]["properties"]
    assert records["specials.petersen"]["kinds"] == ["deterministic"]
    assert records["random.erdos-renyi-np"]["kinds"] == ["random", "directed"]
    assert records["random.erdos-renyi-np"]["properties"] == []
    assert "can be directed" in Page(tmp_path / records["random.erdos-renyi-np"]["page"]).text
    picture = records["specials.petersen"]["figures"][0]["picture"]
    assert (tmp_path / picture).read_text(encoding="utf-8") == sg.build("petersen")._repr_svg_()


@pytest.mark.usefixtures("only_the_catalogue")
def test_a_property_that_ends_just_beyond_the_sweep_is_not_claimed(manifest, tmp_path):
    shape = sg.load_shape(manifest("""
        knobs: {n: {type: int, min: 1, default: 4, sweep: [1, 4]}}
        build: {graph: complete(n=n)}
        invariants: {order: n, planar: n <= 4, chordal: true}
    """))  # fmt: skip
    assert exported(render_site([shape], tmp_path).parent)["own.shape"]["properties"] == ["chordal"]


@pytest.mark.slow
@pytest.mark.usefixtures("only_the_catalogue")
def test_a_users_shape_is_verified_for_its_page(manifest, tmp_path):
    text = """
        knobs: {n: {type: int, min: 0, default: 2, sweep: [0, 5]}}
        build: {order: n}
        invariants: {order: n, size: {is: SIZE, when: n > 3}}
        related: [no-such-shape]
    """
    shape = sg.load_shape(manifest(text.replace("SIZE", "0")))
    record = exported(render_site([shape], tmp_path).parent)["own.shape"]
    assert (
        [invariant["checked"] for invariant in record["invariants"]]
        == counts_of(verify_shape(shape))
        == [6, 6]  # the sweep has two cases of the size, and verify goes on to four more
    )
    assert "fails" not in Page(tmp_path / record["page"]).text
    render_site([sg.load_shape(manifest(text.replace("SIZE", "1")))], tmp_path)
    assert "size is wrong" in Page(tmp_path / record["page"]).text
    assert not exported(tmp_path)["own.shape"]["verified"]


@pytest.mark.slow
def test_each_run_gives_the_same_bytes(tmp_path):
    """This process and a new one differ in the order of sets, and in what they have cached."""
    program = """
import pathlib, sys, shapegen as sg
from shapegen.site import render_site
render_site(map(sg.shape, sys.argv[2:]), pathlib.Path(sys.argv[1]))
"""
    one_of_each_family = {name.partition(".")[0]: name for name in builtin_names()}.values()
    other_hash_seed = "2" if os.environ.get("PYTHONHASHSEED") == "1" else "1"
    environment = {**os.environ, "PYTHONHASHSEED": other_hash_seed}
    python("-c", program, tmp_path / "there", *one_of_each_family, env=environment)
    render_site(map(sg.shape, one_of_each_family), tmp_path / "here")
    files = read_files(tmp_path / "here")
    assert len(files) > 100
    assert files == read_files(tmp_path / "there")


def test_manifest_text_stays_text(manifest, tmp_path):
    text = '</code><script>alert(1)</script> {{ 7 * 7 }} " onload="x &amp;'
    shape = sg.load_shape(manifest(f"""
        description: '{text}'
        tags: ['{text}']
        knobs: {{n: {{type: int, default: 1, summary: '{text}'}}}}
        requires: [{{that: n < 5, message: '{text}'}}]
        build: {{order: 1}}
        node_data: {{label: ['{text}']}}
        invariants: {{order: {{is: 1, note: '{text}'}}}}
        references: [{{title: '{text}', authors: ['{text}'], url: 'https://example.org/"><script>'}}]
        peers: {{'{text}': {{call: '{text}', differs: '{text}'}}}}
        hurts: [{{algorithm: '{text}', counted: '{text}', is: '"<script>" == "x"', note: '{text}'}}]
    """))  # fmt: skip
    folder = render_site([shape], tmp_path / "site").parent
    page = Page(folder / "shapes" / "own.shape.html")
    assert page.text.count(text) - page.samples[-1].count(text) == 13
    for page in map(Page, folder.rglob("*.html")):
        assert all("src" in attributes for tag, attributes in page.tags if tag == "script")
        assert not page.values("onload")


@pytest.mark.slow
@pytest.mark.usefixtures("only_the_catalogue")
def test_only_our_own_files_are_replaced_or_removed(manifest, tmp_path):
    folder = tmp_path / "site"
    render_site([sg.shape("k1"), sg.shape("k2")], folder)
    (folder / "shapes" / "notes.html").write_text("mine")
    render_site([sg.shape("k1")], folder)
    assert sorted(path.name for path in (folder / "shapes").iterdir()) == [
        "notes.html",
        "trivial.k1.html",
    ]
    assert not list(folder.rglob("*k2*"))
    (folder / "index.html").write_text("mine")
    assert refusal(render_site, [sg.shape("k1")], folder).code == "folder-in-use"
    assert (folder / "index.html").read_text() == "mine"
