"""From YAML text to a validated Shape."""

from .knobs import Knob
from .model import Shape

__all__ = ["Knob", "Shape"]
