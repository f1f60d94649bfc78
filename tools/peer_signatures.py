"""Renew catalogue/peer-signatures.txt, which has the parameter names of the peers' functions.

    python tools/peer_signatures.py

Hints use it to translate another library's name for a knob. The rows of a library that is not
installed are kept as they are. Those of Graphs.jl and NetworKit follow their documentation, as
Python cannot inspect them.
"""

import ast
import importlib

import shapegen as sg
from shapegen.manifest import peer_calls

HEADER = "# Library, function and positional parameters. See tools/peer_signatures.py.\n"
# The module that a library's calls start from.
MODULES = {
    "igraph": "igraph",
    "rustworkx": "rustworkx",
    "KaGen": "kagen",
    "SageMath": "sage.all__sagemath_graphs",
}


def main() -> None:
    signatures = dict(peer_calls.stored_signatures())
    for library, module_name in MODULES.items():
        try:
            module = importlib.import_module(module_name)
        except ImportError:
            print(f"{library} is not installed, so its rows are kept")
            continue
        for function in functions_called(library):
            parameters = peer_calls.positional_parameters(module, function)
            if parameters:
                signatures[library, function] = parameters

    lines = [" ".join([*key, *parameters]) + "\n" for key, parameters in sorted(signatures.items())]
    peer_calls.SIGNATURES.write_text(HEADER + "".join(lines), encoding="utf-8")


def functions_called(library: str) -> set[str]:
    """The library's functions to which a manifest passes arguments by position."""
    found = set()
    for shape in sg.shapes():
        for peer in shape.peers:
            if peer.library == library and shape.knobs:
                calls = peer_calls.outer_calls(peer.call)
                found.update(ast.unparse(call.func) for call in calls if call.args)
    return found


if __name__ == "__main__":
    main()
