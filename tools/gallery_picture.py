"""Take the README's picture of the gallery. It needs the extra `dev`, and a Chromium on the PATH.

python tools/gallery_picture.py
"""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import shapegen as sg
from shapegen.site import render_site

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "gallery.png"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        front_page = render_site(sg.shapes(), Path(folder))
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--host-resolver-rules=MAP * ~NOTFOUND"]
        )
        page = browser.new_page(viewport={"width": 1160, "height": 1300})
        page.goto(
            f"{front_page.as_uri()}?family=specials&has=regular&has=triangle-free",
            wait_until="networkidle",
        )
        top, card = (
            page.locator("#filters").bounding_box(),
            page.locator(".gallery li:visible").nth(6).bounding_box(),
        )
        assert top and card
        height = card["y"] + card["height"] - top["y"] + 18
        page.screenshot(
            path=PICTURE, clip={"x": 0, "y": top["y"] - 12, "width": 1160, "height": height}
        )


if __name__ == "__main__":
    main()
