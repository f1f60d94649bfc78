"""The site's search in headless Chromium: by value, and across every kind of page."""

import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect
from search_queries import UNDERSTOOD
from support import ROOT

import shapegen as sg
from shapegen.searching import read_query
from shapegen.searching.phrases import phrase_tables
from shapegen.site import render_site
from shapegen.testing.search import matching

pytestmark = pytest.mark.slow

NAMES = ["petersen", "cycle", "wheel", "path", "complete", "flower-snark", "cell-120", "sylvester"]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return render_site(map(sg.shape, NAMES), tmp_path_factory.mktemp("site")).parent


def search(page, query):
    page.get_by_role("searchbox").fill(query)


def formula(page):
    return page.locator("#interpretation code").inner_text()


def recipes(page):
    return page.locator(".example code").all_inner_texts()


def shapes_found(page):
    return page.locator("#found-shape strong").all_inner_texts()


def test_a_query_finds_what_the_command_finds_and_each_recipe_has_the_value(visit):
    page = visit()
    small = [sg.shape(name) for name in NAMES if name != "cell-120"]
    for query, expected in UNDERSTOOD.items():
        search(page, query)
        assert formula(page) == expected, query
        by_command = [found.recipe for found in matching(expected, None, 1, small)]
        on_the_page = [recipe for recipe in recipes(page) if "cell-120" not in recipe]
        assert by_command, query
        assert set(on_the_page) <= set(by_command), query
        assert names_in(on_the_page) == names_in(by_command), query


def test_every_phrase_is_read_as_the_command_reads_it(visit):
    patterns = {
        "quantities": "{} 3",
        "properties": "{}",
        "negated_properties": "{}",
        "numbered_properties": "3-{}",
        "signs": "vertices {} 3",
        "signs_after_number": "vertices 3 {}",
    }
    queries = []
    for table, phrases_by_meaning in phrase_tables().items():
        for phrases in phrases_by_meaning.values():
            queries += map(patterns[table].format, phrases)
    script = "queries => queries.map((query) => parseQuery(query).condition.formula)"
    assert visit().evaluate(script, queries) == [read_query([query]).where for query in queries]


def names_in(recipes):
    return {recipe.partition("(")[0] for recipe in recipes}


def test_the_manuals_examples_are_understood_as_it_says(visit):
    page = visit()
    manual = (ROOT / "docs/site.md").read_text("utf-8")
    table = manual.partition("| Query | Understood as |")[2].partition("\n\n")[0]
    rows = re.findall(r"\| `(.*)` \| `(.*)` \|", table)
    assert rows
    for query, expected in rows:
        search(page, query)
        assert formula(page) == expected


def test_one_graph_meets_all_conditions_and_words_narrow_them(visit):
    page = visit()
    search(page, "girth 5")
    found = shapes_found(page)
    # Shapes that always have the value come first. The 120-cell is too large for the command to try.
    assert found.index("petersen") < found.index("cell-120") < found.index("cycle")
    assert recipes(page)[found.index("cycle")].startswith("classic.cycle(n=5")
    expect(page.locator(".example p").first).to_have_text("10 nodes, 15 edges, girth 5")
    search(page, "girth 5, 7 nodes")  # a cycle can have either, but not both
    assert shapes_found(page) == []
    search(page, "snark girth 6")
    assert shapes_found(page) == ["flower-snark"]
    expect(page.locator("#interpretation")).to_contain_text("match “snark”")


def test_a_long_integer_is_compared_exactly(visit):
    page = visit()
    count = sg.measure(sg.build("sylvester"), "spanning_trees")
    assert float(count) == float(count + 1)
    search(page, f"spanning trees {count}")
    assert shapes_found(page) == ["sylvester"]
    search(page, f"spanning trees {count + 1}")
    assert shapes_found(page) == []


def test_a_word_leads_to_the_page_of_its_kind(visit):
    page = visit()
    for query, path in {
        "K7": "shapes/classic.complete.html",
        "wheel 12": "shapes/classic.wheel.html",
        "C++": "manual/programs.html",
        "tutorial": "manual/tutorial.html",
        "graph6": "manual/formats.html#",
        "csv": "manual/formats.html#",
        "betweenness": "measures/betweenness.html",
        "check": "api/shapegen.testing.html#check",
        "sg.build": "api/shapegen.html#build",
        "knob-out-of-range": "manual/errors.html#row-knob-out-of-range",
        "cycle-too-small": "shapes/classic.cycle.html#requires",
        "topological order": "questions/topological_order.html",
        "toposort": "questions/topological_order.html",
        "dag": "measures/acyclic.html",
        "perfect matching": "measures/perfect_matchings.html",
        sg.datasets.names()[0]: "datasets.html#",
    }.items():
        search(page, query)
        assert page.locator("#results a").first.get_attribute("href").startswith(path), query
    search(page, "pip install")
    expect(page.locator("#results li").first).to_contain_text("pip install")
    expect(page.locator("#results li").first.locator("mark").first).to_be_visible()


def test_every_result_leads_to_a_place_that_exists(visit, site):
    paths = visit().evaluate("PLACES.map((place) => place.path)")
    texts = {file: (site / file).read_text("utf-8") for file in {p.split("#")[0] for p in paths}}
    for path in paths:
        file, _, anchor = path.partition("#")
        assert not anchor or f'id="{anchor}"' in texts[file], path


def test_the_keyboard_goes_through_the_results_and_back_returns_to_them(visit):
    page = visit("manual/index.html")
    page.keyboard.type("/girth 5\n")
    expect(page.get_by_role("status")).to_contain_text("of 8 shapes")
    assert page.url.endswith("index.html?q=girth+5")
    found = shapes_found(page)
    for key in ("ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("h1")).to_have_text(found[1])
    page.go_back()
    expect(page.locator("#found-shape strong")).to_have_text(found)


def test_a_long_group_is_cut_short_until_it_is_asked_for(visit):
    page = visit("index.html?q=graph")
    group = page.locator("#found-manual")
    expect(group.locator("li")).to_have_count(4)
    total = int(group.locator("h2 small").inner_text())
    group.get_by_role("button", name=f"Show all {total}").click()
    expect(group.locator("li")).to_have_count(total)


def test_filters_narrow_a_search_by_value(visit):
    page = visit("index.html?q=girth+5&has=planar")
    assert shapes_found(page) == ["cycle", "wheel"]  # a directed wheel's only cycle is its rim
    expect(page.locator("#results section")).to_have_count(1)


def test_any_query_stays_text_and_fits_a_phone(visit):
    markup = '<img src=x onerror="throw 1"> girth 5'
    page = visit(f"index.html?q={quote(markup)}", viewport={"width": 340, "height": 700})
    expect(page.locator("#understood img")).to_have_count(0)
    odd = ["(" * 500, "not " * 500, "girth >", "1.2.3 nodes", "constructor", "__proto__ 5", "\\"]
    for query in [*odd, "x" * 300 + " girth 5", "girth 5", "check"]:
        search(page, query)
        assert page.evaluate("document.documentElement.scrollWidth") <= 340, query
