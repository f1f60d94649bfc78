"""Graphs with given degrees."""
