"""A user's own shape, asked for by a name that does not lead to it."""

import pytest
from support import refusal

import shapegen as sg

VEE = "aliases: [two_arms]\nbuild: {order: 3, edges: [[0, 1], [0, 2]]}\ninvariants: {size: 2}"


@pytest.mark.parametrize("name", ["own.only-read", "only_read", "two-arms", "only-read()"])
def test_a_shape_that_was_only_read_says_how_to_register_it(name, manifest):
    path = manifest(VEE, "own.only-read")
    sg.load_shape(path)
    error = refusal(sg.build, name)
    assert error.code == "unknown-shape"
    assert "load_shape does not register" in error.message
    assert f'sg.load_catalogue("{path}")' in error.message


@pytest.mark.parametrize("function", [sg.build, sg.facts, sg.shape])
def test_a_file_in_place_of_a_name_says_how_to_load_it(function):
    assert 'sg.load_catalogue("shapes/vee.yaml")' in refusal(function, "shapes/vee.yaml").message


@pytest.mark.parametrize("command", ["build", "guess", "verify", "measure", "show"])
@pytest.mark.parametrize("name", ["beside", "own.beside"])
def test_a_manifest_in_the_current_folder_is_pointed_out(command, name, cli, manifest):
    manifest(VEE, "own.beside")
    outcome = cli(command, name)
    assert outcome.status == 2
    assert "--catalogue beside.yaml" in outcome.err


def test_a_reserved_name_in_a_program_or_a_manifest_causes_no_warning(manifest):
    """The tests make a warning an error, and so may a user's program."""
    sg.load_catalogue(manifest(VEE, "own.petersen"))
    assert sg.build("petersen").recipe == "specials.petersen()"
    assert sg.build("shuffled").order == 10  # whose default names petersen
    assert sg.build("own.petersen").order == 3


def test_the_command_warns_once_of_a_hidden_shape(cli, manifest):
    path = str(manifest(VEE, "own.gear"))
    assert cli("build", "gear", "-c", path).err.count("write own.gear") == 1
    assert cli("verify", path).err == ""


def test_facts_mentions_the_bounds_of_a_shape_with_no_exact_value(cli, manifest):
    outcome = cli("facts", str(manifest("build: {order: 3}\ninvariants: {size: {max: 2}}")))
    assert outcome.out == ""
    assert "It states that size <= 2." in outcome.err
