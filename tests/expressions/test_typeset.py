"""Formulas as mathematics: what is set must still mean the formula."""

import math
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import shapegen as sg
from shapegen.expressions import Formula, Scope
from shapegen.expressions.functions import FUNCTIONS
from shapegen.expressions.typeset import typeset

TIMES = "\N{INVISIBLE TIMES}"
MINUS = "\N{MINUS SIGN}"
SEPARATORS = {"mtable": "; ", "mtr": " "}
# How to spell, on one line, each element that stacks its children.
FORMS = {
    "mfrac": "{{{}}}/{{{}}}",
    "msup": "{}^{{{}}}",
    "msub": "{}_{{{}}}",
    "munder": "{}_{{{}}}",
    "munderover": "{}_{{{}}}^{{{}}}",
    "msqrt": "√{{{}}}",
}


def linear(element, forms):
    """MathML as one line of text, much as TeX would spell it."""
    parts = [linear(child, forms) for child in element]
    if element.get("linethickness"):
        return " over ".join(parts)
    if element.tag in forms:
        return forms[element.tag].format(*parts)
    return element.text or SEPARATORS.get(element.tag, "").join(parts)


def text_of(formula, forms=FORMS):
    markup = typeset(Formula(formula).tree).replace("<wbr>", "")
    root = ElementTree.fromstring(f"<p>{markup}</p>")
    return linear(root, forms).replace(MINUS, "-").replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("d * 2**d / 2", "{d⋅2^{d}}/{2}"),
        ("2 * n * (n - 1)", "2n(n-1)"),
        ("2 * pairs", "2⋅pairs"),
        ("2 * (1 / 2)", "2⋅{1}/{2}"),
        ("(n + 1) // 2 + ceil(k1 / p_in)", "⌊{n+1}/{2}⌋+⌈{k_{1}}/{p_{in}}⌉"),
        ("binomial(n, 2) * factorial(n - 1)", "(n over 2)(n-1)!"),
        ("(a > 1) + beta", "[a>1]+β"),
        ("n % 2 == 0 and (a or not b)", "n is even and (a or not b)"),
        ("(a + b) % 3 <= 1 << k", "(a+b)mod3≤2^{k}"),
        ("k in [1, 2]", "k∈{1,2}"),
        ("inf if n < 3 else 3 if k else 4", "{∞ if n<3; 3 if k; 4 otherwise"),
        ("1 + (2 if k else 3)", "1+(2 if k, else 3)"),
        ("sum(k + 1 for k in range(1, n + 1))", "∑_{k=1}^{n}(k+1)"),
        ("prod(i for i in range(n) for j in xs if j > i)", "∏_{i=0}^{n-1}∏_{j∈xs,j>i}i"),
        ("sum(sum(j for j in xs) for i in range(3))", "∑_{i=0}^{2}∑_{j∈xs}j"),
        ("[0] + [2] * (n - 1)", "(0,2,…,2_{⏟}_{n-1 times})"),
        ("[v - 1 for v in range(2, n - 1)]", "(v-1 for v=2,…,n-2)"),
        ("xs[1:] == ys[i + 1]", "xs_{1:}=ys_{i+1}"),
        ("g.order * 0.25 + sqrt(n)", "order(g)⋅0.25+√{n}"),
        ("mode == '<b>'", 'mode="<b>"'),
    ],
)
def test_how_it_reads(formula, expected):
    assert text_of(formula).replace(TIMES, "") == expected


def operations_on(operands):
    signs = st.sampled_from(["+", "-", "*", "/", "//", "%"])
    binary = st.builds("({} {} {})".format, operands, signs, operands)
    squared = st.builds("({} ** 2)".format, operands)
    negated = st.builds("(-{})".format, operands)
    return binary | squared | negated


@given(st.recursive(st.sampled_from(["a", "b", "2", "3"]), operations_on, max_leaves=7))
def test_no_bracket_that_matters_is_lost(formula):
    values = {"a": 7, "b": 5}
    try:
        expected = Formula(formula).evaluate(Scope(values, {}))
    except sg.ShapegenError:
        assume(False)
    text = text_of(formula, {"mfrac": "Fraction({}, {})", "msup": "{}**({})"})
    for sign, python in {TIMES: "*", "⋅": "*", "⌊": "floor(", "⌋": ")", "mod": "%"}.items():
        text = text.replace(sign, python)
    assert eval(text, {"Fraction": Fraction, "floor": math.floor, **values}) == expected


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_function_shows_its_arguments(name):
    arguments = ["u", "v", "w"][: FUNCTIONS[name].fewest]
    text = text_of(f"{name}({', '.join(arguments)})").replace(name, "")
    for argument in arguments:
        assert argument in text


def test_long_cases_run_on_so_that_they_can_wrap():
    assert text_of(f"{list(range(40))} if k else 0").endswith("38,39) if k;  0 otherwise")


def test_a_long_list_is_cut_short():
    assert text_of(str(list(range(130)))).endswith("98,99,… and 30 more)")
