"""Deterministic graphs that rules cannot express."""
