"""The command reads what people type, and says what to type when it cannot."""

import json
import re
import shlex
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import shapegen as sg
from shapegen.cli import command
from shapegen.formats.declarations import FORMATS
from shapegen.measures import MEASURES
from shapegen.testing.questions import QUESTIONS

FAN = """
knobs:
  n: {type: int, default: 3, min: 1, max: 50, summary: Number of leaves.}
build: {graph: "star(n=n + 1)"}
invariants: {size: n}
"""


@pytest.fixture
def typed(cli):
    return lambda line: cli(*shlex.split(line))


def recipe_in(text):
    return re.search(r"shapegen recipe: (.*)", text)[1]


@pytest.mark.parametrize(
    ("words", "recipe"),
    [
        ("grid 3 4", "grid(m=3, n=4)"),
        ("grid 3 m=4", "grid(m=4, n=3)"),
        ("grid 3 x 4", "grid(m=3, n=4)"),
        ("K 2 5", "complete-bipartite(m=2, n=5)"),
        ("gnp 10 .5 seed 4", "gnp(n=10, p=0.5, seed=4)"),
        ("grid 3x4", "grid(m=3, n=4)"),
        ("'grid 3 4'", "grid(m=3, n=4)"),
        ("'grid(3, 4)' m=5", "grid(m=5, n=4)"),
        ("grid(m=3, n=4)", "grid(m=3, n=4)"),
        ("grid (3, 4)", "grid(m=3, n=4)"),
        ("grid m=3, n=4", "grid(m=3, n=4)"),
        ("grid m = 3 N= 4 diagonals", "grid(m=3, n=4, diagonals=true)"),
        ("gnp n=10 p=.5 --seed 4", "gnp(n=10, p=0.5, seed=4)"),
        ("gnp -n 10 -p.5 --seed=4 --directed", "gnp(n=10, p=0.5, seed=4, directed=true)"),
        ("--seed 4 gnp 10 50%", "gnp(n=10, p=0.5, seed=4)"),
        ("--directed cycle 5", "cycle(n=5, directed=true)"),
        ("'cycle(directed=true)' 6 --no-directed", "cycle(n=6)"),
        ("cycle --directed false 6", "cycle(n=6)"),
        ("spider --leg-length 3", "spider(leg_length=3)"),
        ("Petersen graph --undirected", "petersen"),
        ("k5 true", "complete(n=5, directed=true)"),
        ("cocktail-party 3", "multipartite(parts=[2, 2, 2])"),
        ("complete bipartite 2 5", "complete-bipartite(m=2, n=5)"),
        ("multipartite 1 2 3", "multipartite(parts=[1, 2, 3])"),
        ("multipartite --parts 1,2", "multipartite(parts=[1, 2])"),
        ("multipartite parts=[1, 2]", "multipartite(parts=[1, 2])"),
        ("circulant --jumps 1 3 -n 9", "circulant(n=9, jumps=[1, 3])"),
        ("weighted grid 2 3 real", "weighted(graph=grid(m=2, n=3), kind=real)"),
        ("weighted 'graph=path(3)' --low -5", "weighted(graph=path(n=3), low=-5)"),
    ],
)
def test_ways_to_name_a_graph(typed, words, recipe):
    status, out, err = typed(f"build {words}")
    assert status == 0, err
    assert recipe_in(out) == sg.build(recipe).recipe


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("build gnp 10 .5 1", "in the place of directed"),
        ("build cycle 5 true 7", "one value too many"),
        ("build petersen 5", "has no knobs"),
        ("build cycle -5", "n=-5 is too small"),
        ("build cycle n=4 --n 5", "given twice"),
        ("build grid --m", "--m needs a value"),
        ("build grid -o", "requires an argument"),
        ("build --seed 4", "name a shape"),
        ("build grid 3 4 out.txt", "-o out.txt"),
        ("build petersen --verbose", "`shapegen build --help`"),
        ("build gnp --count 5", "shapegen sample"),
        ("draw petersen -f png", "SVG and not .png"),
        ("build petersen --json", "--format json"),
        ("build petersen --ouput x", "--output"),
        ("build multipartite --parts 2", "parts=2,3,4"),
        ("facts petersen diamter", "did you mean 'diameter'"),
        ("measure peterson girth", "did you mean 'petersen'"),
        ("measure missing.txt", "[unreadable-file]"),
        ("measure petersen closeness", "it is a question"),
        ("measure petersen --from csv", "--from is for reading a file"),
        ("draw petersen -o p.png", "ends in .svg"),
        ("draw petersen --layout spring", "stress"),
        ("draw hypercube 30", "[too-large-to-draw]"),
        ("convert petersen", "name the OUTPUT"),
        ("show trees", "shapegen list trees"),
        ("verify grid 3 4", "without knobs"),
        ("generate grid 3 4", "`shapegen build grid 3 4`"),
        ("info grid", "`shapegen show grid`"),
        ("ls", "`shapegen list`"),
        ("plot K5", "`shapegen draw K5`"),
        ("test", "shapegen check"),
        ("biuld", "`shapegen build`"),
        ("petersen", "shapegen show petersen"),
        ("diameter petersen", "`shapegen measure petersen diameter`"),
    ],
)
def test_a_mistake_gets_a_hint_and_writes_nothing(typed, line, words):
    status, out, err = typed(line)
    assert (status, out, list(Path().iterdir())) == (2, "", [])
    assert words in err


