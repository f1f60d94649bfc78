"""Fixtures for the site. A module that uses `visit` also defines `site`, the folder to open."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

CHROMIUM = (
    shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
)


@pytest.fixture
def only_the_catalogue(monkeypatch):
    """Leaves out the pages that are the same for any shapes, which take most of the time."""
    for step in ("_add_manual", "_add_api_reference", "_add_question_pages"):
        monkeypatch.setattr(f"shapegen.site.render.{step}", lambda _site, _links: None)


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip("no Chromium is on the PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=CHROMIUM, args=["--host-resolver-rules=MAP * ~NOTFOUND"]
        )
        yield browser
        browser.close()


@pytest.fixture
def visit(browser, site):
    """Opens a page. The test fails if a script does, or if a file is missing or from elsewhere."""
    contexts = []
    faults = []

    def note_error(message):
        if message.type == "error":
            faults.append(message.text)

    def note_outside_request(request):
        if not request.url.startswith(site.as_uri()):
            faults.append(request.url)

    def open_page(path="index.html", **options):
        context = browser.new_context(**options)
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", note_error)
        page.on("request", note_outside_request)
        page.goto(f"{site.as_uri()}/{path}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
