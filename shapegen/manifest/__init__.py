"""From YAML text to a validated Shape.

`document` turns the text into plain data with line numbers, `schema` checks its structure, and
`loader` reads it into the classes of `model`, with the help of the `read_*` modules.
"""

from .knobs import Knob
from .model import Shape

__all__ = ["Knob", "Shape"]