@pytest.mark.parametrize(
    ("line", "holds"),
    [
        ("grid 2 3 --directed", lambda graph: graph.directed and graph.size == 7),
        ("K4 --weighted", lambda graph: len(graph.weights) == 6),
        ("multipartite 1 2 --seed 3", lambda graph: graph.order == 3),
    ],
)
def test_the_advice_for_a_missing_knob_works(typed, line, holds):
    status, _, err = typed(f"build {line}")
    assert (status, "[unknown-knob]" in err) == (2, True)
    advice = re.findall(r"`shapegen (.*)`", err)[-1]
    assert typed(f"{advice} -o g.graphml").status == 0
    assert holds(sg.read("g.graphml"))


def test_facts_by_name(typed):
    assert typed("facts petersen diameter girth").out == "diameter  2\ngirth     5\n"
    assert typed("facts complete bipartite").out == "bipartite  false\n"
    assert json.loads(typed("facts grid 3 4 edges,Chromatic-Number --json").out) == {
        "size": 17,
        "chromatic_number": 2,
    }


def test_a_fact_that_is_not_stated_leads_to_its_measure(typed):
    status, out, err = typed("facts gnp 6 1 order treewidth")
    assert (status, out, "[fact-not-stated]" in err) == (1, "order  6\n", True)
    assert typed(re.search(r"`shapegen (.*)`", err)[1]).out == "treewidth  5\n"


def test_measure_takes_shapes_manifests_and_files(typed, manifest):
    assert typed("measure grid 3 4 diameter").out == "diameter  5\n"
    assert typed("measure girth petersen").out == "girth  5\n"
    assert typed("measure path 4 --directed strong_components").out == "strong_components  4\n"
    assert typed(f"measure {manifest(FAN)} 7 size").out == "size  7\n"
    assert typed("measure weighted shape.yaml 7 size").out == "size  7\n"
    assert typed("measure petersen 'clique number'").out == "clique_number  2\n"
    assert typed("measure own.shape size -c shape.yaml").out == "size  3\n"


@pytest.mark.parametrize("name", ["petersen", "edges.yaml", "my graph", "n=3", "a(1"])
def test_an_existing_graph_file_wins(cli, name):
    Path(name).write_text("0 1\n")
    assert cli("measure", name, "order", "--from", "pairs", "--undirected").out == "order  2\n"


def test_a_folder_does_not_hide_a_shape(typed):
    Path("petersen").mkdir()
    assert typed("measure petersen order").out == "order  10\n"


