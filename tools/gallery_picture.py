"""Take the README's picture of the gallery. It needs the extra `dev`, and a Chromium on the PATH.

python tools/gallery_picture.py
"""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

import shapegen as sg
from shapegen.site import render_site

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "gallery.png"
FILTERS = "family=specials&has=regular&has=triangle-free"
# The picture ends below the row of this card, counted from 0.
LAST_CARD = 6
# In pixels.
WIDTH = 1160
WINDOW_HEIGHT = 1300
MARGIN_ABOVE = 12
MARGIN_BELOW = 6


def take_picture(page: Page) -> None:
    filters = page.locator("#filters").bounding_box()
    card = page.locator(".gallery li:visible").nth(LAST_CARD).bounding_box()
    assert filters and card
    top = filters["y"] - MARGIN_ABOVE
    bottom = card["y"] + card["height"] + MARGIN_BELOW
    page.screenshot(path=PICTURE, clip={"x": 0, "y": top, "width": WIDTH, "height": bottom - top})


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        front_page = render_site(sg.shapes(), Path(folder))
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"),
            args=["--host-resolver-rules=MAP * ~NOTFOUND"],  # no network
        )
        page = browser.new_page(viewport={"width": WIDTH, "height": WINDOW_HEIGHT})
        page.goto(f"{front_page.as_uri()}?{FILTERS}", wait_until="networkidle")
        take_picture(page)


if __name__ == "__main__":
    main()
