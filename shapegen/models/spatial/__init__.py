"""Graphs whose nodes are points."""
