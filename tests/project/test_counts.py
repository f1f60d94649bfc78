"""Where the README or docs/site.md counts shapes, facts and so on, the number is right."""

import re

import pytest
from support import ROOT

from tools.generate import counts

_SHORTER_NOUNS = {"facts": "exact facts", "formats": "file formats"}
# A smaller number counts a part of the whole, as in "a sample of 40 shapes".
_LEAST_SHARE_OF_A_TOTAL = 0.5


def stated_counts(text, nouns):
    """Each phrase such as "433 shapes" or "[132 questions](...)", as a noun and a number."""
    choices = "|".join(sorted([*nouns, *_SHORTER_NOUNS], key=len, reverse=True))
    pattern = rf"(?<![\w.,])(\d[\d,]*) (?:built-in |graph )?({choices})\b"
    plain = " ".join(re.sub(r"[\[\]*]", "", text).split())
    for number, noun in re.findall(pattern, plain):
        yield _SHORTER_NOUNS.get(noun, noun), int(number.replace(",", ""))


def test_counts_are_found_in_prose():
    text = "It has **13,831** exact\nfacts, [132 questions](q.md) and 28 [formats](f.md), in 3 s."
    assert list(stated_counts(text, ["exact facts", "questions"])) == [
        ("exact facts", 13_831),
        ("questions", 132),
        ("file formats", 28),
    ]


@pytest.mark.slow
def test_the_stated_counts_are_right():
    """The table of docs/site.md is generated, so the test of tools/generate.py covers that."""
    totals = counts()
    text = "\n".join((ROOT / page).read_text("utf-8") for page in ("README.md", "docs/site.md"))
    stated = [
        (noun, number)
        for noun, number in stated_counts(text, totals)
        if number > _LEAST_SHARE_OF_A_TOTAL * totals[noun]
    ]
    assert "shapes" in dict(stated)
    assert stated == [(noun, totals[noun]) for noun, _ in stated]
