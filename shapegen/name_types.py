"""The types of arguments that are names. At run time each is plain `str`.

Editors and type checkers read name_types.pyi instead. It lists the built-in names, so that an
editor completes them inside the quotes. tools/generate.py writes those lists.
"""

ShapeName = str
MeasureName = str
QuestionName = str
