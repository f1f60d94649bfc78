"""How `help` and a notebook show a shape."""

import base64
import copy
import pickle
import pydoc
import re
import typing

import shapegen as sg


def test_help_describes_the_shape_and_not_its_class():
    text = pydoc.plain(pydoc.render_doc(sg.shape("grid")))
    assert "Number of rows. Accepts a whole number from 0 to 2**40. Default: 3." in text
    assert 'sg.build("structured.grid", m=3, n=3, diagonals=False)' in text
    assert re.search(r"order += m \* n", text)
    assert re.search(r"short += min\(m, n\)", text)
    assert "Attributes:" not in text
    assert "Attributes:" in pydoc.render_doc(sg.Shape)


def test_a_setting_shows_its_own_defaults():
    assert "m=8, n=8, diagonals=True" in sg.shape("king").__doc__


def test_a_shape_in_a_message_is_one_line():
    grid = sg.shape("grid")
    assert f"{grid}" == f"<Shape structured.grid(m, n, diagonals): {grid.summary}>"


def test_copies_are_described_alike():
    wheel = sg.shape("wheel")
    assert pickle.loads(pickle.dumps(wheel)).__doc__ == copy.copy(wheel).__doc__ == wheel.__doc__


def test_a_notebook_shows_the_knobs_and_the_picture():
    html = sg.shape("grid")._repr_html_()
    assert "Number of rows." in html
    picture = base64.b64decode(re.search(r'base64,([^"]*)"', html)[1]).decode()
    assert picture.count("<circle") == 36


def test_a_notebook_escapes_text_and_leaves_out_a_picture_that_is_too_large(tmp_path):
    path = tmp_path / "odd.yaml"
    path.write_text(
        "name: my.odd\nsummary: <b>one\ndescription: <b>two\n"
        "knobs: {n: {type: int, default: 5000, sweep: [1, 3], summary: <b>three}}\n"
        "build: {order: n, edges: []}"
    )
    html = sg.load_shape(path)._repr_html_()
    assert html.count("&lt;b&gt;") == 3
    assert "<b>" not in html
    assert "<img" not in html


def test_names_are_plain_text_at_run_time():
    assert typing.get_type_hints(sg.shape)["name"] is str


def test_help_escapes_control_characters(manifest):
    shape = sg.load_shape(manifest('description: "\\e[2J"\nbuild: {order: 1}'))
    assert r"\x1b[2J" in shape.__doc__
