"""A page defines every name in its formulas, and has no column that says nothing."""

import re
from html import unescape

import pytest

import shapegen as sg
from shapegen.expressions.functions import FUNCTIONS, GRAPH_ATTRIBUTES
from shapegen.site import render_site
from shapegen.site.definitions import ATTRIBUTE_MEANINGS, FUNCTION_MEANINGS
from shapegen.site.value_table import value_table
from shapegen.testing import Mismatch

# These are typeset in the usual notation of mathematics, or mean what they do in every language.
WELL_KNOWN = """abs all any binomial ceil cos exp factorial floor gcd is_prime isqrt lcm len log
    log2 max min prod range round sin sqrt sum"""


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html)).split())


def defined_in(html):
    return [text_of(term) for term in re.findall(r"<dt>(.*?)</dt>", html)]


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    shapes = map(sg.shape, ["petersen", "barbell", "wheel"])
    folder = render_site(shapes, tmp_path_factory.mktemp("site")).parent
    return lambda path: (folder / path).read_text(encoding="utf-8")


def test_each_function_is_explained_or_well_known():
    assert sorted([*FUNCTION_MEANINGS, *WELL_KNOWN.split()]) == sorted(FUNCTIONS)
    assert sorted(ATTRIBUTE_MEANINGS) == sorted(GRAPH_ATTRIBUTES)


@pytest.mark.slow
@pytest.mark.usefixtures("only_the_catalogue")
def test_names_are_followed_through_one_another(manifest, tmp_path):
    shape = sg.load_shape(manifest("""
        knobs:
          n: {type: int, min: 1, default: 2, sweep: [1, 2], summary: The number of <bits>.}
          spare: {type: bool, default: false}
        let: {ones: popcount(2**n - 1), twice: 2 * ones, unused: n + 1}
        build: {order: 2 * n}
        invariants: {order: twice + 0, size: 0 * spare}
    """))  # fmt: skip
    folder = render_site([shape], tmp_path / "site").parent
    order = (folder / "measures/order.html").read_text("utf-8")
    assert defined_in(order) == ["n", "ones", "twice", "popcount(n)"]
    assert "The number of &lt;bits&gt;." in order
    size = (folder / "measures/size.html").read_text("utf-8")
    assert "spare A knob that accepts true or false." in text_of(size)
    own = (folder / "shapes/own.shape.html").read_text("utf-8")
    assert defined_in(own) == ["ones", "twice", "popcount(n)"]


@pytest.mark.slow
def test_a_constant_column_becomes_a_sentence(pages):
    petersen = pages("shapes/specials.petersen.html")
    assert "Cases checked" not in petersen
    assert "built the graph, measured each property" in petersen
    assert "Cases checked" in pages("shapes/classic.wheel.html")


def test_the_table_of_values_has_only_what_varies(manifest):
    def table(invariants):
        return value_table(sg.load_shape(manifest(f"""
            knobs: {{n: {{type: int, min: 0, default: 2, sweep: [0, 4]}}}}
            build: {{order: n}}
            invariants: {invariants}
        """)))  # fmt: skip

    varying = table("{order: {is: n, when: n > 1}, size: {is: 0, when: n > 1}}")
    assert varying.heads == [["n=2"], ["n=3"], ["n=4"]]
    assert (varying.rows, varying.constant) == ({"order": ["2", "3", "4"]}, {"size": "0"})
    assert table("{size: 0}") is None


@pytest.mark.slow
@pytest.mark.parametrize("measure", ["diameter", "max_flow"])
def test_the_calls_on_a_measures_page_run(pages, measure, capsys):
    samples = re.findall(r"<pre.*?>(.*?)</pre>", pages(f"measures/{measure}.html"), re.DOTALL)
    measuring, checking = (unescape(re.sub(r"<[^>]*>", "", sample)) for sample in samples[:2])
    exec(measuring, {})
    assert capsys.readouterr().out == f"{sg.measure(sg.build('petersen'), measure)}\n"
    with pytest.raises(Mismatch, match="None"):  # the function has no body yet
        exec(checking, {})
