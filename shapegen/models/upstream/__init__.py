"""Builders that make the same draws as another program.

So they give its graphs edge for edge, faults included.
"""
