"""The reader of tables: what it works out, what it doubts, and what the caller may say."""

import io
import random
from contextlib import suppress

import pyarrow
import pyarrow.parquet
import pytest
from support import noted, python, refusal

import shapegen as sg
from shapegen.formats import table_reading


def named_rows(graph):
    """The edges by the file's own ids, with their weights, as `5 6 3/6 7 4`."""
    ids = graph.node_data["id"].tolist() if "id" in graph.node_data else range(graph.order)
    rows = [f"{ids[u]} {ids[v]}" for u, v in graph.edges.tolist()]
    if graph.weights is not None:
        rows = [f"{row} {weight:g}" for row, weight in zip(rows, graph.weights, strict=True)]
    return "/".join(rows)


@pytest.fixture
def table(read):
    """Reads lines that have / between them. Gives the rows, and the warnings."""

    def call(ending, lines, **options):
        with noted() as notes:
            graph = read(f"g.{ending}", lines.replace("/", "\n"), directed=True, **options)
        return named_rows(graph), notes

    return call


PLAIN = "5 6/6 7"
WEIGHTED = "5 6 3/6 7 4"
NAMED = "a b/b c"
CLEAR = [
    # Separators and quotes.
    ("txt", "a,b/b,c", NAMED),
    ("txt", "5|6|3/6|7|4", WEIGHTED),
    ("txt", "a;b;0,5/b;c;1,5", "a b 0.5/b c 1.5"),
    ("csv", "5 6/6 7", PLAIN),
    ("csv", "5,6,/6,7,", PLAIN),
    ("txt", "0,0 0,1/0,1 1,1", "0,0 0,1/0,1 1,1"),
    ("tsv", "Old Town\tNew Port/Far End\tOld Town", "Old Town New Port/Far End Old Town"),
    ("txt", '"Old Town" b 3/b "c" 4', "Old Town b 3/b c 4"),
    ("txt", "5 -> 6/6 -> 7", PLAIN),
    ("edges", "% asym unweighted/5,6/6,7", PLAIN),
    # Headers.
    ("txt", '"from" "to"/"a" "b"/"b" "c"', NAMED),
    ("csv", "Destination,Origin/b,a/c,b", NAMED),
    ("tsv", "Source Node\tTarget Node\tTimestamp/5\t6\t3/6\t7\t4", PLAIN),
    ("txt", "weight source target/3 5 6/4 6 7", WEIGHTED),
    ("txt", "user_a user_b cost/5 6 3/6 7 4", WEIGHTED),
    ("tsv", "weight\tgene_a\tgene_b/3\ta\tb", "a b 3"),
    ("txt", "u v weight code/5 6 3 1/6 7 4 x", WEIGHTED),
    ("csv", "source,target/#a,#b/# a note/#b,c", "#a #b/#b c"),
    # Headers in comments, and comments that are none.
    ("txt", "# dst src/6 5/7 6", PLAIN),
    ("txt", "# time src dst/1700000000 5 6/1700000001 6 7", PLAIN),
    ("txt", "% columns: u v t w/5 6 1 3/6 7 2 4", WEIGHTED),
    ("txt", "# user item timestamp/5 6 3/6 7 4", PLAIN),
    ("txt", "# SrcNId DstNId Capacity/5 6 3/6 7 4", WEIGHTED),
    ("csv", "#source,target/a,b/b,c", NAMED),
    ("txt", "# edges from to/5 6 3/6 7 4", WEIGHTED),
    ("txt", "# cost and length/5 6 3/6 7 4", WEIGHTED),
    # A row index.
    ("csv", ",source,target/0,5,6/1,6,7", PLAIN),
    ("txt", " source target weight/8 5 6 3/2 6 7 4", WEIGHTED),
    ("txt", '"from" "to"/"1" 5 6/"2" 6 7', PLAIN),
    ("txt", "0 a b/1 b c", NAMED),
    # Counts that cannot be an edge.
    ("txt", "7 2/5 6 3/6 7 4", WEIGHTED),
    ("txt", "9 9 2/5 6/6 7", PLAIN),
    ("txt", "9/2/5 6/6 7", PLAIN),
    # The dictionaries of networkx.
    ("txt", "5 6 {'weight':3}/6 7 {'colour': 'a}', 'weight': np.int64(4)}", WEIGHTED),
    ("csv", "5,6,{'weight': 3, 'x': 1}/6,7,{'weight': 4}", WEIGHTED),
    ("txt", "(0, 0) (0, 1) {}", "(0, 0) (0, 1)"),
    # Edge lists that only resemble something else.
    ("txt", "0 1/1 0", "0 1/1 0"),
    ("txt", "0 1 2/1 2 3/2 3 4", "0 1 2/1 2 3/2 3 4"),
    ("txt", "1.0 2.0 0.5/2.0 3.0 1/3.0 1.0 2", "1 2 0.5/2 3 1/3 1 2"),
    ("txt", "0 1 1/1 2 1/2 3 1/3 0 1", "0 1 1/1 2 1/2 3 1/3 0 1"),
    ("txt", "5 6 1000000000", "5 6 1e+09"),
    ("txt", "start end/end exit", "start end/end exit"),
    ("txt", "user1 user2/user3 user4", "user1 user2/user3 user4"),
    ("txt", "5 6 2024-01-31/6 7 2024-02-01", PLAIN),
]


