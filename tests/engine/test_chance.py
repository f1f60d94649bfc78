import hashlib
import json
import math
from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest
from support import ROOT, assert_law, edge_set, refusal

import shapegen as sg
from shapegen.engine import operators, skipping
from shapegen.expressions import arrays
from shapegen.expressions.columns import NoArrayForm

KNOBS = "knobs: {n: {type: int, min: 0, default: 3}, p: {type: real, default: 0.5}}\n"
PAIRS = {"i": "range(n)", "j": "range(i)"}


@pytest.fixture
def shape(manifest):
    def load(*rules, order="n", more="directed: true\nmultigraph: true\n"):
        build = json.dumps({"order": order, "edges": rules})
        return sg.load_shape(manifest(f"seeded: true\n{KNOBS}{more}build: {build}"))

    return load


# The method of docs/random.md, written from that page alone.


def hashed(text):
    return int.from_bytes(hashlib.blake2b(text.encode(), digest_size=8).digest(), "little")


def mix(z):
    z %= 2**64
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
    z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
    return z ^ z >> 31


def child(key, *positions):
    for position in positions:
        key = mix(key + (position + 1) * 0x9E3779B97F4A7C15)
    return key


def unit(key, label):
    return (mix(key ^ hashed(label)) >> 11) / 2**53


