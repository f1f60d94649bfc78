"""The bug reports of docs/bugs/ agree with the calls of tools/peers/ and with docs/survey.md."""

import importlib
import re

import pytest
from support import ROOT


@pytest.fixture
def headings():
    by_library = {}
    for page in (ROOT / "docs" / "bugs").glob("*.md"):
        text = page.read_text(encoding="utf-8")
        by_library[page.stem] = re.findall(r"^## (.*)", text, re.MULTILINE)
    return by_library


@pytest.fixture
def peers(monkeypatch):
    for library in ("networkx", "igraph", "rustworkx", "networkit", "scipy"):
        pytest.importorskip(library)
    monkeypatch.syspath_prepend(ROOT / "tools")
    listed = []
    for path in sorted((ROOT / "tools" / "peers").glob("[a-z]*.py")):
        listed += importlib.import_module(f"peers.{path.stem}").PEERS
    return listed


def test_each_bug_that_a_call_names_has_a_report(peers, headings):
    named = [(peer.library, peer.bug) for peer in peers if peer.bug]
    assert named
    assert [(library, bug) for library, bug in named if bug not in headings[library]] == []


def test_the_survey_counts_the_reports(headings):
    survey = (ROOT / "docs" / "survey.md").read_text(encoding="utf-8")
    rows = re.findall(r"\]\(bugs/(\w+)\.md\) \| (\d+) \|", survey)
    counts = {library: len(titles) for library, titles in headings.items()}
    assert {library: int(count) for library, count in rows} == counts
    assert f"has found {sum(counts.values())} bugs" in survey


@pytest.mark.slow
def test_the_sites_list_of_bugs_is_up_to_date(peers):
    from tools.bugs_by_question import FILE, file_text

    assert FILE.read_text(encoding="utf-8") == file_text(), "run python -m tools.bugs_by_question"
