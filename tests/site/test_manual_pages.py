"""The parts of the site that are the same for any shapes: the manual, the API and the questions."""

import html
import inspect
import re
import shlex
import sys

import pytest
from site_support import Page, assert_links_are_sound
from support import ROOT, python

import shapegen as sg
from shapegen.site import render_site
from shapegen.site.api import public_modules
from shapegen.site.code_blocks import code_block
from shapegen.site.docstrings import parts_of
from shapegen.site.links import Links
from shapegen.site.manual import ManualPage, manual_pages, reading_order
from shapegen.site.markdown import parse, sections_of
from shapegen.site.pages import make_pages
from shapegen.site.prose import manual_html
from shapegen.site.questions import question_pages
from shapegen.site.search_entries import search_entries
from shapegen.verify.case_counts import case_counts_of

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return render_site([sg.shape("gear")], tmp_path_factory.mktemp("site")).parent.resolve()


@pytest.fixture(scope="module")
def pages(site):
    return {path: Page(path) for path in site.rglob("*.html")}


@pytest.fixture(scope="module")
def rendered():
    """From Markdown to its HTML, as a page of the manual of a site with three shapes."""
    shapes = [sg.shape(name) for name in ("gear", "path", "half-graph")]
    links = Links(make_pages(zip(shapes, case_counts_of(shapes), strict=True)))

    def render(text, source="guide.md"):
        tokens = parse(text)
        return str(manual_html(ManualPage(source, tokens, sections_of(tokens)), links))

    return render


def addresses(text):
    return re.findall(r'(?:href|src)="([^"]*)"', text)


def test_no_link_is_dead_even_in_a_site_of_one_shape(pages):
    assert len(pages) > len(manual_pages()) + len(question_pages())
    assert_links_are_sound(pages)


def test_each_search_entry_leads_to_its_place(site, pages):
    entries = search_entries()
    assert {entry.kind for entry in entries} == {"manual", "api", "question"}
    for entry in entries:
        path, _, anchor = entry.path.partition("#")
        assert entry.title in pages[site / path].text, entry
        assert not anchor or anchor in pages[site / path].values("id"), entry


def test_the_menu_has_every_page_in_the_order_of_the_contents():
    order = [page.source for page in reading_order()]
    assert sorted(order) == sorted(manual_pages())
    contents = (ROOT / "docs" / "index.md").read_text(encoding="utf-8")
    listed = re.findall(r"^- \[.*?\]\(([\w-]+\.md)\)", contents, re.MULTILINE)
    assert [source for source in order if source in listed] == list(dict.fromkeys(listed))
    assert order[order.index("survey.md") + 1].startswith("bugs/")


def test_anchors_are_those_of_github():
    text = "# A `b_c`, d!\n## Use\n## Use\n## Use 1\n## Erdős & `--max-order`"
    anchors = [section.anchor for section in sections_of(parse(text))]
    assert anchors == ["a-b_c-d", "use", "use-1", "use-1-1", "erdős----max-order"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[a](usage.md#b)", ["../manual/usage.html#b"]),
        ("[a](bugs/scipy.md)", ["../manual/bugs/scipy.html"]),
        ("[a](../catalogue/classic/gear.yaml)", ["../shapes/classic.gear.html#manifest"]),
        ("[a](../schemas/shape.schema.json)", ["../schemas/shape.schema.json"]),
        ("[a](https://example.org/b)", ["https://example.org/b"]),
        ("![a](gallery.png)", ["../manual/gallery.png"]),
        ("[a](../tools/run.py) [b](../catalogue/classic/wheel.yaml)", []),
        ("![a](https://example.org/b.png)", []),
        ("`half-graph`", ["../shapes/classic.half-graph.html"]),
        ("`classic.path(n=3)`", ["../shapes/classic.path.html"]),
        ("`sg.build(shape)`", ["../api/shapegen.html#build"]),
        ("`path` `build` `shortest_path`", []),
        ("[`half-graph`](usage.md)", ["../manual/usage.html"]),
    ],
)
def test_where_a_link_leads(rendered, text, expected):
    assert addresses(rendered(text)) == expected