def integer(key, label, a, b):
    word = mix(key ^ hashed(label))
    while (value := a + word // ((2**64 - 1) // (b - a + 1))) > b:
        word = child(word, 0)
    return value


def by_gaps(key, length, p, greatest, edge):
    width = max(2**w for w in range(41) if 2**w * greatest < 8)
    for segment, start in enumerate(range(0, length, width)):
        gaps_key = mix(child(key, segment) ^ hashed(f"edge/{edge}/coin"))
        place = start - 1
        for gap in range(width):
            v = ((child(gaps_key, gap) >> 12) + 0.5) / 2**52
            place += math.floor(math.log(v) / math.log1p(-p)) + 1
            if place >= min(start + width, length):
                break
            yield place


def test_draws_and_coins_follow_the_stated_method(shape):
    wide = 2**64 // 3 + 1  # a third of the words are rejected
    rule = {
        "for": PAIRS,
        "let": {"plain": "i + j", "x": f"randint(0, {wide}) % n"},
        "edge": ["x", "randint(j, i)", "uniform(2, 5) + random()"],
        "chance": "1 / (1 + j)",
    }
    graph = sg.build(shape({"edge": [0, 0, 1.5]}, rule), n=40, seed=9)
    expected = [(0, 0, 1.5)]
    for i in range(40):
        for j in range(i):
            key = child(hashed("9/rule/0"), i, j)
            if unit(key, "edge/0/coin") < 1 / (1 + j):
                tail = integer(key, "let/0/0", 0, wide) % 40
                weight = 2 + 3 * unit(key, "edge/0/weight/0") + unit(key, "edge/0/weight/1")
                expected.append((tail, integer(key, "edge/0/head/0", j, i), weight))
    assert list(zip(*graph.edges.T.tolist(), graph.weights.tolist(), strict=True)) == expected


@pytest.mark.parametrize(("n", "p"), [(60, 0.5), (300, 0.02), (2000, 1e-4)])
def test_skipping_follows_the_stated_method(shape, n, p):
    edges = [
        {"edge": ["i", "j", "randint(0, 99)"], "chance": "p"},
        {"edge": ["j", "i", 0], "chance": "p / (1 + i % 3)"},
    ]
    rule = {"for": {"i": "range(n)", "j": "range(n - 1, i, -1)"}, "edges": edges}
    graph = sg.build(shape(rule), n=n, p=p, seed=4)
    expected = []
    for i in range(n):
        key = child(hashed("4/rule/0"), i)
        kept = [(place, 0) for place in by_gaps(key, n - 1 - i, p, p, 0)]
        kept += [(place, 1) for place in by_gaps(key, n - 1 - i, p / (1 + i % 3), p, 1)]
        for place, edge in sorted(kept):
            j = n - 1 - place
            weight = integer(child(key, place), "edge/0/weight/0", 0, 99)
            expected.append((j, i, 0) if edge else (i, j, weight))
    assert list(zip(*graph.edges.T.tolist(), graph.weights.tolist(), strict=True)) == expected


def test_the_stream_never_changes(shape):
    rules = [
        {"for": PAIRS, "edge": ["i", "j", "uniform(-1, 1)"], "chance": "p"},
        {"for": PAIRS, "edge": ["i", "randint(0, j)", "random()"], "chance": "1 / (i - j)"},
    ]
    graph = sg.build(shape(*rules), n=500, p=0.1, seed=2**64 - 1)
    data = graph.edges.astype("<i8").tobytes() + graph.weights.astype("<f8").tobytes()
    assert (graph.size, hashlib.sha256(data).hexdigest()[:16]) == (15528, "c24631915f85b882")


@pytest.mark.parametrize(
    ("formula", "is_on_arrays"),
    [
        ("random()", True),
        ("randint(-i, j) + randint(5, 5)", True),
        ("randint(0, randint(0, 2**62))", True),
        ("uniform(j / 7, i) * 0.1 - 1 / (1 + random())", True),
        ("floor(n * random()) + ceil(uniform(-3, 3)) + round(9 * random()) + int(-random())", True),
        ("-log(1 - random()) + sqrt(random()) + abs(random() - 0.5) + cos(random())", True),
        ("random()**2 + 2**random() + (i + 1)**-1.5 + exp(-i / 9)", True),
        ("(9 * random()) // 2 + (9 * random()) % 2", True),
        ("(random() < 0.123456789) + (j / i >= random()) + (0.2 < random() <= 0.7)", True),
        ("(float(j / i) < j / i) + 0 * random()", True),
        ("min(random(), random(), 0.5) + max(1 / 3, random()) * random()", True),
        ("random() if random() < 0.5 else uniform(3, 4)", True),
        ("random() if j % 2 else 1 / 3", True),
        ("sum(random() for k in range(3)) + max(random() for k in range(3))", True),
        ("sum(randint(0, 9) for k in range(5) if random() < 0.5)", True),
        ("[3, 1, 4][randint(0, 2)]", True),
        ("[0.5, 2, 1.25][i % 3] * [[0.1, 3], [1, 0.7]][-(j % 2)][randint(-2, 1)]", True),
        ("sum(x <= i for x in range(-50, 50)) * random() + sum(x < j for x in [5, 3] * 40)", True),
        ("(j + 1)**-2 + (j / i)**3 + (i / (j + 1))**-2 + randint(0, 1)", True),
        ("sorted([random() for k in range(1 + j % 4) for m in [1, 1]])[1]", False),
        ("randint(2**70, 2**70 + 9) - 2**70", False),
    ],
)
def test_arrays_and_single_rows_agree(shape, monkeypatch, formula, is_on_arrays):
    drawn = shape({"for": PAIRS, "let": {"x": formula}, "edge": ["i", "j", "x"]})
    with monkeypatch.context() as patch:
        if is_on_arrays:
            patch.setattr(arrays, "MAX_SLOW_ROWS", 0)
        fast = sg.build(drawn, n=25, seed=3)

    def no_array_form(*_):
        raise NoArrayForm

    monkeypatch.setattr(arrays, "_on_arrays", no_array_form)
    slow = sg.build(drawn, n=25, seed=3)
    assert fast.weights.dtype == slow.weights.dtype
    assert fast.weights.tolist() == slow.weights.tolist()
    assert len(set(fast.weights.tolist())) > 1


@pytest.mark.parametrize(
    ("rule", "n"),
    [
        ({"for": PAIRS, "chance": "p"}, 1500),
        ({"for": PAIRS, "chance": "p / 500"}, 70_000),
        ({"for": PAIRS, "chance": "1 / (i - j)"}, 700),
        ({"for": {"i": "range(3)", "j": "range(n)"}, "chance": "1 / (1 + i)"}, 600_000),
        ({"for": {"i": "range(n)"}, "let": {"j": "randint(0, i)"}, "chance": "p"}, 1_200_000),
        ({"for": {"i": "range(n)", "j": "[1, 1, 0]"}, "chance": "p"}, 70_000),
    ],
)
def test_chunks_have_the_edges_of_the_whole(shape, small_chunks, monkeypatch, rule, n):
    drawn = shape({**rule, "edge": ["i", "j", "random()"]}, order="n + 1000")
    p = 0.5 if n != 70_000 else 0.03
    whole = sg.build(drawn, n=n, p=p)
    monkeypatch.setattr(skipping, "_SEGMENTS_AT_ONCE", 5000)
    chunks = sg.chunks(drawn, n=n, p=p)
    assert len(chunks) > 2
    backwards = [chunks[index] for index in reversed(range(len(chunks)))]
    assert np.array_equal(np.concatenate([chunk.edges for chunk in backwards[::-1]]), whole.edges)
    weights = np.concatenate([chunk.weights for chunk in backwards[::-1]])
    assert np.array_equal(weights, whole.weights)


def copies_of(graph, copies, order):
    """The edges of each of many copies of a small graph that lie side by side."""
    found = [[] for _ in range(copies)]
    for u, v in graph.edges.tolist():
        found[u // order].append((u % order, v % order))
    return [tuple(sorted(edges)) for edges in found]


@pytest.mark.parametrize(
    ("chance", "of_pair"),
    [
        ("0.3", lambda i, j: 0.3),
        ("0.9", lambda i, j: 0.9),
        ("1 / i", lambda i, j: 1 / i),
        ("(1 + j) / 5", lambda i, j: (1 + j) / 5),
        ("random()**2", lambda i, j: 1 / 3),
    ],
)
def test_coins_are_independent_and_have_their_chances(shape, chance, of_pair):
    loops = {"c": "range(n)", "i": "range(4)", "j": "range(i)"}
    drawn = shape({"for": loops, "edge": ["4*c + j", "4*c + i"], "chance": chance}, order="4*n")
    pairs = list(combinations(range(4), 2))
    law = {}
    for coins in product([False, True], repeat=6):
        chances = [of_pair(i, j) for j, i in pairs]
        key = tuple(pair for pair, coin in zip(pairs, coins, strict=True) if coin)
        law[key] = math.prod(p if coin else 1 - p for p, coin in zip(chances, coins, strict=True))
    assert_law(copies_of(sg.build(drawn, n=20_000), 20_000, 4), law)


def test_a_named_fraction_is_the_same_as_a_written_one(shape, monkeypatch):
    def build(q, **more):
        rule = {"for": PAIRS, "edge": ["i", f"floor(j * {q})", f"[{q}, 1][:1 + j][0]"], **more}
        return sg.build(shape({**rule, "chance": f"1 - {q}"}), n=40)

    assert build("q", let={"q": "j / i"}) == build("(j / i)")
    monkeypatch.setattr(arrays, "MAX_SLOW_ROWS", 0)
    rule = {"for": PAIRS, "let": {"q": "j / 4"}, "edge": ["i", "j"], "chance": "q * q"}
    assert "at q=5/4: a chance" in refusal(sg.build, shape(rule), n=9).message


def test_gaps_are_geometric_across_segments(shape):
    drawn = shape({"for": {"i": "range(n)"}, "edge": ["i", "i"], "chance": "p"})
    kept = sg.build(drawn, n=10**6, p=0.1).edges[:, 0]
    assert_law(np.diff(kept).tolist(), {gap: 0.1 * 0.9 ** (gap - 1) for gap in range(1, 250)})


def test_draws_are_uniform_and_independent(shape):
    rule = {
        "for": {"i": "range(n)"},
        "edge": ["randint(1, 3)", "sum(randint(0, 1) for k in range(2))", "floor(uniform(2, 4))"],
    }
    graph = sg.build(shape(rule, order=4), n=20_000)
    law = {
        (tail, head, weight): Fraction(math.comb(2, head), 24)
        for tail, head, weight in product([1, 2, 3], [0, 1, 2], [2, 3])
    }
    assert_law(zip(*graph.edges.T.tolist(), graph.weights.tolist(), strict=True), law)


@pytest.mark.slow
def test_a_gnp_of_rules_passes_the_tests_of_ours(tmp_path, cli):
    text = (ROOT / "catalogue/random/erdos-renyi-np.yaml").read_text(encoding="utf-8")
    rule = {
        "for": {"i": "range(n)", "j": "range(n if directed else i)"},
        "if": "i != j",
        "edge": ["i", "j"],
        "chance": "p",
    }
    head = text[text.index("seeded:") : text.index("build:")]
    claims = text[text.index("invariants:") : text.index("\nexamples:")]
    build = json.dumps({"order": "n", "edges": [rule]})
    (tmp_path / "gnp.yaml").write_text(f"name: my.gnp\nsummary: A.\n{head}build: {build}\n{claims}")
    status, out, _ = cli("verify", "gnp.yaml")
    assert status == 0, out


def test_rows_are_skipped(shape):
    drawn = shape({"for": PAIRS, "edge": ["i", "j"], "chance": "p"})
    assert abs(sg.build(drawn, n=300_000, p=1e-6).size - 45_000) < 1100
    assert sg.build(drawn, n=300_000, p=0).size == 0
    assert sg.build(drawn, n=300, p=1).size == 300 * 299 // 2
    assert sg.build(drawn, n=300, p=5e-324).size == 0
    assert refusal(sg.build, drawn, n=10**8, p=1).code in ("out-of-memory", "rule-too-long")
    single = shape({"for": {"i": "range(n)"}, "edge": ["i", "i"], "chance": "p"})
    assert abs(sg.build(single, n=10**15, p=1e-11).size - 10_000) < 500


def test_a_chance_counts_only_where_the_conditions_hold(shape):
    loops = {"i": "range(n)", "j": "range(n)"}
    for chance in ("1 / i", "2 - min(i, 2) + 1 / n if i < 1 else 1 / i"):
        guarded = shape({"for": loops, "if": "j < i", "edge": ["i", "j"], "chance": chance})
        assert sg.build(guarded, n=50).edges[0].tolist() == [1, 0]
    constant = shape({"for": loops, "if": "i != j", "edge": ["i", "j"], "chance": "1 / (n - 1)"})
    assert sg.build(constant, n=1).size == 0


@pytest.mark.parametrize(
    ("chance", "n", "words"),
    [
        ("n / 4", 10**6, "not 250000. Bound the knobs, or write min(1, ...)"),
        ("3 - n if n > 3 else 0", 5, "not -2. Bound the knobs, or write max(0, ...)"),
        ("i / 4", 9, "at i=5: a chance must be from 0 to 1, not 5/4"),
        ("j / 4", 9, "at j=5: a chance must be from 0 to 1, not 5/4"),
        ("'half' if n > 3 else 0", 4, "Write it as a number"),
    ],
)
def test_a_chance_outside_0_to_1_is_refused(shape, small_chunks, chance, n, words):
    drawn = shape({"for": PAIRS, "if": "i != j", "edge": ["i", "j"], "chance": chance})
    for build in (sg.build, lambda *given, **knobs: list(sg.chunks(*given, **knobs))):
        error = refusal(build, drawn, n=n)
        assert error.code == "bad-chance"
        assert words in error.message
        assert "Add a random shape" in error.message


ONE_EDGE = "build: {order: 2, edges: [[0, 1]]}\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"seeded: true\n{ONE_EDGE}invariants: {{size: random()}}", "cannot draw here"),
        (f"seeded: true\n{ONE_EDGE}let: {{x: 'uniform(0, 1)'}}", "rule's own `let`"),
        (f"seeded: true\n{ONE_EDGE}node_data: {{x: random()}}", "cannot draw here"),
        ("seeded: true\nbuild: {order: 'randint(1, 2)', edges: []}", "cannot draw here"),
        ("seeded: true\nbuild:\n  graph: path(randint(1, 2))", "cannot draw here"),
        (
            "seeded: true\nbuild: {order: 2, edges: [{for: {i: 'range(randint(1, 2))'}, edge: [0, i]}]}",
            "cannot draw here",
        ),
        ("build: {order: 2, edges: [[0, 1, random()]]}", "add `seeded: true`"),
        ("build: {order: 2, edges: [{edge: [0, 1], chance: 0.5}]}", "add `seeded: true`"),
        ("seeded: true\nbuild: {order: 2, edges: [[0, 1, rand()]]}", "randint(a, b)"),
        ("seeded: true\nbuild: {order: 2, edges: [[0, 1, random.random()]]}", "randint(a, b)"),
        ("seeded: true\nbuild: {order: 2, edges: [{edges: [[0, 1]], chance: 1}]}", "beside its"),
    ],
)
def test_a_draw_in_the_wrong_place_leads_to_the_guide(manifest, text, words):
    (fault,) = refusal(sg.load_shape, manifest(text)).faults
    assert words in fault.message
    assert '"Add a random shape" in the manual' in fault.message
    assert fault.place.line > 2


