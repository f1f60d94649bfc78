"""Checking manifests against the graphs that they build."""
