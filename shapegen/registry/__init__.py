"""From names to shapes, and from shapes and knobs to graphs and facts."""

from .building import build
from .catalogues import load_catalogue, load_shape
from .facts import facts
from .names import register, shape, shapes, unregister

__all__ = [
    "build",
    "facts",
    "load_catalogue",
    "load_shape",
    "register",
    "shape",
    "shapes",
    "unregister",
]