@pytest.mark.parametrize(
    ("end", "words"),
    [
        ("randint(0, i - 1)", "at i=0: randint(a, b) needs a <= b"),
        ("randint(0, n / 2)", "must be a whole number"),
        ("randint(0, 2**64)", "at most 2**63 values"),
        ("randint(n)", "write randint(a, b)"),
        ("floor(uniform(1, 0))", "a <= b"),
        ("floor(uniform(0, inf))", "finite"),
        ("n * random()", "An end is an integer"),
    ],
)
def test_a_wrong_draw_is_explained(shape, end, words):
    error = refusal(shape, {"for": {"i": "range(n)"}, "edge": ["i", end]})
    assert words in error.message
    assert "#" not in error.message


def test_the_new_words_remain_free_as_names(manifest):
    text = "knobs: {n: {type: int, default: 2}}\nbuild:\n  graph: path(n)"
    for name in ("uniform", "overlay"):
        sg.register(sg.load_shape(manifest(text, name=f"own.{name}")))
    user = """
        knobs: {random: {type: int, default: 3}, chance: {type: int, default: 4}}
        build:
          graph: overlay(uniform(random), overlay(chance), overlay(n=5))
    """
    assert sg.build(sg.load_shape(manifest(user))) == sg.build("path", n=5)


def test_overlay():
    first = sg.Graph(3, [(0, 1), (2, 1)], weights=[5, 6])
    second = sg.Graph(4, [(1, 2), (3, 3)], weights=[7, 8], node_data={"label": "abcd"})
    both = operators.overlay(first, second)
    assert (both.order, both.edges.tolist()) == (4, [[0, 1], [2, 1], [3, 3]])
    assert both.weights.tolist() == [5, 6, 8]
    assert both.node_data["label"].tolist() == list("abcd")

    arcs = sg.build("path", n=3, directed=True)
    assert operators.overlay([arcs, operators.reverse(arcs), arcs]).size == 4
    twice = sg.Graph(2, [(0, 1), (0, 1)], multigraph=True)
    assert edge_set(operators.overlay(twice, sg.build("path", n=2)).edges) == [(0, 1)] * 3
    assert operators.overlay().order == 0
    for operands in ((first, sg.build("path", n=2)), (arcs, sg.build("path", n=2)), (first, 3)):
        assert refusal(operators.overlay, *operands).code == "bad-operand"
