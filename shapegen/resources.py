"""Where the shipped folders are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
IS_CHECKOUT = not (_PACKAGE / "_data").is_dir()
_ROOT = _PACKAGE.parent if IS_CHECKOUT else _PACKAGE / "_data"

CATALOGUE = _ROOT / "catalogue"
DOCS = _ROOT / "docs"
GOLDENS = _ROOT / "goldens"
DATASETS = CATALOGUE / "datasets"
SCHEMAS = _ROOT / "schemas"
SHAPE_SCHEMA = SCHEMAS / "shape.schema.json"