@pytest.mark.parametrize(("ending", "lines", "rows"), CLEAR)
def test_a_clear_table_is_read_without_a_word(table, ending, lines, rows):
    assert table(ending, lines) == (rows, [])


TIMES = "5 6 1700000000/6 7 1700000060"
# The reading that is kept, the option that the warning offers, and the reading which that gives.
IN_DOUBT = [
    ("txt", "7 2/5 6/6 7", "7 2/5 6/6 7", {"header": True}, PLAIN),
    ("txt", "7 7 2/5 6 3/6 7 4", "7 7 2/5 6 3/6 7 4", {"header": True}, WEIGHTED),
    ("txt", "gene_a gene_b/a b/b c", "gene_a gene_b/a b/b c", {"header": True}, NAMED),
    ("txt", "who whom/A1 B2/B2 C3", "who whom/A1 B2/B2 C3", {"header": True}, "A1 B2/B2 C3"),
    ("csv", "0,1/5,6/6,7/7,5", "0 1/5 6/6 7/7 5", {"header": True}, "5 6/6 7/7 5"),
    ("csv", "x,y/a,b/b,c", NAMED, {"header": False}, "x y/a b/b c"),
    ("txt", "u v/v w", "v w", {"header": False}, "u v/v w"),
    ("txt", TIMES, "5 6 1.7e+09/6 7 1.7e+09", {"columns": "source,target,time"}, PLAIN),
    ("txt", "5 6 1999/6 7 2004", "5 6 1999/6 7 2004", {"columns": "source,target,time"}, PLAIN),
    ("txt", "1700000000 5 6", "1700000000 5 6", {"columns": "time,source,target"}, "5 6"),
    ("txt", "# u v time/5 6 3/6 7 4", PLAIN, {"columns": "weight=time"}, WEIGHTED),
    ("txt", "# u v label/5 6 3/6 7 4", WEIGHTED, {"columns": "weight=none"}, PLAIN),
    ("csv", "u,v,w/5,6,3/6,7,4", PLAIN, {"columns": "weight=w"}, WEIGHTED),
    ("txt", "from to/1 5 6/2 6 7", "1 5 6/2 6 7", {"columns": "-,from,to"}, PLAIN),
    ("txt", "a pp b/b pp c", "a pp/b pp", {"columns": "source,type,target"}, NAMED),
    ("csv", ",0,1/0,5,6/1,6,7", PLAIN, {"columns": "1,2"}, PLAIN),
    ("txt", "0 5 0/0 0 7/0 0 0", "0 5 0/0 0 7/0 0 0", {"format": "matrix"}, "0 1 5/1 2 7"),
    (
        "txt",
        "0 1 2/1 2 3/2 3 0/3 0 1",
        "0 1 2/1 2 3/2 3 0/3 0 1",
        {"format": "adjlist"},
        "0 1/0 2/1 2/1 3/2 3/2 0/3 0/3 1",
    ),
]


