import shlex
from html.parser import HTMLParser
from urllib.parse import urldefrag

import pytest
from support import refusal

import shapegen as sg
from shapegen.site import render_site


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


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = render_site(sg.shapes(), tmp_path_factory.mktemp("site")).parent
    return folder, {path: Page(path) for path in folder.rglob("*.html")}


def test_the_whole_site(site, cli):
    folder, pages = site
    for path, page in pages.items():
        assert not page.values("src")
        for target, fragment in (urldefrag(link) for link in page.values("href") if not link.startswith("http")):
            linked = (path.parent / target).resolve() if target else path
            assert linked.is_file()
            assert not fragment or fragment in pages[linked].values("id")

    for shape in sg.shapes():
        assert f"shapes/{shape.name}.html" in pages[folder / "index.html"].values("href")
        page = pages[folder / "shapes" / f"{shape.name}.html"]
        shown = [shape.summary, *shape.knobs, *(item.title for item in shape.references)]
        assert all(text in page.text for text in shown + [claim.statement() for claim in shape.invariants])
        assert page.values("viewbox"), f"{shape.name} needs an example that is small enough to draw"
        assert "nan" not in "".join(page.values("d") + page.values("cx"))

        # The calls to paste give the default graph.
        exec(page.blocks[0], names := {})
        assert names["g"] == sg.build(shape)
        assert f"recipe: {names['g'].recipe}\n" in cli(*shlex.split(page.blocks[1])[1:]).out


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
    """))  # fmt: skip
    page = Page(render_site([shape], tmp_path / "site").parent / "shapes" / "own.shape.html")
    assert page.text.count(text) == 8
    assert "script" not in [tag for tag, _ in page.tags]
    assert not page.values("onload")


def test_only_our_own_files_are_replaced_or_removed(manifest, tmp_path):
    folder = tmp_path / "site"
    render_site([sg.shape("k1"), sg.shape("k2")], folder)
    (folder / "shapes" / "notes.html").write_text("mine")
    render_site([sg.shape("k1")], folder)
    assert sorted(path.name for path in (folder / "shapes").iterdir()) == ["notes.html", "trivial.k1.html"]
    (folder / "index.html").write_text("mine")
    assert refusal(render_site, [sg.shape("k1")], folder).code == "folder-in-use"
    assert (folder / "index.html").read_text() == "mine"