def test_a_link_to_a_file_that_is_not_shipped_keeps_its_text(rendered):
    assert rendered("[the `<b>` tool](../tools)") == "<p>the <code>&lt;b&gt;</code> tool</p>\n"


@pytest.mark.parametrize(
    ("language", "text", "copied"),
    [
        ("pycon", ">>> if a < 1:\n...     b\n'<b>'\n...\n>>> c\n1\n", "if a < 1:\n    b\nc"),
        ("console", '$ a \\\n  "b"\n# output\n$ c\n', 'a \\\n  "b"\nc'),
        ("console", "$ cat > a <<'END'\n$ b\n\nEND\nc\n", "cat > a <<'END'\n$ b\n\nEND"),
    ],
)
def test_a_session_is_shown_whole_and_copied_without_prompts_or_output(language, text, copied):
    block = str(code_block(text, language))
    assert html.unescape(re.search(r'data-copy="([^"]*)"', block)[1]) == copied
    code = re.search("<code>(.*)</code>", block, re.DOTALL)[1]
    assert html.unescape(re.sub("<[^>]*>", "", code)) == text.rstrip("\n")


def test_the_reference_agrees_with_the_imported_library():
    for module in public_modules():
        imported = getattr(sg, module.name.partition(".")[2], sg)
        exported = {name for name in imported.__all__ if callable(getattr(imported, name))}
        assert {entry.name for entry in module.entries} == exported
        for entry in module.all_entries():
            value = imported
            for name in entry.name.split("."):
                value = getattr(value, name)
            assert entry.docstring == inspect.cleandoc(value.__doc__), entry.name
            if entry.kind != "property" and entry.signature:
                parameters = [
                    name for name in inspect.signature(value).parameters if name != "self"
                ]
                assert re.findall(r"(\w+): ", entry.signature) == parameters, entry.name


def test_a_docstring_is_split_into_its_parts():
    text = "Do.\n\nArgs:\n    a: One,\n        as: two.\n    **b: Three.\n\nMore.\n\nExample:\n    >>> 1\n    1"
    assert parts_of(text) == [
        ("", "Do.", []),
        ("Arguments", "", [("a", "One, as: two."), ("**b", "Three.")]),
        ("", "More.", []),
        ("Example", ">>> 1\n1", []),
    ]


def test_the_site_is_the_same_without_any_extra(site, tmp_path):
    program = """
import pathlib, sys
for name in "hypothesis pytest numba pyarrow pooch dask igraph rustworkx networkit".split():
    sys.modules[name] = None  # which makes its import fail
import shapegen as sg, shapegen.site
sg.site.render_site([sg.shape("gear")], pathlib.Path(sys.argv[1]))
"""
    python("-c", program, tmp_path)
    assert (tmp_path / ".shapegen-site").read_text() == (site / ".shapegen-site").read_text()


def test_each_question_shows_an_example_that_its_judge_accepts(site, pages):
    for question in question_pages().values():
        assert question.example, f"give {question.name} an example in site/worked_examples.py"
        program = pages[site / question.path].samples[0]
        assert f'"{question.name}"' in program
        exec(program, {})


@pytest.mark.parametrize("name", ["shortest_path", "topological_order", "isomorphic"])
def test_the_command_to_copy_reaches_the_program(name, cli):
    _shapegen, *words = shlex.split(question_pages()[name].shell_call)
    position = words.index("./my_program")
    words[position : position + 1] = [sys.executable, "-Sc", "print(99)"]
    outcome = cli(words[0], "--max-order", "2", *words[1:])
    assert outcome.status == 1
    assert f"{name} is wrong" in outcome.out


def test_a_question_and_a_measure_link_to_their_bugs(site, pages):
    links = pages[site / "questions" / "min_cut.html"].values("href")
    assert any(link.startswith("../manual/bugs/igraph.html#mincut") for link in links)
    assert "../manual/replay.html" in pages[site / "measures" / "chordal.html"].values("href")