@pytest.mark.parametrize(("ending", "lines", "kept", "option", "other"), IN_DOUBT)
def test_a_doubt_names_the_option_that_settles_it(table, ending, lines, kept, option, other):
    rows, notes = table(ending, lines)
    assert rows == kept
    [(name, value)] = option.items()
    [note] = notes
    assert (f'"{value}"' if isinstance(value, str) else f"{name}={value}") in note
    assert table(ending, lines, **option) == (other, [])


@pytest.mark.parametrize(
    ("ending", "lines"),
    [
        ("csv", "u,v,weight/5,6,3/6,7,"),
        ("tsv", "#/5\t6\t3/6\t7\t/7\t8\t1"),
        ("txt", "#/5 6 {'weight': 3}/6 7 {}"),
    ],
)
def test_a_missing_weight_is_named_with_its_line(table, ending, lines):
    rows, [note] = table(ending, lines)
    assert "6 7 nan" in rows
    assert ":3: this edge has no weight" in note


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("0 1 2 3 4/1 2 3 4 0", "transpose"),
        ("0 1 2/1 2/2", "--from adjlist"),
        ("0: 1 2/1: 2", "adjacency list"),
        ("3 2/2/1 3/2", "--from metis"),
        ("4 6/2 3 4/1 3 4/1 2 4/1 2 3", "--from metis"),
        ("4 9/1 2 5/2 3 6", "line of counts"),
        ("0 1 0 1/1 0 1 0/0 1 0 1", "not square"),
        (",x,y,z/a,0,1,0/b,1,0,1", "different labels"),
        ("u;v;weight/a;b;1.200/b;c;0,5", "may mark thousands"),
        ("a b NA/c d 3/d e 4", "'NA' is not a number"),
        ("Target,Weight,Date/a,1,x", "not have two columns"),
        (",a,b/a,0,x/b,1,0", "'x' is not a number"),
        (",a,b/a,0,1/b,1,0/all,1,1", "3 by 2"),
        ("Id,Label/1,Ash", "table of nodes"),
        ("[(0, 1), (1, 2)]", "as Python or JSON prints it"),
        ("0 1 {'weight': open('x', 'w')}", "not a dictionary of plain values"),
    ],
)
def test_what_is_no_table_of_edges_is_refused_for_what_it_is(table, lines, words):
    assert words in refusal(table, "txt", lines).message


@pytest.mark.parametrize(
    ("lines", "order", "ids"),
    [("5 2/0 1 7/1 2 7", 5, None), ("4 2/1 2 7/2 4 7", 4, [1, 2, 3, 4])],
)
def test_a_line_of_counts_gives_the_nodes_without_edges(read, lines, order, ids):
    graph = read("g.txt", lines.replace("/", "\n"), directed=True)
    assert graph.order == order
    assert (graph.node_data["id"].tolist() if graph.node_data else None) == ids


@pytest.mark.parametrize(
    "columns",
    [
        "Who,Whom,n",
        "who, whom, N",
        "who whom n",
        ["who", "whom", "n"],
        (2, 1, 3),
        "2,1,-1",
        "-,target,source,weight",
        [None, "to", "from", "weight"],
        "source=who,target=whom,weight=3",
        {"source": "who", "target": 1, "weight": "n"},
        {"who": "source", "whom": "target", "n": "weight"},
    ],
    ids=str,
)
def test_the_ways_to_say_the_columns(table, columns):
    assert table("csv", "day,whom,who,n/1,6,5,3/1,7,6,4", columns=columns) == (WEIGHTED, [])


def test_columns_that_are_not_picked_stay_as_data_unless_skipped(read):
    graph = read("g.txt", "5 6 3 4 9\n", columns="source,target,time,-", directed=True)
    assert graph.weights is None
    assert {name: column[0] for name, column in graph.edge_data.items()} == {
        "time": 3,
        "column5": 9,
    }
    graph = read("g.csv", "u,v,weight\n5,6,3\n", columns="weight=none", directed=True)
    assert (graph.weights, list(graph.edge_data)) == (None, ["weight_data"])


