"""The public names of the library, with their signatures and docstrings.

They are read from the source and not imported, since some need an extra that may be absent. So the
reference is the same on every installation, and an annotation reads as its author wrote it.
"""

import ast
import re
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

PUBLIC_MODULES = (
    "shapegen",
    "shapegen.testing",
    "shapegen.datasets",
    "shapegen.adversarial",
    "shapegen.blockmodel",
)
_ABOVE_PACKAGE = Path(__file__).resolve().parents[2]
_MAX_SIGNATURE_COLUMNS = 80
# A type's name, perhaps after that of its module.
_TYPE_NAME = re.compile(r"(?<![\w.])(?:(\w+)\.)?([A-Z]\w*)")
_PARAMETER_NAME = re.compile(r"(\w+): ")


class Entry(NamedTuple):
    """A function, class, method or property.

    Attributes:
        name: Its name within the module, such as "Graph.size". This is also its anchor.
        kind: "function", "class", "method", "class method" or "property".
        signature: How it is called, as Python text.
        docstring: In the Google style, without its indentation.
        members: The public methods and properties of a class.
        bases: The public classes that a class derives from.
    """

    name: str
    kind: str
    signature: str
    docstring: str
    members: tuple["Entry", ...] = ()
    bases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Module:
    name: str
    docstring: str
    entries: list[Entry]

    @property
    def path(self) -> str:
        return f"api/{self.name}.html"

    def all_entries(self) -> list[Entry]:
        """The entries, each followed by its members."""
        return [each for entry in self.entries for each in (entry, *entry.members)]

    @cached_property
    def parameter_names(self) -> set[str]:
        signatures = " ".join(entry.signature for entry in self.all_entries())
        return set(_PARAMETER_NAME.findall(signatures))


class _Definition(NamedTuple):
    """A statement that defines a name, and the module that it is in."""

    module: str
    node: ast.stmt


@cache
def public_modules() -> list[Module]:
    return [_module(name) for name in PUBLIC_MODULES]


def _module(name: str) -> Module:
    listing = _find(name, "__all__")
    assert listing and isinstance(listing.node, ast.Assign)
    functions = []
    classes = []
    for export in ast.literal_eval(listing.node.value):
        match _find(name, export):
            case (home, ast.FunctionDef() as function):
                returns = _annotation(home, function.returns)
                signature = _signature(export, _parameters(home, function), returns)
                functions.append(Entry(export, "function", signature, _docstring(function)))
            case (home, ast.ClassDef() as definition):
                classes.append(_class_entry(export, home, definition))
    return Module(name, _docstring(_syntax_tree(name)), functions + classes)


def _file_of(module: str) -> Path:
    stem = _ABOVE_PACKAGE.joinpath(*module.split("."))
    return stem / "__init__.py" if stem.is_dir() else stem.with_suffix(".py")


@cache
def _syntax_tree(module: str) -> ast.Module:
    return ast.parse(_file_of(module).read_bytes())


def _find(module: str, name: str) -> _Definition | None:
    """Where a module's name is defined, following imports. None for a module or a foreign name."""
    statements = []
    for statement in _syntax_tree(module).body:
        # An import may be in a block, such as `if TYPE_CHECKING`.
        if isinstance(statement, ast.If | ast.With):
            statements += statement.body
        else:
            statements.append(statement)
    # The last definition counts, as the earlier ones are overloads.
    for statement in reversed(statements):
        match statement:
            case ast.FunctionDef(name=defined) | ast.ClassDef(name=defined) if defined == name:
                return _Definition(module, statement)
            case ast.Assign(targets=[ast.Name(id=defined)]) if defined == name:
                return _Definition(module, statement)
            case ast.AnnAssign(target=ast.Name(id=defined)) if defined == name:
                return _Definition(module, statement)
            case ast.ImportFrom(module=str()) if statement.level > 0:
                for alias in statement.names:
                    if (alias.asname or alias.name) == name:
                        return _find(_imported_module(module, statement), alias.name)
    return None


def _imported_module(module: str, statement: ast.ImportFrom) -> str:
    folder = _file_of(module).parents[statement.level - 1]
    package = ".".join(folder.relative_to(_ABOVE_PACKAGE).parts)
    return f"{package}.{statement.module}" if statement.module else package


def _module_named(module: str, name: str) -> str | None:
    """The module of shapegen that another one imports under a name, if it does."""
    for statement in _syntax_tree(module).body:
        if isinstance(statement, ast.ImportFrom) and statement.level > 0:
            for alias in statement.names:
                candidate = f"{_imported_module(module, statement)}.{alias.name}"
                if (alias.asname or alias.name) == name and _file_of(candidate).is_file():
                    return candidate
    return None


def _docstring(node: ast.Module | ast.ClassDef | ast.FunctionDef) -> str:
    return ast.get_docstring(node) or ""


