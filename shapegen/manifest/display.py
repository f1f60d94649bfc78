"""How `help` and a notebook show a Shape.

That needs the registry and the drawing code, which need Shape. So this module only keeps a place
for the function that renders a shape, and `shapegen/__init__.py` fills it.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from .model import Shape

Medium = Literal["text", "html"]

_renderers: list[Callable[["Shape", Medium], str]] = []


def set_renderer(renderer: Callable[["Shape", Medium], str]) -> None:
    _renderers[:] = [renderer]


def render(shape: "Shape", medium: Medium) -> str:
    return _renderers[0](shape, medium)


class InstanceDoc:
    """A `__doc__` that describes each shape, and keeps the docstring for the class itself.

    `help` shows an object's own `__doc__` if that differs from its class's. As a descriptor, this
    costs nothing until it is read, and adds nothing to a pickle.
    """

    def __init__(self, class_doc: str | None) -> None:
        self._class_doc = class_doc

    def __get__(self, shape: "Shape | None", _owner: type | None = None) -> str | None:
        if shape is None:
            return self._class_doc
        return render(shape, "text")