@pytest.mark.parametrize(
    ("options", "code", "words"),
    [
        ({"columns": "source,target,valeu"}, "bad-columns", "did you mean 'value'"),
        ({"columns": "source,target,weight"}, "bad-columns", "no column is titled 'weight'"),
        ({"columns": "wieght=value"}, "bad-columns", "did you mean 'weight'"),
        ({"columns": "1,4"}, "bad-columns", "positions are 0 to 3"),
        ({"columns": [1, 1]}, "bad-columns", "different columns"),
        ({"columns": "0,1", "format": "metis"}, "bad-columns", "does not apply to metis"),
        ({"columns": "source"}, "knob-wrong-type", "both ends"),
        ({"columns": [1.5, 2]}, "knob-wrong-type", "1.5"),
        ({"header": 0}, "knob-wrong-type", "give True"),
    ],
)
def test_choices_that_do_not_fit(table, options, code, words):
    error = refusal(table, "csv", "id,source,target,value/0,5,6,3", **options)
    assert error.code == code
    assert words in error.message


@pytest.mark.parametrize("comment", ["# src dst", "# p q"])
def test_a_header_in_a_comment_costs_no_edge(table, comment):
    assert table("txt", f"{comment}/5 6/6 7", header=True) == (PLAIN, [])


def test_positions_that_seem_to_count_from_1(table):
    rows, [note] = table("csv", "from,to,n/5,6,3", columns="1,2")
    assert rows == "6 3"
    assert "positions count from 0" in note


def test_a_title_and_empty_rows_from_a_spreadsheet(table):
    rows, [note] = table("csv", "My edges,,/,,/5,6,3/,,/6,7,4")
    assert rows == WEIGHTED
    assert "skipped as a title" in note


@pytest.mark.slow
def test_the_commands_take_the_columns_and_the_header(tmp_path):
    (tmp_path / "g.csv").write_text("0,1,2\n3,5,6\n4,6,7\n")
    flags = ["--columns", "1,2,0", "--header", "--directed"]
    python("-m", "shapegen", "convert", tmp_path / "g.csv", tmp_path / "g.txt", *flags)
    assert named_rows(sg.read(tmp_path / "g.txt")) == WEIGHTED


def test_the_columns_of_a_parquet_table(read):
    file = io.BytesIO()
    pyarrow.parquet.write_table(pyarrow.table({"n": [3, 4], "p": [5, 6], "q": [6, 7]}), file)
    graph = read("g.parquet", file.getvalue(), columns="p,q,n", directed=True)
    assert named_rows(graph) == WEIGHTED


@pytest.mark.parametrize(
    ("lines", "rows"),
    [
        ("0 1 0 0/0 0 1 0/0 0 0 0/0 0 0 1", "0 1/1 2/3 3"),
        ("0.0 2.5 0.0/0.0 0.0 1.0/0.0 0.0 0.0", "0 1 2.5/1 2 1"),
        ("3/0 1 0/0 0 1/0 0 0", "0 1/1 2"),
        (",0,1,2/0,0,1,0/1,0,0,1/2,0,0,0", "0 1/1 2"),
        ("0,1,2,3/0,1,0,0/0,0,1,0/0,0,0,0/0,0,0,0", "0 1/1 2"),
        ("id,5,6,7/5,0,3,0/6,0,0,4/7,0,0,0", WEIGHTED),
        ("a,b,c/0,1,0/0,0,1/0,0,0", NAMED),
        ("a 0 1 0/b 0 0 1/c 0 0 0", NAMED),
        ('"c" "a" "b"/"a" 0 0 1/"b" 1 0 0/"c" 0 0 0', NAMED),
        ("Trees,,/,,/,A,B/a,0,1/b,0,0", "a b"),
        (";a;b/a;;0,5/b;;", "a b 0.5"),
    ],
)
def test_adjacency_matrices(table, lines, rows):
    assert table("txt", lines) == (rows, [])


@pytest.mark.parametrize("directed", [False, True])
def test_a_matrix_comes_back(directed):
    graph = sg.build("weighted", graph=f"gnm(n=150, m=200, directed={directed})", kind="real")
    file = io.BytesIO()
    sg.write(graph, file, format="matrix")
    back = sg.read(io.BytesIO(file.getvalue()))
    assert back.directed == directed
    assert (back.to_scipy() != graph.to_scipy()).nnz == 0


