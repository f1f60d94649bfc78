"""Today's names, commands, codes, shapes and bindings hold all that each release had, and a loss is named."""

import copy

import pytest

import shapegen as sg

from .codes import possible_codes
from .commands import commands, plugin
from .compare import command_breaches, missing, python_breaches, shape_breaches
from .probes import binding_breaches
from .python_names import python_names
from .records import PINNED, recorded
from .shapes import shapes

FIRST = "e855fbe"
COMPARISONS = {"python": python_breaches, "commands": command_breaches, "shapes": shape_breaches}


@pytest.fixture(scope="module")
def today():
    return {
        "python": python_names(),
        "commands": commands(),
        "shapes": shapes(),
        "codes": possible_codes(),
    }


@pytest.mark.parametrize("release", PINNED)
@pytest.mark.parametrize("part", COMPARISONS)
def test_nothing_is_lost_or_changed(release, part, today):
    assert list(COMPARISONS[part](recorded(release, part), today[part])) == []


@pytest.mark.parametrize("release", PINNED)
def test_error_codes(release, today):
    assert list(missing("code", recorded(release, "codes"), today["codes"])) == []


@pytest.mark.parametrize("release", PINNED)
def test_pytest_plugin(release):
    assert list(missing("the plugin's", recorded(release, "plugin"), plugin())) == []


@pytest.mark.slow
@pytest.mark.parametrize("release", PINNED)
def test_bindings(release):
    assert list(binding_breaches(recorded(release, "bindings"))) == []


@pytest.mark.parametrize("release", PINNED)
def test_each_name_finds_the_same_shape(release):
    for name, shape in recorded(release, "shapes").items():
        short_name = name.partition(".")[2]
        for spelling in (name, short_name, *shape["aliases"]):
            assert sg.shape(spelling).name == name


def breaches_after(edit, today, path):
    """The breaches of a copy of today's surface, after `edit(owner, key)` at a path of keys."""
    part, *keys, last = path
    surface = copy.deepcopy(today[part])
    owner = surface
    for key in keys:
        owner = owner[key]
    edit(owner, last)
    return list(COMPARISONS[part](recorded(FIRST, part), surface))


def remove(owner, key):
    if isinstance(owner, list):
        owner.remove(key)
    else:
        del owner[key]


READ = ("python", "shapegen.read", "parameters")
BUILD_FLAGS = ("commands", "shapegen build", "flags")
GROWTH = ("shapes", "random.barabasi-albert")


@pytest.mark.parametrize(
    "path",
    [
        ("python", "shapegen.build"),
        ("python", "AdjList.compact"),
        ("python", "shapegen.KnobError", "bases", "ValueError"),
        (*READ, "max_bytes"),
        ("commands", "shapegen dataset fetch"),
        (*BUILD_FLAGS, "--lossy"),
        (*BUILD_FLAGS, "-o"),
        GROWTH,
        (*GROWTH, "aliases", "preferential-attachment"),
        (*GROWTH, "streams", "gograph"),
        (*GROWTH, "codes", "outside-upstream-range"),
        (*GROWTH, "knobs", "n0"),
        (*GROWTH, "knobs", "start", "choices", "isolated"),
    ],
    ids=lambda path: path[-1],
)
def test_a_removal_is_named(path, today):
    [breach] = breaches_after(remove, today, path)
    assert breach.endswith(f"{path[-1]} is gone")


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ((*READ, "format", "default"), "'csv'", "argument format: default was"),
        ((*READ, "file", "position"), 1, "argument file: position was"),
        ((*READ, "file", "kind"), "positional_only", "argument file: kind was"),
        ((*READ, "extra"), {"kind": "keyword_only"}, "argument extra is new and required"),
        ((*BUILD_FLAGS, "--lossy", "takes_value"), True, "flag --lossy: takes_value was"),
        ((*BUILD_FLAGS, "--parts", "required"), True, "flag --parts is now required"),
        (("commands", "shapegen docs", "arguments"), [], "argument 1 is gone"),
        ((*GROWTH, "knobs", "k", "default"), 4, "knob k: default was"),
        ((*GROWTH, "knobs", "k", "position"), 0, "knob k: position was"),
        ((*GROWTH, "knobs", "k", "min"), 2, "knob k: min has risen"),
        ((*GROWTH, "knobs", "k", "max"), 9, "knob k: max has fallen"),
    ],
)
def test_a_change_is_named(path, value, words, today):
    [breach] = breaches_after(lambda owner, key: owner.update({key: value}), today, path)
    assert words in breach


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("python", "shapegen.extra"), {"kind": "module"}),
        ((*READ, "extra"), {"kind": "keyword_only", "default": "None"}),
        ((*BUILD_FLAGS, "--extra"), {"takes_value": False, "repeats": False, "required": False}),
        ((*GROWTH, "knobs", "extra"), {"position": 6, "type": "int", "default": 0}),
        ((*GROWTH, "knobs", "k", "min"), 0),
        ((*GROWTH, "knobs", "k", "max"), 2**60),
    ],
)
def test_an_addition_is_accepted(path, value, today):
    assert breaches_after(lambda owner, key: owner.update({key: value}), today, path) == []


def test_a_lost_code_is_named(today):
    codes = today["codes"] - {"shard-full"}
    assert list(missing("code", recorded(FIRST, "codes"), codes)) == ["code shard-full is gone"]


@pytest.mark.parametrize(
    ("function", "extra_arguments", "code"),
    [
        ("erdos_renyi:made_up", [], "unknown-builder"),
        ("made_up:gnp", [], "untrusted-code"),
        ("erdos_renyi:gnp", ["made_up"], "bad-arguments"),
    ],
)
def test_a_lost_binding_is_named(function, extra_arguments, code):
    required = recorded(FIRST, "bindings")["erdos_renyi:gnp"]["required"]
    [breach] = binding_breaches(
        {function: {"required": required + extra_arguments, "optional": []}}
    )
    assert "made_up" in breach
    assert breach.endswith(code)
