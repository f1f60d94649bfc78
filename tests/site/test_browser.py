"""The site in headless Chromium, opened from its folder as a visitor would."""

import pytest
from playwright.sync_api import expect

import shapegen as sg
from shapegen.site import render_site

pytestmark = pytest.mark.slow

NAMES = [
    "petersen",
    "kneser",
    "path",
    "path-explosion",
    "grid",
    "gnp",
    "gnm",
    "prufer",
    "dijkstra-reopening",
    "diamond",
]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return render_site(map(sg.shape, NAMES), tmp_path_factory.mktemp("site")).parent


def shown(page):
    return page.locator(".gallery li:visible strong").all_inner_texts()


def test_search_finds_names_aliases_and_words(visit):
    page = visit()
    assert len(shown(page)) == len(NAMES)
    for query, expected in {
        "erdos_renyi_graph": ["erdos-renyi-np", "erdos-renyi-nm"],
        "nx.gnm_random_graph": ["erdos-renyi-nm"],
        "Erdős Rényi": ["erdos-renyi-nm", "erdos-renyi-np"],
        "Kneser graph": ["kneser"],
        "dijk": ["dijkstra-reopening"],
        "<b>zebra": [],
    }.items():
        page.get_by_role("searchbox").fill(query)
        assert shown(page) == expected, query
    expect(page.get_by_role("status")).to_have_text("No shape matches.")
    page.get_by_role("searchbox").fill("path")
    assert shown(page)[:2] == ["path", "path-explosion"]
    page.get_by_role("button", name="Clear").click()
    expect(page.locator(".gallery li:visible")).to_have_count(len(NAMES))


def test_filters_combine_and_outlast_a_visit_to_a_page(visit):
    page = visit()
    page.get_by_role("checkbox", name="tree", exact=True).check()
    assert shown(page) == ["path", "prufer"]
    page.get_by_role("checkbox", name="random").check()
    assert shown(page) == ["prufer"]
    page.get_by_role("checkbox", name="tree", exact=True).uncheck()
    page.get_by_role("radio", name="random").check()
    assert shown(page) == ["erdos-renyi-nm", "erdos-renyi-np"]
    page.get_by_role("link", name="erdos-renyi-np").click()
    expect(page.locator("h1")).to_have_text("erdos-renyi-np")
    page.go_back()
    assert shown(page) == ["erdos-renyi-nm", "erdos-renyi-np"]


def test_the_keyboard_alone_gets_from_page_to_page(visit):
    page = visit("datasets.html")
    page.keyboard.type("/peter\n")
    expect(page.get_by_role("status")).to_contain_text("of 10 shapes")
    page.keyboard.type("/\n")
    expect(page.locator("h1")).to_have_text("petersen")
    page = visit()
    for key in ("/", "Tab", "ArrowRight"):
        page.keyboard.press(key)
    assert shown(page) == ["path"]


def test_links_lead_to_measures_properties_and_related_shapes(visit):
    page = visit("shapes/specials.petersen.html")
    assert page.evaluate("document.querySelector('figure img').naturalWidth") == 360
    page.get_by_role("link", name="girth", exact=True).click()
    expect(page.locator("h1")).to_have_text("girth")
    page.get_by_role("link", name="kneser").click()
    page.locator(".gallery").get_by_role("link", name="petersen").click()
    page.get_by_role("link", name="regular", exact=True).first.click()
    expect(page.locator(".gallery li:visible strong")).to_have_text(["kneser", "petersen"])


def test_a_call_can_be_copied(visit):
    page = visit("shapes/specials.petersen.html", permissions=["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy").nth(1).click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "shapegen build specials.petersen"


def test_light_and_dark_follow_the_system_until_switched(visit):
    def brightness(page):
        colour = page.evaluate("getComputedStyle(document.body).backgroundColor")
        red, *_ = colour.removeprefix("rgb(").split(",")
        return int(red)

    assert brightness(visit(color_scheme="light")) > 200
    page = visit(color_scheme="dark")
    assert brightness(page) < 50
    page.get_by_role("button", name="light and dark").click()
    page.get_by_role("link", name="Measures").click()
    expect(page.locator("h1")).to_have_text("Measures")
    assert brightness(page) > 200


def test_no_page_is_wider_than_a_phone(visit, site):
    page = visit(viewport={"width": 340, "height": 700})
    for path in [*site.glob("*.html"), *site.glob("shapes/*"), site / "measures/size.html"]:
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 340, path.name


def test_without_scripts_the_whole_gallery_shows(visit):
    page = visit(java_script_enabled=False)
    assert len(shown(page)) == len(NAMES)
    expect(page.get_by_role("searchbox")).to_be_hidden()


def test_a_newcomer_reaches_the_manual_and_copies_an_example_without_its_prompts(visit):
    page = visit(permissions=["clipboard-read", "clipboard-write"])
    expect(page.locator("main")).to_contain_text("pip install .")
    page.get_by_role("link", name="Manual", exact=True).click()
    page.locator(".side a[href$='usage.html']").click()
    block = page.locator(".code", has_text=">>> import shapegen as sg").first
    block.get_by_role("button").click()
    expect(block.get_by_role("button")).to_have_text("Copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.startswith("import shapegen as sg\n")
    assert ">>>" not in copied


def test_the_pages_to_read_fit_a_phone(visit, site):
    page = visit("manual/usage.html", viewport={"width": 360, "height": 700})
    expect(page.locator(".side")).to_be_hidden()
    page.locator(".folded summary").click()
    expect(page.locator(".folded [aria-current]")).to_be_visible()
    paths = [
        "manual/formats",
        "manual/replay",
        "api/shapegen",
        "questions/index",
        "questions/min_cost_flow",
    ]
    for path in paths:
        page.goto(f"{site.as_uri()}/{path}.html")
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path