def _class_entry(name: str, module: str, definition: ast.ClassDef) -> Entry:
    methods = _methods(module, definition)
    members = []
    for method_name, (home, method) in sorted(methods.items()):
        if not method_name.startswith("_"):
            members.append(_member_entry(name, home, method))
    if "__init__" in methods:
        signature = _signature(name, _parameters(*methods["__init__"])[1:])
    elif "\nArgs:" in _docstring(definition):  # a dataclass that users make themselves
        signature = _signature(name, _fields(module, definition))
    else:
        signature = ""
    bases = [ast.unparse(base) for base in definition.bases]
    public_bases = tuple(base for base in bases if not base.startswith("_"))
    return Entry(name, "class", signature, _docstring(definition), tuple(members), public_bases)


def _fields(module: str, definition: ast.ClassDef) -> list[str]:
    """The parameters of a dataclass."""
    texts = []
    if any("kw_only=True" in decorator for decorator in _decorators(definition)):
        texts.append("*")
    for statement in definition.body:
        if isinstance(statement, ast.AnnAssign):
            parameter = ast.arg(ast.unparse(statement.target), statement.annotation)
            texts.append(_parameter(module, parameter, statement.value))
    return texts


def _methods(module: str, definition: ast.ClassDef) -> dict[str, tuple[str, ast.FunctionDef]]:
    """Each method with its module, including those inherited from shapegen's other classes."""
    methods = {}
    for base in reversed(definition.bases):
        base_name = ast.unparse(base).partition("[")[0]
        found = _find(module, base_name)
        if found and isinstance(found.node, ast.ClassDef):
            methods.update(_methods(found.module, found.node))
    for statement in definition.body:
        if not isinstance(statement, ast.FunctionDef):
            continue
        if f"{statement.name}.setter" not in _decorators(statement):
            methods[statement.name] = (module, statement)
    return methods


def _decorators(definition: ast.FunctionDef | ast.ClassDef) -> set[str]:
    return {ast.unparse(decorator) for decorator in definition.decorator_list}


def _member_entry(class_name: str, module: str, method: ast.FunctionDef) -> Entry:
    name = f"{class_name}.{method.name}"
    decorators = _decorators(method)
    if any(decorator.endswith("property") for decorator in decorators):
        signature = f"{method.name}: {_annotation(module, method.returns)}"
        return Entry(name, "property", signature, _docstring(method))
    parameters = _parameters(module, method)
    if "staticmethod" not in decorators:
        parameters = parameters[1:]
    if parameters[:1] == ["/"]:  # only `self` came before it
        parameters = parameters[1:]
    kind = "class method" if decorators & {"classmethod", "staticmethod"} else "method"
    signature = _signature(method.name, parameters, _annotation(module, method.returns))
    return Entry(name, kind, signature, _docstring(method))


def _signature(name: str, parameters: list[str], returns: str = "") -> str:
    """On one line if it fits, and otherwise with a line for each parameter."""
    ending = f" -> {returns}" if returns else ""
    one_line = f"{name}({', '.join(parameters)}){ending}"
    if len(one_line) <= _MAX_SIGNATURE_COLUMNS:
        return one_line
    lines = "".join(f"    {parameter},\n" for parameter in parameters)
    return f"{name}(\n{lines}){ending}"


def _parameters(module: str, function: ast.FunctionDef) -> list[str]:
    """Each parameter as text, with the marks `/` and `*` in their places."""
    arguments = function.args
    positional = [*arguments.posonlyargs, *arguments.args]
    without_default: list[ast.expr | None] = [None] * (len(positional) - len(arguments.defaults))
    texts = []
    for parameter, default in zip(positional, [*without_default, *arguments.defaults], strict=True):
        texts.append(_parameter(module, parameter, default))
    if arguments.posonlyargs:
        texts.insert(len(arguments.posonlyargs), "/")
    if arguments.vararg:
        texts.append("*" + _parameter(module, arguments.vararg, None))
    elif arguments.kwonlyargs:
        texts.append("*")
    for parameter, default in zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True):
        texts.append(_parameter(module, parameter, default))
    if arguments.kwarg:
        texts.append("**" + _parameter(module, arguments.kwarg, None))
    return texts


def _parameter(module: str, parameter: ast.arg, default: ast.expr | None) -> str:
    text = parameter.arg
    if parameter.annotation:
        text += f": {_annotation(module, parameter.annotation)}"
    if default:
        text += f" = {_default(module, default)}"
    return text


def _annotation(module: str, node: ast.expr | None) -> str:
    """Without the quotes of a forward reference, and with type aliases written out."""
    if node is None:
        return ""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        text = node.value
    else:
        text = ast.unparse(node)

    def written_out(name: re.Match[str]) -> str:
        prefix, bare_name = name.groups()
        owner = _module_named(module, prefix) if prefix else module
        match owner and _find(owner, bare_name):
            case (home, ast.Assign(value=value) | ast.AnnAssign(value=value)):
                if not isinstance(value, ast.Call):  # a call makes a TypeVar
                    return _annotation(home, value)
        return name.group()

    return _TYPE_NAME.sub(written_out, text)


def _default(module: str, node: ast.expr) -> str:
    """A named constant is shown by its value, as the reader cannot look the name up."""
    if isinstance(node, ast.Name):
        found = _find(module, node.id)
        if found and isinstance(found.node, ast.Assign):
            return _default(found.module, found.node.value)
    return ast.unparse(node)
