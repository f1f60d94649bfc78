"""Guessing a shape's invariants from its graphs. The manual describes the method.

`cases` lists knob values, and `table` builds and measures them. `pieces` divides the cases into
regions, for each of which `fitter` finds a formula and `evidence` weighs it. `conditions` words the
claims, `guesser` leads these steps, and `writing` makes YAML of the result.
"""
