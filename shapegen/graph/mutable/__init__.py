"""Graphs that can be changed: AdjList and PropertyGraph."""