def test_convert_takes_shapes(typed):
    assert typed("convert gnp 9 .5 a.gml --seed 2").status == 0
    assert typed("convert a.gml -o b.graphml").status == 0
    assert sg.read("b.graphml").size == sg.build("gnp", n=9, p=0.5, seed=2).size
    assert typed("convert K4 --to graph6").out == "C~\n"


def test_identify_takes_a_shape(typed, monkeypatch):
    shapes = SimpleNamespace(shapes=lambda: [sg.shape("petersen")])
    monkeypatch.setattr("shapegen.cli.identify.registry", shapes)
    assert typed("identify kneser 5 2").out == "specials.petersen()\n"


def test_sample_takes_the_same_words(typed):
    natural = typed("sample gnp 6..9 .5 --directed 'grid(2, 2..9)' shuffled K4 -n 4")
    recipes = "'gnp(directed=true, n=6..9, p=.5)' 'grid(m=2, n=2..9)' 'shuffled(graph=K4)'"
    assert natural == typed(f"sample {recipes} -n 4")
    assert len(natural.out.splitlines()) == 4


def test_draw(typed, manifest, monkeypatch):
    assert typed("draw petersen -o p.svg").status == 0
    assert Path("p.svg").read_text() == typed("draw petersen").out
    assert typed("draw petersen --layout circle").out != typed("draw petersen").out
    assert typed(f"draw {manifest(FAN)} --n 4").out.count("<circle") == 5
    typed("build path 3 -o g.txt")
    assert typed("draw g.txt").out.count("<circle") == 3

    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert [typed("draw K5").out for _ in range(2)] == ["Wrote K5.svg\n", "Wrote K5-2.svg\n"]


@pytest.mark.parametrize(
    ("table", "names"), [("measures", MEASURES), ("questions", QUESTIONS), ("formats", FORMATS)]
)
def test_lists(typed, table, names):
    out = typed(f"list {table}").out
    assert out == typed(f"list --{table}").out
    assert {line.split()[0] for line in out.splitlines()} == set(names)
    assert {one["name"] for one in json.loads(typed(f"list --{table} --json").out)} == set(names)


def test_the_list_of_families(typed, manifest):
    path = manifest(FAN, "measures.fan")
    families = json.loads(typed(f"list --families --json -c {path}").out)
    assert {"name": "measures", "shapes": 1, "summary": ""} in families
    assert typed(f"list measures -c {path}").out == "measures.fan  A test.\n"


def test_show_takes_other_names(typed):
    assert json.loads(typed("show girth --json").out)["summary"] == MEASURES["girth"].meaning
    assert "source, target" in typed("show shortest-path").out
    assert ".g6" in typed("show graph6").out
    assert "shapegen show measure regular" in typed("show regular").out
    assert typed("show measure regular").out.startswith("regular: a measure")
    assert typed("help girth").out == typed("show girth").out


def test_help_lists_every_command_in_full(typed):
    out = typed("help").out
    assert out == typed("--help").out
    assert sorted(re.findall(r"^  (\w+)  ", out, re.MULTILINE)) == sorted(command.commands)
    assert "...\n" not in out.partition("Options:")[2]


@pytest.mark.parametrize("name", command.commands)
def test_each_help_has_examples_and_names_no_page_by_its_file(typed, name):
    status, out, _ = typed(f"help {name}")
    assert (status, out) == (0, typed(f"{name} --help").out)
    assert re.search(rf"^ +.*shapegen {name}", out, re.MULTILINE)
    assert ".md" not in out


def test_help_lists_formats_and_knobs(typed, manifest):
    assert set(FORMATS) <= set(re.findall(r"[\w-]+", re.sub(r"-\n +", "-", typed("build -h").out)))
    assert "diagonals" in typed("build grid 3 --help").out
    assert "Number of leaves." in typed(f"draw own.shape -c {manifest(FAN)} --help").out


def test_a_file_may_begin_with_a_dash_after_two_dashes(typed):
    Path("-in.txt").write_text("0 1\n1 2\n")
    assert typed("convert --undirected -- -in.txt --out.gml").status == 0
    assert typed("measure -- --out.gml size").out.split() == ["size", "2"]
