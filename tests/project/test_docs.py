"""The examples in the README and docs/ are run, and their tables are held to the code."""

import doctest
import re
import shlex
from pathlib import Path
from types import SimpleNamespace

import pytest
from support import ROOT

import shapegen as sg
from shapegen.cli import command
from shapegen.engine.operators import OPERATORS
from shapegen.expressions.functions import FUNCTIONS
from shapegen.manifest.schema import measure_descriptions, shape_schema
from shapegen.registry.names import registered

PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def text_of(page):
    return PAGES[page].read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.parametrize(
    "page", [page for page in PAGES if re.search("```(console|pycon)", text_of(page))]
)
def test_the_examples_give_what_they_show(page, cli, monkeypatch):
    # The site of the whole catalogue has a test of its own, so here it has the page's shapes alone.
    monkeypatch.setattr("shapegen.cli.docs.registry", SimpleNamespace(shapes=registered))
    names = {}
    for language, body in BLOCK.findall(text_of(page)):
        if language == "yaml" and (file := re.match(r"# (\S+\.yaml), added at the end\n", body)):
            path = Path(file[1])
            path.write_text(path.read_text() + body[file.end() :])
        elif language == "yaml" and (
            file := re.match(r"# (\S+\.yaml)(, in place of its last line)?\n", body)
        ):
            path = Path(file[1])
            kept = "".join(path.read_text().splitlines(keepends=True)[:-1]) if file[2] else ""
            path.write_text(kept + body)
        elif language == "console":
            for line, shown in re.findall(
                r"^\$ shapegen (.*)\n((?:[^$].*\n)*)", body, re.MULTILINE
            ):
                status, out, err = cli(*shlex.split(line))
                assert status == (2 if shown.startswith("error:") else int("FAILED" in shown)), err
                if shown.startswith(("warning:", "error:")):
                    out = err + out
                assert all(run in out for run in shown.split("...\n")), out
        elif language == "pycon":
            example, report = doctest.DocTestParser().get_doctest(body, names, page, page, 0), []
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
            assert not runner.run(example, out=report.append, clear_globs=False).failed, "".join(
                report
            )
            names = example.globs


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for target, fragment in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", BLOCK.sub("", text_of(page))
    ):
        path = PAGES[page].parent / target if target else PAGES[page]
        assert path.exists()
        if fragment:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert fragment in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_references_are_complete():
    _, table, _ = re.split(r"<!-- (?:begin|end) measures.*-->", text_of("measures.md"))
    assert re.findall(r"^\| `(\w+)` \| (.*) \|$", table, re.MULTILINE) == [
        *measure_descriptions().items()
    ]
    schema = shape_schema()
    expected = {
        "formulas.md": [f"`{name}(" for name in FUNCTIONS],
        "manifests.md": [f"`{name}(" for name in OPERATORS]
        + [f"`{key}`" for key in (*schema["properties"], *schema["$defs"]["knob"]["properties"])],
        "commands.md": [f"`shapegen {name}" for name in command.commands],
        "index.md": [f"]({page})" for page in PAGES if page not in ("README.md", "index.md")],
    }
    assert [
        (page, word)
        for page, words in expected.items()
        for word in words
        if word not in text_of(page)
    ] == []


def test_the_map_of_the_sources_names_real_shapes_and_knobs():
    calls = re.findall(r"`([a-z][a-z0-9-]*)\(([^)]*)\)`", text_of("sources.md"))
    ours = [(sg.shape(name), knobs) for name, knobs in calls if name != "smallgraph"]
    assert len(ours) > 70
    for shape, knobs in ours:
        assert {knob.partition("=")[0] for knob in knobs.split(", ") if knob} <= {
            *shape.knobs,
            "stream",
        }, shape.name
