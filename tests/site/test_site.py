"""The site's files. test_browser.py uses them as a visitor does."""

import json
import os
import re
import shlex
from html.parser import HTMLParser
from urllib.parse import urlsplit

import jsonschema
from support import ROOT, python, refusal

import shapegen as sg
from shapegen.measures import MEASURES
from shapegen.site import render_site
from shapegen.verify.case_counts import counts_of
from shapegen.verify.harness import verify_shape


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text, self.blocks = [], "", []
        self.in_block = False
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        self.blocks += [""] if tag == "pre" else []
        self.in_block |= tag == "pre"

    def handle_endtag(self, tag):
        self.in_block &= tag != "pre"

    def handle_data(self, data):
        self.text += data
        if self.in_block:
            self.blocks[-1] += data

    def values(self, key):
        return [attributes[key] for _, attributes in self.tags if key in attributes]


def exported(folder):
    return {
        shape["name"]: shape
        for shape in json.loads((folder / "catalogue.json").read_text())["shapes"]
    }


def test_the_whole_site(cli, tmp_path):
    assert cli("docs", "site").status == 0
    folder = (tmp_path / "site").resolve()
    pages = {path: Page(path) for path in folder.rglob("*.html")}
    for path, page in pages.items():
        assert not any(urlsplit(address).netloc for address in page.values("src")), (
            "a page needs the network"
        )
        for link in map(urlsplit, {*page.values("href"), *page.values("src")}):
            if not link.scheme:
                linked = (path.parent / link.path).resolve() if link.path else path
                assert linked.is_file(), (path, link)
                assert not link.fragment or link.fragment in pages[linked].values("id")
    assert all(folder / "measures" / f"{name}.html" in pages for name in MEASURES)
    assert all(name in pages[folder / "datasets.html"].text for name in sg.datasets.names())
    schema = json.loads((ROOT / "schemas/catalogue.schema.json").read_text())
    jsonschema.validate(json.loads((folder / "catalogue.json").read_text()), schema)

    records, linked = exported(folder), set(pages[folder / "index.html"].values("href"))
    for shape in sg.shapes():
        record = records[shape.name]
        page, first = pages[folder / record["page"]], record["figures"][0]
        assert record["page"] in linked
        shown = [shape.summary, *shape.knobs, *(item.title for item in shape.references)]
        assert all(text in page.text for text in (*shown, *(peer.call for peer in shape.peers)))
        assert all(invariant["checked"] for invariant in record["invariants"])
        assert ("plot" in page.values("class")) == shape.seeded, shape.name
        assert not re.search(
            r"\bnan\b",
            " ".join([*page.values("d"), (folder / first["picture"]).read_text("utf-8")]),
        )

        # The calls to paste, and the download, give the graph of the picture.
        exec(page.blocks[0], names := {})
        assert names["g"].recipe == first["recipe"]
        assert f"recipe: {first['recipe']}\n" in cli(*shlex.split(page.blocks[1])[1:]).out
        assert sg.read(folder / first["graphml"]).edges.tolist() == names["g"].edges.tolist()
        assert page.blocks[-1] == (
            ROOT / "catalogue" / shape.family / f"{shape.short_name}.yaml"
        ).read_text("utf-8")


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


def test_a_property_that_ends_just_beyond_the_sweep_is_not_claimed(manifest, tmp_path):
    shape = sg.load_shape(manifest("""
        knobs: {n: {type: int, min: 1, default: 4, sweep: [1, 4]}}
        build: {graph: complete(n=n)}
        invariants: {order: n, planar: n <= 4, chordal: true}
    """))  # fmt: skip
    assert exported(render_site([shape], tmp_path).parent)["own.shape"]["properties"] == ["chordal"]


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
        == [6, 2]
    )
    assert "fails" not in Page(tmp_path / record["page"]).text
    render_site([sg.load_shape(manifest(text.replace("SIZE", "1")))], tmp_path)
    assert "size is wrong" in Page(tmp_path / record["page"]).text
    assert not exported(tmp_path)["own.shape"]["verified"]


def test_each_run_gives_the_same_bytes(tmp_path):
    program = """
import pathlib, sys, shapegen as sg
from shapegen.site import render_site
render_site({shape.family: shape for shape in sg.shapes()}.values(), pathlib.Path(sys.argv[1]))
"""
    for run in "12":
        python("-c", program, tmp_path / run, env={**os.environ, "PYTHONHASHSEED": run})
    first, second = (
        {str(p.relative_to(tmp_path / run)): p.read_bytes() for p in (tmp_path / run).rglob("*.*")}
        for run in "12"
    )
    assert len(first) > 100
    assert first == second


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
    assert page.text.count(text) - page.blocks[-1].count(text) == 13
    for page in map(Page, folder.rglob("*.html")):
        assert all("src" in attributes for tag, attributes in page.tags if tag == "script")
        assert not page.values("onload")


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
