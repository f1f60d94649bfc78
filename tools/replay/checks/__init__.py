"""For each bug, the check that the function's author could have written from its documentation.

A module here is imported under old releases too, so it touches a library's functions only inside
its own. No check names a graph.
"""
