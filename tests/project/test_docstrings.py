"""What the source has to say about itself: documented exports, and imports that tools can see."""

import ast
import doctest
import inspect
import re
from pathlib import Path

import pytest

import shapegen as sg

PUBLIC_MODULES = (sg, sg.adversarial, sg.blockmodel, sg.datasets, sg.testing)
PACKAGE = Path(sg.__file__).parent
# The first imports optional libraries, and the second a user's builders.
MAY_IMPORT_BY_NAME = {("errors.py", "import_extra"), ("registry/binding.py", None)}
DYNAMIC_IMPORTS = {"import_module", "__import__"}


def exported():
    """Each exported function and class, by its dotted name."""
    found = {}
    for module in PUBLIC_MODULES:
        for name in module.__all__:
            value = getattr(module, name)
            if callable(value):
                found[f"{module.__name__}.{name}"] = value
    return found


def public_methods():
    """The public methods and properties of the exported classes, but for those of Python's own."""
    found = {}
    for class_name, value in exported().items():
        if not inspect.isclass(value):
            continue
        for name, member in inspect.getmembers(value):
            function = member.fget if isinstance(member, property) else member
            if name.startswith("_") or not inspect.isroutine(function):
                continue
            if is_ours(function):
                found[f"{class_name}.{name}"] = function
    return found


def is_ours(value):
    return str(getattr(value, "__module__", "")).startswith("shapegen")


def argument_names(value):
    try:
        parameters = inspect.signature(value).parameters
    except ValueError:  # a warning class, whose constructor is Python's own
        return []
    return [name for name in parameters if name not in ("self", "cls")]


def described_names(docstring):
    """The names that begin an entry, as under `Args:` or `Attributes:`."""
    return re.findall(r"^ +\*{0,2}(\w+):", inspect.cleandoc(docstring), re.MULTILINE)


EXPORTED = exported()
DOCUMENTED = EXPORTED | public_methods()


def test_functions_classes_and_methods_are_all_found():
    assert DOCUMENTED.keys() >= {
        "shapegen.build",
        "shapegen.Graph",
        "shapegen.Graph.size",
        "shapegen.PropertyGraph.add_edge",
        "shapegen.adversarial.Mix.all",
        "shapegen.testing.check",
    }


@pytest.mark.parametrize("name", DOCUMENTED)
def test_a_docstring_describes_each_argument(name):
    value = DOCUMENTED[name]
    assert value.__doc__, f"{name} has no docstring"
    described = described_names(value.__doc__)
    missing = [argument for argument in argument_names(value) if argument not in described]
    assert not missing, f"the docstring of {name} has no entry for {', '.join(missing)}"


@pytest.mark.parametrize("name", EXPORTED)
def test_a_docstring_has_an_example(name):
    examples = doctest.DocTestParser().get_examples(EXPORTED[name].__doc__ or "")
    assert examples, f"the docstring of {name} has no example"


def called_name(call):
    """`f` for both `f(...)` and `module.f(...)`."""
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def calls_in_package():
    """Each call, with its file and the name of the top-level function or class around it."""
    for path in sorted(PACKAGE.rglob("*.py")):
        file = path.relative_to(PACKAGE).as_posix()
        for statement in ast.parse(path.read_bytes()).body:
            for node in ast.walk(statement):
                if isinstance(node, ast.Call):
                    yield file, getattr(statement, "name", None), node


def spells_own_module(call):
    """Whether a text among a call's arguments begins the name of one of our modules."""
    for node in ast.walk(call):
        is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
        if is_text and node.value.startswith(("shapegen", ".")):
            return True
        if isinstance(node, ast.Name) and node.id in ("__name__", "__package__"):
            return True
    return False


@pytest.mark.slow
def test_our_own_modules_are_not_imported_by_a_string():
    """Neither the type checker nor the check of the layers would see such an import."""
    callers = set()
    for file, owner, call in calls_in_package():
        name = called_name(call)
        place = f"{file}:{call.lineno}"
        if name in DYNAMIC_IMPORTS:
            is_allowed = (file, owner) in MAY_IMPORT_BY_NAME or (file, None) in MAY_IMPORT_BY_NAME
            assert is_allowed, f"{place} calls {name}"
            callers.add(file)
        if name in DYNAMIC_IMPORTS or name == "import_extra":
            assert not spells_own_module(call), f"{place} imports a module of ours by its name"
    assert "errors.py" in callers
