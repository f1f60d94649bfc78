"""Options and values that people expect get advice, and are never misread."""

from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("build gnp 5 .5 --directed 0", "write --directed or --undirected without a value"),
        ("measure gnp 5 .5 --directed 1", "write --directed or --undirected without a value"),
        ("build gnp n=10k", "write the number in full"),
        ("build gnp 1.5M 0", "write the number in full"),
        ("sample prufer -n 10,000", "plain digits"),
        ("sample prufer --split 80/20", "shuffle and split"),
        ("convert in.csv out.txt --weight km", "--columns weight=TITLE"),
        ("convert in.csv out.txt --delimiter ;", "the separator is detected"),
        ("convert in.csv out.txt --simple", "--merge first"),
    ],
)
def test_a_wrong_guess_gets_advice(cli, line, advice):
    Path("in.csv").write_text("from,to,km\na,b,1\n")
    status, _, err = cli(*line.split())
    assert status == 2
    assert advice in err


def test_the_layouts_are_listed(cli):
    status, out, _ = cli("list", "--layouts")
    assert status == 0
    assert out == cli("list", "layouts")[1]
    assert {"circle", "stress"} <= {line.split()[0] for line in out.splitlines()}
