"""The lists that only the package's own tables can give. Only the recorder imports this, so no test depends on them."""

import ast
import inspect
import re

import shapegen as sg
from shapegen.engine.operators import OPERATORS
from shapegen.expressions.functions import FUNCTIONS
from shapegen.formats.declarations import FORMATS
from shapegen.measures import MEASURES
from shapegen.models.bindings import BINDINGS
from shapegen.testing.questions import QUESTIONS

from .codes import is_text, provoked_codes, source_nodes
from .probes import formula_value, operator_digest

FORMULAS = (
    "abs(-2)", "all([true, false])", "any([true, false])", "binomial(5, 2)", "bit_length(9)", "ceil(5 / 2)", "cos(1)",
    "coefficients([0, 0, 2])[2]",
    "exp(1)", "factorial(4)", "fibonacci(9)", "float(1 / 4)", "floor(5 / 2)", "gcd(12, 18)", "gcd([12, 18])",
    "graphical([2, 2, 2])", "int(7 / 2)", "is_prime(13)", "isqrt(17)", "lcm(4, 6)", "len([4, 5])", "log(2)", "log2(8)",
    "max(1, 5, 2)", "max([1, 5])", "min(4, 3)", "min([4, 3])", "modinv(3, 7)", "modpow(2, 5, 7)", "offsets([2, 3])[2]",
    "popcount(11)", "prod([2, 5])", "len(range(4))", "sum(range(1, 9, 3))", "round(5 / 2)", "sin(1)",
    "sorted([3, 1])[0]", "sqrt(9)", "len(unique([1, 1, 2]))", "xor(6, 3)", "zeckendorf(12)",
    "7 + 2", "7 - 2", "7 * 2", "7 / 2", "-7 // 2", "-7 % 2", "7 ** 2", "6 & 3", "6 | 3", "~6", "6 << 2", "6 >> 1",
    "1 == 2", "1 != 2", "1 < 2 <= 2", "3 > 2 >= 3", "1 in [1]", "1 not in [1]", "true and false", "true or false",
    "not true", "1 if false else 2", "len([1, 2, 3][1:] + [0] * 2)", "sum(x * y for x in [1, 2] for y in [3] if x > 1)",
    "len([x for x in range(5) if x > 1])", "100 * 0.07 == 7", "1_000 * 1e-2", "'a' == 'a'", "g == none", "pi < inf",
    "g.order", "g.size", "g.directed", "g.multigraph",
)  # fmt: skip

GRAPH_FORMULAS = (
    "union(path(n=2), cycle(n=3))", "union([path(n=2), cycle(n=3)])", "join(path(n=2), cycle(n=3))",
    "copies(path(n=2), 3)", "complement(path(n=4))", "cartesian(path(n=2), path(n=3))", "tensor(path(n=2), path(n=3))",
    "strong(path(n=2), path(n=3))", "lexicographic(path(n=2), path(n=3))", "line_graph(path(n=4))",
    "subdivide(path(n=3))", "subdivide(path(n=3), count=2)", "mycielskian(path(n=3))", "lcf(8, [3, -3])",
    "lcf(8, shifts=[3, -3], repeats=4)", "reverse(path(n=3, directed=true))", "relabel(path(n=3), numbers=[2, 0, 1])",
    "overlay(path(n=4), cycle(n=3))",
)  # fmt: skip


def vocabulary():
    require_examples(FUNCTIONS, FORMULAS)
    require_examples(OPERATORS, GRAPH_FORMULAS)
    questions = [name for name in QUESTIONS if name not in MEASURES]
    return {
        "measures": list(MEASURES),
        "questions": [*questions, "coloring", "minimum_coloring", "spanning-tree"],
        "formats": formats(),
        "formulas": {formula: formula_value(formula) for formula in FORMULAS},
        "operators": {formula: operator_digest(formula) for formula in GRAPH_FORMULAS},
        "datasets": sg.datasets.names(),
    }


def require_examples(functions, formulas):
    called = re.findall(r"(\w+)\(", " ".join(formulas))
    for name in functions:
        if name not in called:
            raise SystemExit(f"no formula in inventory.py calls {name}; add one")


def formats():
    found = {}
    for name, format in FORMATS.items():
        found[name] = {
            "other_names": list(format.other_names),
            "extensions": list(format.extensions),
            "is_readable": format.read is not None,
        }
    return found


def bindings():
    found = {}
    for module, load in BINDINGS.items():
        for name, function in load().items():
            names = {"required": [], "optional": []}
            for parameter in inspect.signature(function).parameters.values():
                if parameter.default is parameter.empty:
                    names["required"].append(parameter.name)
                else:
                    names["optional"].append(parameter.name)
            found[f"{module}:{name}"] = names
    return found


def error_codes():
    """The strings that are handed to an error, or to a function that makes one, and that are spelt as codes are."""
    found = provoked_codes()
    for node in source_nodes():
        if not isinstance(node, ast.Call):
            continue
        callee = ast.unparse(node.func)
        if not re.search(r"(Error|error|\bfault|_refusal)$", callee):
            continue
        arguments = node.args + [keyword.value for keyword in node.keywords]
        for argument in filter(is_text, arguments):
            is_hyphenated = re.fullmatch(r"[a-z]+(-[a-z]+)+", argument.value)
            is_one_word_code = callee in sg.__all__ and re.fullmatch(r"[a-z]+", argument.value)
            if is_hyphenated or is_one_word_code:
                found.add(argument.value)
    return sorted(found)
