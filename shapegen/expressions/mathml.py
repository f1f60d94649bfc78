"""Building blocks of MathML: elements, operators, brackets, names and numbers."""

import re
from fractions import Fraction
from html import escape
from typing import NamedTuple

# Precedence, from the loosest to the tightest. An operand gets brackets if it binds less tightly
# than its place asks for. LARGE is a large operator, such as the sign of a sum.
CASES, OR, AND, NOT, RELATION, BITS, SUM, LARGE, PRODUCT, FRACTION, POWER, ATOM = range(12)

MINUS = "\N{MINUS SIGN}"
INVISIBLE_TIMES = '<mo form="infix" lspace="0.05em" rspace="0.05em">&#8290;</mo>'
_NO_BREAK_SPACE = "&#160;"
_NARROW_SPACE = "&#8239;"
_COMMA = '<mo form="infix" separator="true">,</mo>'
_TALL_TAGS = ("<mfrac", "<mtable", "<munder")
_LARGEST_UNGROUPED = 9999

_GREEK = {
    "alpha": "\N{GREEK SMALL LETTER ALPHA}",
    "beta": "\N{GREEK SMALL LETTER BETA}",
    "gamma": "\N{GREEK SMALL LETTER GAMMA}",
    "delta": "\N{GREEK SMALL LETTER DELTA}",
    "lam": "\N{GREEK SMALL LETTER LAMDA}",
    "mu": "\N{GREEK SMALL LETTER MU}",
    "rho": "\N{GREEK SMALL LETTER RHO}",
    "sigma": "\N{GREEK SMALL LETTER SIGMA}",
    "tau": "\N{GREEK SMALL LETTER TAU}",
    "theta": "\N{GREEK SMALL LETTER THETA}",
}
# One letter, perhaps with a subscript: n, beta, k1, p_in.
_SYMBOL = (
    rf"(?P<letter>[A-Za-z]|{'|'.join(_GREEK)})"
    r"(?:(?P<digits>\d+)|_(?P<suffix>[A-Za-z0-9]+))?"
)


class Markup(NamedTuple):
    """Some MathML, and how tightly it binds. A line may break between its segments."""

    segments: list[str]
    precedence: int = ATOM

    def __str__(self) -> str:
        return f"<mrow>{''.join(self.segments)}</mrow>"


def element(
    tag: str, *children: Markup | str, precedence: int = ATOM, attributes: str = ""
) -> Markup:
    content = "".join(map(str, children))
    return Markup([f"<{tag}{attributes}>{content}</{tag}>"], precedence)


def infix(sign: str) -> str:
    return f'<mo form="infix">{sign}</mo>'


def words(text: str) -> str:
    return f"<mtext>{escape(text).replace(' ', _NO_BREAK_SPACE)}</mtext>"


def fenced(inner: Markup | str, fences: str = "()") -> Markup:
    """`inner` between the two characters of `fences`."""
    # Brackets stretch only round what is tall, as stretched ones are set wider.
    content = str(inner)
    is_tall = any(tag in content for tag in _TALL_TAGS)
    stretchy = "true" if is_tall else "false"
    opening, closing = (
        f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{fence}</mo>' for fence in fences
    )
    return element("mrow", opening, content, closing)


def joined(parts: list[Markup], separator: str, precedence: int) -> Markup:
    """The parts in a row. A line may break after each separator."""
    segments: list[str] = []
    for part in parts:
        if segments:
            segments[-1] += separator
        segments += part.segments
    return Markup(segments, precedence)


def listed(parts: list[Markup]) -> Markup:
    """The parts, separated by commas."""
    return joined(parts, _COMMA, CASES)


def elided(first: Markup, last: Markup) -> Markup:
    """first, …, last"""
    return listed([first, Markup(["<mo>…</mo>"]), last])


def product(left: Markup, right: Markup) -> Markup:
    """Two factors, side by side unless they would read as one number, word or function call."""
    last_token = _tokens(left)[-1]
    first_token = _tokens(right)[0]
    ends_clearly = len(last_token) == 1 or last_token.isdigit()
    starts_clearly = len(first_token) == 1 and not first_token.isdigit()
    # After a number, a fraction would read as a mixed number. Its tag follows a few <mrow> at most.
    starts_with_fraction = "<mfrac>" in str(right)[:30]
    if ends_clearly and starts_clearly and not starts_with_fraction:
        return joined([left, right], INVISIBLE_TIMES, PRODUCT)
    return joined([left, right], infix("⋅"), PRODUCT)


def _tokens(markup: Markup) -> list[str]:
    """The texts that stand between the tags."""
    return re.findall(r">([^<>]+)<", str(markup))


def visible_length(markup: str) -> int:
    """The number of characters that a reader sees. Of an entity, only its `;` is counted."""
    return len(re.sub(r"<[^>]*>|&[^;]*(?=;)", "", markup))


def identifier(name: str) -> Markup:
    """A variable: a letter with its subscript, or else a word."""
    symbol = re.fullmatch(_SYMBOL, name)
    if symbol is None:
        return element("mi", escape(name), attributes=' class="word"')
    letter = element("mi", _GREEK.get(symbol["letter"], symbol["letter"]))
    subscript = symbol["digits"] or symbol["suffix"]
    if subscript:
        return element("msub", letter, words(subscript))
    return letter


def number(value: int | Fraction) -> Markup:
    """A number in decimal. The digits of a long integer are grouped in threes."""
    if isinstance(value, Fraction):
        text = f"{float(value):.15g}"
    elif abs(value) > _LARGEST_UNGROUPED:
        text = f"{value:,}".replace(",", _NARROW_SPACE)
    else:
        text = str(value)
    precedence = ATOM if value >= 0 else SUM
    return element("mn", text.replace("-", MINUS), precedence=precedence)