@pytest.mark.parametrize("format", ["edgelist", "csv", "konect"])
def test_our_own_files_raise_no_doubt(format):
    rng = random.Random(format)
    for _ in range(60):
        order = rng.randint(2, 5)
        edges = [(node, rng.randrange(order)) for node in reversed(range(order))]
        low, high = rng.choice([(0, 1), (0, order), (1990, 2020), (17 * 10**8, 18 * 10**8)])
        weights = [rng.randint(low, high) for _ in edges]
        graph = sg.Graph(order, edges, directed=True, weights=weights)
        file = io.BytesIO()
        sg.write(graph, file, format=format)
        assert sg.read(io.BytesIO(file.getvalue())) == graph


def test_running_out_of_memory_is_an_error_of_ours(read, monkeypatch):
    def exhaust(*_):
        raise MemoryError

    monkeypatch.setattr(table_reading, "read_body", exhaust)
    error = refusal(read, "g.txt", "0 1\n")
    assert (type(error), error.code) == (sg.LimitError, "out-of-memory")


CELLS = ["0", "1", "2", "3", "", "a", "b", "1.5", "source", "target", "weight", "time", '"', "#"]
CELLS += ["{}", "{'weight': 1}", "->", "9" * 25, "nan", "-1", "1e999", '"a b"', "(0, 1)", "0,5"]
CHOICES = [{}, {}, {"header": True}, {"header": False}, {"columns": "1,0"}, {"format": "matrix"}]
CHOICES += [{"columns": "-,source,target"}, {"columns": "weight=2"}, {"format": "csv"}]


def jumbled_table(rng):
    separator = rng.choice([" ", "\t", ",", ";"])
    cells = rng.sample(CELLS, rng.randint(1, 4)) + ["0", "1"] * rng.randint(0, 3)
    width = rng.randint(1, 5)
    lines = []
    for _ in range(rng.randint(1, 6)):
        count = width if rng.random() < 0.8 else rng.randint(1, 5)
        lines.append(separator.join(rng.choices(cells, k=count)))
    return "\n".join(lines).encode()


@pytest.mark.slow
def test_no_jumble_crashes_the_reader():
    rng = random.Random(1)
    graphs = []
    for _ in range(1000):
        with noted(), suppress(sg.ShapegenError):
            graphs.append(sg.read(io.BytesIO(jumbled_table(rng)), **rng.choice(CHOICES)))
    assert len(graphs) > 100
    for graph in graphs:
        assert all(0 <= node < graph.order for node in graph.edges.flat)


@pytest.mark.parametrize("cells", [["28,5", "3"], ["1,2", "3,10"], ["1,000", "2,500"]])
def test_data_with_commas_stays_text(tmp_path, cells):
    path = tmp_path / "trips.csv"
    path.write_text("from;to;lines\n" + "".join(f"a;b;{cell}\n" for cell in cells))
    assert sg.read(path, directed=True).edge_data["lines"].tolist() == cells


def test_a_column_that_could_be_the_weight_gets_a_hint(tmp_path):
    path = tmp_path / "trips.csv"
    path.write_text("From;To;Cost centre;Distance\na;b;Sales;28,5\n")
    with pytest.warns(sg.ShapegenWarning, match='columns="weight=Distance"'):
        assert sg.read(path, directed=True).weights is None
    assert sg.read(path, directed=True, columns="weight=Distance").weights.tolist() == [28.5]
    assert sg.read(path, directed=True, columns="weight=none").weights is None


def test_merging_opposite_arcs_warns_of_the_data_that_goes(tmp_path):
    path = tmp_path / "trips.csv"
    path.write_text("from,to,day\na,b,Monday\nb,a,Friday\n")
    with pytest.warns(sg.ShapegenWarning, match="edge data of only one of the two"):
        assert sg.read(path, directed=False).size == 1


def test_a_weight_may_group_its_thousands_before_a_decimal_comma(tmp_path):
    path = tmp_path / "trips.csv"
    path.write_text("from;to;weight\na;b;1.234,5\nb;c;-1.000.000,25\nc;d;7\n")
    assert sg.read(path, directed=True).weights.tolist() == [1234.5, -1000000.25, 7]


def test_a_column_of_words_is_refused_as_the_weight(tmp_path):
    path = tmp_path / "trips.csv"
    path.write_text("from,to,carrier\na,b,Rail\n")
    with pytest.raises(sg.ShapegenError, match="the weight 'Rail' is not a number"):
        sg.read(path, columns="from,to,carrier")
