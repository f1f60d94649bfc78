"""Reading the site's pages."""

from collections import defaultdict
from functools import cache
from html.parser import HTMLParser
from urllib.parse import urlsplit


class Page(HTMLParser):
    """A page's tags, its text, and the text of each of its code samples."""

    def __init__(self, path):
        super().__init__()
        self.tags = []
        self.samples = []
        self._values = defaultdict(set)
        self._texts = []
        self._in_sample = False
        self.feed(path.read_text(encoding="utf-8"))
        self.text = "".join(self._texts)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        for key, value in attributes:
            self._values[key].add(value)
        if tag == "pre":
            self.samples.append("")
            self._in_sample = True

    def handle_endtag(self, tag):
        if tag == "pre":
            self._in_sample = False

    def handle_data(self, data):
        self._texts.append(data)
        if self._in_sample:
            self.samples[-1] += data

    def values(self, attribute):
        """The set of values that an attribute has anywhere on the page."""
        return self._values[attribute]


def assert_links_are_sound(pages):
    @cache  # most links are on many pages
    def existing_file(folder, relative_path):
        file = (folder / relative_path).resolve()
        assert file.is_file(), file
        return file

    for path, page in pages.items():
        for address in page.values("src"):
            assert not urlsplit(address).netloc, f"{path} needs the network"
        for address in page.values("href") | page.values("src"):
            link = urlsplit(address)
            if link.scheme:
                continue
            target = existing_file(path.parent, link.path or path.name)
            if link.fragment:
                assert link.fragment in pages[target].values("id"), (path, address)
