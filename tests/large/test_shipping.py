"""What a worker gets of a user's shapes. test_parts_faults.py sends them to a real cluster."""

import pickle

import pytest

import shapegen as sg
from shapegen.large.shipping import parcels_for, unpack

RING = "import shapegen\ndef {function}(n): return shapegen.build('cycle', n=n)"
KNOBS = "knobs: {n: {type: int, min: 3, max: 99, default: 5}}\n"


@pytest.mark.parametrize(
    ("module", "function"),
    [
        ("own", "ring"),
        # A built-in module's name, and then a built-in builder's too.
        ("growth", "ring"),
        ("growth", "uniform_tree"),
        ("erdos_renyi", "gnp"),
    ],
)
def test_the_module_beside_a_manifest_goes_along(manifest, tmp_path, module, function):
    code = tmp_path / f"{module}.py"
    code.write_text(RING.format(function=function))
    file = manifest(KNOBS + f"build: {{function: '{module}:{function}'}}", "own.ring")
    sg.load_catalogue(file, trust_code=True)
    sent = pickle.dumps(parcels_for("own.ring(n=7)"))

    # A worker has neither the shape nor the user's files.
    sg.unregister("own.ring")
    code.unlink()
    file.unlink()
    unpack(pickle.loads(sent))
    assert sg.build("own.ring(n=7)").edges.tolist() == sg.build("cycle(n=7)").edges.tolist()


def test_an_untrusted_manifest_takes_no_module_along(manifest, tmp_path):
    (tmp_path / "growth.py").write_text(RING.format(function="uniform_tree"))
    text = """
        seeded: true
        knobs: {n: {type: int, min: 3, default: 5}, directed: {type: bool, default: false}}
        law: {summary: Uniform., uniform: true}
        build: {function: 'growth:uniform_tree'}
    """
    sg.load_catalogue(manifest(text, "own.random-tree"))
    (parcel,) = parcels_for("own.random-tree(n=7)")
    assert parcel.modules == {}
