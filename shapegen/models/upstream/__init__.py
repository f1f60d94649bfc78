"""Builders that make the same draws as another program, and so give its graphs edge for edge, faults included."""
