"""The shapes whose own tests are in the quick run. Those of all other shapes are marked slow."""

import pytest

import shapegen as sg

# They are cheap, and between them have literal edges, rules, a formula, builders and a seed.
QUICK_SHAPES = {
    "classic.fan",
    "structured.prism",
    "derived.edge-switching",
    "networks.benes",
    "specials.grotzsch",
    "specials.krackhardt-kite",
    "trivial.self-loop-universe",
    "worst-case.ibfsquad",
}


def for_shape(name, *values, id=None):
    """The parameters of a test of the shape with this full name."""
    marks = () if name in QUICK_SHAPES else pytest.mark.slow
    return pytest.param(*values, id=id, marks=marks)


def for_definition(define):
    """The parameter for a function that is named after the shape which it defines."""
    return for_shape(sg.shape(define.__name__).name, define, id=define.__name__)
